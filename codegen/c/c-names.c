#include "c-names.h"

#include <string.h>

/* With "_t" or ".h" after them, the C library, POSIX or Arduino has these. */
static const char *const reserved[] = {
  "arduino",
  "assert",
  "blkcnt",
  "blksize",
  "caddr",
  "char16",
  "char32",
  "clock",
  "clockid",
  "complex",
  "ctype",
  "daddr",
  "dev",
  "div",
  "double",
  "errno",
  "error",
  "features",
  "fenv",
  "float",
  "fpos",
  "fsid",
  "gid",
  "id",
  "ino",
  "int16",
  "int32",
  "int64",
  "int8",
  "intmax",
  "intptr",
  "inttypes",
  "key",
  "ldiv",
  "limits",
  "link",
  "lldiv",
  "locale",
  "loff",
  "malloc",
  "math",
  "mbstate",
  "memory",
  "mode",
  "nlink",
  "nullptr",
  "off",
  "pid",
  "poll",
  "pthread",
  "ptrdiff",
  "quad",
  "register",
  "sched",
  "search",
  "setjmp",
  "signal",
  "sigset",
  "size",
  "speed",
  "ssize",
  "stack",
  "stdarg",
  "stdbool",
  "stddef",
  "stdint",
  "stdio",
  "stdlib",
  "string",
  "strings",
  "termios",
  "time",
  "timer",
  "uid",
  "uint16",
  "uint32",
  "uint64",
  "uint8",
  "uintmax",
  "uintptr",
  "unistd",
  "wchar",
  "wint",
  "wire",
  /* And Windows has devices of these names. */
  "aux",
  "com1",
  "com2",
  "com3",
  "com4",
  "con",
  "lpt1",
  "nul",
  "prn",
  NULL,
};

/* Letters lose their accents. Those of other scripts become their code points. */
static void
append_character (GString *out, const char *text)
{
  gunichar character = g_utf8_get_char (text);
  g_autofree char *one = g_strndup (text, g_utf8_next_char (text) - text);
  g_autofree char *ascii = g_str_to_ascii (one, "C");

  if (strchr (ascii, '?') != NULL && g_unichar_isalnum (character))
    {
      g_string_append_printf (out, "u%04x", character);
      return;
    }
  for (const char *p = ascii; *p != '\0'; p++)
    if (g_ascii_isalnum (*p))
      g_string_append_c (out, g_ascii_tolower (*p));
    else if (out->len > 0 && out->str[out->len - 1] != '_')
      g_string_append_c (out, '_');
}

char *
ps_c_words (const char *name)
{
  /* Far beyond any sensible name, and short enough for a file's. */
  const gsize limit = 120;
  g_autofree char *valid = g_utf8_make_valid (name, -1);
  g_autofree char *composed = g_utf8_normalize (valid, -1, G_NORMALIZE_NFC);
  GString *out = g_string_new (NULL);

  for (const char *p = composed; *p != '\0' && out->len < limit; p = g_utf8_next_char (p))
    append_character (out, p);
  if (out->len > 0 && out->str[out->len - 1] == '_')
    g_string_truncate (out, out->len - 1);
  if (out->len == 0)
    g_string_append (out, "unnamed");
  return g_string_free (out, FALSE);
}

char *
ps_c_prefix (const char *project_name)
{
  g_autofree char *words = ps_c_words (project_name);
  gboolean usable = !g_ascii_isdigit (*words) && !g_strv_contains (reserved, words);

  return g_strconcat (usable ? "" : "lcd_", words, NULL);
}

char *
ps_c_comment (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  char *ascii = g_str_to_ascii (valid, "C");

  return g_strcanon (ascii, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS " ,.:-_()", '_');
}

static char *
apply (const char *pattern, const char *words)
{
  g_autofree char *cased =
      g_ascii_isupper (*pattern) ? g_ascii_strup (words, -1) : g_strdup (words);

  return g_strconcat (pattern, cased, NULL);
}

static gboolean
claim (const char *words, const char *const *patterns, GHashTable *taken)
{
  for (const char *const *pattern = patterns; *pattern != NULL; pattern++)
    {
      g_autofree char *identifier = apply (*pattern, words);

      if (g_hash_table_contains (taken, identifier))
        return FALSE;
    }
  for (const char *const *pattern = patterns; *pattern != NULL; pattern++)
    g_hash_table_add (taken, apply (*pattern, words));
  return TRUE;
}

GPtrArray *
ps_c_assign (const GPtrArray *names, const char *const *patterns, GHashTable *taken)
{
  GPtrArray *result = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *words = ps_c_words (names->pdata[i]);
      gboolean first = strcmp (words, names->pdata[i]) == 0 && claim (words, patterns, taken);

      g_ptr_array_add (result, first ? g_steal_pointer (&words) : NULL);
    }
  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *words = ps_c_words (names->pdata[i]);

      for (guint number = 1; result->pdata[i] == NULL; number++)
        {
          g_autofree char *candidate =
              number > 1 ? g_strdup_printf ("%s_%u", words, number) : g_strdup (words);

          if (claim (candidate, patterns, taken))
            result->pdata[i] = g_steal_pointer (&candidate);
        }
    }
  return result;
}
