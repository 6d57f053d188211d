/* Whole numbers that stand for fractions, as a label shows them: 215 with one decimal is 21.5. */
#pragma once

#include "errors.h"

char *ps_decimal_format (int value, int decimals);
/* Takes a point or a comma, and fewer decimals but not more. */
gboolean ps_decimal_parse (const char *text, int decimals, int *value, GError **error);
