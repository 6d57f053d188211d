/* Pixels as text in the project file. */
#pragma once

#include "entry.h"
#include "image-bits.h"

/* Rows of `#`, `.` and, if `mask` is not NULL, `-`; or of hex digits, for a `width` other than 0.
 * `mask` is only set if a pixel is transparent. */
PsImage *ps_rows_read (JsonNode *node, int width, PsImage **mask, GError **error);
/* Appends one row without quotes. `mask` may be NULL. */
void ps_row_append_art (GString *out, const PsImage *image, const PsImage *mask, int y);
/* A whole image as hex digits, in the packing of a modern display. */
void ps_hex_append (GString *out, const PsImage *image);
PsImage *ps_hex_read (const char *text, int width, int height, GError **error);
