/* Images to and from packed bits and ASCII art. */
#pragma once

#include "image.h"

typedef enum
{
  PS_PACK_ROWS,        /* By row, high bit first, rows unpadded: legacy and modern displays. */
  PS_PACK_COLUMNS,     /* By column, low bit first, columns unpadded: classic files. */
  PS_PACK_PADDED_ROWS, /* By row, high bit first, each row starting a byte: PBM and BDF. */
} PsPacking;

gsize ps_packed_size (int width, int height, PsPacking packing);
/* Appends ps_packed_size () bytes, with padding bits of 0. */
void ps_image_pack (const PsImage *image, PsPacking packing, GByteArray *out);
/* Reads ps_packed_size () bytes and ignores the padding bits. */
PsImage *ps_image_unpack (const guint8 *data, int width, int height, PsPacking packing);

/* A line for each row, each ending in a newline: `#` is ink and `.` is paper. */
char *ps_image_to_art (const PsImage *image);
/* The reverse. Anything but `#` is paper, and the longest line gives the width. */
PsImage *ps_image_from_art (const char *art);
