#include "asset-export.h"

#include "file-io.h"
#include "font-export.h"
#include "mgf.h"
#include "picture.h"

#include <string.h>

#define BYTES_PER_LINE 12
#define SPECIMEN_SCALE 2

const char *const *
ps_asset_export_extensions (PsAssetType type)
{
  static const char *const for_fonts[] = { ".bin", ".h", ".bdf", ".mgf", ".png", NULL };
  static const char *const for_images[] = { ".bin", ".h", ".png", ".pbm", NULL };

  return type == PS_ASSET_FONT ? for_fonts : for_images;
}

gboolean
ps_asset_export_check_path (PsAssetType type, const char *path, GError **error)
{
  const char *const *extensions = ps_asset_export_extensions (type);
  g_autofree char *names = g_strjoinv (", ", (char **) extensions);
  g_autofree char *name = g_filename_display_name (path);

  for (; *extensions != NULL; extensions++)
    if (ps_path_has_extension (path, *extensions))
      return TRUE;
  return ps_fail (error, PS_ERROR_INVALID, _ ("%s: the name must end in one of: %s"), name, names);
}

/* The file's stem, with a suffix that keeps it apart from C's keywords. */
static char *
make_identifier (const char *path, PsAssetType type)
{
  static const char *const suffixes[] = { "font", "bitmap", "slice", "animation" };
  g_autofree char *base = g_filename_display_basename (path);
  g_autofree char *stem = g_str_to_ascii (base, "C");
  g_autofree char *lower = g_ascii_strdown (stem, strrchr (stem, '.') - stem);

  g_strcanon (lower, G_CSET_a_2_z G_CSET_DIGITS, '_');
  if (!g_ascii_isalpha (*lower))
    return g_strconcat (suffixes[type], "_", lower, NULL);
  if (g_str_has_suffix (lower, suffixes[type]))
    return g_steal_pointer (&lower);
  return g_strconcat (lower, "_", suffixes[type], NULL);
}

static void
append_array (GString *out, const char *name, const char *suffix, const char *macro, GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);

  g_string_append_printf (out, "\nstatic const uint8_t %s%s[%lu] %s_FLASH = {", name, suffix,
                          (gulong) size, macro);
  for (gsize i = 0; i < size; i++)
    g_string_append_printf (out, "%s0x%02X,", i % BYTES_PER_LINE == 0 ? "\n    " : " ", data[i]);
  g_string_append (out, "\n};\n");
}

static void
append_metrics (GString *out, const PsAsset *asset, const char *macro)
{
  const PsImage *image = ps_asset_get_image (asset, 0);
  const PsFont *font = asset->font;

  g_string_append_printf (out, "#define %s_WIDTH %d\n#define %s_HEIGHT %d\n", macro,
                          font != NULL ? ps_font_max_width (font) : image->width, macro,
                          font != NULL ? font->height : image->height);
  for (guint code = 0; font != NULL && code < PS_N_CODES; code++)
    if (font->unicode[code] != code && ps_font_find_code (font, font->unicode[code]) == (int) code)
      g_string_append_printf (out, "#define %s_U%04X %u\n", macro, font->unicode[code], code);
}

static char *
make_header (const PsAsset *asset, const char *name, PsGeneration generation, GBytes *file,
             GBytes *mask)
{
  g_autofree char *macro = g_ascii_strup (name, -1);
  GString *out = g_string_new (NULL);

  g_string_append_printf (
      out,
      "/* A %s file for Matrix Orbital displays with %s firmware, made by Panelsmith. */\n"
      "#ifndef %s_H\n#define %s_H\n\n#include <stdint.h>\n\n"
      "#ifdef __AVR__\n#include <avr/pgmspace.h>\n#define %s_FLASH PROGMEM\n"
      "#else\n#define %s_FLASH\n#endif\n\n",
      ps_file_type_name (ps_asset_file_type (asset->type)),
      generation == PS_GENERATION_CLASSIC ? "classic" : "legacy or modern", macro, macro, macro,
      macro);
  append_metrics (out, asset, macro);
  append_array (out, name, "", macro, file);
  if (mask != NULL)
    append_array (out, name, "_mask", macro, mask);
  g_string_append (out, "\n#endif\n");
  return g_string_free (out, FALSE);
}

