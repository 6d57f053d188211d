#include "asset-edit.h"

#include "encoding.h"
#include "shapes.h"

#include <string.h>

#define BLANK_SIZE 16
#define BLANK_RADIUS 3

PsAsset *
ps_asset_new_blank (PsAssetType type, const char *name, guint id)
{
  PsAsset *asset = ps_asset_new (type, name, id);
  PsImage *image = ps_image_new (BLANK_SIZE, BLANK_SIZE);

  if (type == PS_ASSET_NINE_SLICE)
    {
      ps_draw_rounded (image, ps_image_bounds (image), BLANK_RADIUS, FALSE, TRUE);
      asset->nine_slice = ps_nine_slice_new (image);
    }
  else if (type == PS_ASSET_ANIMATION)
    asset->animation =
        g_memdup2 (&(PsAnimation){ 1, { image }, { 2 * PS_FRAME_TICK_MS } }, sizeof (PsAnimation));
  else
    asset->image = image;
  return asset;
}

PsSketch *
ps_asset_get_sketch (const PsAsset *asset, guint part)
{
  const PsImage *image = asset->font != NULL && part < PS_N_CODES
                             ? asset->font->glyphs[part]
                             : ps_asset_get_image (asset, part);

  return image != NULL ? ps_sketch_new (image, asset->mask) : NULL;
}

/* Takes `image`. */
static void
replace (PsImage **place, PsImage *image)
{
  ps_image_free (*place);
  *place = image;
}

static void
resize (PsImage **place, int width, int height)
{
  replace (place, ps_image_crop (*place, (PsRect){ 0, 0, width, height }));
}

static void
set_glyph (PsAsset *asset, guint code, const PsImage *glyph)
{
  PsFont *font = asset->font;
  gboolean follows_widest = font->nominal_width == ps_font_max_width (font);

  replace (&font->glyphs[code], ps_image_copy (glyph));
  asset->edited_glyphs[code] = asset->recipe->sources != NULL;
  if (follows_widest)
    font->nominal_width = ps_font_max_width (font);
  for (guint other = 0; other < PS_N_CODES && font->height != glyph->height; other++)
    if (font->glyphs[other] != NULL)
      resize (&font->glyphs[other], font->glyphs[other]->width, glyph->height);
  font->height = glyph->height;
}

static void
fit_edges (int *first, int *second, int size)
{
  *first = MIN (*first, size - 1);
  *second = MIN (*second, size - 1 - *first);
}

static void
mark_edited (PsAsset *asset)
{
  asset->edited = asset->recipe->sources != NULL;
}

void
ps_asset_set_sketch (PsAsset *asset, guint part, const PsSketch *sketch)
{
  PsNineSlice *slice = asset->nine_slice;
  const PsImage *image = sketch->ink;

  if (asset->font != NULL)
    {
      set_glyph (asset, part, image);
      return;
    }
  mark_edited (asset);
  if (asset->animation != NULL)
    {
      PsImage **frames = asset->animation->frames;
      gboolean resized = !ps_rect_equal (ps_image_bounds (image), ps_image_bounds (frames[part]));

      replace (&frames[part], ps_image_copy (image));
      for (guint i = 0; i < asset->animation->n_frames && resized; i++)
        resize (&frames[i], image->width, image->height);
      return;
    }
  replace (&asset->mask, ps_sketch_make_mask (sketch));
  replace (slice != NULL ? &slice->image : &asset->image, ps_image_copy (image));
  if (slice != NULL)
    {
      fit_edges (&slice->left, &slice->right, image->width);
      fit_edges (&slice->top, &slice->bottom, image->height);
    }
}

int
ps_asset_add_glyph (PsAsset *asset, gunichar character, GError **error)
{
  PsFont *font = asset->font;
  int code = ps_font_find_code (font, character), digit = ps_font_find_code (font, '0');
  gboolean taken[PS_N_CODES];
  PsEncoding encoding;

  if (code >= 0)
    return code;
  if (!ps_encoding_init (&encoding, asset->recipe->encoding, error))
    return -1;
  for (guint i = 0; i < PS_N_CODES; i++)
    taken[i] = font->glyphs[i] != NULL;
  code = ps_encoding_find (&encoding, character);
  if (!ps_code_is_text (code) || taken[code])
    code = ps_code_find_free (taken);
  if (code < 0)
    {
      ps_fail (error, PS_ERROR_LIMIT, _ ("All of the font’s codes are taken"));
      return -1;
    }
  ps_font_set_glyph (
      font, code, character,
      ps_image_new (digit >= 0 ? font->glyphs[digit]->width : ps_font_max_width (font),
                    font->height));
  asset->edited_glyphs[code] = asset->recipe->sources != NULL;
  if (asset->missing != NULL && g_utf8_strchr (asset->missing, -1, character) != NULL)
    {
      char *at = g_utf8_strchr (asset->missing, -1, character), *next = g_utf8_next_char (at);

      memmove (at, next, strlen (next) + 1);
      if (*asset->missing == '\0')
        g_clear_pointer (&asset->missing, g_free);
    }
  return code;
}

gboolean
ps_asset_reset_glyph (PsAsset *asset, guint code, const char *used_text, GError **error)
{
  asset->edited_glyphs[code] = FALSE;
  if (asset->recipe->sources != NULL)
    return ps_asset_convert (asset, used_text, error);
  if (ps_font_count_glyphs (asset->font) == 1)
    return ps_fail (error, PS_ERROR_INVALID, _ ("A font needs at least one glyph"));
  ps_font_set_glyph (asset->font, code, 0, NULL);
  return TRUE;
}

void
ps_asset_swap_frames (PsAsset *asset, guint a, guint b)
{
  PsAnimation *animation = asset->animation;
  PsImage *frame = animation->frames[a];
  guint time_ms = animation->times_ms[a];

  animation->frames[a] = animation->frames[b];
  animation->times_ms[a] = animation->times_ms[b];
  animation->frames[b] = frame;
  animation->times_ms[b] = time_ms;
  mark_edited (asset);
}

void
ps_asset_duplicate_frame (PsAsset *asset, guint index)
{
  PsAnimation *animation = asset->animation;
  guint last = animation->n_frames++;

  animation->frames[last] = ps_image_copy (animation->frames[index]);
  animation->times_ms[last] = animation->times_ms[index];
  for (guint i = last; i > index; i--)
    ps_asset_swap_frames (asset, i, i - 1);
}

void
ps_asset_remove_frame (PsAsset *asset, guint index)
{
  PsAnimation *animation = asset->animation;

  for (guint i = index; i + 1 < animation->n_frames; i++)
    ps_asset_swap_frames (asset, i, i + 1);
  ps_image_free (animation->frames[--animation->n_frames]);
  mark_edited (asset);
}

void
ps_asset_set_frame_time (PsAsset *asset, guint index, guint time_ms)
{
  asset->animation->times_ms[index] = ps_frame_time_round (time_ms);
  mark_edited (asset);
}
