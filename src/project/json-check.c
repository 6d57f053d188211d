#include "json-check.h"

#include <math.h>
#include <string.h>

/* Any whole number of this many digits fits 64 bits. */
#define MAX_DIGITS 18

typedef struct
{
  const char *at;
  guint line;
  GArray *lines;
  GError **error;
} Checker;

typedef struct
{
  const char *start;
  gsize length;
} Span;

static gboolean check_value (Checker *checker, guint depth);

static void
skip_space (Checker *checker)
{
  for (; *checker->at != '\0' && strchr (" \t\r\n", *checker->at) != NULL; checker->at++)
    checker->line += *checker->at == '\n';
}

static gboolean
take (Checker *checker, char wanted)
{
  skip_space (checker);
  if (*checker->at != wanted)
    return FALSE;
  checker->at++;
  return TRUE;
}

/* Fails with `message`, unless what stands here points to a likelier cause. */
static gboolean
fail_here (Checker *checker, const char *message)
{
  const char *at = checker->at;

  if (*at == '\0')
    message = _ ("The file ends too early; a closing bracket may be missing");
  else if (*at == '#' || g_str_has_prefix (at, "//") || g_str_has_prefix (at, "/*"))
    message = _ ("JSON has no comments");
  else if (*at == '\'' || g_str_has_prefix (at, "“") || g_str_has_prefix (at, "„"))
    message = _ ("Text needs straight double quotes");
  else if (g_str_has_prefix (at, "<<<<<<<"))
    message = _ ("A merge conflict starts here");
  else if (g_str_has_prefix (at, "\xc2\xa0"))
    message = _ ("A no-break space stands here; use an ordinary space");
  return ps_fail (checker->error, PS_ERROR_INVALID, "%s", message);
}

/* The UTF-16 unit of a \u escape, or 0. */
static guint
read_unit (const char *at)
{
  guint unit = 0;

  if (at[0] != '\\' || at[1] != 'u')
    return 0;
  for (int i = 2; i < 6; i++)
    {
      if (!g_ascii_isxdigit (at[i]))
        return 0;
      unit = unit * 16 + (guint) g_ascii_xdigit_value (at[i]);
    }
  return unit;
}

/* 0 for an escape that stands for no character. */
static gsize
measure_escape (const char *at)
{
  guint unit = read_unit (at);

  if (at[1] != '\0' && strchr ("\"\\/bfnrt", at[1]) != NULL)
    return 2;
  if (unit >= 0xd800 && unit < 0xdc00)
    return (read_unit (at + 6) & 0xfc00) == 0xdc00 ? 12 : 0;
  return unit != 0 && (unit & 0xfc00) != 0xdc00 ? 6 : 0;
}

/* From after the opening quote. */
static gboolean
check_string (Checker *checker)
{
  for (;;)
    {
      gsize length;

      checker->at += strcspn (checker->at, "\"\\\n");
      if (*checker->at == '"')
        return take (checker, '"');
      if (*checker->at != '\\')
        return ps_fail (checker->error, PS_ERROR_INVALID,
                        _ ("A closing quote is missing; write a line break in text as \\n"));
      length = measure_escape (checker->at);
      if (length == 0)
        return ps_fail (checker->error, PS_ERROR_INVALID,
                        _ ("This backslash starts no valid escape; write it twice, or use forward "
                           "slashes in a path"));
      checker->at += length;
    }
}

static gsize
skip_digits (Checker *checker)
{
  gsize count = strspn (checker->at, "0123456789");

  checker->at += count;
  return count;
}

static gboolean
check_number (Checker *checker)
{
  const char *start = checker->at;
  gsize digits;
  gboolean valid;

  checker->at += *start == '-';
  valid = checker->at[0] != '0' || !g_ascii_isdigit (checker->at[1]);
  digits = skip_digits (checker);
  valid = valid && digits > 0;
  if (valid && *checker->at == '.')
    {
      checker->at++;
      valid = skip_digits (checker) > 0;
    }
  if (valid && g_ascii_tolower (*checker->at) == 'e')
    {
      checker->at += checker->at[1] == '+' || checker->at[1] == '-' ? 2 : 1;
      valid = skip_digits (checker) > 0;
    }
  if (!valid || g_ascii_isalpha (*checker->at))
    return ps_fail (checker->error, PS_ERROR_INVALID,
                    _ ("Write numbers in decimal, with no leading zero and no unit"));
  if (digits > MAX_DIGITS || fabs (g_ascii_strtod (start, NULL)) >= 1e18)
    return ps_fail (checker->error, PS_ERROR_LIMIT, _ ("This number is too large"));
  return TRUE;
}