/* Takes `text`. */
static gboolean
write_text (const char *path, char *text, GError **error)
{
  g_autofree char *owned = text;

  return ps_file_write (path, owned, strlen (owned), error);
}

static gboolean
export_device_files (const PsAsset *asset, const char *path, PsGeneration generation,
                     GError **error)
{
  g_autofree char *name = make_identifier (path, asset->type);
  g_autofree char *stem = g_strndup (path, strrchr (path, '.') - path);
  g_autofree char *mask_path = g_strconcat (stem, "-mask.bin", NULL);
  g_autoptr (GBytes) file = NULL;
  g_autoptr (GBytes) mask = NULL;

  if (generation != PS_GENERATION_MODERN
      && (asset->mask != NULL || asset->nine_slice != NULL || asset->animation != NULL))
    return ps_fail (error, PS_ERROR_UNSUPPORTED,
                    _ ("Masks, 9-slices and animations need firmware 8.3 or later"));
  file = ps_asset_encode (asset, generation, error);
  if (file == NULL)
    return FALSE;
  if (asset->mask != NULL)
    mask = ps_asset_encode_mask (asset, NULL);
  if (ps_path_has_extension (path, ".h"))
    return write_text (path, make_header (asset, name, generation, file, mask), error);
  return ps_file_write_bytes (path, file, error)
         && (mask == NULL || ps_file_write_bytes (mask_path, mask, error));
}

/* An animation's frames stand side by side. */
static PsImage *
draw_sheet (const PsAsset *asset)
{
  PsImage *sheet, *frame;
  int width = 0, height = 0, x = 0;

  if (asset->font != NULL)
    return ps_font_draw_specimen (asset->font);
  if (asset->animation == NULL)
    return ps_image_copy (ps_asset_get_image (asset, 0));
  for (guint i = 0; (frame = ps_asset_get_image (asset, i)) != NULL; i++)
    {
      width += frame->width;
      height = MAX (height, frame->height);
    }
  sheet = ps_image_new (width, height);
  for (guint i = 0; (frame = ps_asset_get_image (asset, i)) != NULL; i++, x += frame->width)
    ps_image_blit (sheet, frame, x, 0, PS_BLIT_COPY);
  return sheet;
}

static gboolean
export_picture (const PsAsset *asset, const char *path, GError **error)
{
  g_autoptr (PsImage) sheet = draw_sheet (asset);
  g_autoptr (GBytes) png = NULL;

  if (asset->mask == NULL || !ps_path_has_extension (path, ".png"))
    return ps_picture_save (sheet, path, asset->font != NULL ? SPECIMEN_SCALE : 1, NULL, error);
  png = ps_picture_encode_png (sheet, asset->mask, 1, NULL, error);
  return png != NULL && ps_file_write_bytes (path, png, error);
}

gboolean
ps_asset_export (const PsAsset *asset, const char *path, PsGeneration generation, GError **error)
{
  g_autofree char *name = NULL;

  if (!ps_asset_export_check_path (asset->type, path, error))
    return FALSE;
  if (ps_path_has_extension (path, ".bin") || ps_path_has_extension (path, ".h"))
    return export_device_files (asset, path, generation, error);
  if (ps_path_has_extension (path, ".mgf"))
    return ps_mgf_save (asset->font, path, error);
  if (!ps_path_has_extension (path, ".bdf"))
    return export_picture (asset, path, error);
  name = make_identifier (path, asset->type);
  return write_text (path, ps_font_to_bdf (asset->font, name), error);
}
