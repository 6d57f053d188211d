#include "image-bits.h"

#include <string.h>

static gsize
row_pitch_bits (int width, PsPacking packing)
{
  return packing == PS_PACK_PADDED_ROWS ? ((gsize) width + 7) / 8 * 8 : (gsize) width;
}

gsize
ps_packed_size (int width, int height, PsPacking packing)
{
  return (row_pitch_bits (width, packing) * (gsize) height + 7) / 8;
}

static void
pack_rows (const PsImage *image, gsize pitch, guint8 *data, gsize size)
{
  for (int y = 0; y < image->height; y++)
    {
      gsize start = pitch * (gsize) y;
      gsize index = start / 8;

      for (int x = -(int) (start % 8); x < image->width; x += 64)
        {
          guint64 word = ps_image_get_word (image, x, y);

          for (int shift = 56; shift >= 0 && index < size; shift -= 8)
            data[index++] |= (guint8) (word >> shift);
        }
    }
}

void
ps_image_pack (const PsImage *image, PsPacking packing, GByteArray *out)
{
  gsize size = ps_packed_size (image->width, image->height, packing), bit = 0;
  guint8 *data;

  if (size == 0)
    return;
  g_byte_array_set_size (out, out->len + (guint) size);
  data = memset (out->data + out->len - size, 0, size);
  if (packing != PS_PACK_COLUMNS)
    {
      pack_rows (image, row_pitch_bits (image->width, packing), data, size);
      return;
    }
  for (int x = 0; x < image->width; x++)
    for (int y = 0; y < image->height; y++, bit++)
      data[bit / 8] |= (guint8) (ps_image_get (image, x, y) << (bit % 8));
}

/* `count` bits, 1 to 64, from bit `start` of `data`, in the high end of a word. */
static guint64
read_bits (const guint8 *data, gsize start, int count)
{
  const guint8 *byte = data + start / 8;
  int have = 8 - (int) (start % 8);
  guint64 word = (guint64) *byte++ << (64 - have);

  for (; have < count; have += 8)
    word |= (guint64) *byte++ << 56 >> have;
  return word & (G_MAXUINT64 << (64 - count));
}

PsImage *
ps_image_unpack (const guint8 *data, int width, int height, PsPacking packing)
{
  PsImage *image = ps_image_new (width, height);
  gsize pitch = row_pitch_bits (width, packing), bit = 0;

  if (packing == PS_PACK_COLUMNS)
    {
      for (int x = 0; x < width; x++)
        for (int y = 0; y < height; y++, bit++)
          ps_image_set (image, x, y, (data[bit / 8] >> (bit % 8)) & 1);
      return image;
    }
  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x += 64)
      image->words[y * image->stride + x / 64] =
          read_bits (data, pitch * (gsize) y + (gsize) x, MIN (width - x, 64));
  return image;
}

char *
ps_image_to_art (const PsImage *image)
{
  GString *art = g_string_new (NULL);

  for (int y = 0; y < image->height; y++)
    {
      for (int x = 0; x < image->width; x++)
        g_string_append_c (art, ps_image_get (image, x, y) ? '#' : '.');
      g_string_append_c (art, '\n');
    }
  return g_string_free (art, FALSE);
}

PsImage *
ps_image_from_art (const char *art)
{
  g_auto (GStrv) lines = g_strsplit (art, "\n", -1);
  int width = 0, height = (int) g_strv_length (lines) - g_str_has_suffix (art, "\n");
  PsImage *image;

  for (int y = 0; y < height; y++)
    width = MAX (width, (int) strlen (lines[y]));
  image = ps_image_new (width, height);
  for (int y = 0; y < height; y++)
    for (int x = 0; lines[y][x] != '\0'; x++)
      ps_image_set (image, x, y, lines[y][x] == '#');
  return image;
}
