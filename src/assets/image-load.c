#include "image-load.h"

#include "file-io.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

#define MAX_FILE_SIZE ((gsize) 1024 * 1024 * 1024)
#define BLOCK_SIZE 65536
#define MAX_PIXELS ((gint64) PS_MAX_MEGAPIXELS * 1000000)
#define MAX_JPEG_REDUCTION 8
#define MAX_VECTOR_SIDE 4096.0
#define PNG_END 0x49454E44 /* "IEND" */

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FILE, fclose)

typedef struct
{
  const PsRecipe *recipe;
  const char *type; /* GdkPixbuf's name for the format; NULL leaves it to find one. */
  gboolean plain_pnm;
  int width, height;
  gboolean too_large;
  gint64 n_rows;      /* Decoded so far, over all passes. */
  gboolean pass_done; /* The latest of them is the last of its pass. */
  guint32 png_tail;   /* The last four bytes, until they are PNG_END. */
} Load;

/* GdkPixbuf's own detection depends on the desktop's MIME database, and holds back small files. */
static void
detect_type (Load *self, const char *path, const char *start)
{
  static const char *const signatures[][2] = { { "\x89PNG", "png" }, { "\xFF\xD8\xFF", "jpeg" },
                                               { "GIF8", "gif" },    { "BM", "bmp" },
                                               { "II*", "tiff" },    { "#define", "xbm" },
                                               { "<svg", "svg" } };

  for (gsize i = 0; i < G_N_ELEMENTS (signatures); i++)
    if (g_str_has_prefix (start, signatures[i][0]))
      self->type = signatures[i][1];
  if (start[0] == 'P' && start[1] >= '1' && start[1] <= '6')
    {
      self->type = "pnm";
      self->plain_pnm = start[1] <= '3';
    }
  if (self->type == NULL && ps_path_has_extension (path, ".xbm"))
    self->type = "xbm";
  if (self->type == NULL && ps_path_has_extension (path, ".svg"))
    self->type = "svg";
}

/* People type small PNM and XBM files, and their editors save them in any encoding. */
static gsize
recode_text (guint8 *block, gsize count)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (block, count);
  g_autofree char *text = count < BLOCK_SIZE ? ps_text_decode (bytes, NULL) : NULL;

  if (text == NULL || strlen (text) > BLOCK_SIZE
      || !((text[0] == 'P' && text[1] >= '1' && text[1] <= '3')
           || g_str_has_prefix (text, "#define")))
    return count;
  return g_strlcpy ((char *) block, text, BLOCK_SIZE + 1);
}

static gboolean
is (const Load *self, const char *type)
{
  return g_strcmp0 (self->type, type) == 0;
}

/* No less than the scale from source to result, whichever way the source turns out to be turned. */
static double
needed_scale (const Load *self)
{
  const PsRecipe *recipe = self->recipe;
  int side = recipe->crop.count > 0 ? MIN (recipe->crop.values[2], recipe->crop.values[3])
                                    : MIN (self->width, self->height);

  return (double) MAX (recipe->fit.values[0], recipe->fit.values[1]) / MAX (side, 1);
}

/* Line art is sharpest when it is drawn at just the size of the result. */
static void
set_vector_size (const Load *self, GdkPixbufLoader *loader)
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
set_jpeg_size (const Load *self, GdkPixbufLoader *loader)
{
  int divisor = MAX_JPEG_REDUCTION;

  while (divisor > 1 && needed_scale (self) * divisor > 1)
    divisor /= 2;
  gdk_pixbuf_loader_set_size (loader, (self->width + divisor - 1) / divisor,
                              (self->height + divisor - 1) / divisor);
}

static void
size_prepared (GdkPixbufLoader *loader, int width, int height, Load *self)
{
  gboolean fits = self->recipe->fit.count > 0 && width > 0 && height > 0;

  self->width = width;
  self->height = height;
  if (fits && is (self, "svg"))
    set_vector_size (self, loader);
  else if ((gint64) width * height > MAX_PIXELS)
    self->too_large = TRUE;
  else if (fits && is (self, "jpeg"))
    set_jpeg_size (self, loader);
  /* A size of 0 stops a loader. The one for PNM complains of that, and stops with its input. */
  if (self->too_large && !is (self, "pnm"))
    gdk_pixbuf_loader_set_size (loader, 0, 0);
}

