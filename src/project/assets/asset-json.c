#include "asset-json.h"

#include "encoding.h"
#include "entry.h"
#include "words.h"

#define MAX_ID 1023
#define CHECKSUM_DIGITS 8
#define KEYS(...) ((const char *const[]){ "name", "id", "source", "converted", __VA_ARGS__, NULL })

static const struct
{
  const char *list_key, *pixels_key;
  const char *const *keys; /* Beside the recipe's. */
} kinds[PS_N_ASSET_TYPES] = {
  [PS_ASSET_FONT] = { "fonts", "glyphs",
                      KEYS ("height", "baseline", "width", "missing", "glyphs") },
  [PS_ASSET_BITMAP] = { "bitmaps", "rows", KEYS ("edited", "width", "rows") },
  [PS_ASSET_NINE_SLICE] = { "9slices", "rows",
                            KEYS ("top", "bottom", "left", "right", "edited", "width", "rows") },
  [PS_ASSET_ANIMATION] = { "animations", "frames", KEYS ("edited", "frames") },
};

const char *
ps_asset_list_key (PsAssetType type)
{
  return kinds[type].list_key;
}

/* Tells whether the pixels beside a recipe were made from it. The recipe is in the file's form. */
static char *
checksum_recipe (const PsRecipe *recipe, PsAssetType type)
{
  g_autoptr (GString) text = g_string_new (NULL);
  char *checksum;

  ps_recipe_to_json (recipe, type, text);
  checksum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, text->str, -1);
  checksum[CHECKSUM_DIGITS] = '\0';
  return checksum;
}

static void
warn (GPtrArray *warnings, char *message)
{
  if (warnings != NULL)
    g_ptr_array_add (warnings, message);
  else
    g_free (message);
}

static void
keep_unknown (PsAsset *asset, JsonObject *object, GPtrArray *warnings)
{
  g_autoptr (GList) members = json_object_get_members (object);
  g_autoptr (GPtrArray) known = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  GString *text = g_string_new (NULL);

  for (const char *const *key = kinds[asset->type].keys; *key != NULL; key++)
    g_ptr_array_add (known, (gpointer) *key);
  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    if (option->use & ps_asset_option_use (asset->type))
      g_ptr_array_add (known, (gpointer) option->key);
  for (const GList *member = members; member != NULL; member = member->next)
    {
      const char *key = member->data, *nearest;

      if (ps_word_find (key, (const char *const *) known->pdata) >= 0)
        continue;
      nearest = ps_word_nearest (key, (const char *const *) known->pdata);
      warn (warnings, nearest != NULL ? g_strdup_printf (_ ("Unknown key “%s”; did you mean “%s”?"),
                                                         key, nearest)
                                      : g_strdup_printf (_ ("Unknown key “%s”"), key));
      ps_json_append_key (text, ", ", key);
      ps_json_append_node (text, json_object_get_member (object, key));
    }
  asset->unknown = g_string_free (text, text->len == 0);
}

static gboolean
convert (PsAsset *asset, const char *used_text, GPtrArray *warnings, GError **error)
{
  gboolean was_edited = asset->edited;
  g_autofree char *names = NULL;

  if (!ps_asset_convert (asset, used_text, error))
    return FALSE;
  if (was_edited)
    warn (warnings, g_strdup (_ ("The settings have changed, so the image was converted again, "
                                 "without the pixels that were edited by hand")));
  /* The compiler names those that text needs, with their widgets. */
  if (asset->missing != NULL && !ps_recipe_follows_text (asset->recipe))
    {
      names = ps_characters_describe (asset->missing);
      warn (warnings, g_strdup_printf (_ ("The font has no glyph for: %s"), names));
    }
  return TRUE;
}

static gboolean
read_pixels (PsAsset *asset, JsonObject *object, const char *folder, const char *used_text,
             GPtrArray *warnings, GError **error)
{
  g_autofree char *checksum = checksum_recipe (asset->recipe, asset->type);
  const char *converted = "";
  gboolean has_pixels;

  ps_recipe_resolve (asset->recipe, asset->type, folder);
  if (!ps_entry_get_string (object, "converted", &converted, error)
      || !(asset->type == PS_ASSET_FONT ? ps_font_from_json (asset, object, error)
                                        : ps_images_from_json (asset, object, error)))
    return FALSE;
  has_pixels = asset->font != NULL || ps_asset_get_image (asset, 0) != NULL;
  if (asset->recipe->sources == NULL)
    return has_pixels
           || ps_fail (error, PS_ERROR_INVALID, _ ("The entry needs a “source” or “%s”"),
                       kinds[asset->type].pixels_key);
  return (has_pixels && g_str_equal (converted, checksum))
         || convert (asset, used_text, warnings, error);
}

PsAsset *
ps_asset_from_json (PsAssetType type, JsonObject *object, const char *folder, const char *used_text,
                    guint default_id, GPtrArray *warnings, GError **error)
{
  g_autoptr (PsAsset) asset = NULL;
  const char *name = "";
  int id = (int) default_id;

  if (!ps_entry_get_string (object, "name", &name, error)
      || !ps_entry_get_int (object, "id", 0, MAX_ID, &id, error))
    return NULL;
  if (*name == '\0')
    {
      ps_fail (error, PS_ERROR_INVALID, _ ("The entry needs a “name”"));
      return NULL;
    }
  asset = ps_asset_new (type, name, id);
  keep_unknown (asset, object, warnings);
  if (!ps_recipe_from_json (asset->recipe, object, type, error)
      || !read_pixels (asset, object, folder, used_text, warnings, error)
      || (type == PS_ASSET_NINE_SLICE && !ps_guides_from_json (asset->nine_slice, object, error)))
    return NULL;
  return ps_asset_refresh (asset, used_text);
}

void
ps_asset_to_json (const PsAsset *asset, const char *folder, GString *out)
{
  g_autoptr (PsRecipe) recipe = ps_recipe_copy (asset->recipe);
  g_autofree char *checksum = NULL;

  ps_recipe_relativise (recipe, folder);
  /* The rows show a mask only by its transparent pixels. */
  if (asset->mask == NULL
      || ps_image_count_ink (asset->mask, ps_image_bounds (asset->mask))
             == (guint) (asset->mask->width * asset->mask->height))
    recipe->mask = asset->mask != NULL;
  g_string_append_c (out, '{');
  ps_entry_put_string (out, "name", asset->name);
  ps_entry_put_int (out, "id", (int) asset->id);
  ps_recipe_to_json (recipe, asset->type, out);
  if (asset->type == PS_ASSET_NINE_SLICE)
    ps_guides_to_json (asset->nine_slice, out);
  g_string_append (out, asset->unknown != NULL ? asset->unknown : "");
  if (recipe->sources != NULL)
    {
      checksum = checksum_recipe (recipe, asset->type);
      ps_json_append_key (out, "," PS_ENTRY_LINE, "converted");
      ps_json_append_string (out, checksum);
    }
  if (asset->type == PS_ASSET_FONT)
    ps_font_to_json (asset, out);
  else
    ps_images_to_json (asset, out);
  g_string_append (out, " }");
}
