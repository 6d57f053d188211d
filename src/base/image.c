#include "image.h"

#include <string.h>

PsRect
ps_rect_from_corners (int x1, int y1, int x2, int y2)
{
  return (PsRect){ MIN (x1, x2), MIN (y1, y2), ABS (x2 - x1) + 1, ABS (y2 - y1) + 1 };
}

PsRect
ps_rect_intersect (PsRect a, PsRect b)
{
  int x = MAX (a.x, b.x), y = MAX (a.y, b.y);
  int right = MIN (a.x + a.width, b.x + b.width), bottom = MIN (a.y + a.height, b.y + b.height);

  if (right <= x || bottom <= y)
    return (PsRect){ 0 };
  return (PsRect){ x, y, right - x, bottom - y };
}

PsRect
ps_rect_union (PsRect a, PsRect b)
{
  int x = MIN (a.x, b.x), y = MIN (a.y, b.y);

  if (ps_rect_is_empty (a))
    return b;
  if (ps_rect_is_empty (b))
    return a;
  return (PsRect){ x, y, MAX (a.x + a.width, b.x + b.width) - x,
                   MAX (a.y + a.height, b.y + b.height) - y };
}

gboolean
ps_rect_is_empty (PsRect rect)
{
  return rect.width <= 0 || rect.height <= 0;
}

