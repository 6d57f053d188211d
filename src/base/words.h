/* Matches what people type against known names. */
#pragma once

#include <glib.h>

/* Equal but for ASCII letter case, and for `_` or a space in place of `-`. */
gboolean ps_word_equal (const char *a, const char *b);
/* The index of `word` in a NULL-terminated list, by ps_word_equal (), or -1. */
int ps_word_find (const char *word, const char *const *words);
/* The entry that `word` is most likely a misspelling of, or NULL if none is close. */
const char *ps_word_nearest (const char *word, const char *const *words);
/* A whole string as a decimal or 0x-prefixed integer, whatever the locale. */
gboolean ps_word_to_int (const char *word, gint64 *value);
