#include "grey.h"

#define WHITE 255
#define MIDDLE 128
/* Rec. 601's weights are in thousandths. */
#define LUMA_UNIT 1000

void
ps_colour_view_flip (PsColourView *view, PsFlip flip)
{
  if (flip & PS_FLIP_HORIZONTAL)
    {
      view->origin += view->step_x * (view->width - 1);
      view->step_x = -view->step_x;
    }
  if (flip & PS_FLIP_VERTICAL)
    {
      view->origin += view->step_y * (view->height - 1);
      view->step_y = -view->step_y;
    }
}

void
ps_colour_view_rotate (PsColourView *view, int degrees)
{
  for (; degrees > 0; degrees -= 90)
    {
      *view = (PsColourView){ view->origin, view->height, view->width,
                              view->step_y, view->step_x, view->has_alpha };
      ps_colour_view_flip (view, PS_FLIP_HORIZONTAL);
    }
}

void
ps_colour_view_orient (PsColourView *view, int orientation)
{
  static const struct
  {
    int degrees;
    PsFlip flip;
  } steps[] = {
    [2] = { 0, PS_FLIP_HORIZONTAL },
    [3] = { 180 },
    [4] = { 0, PS_FLIP_VERTICAL },
    [5] = { 90, PS_FLIP_HORIZONTAL },
    [6] = { 90 },
    [7] = { 90, PS_FLIP_VERTICAL },
    [8] = { 270 },
  };

  if (orientation < 0 || orientation >= (int) G_N_ELEMENTS (steps))
    return;
  ps_colour_view_rotate (view, steps[orientation].degrees);
  ps_colour_view_flip (view, steps[orientation].flip);
}

void
ps_colour_view_crop (PsColourView *view, PsRect area)
{
  view->origin += view->step_x * area.x + view->step_y * area.y;
  view->width = area.width;
  view->height = area.height;
}

/* Along a side, a source pixel is `size` units long and a result pixel `source_size`. This is the
 * length that two of them share. */
static gint64
overlap (gint64 source, gint64 source_size, gint64 result, gint64 size)
{
  return MIN ((source + 1) * size, (result + 1) * source_size)
         - MAX (source * size, result * source_size);
}

static void
sample_pixel (const PsColourView *view, PsGrey *grey, gint64 x, gint64 y)
{
  gint64 area = (gint64) view->width * view->height, darkness = 0, opacity = 0;
  gint64 full = area * WHITE * LUMA_UNIT, first = x * view->width / grey->width;

  for (gint64 row = y * view->height / grey->height; row * grey->height < (y + 1) * view->height;
       row++)
    {
      const guint8 *pixel = view->origin + row * view->step_y;
      gint64 height = overlap (row, view->height, y, grey->height);

      for (gint64 column = first; column * grey->width < (x + 1) * view->width; column++)
        {
          const guint8 *rgb = pixel + column * view->step_x;
          gint64 weight = height * overlap (column, view->width, x, grey->width)
                          * (view->has_alpha ? rgb[3] : WHITE);

          opacity += weight;
          darkness += weight * (WHITE * LUMA_UNIT - 299 * rgb[0] - 587 * rgb[1] - 114 * rgb[2]);
        }
    }
  grey->luma[y * grey->width + x] = (full * WHITE - darkness + full / 2) / full;
  grey->opacity[y * grey->width + x] = (opacity + area / 2) / area;
}

PsGrey *
ps_grey_sample (const PsColourView *view, int width, int height)
{
  PsGrey *grey = g_new (PsGrey, 1);

  *grey = (PsGrey){ width, height, g_malloc_n (width, height), g_malloc_n (width, height) };
  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x++)
      sample_pixel (view, grey, x, y);
  return grey;
}

void
ps_grey_free (PsGrey *grey)
{
  if (grey == NULL)
    return;
  g_free (grey->luma);
  g_free (grey->opacity);
  g_free (grey);
}

/* Moves the threshold to the middle grey, and keeps black and white as they are. */
static int
tone (int luma, int threshold)
{
  if (luma < threshold)
    return luma * MIDDLE / threshold;
  return WHITE - (WHITE - luma) * (WHITE - MIDDLE) / MAX (WHITE - threshold, 1);
}

/* Where a pixel's error goes, in sixteenths. */
typedef struct
{
  int dx, dy, share;
} Spread;

static const Spread floyd_steinberg[] = {
  { 1, 0, 7 }, { -1, 1, 3 }, { 0, 1, 5 }, { 1, 1, 1 }, { 0 }
};
static const Spread atkinson[] = { { 1, 0, 2 }, { 2, 0, 2 }, { -1, 1, 2 }, { 0, 1, 2 },
                                   { 1, 1, 2 }, { 0, 2, 2 }, { 0 } };

static void
diffuse (const PsGrey *grey, const Spread *kernel, int threshold, PsImage *image)
{
  /* With room for the errors that leave the image. */
  int pitch = grey->width + 3;
  g_autofree float *errors = g_new0 (float, (gsize) pitch *(grey->height + 2));

  for (int y = 0; y < grey->height; y++)
    for (int x = 0; x < grey->width; x++)
      {
        float *here = errors + y * pitch + x + 1;
        float value = (float) tone (grey->luma[y * grey->width + x], threshold) + *here;
        gboolean ink = value < MIDDLE;

        ps_image_set (image, x, y, ink);
        for (const Spread *spread = kernel; spread->share != 0; spread++)
          here[spread->dy * pitch + spread->dx] +=
              (ink ? value : value - WHITE) * spread->share / 16;
      }
}

/* The 8x8 Bayer matrix, as thresholds from 2 to 254. */
static int
bayer (int x, int y)
{
  int rank = 0;

  for (int bit = 0; bit < 3; bit++)
    rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
  return rank * 4 + 2;
}

PsImage *
ps_grey_dither (const PsGrey *grey, PsDither dither, int threshold)
{
  PsImage *image = ps_image_new (grey->width, grey->height);

  if (dither == PS_DITHER_FLOYD_STEINBERG || dither == PS_DITHER_ATKINSON)
    {
      diffuse (grey, dither == PS_DITHER_ATKINSON ? atkinson : floyd_steinberg, threshold, image);
      return image;
    }
  for (int y = 0; y < grey->height; y++)
    for (int x = 0; x < grey->width; x++)
      ps_image_set (image, x, y,
                    tone (grey->luma[y * grey->width + x], threshold)
                        < (dither == PS_DITHER_BAYER ? bayer (x, y) : MIDDLE));
  return image;
}

PsImage *
ps_grey_mask (const PsGrey *grey)
{
  PsImage *mask = ps_image_new (grey->width, grey->height);

  for (int y = 0; y < grey->height; y++)
    for (int x = 0; x < grey->width; x++)
      ps_image_set (mask, x, y, grey->opacity[y * grey->width + x] >= MIDDLE);
  return mask;
}
