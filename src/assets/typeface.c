#include "typeface.h"

#include "device-file.h"
#include "file-io.h"
#include "font-family.h"
#include "mgf.h"
#include "words.h"

static int
baseline_of (const PsFont *font)
{
  return font->baseline != 0 ? font->baseline : font->height;
}

/* Takes `font`, which may be NULL after a failure. */
static gboolean
take_font (PsTypeface *typeface, PsFont *font, int size, GError **error)
{
  if (font == NULL)
    return FALSE;
  typeface->font = font;
  typeface->size = font->height;
  typeface->ascent = baseline_of (font);
  typeface->descent = font->height - typeface->ascent;
  if (size != 0 && size != font->height)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("This bitmap font has no size %d; its only size is %d"), size, font->height);
  return TRUE;
}

static PsFont *
read_device_font (const char *path, GError **error)
{
  g_autoptr (GBytes) file = ps_file_read (path, PS_MAX_DEVICE_FILE_SIZE, error);

  return file != NULL ? ps_font_decode (file, ps_guess_generation (file), error) : NULL;
}

/* Display fonts have no signature, and the start of a damaged TTF passes for a tiny one. So a file
 * with another name counts as one only if its glyphs account for all of it. */
static PsFont *
recognise_device_font (const char *path)
{
  g_autoptr (GBytes) file = ps_file_read (path, PS_MAX_DEVICE_FILE_SIZE, NULL);
  g_autoptr (PsFont) font =
      file != NULL ? ps_font_decode (file, ps_guess_generation (file), NULL) : NULL;
  g_autoptr (GBytes) again =
      font != NULL ? ps_font_encode (font, ps_guess_generation (file), NULL) : NULL;

  return again != NULL && g_bytes_get_size (again) == g_bytes_get_size (file)
             ? g_steal_pointer (&font)
             : NULL;
}

static gboolean
open_file (PsTypeface *typeface, const char *path, int face, int size, const PsRecipe *recipe,
           GError **error)
{
  g_autoptr (GError) failure = NULL;
  PsFont *font = NULL;

  if (ps_path_has_extension (path, ".mgf"))
    font = ps_mgf_load (path, &failure);
  else if (ps_path_has_extension (path, ".bin"))
    font = read_device_font (path, &failure);
  else if (ps_freetype_open (typeface, path, face, size, recipe, &failure))
    return TRUE;
  else if (g_error_matches (failure, PS_ERROR, PS_ERROR_UNSUPPORTED))
    font = recognise_device_font (path);
  if (font == NULL)
    g_propagate_error (error, g_steal_pointer (&failure));
  typeface->by_code = TRUE;
  return take_font (typeface, font, size, error);
}

PsTypeface *
ps_typeface_open (const char *source, int face, int size, const PsRecipe *recipe, GError **error)
{
  g_autoptr (PsTypeface) typeface = g_new0 (PsTypeface, 1);
  g_autofree char *path = NULL;
  gboolean opened;

  if (ps_word_equal (source, PS_BUILTIN_FAMILY))
    opened = take_font (typeface, ps_font_copy (ps_font_get_builtin ()), size, error);
  else
    {
      if (ps_font_source_is_path (source) || g_file_test (source, G_FILE_TEST_IS_REGULAR))
        path = g_strdup (source);
      else
        path = ps_font_family_find (source, size, recipe->bold, &face, error);
      opened = path != NULL && open_file (typeface, path, face, size, recipe, error);
    }
  if (!opened)
    {
      ps_prefix_path (error, source);
      return NULL;
    }
  return g_steal_pointer (&typeface);
}

void
ps_typeface_free (PsTypeface *typeface)
{
  if (typeface == NULL)
    return;
  g_clear_pointer (&typeface->freetype, ps_freetype_free);
  ps_font_free (typeface->font);
  g_free (typeface);
}

PsShape
ps_shape_from_glyph (const PsFont *font, guint code)
{
  return (PsShape){ ps_image_copy (font->glyphs[code]), 0, baseline_of (font),
                    font->glyphs[code]->width };
}

gboolean
ps_typeface_load (PsTypeface *typeface, gunichar character, int code, PsShape *shape,
                  GError **error)
{
  *shape = (PsShape){ NULL };
  if (typeface->freetype != NULL)
    return ps_freetype_load (typeface, character, code, shape, error);
  if (!typeface->by_code)
    code = ps_font_find_code (typeface->font, character);
  if (code >= 0 && typeface->font->glyphs[code] != NULL)
    *shape = ps_shape_from_glyph (typeface->font, code);
  return TRUE;
}
