/* Pixels that are being drawn by hand: an image and its transparency. */
#pragma once

#include "image.h"

typedef enum
{
  PS_PEN_INK,
  PS_PEN_PAPER,
  PS_PEN_CLEAR,
} PsPen;

typedef enum
{
  PS_SKETCH_PENCIL,
  PS_SKETCH_LINE,
  PS_SKETCH_RECTANGLE,
  PS_SKETCH_BOX, /* A filled rectangle. */
  PS_SKETCH_FILL,
} PsSketchTool;

typedef struct
{
  PsImage *ink;
  PsImage *clear; /* The transparent pixels, which have no ink. */
} PsSketch;

/* Copies both. `mask` is ink where the image is opaque, or NULL. */
PsSketch *ps_sketch_new (const PsImage *image, const PsImage *mask);
PsSketch *ps_sketch_copy (const PsSketch *sketch);
void ps_sketch_free (PsSketch *sketch);
gboolean ps_sketch_equal (const PsSketch *a, const PsSketch *b);
/* NULL if no pixel is transparent. */
PsImage *ps_sketch_make_mask (const PsSketch *sketch);

PsPen ps_sketch_get (const PsSketch *sketch, int x, int y);
/* From the first point to the second. A fill spreads sideways, up and down from the first. */
void ps_sketch_draw (PsSketch *sketch, PsSketchTool tool, PsPen pen, int x1, int y1, int x2,
                     int y2);
/* By less than the size. What leaves one side comes back on the other, so nothing is lost. */
void ps_sketch_shift (PsSketch *sketch, int dx, int dy);
/* Swaps ink and paper. */
void ps_sketch_invert (PsSketch *sketch);
/* Keeps the top left; new pixels are paper. */
void ps_sketch_resize (PsSketch *sketch, int width, int height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsSketch, ps_sketch_free)
