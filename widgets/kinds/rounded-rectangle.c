/* A rectangle with round corners, outlined or filled. */
#include "kind.h"

#include "shape.h"

static void
draw (PsScene *scene)
{
  PsRect box = ps_scene_static_box (scene);
  gboolean filled = ps_scene_int (scene, "filled");
  int radius = MIN (ps_scene_int (scene, "radius"), (MIN (box.width, box.height) - 1) / 2);
  PsCommandId command = filled ? PS_CMD_FILL_ROUNDED_RECTANGLE : PS_CMD_ROUNDED_RECTANGLE;
  GByteArray *out = ps_shape_begin_native (scene, command, box, NULL);

  if (out == NULL)
    {
      ps_shape_draw_rounded (scene, box, radius, filled, ps_scene_int (scene, "colour"));
      return;
    }
  PS_ENCODE (out, scene->target, command, PS_CORNERS (box), radius);
  ps_shape_end_native (scene, out);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (40, 20),
  PS_INT ("radius", N_ ("Radius"), 0, 255, 4),
  PS_FILLED,
  PS_COLOUR,
  PS_NATIVE_SHAPE,
  { NULL },
};

const PsKind ps_kind_rounded_rectangle = {
  "rounded-rectangle", N_ ("Rounded rectangle"),
  N_ ("A rectangle with round corners, outlined or filled."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw },
};
/* clang-format on */
