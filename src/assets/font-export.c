#include "font-export.h"

#include "image-bits.h"

#define COLUMNS 16
#define PADDING 3

/* BDF has no place for a second glyph of one character, or for a glyph of none. */
static gboolean
has_own_character (const PsFont *font, guint code)
{
  int usual = ps_font_find_code (font, font->unicode[code]);

  return font->unicode[code] != 0 && (usual < 0 || usual == (int) code);
}

static void
append_bdf_glyph (GString *out, const PsFont *font, guint code, int descent)
{
  const PsImage *glyph = font->glyphs[code];
  g_autoptr (GByteArray) bits = g_byte_array_new ();
  guint pitch = (glyph->width + 7) / 8;

  if (has_own_character (font, code))
    g_string_append_printf (out, "STARTCHAR U+%04X\nENCODING %u\n", font->unicode[code],
                            font->unicode[code]);
  else
    g_string_append_printf (out, "STARTCHAR code%u\nENCODING -1\n", code);
  g_string_append_printf (out, "SWIDTH %d 0\nDWIDTH %d 0\nBBX %d %d 0 %d\nBITMAP\n",
                          glyph->width * 1000 / font->height, glyph->width, glyph->width,
                          font->height, -descent);
  ps_image_pack (glyph, PS_PACK_PADDED_ROWS, bits);
  for (guint i = 0; i < bits->len; i++)
    g_string_append_printf (out, "%02X%s", bits->data[i], (i + 1) % pitch == 0 ? "\n" : "");
  g_string_append (out, "ENDCHAR\n");
}

char *
ps_font_to_bdf (const PsFont *font, const char *name)
{
  GString *out = g_string_new ("STARTFONT 2.1\n");
  int ascent = font->baseline > 0 ? MIN (font->baseline, font->height) : font->height;
  int height = font->height, width = ps_font_max_width (font), descent = height - ascent;

  g_string_append_printf (out, "FONT -Panelsmith-%s-Medium-R-Normal--%d-%d-72-72-P-%d-ISO10646-1\n",
                          name, height, height * 10, width * 10);
  g_string_append_printf (out, "SIZE %d 72 72\nFONTBOUNDINGBOX %d %d 0 %d\n", height, width, height,
                          -descent);
  g_string_append_printf (out,
                          "STARTPROPERTIES 9\nFAMILY_NAME \"%s\"\nPIXEL_SIZE %d\nPOINT_SIZE %d\n"
                          "RESOLUTION_X 72\nRESOLUTION_Y 72\nFONT_ASCENT %d\nFONT_DESCENT %d\n"
                          "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\n",
                          name, height, height * 10, ascent, descent);
  g_string_append_printf (out, "CHARS %u\n", ps_font_count_glyphs (font));
  for (guint code = 0; code < PS_N_CODES; code++)
    if (font->glyphs[code] != NULL)
      append_bdf_glyph (out, font, code, descent);
  g_string_append (out, "ENDFONT\n");
  return g_string_free (out, FALSE);
}

static void
draw_centred (PsImage *sheet, const PsImage *image, PsRect cell)
{
  ps_image_blit (sheet, image, cell.x + (cell.width - image->width + 1) / 2,
                 cell.y + (cell.height - image->height) / 2, PS_BLIT_INK);
}

static void
draw_number (PsImage *sheet, guint number, PsRect cell)
{
  char digits[12];
  int count = g_snprintf (digits, sizeof digits, "%u", number);
  g_autoptr (PsImage) text = ps_font_render (ps_font_get_builtin (), (guint8 *) digits, count, 0);

  draw_centred (sheet, text, cell);
}

static gboolean
row_has_glyphs (const PsFont *font, guint first)
{
  for (guint code = first; code < first + COLUMNS; code++)
    if (font->glyphs[code] != NULL)
      return TRUE;
  return FALSE;
}

PsImage *
ps_font_draw_specimen (const PsFont *font)
{
  const PsFont *labels = ps_font_get_builtin ();
  int left = 3 * labels->nominal_width + 2 * PADDING, top = labels->height + 2 * PADDING, y = top;
  int width = MAX (ps_font_max_width (font), 2 * labels->nominal_width) + 2 * PADDING;
  int height = MAX (font->height, labels->height) + 2 * PADDING;
  g_autoptr (PsImage) sheet =
      ps_image_new (left + COLUMNS * width, top + PS_N_CODES / COLUMNS * height);

  for (int column = 0; column < COLUMNS; column++)
    draw_number (sheet, column, (PsRect){ left + column * width, 0, width, top });
  ps_image_fill (sheet, (PsRect){ 0, top - 1, sheet->width, 1 }, TRUE);
  ps_image_fill (sheet, (PsRect){ left - 1, 0, 1, sheet->height }, TRUE);
  for (guint first = 0; first < PS_N_CODES; first += COLUMNS)
    {
      if (!row_has_glyphs (font, first))
        continue;
      draw_number (sheet, first, (PsRect){ 0, y, left - 1, height });
      for (int column = 0; column < COLUMNS; column++)
        if (font->glyphs[first + column] != NULL)
          draw_centred (sheet, font->glyphs[first + column],
                        (PsRect){ left + column * width, y, width, height });
      y += height;
    }
  return ps_image_crop (sheet, (PsRect){ 0, 0, sheet->width, y });
}
