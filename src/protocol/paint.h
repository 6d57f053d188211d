/* The frame-difference encoder: turns one picture into another with few bytes, using only
 * commands whose pixels are certain. */
#pragma once

#include "call.h"
#include "image.h"

typedef enum
{
  PS_PAINT_DEFAULT = 0,
  /* For a stored script, which cannot hold direct bitmaps. */
  PS_PAINT_NO_DIRECT = 1 << 0,
} PsPaintFlags;

/* Appends commands that change the screen from `before`, or from anything if that is NULL, to
 * `after`. Both have the target's size. It neither depends on nor changes the drawing colour.
 * Where direct bitmaps can be used, which is not on classic firmware, it never takes more bytes
 * than one full-frame bitmap. */
void ps_paint (GByteArray *out, const PsTarget *target, const PsImage *before, const PsImage *after,
               PsPaintFlags flags);
/* Appends one full-frame direct bitmap. Not for classic firmware. */
void ps_paint_frame (GByteArray *out, const PsTarget *target, const PsImage *frame);
/* The bytes of one full-frame direct bitmap. */
gsize ps_paint_frame_cost (const PsTarget *target);
