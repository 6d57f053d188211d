/* One of several images, chosen by a value. */
#include "kind.h"

#define MAX_IMAGES 255

static PsRect
measure (const PsWidget *widget, const PsProject *project)
{
  int width = 0, height = 0;

  for (const char *const *name = ps_widget_get_names (widget, "bitmaps"); *name != NULL; name++)
    {
      const PsAsset *asset = ps_project_find_asset (project, PS_ASSET_BITMAP, *name);

      if (asset == NULL)
        continue;
      width = MAX (width, asset->image->width);
      height = MAX (height, asset->image->height);
    }
  if (width == 0)
    width = height = PS_PLACEHOLDER_SIZE;
  return ps_widget_place (widget, width, height);
}

static void
draw (PsScene *scene)
{
  const char *const *names = ps_widget_get_names (scene->widget, "bitmaps");
  int count = (int) g_strv_length ((GStrv) names);
  PsPart *part;
  PsRect box;

  if (count == 0 || count > MAX_IMAGES)
    {
      ps_scene_report (scene, PS_SEVERITY_ERROR, "missing-asset",
                       _ ("“bitmaps” needs from 1 to %d names."), MAX_IMAGES);
      return;
    }
  if (!ps_scene_live_box (scene, &box))
    return;
  part = ps_scene_part (scene, PS_PART_INDICATOR, box);
  part->n_looks = count;
  part->max = count - 1;
  part->value = MIN (ps_scene_int (scene, "value"), part->max);
  for (scene->look = 0; scene->look < count; scene->look++)
    {
      const char *name = names[scene->look];
      const PsAsset *asset =
          *name != '\0' ? ps_scene_named_asset (scene, PS_ASSET_BITMAP, name) : NULL;

      if (asset != NULL)
        ps_scene_bitmap (scene, asset, ps_scene_int (scene, "x"), ps_scene_int (scene, "y"));
    }
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_POSITION,
  { "bitmaps", N_ ("Bitmaps"), PS_PROPERTY_ASSETS, .asset_type = PS_ASSET_BITMAP, .always_saved = TRUE,
    .hint = N_ ("The images for 0, 1, 2 and so on. An empty name shows nothing.") },
  PS_INT ("value", N_ ("Value"), 0, MAX_IMAGES - 1, 0),
  { NULL },
};

const PsKind ps_kind_indicator = {
  "indicator", N_ ("Indicator"),
  N_ ("One of several images, chosen by a value."),
  PS_CATEGORY_LIVE, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .measure = measure },
};
/* clang-format on */
