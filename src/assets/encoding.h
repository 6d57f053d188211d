/* Single-byte encodings, ranges of their codes, and codes for the characters outside them. */
#pragma once

#include "font.h"

typedef struct
{
  gunichar characters[PS_N_CODES]; /* 0 where the encoding has none. */
} PsEncoding;

/* Any single-byte encoding that iconv knows; NULL is ISO-8859-1. */
gboolean ps_encoding_init (PsEncoding *encoding, const char *name, GError **error);
/* The character's code, or -1. */
int ps_encoding_find (const PsEncoding *encoding, gunichar character);

/* Reads "32-126,0xB0" into a flag for each code. */
gboolean ps_range_parse (const char *text, gboolean selected[PS_N_CODES], GError **error);

/* A code without a glyph, for a character that has no code of its own; -1 if the font is full.
 * Codes from 128 come first, so that ASCII keeps its meaning for as long as it can. */
int ps_code_find_free (const gboolean taken[PS_N_CODES]);
/* For messages: “€ (U+20AC), þ (U+00FE)”, cut short after some. */
char *ps_characters_describe (const char *text);
