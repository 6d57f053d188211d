/* Assets to and from the files of a display. */
#include "asset.h"

#include "bitmap-file.h"
#include "image-convert.h"

static const struct
{
  PsFileType file, mask;
} file_types[PS_N_ASSET_TYPES] = {
  [PS_ASSET_FONT] = { PS_FILE_FONT, PS_N_FILE_TYPES },
  [PS_ASSET_BITMAP] = { PS_FILE_BITMAP, PS_FILE_MASK },
  [PS_ASSET_NINE_SLICE] = { PS_FILE_NINE_SLICE, PS_FILE_NINE_SLICE_MASK },
  [PS_ASSET_ANIMATION] = { PS_FILE_ANIMATION, PS_N_FILE_TYPES },
};

PsFileType
ps_asset_file_type (PsAssetType type)
{
  return file_types[type].file;
}

GBytes *
ps_asset_encode (const PsAsset *asset, PsGeneration generation, GError **error)
{
  if (asset->type == PS_ASSET_FONT)
    return ps_font_encode (asset->font, generation, error);
  if (asset->type == PS_ASSET_BITMAP)
    return ps_bitmap_encode (asset->image, generation, error);
  if (asset->type == PS_ASSET_NINE_SLICE)
    return ps_nine_slice_encode (asset->nine_slice, error);
  return ps_animation_encode (asset->animation, error);
}

GBytes *
ps_asset_encode_mask (const PsAsset *asset, GError **error)
{
  PsNineSlice slice;

  if (asset->type == PS_ASSET_BITMAP)
    return ps_bitmap_encode (asset->mask, PS_GENERATION_MODERN, error);
  slice = *asset->nine_slice;
  slice.image = asset->mask;
  return ps_nine_slice_encode (&slice, error);
}

/* Takes `data`, which is NULL after a failure. */
static gboolean
put (PsFileSet *files, PsFileType type, guint id, GBytes *data)
{
  if (data == NULL)
    return FALSE;
  ps_file_set_put (files, type, id, data);
  g_bytes_unref (data);
  return TRUE;
}

gboolean
ps_asset_add_files (const PsAsset *asset, const PsTarget *target, PsFileSet *files, GError **error)
{
  PsFileType type = file_types[asset->type].file, mask_type = file_types[asset->type].mask;

  if (ps_file_type_to_wire (target, type) < 0)
    return TRUE;
  if (!put (files, type, asset->id, ps_asset_encode (asset, target->generation, error)))
    return FALSE;
  return asset->mask == NULL || ps_file_type_to_wire (target, mask_type) < 0
         || put (files, mask_type, asset->id, ps_asset_encode_mask (asset, error));
}

GBytes *
ps_asset_convert_file (const char *source, PsFileType type, PsGeneration generation, GError **error)
{
  for (PsAssetType each = 0; each < PS_N_ASSET_TYPES; each++)
    if (type == file_types[each].file || type == file_types[each].mask)
      {
        g_autoptr (PsAsset) asset = ps_asset_new (each, "", 0);

        ps_recipe_set_sources (asset->recipe, (const char *const[]){ source, NULL });
        return ps_asset_convert (asset, NULL, error) ? ps_asset_encode (asset, generation, error)
                                                     : NULL;
      }
  ps_fail (error, PS_ERROR_INVALID, _ ("A file of type %s is not made from a font or an image"),
           ps_file_type_name (type));
  return NULL;
}

static gboolean
decode (PsAsset *asset, GBytes *file, PsGeneration generation, GError **error)
{
  if (asset->type == PS_ASSET_FONT)
    asset->font = ps_font_decode (file, generation, error);
  else if (asset->type == PS_ASSET_BITMAP)
    asset->image = ps_bitmap_decode (file, generation, error);
  else if (asset->type == PS_ASSET_NINE_SLICE)
    asset->nine_slice = ps_nine_slice_decode (file, error);
  else
    asset->animation = ps_animation_decode (file, error);
  return asset->font != NULL || ps_asset_get_image (asset, 0) != NULL;
}

PsAsset *
ps_asset_new_from_files (const PsFileSet *files, PsAssetType type, guint id, const char *name,
                         PsGeneration generation, GError **error)
{
  GBytes *file = ps_file_set_lookup (files, file_types[type].file, id);
  GBytes *mask_file = ps_file_set_lookup (files, file_types[type].mask, id);
  g_autoptr (PsAsset) asset = ps_asset_new (type, name, id);
  g_autoptr (PsAsset) mask = ps_asset_new (type, name, id);
  guint first, last;

  g_return_val_if_fail (file != NULL, NULL);

  if (!decode (asset, file, generation, error)
      || (asset->font != NULL && !ps_font_get_code_range (asset->font, &first, &last, error))
      || (mask_file != NULL && !decode (mask, mask_file, generation, error)))
    return NULL;
  if (mask_file != NULL)
    {
      asset->mask = ps_image_crop (ps_asset_get_image (mask, 0),
                                   ps_image_bounds (ps_asset_get_image (asset, 0)));
      ps_image_apply_mask (ps_asset_get_image (asset, 0), asset->mask);
    }
  return g_steal_pointer (&asset);
}
