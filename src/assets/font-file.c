/* Fonts as the displays store them: a header, a table of offsets and widths, then the glyphs. */
#include "font.h"

#include "device-file.h"

#define HEADER_SIZE 4
#define ENTRY_SIZE 3
#define MAX_OFFSET G_MAXUINT16

static gboolean
read_glyph (PsFont *font, guint code, PsReader *table, gsize data_start, PsPacking packing,
            GError **error)
{
  PsReader data = { table->data, table->size, ps_reader_be (table, 2) };
  int width = (int) ps_reader_le (table, 1);

  if (width == 0)
    return TRUE;
  if (data.offset < data_start)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("Its offset is %lu, inside the table, which ends at %lu"),
                    (gulong) data.offset, (gulong) data_start);
  ps_font_set_glyph (font, code, code, ps_read_pixels (&data, width, font->height, packing, error));
  return font->glyphs[code] != NULL;
}

PsFont *
ps_font_decode (GBytes *file, PsGeneration generation, GError **error)
{
  PsReader reader = ps_reader_from_bytes (file);
  g_autoptr (PsFont) font = ps_font_new (0);
  guint first, last;
  gsize data_start;

  if (!ps_read_file_start (&reader, generation, error)
      || !ps_reader_need (&reader, HEADER_SIZE, error))
    return NULL;
  font->nominal_width = (int) ps_reader_le (&reader, 1);
  font->height = (int) ps_reader_le (&reader, 1);
  first = ps_reader_le (&reader, 1);
  last = ps_reader_le (&reader, 1);
  if (font->height == 0 || first > last)
    {
      ps_fail (error, PS_ERROR_INVALID,
               _ ("The font’s header is inconsistent: height %d, codes from %u to %u"),
               font->height, first, last);
      return NULL;
    }
  data_start = reader.offset + (last - first + 1) * ENTRY_SIZE;
  if (!ps_reader_need (&reader, data_start - reader.offset, error))
    return NULL;
  for (guint code = first; code <= last; code++)
    if (!read_glyph (font, code, &reader, data_start, ps_generation_packing (generation), error))
      {
        g_prefix_error (error, _ ("Glyph %u: "), code);
        return NULL;
      }
  return g_steal_pointer (&font);
}

gboolean
ps_font_get_code_range (const PsFont *font, guint *first, guint *last, GError **error)
{
  int width = ps_font_max_width (font);

  if (width == 0 || font->height == 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The font has no glyphs"));
  if (width > PS_MAX_BITMAP_SIZE || font->height > PS_MAX_BITMAP_SIZE)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("The font’s glyphs need %d×%d pixels, and the limit is %d each way"), width,
                    font->height, PS_MAX_BITMAP_SIZE);
  for (*first = 0; font->glyphs[*first] == NULL;)
    ++*first;
  for (*last = PS_N_CODES - 1; font->glyphs[*last] == NULL;)
    --*last;
  return TRUE;
}

GBytes *
ps_font_encode (const PsFont *font, PsGeneration generation, GError **error)
{
  g_autoptr (GByteArray) out = g_byte_array_new ();
  g_autoptr (GByteArray) data = g_byte_array_new ();
  guint first = 0, last = 0, data_start, offset = 0;

  if (!ps_font_get_code_range (font, &first, &last, error))
    return NULL;
  ps_append_file_start (out, generation);
  ps_append_le (out, font->nominal_width > 0 ? font->nominal_width : ps_font_max_width (font), 1);
  ps_append_le (out, font->height, 1);
  ps_append_le (out, first, 1);
  ps_append_le (out, last, 1);
  data_start = out->len + (last - first + 1) * ENTRY_SIZE;
  for (guint code = first; code <= last; code++)
    {
      const PsImage *glyph = font->glyphs[code];

      offset = data_start + data->len;
      ps_append_be (out, offset, 2);
      ps_append_le (out, glyph != NULL ? glyph->width : 0, 1);
      if (glyph != NULL)
        ps_image_pack (glyph, ps_generation_packing (generation), data);
    }
  g_byte_array_append (out, data->data, data->len);
  /* Before modern firmware, the file's size has 16 bits too. */
  if ((generation == PS_GENERATION_MODERN ? offset : out->len) > MAX_OFFSET)
    {
      ps_fail (error, PS_ERROR_LIMIT,
               _ ("The font needs %u bytes, but its 16-bit offsets have a limit of %u; choose a "
                  "smaller size or fewer characters"),
               out->len, MAX_OFFSET);
      return NULL;
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&out));
}
