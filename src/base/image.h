/* The 1-bit image: frames, glyphs and bitmaps. A set pixel is ink. All drawing is clipped. */
#pragma once

#include <glib.h>

typedef struct
{
  int x, y, width, height;
} PsRect;

/* Read-only outside src/base. */
typedef struct
{
  int width, height;
  int stride;      /* Words in a row. */
  guint64 words[]; /* The leftmost pixel is the high bit; bits beyond the width are 0. */
} PsImage;

typedef enum
{
  PS_BLIT_COPY,     /* Ink and paper replace what is there. */
  PS_BLIT_INVERTED, /* The same, with ink and paper swapped. */
  PS_BLIT_INK,      /* Ink is added; paper is transparent. */
  PS_BLIT_ERASE,    /* Ink erases; paper is transparent. */
  PS_BLIT_XOR,
} PsBlit;

/* The rectangle with these corners, both inside it, in any order. */
PsRect ps_rect_from_corners (int x1, int y1, int x2, int y2);
PsRect ps_rect_intersect (PsRect a, PsRect b);
/* Empty rectangles add nothing. */
PsRect ps_rect_union (PsRect a, PsRect b);
gboolean ps_rect_is_empty (PsRect rect);
gboolean ps_rect_equal (PsRect a, PsRect b);
gboolean ps_rect_contains (PsRect rect, int x, int y);

/* Blank. Either size may be 0. */
PsImage *ps_image_new (int width, int height);
PsImage *ps_image_copy (const PsImage *image);
/* Whatever part of `area` lies outside the image is blank. */
PsImage *ps_image_crop (const PsImage *image, PsRect area);
void ps_image_free (PsImage *image);

PsRect ps_image_bounds (const PsImage *image);
/* FALSE outside the image. */
gboolean ps_image_get (const PsImage *image, int x, int y);
void ps_image_set (PsImage *image, int x, int y, gboolean ink);
/* The 64 pixels from (x, y) rightwards, the first in the high bit; blank outside the image. */
guint64 ps_image_get_word (const PsImage *image, int x, int y);

void ps_image_fill (PsImage *image, PsRect area, gboolean ink);
void ps_image_invert (PsImage *image, PsRect area);
/* Draws `source`, another image, with its top left corner at (x, y). */
void ps_image_blit (PsImage *image, const PsImage *source, int x, int y, PsBlit mode);
/* The same, touching only pixels inside `clip`. */
void ps_image_blit_clipped (PsImage *image, const PsImage *source, int x, int y, PsBlit mode,
                            PsRect clip);
/* Moves the contents of `area` within it; what is uncovered becomes paper. */
void ps_image_scroll (PsImage *image, PsRect area, int dx, int dy);

gboolean ps_image_equal (const PsImage *a, const PsImage *b);
guint ps_image_count_ink (const PsImage *image, PsRect area);
/* The smallest rectangle that holds all ink; empty for a blank image. */
PsRect ps_image_ink_bounds (const PsImage *image);
/* Ink wherever two images of one size differ. */
PsImage *ps_image_difference (const PsImage *a, const PsImage *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsImage, ps_image_free)