static void
area_updated (GdkPixbufLoader *loader, int x, int y, int width, int height, Load *self)
{
  self->n_rows += height;
  self->pass_done = y + height == gdk_pixbuf_get_height (gdk_pixbuf_loader_get_pixbuf (loader));
}

/* The loaders of these formats take a file that ends early without a word. */
static gboolean
is_cut_short (const Load *self, GdkPixbufLoader *loader)
{
  GdkPixbuf *pixbuf = gdk_pixbuf_loader_get_pixbuf (loader);

  if (is (self, "png"))
    return self->png_tail != PNG_END;
  if (pixbuf != NULL && is (self, "jpeg"))
    return !self->pass_done;
  return pixbuf != NULL && (is (self, "bmp") || is (self, "pnm"))
         && self->n_rows < gdk_pixbuf_get_height (pixbuf);
}

/* `block` holds the first `count` bytes. */
static gboolean
feed (Load *self, GdkPixbufLoader *loader, FILE *file, guint8 *block, gsize count, GError **error)
{
  for (gsize total = count; count > 0; count = fread (block, 1, BLOCK_SIZE, file), total += count)
    {
      if (total > MAX_FILE_SIZE)
        return ps_fail (error, PS_ERROR_LIMIT, _ ("The file is larger than the limit of %lu MB"),
                        (gulong) (MAX_FILE_SIZE >> 20));
      if (!gdk_pixbuf_loader_write (loader, block, count, error) || self->too_large)
        return FALSE;
      for (gsize i = is (self, "png") ? 0 : count; i < count && self->png_tail != PNG_END; i++)
        self->png_tail = self->png_tail << 8 | block[i];
    }
  if (ferror (file))
    return ps_fail (error, PS_ERROR_INVALID, "%s", g_strerror (errno));
  /* The last number of a PNM file in text form counts only once something follows it. */
  if (self->plain_pnm && is_cut_short (self, loader)
      && !gdk_pixbuf_loader_write (loader, (const guint8 *) "\n", 1, error))
    return FALSE;
  return !is_cut_short (self, loader)
         || ps_fail (error, PS_ERROR_INVALID, _ ("The file ends before the image does"));
}

GdkPixbufAnimation *
ps_image_load (const char *path, const PsRecipe *recipe, int *width, int *height, GError **error)
{
  g_autofree guint8 *block = g_malloc0 (BLOCK_SIZE + 1);
  g_autoptr (FILE) file = g_fopen (path, "rb");
  gsize count = file != NULL ? fread (block, 1, BLOCK_SIZE, file) : 0;
  g_autoptr (GdkPixbufLoader) loader = NULL;
  Load self = { recipe };
  gboolean whole;

  if (count == 0)
    {
      ps_fail (error, PS_ERROR_NOT_FOUND, "%s",
               file != NULL && feof (file) ? _ ("The file is empty") : g_strerror (errno));
      return NULL;
    }
  count = recode_text (block, count);
  detect_type (&self, path, (const char *) block);
  loader = self.type != NULL ? gdk_pixbuf_loader_new_with_type (self.type, error)
                             : gdk_pixbuf_loader_new ();
  if (loader == NULL)
    return NULL;
  g_signal_connect (loader, "size-prepared", G_CALLBACK (size_prepared), &self);
  g_signal_connect (loader, "area-updated", G_CALLBACK (area_updated), &self);
  whole = feed (&self, loader, file, block, count, error);
  whole = gdk_pixbuf_loader_close (loader, whole ? error : NULL) && whole;
  *width = self.width;
  *height = self.height;
  if (self.too_large)
    {
      g_clear_error (error);
      ps_fail (error, PS_ERROR_LIMIT,
               _ ("The image has %d×%d pixels (%.0f megapixels), and the limit is %d megapixels"),
               self.width, self.height, ceil ((double) self.width * self.height / 1e6),
               PS_MAX_MEGAPIXELS);
    }
  else if (whole && gdk_pixbuf_loader_get_animation (loader) != NULL)
    return g_object_ref (gdk_pixbuf_loader_get_animation (loader));
  else if (error != NULL && *error == NULL)
    ps_fail (error, PS_ERROR_INVALID, _ ("The image is damaged"));
  return NULL;
}
