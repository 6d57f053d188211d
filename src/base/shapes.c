#include "shapes.h"

#include <math.h>

void
ps_draw_line (PsImage *image, int x1, int y1, int x2, int y2, gboolean ink)
{
  int dx = ABS (x2 - x1), dy = ABS (y2 - y1), error = dx - dy;
  int step_x = x1 < x2 ? 1 : -1, step_y = y1 < y2 ? 1 : -1;

  if (dx == 0 || dy == 0)
    {
      ps_image_fill (image, ps_rect_from_corners (x1, y1, x2, y2), ink);
      return;
    }
  for (int left = MAX (dx, dy); left >= 0; left--)
    {
      int doubled = 2 * error;

      ps_image_set (image, x1, y1, ink);
      if (doubled > -dy)
        {
          error -= dy;
          x1 += step_x;
        }
      if (doubled < dx)
        {
          error += dx;
          y1 += step_y;
        }
    }
}

void
ps_draw_frame (PsImage *image, PsRect box, gboolean ink)
{
  if (ps_rect_is_empty (box))
    return;
  ps_image_fill (image, (PsRect){ box.x, box.y, box.width, 1 }, ink);
  ps_image_fill (image, (PsRect){ box.x, box.y + box.height - 1, box.width, 1 }, ink);
  ps_image_fill (image, (PsRect){ box.x, box.y, 1, box.height }, ink);
  ps_image_fill (image, (PsRect){ box.x + box.width - 1, box.y, 1, box.height }, ink);
}

/* The blank pixels at either end of `row`, in the top half of a width × height ellipse. A pixel
 * belongs to the ellipse when its centre does. The axes are half a pixel short, which rounds off
 * the flat spots of small circles. Integers keep the result the same on every machine. */
static int
ellipse_inset (int width, int height, int row)
{
  gint64 a = 2 * (gint64) width - 1, b = 2 * (gint64) height - 1;
  gint64 dy = 2 * ((gint64) height - 1 - 2 * (gint64) row);
  gint64 limit = a * a * (b * b - dy * dy) / (b * b);
  gint64 reach = (gint64) sqrt ((double) limit);

  return (int) MIN ((2 * ((gint64) width - 1) - reach + 3) / 4, (width - 1) / 2);
}

/* Draws `box` with the quarters of a corner_width × corner_height ellipse as its corners. */
static void
draw_cornered (PsImage *image, PsRect box, int corner_width, int corner_height, gboolean filled,
               gboolean ink)
{
  int rows = (corner_height + 1) / 2, above = box.width;
  PsRect middle = { box.x, box.y + rows, box.width, box.height - 2 * rows };

  if (ps_rect_is_empty (box))
    return;
  for (int row = 0; row < rows; row++)
    {
      int inset =
          2 * row + 2 >= corner_height ? 0 : ellipse_inset (corner_width, corner_height, row);
      int span = box.width - 2 * inset;
      int run = filled ? span : CLAMP (above - inset, 1, span);

      for (int half = 0; half < 2; half++)
        {
          int y = half == 0 ? box.y + row : box.y + box.height - 1 - row;

          ps_image_fill (image, (PsRect){ box.x + inset, y, run, 1 }, ink);
          if (run < span)
            ps_image_fill (image, (PsRect){ box.x + inset + span - run, y, run, 1 }, ink);
        }
      above = inset;
    }
  ps_image_fill (image, (PsRect){ middle.x, middle.y, filled ? box.width : 1, middle.height }, ink);
  ps_image_fill (image, (PsRect){ middle.x + box.width - 1, middle.y, 1, middle.height }, ink);
}

void
ps_draw_rounded (PsImage *image, PsRect box, int radius, gboolean filled, gboolean ink)
{
  int diameter = MIN (2 * MAX (radius, 0) + 1, MIN (box.width, box.height));

  draw_cornered (image, box, diameter, diameter, filled, ink);
}

void
ps_draw_ellipse (PsImage *image, PsRect box, gboolean filled, gboolean ink)
{
  draw_cornered (image, box, box.width, box.height, filled, ink);
}
