#include "image-source.h"

#include "device-file.h"
#include "file-io.h"
#include "image-convert.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <math.h>

#define MAX_FILE_SIZE ((gsize) 1024 * 1024 * 1024)
#define BLOCK_SIZE 65536
#define MAX_PIXELS ((gint64) PS_MAX_MEGAPIXELS * 1000000)
#define MAX_JPEG_REDUCTION 8
#define MAX_VECTOR_SIDE 4096.0
#define MAX_COUNTED_FRAMES 100000

/* GdkPixbuf's animations have no interface without GTimeVal. */
G_GNUC_BEGIN_IGNORE_DEPRECATIONS

struct PsImageSource
{
  const PsRecipe *recipe;
  int width, height; /* From the header. */
  GdkPixbufAnimation *picture;
  GdkPixbufAnimationIter *frame;
  GTimeVal clock;
  PsAnimation *device_frames; /* In place of `picture`. */
  PsNineSlice *nine_slice;
  guint8 *rgb;
  guint n_frames, n_read;
};

static gboolean
is_too_large (const PsImageSource *self)
{
  return (gint64) self->width * self->height > MAX_PIXELS;
}

/* No less than the scale from source to result, whichever way the source turns out to be turned. */
static double
needed_scale (const PsImageSource *self)
{
  const PsRecipe *recipe = self->recipe;
  int side = recipe->crop.count > 0 ? MIN (recipe->crop.values[2], recipe->crop.values[3])
                                    : MIN (self->width, self->height);

  return (double) MAX (recipe->fit.values[0], recipe->fit.values[1]) / MAX (side, 1);
}

/* Line art is sharpest when it is drawn at just the size of the result. */
static void
set_vector_size (const PsImageSource *self, GdkPixbufLoader *loader)
{
  const PsRecipe *recipe = self->recipe;
  gboolean turned = recipe->rotate % 180 != 0;
  double across = (double) recipe->fit.values[turned] / self->width;
  double down = (double) recipe->fit.values[!turned] / self->height;
  double scale = recipe->scaling == PS_SCALING_CONTAIN ? MIN (across, down) : MAX (across, down);

  if (recipe->crop.count > 0)
    scale = needed_scale (self);
  scale = MIN (scale, MAX_VECTOR_SIDE / MAX (self->width, self->height));
  gdk_pixbuf_loader_set_size (loader, MAX ((int) lround (self->width * scale), 1),
                              MAX ((int) lround (self->height * scale), 1));
}

/* JPEG decodes much faster at a half, a quarter or an eighth of its size. */
static void
set_jpeg_size (const PsImageSource *self, GdkPixbufLoader *loader)
{
  int divisor = MAX_JPEG_REDUCTION;

  while (divisor > 1 && needed_scale (self) * divisor > 1)
    divisor /= 2;
  gdk_pixbuf_loader_set_size (loader, (self->width + divisor - 1) / divisor,
                              (self->height + divisor - 1) / divisor);
}

static void
size_prepared (GdkPixbufLoader *loader, int width, int height, PsImageSource *self)
{
  GdkPixbufFormat *format = gdk_pixbuf_loader_get_format (loader);
  g_autofree char *name = format != NULL ? gdk_pixbuf_format_get_name (format) : NULL;
  gboolean fits = self->recipe->fit.count > 0 && width > 0 && height > 0;

  self->width = width;
  self->height = height;
  /* A size of 0 makes the loader stop. */
  if (is_too_large (self))
    gdk_pixbuf_loader_set_size (loader, 0, 0);
  else if (fits && format != NULL && gdk_pixbuf_format_is_scalable (format))
    set_vector_size (self, loader);
  else if (fits && g_strcmp0 (name, "jpeg") == 0)
    set_jpeg_size (self, loader);
}

static gboolean
feed (PsImageSource *self, GdkPixbufLoader *loader, GInputStream *stream, GError **error)
{
  g_autofree guint8 *block = g_malloc (BLOCK_SIZE);
  gsize total = 0;
  gssize count;

  while ((count = g_input_stream_read (stream, block, BLOCK_SIZE, NULL, error)) > 0)
    {
      total += count;
      if (total > MAX_FILE_SIZE)
        return ps_fail (error, PS_ERROR_LIMIT, _ ("The file is larger than the limit of %lu MB"),
                        (gulong) (MAX_FILE_SIZE >> 20));
      if (!gdk_pixbuf_loader_write (loader, block, count, error) || is_too_large (self))
        return FALSE;
    }
  return count == 0;
}

