#include "font-family.h"

#include "file-io.h"
#include "words.h"

#include <fontconfig/fontconfig.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FcPattern, FcPatternDestroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FcFontSet, FcFontSetDestroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FcObjectSet, FcObjectSetDestroy)

gboolean
ps_font_source_is_path (const char *source)
{
  static const char *const extensions[] = { ".ttf",   ".otf", ".ttc", ".otc", ".woff",
                                            ".woff2", ".pfb", ".bdf", ".pcf", ".gz",
                                            ".otb",   ".fon", ".fnt", ".bin", ".mgf" };

  for (gsize i = 0; i < G_N_ELEMENTS (extensions); i++)
    if (ps_path_has_extension (source, extensions[i]))
      return TRUE;
  return strpbrk (source, "/\\") != NULL;
}

/* The installed fonts whose property `key` is `name`; all of them if `key` is NULL. */
static FcFontSet *
list_fonts (const char *key, const char *name)
{
  g_autoptr (FcPattern) pattern = FcPatternCreate ();
  g_autoptr (FcObjectSet) objects = FcObjectSetBuild (FC_FAMILY, FC_FILE, FC_INDEX, FC_WEIGHT,
                                                      FC_SLANT, FC_WIDTH, FC_PIXEL_SIZE, NULL);
  FcFontSet *fonts;

  if (key != NULL)
    FcPatternAddString (pattern, key, (const FcChar8 *) name);
  fonts = FcFontList (NULL, pattern, objects);
  return fonts != NULL ? fonts : FcFontSetCreate ();
}

static gboolean
is_generic (const char *name)
{
  return ps_word_find (name,
                       (const char *const[]){ "sans", "sans-serif", "serif", "monospace", NULL })
         >= 0;
}

static FcPattern *
match (const char *name, int size, gboolean bold)
{
  g_autoptr (FcPattern) pattern = FcPatternCreate ();
  g_autoptr (FcFontSet) fonts = list_fonts (FC_FAMILY, name);
  FcResult result;

  if (fonts->nfont == 0)
    {
      FcFontSetDestroy (fonts);
      fonts = list_fonts (FC_FULLNAME, name);
    }
  FcPatternAddInteger (pattern, FC_WEIGHT, bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
  if (size > 0)
    FcPatternAddDouble (pattern, FC_PIXEL_SIZE, size);
  FcDefaultSubstitute (pattern);
  if (fonts->nfont > 0)
    return FcFontSetMatch (NULL, &fonts, 1, pattern, &result);
  if (!is_generic (name))
    return NULL;
  FcPatternAddString (pattern, FC_FAMILY, (const FcChar8 *) name);
  FcConfigSubstitute (NULL, pattern, FcMatchPattern);
  return FcFontMatch (NULL, pattern, &result);
}

char *
ps_font_family_find (const char *name, int size, gboolean bold, int *face, GError **error)
{
  g_autoptr (FcPattern) font = match (name, size, bold);
  g_auto (GStrv) families = NULL;
  const char *nearest;
  FcChar8 *file;

  if (font != NULL && FcPatternGetString (font, FC_FILE, 0, &file) == FcResultMatch)
    {
      FcPatternGetInteger (font, FC_INDEX, 0, face);
      return g_strdup ((const char *) file);
    }
  families = ps_font_family_list ();
  nearest = ps_word_nearest (name, (const char *const *) families);
  if (nearest != NULL)
    ps_fail (error, PS_ERROR_NOT_FOUND,
             _ ("There is no such file or installed font family; did you mean “%s”?"), nearest);
  else
    ps_fail (error, PS_ERROR_NOT_FOUND, _ ("There is no such file or installed font family"));
  return NULL;
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return g_ascii_strcasecmp (*(const char *const *) a, *(const char *const *) b);
}

GStrv
ps_font_family_list (void)
{
  g_autoptr (FcFontSet) fonts = list_fonts (NULL, NULL);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  GPtrArray *names = g_ptr_array_new ();
  FcChar8 *family;

  for (int i = 0; i < fonts->nfont; i++)
    if (FcPatternGetString (fonts->fonts[i], FC_FAMILY, 0, &family) == FcResultMatch
        && g_hash_table_add (seen, family))
      g_ptr_array_add (names, g_utf8_make_valid ((const char *) family, -1));
  g_ptr_array_sort (names, compare_names);
  g_ptr_array_insert (names, 0, g_strdup (PS_BUILTIN_FAMILY));
  g_ptr_array_add (names, NULL);
  return (GStrv) g_ptr_array_free (names, FALSE);
}
