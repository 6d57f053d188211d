#include "image-source.h"

#include "device-file.h"
#include "file-io.h"
#include "image-load.h"

#define MAX_COUNTED_FRAMES 100000

/* GdkPixbuf's animations have no interface without GTimeVal. */
G_GNUC_BEGIN_IGNORE_DEPRECATIONS

struct PsImageSource
{
  int width, height; /* From the header. */
  GdkPixbufAnimation *picture;
  GdkPixbufAnimationIter *frame;
  GTimeVal clock;
  PsAnimation *device_frames; /* In place of `picture`. */
  PsNineSlice *nine_slice;
  guint8 *rgb;
  guint n_frames, n_read;
};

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
decode (PsImageSource *self, const char *path, const PsRecipe *recipe, GError **error)
{
  g_autoptr (GError) failure = NULL;

  if (ps_path_has_extension (path, ".bin"))
    return decode_device_file (self, path, error);
  self->picture = ps_image_load (path, recipe, &self->width, &self->height, &failure);
  if (self->picture != NULL)
    return TRUE;
  if (!g_error_matches (failure, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_UNKNOWN_TYPE))
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return FALSE;
    }
  return decode_device_file (self, path, NULL)
         || ps_fail (error, PS_ERROR_UNSUPPORTED,
                     _ ("The file is not a PNG, BMP, JPEG, GIF, TIFF, PNM, XBM or SVG image, or a "
                        "display’s bitmap"));
}

PsImageSource *
ps_image_source_open (const char *path, const PsRecipe *recipe, GError **error)
{
  g_autoptr (PsImageSource) self = g_new0 (PsImageSource, 1);

  if (!decode (self, path, recipe, error))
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
