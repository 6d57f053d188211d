/* From colour pixels to ink: turning, cropping, scaling and dithering. */
#pragma once

#include "recipe.h"

/* Pixels of 8-bit RGB or RGBA, which are turned and cropped without being copied. */
typedef struct
{
  const guint8 *origin;
  int width, height;
  gssize step_x, step_y;
  gboolean has_alpha;
} PsColourView;

typedef struct
{
  int width, height;
  guint8 *luma;    /* Rec. 601, on white. */
  guint8 *opacity; /* The same layout. */
} PsGrey;

/* Clockwise, by a multiple of 90. */
void ps_colour_view_rotate (PsColourView *view, int degrees);
void ps_colour_view_flip (PsColourView *view, PsFlip flip);
/* Undoes an EXIF orientation from 1 to 8. */
void ps_colour_view_orient (PsColourView *view, int orientation);
/* `area` lies inside the view. */
void ps_colour_view_crop (PsColourView *view, PsRect area);

/* Each pixel is the mean of the area that it covers. */
PsGrey *ps_grey_sample (const PsColourView *view, int width, int height);
void ps_grey_free (PsGrey *grey);
/* Without dithering, pixels below the threshold are ink; with it, the threshold sets the tone. */
PsImage *ps_grey_dither (const PsGrey *grey, PsDither dither, int threshold);
/* Ink where a pixel is at least half opaque. */
PsImage *ps_grey_mask (const PsGrey *grey);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsGrey, ps_grey_free)
