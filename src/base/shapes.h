/* Rasterises shapes. The compiler sends these pixels as they are; the emulator assumes that the
 * firmware's own commands give the same ones. */
#pragma once

#include "image.h"

/* Both ends are drawn. */
void ps_draw_line (PsImage *image, int x1, int y1, int x2, int y2, gboolean ink);
/* An outline one pixel wide, just inside `box`. */
void ps_draw_frame (PsImage *image, PsRect box, gboolean ink);
/* The radius is cut to what fits. */
void ps_draw_rounded (PsImage *image, PsRect box, int radius, gboolean filled, gboolean ink);
/* The ellipse that touches all four sides of `box`. */
void ps_draw_ellipse (PsImage *image, PsRect box, gboolean filled, gboolean ink);
