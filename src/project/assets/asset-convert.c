/* Makes an asset's pixels from its recipe. */
#include "asset-json.h"

#include "font-convert.h"
#include "image-convert.h"

#include <string.h>

static gboolean
convert_font (PsAsset *asset, const char *used_text, GError **error)
{
  g_autoptr (PsConvertedFont) converted =
      ps_font_convert (asset->recipe, used_text, asset->font, asset->edited_glyphs, error);

  if (converted == NULL)
    return FALSE;
  ps_font_free (asset->font);
  asset->font = g_steal_pointer (&converted->font);
  memcpy (asset->edited_glyphs, converted->edited, sizeof asset->edited_glyphs);
  g_free (asset->missing);
  asset->missing = *converted->missing != '\0' ? g_strdup (converted->missing) : NULL;
  return TRUE;
}

static void
take_guides (PsNineSlice *slice, const PsNineSlice *model)
{
  PsNineSlice trial;

  if (model == NULL)
    return;
  trial = *model;
  trial.image = slice->image;
  if (ps_nine_slice_check (&trial, NULL))
    *slice = trial;
}

static gboolean
convert_image (PsAsset *asset, GError **error)
{
  g_autoptr (PsConvertedImage) converted =
      ps_image_convert (asset->recipe, asset->type == PS_ASSET_ANIMATION, error);
  g_autoptr (PsNineSlice) old_slice = NULL;

  if (converted == NULL)
    return FALSE;
  old_slice = g_steal_pointer (&asset->nine_slice);
  g_clear_pointer (&asset->image, ps_image_free);
  g_clear_pointer (&asset->animation, ps_animation_free);
  ps_image_free (asset->mask);
  asset->mask = g_steal_pointer (&converted->mask);
  asset->edited = FALSE;
  asset->source_width = converted->source_width;
  asset->source_height = converted->source_height;
  asset->n_source_frames = converted->n_source_frames;
  if (asset->type == PS_ASSET_ANIMATION)
    asset->animation = g_steal_pointer (&converted->animation);
  else if (asset->type == PS_ASSET_BITMAP)
    asset->image = ps_image_copy (converted->animation->frames[0]);
  else
    {
      asset->nine_slice = ps_nine_slice_new (ps_image_copy (converted->animation->frames[0]));
      take_guides (asset->nine_slice, converted->nine_slice);
      take_guides (asset->nine_slice, old_slice);
    }
  return TRUE;
}

gboolean
ps_asset_convert (PsAsset *asset, const char *used_text, GError **error)
{
  g_return_val_if_fail (asset->recipe->sources != NULL, FALSE);

  return asset->type == PS_ASSET_FONT ? convert_font (asset, used_text, error)
                                      : convert_image (asset, error);
}

/* Whether a new conversion would be of the same characters. */
static gboolean
holds_just (const PsAsset *asset, const char *used_text)
{
  g_autoptr (GArray) wanted = ps_characters_collect (used_text, asset->recipe->characters);
  const char *missing = asset->missing != NULL ? asset->missing : "";
  gboolean needed[PS_N_CODES] = { FALSE };
  guint n_found = 0;

  for (guint i = 0; i < wanted->len; i++)
    {
      gunichar character = g_array_index (wanted, gunichar, i);
      int code = ps_font_find_code (asset->font, character);

      if (code >= 0)
        needed[code] = TRUE;
      else if (g_utf8_strchr (missing, -1, character) == NULL)
        return FALSE;
      n_found += code >= 0;
    }
  /* A font that nothing uses holds a space. */
  needed[' '] |= n_found == 0;
  for (guint code = 0; code < PS_N_CODES; code++)
    if (asset->font->glyphs[code] != NULL && !needed[code] && !asset->edited_glyphs[code])
      return FALSE;
  return wanted->len == n_found + (guint) g_utf8_strlen (missing, -1);
}

PsAsset *
ps_asset_refresh (PsAsset *asset, const char *used_text)
{
  g_autoptr (PsAsset) fresh = NULL;

  if (asset->type != PS_ASSET_FONT || asset->recipe->sources == NULL
      || !ps_recipe_follows_text (asset->recipe) || holds_just (asset, used_text))
    return ps_asset_ref (asset);
  fresh = ps_asset_copy (asset);
  return ps_asset_ref (ps_asset_convert (fresh, used_text, NULL) ? fresh : asset);
}
