#include "sketch.h"

#include "shapes.h"

typedef struct
{
  int x, y;
} Point;

static PsImage *
inverse (const PsImage *image)
{
  PsImage *copy = ps_image_copy (image);

  ps_image_invert (copy, ps_image_bounds (copy));
  return copy;
}

PsSketch *
ps_sketch_new (const PsImage *image, const PsImage *mask)
{
  PsSketch *sketch = g_new (PsSketch, 1);

  sketch->ink = ps_image_copy (image);
  sketch->clear = mask != NULL ? inverse (mask) : ps_image_new (image->width, image->height);
  return sketch;
}

PsSketch *
ps_sketch_copy (const PsSketch *sketch)
{
  PsSketch copy = { ps_image_copy (sketch->ink), ps_image_copy (sketch->clear) };

  return g_memdup2 (&copy, sizeof copy);
}

void
ps_sketch_free (PsSketch *sketch)
{
  if (sketch == NULL)
    return;
  ps_image_free (sketch->ink);
  ps_image_free (sketch->clear);
  g_free (sketch);
}

gboolean
ps_sketch_equal (const PsSketch *a, const PsSketch *b)
{
  return ps_image_equal (a->ink, b->ink) && ps_image_equal (a->clear, b->clear);
}

PsImage *
ps_sketch_make_mask (const PsSketch *sketch)
{
  return ps_rect_is_empty (ps_image_ink_bounds (sketch->clear)) ? NULL : inverse (sketch->clear);
}

PsPen
ps_sketch_get (const PsSketch *sketch, int x, int y)
{
  if (ps_image_get (sketch->clear, x, y))
    return PS_PEN_CLEAR;
  return ps_image_get (sketch->ink, x, y) ? PS_PEN_INK : PS_PEN_PAPER;
}

static void
flood (const PsSketch *sketch, Point start, PsImage *region)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (Point));
  PsPen pen = ps_sketch_get (sketch, start.x, start.y);

  g_array_append_val (open, start);
  while (open->len > 0)
    {
      Point at = g_array_index (open, Point, open->len - 1);
      const Point around[] = {
        { at.x - 1, at.y }, { at.x + 1, at.y }, { at.x, at.y - 1 }, { at.x, at.y + 1 }
      };

      g_array_set_size (open, open->len - 1);
      if (!ps_rect_contains (ps_image_bounds (region), at.x, at.y)
          || ps_image_get (region, at.x, at.y) || ps_sketch_get (sketch, at.x, at.y) != pen)
        continue;
      ps_image_set (region, at.x, at.y, TRUE);
      g_array_append_vals (open, around, G_N_ELEMENTS (around));
    }
}

void
ps_sketch_draw (PsSketch *sketch, PsSketchTool tool, PsPen pen, int x1, int y1, int x2, int y2)
{
  g_autoptr (PsImage) stencil = ps_image_new (sketch->ink->width, sketch->ink->height);

  if (tool == PS_SKETCH_FILL)
    flood (sketch, (Point){ x1, y1 }, stencil);
  else if (tool == PS_SKETCH_BOX)
    ps_image_fill (stencil, ps_rect_from_corners (x1, y1, x2, y2), TRUE);
  else if (tool == PS_SKETCH_RECTANGLE)
    ps_draw_frame (stencil, ps_rect_from_corners (x1, y1, x2, y2), TRUE);
  else
    ps_draw_line (stencil, x1, y1, x2, y2, TRUE);
  ps_image_blit (sketch->ink, stencil, 0, 0, pen == PS_PEN_INK ? PS_BLIT_INK : PS_BLIT_ERASE);
  ps_image_blit (sketch->clear, stencil, 0, 0, pen == PS_PEN_CLEAR ? PS_BLIT_INK : PS_BLIT_ERASE);
}

static void
roll (PsImage *image, int dx, int dy)
{
  g_autoptr (PsImage) old = ps_image_copy (image);

  for (int row = -1; row <= 1; row++)
    for (int column = -1; column <= 1; column++)
      ps_image_blit (image, old, dx + column * image->width, dy + row * image->height,
                     PS_BLIT_COPY);
}

void
ps_sketch_shift (PsSketch *sketch, int dx, int dy)
{
  roll (sketch->ink, dx, dy);
  roll (sketch->clear, dx, dy);
}

void
ps_sketch_invert (PsSketch *sketch)
{
  ps_image_invert (sketch->ink, ps_image_bounds (sketch->ink));
  ps_image_blit (sketch->ink, sketch->clear, 0, 0, PS_BLIT_ERASE);
}

void
ps_sketch_resize (PsSketch *sketch, int width, int height)
{
  g_autoptr (PsImage) ink = sketch->ink;
  g_autoptr (PsImage) clear = sketch->clear;

  sketch->ink = ps_image_crop (ink, (PsRect){ 0, 0, width, height });
  sketch->clear = ps_image_crop (clear, (PsRect){ 0, 0, width, height });
}
