#include "asset-look.h"

#include "thumbnail.h"

const PsPanelColour *
ps_plain_colour (void)
{
  static const PsPanelColour colour = { .paper = 0xFFFFFF, .ink = 0x000000 };

  return &colour;
}

char *
ps_asset_describe (const PsAsset *asset)
{
  const PsImage *image = ps_asset_get_image (asset, 0);
  guint count = asset->font != NULL ? ps_font_count_glyphs (asset->font) : 0;

  if (asset->font != NULL)
    return g_strdup_printf (
        ngettext ("%u glyph of up to %d×%d pixels", "%u glyphs of up to %d×%d pixels", count),
        count, ps_font_max_width (asset->font), asset->font->height);
  if (asset->animation == NULL)
    return g_strdup_printf (_ ("%d×%d pixels"), image->width, image->height);
  count = asset->animation->n_frames;
  return g_strdup_printf (ngettext ("%u frame of %d×%d pixels", "%u frames of %d×%d pixels", count),
                          count, image->width, image->height);
}

char *
ps_asset_describe_size (const PsAsset *asset, PsGeneration generation, GError **error)
{
  g_autoptr (GBytes) file = ps_asset_encode (asset, generation, error);
  gulong size = file != NULL ? g_bytes_get_size (file) : 0;

  if (file == NULL)
    return NULL;
  if (asset->mask != NULL && generation == PS_GENERATION_MODERN)
    size *= 2;
  return g_strdup_printf (ngettext ("%lu byte", "%lu bytes", size), size);
}

PsImage *
ps_font_draw_sample (const PsFont *font, const char *text, GString *missing)
{
  g_autoptr (GByteArray) codes = ps_font_map_text (font, text, missing);

  return ps_font_render (font, codes->data, codes->len, 0);
}

char *
ps_character_label (gunichar character)
{
  return g_unichar_isgraph (character) ? g_ucs4_to_utf8 (&character, 1, NULL, NULL, NULL)
                                       : g_strdup ("");
}

void
ps_thumbnail_show (gpointer thumbnail, const PsImage *image, const PsPanelColour *colour)
{
  const PsModel glass = { .width = image->width, .height = image->height };

  ps_thumbnail_set (thumbnail, &glass, colour, image);
}
