/* The ways to a new asset: from a menu, or from a file of any type. */
#include "convert-dialog.h"

#include "alert.h"
#include "file-io.h"
#include "font-family.h"
#include "image-source.h"
#include "names.h"

#define FONT_SUFFIXES "ttf otf ttc otc woff woff2 pfb bdf pcf gz otb fon fnt mgf"
#define IMAGE_SUFFIXES "png bmp jpg jpeg gif tif tiff pbm pgm ppm pnm xbm svg"
#define WISH_KEY "ps-asset-wish"

/* What to do with the file that is being chosen. */
typedef struct
{
  PsDocument *document;
  PsAssetType type;
  PsAssetAddedFunc added;
} Wish;

void
ps_choose_source (gpointer owner, PsAssetType type, PsFileFunc func)
{
  gboolean is_font = type == PS_ASSET_FONT;
  const PsFileRequest request = { .mode = PS_CHOOSE_OPEN,
                                  .title = is_font ? _ ("Choose a Font") : _ ("Choose an Image"),
                                  .filter_name = is_font ? _ ("Fonts") : _ ("Images"),
                                  .suffixes =
                                      is_font ? FONT_SUFFIXES " bin" : IMAGE_SUFFIXES " bin" };

  ps_choose_file (owner, &request, func);
}

char *
ps_source_suggest_name (const char *source)
{
  g_autofree char *base = g_filename_display_basename (source);
  g_autofree char *name = NULL;

  if (ps_font_source_is_path (source) && strchr (base + 1, '.') != NULL)
    *strchr (base + 1, '.') = '\0';
  /* With room for a number that makes it unique. */
  name = g_utf8_substring (base, 0, MIN (g_utf8_strlen (base, -1), PS_MAX_NAME_LENGTH / 2));
  return g_utf8_strdown (g_strdelimit (name, " ", '-'), -1);
}

static void
on_chosen (gpointer owner, const char *path)
{
  const Wish *wish = g_object_get_data (owner, WISH_KEY);

  ps_convert_dialog_add (owner, wish->document, wish->type, FALSE, path, wish->added);
}

static const char *
choose_family (void)
{
  static const char *const favourites[] = { "DejaVu Sans", "Verdana", "Tahoma" };
  int face;

  for (gsize i = 0; i < G_N_ELEMENTS (favourites); i++)
    {
      g_autofree char *path = ps_font_family_find (favourites[i], 0, FALSE, &face, NULL);

      if (path != NULL)
        return favourites[i];
    }
  return PS_BUILTIN_FAMILY;
}

static void
free_wish (gpointer data)
{
  g_clear_object (&((Wish *) data)->document);
  g_free (data);
}

void
ps_assets_add (gpointer owner, PsDocument *document, PsAssetType type, PsAssetAddedFunc added)
{
  Wish *wish;

  if (type == PS_ASSET_FONT)
    {
      ps_convert_dialog_add (owner, document, type, FALSE, choose_family (), added);
      return;
    }
  wish = g_memdup2 (&(Wish){ NULL, type, added }, sizeof *wish);
  g_set_object (&wish->document, document);
  g_object_set_data_full (owner, WISH_KEY, wish, free_wish);
  ps_choose_source (owner, type, on_chosen);
}

static gboolean
has_suffix_of (const char *path, const char *list)
{
  g_auto (GStrv) suffixes = g_strsplit (list, " ", -1);

  for (guint i = 0; suffixes[i] != NULL; i++)
    {
      g_autofree char *extension = g_strconcat (".", suffixes[i], NULL);

      if (ps_path_has_extension (path, extension))
        return TRUE;
    }
  return FALSE;
}

/* For a display's files and unknown names. PS_N_ASSET_TYPES if it is none of them. */
static PsAssetType
try_contents (const char *path)
{
  g_autoptr (PsRecipe) recipe = ps_recipe_new (NULL);
  g_autoptr (PsImageSource) source = ps_image_source_open (path, recipe, NULL);
  g_autoptr (PsNineSlice) slice = source != NULL ? ps_image_source_steal_nine_slice (source) : NULL;
  g_autoptr (GBytes) font = NULL;

  if (source != NULL)
    return slice != NULL ? PS_ASSET_NINE_SLICE : PS_ASSET_BITMAP;
  font = ps_asset_convert_file (path, PS_FILE_FONT, PS_GENERATION_MODERN, NULL);
  return font != NULL ? PS_ASSET_FONT : PS_N_ASSET_TYPES;
}

void
ps_assets_add_file (gpointer owner, PsDocument *document, const char *path, PsAssetAddedFunc added)
{
  g_autofree char *source = g_canonicalize_filename (path, NULL);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *message = g_strdup_printf (_ ("“%s” is not a font or an image."), name);
  PsAssetType type = has_suffix_of (source, FONT_SUFFIXES)    ? PS_ASSET_FONT
                     : has_suffix_of (source, IMAGE_SUFFIXES) ? PS_ASSET_BITMAP
                                                              : try_contents (source);

  if (type == PS_N_ASSET_TYPES)
    ps_alert (owner, _ ("Cannot Add the File"), message);
  else
    ps_convert_dialog_add (owner, document, type, TRUE, source, added);
}
