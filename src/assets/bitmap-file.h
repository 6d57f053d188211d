/* Bitmaps and masks as the displays store them. */
#pragma once

#include "image-bits.h"
#include "model.h"

/* Widths and heights take one byte in all device files. */
#define PS_MAX_BITMAP_SIZE 255

PsImage *ps_bitmap_decode (GBytes *file, PsGeneration generation, GError **error);
GBytes *ps_bitmap_encode (const PsImage *image, PsGeneration generation, GError **error);
