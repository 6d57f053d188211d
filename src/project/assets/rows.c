#include "rows.h"

#include "bitmap-file.h"

#include <string.h>

#define INK '#'
#define PAPER '.'
#define CLEAR '-'

void
ps_hex_append (GString *out, const PsImage *image)
{
  static const char digits[] = "0123456789ABCDEF";
  g_autoptr (GByteArray) bytes = g_byte_array_new ();

  ps_image_pack (image, PS_PACK_ROWS, bytes);
  for (guint i = 0; i < bytes->len; i++)
    {
      g_string_append_c (out, digits[bytes->data[i] >> 4]);
      g_string_append_c (out, digits[bytes->data[i] & 0xF]);
    }
}

PsImage *
ps_hex_read (const char *text, int width, int height, GError **error)
{
  gsize size = ps_packed_size (width, height, PS_PACK_ROWS);
  g_autofree guint8 *bytes = g_malloc (size);

  if (strlen (text) != 2 * size || strspn (text, "0123456789ABCDEFabcdef") != 2 * size)
    {
      ps_fail (error, PS_ERROR_INVALID, _ ("The number of hex digits must be %lu for %d×%d pixels"),
               (gulong) (2 * size), width, height);
      return NULL;
    }
  for (gsize i = 0; i < size; i++)
    bytes[i] = g_ascii_xdigit_value (text[2 * i]) << 4 | g_ascii_xdigit_value (text[2 * i + 1]);
  return ps_image_unpack (bytes, width, height, PS_PACK_ROWS);
}

void
ps_row_append_art (GString *out, const PsImage *image, const PsImage *mask, int y)
{
  for (int x = 0; x < image->width; x++)
    if (mask != NULL && !ps_image_get (mask, x, y))
      g_string_append_c (out, CLEAR);
    else
      g_string_append_c (out, ps_image_get (image, x, y) ? INK : PAPER);
}

static gboolean
is_art (const char *row)
{
  return *row == INK || *row == PAPER || *row == CLEAR;
}

/* `mask` is NULL where pixels cannot be transparent. */
static gboolean
read_row (PsImage *image, PsImage *mask, int y, const char *row, gboolean hex, GError **error)
{
  g_autoptr (PsImage) line = hex ? ps_hex_read (row, image->width, 1, error) : NULL;

  if (line != NULL)
    ps_image_blit (image, line, 0, y, PS_BLIT_COPY);
  if (hex)
    return line != NULL;
  if (row[strspn (row, mask != NULL ? "#.-" : "#.")] != '\0')
    return ps_fail (error, PS_ERROR_INVALID,
                    mask != NULL ? _ ("Use only # for ink, . for paper and - for transparent")
                                 : _ ("Use only # for ink and . for paper"));
  if (strlen (row) != (gsize) image->width)
    return ps_fail (error, PS_ERROR_INVALID, _ ("Its width is %d, not %d"), (int) strlen (row),
                    image->width);
  for (int x = 0; x < image->width; x++)
    if (row[x] == CLEAR)
      ps_image_set (mask, x, y, FALSE);
    else
      ps_image_set (image, x, y, row[x] == INK);
  return TRUE;
}

static GStrv
split_rows (JsonNode *node, GError **error)
{
  g_auto (GStrv) strings = ps_entry_read_strings (node, error);
  g_autoptr (GStrvBuilder) rows = g_strv_builder_new ();

  if (strings == NULL)
    return NULL;
  for (guint i = 0; strings[i] != NULL; i++)
    {
      g_auto (GStrv) words = g_strsplit_set (strings[i], " \n", -1);

      for (guint j = 0; words[j] != NULL; j++)
        if (*words[j] != '\0')
          g_strv_builder_add (rows, words[j]);
    }
  return g_strv_builder_end (rows);
}

PsImage *
ps_rows_read (JsonNode *node, int width, PsImage **mask, GError **error)
{
  g_auto (GStrv) rows = split_rows (node, error);
  g_autoptr (PsImage) image = NULL;
  g_autoptr (PsImage) opaque = NULL;
  gboolean hex;
  int height;

  if (rows == NULL)
    return NULL;
  height = (int) g_strv_length (rows);
  hex = width > 0 && height > 0 && !is_art (rows[0]);
  if (width == 0 && height > 0)
    width = (int) strlen (rows[0]);
  if (height == 0 || width > PS_MAX_BITMAP_SIZE || height > PS_MAX_BITMAP_SIZE)
    {
      ps_fail (error, PS_ERROR_LIMIT, _ ("There are %d×%d pixels; each side must be from 1 to %d"),
               width, height, PS_MAX_BITMAP_SIZE);
      return NULL;
    }
  image = ps_image_new (width, height);
  opaque = ps_image_new (width, height);
  ps_image_fill (opaque, ps_image_bounds (opaque), TRUE);
  for (int y = 0; y < height; y++)
    if (!read_row (image, mask != NULL ? opaque : NULL, y, rows[y], hex, error))
      {
        g_prefix_error (error, _ ("Row %d: "), y + 1);
        return NULL;
      }
  if (mask != NULL
      && ps_image_count_ink (opaque, ps_image_bounds (opaque)) < (guint) (width * height))
    *mask = g_steal_pointer (&opaque);
  return g_steal_pointer (&image);
}
