/* A font's glyphs in the project file, one a line. */
#include "rows.h"

#include "bitmap-file.h"
#include "encoding.h"

/* A glyph that was drawn by hand is written as art, if that fits a line. */
#define MAX_ART_PIXELS 400

typedef struct
{
  gunichar character;
  int code, width;
  gboolean edited;
} Label;

static gboolean
read_label (JsonObject *object, const PsEncoding *encoding, Label *label, GError **error)
{
  static const char *const keys[] = { "char", "code", "width", "edited", "rows", "hex", NULL };
  const char *text = NULL;
  g_autofree char *composed = NULL;

  *label = (Label){ .code = -1 };
  if (!ps_entry_check_keys (object, keys, error)
      || !ps_entry_get_string (object, "char", &text, error)
      || !ps_entry_get_int (object, "code", 0, PS_N_CODES - 1, &label->code, error)
      || !ps_entry_get_int (object, "width", 1, PS_MAX_BITMAP_SIZE, &label->width, error)
      || !ps_entry_get_flag (object, "edited", &label->edited, error))
    return FALSE;
  if (text == NULL && label->code >= 0)
    {
      label->character = encoding->characters[label->code];
      return TRUE;
    }
  composed = ps_text_compose (text != NULL ? text : "");
  if (g_utf8_strlen (composed, -1) != 1)
    return ps_fail (error, PS_ERROR_INVALID, _ ("A glyph needs a “char” of one character"));
  label->character = g_utf8_get_char (composed);
  if (label->code < 0 && ps_code_is_text (ps_encoding_find (encoding, label->character)))
    label->code = ps_encoding_find (encoding, label->character);
  return TRUE;
}

static PsImage *
read_pixels (JsonObject *object, int width, int height, GError **error)
{
  JsonNode *rows = ps_entry_find (object, "rows");
  const char *hex = NULL;

  if (rows != NULL)
    return ps_rows_read (rows, width, NULL, error);
  if (!ps_entry_get_string (object, "hex", &hex, error))
    return NULL;
  if (width == 0 || height == 0)
    {
      ps_fail (error, PS_ERROR_INVALID,
               _ ("A glyph needs “rows”, or a “width” and the font’s “height”"));
      return NULL;
    }
  return hex != NULL ? ps_hex_read (hex, width, height, error) : ps_image_new (width, height);
}

static gboolean
read_glyph (PsAsset *asset, JsonObject *object, Label label, gboolean *taken, GError **error)
{
  PsFont *font = asset->font;
  g_autoptr (PsImage) glyph = read_pixels (object, label.width, font->height, error);

  if (glyph == NULL)
    return FALSE;
  if (font->height == 0)
    font->height = glyph->height;
  if (glyph->height != font->height)
    return ps_fail (error, PS_ERROR_INVALID, _ ("Its height is %d, and the font’s is %d"),
                    glyph->height, font->height);
  if (label.code < 0 && ps_font_find_code (font, label.character) >= 0)
    label.code = ps_font_find_code (font, label.character);
  if (label.code < 0)
    label.code = ps_code_find_free (taken);
  if (label.code < 0)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("All of the font’s codes are taken"));
  if (font->glyphs[label.code] != NULL)
    return ps_fail (error, PS_ERROR_INVALID, _ ("Code %d already has a glyph"), label.code);
  taken[label.code] = TRUE;
  asset->edited_glyphs[label.code] = label.edited;
  ps_font_set_glyph (font, label.code, label.character, g_steal_pointer (&glyph));
  return TRUE;
}

/* The first pass finds the codes that are not free. The second reads the glyphs that give the
 * font's height, and the third those that need it. */
static gboolean
read_pass (PsAsset *asset, JsonNode *node, int pass, const PsEncoding *encoding, gboolean *taken,
           GError **error)
{
  JsonObject *object = JSON_NODE_HOLDS_OBJECT (node) ? json_node_get_object (node) : NULL;
  Label label;

  if (object == NULL)
    return ps_fail (error, PS_ERROR_INVALID, _ ("A glyph needs a “char” of one character"));
  if (!read_label (object, encoding, &label, error))
    return FALSE;
  if (label.code >= 0)
    taken[label.code] = TRUE;
  return pass != (ps_entry_find (object, "rows") != NULL ? 1 : 2)
         || read_glyph (asset, object, label, taken, error);
}

