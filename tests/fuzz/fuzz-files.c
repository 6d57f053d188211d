/* Device files, MOGD#'s fonts and filesystem images. */
#include "fuzz-targets.h"

#include "animation.h"
#include "bitmap-file.h"
#include "file-io.h"
#include "filesystem-image.h"
#include "mgf.h"
#include "nine-slice.h"
#include "support.h"

#include <glib/gstdio.h>

static gboolean
try_font (GBytes *input, PsGeneration generation)
{
  g_autoptr (PsFont) font = ps_font_decode (input, generation, NULL);
  g_autoptr (GBytes) file = font != NULL ? ps_font_encode (font, generation, NULL) : NULL;
  g_autoptr (PsFont) again = file != NULL ? ps_font_decode (file, generation, NULL) : NULL;

  g_assert_true (file == NULL || again != NULL);
  return font != NULL;
}

static gboolean
try_bitmap (GBytes *input, PsGeneration generation)
{
  g_autoptr (PsImage) image = ps_bitmap_decode (input, generation, NULL);
  g_autoptr (GBytes) file = image != NULL ? ps_bitmap_encode (image, generation, NULL) : NULL;
  g_autoptr (PsImage) again = file != NULL ? ps_bitmap_decode (file, generation, NULL) : NULL;

  if (file != NULL)
    assert_same_image (again, image);
  return image != NULL;
}

gboolean
fuzz_device_file (GBytes *input)
{
  g_autoptr (PsNineSlice) slice = ps_nine_slice_decode (input, NULL);
  g_autoptr (PsAnimation) animation = ps_animation_decode (input, NULL);
  gboolean accepted = slice != NULL || animation != NULL;

  if (slice != NULL)
    {
      ps_image_free (ps_nine_slice_render (slice, 3, 2));
      ps_image_free (ps_nine_slice_render (slice, 70, 40));
      g_bytes_unref (ps_nine_slice_encode (slice, NULL));
    }
  if (animation != NULL)
    g_bytes_unref (ps_animation_encode (animation, NULL));
  for (PsGeneration generation = 0; generation <= PS_GENERATION_MODERN; generation++)
    {
      accepted |= try_font (input, generation);
      accepted |= try_bitmap (input, generation);
    }
  return accepted;
}

/* The input is the header. The glyphs A and B are BMP files, which GdkPixbuf reads. */
gboolean
fuzz_mgf (GBytes *input)
{
  static gboolean has_glyphs;
  g_autofree char *path = test_scratch_path ("font.mgf");
  g_autoptr (PsFont) font = NULL;

  if (!has_glyphs)
    {
      g_autoptr (PsFont) model = ps_font_new (7);

      for (guint code = 'A'; code <= 'B'; code++)
        ps_font_set_glyph (model, code, code, ps_image_new (5, 7));
      has_glyphs = ps_mgf_save (model, path, NULL);
    }
  /* Replacing a file would wait for the disk. */
  g_remove (path);
  g_assert_true (ps_file_write_bytes (path, input, NULL));
  font = ps_mgf_load (path, NULL);
  if (font != NULL)
    g_bytes_unref (ps_font_encode (font, PS_GENERATION_MODERN, NULL));
  return font != NULL;
}

static gboolean
try_filesystem (GBytes *file)
{
  g_autoptr (GBytes) settings = NULL;
  g_autoptr (GBytes) image = ps_ebin_split (file, &settings, NULL);
  g_autoptr (PsFileSet) files = image != NULL ? ps_filesystem_image_decode (image, NULL) : NULL;

  if (files != NULL)
    g_bytes_unref (ps_filesystem_image_encode (files, NULL));
  return files != NULL;
}

/* Also as the start of a bare image, since mutation seldom hits an image's exact size. */
gboolean
fuzz_ebin (GBytes *input)
{
  g_autoptr (GBytes) padded =
      g_bytes_new_take (g_malloc0 (PS_FILESYSTEM_IMAGE_SIZE), PS_FILESYSTEM_IMAGE_SIZE);
  gsize size = MIN (g_bytes_get_size (input), PS_FILESYSTEM_IMAGE_SIZE);
  gboolean accepted = try_filesystem (input);

  if (size > 0)
    memcpy ((gpointer) g_bytes_get_data (padded, NULL), g_bytes_get_data (input, NULL), size);
  return try_filesystem (padded) || accepted;
}
