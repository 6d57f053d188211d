/* A switch or a check box that a touch turns on and off. */
#include "kind.h"

#include "shape.h"
#include "shapes.h"

enum
{
  STYLE_SWITCH,
  STYLE_CHECK_BOX,
};

static void
draw_switch (PsScene *scene, PsRect box, gboolean on)
{
  int size = MIN (box.width, box.height), radius = (size - 1) / 2;
  PsRect knob = { on ? box.x + box.width - size : box.x, on ? box.y : box.y + box.height - size,
                  size, size };

  ps_shape_draw_rounded (scene, box, radius, TRUE, on);
  ps_shape_draw_rounded (scene, box, radius, FALSE, TRUE);
  if (size > 4)
    ps_shape_draw_rounded (scene, ps_rect_inset (knob, 2), radius - 2, TRUE, !on);
}

static void
draw_check_box (PsScene *scene, PsRect box, gboolean on)
{
  int size = MIN (box.width, box.height);
  PsRect square = { box.x, box.y + (box.height - size) / 2, size, size };
  PsRect mark = ps_rect_inset (square, size > 8 ? 3 : 2);
  int bend = mark.width / 3, bottom = mark.height - 1;
  PsImage *art;

  ps_scene_fill (scene, square, FALSE);
  ps_scene_outline (scene, square, TRUE);
  if (!on)
    return;
  if (mark.width < 5)
    {
      ps_scene_fill (scene, mark, TRUE);
      return;
    }
  art = ps_scene_art (scene, &mark, TRUE);
  for (int lift = 0; lift < 2; lift++)
    {
      ps_draw_line (art, 0, bottom - bend - lift, bend, bottom - lift, TRUE);
      ps_draw_line (art, bend, bottom - lift, mark.width - 1, 1 - lift, TRUE);
    }
}

static void
draw (PsScene *scene)
{
  PsPart *part = ps_scene_touch_part (scene, PS_PART_TOGGLE);

  if (part == NULL)
    return;
  part->n_looks = 2;
  part->max = 1;
  part->value = ps_scene_int (scene, "on");
  for (scene->look = 0; scene->look < 2; scene->look++)
    if (ps_scene_int (scene, "style") == STYLE_SWITCH)
      draw_switch (scene, part->box, scene->look);
    else
      draw_check_box (scene, part->box, scene->look);
}

static const PsOption styles[] = {
  { "switch", N_ ("Switch") },
  { "check-box", N_ ("Check box"), "checkbox" },
  { NULL },
};

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (28, 15),
  PS_BOOL ("on", N_ ("On"), FALSE),
  PS_CHOICE ("style", N_ ("Style"), styles, STYLE_SWITCH),
  PS_GOTO,
  { NULL },
};

const PsKind ps_kind_toggle = {
  "toggle", N_ ("Toggle"),
  N_ ("A switch or a check box that a touch turns on and off."),
  PS_CATEGORY_INPUT, PS_FEATURE_TOUCH, .properties = properties,
  .class = &(const struct PsKindClass){ draw },
};
/* clang-format on */