/* `type` is NULL to go by the contents. */
static gboolean
decode_picture (PsImageSource *self, const char *path, const char *type, GError **error)
{
  g_autoptr (GFile) file = g_vfs_get_file_for_path (g_vfs_get_local (), path);
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  g_autoptr (GdkPixbufLoader) loader = NULL;
  gboolean whole;

  if (stream == NULL)
    return FALSE;
  loader = type != NULL ? gdk_pixbuf_loader_new_with_type (type, error) : gdk_pixbuf_loader_new ();
  if (loader == NULL)
    return FALSE;
  g_signal_connect (loader, "size-prepared", G_CALLBACK (size_prepared), self);
  whole = feed (self, loader, G_INPUT_STREAM (stream), error);
  whole = gdk_pixbuf_loader_close (loader, whole ? error : NULL) && whole;
  if (is_too_large (self))
    {
      g_clear_error (error);
      return ps_fail (error, PS_ERROR_LIMIT,
                      _ ("The image has %d×%d pixels (%.0f megapixels), and the limit is %d "
                         "megapixels"),
                      self->width, self->height, ceil (1e-6 * self->width * self->height),
                      PS_MAX_MEGAPIXELS);
    }
  if (whole && gdk_pixbuf_loader_get_animation (loader) != NULL)
    self->picture = g_object_ref (gdk_pixbuf_loader_get_animation (loader));
  else if (error != NULL && *error == NULL)
    ps_fail (error, PS_ERROR_INVALID, _ ("The image is damaged"));
  return self->picture != NULL;
}

static void
advance (GdkPixbufAnimationIter *frame, GTimeVal *clock)
{
  g_time_val_add (clock, MAX (gdk_pixbuf_animation_iter_get_delay_time (frame), 0) * 1000L);
  gdk_pixbuf_animation_iter_advance (frame, clock);
}

static guint
count_frames (GdkPixbufAnimation *picture)
{
  GTimeVal clock = { 0 };
  g_autoptr (GdkPixbufAnimationIter) frame = gdk_pixbuf_animation_get_iter (picture, &clock);
  guint count = 1;

  /* Of a file that has been read to its end, the frame that is "loading" is the last. */
  for (; !gdk_pixbuf_animation_is_static_image (picture)
         && !gdk_pixbuf_animation_iter_on_currently_loading_frame (frame)
         && count < MAX_COUNTED_FRAMES;
       count++)
    advance (frame, &clock);
  return count;
}

static PsImage *
decode_still (PsImageSource *self, GBytes *file, GError **error)
{
  /* The largest modern bitmap starts as a classic one does. */
  PsImage *image = ps_bitmap_decode (file, PS_GENERATION_MODERN, NULL);

  if (image != NULL)
    return image;
  self->nine_slice = ps_nine_slice_decode (file, NULL);
  if (self->nine_slice != NULL)
    return ps_image_copy (self->nine_slice->image);
  return ps_bitmap_decode (file, ps_guess_generation (file), error);
}

/* Device files have no signature, but their sizes tell them apart. */
static gboolean
decode_device_file (PsImageSource *self, const char *path, GError **error)
{
  g_autoptr (GBytes) file = ps_file_read (path, PS_MAX_DEVICE_FILE_SIZE, error);
  g_autoptr (GError) failure = NULL;
  PsImage *still;

  if (file == NULL)
    return FALSE;
  still = decode_still (self, file, &failure);
  if (still != NULL)
    self->device_frames = g_memdup2 (&(PsAnimation){ 1, { still } }, sizeof (PsAnimation));
  else if (ps_file_is_like_animation (file))
    self->device_frames = ps_animation_decode (file, error);
  else
    g_propagate_error (error, g_steal_pointer (&failure));
  return self->device_frames != NULL;
}

