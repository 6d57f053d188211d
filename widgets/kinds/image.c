/* A bitmap, with its mask if it has one. */
#include "kind.h"

static PsRect
measure (const PsWidget *widget, const PsProject *project)
{
  const PsAsset *asset = ps_widget_get_asset (widget, project, "bitmap");

  if (asset == NULL)
    return ps_widget_place (widget, PS_PLACEHOLDER_SIZE, PS_PLACEHOLDER_SIZE);
  return ps_widget_place (widget, asset->image->width, asset->image->height);
}

static void
draw (PsScene *scene)
{
  const PsAsset *asset = ps_scene_asset (scene, "bitmap", TRUE);
  PsRect box = ps_scene_static_box (scene);
  g_autoptr (PsImage) inverted = NULL;

  if (asset == NULL)
    return;
  if (!ps_scene_int (scene, "inverted"))
    {
      ps_scene_bitmap (scene, asset, box.x, box.y);
      return;
    }
  inverted = ps_image_copy (asset->image);
  ps_image_invert (inverted, ps_image_bounds (inverted));
  ps_scene_picture (scene, inverted, asset->mask, box.x, box.y);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_POSITION,
  PS_ASSET ("bitmap", N_ ("Bitmap"), PS_ASSET_BITMAP, .always_saved = TRUE),
  PS_INVERTED,
  { NULL },
};

const PsKind ps_kind_image = {
  "image", N_ ("Image"),
  N_ ("A bitmap, with its mask if it has one."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .measure = measure },
};
/* clang-format on */
