#include "encoding.h"

#include "words.h"

#include <string.h>

#define MAX_DESCRIBED 40

/* FALSE if the byte is only the start of a character. */
static gboolean
decode_byte (GIConv converter, char byte, gunichar *character)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = g_convert_with_iconv (&byte, 1, converter, NULL, NULL, &error);

  *character = text != NULL ? g_utf8_get_char (text) : 0;
  return !g_error_matches (error, G_CONVERT_ERROR, G_CONVERT_ERROR_PARTIAL_INPUT);
}

gboolean
ps_encoding_init (PsEncoding *encoding, const char *name, GError **error)
{
  gboolean single = TRUE;
  GIConv converter;

  for (guint code = 0; code < PS_N_CODES; code++)
    encoding->characters[code] = code;
  if (name == NULL || ps_word_equal (name, "latin-1"))
    return TRUE;
  converter = g_iconv_open ("UTF-8", name);
  if (GPOINTER_TO_SIZE (converter) == G_MAXSIZE)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("Unknown encoding “%s”; try a name such as ISO-8859-2, CP1251 or KOI8-R"),
                    name);
  for (guint code = 1; code < PS_N_CODES && single; code++)
    single = decode_byte (converter, (char) code, &encoding->characters[code]);
  g_iconv_close (converter);
  if (!single)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("%s is not a single-byte encoding; list the characters that you need "
                       "instead, and each gets a code"),
                    name);
  return TRUE;
}

int
ps_encoding_find (const PsEncoding *encoding, gunichar character)
{
  for (int code = 1; character != 0 && code < PS_N_CODES; code++)
    if (encoding->characters[code] == character)
      return code;
  return -1;
}

static gboolean
parse_span (char *span, gint64 *first, gint64 *last)
{
  char *dash = strchr (span, '-');

  if (dash != NULL)
    *dash = '\0';
  return ps_word_to_int (g_strstrip (span), first)
         && ps_word_to_int (dash != NULL ? g_strstrip (dash + 1) : span, last) && *first >= 0
         && *first <= *last;
}

gboolean
ps_range_parse (const char *text, gboolean selected[PS_N_CODES], GError **error)
{
  g_autoptr (GString) plain = g_string_new (text);
  g_auto (GStrv) spans = NULL;

  g_string_replace (plain, "–", "-", 0);
  spans = g_strsplit_set (plain->str, ",;", -1);
  memset (selected, 0, PS_N_CODES * sizeof *selected);
  for (guint i = 0; spans[i] != NULL; i++)
    {
      gint64 first, last;

      if (*g_strstrip (spans[i]) == '\0')
        continue;
      if (!parse_span (spans[i], &first, &last))
        return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not a range such as 32-126,176"),
                        text);
      if (last >= PS_N_CODES)
        return ps_fail (error, PS_ERROR_LIMIT,
                        _ ("The range “%s” goes beyond code %d; for other characters, choose an "
                           "encoding or list the characters"),
                        text, PS_N_CODES - 1);
      while (first <= last)
        selected[first++] = TRUE;
    }
  return TRUE;
}

int
ps_code_find_free (const gboolean taken[PS_N_CODES])
{
  for (int code = 128; code < PS_N_CODES; code++)
    if (!taken[code] && ps_code_is_text (code))
      return code;
  for (int code = 127; code > 0; code--)
    if (!taken[code] && ps_code_is_text (code))
      return code;
  return -1;
}

char *
ps_characters_describe (const char *text)
{
  GString *list = g_string_new (NULL);

  for (int i = 0; *text != '\0' && i < MAX_DESCRIBED; i++, text = g_utf8_next_char (text))
    {
      gunichar character = g_utf8_get_char (text);
      char bytes[8] = "";

      g_unichar_to_utf8 (character, bytes);
      g_string_append (list, i > 0 ? ", " : "");
      if (g_unichar_isgraph (character))
        g_string_append_printf (list, "%s (U+%04X)", bytes, character);
      else
        g_string_append_printf (list, "U+%04X", character);
    }
  if (*text != '\0')
    g_string_append (list, ", …");
  return g_string_free (list, FALSE);
}
