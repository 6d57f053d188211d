#include "mgf.h"

#include "device-file.h"
#include "file-io.h"
#include "image-convert.h"
#include "picture.h"

#include <glib/gstdio.h>
#include <string.h>

#define NAME_SIZE 20
#define NO_BREAK_SPACE 160

typedef struct
{
  guint8 name_length;
  char name[NAME_SIZE];
  guint8 height, width, first, last;
} Header;

G_STATIC_ASSERT (sizeof (Header) == 25);

static char *
folder_of (const char *path)
{
  return g_strndup (path, strlen (path) - strlen (".mgf"));
}

/* The paths of the glyphs by their names in lower case, since Windows does not tell case apart. */
static GHashTable *
list_glyphs (const char *folder, GError **error)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, error);
  GHashTable *paths;
  const char *name;

  if (dir == NULL)
    return NULL;
  paths = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  while ((name = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *key = g_ascii_strdown (name, -1);

      /* Of 65.bmp and 65.BMP, the first is the one that ps_mgf_save () wrote. */
      if (g_str_equal (key, name) || !g_hash_table_contains (paths, key))
        g_hash_table_insert (paths, g_steal_pointer (&key), g_build_filename (folder, name, NULL));
    }
  return paths;
}

/* The format has no gaps in its range, so one blank column stands for a code without a glyph. */
static gboolean
is_gap (const PsImage *glyph, guint code)
{
  return glyph->width == 1 && code != ' ' && code != NO_BREAK_SPACE
         && ps_rect_is_empty (ps_image_ink_bounds (glyph));
}

static gboolean
read_glyph (PsFont *font, guint code, GHashTable *paths, GError **error)
{
  g_autofree char *name = g_strdup_printf ("%u.bmp", code);
  g_autoptr (PsRecipe) recipe = ps_recipe_new (g_hash_table_lookup (paths, name));
  g_autoptr (PsConvertedImage) converted = NULL;
  const PsImage *glyph;

  if (recipe->sources == NULL)
    return ps_fail (error, PS_ERROR_NOT_FOUND, _ ("The font’s folder has no glyph %s"), name);
  converted = ps_image_convert (recipe, FALSE, error);
  if (converted == NULL)
    return FALSE;
  glyph = converted->animation->frames[0];
  if (glyph->height != font->height)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The height of %s is %d, and the font’s is %d"),
                    name, glyph->height, font->height);
  if (!is_gap (glyph, code))
    ps_font_set_glyph (font, code, code, ps_image_copy (glyph));
  return TRUE;
}

PsFont *
ps_mgf_load (const char *path, GError **error)
{
  g_autoptr (GBytes) file = ps_file_read (path, PS_MAX_DEVICE_FILE_SIZE, error);
  g_autofree char *folder = folder_of (path);
  g_autoptr (GHashTable) paths = NULL;
  g_autoptr (PsFont) font = NULL;
  const Header *header;
  PsReader reader;

  if (file == NULL)
    return NULL;
  reader = ps_reader_from_bytes (file);
  if (!ps_reader_need (&reader, sizeof *header, error))
    return NULL;
  header = (const Header *) reader.data;
  paths = list_glyphs (folder, error);
  if (paths == NULL)
    return NULL;
  font = ps_font_new (header->height);
  for (guint code = header->first; code <= header->last; code++)
    if (!read_glyph (font, code, paths, error))
      return NULL;
  font->nominal_width = ps_font_max_width (font);
  return g_steal_pointer (&font);
}

static gboolean
write_glyphs (const PsFont *font, const char *folder, guint first, guint last, GError **error)
{
  g_autoptr (PsImage) gap = ps_image_new (1, font->height);

  for (guint code = first; code <= last; code++)
    {
      g_autofree char *glyph_path = g_strdup_printf ("%s%c%u.bmp", folder, G_DIR_SEPARATOR, code);
      g_autoptr (GBytes) glyph =
          ps_picture_encode_bmp (font->glyphs[code] != NULL ? font->glyphs[code] : gap, error);

      if (glyph == NULL || !ps_file_write_bytes (glyph_path, glyph, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
ps_mgf_save (const PsFont *font, const char *path, GError **error)
{
  g_autofree char *folder = folder_of (path);
  g_autofree char *stem = g_filename_display_basename (folder);
  g_autofree char *name = g_str_to_ascii (stem, "C");
  Header header = { MIN (strlen (name), NAME_SIZE), "", font->height, ps_font_max_width (font) };
  guint first, last;

  if (!ps_font_get_code_range (font, &first, &last, error))
    return FALSE;
  memcpy (header.name, name, header.name_length);
  header.first = first;
  header.last = last;
  /* The header goes first, as that fails where a mistyped folder would otherwise be made. */
  if (!ps_file_write (path, &header, sizeof header, error))
    return FALSE;
  if (ps_folder_make (folder, error) && write_glyphs (font, folder, first, last, error))
    return TRUE;
  g_remove (path);
  return FALSE;
}
