#include "nine-slice.h"

#include "device-file.h"

#define HEADER_SIZE 6

PsNineSlice *
ps_nine_slice_new (PsImage *image)
{
  PsNineSlice slice = { image, image->height / 3, image->height / 3, image->width / 3,
                        image->width / 3 };

  return g_memdup2 (&slice, sizeof slice);
}

void
ps_nine_slice_free (PsNineSlice *slice)
{
  if (slice != NULL)
    ps_image_free (slice->image);
  g_free (slice);
}

gboolean
ps_nine_slice_check (const PsNineSlice *slice, GError **error)
{
  if (slice->left + slice->right >= slice->image->width)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("The left and right edges (%d and %d) leave no centre in a width of %d"),
                    slice->left, slice->right, slice->image->width);
  if (slice->top + slice->bottom >= slice->image->height)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("The top and bottom edges (%d and %d) leave no centre in a height of %d"),
                    slice->top, slice->bottom, slice->image->height);
  return TRUE;
}

PsNineSlice *
ps_nine_slice_decode (GBytes *file, GError **error)
{
  PsReader reader = ps_reader_from_bytes (file);
  g_autoptr (PsNineSlice) slice = g_new0 (PsNineSlice, 1);
  const guint8 *header;

  if (!ps_reader_need (&reader, HEADER_SIZE, error))
    return NULL;
  header = ps_reader_take (&reader, HEADER_SIZE);
  *slice = (PsNineSlice){ ps_read_pixels (&reader, header[0], header[1], PS_PACK_ROWS, error),
                          header[2], header[3], header[4], header[5] };
  if (slice->image == NULL || !ps_reader_need_end (&reader, error)
      || !ps_nine_slice_check (slice, error))
    return NULL;
  return g_steal_pointer (&slice);
}

GBytes *
ps_nine_slice_encode (const PsNineSlice *slice, GError **error)
{
  g_autoptr (GByteArray) out = g_byte_array_new ();
  const guint8 edges[] = { slice->top, slice->bottom, slice->left, slice->right };

  if (!ps_append_size (out, slice->image, error) || !ps_nine_slice_check (slice, error))
    return NULL;
  g_byte_array_append (out, edges, sizeof edges);
  ps_image_pack (slice->image, PS_PACK_ROWS, out);
  return g_byte_array_free_to_bytes (g_steal_pointer (&out));
}

/* The source row or column for `position` in a box of `size`. In a box too small for both edges,
 * each keeps its outer part. */
static int
source_position (int position, int size, int source_size, int before, int after)
{
  int centre = MAX (source_size - before - after, 1);

  if (before + after > size)
    {
      before = size * before / (before + after);
      after = size - before;
    }
  if (position < before)
    return position;
  if (position >= size - after)
    return source_size - (size - position);
  return before + (position - before) % centre;
}

PsImage *
ps_nine_slice_render (const PsNineSlice *slice, int width, int height)
{
  const PsImage *source = slice->image;
  g_autoptr (PsImage) widened = ps_image_new (MAX (width, 0), source->height);
  PsImage *image = ps_image_new (MAX (width, 0), MAX (height, 0));

  for (int x = 0; x < width; x++)
    ps_image_blit_clipped (widened, source,
                           x - source_position (x, width, source->width, slice->left, slice->right),
                           0, PS_BLIT_INK, (PsRect){ x, 0, 1, source->height });
  for (int y = 0; y < height; y++)
    ps_image_blit_clipped (
        image, widened, 0,
        y - source_position (y, height, source->height, slice->top, slice->bottom), PS_BLIT_INK,
        (PsRect){ 0, y, width, 1 });
  return image;
}
