#include "decimal.h"

#include <string.h>

char *
ps_decimal_format (int value, int decimals)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%s%0*u", value < 0 ? "-" : "", decimals + 1,
                   (guint) ABS ((gint64) value));
  if (decimals > 0)
    g_string_insert_c (text, (gssize) text->len - decimals, '.');
  return g_string_free (text, FALSE);
}

gboolean
ps_decimal_parse (const char *text, int decimals, int *value, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  g_autoptr (GString) digits = g_string_new (trimmed);
  gsize point = strcspn (trimmed, ".,");
  gint64 number;

  if (point < digits->len)
    g_string_erase (digits, (gssize) point, 1);
  while (digits->len < point + decimals)
    g_string_append_c (digits, '0');
  if (strpbrk (trimmed, "0123456789") == NULL || digits->len > point + decimals
      || !g_ascii_string_to_signed (digits->str, 10, G_MININT, G_MAXINT, &number, NULL))
    return ps_fail (error, PS_ERROR_INVALID,
                    ngettext ("“%s” is not a number with up to %d decimal",
                              "“%s” is not a number with up to %d decimals", decimals),
                    text, decimals);
  *value = (int) number;
  return TRUE;
}
