/* A knob that is dragged to choose a value. */
#include "kind.h"

/* The firmware's knob can start only at an end or in the middle, and the host cannot move it. Its
 * minimum is taken to be at the left or the top. */
static void
define (PsScene *scene, PsPart *part, int length)
{
  static const guint8 starts[] = { 16, 64, 32 };
  int nearest = (int) (((gint64) (part->value - part->min) * 4 / (part->max - part->min) + 1) / 2);
  gboolean backwards = part->mode == PS_DIRECTION_UP || part->mode == PS_DIRECTION_LEFT;
  PsRect box = part->box;

  PS_ENCODE (ps_scene_commands (scene, box, NULL), scene->target, PS_CMD_CREATE_SLIDER, part->id,
             starts[backwards ? 2 - nearest : nearest] + (part->mode % 2 == 0), box.x, box.y,
             box.width, box.height, part->size, 0, length - 1);
  ps_scene_assume (scene,
                   _ ("The firmware draws it. Its pixels, its command and its events are all "
                      "assumed, and your program cannot move it."));
}

static gboolean
is_native (const PsWidget *widget, const PsTarget *target)
{
  return ps_widget_get_int (widget, "native") && ps_target_has (target, PS_CMD_CREATE_SLIDER);
}

static void
draw (PsScene *scene)
{
  gboolean native = is_native (scene->widget, scene->target);
  PsPart *part = ps_scene_touch_part (scene, native ? PS_PART_SLIDER : PS_PART_DRAWN_SLIDER);
  int length;

  if (part == NULL)
    return;
  part->mode = ps_scene_int (scene, "direction");
  length = part->mode % 2 == 0 ? part->box.height : part->box.width;
  if (length < 2)
    {
      ps_scene_report (scene, PS_SEVERITY_ERROR, "too-small", _ ("Its knob has no room to move."));
      part->type = PS_PART_REGION;
      return;
    }
  part->size = MIN (ps_scene_int (scene, "knob"), length / 2);
  ps_scene_read_range (scene, part);
  ps_scene_fill (scene, part->box, FALSE);
  if (native)
    define (scene, part, length);
}

static void
survey (const PsWidget *widget, const PsTarget *target, PsLeftovers *leftovers)
{
  leftovers->sliders |= is_native (widget, target);
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  ps_widget_set_int (widget, "value", 50);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (80, 14),
  PS_DIRECTION (PS_DIRECTION_RIGHT),
  PS_RANGE,
  PS_VALUE,
  PS_INT ("knob", N_ ("Knob size"), 1, 64, 7),
  PS_GOTO,
  PS_BOOL ("native", N_ ("Native"), FALSE,
    .hint = N_ ("Use the firmware’s slider, whose command and events are only assumed.")),
  { NULL },
};

const PsKind ps_kind_slider = {
  "slider", N_ ("Slider"),
  N_ ("A knob that is dragged to choose a value."),
  PS_CATEGORY_INPUT, PS_FEATURE_TOUCH, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .sample = sample, .survey = survey },
};
/* clang-format on */
