/* A display font: up to 256 glyphs of one height, and the character that each code stands for. */
#pragma once

#include "image.h"
#include "model.h"

#define PS_N_CODES 256

typedef struct
{
  int height;
  int baseline;      /* The rows above the baseline; 0 where it is not known. */
  int nominal_width; /* The width of a character cell, as the file's header gives it. */
  PsImage
      *glyphs[PS_N_CODES]; /* By code; NULL where the font has none. The width includes the gap. */
  gunichar unicode[PS_N_CODES]; /* By code; 0 where it is not known. */
} PsFont;

/* Without glyphs. */
PsFont *ps_font_new (int height);
PsFont *ps_font_copy (const PsFont *font);
void ps_font_free (PsFont *font);
/* Panelsmith's own 6x7 font, with ASCII and Latin-1. It lives for ever. */
const PsFont *ps_font_get_builtin (void);

/* Device files. A decoded font's codes are taken as ISO-8859-1. */
PsFont *ps_font_decode (GBytes *file, PsGeneration generation, GError **error);
GBytes *ps_font_encode (const PsFont *font, PsGeneration generation, GError **error);
/* The lowest and the highest code. Fails if there is none, or a glyph is too large for a file. */
gboolean ps_font_get_code_range (const PsFont *font, guint *first, guint *last, GError **error);

/* Takes `glyph`, which may be NULL, and frees the one that it replaces. */
void ps_font_set_glyph (PsFont *font, guint code, gunichar character, PsImage *glyph);
guint ps_font_count_glyphs (const PsFont *font);
int ps_font_max_width (const PsFont *font);
/* FALSE for 0, 7, 10 and 0xFE, which a display never takes as text. */
gboolean ps_code_is_text (guint code);

/* The code that draws a character, or -1. Never 0, 7, 10 or 0xFE. */
int ps_font_find_code (const PsFont *font, gunichar character);
/* Joins letters and their combining accents, as ps_font_map_text () does. Unlike Unicode's
 * normalization, it replaces no single character by another. */
char *ps_text_compose (const char *text);
/* UTF-8 to one code a glyph. Characters that the font lacks, a line break too, are left out and
 * added once each to `missing`, which may be NULL. */
GByteArray *ps_font_map_text (const PsFont *font, const char *text, GString *missing);
/* The width of a line, with `spacing` between glyphs. Codes without a glyph take no room. */
int ps_font_measure (const PsFont *font, const guint8 *codes, gsize count, int spacing);
/* That line as an image of the font's height. */
PsImage *ps_font_render (const PsFont *font, const guint8 *codes, gsize count, int spacing);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsFont, ps_font_free)
