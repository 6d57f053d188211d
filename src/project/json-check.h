/* Checks JSON text before JSON-GLib sees it. That parser recurses and allocates without limit,
 * keeps no line numbers, and lets a repeated key, a stray backslash or an overlong number pass. */
#pragma once

#include "errors.h"

#define PS_JSON_MAX_DEPTH 32
#define PS_JSON_MAX_VALUES 1000000
#define PS_JSON_MAX_KEYS 256 /* Of one object. */

/* Returns the line (guint) of each value, in the order in which they start. An error starts with
 * `name` and the line. */
GArray *ps_json_check (const char *text, const char *name, GError **error);
