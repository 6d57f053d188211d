/* An ellipse, outlined or filled. */
#include "kind.h"

#include "shape.h"

static void
draw (PsScene *scene)
{
  ps_shape_draw_ellipse (scene);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (41, 21),
  PS_FILLED,
  PS_COLOUR,
  PS_NATIVE_SHAPE,
  { NULL },
};

const PsKind ps_kind_ellipse = {
  "ellipse", N_ ("Ellipse"),
  N_ ("An ellipse, outlined or filled."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw },
};
/* clang-format on */
