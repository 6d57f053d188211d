/* An invisible area that reports touches. */
#include "kind.h"

static void
draw (PsScene *scene)
{
  ps_scene_touch_part (scene, PS_PART_REGION);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (40, 24),
  PS_GOTO,
  { NULL },
};

const PsKind ps_kind_touch_region = {
  "touch-region", N_ ("Touch region"),
  N_ ("An invisible area that reports touches."),
  PS_CATEGORY_INPUT, PS_FEATURE_TOUCH, .overlay = TRUE, .properties = properties,
  .class = &(const struct PsKindClass){ draw },
};
/* clang-format on */
