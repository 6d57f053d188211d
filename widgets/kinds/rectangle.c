/* A rectangle, outlined or filled. */
#include "kind.h"

static void
draw (PsScene *scene)
{
  PsRect box = ps_scene_static_box (scene);
  gboolean ink = ps_scene_int (scene, "colour");
  int thickness = ps_scene_int (scene, "thickness");

  if (ps_scene_int (scene, "filled") || 2 * thickness >= MIN (box.width, box.height))
    {
      ps_scene_fill (scene, box, ink);
      return;
    }
  for (int inset = 0; inset < thickness; inset++)
    ps_scene_outline (scene, ps_rect_inset (box, inset), ink);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (40, 20),
  PS_FILLED,
  PS_INT ("thickness", N_ ("Thickness"), 1, 16, 1),
  PS_COLOUR,
  PS_BOOL ("native", N_ ("Native"), FALSE,
    .hint = N_ ("Makes no difference: the firmware’s rectangles are exact.")),
  { NULL },
};

const PsKind ps_kind_rectangle = {
  "rectangle", N_ ("Rectangle"),
  N_ ("A rectangle, outlined or filled."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw },
};
/* clang-format on */
