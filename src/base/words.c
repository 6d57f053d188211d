#include "words.h"

#include <string.h>

#define MAX_WORD 64

static char
fold (char c)
{
  return c == '_' || c == ' ' ? '-' : g_ascii_tolower (c);
}

gboolean
ps_word_equal (const char *a, const char *b)
{
  for (; *a != '\0' && fold (*a) == fold (*b); a++, b++)
    ;
  return *a == '\0' && *b == '\0';
}

int
ps_word_find (const char *word, const char *const *words)
{
  for (int i = 0; words[i] != NULL; i++)
    if (ps_word_equal (word, words[i]))
      return i;
  return -1;
}

/* Levenshtein's distance between the first MAX_WORD bytes of each. */
static gsize
distance (const char *a, const char *b)
{
  gsize row[MAX_WORD + 1], length = MIN (strlen (b), MAX_WORD);

  for (gsize j = 0; j <= length; j++)
    row[j] = j;
  for (gsize i = 0; i < MAX_WORD && a[i] != '\0'; i++)
    {
      gsize diagonal = row[0]++;

      for (gsize j = 1; j <= length; j++)
        {
          gsize replaced = diagonal + (fold (a[i]) != fold (b[j - 1]));

          diagonal = row[j];
          row[j] = MIN (replaced, MIN (row[j], row[j - 1]) + 1);
        }
    }
  return row[length];
}

const char *
ps_word_nearest (const char *word, const char *const *words)
{
  const char *nearest = NULL;
  gsize length = strlen (word), best = length < 4 ? 2 : MAX (length / 2, 2) + 1;

  for (; *words != NULL; words++)
    {
      gsize apart = distance (word, *words);

      if (apart < best)
        {
          best = apart;
          nearest = *words;
        }
    }
  return nearest;
}

gboolean
ps_word_to_int (const char *word, gint64 *value)
{
  if (g_ascii_strncasecmp (word, "0x", 2) == 0)
    return g_ascii_isxdigit (word[2])
           && g_ascii_string_to_signed (word + 2, 16, 0, G_MAXINT64, value, NULL);
  return g_ascii_string_to_signed (word, 10, G_MININT64, G_MAXINT64, value, NULL);
}
