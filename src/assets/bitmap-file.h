/* Bitmaps and masks as the displays store them. */
#pragma once

#include "image.h"
#include "model.h"

PsImage *ps_bitmap_decode (GBytes *file, PsGeneration generation, GError **error);
GBytes *ps_bitmap_encode (const PsImage *image, PsGeneration generation, GError **error);
