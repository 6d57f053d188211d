/* A 9-slice, stretched to any size. */
#include "kind.h"

#include "shape.h"

static void
draw (PsScene *scene)
{
  const PsAsset *asset = ps_scene_asset (scene, "9slice", TRUE);
  PsRect box = ps_scene_static_box (scene);

  if (asset == NULL)
    return;
  if (!ps_scene_is_native (scene, PS_CMD_NINE_SLICE) || !ps_scene_holds (scene, box))
    {
      ps_shape_draw_nine_slice (scene, asset, box);
      return;
    }
  PS_ENCODE (ps_scene_commands (scene, box, asset), scene->target, PS_CMD_NINE_SLICE, asset->id,
             PS_CORNERS (box));
  ps_scene_assume (scene, _ ("The firmware is assumed to repeat a 9-slice’s edges and centre."));
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (48, 24),
  PS_ASSET ("9slice", N_ ("9-slice"), PS_ASSET_NINE_SLICE, .always_saved = TRUE),
  PS_NATIVE_SHAPE,
  { NULL },
};

const PsKind ps_kind_frame = {
  "frame", N_ ("Frame"),
  N_ ("A 9-slice, stretched to any size."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw },
};
/* clang-format on */
