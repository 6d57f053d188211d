/* Writes a 1-bit image as a picture file for people. */
#pragma once

#include "image.h"
#include "model.h"

#define PS_MAX_PICTURE_SCALE 64

/* PNG or PBM, by the extension, with each pixel as a square of `scale`. A PNG is black on white,
 * or in the panel's colours if `colour` is not NULL. In a PBM, 1 is ink. */
gboolean ps_picture_save (const PsImage *image, const char *path, int scale,
                          const PsPanelColour *colour, GError **error);
/* That PNG in memory. Where `mask`, which may be NULL, has no ink, it is transparent. */
GBytes *ps_picture_encode_png (const PsImage *image, const PsImage *mask, int scale,
                               const PsPanelColour *colour, GError **error);
GBytes *ps_picture_encode_bmp (const PsImage *image, GError **error);
