#include "asset.h"

PsAsset *
ps_asset_new (PsAssetType type, const char *name, guint id)
{
  PsAsset *asset = g_atomic_rc_box_new0 (PsAsset);

  asset->type = type;
  asset->name = g_strdup (name);
  asset->id = id;
  asset->recipe = ps_recipe_new (NULL);
  return asset;
}

PsAsset *
ps_asset_copy (const PsAsset *asset)
{
  PsAsset *copy = g_atomic_rc_box_new (PsAsset);

  *copy = *asset;
  copy->name = g_strdup (asset->name);
  copy->recipe = ps_recipe_copy (asset->recipe);
  copy->missing = g_strdup (asset->missing);
  copy->unknown = g_strdup (asset->unknown);
  if (asset->font != NULL)
    copy->font = ps_font_copy (asset->font);
  if (asset->image != NULL)
    copy->image = ps_image_copy (asset->image);
  if (asset->mask != NULL)
    copy->mask = ps_image_copy (asset->mask);
  if (asset->animation != NULL)
    copy->animation = ps_animation_copy (asset->animation);
  if (asset->nine_slice != NULL)
    {
      copy->nine_slice = g_memdup2 (asset->nine_slice, sizeof *asset->nine_slice);
      copy->nine_slice->image = ps_image_copy (asset->nine_slice->image);
    }
  return copy;
}

PsAsset *
ps_asset_ref (PsAsset *asset)
{
  return g_atomic_rc_box_acquire (asset);
}

static void
clear (gpointer data)
{
  PsAsset *asset = data;

  g_free (asset->name);
  ps_font_free (asset->font);
  ps_image_free (asset->image);
  ps_nine_slice_free (asset->nine_slice);
  ps_animation_free (asset->animation);
  ps_image_free (asset->mask);
  ps_recipe_free (asset->recipe);
  g_free (asset->missing);
  g_free (asset->unknown);
}

void
ps_asset_unref (PsAsset *asset)
{
  if (asset != NULL)
    g_atomic_rc_box_release_full (asset, clear);
}

PsRecipeOptionUse
ps_asset_option_use (PsAssetType type)
{
  if (type == PS_ASSET_FONT)
    return PS_RECIPE_FOR_FONT;
  return type == PS_ASSET_ANIMATION ? PS_RECIPE_FOR_ANIMATION : PS_RECIPE_FOR_STILL;
}

PsImage *
ps_asset_get_image (const PsAsset *asset, guint frame)
{
  if (asset->animation != NULL)
    return frame < asset->animation->n_frames ? asset->animation->frames[frame] : NULL;
  return asset->nine_slice != NULL ? asset->nine_slice->image : asset->image;
}