gboolean
ps_font_from_json (PsAsset *asset, JsonObject *object, GError **error)
{
  gboolean taken[PS_N_CODES] = { FALSE };
  const char *missing = NULL;
  JsonArray *glyphs = NULL;
  PsEncoding encoding;
  PsFont *font;

  if (!ps_entry_get_list (object, "glyphs", &glyphs, error))
    return FALSE;
  if (glyphs == NULL)
    return TRUE;
  font = asset->font = ps_font_new (0);
  if (!ps_encoding_init (&encoding, asset->recipe->encoding, error))
    return ps_entry_blame (error, "encoding");
  if (!ps_entry_get_int (object, "height", 1, PS_MAX_BITMAP_SIZE, &font->height, error)
      || !ps_entry_get_int (object, "width", 1, PS_MAX_BITMAP_SIZE, &font->nominal_width, error)
      || !ps_entry_get_int (object, "baseline", G_MININT16, G_MAXINT16, &font->baseline, error)
      || !ps_entry_get_string (object, "missing", &missing, error))
    return FALSE;
  asset->missing = g_strdup (missing);
  for (int pass = 0; pass < 3; pass++)
    for (guint i = 0; i < json_array_get_length (glyphs); i++)
      if (!read_pass (asset, json_array_get_element (glyphs, i), pass, &encoding, taken, error))
        {
          g_prefix_error (error, "glyphs[%u]: ", i);
          return FALSE;
        }
  if (font->nominal_width == 0)
    font->nominal_width = ps_font_max_width (font);
  return TRUE;
}

static void
write_glyph (const PsAsset *asset, guint code, GString *out)
{
  const PsImage *glyph = asset->font->glyphs[code];
  gunichar character = asset->font->unicode[code];
  gboolean drawn = asset->edited_glyphs[code] || asset->recipe->sources == NULL;
  char text[8] = "";

  g_string_append_c (out, '{');
  g_unichar_to_utf8 (character, text);
  ps_entry_put_string (out, "char", g_unichar_iscntrl (character) ? NULL : text);
  if (character != code || asset->recipe->encoding != NULL || g_unichar_iscntrl (character)
      || !ps_code_is_text (code))
    ps_entry_put_int (out, "code", (int) code);
  ps_entry_put_flag (out, "edited", asset->edited_glyphs[code]);
  if (drawn && glyph->width * glyph->height <= MAX_ART_PIXELS)
    {
      ps_json_append_key (out, ", ", "rows");
      for (int y = 0; y < glyph->height; y++)
        ps_row_append_art (g_string_append_c (out, y > 0 ? ' ' : '"'), glyph, NULL, y);
    }
  else
    {
      ps_entry_put_int (out, "width", glyph->width);
      ps_json_append_key (out, ", ", "hex");
      ps_hex_append (g_string_append_c (out, '"'), glyph);
    }
  g_string_append (out, "\" }");
}

void
ps_font_to_json (const PsAsset *asset, GString *out)
{
  const PsFont *font = asset->font;
  const char *separator = "[" PS_ENTRY_LINE;

  ps_entry_put_int (out, "height", font->height);
  if (font->baseline != 0)
    ps_entry_put_int (out, "baseline", font->baseline);
  if (font->nominal_width != 0 && font->nominal_width != ps_font_max_width (font))
    ps_entry_put_int (out, "width", font->nominal_width);
  ps_entry_put_string (out, "missing", asset->missing);
  ps_json_append_key (out, ", ", "glyphs");
  for (guint code = 0; code < PS_N_CODES; code++)
    if (font->glyphs[code] != NULL)
      {
        write_glyph (asset, code, g_string_append (out, separator));
        separator = "," PS_ENTRY_LINE;
      }
  g_string_append (out, "\n    ]");
}