gboolean
ps_rect_equal (PsRect a, PsRect b)
{
  return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

gboolean
ps_rect_contains (PsRect rect, int x, int y)
{
  return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

static gsize
words_size (const PsImage *image)
{
  return (gsize) image->stride * (gsize) image->height * sizeof (guint64);
}

PsImage *
ps_image_new (int width, int height)
{
  PsImage header = { width, height, (width + 63) / 64 };
  PsImage *image;

  g_return_val_if_fail (width >= 0 && height >= 0, NULL);

  image = g_malloc0 (sizeof header + words_size (&header));
  *image = header;
  return image;
}

PsImage *
ps_image_copy (const PsImage *image)
{
  return g_memdup2 (image, sizeof *image + words_size (image));
}

PsImage *
ps_image_crop (const PsImage *image, PsRect area)
{
  PsImage *part = ps_image_new (MAX (area.width, 0), MAX (area.height, 0));

  ps_image_blit (part, image, -area.x, -area.y, PS_BLIT_COPY);
  return part;
}

void
ps_image_free (PsImage *image)
{
  g_free (image);
}

PsRect
ps_image_bounds (const PsImage *image)
{
  return (PsRect){ 0, 0, image->width, image->height };
}

gboolean
ps_image_get (const PsImage *image, int x, int y)
{
  if (!ps_rect_contains (ps_image_bounds (image), x, y))
    return FALSE;
  return (image->words[y * image->stride + x / 64] >> (63 - x % 64)) & 1;
}

void
ps_image_set (PsImage *image, int x, int y, gboolean ink)
{
  guint64 *word, bit;

  if (!ps_rect_contains (ps_image_bounds (image), x, y))
    return;
  word = &image->words[y * image->stride + x / 64];
  bit = G_GUINT64_CONSTANT (1) << (63 - x % 64);
  *word = ink ? *word | bit : *word & ~bit;
}

/* 64 pixels of a row from x, which is above -64 and inside the row. */
static inline guint64
row_bits (const guint64 *row, int stride, int x)
{
  int index = x >> 6, shift = x & 63;

  if (x < 0)
    return row[0] >> -x;
  if (shift == 0 || index + 1 == stride)
    return row[index] << shift;
  return row[index] << shift | row[index + 1] >> (64 - shift);
}

guint64
ps_image_get_word (const PsImage *image, int x, int y)
{
  if (x <= -64 || x >= image->width || y < 0 || y >= image->height || image->width == 0)
    return 0;
  return row_bits (&image->words[y * image->stride], image->stride, x);
}

/* The bits of word `index` that lie in the columns of `area`, which reaches into that word. */
static inline guint64
column_mask (PsRect area, int index)
{
  int first = MAX (area.x - index * 64, 0), end = MIN (area.x + area.width - index * 64, 64);

  return (G_MAXUINT64 >> first) & (G_MAXUINT64 << (64 - end));
}

/* Turns each word of `area` into (word & keep) ^ flip. */
static void
apply (PsImage *image, PsRect area, guint64 keep, guint64 flip)
{
  int stride = image->stride;

  area = ps_rect_intersect (area, ps_image_bounds (image));
  for (int index = area.x / 64; index * 64 < area.x + area.width; index++)
    {
      guint64 mask = column_mask (area, index);

      for (int y = area.y; y < area.y + area.height; y++)
        {
          guint64 *word = &image->words[y * stride + index];

          *word = (*word & (keep | ~mask)) ^ (flip & mask);
        }
    }
}

void
ps_image_fill (PsImage *image, PsRect area, gboolean ink)
{
  apply (image, area, 0, ink ? G_MAXUINT64 : 0);
}

void
ps_image_invert (PsImage *image, PsRect area)
{
  apply (image, area, G_MAXUINT64, G_MAXUINT64);
}

void
ps_image_blit_clipped (PsImage *image, const PsImage *source, int x, int y, PsBlit mode,
                       PsRect clip)
{
  PsRect area = { x, y, source->width, source->height };
  int stride = image->stride, source_stride = source->stride;
  /* Every mode is one formula, so that the inner loop has no branch. */
  guint64 negate = mode == PS_BLIT_INVERTED ? G_MAXUINT64 : 0;
  guint64 clear_all = mode == PS_BLIT_COPY || mode == PS_BLIT_INVERTED ? G_MAXUINT64 : 0;
  guint64 clear_ink = mode == PS_BLIT_XOR ? 0 : G_MAXUINT64;
  guint64 add_ink = mode == PS_BLIT_ERASE ? 0 : G_MAXUINT64;

  area = ps_rect_intersect (ps_rect_intersect (area, clip), ps_image_bounds (image));
  for (int index = area.x / 64; index * 64 < area.x + area.width; index++)
    {
      guint64 mask = column_mask (area, index);

      for (int row = area.y; row < area.y + area.height; row++)
        {
          const guint64 *from = &source->words[(row - y) * source_stride];
          guint64 bits = (row_bits (from, source_stride, index * 64 - x) ^ negate) & mask;
          guint64 *word = &image->words[row * stride + index];

          *word = (*word & ~((mask & clear_all) | (bits & clear_ink))) ^ (bits & add_ink);
        }
    }
}

void
ps_image_blit (PsImage *image, const PsImage *source, int x, int y, PsBlit mode)
{
  ps_image_blit_clipped (image, source, x, y, mode, ps_image_bounds (image));
}

void
ps_image_scroll (PsImage *image, PsRect area, int dx, int dy)
{
  g_autoptr (PsImage) contents = NULL;

  area = ps_rect_intersect (area, ps_image_bounds (image));
  if (dx == 0 && dy < 0 && -dy < area.height && area.width == image->width)
    {
      /* Text scrolls whole rows upwards, which needs no copy. */
      guint64 *top = &image->words[area.y * image->stride];

      memmove (top, top - dy * image->stride,
               (gsize) (area.height + dy) * (gsize) image->stride * sizeof *top);
      ps_image_fill (image, (PsRect){ 0, area.y + area.height + dy, area.width, -dy }, FALSE);
      return;
    }
  contents = ps_image_crop (image, area);
  ps_image_fill (image, area, FALSE);
  ps_image_blit_clipped (image, contents, area.x + dx, area.y + dy, PS_BLIT_COPY, area);
}

gboolean
ps_image_equal (const PsImage *a, const PsImage *b)
{
  return a->width == b->width && a->height == b->height
         && memcmp (a->words, b->words, words_size (a)) == 0;
}

guint
ps_image_count_ink (const PsImage *image, PsRect area)
{
  guint count = 0;

  area = ps_rect_intersect (area, ps_image_bounds (image));
  for (int index = area.x / 64; index * 64 < area.x + area.width; index++)
    {
      guint64 mask = column_mask (area, index);

      for (int y = area.y; y < area.y + area.height; y++)
        count += (guint) __builtin_popcountll (image->words[y * image->stride + index] & mask);
    }
  return count;
}

PsRect
ps_image_ink_bounds (const PsImage *image)
{
  int left = image->width, right = 0, top = image->height, bottom = 0;

  for (int y = 0; y < image->height; y++)
    for (int index = 0; index < image->stride; index++)
      {
        guint64 word = image->words[y * image->stride + index];

        if (word == 0)
          continue;
        left = MIN (left, index * 64 + __builtin_clzll (word));
        right = MAX (right, index * 64 + 64 - __builtin_ctzll (word));
        top = MIN (top, y);
        bottom = y + 1;
      }
  return bottom > 0 ? (PsRect){ left, top, right - left, bottom - top } : (PsRect){ 0 };
}

PsImage *
ps_image_difference (const PsImage *a, const PsImage *b)
{
  PsImage *difference = ps_image_copy (a);

  ps_image_blit (difference, b, 0, 0, PS_BLIT_XOR);
  return difference;
}
