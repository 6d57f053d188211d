/* A 9-slice: an image whose corners keep their size while the rest fills any box. */
#pragma once

#include "errors.h"
#include "image.h"

typedef struct
{
  PsImage *image;
  int top, bottom, left, right; /* The sizes of the edges. */
} PsNineSlice;

/* Takes `image`, and makes each edge a third of it. */
PsNineSlice *ps_nine_slice_new (PsImage *image);
void ps_nine_slice_free (PsNineSlice *slice);
/* The edges must leave a centre of at least one pixel each way. */
gboolean ps_nine_slice_check (const PsNineSlice *slice, GError **error);
PsNineSlice *ps_nine_slice_decode (GBytes *file, GError **error);
GBytes *ps_nine_slice_encode (const PsNineSlice *slice, GError **error);
/* Edges and centre are tiled, which is also what the firmware is assumed to do. Any size works. */
PsImage *ps_nine_slice_render (const PsNineSlice *slice, int width, int height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsNineSlice, ps_nine_slice_free)
