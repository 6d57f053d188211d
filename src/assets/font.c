#include "font.h"

#include <string.h>

#define BELL 7
#define COMMAND_PREFIX 0xFE

PsFont *
ps_font_new (int height)
{
  PsFont *font = g_new0 (PsFont, 1);

  font->height = height;
  return font;
}

PsFont *
ps_font_copy (const PsFont *font)
{
  PsFont *copy = g_memdup2 (font, sizeof *font);

  for (guint code = 0; code < PS_N_CODES; code++)
    if (font->glyphs[code] != NULL)
      copy->glyphs[code] = ps_image_copy (font->glyphs[code]);
  return copy;
}

void
ps_font_free (PsFont *font)
{
  for (guint code = 0; font != NULL && code < PS_N_CODES; code++)
    ps_image_free (font->glyphs[code]);
  g_free (font);
}

void
ps_font_set_glyph (PsFont *font, guint code, gunichar character, PsImage *glyph)
{
  g_return_if_fail (code < PS_N_CODES);

  ps_image_free (font->glyphs[code]);
  font->glyphs[code] = glyph;
  font->unicode[code] = glyph != NULL ? character : 0;
}

guint
ps_font_count_glyphs (const PsFont *font)
{
  guint count = 0;

  for (guint code = 0; code < PS_N_CODES; code++)
    count += font->glyphs[code] != NULL;
  return count;
}

int
ps_font_max_width (const PsFont *font)
{
  int width = 0;

  for (guint code = 0; code < PS_N_CODES; code++)
    if (font->glyphs[code] != NULL)
      width = MAX (width, font->glyphs[code]->width);
  return width;
}

gboolean
ps_code_is_text (guint code)
{
  return code != 0 && code != BELL && code != '\n' && code != COMMAND_PREFIX && code < PS_N_CODES;
}

static gboolean
draws (const PsFont *font, guint code, gunichar character)
{
  return ps_code_is_text (code) && font->unicode[code] == character && font->glyphs[code] != NULL;
}

int
ps_font_find_code (const PsFont *font, gunichar character)
{
  if (draws (font, character, character))
    return (int) character;
  for (guint code = 0; character != 0 && code < PS_N_CODES; code++)
    if (draws (font, code, character))
      return (int) code;
  return -1;
}

char *
ps_text_compose (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *composed = g_string_new (NULL);
  gunichar held = 0, joined;

  for (const char *next = valid; *next != '\0'; next = g_utf8_next_char (next))
    {
      gunichar character = g_utf8_get_char (next);

      if (held != 0 && g_unichar_compose (held, character, &joined))
        character = joined;
      else if (held != 0)
        g_string_append_unichar (composed, held);
      held = character;
    }
  if (held != 0)
    g_string_append_unichar (composed, held);
  return g_string_free (composed, FALSE);
}

GByteArray *
ps_font_map_text (const PsFont *font, const char *text, GString *missing)
{
  g_autofree char *composed = g_str_is_ascii (text) ? NULL : ps_text_compose (text);
  GByteArray *codes = g_byte_array_new ();

  for (text = composed != NULL ? composed : text; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar character = g_utf8_get_char (text);
      int code = ps_font_find_code (font, character);

      if (code >= 0)
        g_byte_array_append (codes, &(guint8){ (guint8) code }, 1);
      else if (missing != NULL && g_utf8_strchr (missing->str, -1, character) == NULL)
        g_string_append_unichar (missing, character);
    }
  return codes;
}

int
ps_font_measure (const PsFont *font, const guint8 *codes, gsize count, int spacing)
{
  int width = 0;
  gboolean any = FALSE;

  for (gsize i = 0; i < count; i++)
    if (font->glyphs[codes[i]] != NULL)
      {
        width += font->glyphs[codes[i]]->width + (any ? spacing : 0);
        any = TRUE;
      }
  return MAX (width, 0);
}

PsImage *
ps_font_render (const PsFont *font, const guint8 *codes, gsize count, int spacing)
{
  PsImage *line = ps_image_new (ps_font_measure (font, codes, count, spacing), font->height);
  int x = 0;

  for (gsize i = 0; i < count; i++)
    if (font->glyphs[codes[i]] != NULL)
      {
        ps_image_blit (line, font->glyphs[codes[i]], x, 0, PS_BLIT_INK);
        x += font->glyphs[codes[i]]->width + spacing;
      }
  return line;
}
