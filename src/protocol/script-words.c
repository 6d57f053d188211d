#include "script-words.h"

#include "reader.h"

#include <string.h>

static void
clear_word (gpointer data)
{
  PsScriptWord *word = data;

  g_free (word->name);
  g_free (word->word);
  g_clear_pointer (&word->bytes, g_byte_array_unref);
}

static gboolean
is_separator (const char *at)
{
  gunichar character = g_utf8_get_char (at);

  return character == ',' || g_unichar_isspace (character);
}

static void
skip_separators (const char **at)
{
  while (is_separator (*at))
    *at = g_utf8_next_char (*at);
}

/* The byte that two hex digits stand for, or -1. */
static int
hex_pair (const char *at)
{
  if (!g_ascii_isxdigit (at[0]) || !g_ascii_isxdigit (at[1]))
    return -1;
  return g_ascii_xdigit_value (at[0]) << 4 | g_ascii_xdigit_value (at[1]);
}

static gboolean
read_escape (const char **at, GByteArray *out, GError **error)
{
  static const char letters[] = "\\\"nrta", codes[] = "\\\"\n\r\t\a";
  const char *letter = **at != '\0' ? strchr (letters, **at) : NULL;
  int byte = **at == 'x' ? hex_pair (*at + 1) : -1;

  if (letter == NULL && byte < 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("A backslash must be followed by one of: %s"),
                    "\\ \" n r t a xHH");
  ps_append_le (out, (guint32) (letter != NULL ? codes[letter - letters] : byte), 1);
  *at += letter != NULL ? 1 : 3;
  return TRUE;
}

/* Word processors curl the quotes, and no Latin-1 text has curly ones. */
static gboolean
is_quote (const char *at)
{
  gunichar character = g_utf8_get_char (at);

  return character == '"' || character == 0x201c || character == 0x201d;
}

static gboolean
read_string (const char **at, GByteArray *out, GError **error)
{
  for (*at = g_utf8_next_char (*at); !is_quote (*at);)
    {
      const char *start = *at;
      gunichar character = g_utf8_get_char (start);

      if (character == '\0')
        return ps_fail (error, PS_ERROR_INVALID, _ ("The string lacks its closing quote"));
      *at = g_utf8_next_char (start);
      if (character > G_MAXUINT8)
        return ps_fail (error, PS_ERROR_INVALID,
                        _ ("“%.*s” is not in ISO-8859-1; write its code in your font as \\xHH"),
                        (int) (*at - start), start);
      if (character != '\\')
        ps_append_le (out, character, 1);
      else if (!read_escape (at, out, error))
        return FALSE;
    }
  *at = g_utf8_next_char (*at);
  return TRUE;
}

static gboolean
read_block (const char **at, GByteArray *out, GError **error)
{
  (*at)++;
  for (skip_separators (at); **at != ']'; skip_separators (at))
    {
      int byte = hex_pair (*at);

      if (byte < 0)
        return ps_fail (error, PS_ERROR_INVALID,
                        _ ("Brackets hold pairs of hex digits, as in [FE 58]"));
      ps_append_le (out, (guint32) byte, 1);
      *at += 2;
    }
  (*at)++;
  return TRUE;
}

static char *
read_bare (const char **at)
{
  const char *start = *at;

  while (strchr ("#=[", **at) == NULL && !is_separator (*at) && !is_quote (*at))
    *at = g_utf8_next_char (*at);
  return g_strndup (start, (gsize) (*at - start));
}

static gboolean
read_value (const char **at, PsScriptWord *word, GError **error)
{
  if (is_quote (*at) || **at == '[')
    {
      word->bytes = g_byte_array_new ();
      return (**at == '[' ? read_block : read_string) (at, word->bytes, error);
    }
  word->word = read_bare (at);
  return word->word[0] != '\0'
         || ps_fail (error, PS_ERROR_INVALID,
                     _ ("“=” needs a name before it and a value after it"));
}

static gboolean
read_word (const char **at, PsScriptWord *word, GError **error)
{
  if (!read_value (at, word, error))
    return FALSE;
  skip_separators (at);
  if (**at != '=' || word->word == NULL)
    return TRUE;
  word->name = g_steal_pointer (&word->word);
  (*at)++;
  skip_separators (at);
  return read_value (at, word, error);
}

GArray *
ps_script_split_words (const char *line, GError **error)
{
  g_autoptr (GArray) words = g_array_new (FALSE, TRUE, sizeof (PsScriptWord));

  g_array_set_clear_func (words, clear_word);
  for (skip_separators (&line); *line != '\0' && *line != '#'; skip_separators (&line))
    {
      g_array_set_size (words, words->len + 1);
      if (!read_word (&line, &g_array_index (words, PsScriptWord, words->len - 1), error))
        return NULL;
    }
  return g_steal_pointer (&words);
}
