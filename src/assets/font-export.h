/* A font for other programs and for people. */
#pragma once

#include "font.h"

/* BDF text, with each glyph under its Unicode number. `name` is ASCII letters, digits and `_`. */
char *ps_font_to_bdf (const PsFont *font, const char *name);
/* A chart of all glyphs, sixteen to a row, with their codes in the margins. */
PsImage *ps_font_draw_specimen (const PsFont *font);
