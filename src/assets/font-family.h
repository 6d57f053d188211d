/* Installed fonts, through Fontconfig. */
#pragma once

#include "errors.h"

/* The family name of the built-in font. */
#define PS_BUILTIN_FAMILY "Panelsmith 6x7"

/* Whether a font's source is meant as a file: it has a folder or a font file's extension. */
gboolean ps_font_source_is_path (const char *source);
/* The file of a family ("DejaVu Sans") or of one of its styles ("DejaVu Sans Oblique"). No other
 * family is ever taken in its place. `size` chooses among a bitmap family's files, and may be 0. */
char *ps_font_family_find (const char *name, int size, gboolean bold, int *face, GError **error);
/* The built-in family, then the installed ones in order. */
GStrv ps_font_family_list (void);