static gboolean
decode (PsImageSource *self, const char *path, GError **error)
{
  g_autoptr (GError) failure = NULL;

  if (ps_path_has_extension (path, ".bin"))
    return decode_device_file (self, path, error);
  /* An XBM file is C text, which its contents do not tell from any other. */
  if (decode_picture (self, path, ps_path_has_extension (path, ".xbm") ? "xbm" : NULL, &failure))
    return TRUE;
  if (!g_error_matches (failure, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_UNKNOWN_TYPE))
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return FALSE;
    }
  if (ps_path_has_extension (path, ".svg"))
    return decode_picture (self, path, "svg", error);
  return decode_device_file (self, path, NULL)
         || ps_fail (error, PS_ERROR_UNSUPPORTED,
                     _ ("The file is not a PNG, BMP, JPEG, GIF, TIFF, PNM, XBM or SVG image, or a "
                        "display’s bitmap"));
}

PsImageSource *
ps_image_source_open (const char *path, const PsRecipe *recipe, GError **error)
{
  g_autoptr (PsImageSource) self = g_new0 (PsImageSource, 1);

  self->recipe = recipe;
  if (!decode (self, path, error))
    return NULL;
  if (self->picture != NULL)
    self->frame = gdk_pixbuf_animation_get_iter (self->picture, &self->clock);
  self->n_frames =
      self->picture != NULL ? count_frames (self->picture) : self->device_frames->n_frames;
  return g_steal_pointer (&self);
}

void
ps_image_source_free (PsImageSource *source)
{
  if (source == NULL)
    return;
  g_clear_object (&source->frame);
  g_clear_object (&source->picture);
  ps_animation_free (source->device_frames);
  ps_nine_slice_free (source->nine_slice);
  g_free (source->rgb);
  g_free (source);
}

guint
ps_image_source_count_frames (const PsImageSource *source)
{
  return source->n_frames;
}

static PsColourView
view_device_frame (PsImageSource *self, const PsImage *image)
{
  guint8 *out = self->rgb = g_realloc_n (self->rgb, (gsize) image->width * image->height, 3);

  for (int y = 0; y < image->height; y++)
    for (int x = 0; x < image->width * 3; x++)
      *out++ = ps_image_get (image, x / 3, y) ? 0 : 255;
  return (PsColourView){ self->rgb, image->width, image->height, 3, image->width * 3 };
}

gboolean
ps_image_source_next (PsImageSource *source, PsColourView *view, PsRect *bounds, guint *time_ms,
                      GError **error)
{
  guint index = source->n_read++;
  const char *tag;
  GdkPixbuf *pixbuf;
  int orientation;

  if (source->device_frames != NULL)
    {
      *view = view_device_frame (source, source->device_frames->frames[index]);
      *bounds = (PsRect){ 0, 0, view->width, view->height };
      *time_ms = source->device_frames->times_ms[index];
      return TRUE;
    }
  if (index > 0)
    advance (source->frame, &source->clock);
  pixbuf = gdk_pixbuf_animation_iter_get_pixbuf (source->frame);
  if (pixbuf == NULL || source->width <= 0 || source->height <= 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The image is damaged"));
  *view = (PsColourView){ gdk_pixbuf_read_pixels (pixbuf),   gdk_pixbuf_get_width (pixbuf),
                          gdk_pixbuf_get_height (pixbuf),    gdk_pixbuf_get_n_channels (pixbuf),
                          gdk_pixbuf_get_rowstride (pixbuf), gdk_pixbuf_get_has_alpha (pixbuf) };
  tag = gdk_pixbuf_get_option (pixbuf, "orientation");
  orientation = tag != NULL ? g_ascii_digit_value (*tag) : 1;
  ps_colour_view_orient (view, orientation);
  *bounds = orientation >= 5 && orientation <= 8 ? (PsRect){ 0, 0, source->height, source->width }
                                                 : (PsRect){ 0, 0, source->width, source->height };
  *time_ms =
      source->n_frames > 1 ? MAX (gdk_pixbuf_animation_iter_get_delay_time (source->frame), 0) : 0;
  return TRUE;
}

PsNineSlice *
ps_image_source_steal_nine_slice (PsImageSource *source)
{
  return g_steal_pointer (&source->nine_slice);
}

G_GNUC_END_IGNORE_DEPRECATIONS
