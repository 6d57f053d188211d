/* Makes C identifiers and comments from users' names. */
#pragma once

#include <glib.h>

/* Lower-case ASCII words joined by single underscores. Never empty, but it may start with a digit.
 */
char *ps_c_words (const char *name);
/* What all of a project's identifiers start with, and its files' name. */
char *ps_c_prefix (const char *project_name);
/* Text that is safe inside a comment. */
char *ps_c_comment (const char *text);

/* Gives each of `names` distinct words, such that none of the `patterns` (NULL-terminated, each a
 * start for the words, which take its letter case) is in `taken`; then adds those to it. A name
 * that needs no change has the first claim to its words. Returns an array of strings. */
GPtrArray *ps_c_assign (const GPtrArray *names, const char *const *patterns, GHashTable *taken);
