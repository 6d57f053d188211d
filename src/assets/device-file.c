#include "device-file.h"

#include <string.h>

#define CLASSIC_START 0xFFFF

void
ps_prefix_path (GError **error, const char *path)
{
  g_autofree char *name = g_filename_display_name (path);

  if (error != NULL && *error != NULL && strstr ((*error)->message, name) == NULL)
    g_prefix_error (error, "%s: ", name);
}

PsGeneration
ps_guess_generation (GBytes *file)
{
  PsReader reader = ps_reader_from_bytes (file);

  return ps_reader_le (&reader, 2) == CLASSIC_START ? PS_GENERATION_CLASSIC : PS_GENERATION_MODERN;
}

PsPacking
ps_generation_packing (PsGeneration generation)
{
  return generation == PS_GENERATION_CLASSIC ? PS_PACK_COLUMNS : PS_PACK_ROWS;
}

void
ps_append_file_start (GByteArray *out, PsGeneration generation)
{
  if (generation == PS_GENERATION_CLASSIC)
    ps_append_le (out, CLASSIC_START, 2);
}

gboolean
ps_read_file_start (PsReader *reader, PsGeneration generation, GError **error)
{
  if (generation == PS_GENERATION_CLASSIC && ps_reader_le (reader, 2) != CLASSIC_START)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("The file does not start with FF FF, as those for classic firmware do"));
  return TRUE;
}

gboolean
ps_reader_need (const PsReader *reader, gsize count, GError **error)
{
  if (reader->offset + count > reader->size)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("The file is cut short: its size is %lu bytes, and it needs %lu"),
                    (gulong) reader->size, (gulong) (reader->offset + count));
  return TRUE;
}

gboolean
ps_reader_need_end (const PsReader *reader, GError **error)
{
  if (reader->offset < reader->size)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("The file’s size is %lu bytes, but its header accounts for %lu"),
                    (gulong) reader->size, (gulong) reader->offset);
  return TRUE;
}

PsImage *
ps_read_pixels (PsReader *reader, int width, int height, PsPacking packing, GError **error)
{
  gsize size = ps_packed_size (width, height, packing);

  if (size == 0)
    {
      ps_fail (error, PS_ERROR_INVALID, _ ("The image is empty: %d×%d pixels"), width, height);
      return NULL;
    }
  if (!ps_reader_need (reader, size, error))
    return NULL;
  return ps_image_unpack (ps_reader_take (reader, size), width, height, packing);
}

PsImage *
ps_read_bitmap (PsReader *reader, PsPacking packing, GError **error)
{
  const guint8 *size;

  if (!ps_reader_need (reader, 2, error))
    return NULL;
  size = ps_reader_take (reader, 2);
  return ps_read_pixels (reader, size[0], size[1], packing, error);
}

gboolean
ps_append_size (GByteArray *out, const PsImage *image, GError **error)
{
  if (image->width == 0 || image->height == 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The image is empty: %d×%d pixels"), image->width,
                    image->height);
  if (image->width > PS_MAX_BITMAP_SIZE || image->height > PS_MAX_BITMAP_SIZE)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("The image has %d×%d pixels, and the limit is %d each way"), image->width,
                    image->height, PS_MAX_BITMAP_SIZE);
  ps_append_le (out, image->width, 1);
  ps_append_le (out, image->height, 1);
  return TRUE;
}
