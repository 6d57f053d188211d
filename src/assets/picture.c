#include "picture.h"

#include "file-io.h"
#include "image-bits.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <string.h>

static gboolean
check_size (const PsImage *image, int scale, GError **error)
{
  if (scale < 1 || scale > PS_MAX_PICTURE_SCALE)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("The scale must be from 1 to %d, not %d"),
                    PS_MAX_PICTURE_SCALE, scale);
  if (image->width == 0 || image->height == 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The image is empty: %d×%d pixels"), image->width,
                    image->height);
  return TRUE;
}

static GBytes *
encode_pbm (const PsImage *image, int scale, GError **error)
{
  g_autoptr (PsImage) large = NULL;
  g_autofree char *header = NULL;
  GByteArray *out;

  if (!check_size (image, scale, error))
    return NULL;
  large = ps_image_new (image->width * scale, image->height * scale);
  for (int y = 0; y < image->height; y++)
    for (int x = 0; x < image->width; x++)
      if (ps_image_get (image, x, y))
        ps_image_fill (large, (PsRect){ x * scale, y * scale, scale, scale }, TRUE);
  header = g_strdup_printf ("P4\n%d %d\n", large->width, large->height);
  out = g_byte_array_append (g_byte_array_new (), (const guint8 *) header, strlen (header));
  ps_image_pack (large, PS_PACK_PADDED_ROWS, out);
  return g_byte_array_free_to_bytes (out);
}

static void
paint_pixbuf (GdkPixbuf *pixbuf, const PsImage *image, const PsImage *mask, int scale,
              const PsPanelColour *colour)
{
  gsize channels = gdk_pixbuf_get_n_channels (pixbuf), stride = gdk_pixbuf_get_rowstride (pixbuf);

  for (int y = 0; y < image->height; y++)
    {
      guint8 *row = gdk_pixbuf_get_pixels (pixbuf) + stride * y * scale, *out = row;

      for (int x = 0; x < image->width; x++)
        {
          guint32 rgb = ps_image_get (image, x, y) ? colour->ink : colour->paper;
          const guint8 pixel[] = { rgb >> 16, rgb >> 8, rgb,
                                   mask == NULL || ps_image_get (mask, x, y) ? 255 : 0 };

          for (int i = 0; i < scale; i++, out += channels)
            memcpy (out, pixel, channels);
        }
      for (int i = 1; i < scale; i++)
        memcpy (row + stride * i, row, out - row);
    }
}

static GBytes *
encode (const char *format, const PsImage *image, const PsImage *mask, int scale,
        const PsPanelColour *colour, GError **error)
{
  static const PsPanelColour black_on_white = { .paper = 0xFFFFFF, .ink = 0x000000 };
  g_autoptr (GdkPixbuf) pixbuf = NULL;
  char *data;
  gsize size;

  if (!check_size (image, scale, error))
    return NULL;
  pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, mask != NULL, 8, image->width * scale,
                           image->height * scale);
  if (pixbuf == NULL)
    {
      ps_fail (error, PS_ERROR_LIMIT, _ ("There is not enough memory for %d×%d pixels"),
               image->width * scale, image->height * scale);
      return NULL;
    }
  paint_pixbuf (pixbuf, image, mask, scale, colour != NULL ? colour : &black_on_white);
  if (!gdk_pixbuf_save_to_buffer (pixbuf, &data, &size, format, error, NULL))
    return NULL;
  return g_bytes_new_take (data, size);
}

GBytes *
ps_picture_encode_png (const PsImage *image, const PsImage *mask, int scale,
                       const PsPanelColour *colour, GError **error)
{
  return encode ("png", image, mask, scale, colour, error);
}

GBytes *
ps_picture_encode_bmp (const PsImage *image, GError **error)
{
  return encode ("bmp", image, NULL, 1, NULL, error);
}

gboolean
ps_picture_save (const PsImage *image, const char *path, int scale, const PsPanelColour *colour,
                 GError **error)
{
  g_autoptr (GBytes) file = NULL;

  if (ps_path_has_extension (path, ".pbm"))
    file = encode_pbm (image, scale, error);
  else if (ps_path_has_extension (path, ".png"))
    file = ps_picture_encode_png (image, NULL, scale, colour, error);
  else
    {
      g_autofree char *name = g_filename_display_name (path);

      ps_fail (error, PS_ERROR_INVALID, _ ("%s: a picture’s name must end in .png or .pbm"), name);
    }
  return file != NULL && ps_file_write_bytes (path, file, error);
}