/* After an item: sets `more` if another follows. */
static gboolean
check_separator (Checker *checker, char closer, gboolean *more)
{
  guint line = checker->line;

  *more = take (checker, ',');
  if (*more && take (checker, closer))
    {
      checker->line = line;
      return ps_fail (checker->error, PS_ERROR_INVALID, _ ("No comma may follow the last item"));
    }
  if (*more || take (checker, closer))
    return TRUE;
  if (*checker->at == '"' || *checker->at == '{')
    checker->line = line;
  return fail_here (checker, closer == ']' ? _ ("A comma or “]” is missing")
                                           : _ ("A comma or “}” is missing"));
}

static gboolean
check_key (Checker *checker, Span *keys, guint count)
{
  Span key;

  if (count == PS_JSON_MAX_KEYS)
    return ps_fail (checker->error, PS_ERROR_LIMIT,
                    _ ("An object has more keys than the limit of %d"), PS_JSON_MAX_KEYS);
  if (!take (checker, '"'))
    return fail_here (checker, _ ("A key in double quotes must stand here"));
  key.start = checker->at;
  if (!check_string (checker))
    return FALSE;
  key.length = (gsize) (checker->at - key.start) - 1;
  for (guint i = 0; i < count; i++)
    if (keys[i].length == key.length && memcmp (keys[i].start, key.start, key.length) == 0)
      {
        g_autofree char *name = g_strndup (key.start, key.length);

        return ps_fail (checker->error, PS_ERROR_INVALID, _ ("The key “%s” is given twice"), name);
      }
  keys[count] = key;
  return take (checker, ':') || fail_here (checker, _ ("A colon must follow the key"));
}

/* From after the opening bracket of a list or an object. */
static gboolean
check_items (Checker *checker, char closer, guint depth)
{
  Span keys[PS_JSON_MAX_KEYS];
  gboolean more;

  if (depth > PS_JSON_MAX_DEPTH)
    return ps_fail (checker->error, PS_ERROR_LIMIT,
                    _ ("Brackets are nested deeper than the limit of %d"), PS_JSON_MAX_DEPTH);
  more = !take (checker, closer);
  for (guint count = 0; more; count++)
    if ((closer == '}' && !check_key (checker, keys, count)) || !check_value (checker, depth)
        || !check_separator (checker, closer, &more))
      return FALSE;
  return TRUE;
}

static gboolean
check_value (Checker *checker, guint depth)
{
  static const char *const words[] = { "true", "false", "null" };

  skip_space (checker);
  if (checker->lines->len == PS_JSON_MAX_VALUES)
    return ps_fail (checker->error, PS_ERROR_LIMIT,
                    _ ("The file has more values than the limit of %d"), PS_JSON_MAX_VALUES);
  g_array_append_val (checker->lines, checker->line);
  if (*checker->at == '-' || g_ascii_isdigit (*checker->at))
    return check_number (checker);
  if (take (checker, '"'))
    return check_string (checker);
  if (take (checker, '{'))
    return check_items (checker, '}', depth + 1);
  if (take (checker, '['))
    return check_items (checker, ']', depth + 1);
  for (gsize i = 0; i < G_N_ELEMENTS (words); i++)
    if (strncmp (checker->at, words[i], strlen (words[i])) == 0)
      {
        checker->at += strlen (words[i]);
        return TRUE;
      }
  return fail_here (checker,
                    _ ("A value must stand here: text in double quotes, a number, true or false"));
}

static gboolean
check_document (Checker *checker)
{
  skip_space (checker);
  if (*checker->at == '\0')
    return ps_fail (checker->error, PS_ERROR_INVALID, _ ("The file is empty"));
  if (*checker->at != '{')
    return fail_here (checker, _ ("This is not a project, which is JSON and starts with “{”"));
  if (!check_value (checker, 0))
    return FALSE;
  skip_space (checker);
  return *checker->at == '\0' || fail_here (checker, _ ("Something follows the closing “}”"));
}

GArray *
ps_json_check (const char *text, const char *name, GError **error)
{
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (guint));
  Checker checker = { .at = text, .line = 1, .lines = lines, .error = error };

  if (check_document (&checker))
    return g_steal_pointer (&lines);
  g_prefix_error (error, "%s:%u: ", name, checker.line);
  return NULL;
}
