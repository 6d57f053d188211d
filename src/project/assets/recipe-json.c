/* An asset's sources and settings in the project file. */
#include "entry.h"

#include "font-family.h"

#include <gio/gio.h>
#include <string.h>

static gboolean
read_option (const PsRecipeOption *option, PsRecipe *recipe, JsonNode *node, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean takes_list = option->type == PS_RECIPE_NUMBERS || g_str_equal (option->key, "range");
  gboolean takes_text = option->type == PS_RECIPE_TEXT || option->type == PS_RECIPE_SOURCE;

  if (takes_list && JSON_NODE_HOLDS_ARRAY (node))
    for (guint i = 0; i < json_array_get_length (json_node_get_array (node)); i++)
      {
        g_string_append (text, i > 0 ? "," : "");
        ps_entry_append_scalar (text, json_array_get_element (json_node_get_array (node), i));
      }
  else if (takes_text && !takes_list && json_node_get_value_type (node) != G_TYPE_STRING)
    return ps_fail (error, PS_ERROR_INVALID, _ ("%s: Expected text in quotes"), option->key);
  else
    ps_entry_append_scalar (text, node);
  return ps_recipe_option_parse (option, recipe, text->str, error)
         || ps_entry_blame (error, option->key);
}

gboolean
ps_recipe_from_json (PsRecipe *recipe, JsonObject *object, PsAssetType type, GError **error)
{
  JsonNode *node = ps_entry_find (object, "source");

  if (node != NULL && type != PS_ASSET_ANIMATION
      && json_node_get_value_type (node) != G_TYPE_STRING)
    return ps_fail (error, PS_ERROR_INVALID, _ ("%s: Expected text in quotes"), "source");
  if (node != NULL)
    {
      recipe->sources = ps_entry_read_strings (node, error);
      if (recipe->sources == NULL)
        return ps_entry_blame (error, "source");
    }
  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    {
      node = option->use & ps_asset_option_use (type) ? ps_entry_find (object, option->key) : NULL;
      if (node != NULL && !read_option (option, recipe, node, error))
        return FALSE;
    }
  return TRUE;
}

static void
write_option (const PsRecipeOption *option, const char *value, GString *out)
{
  ps_json_append_key (out, ", ", option->key);
  if (option->type == PS_RECIPE_NUMBERS && strchr (value, ',') != NULL)
    g_string_append_printf (out, "[%s]", value);
  else if (option->type == PS_RECIPE_FLAG || option->type == PS_RECIPE_INT
           || (option->type == PS_RECIPE_NUMBERS && strchr (value, 'x') == NULL))
    g_string_append (out, value);
  else
    ps_json_append_string (out, value);
}

void
ps_recipe_to_json (const PsRecipe *recipe, PsAssetType type, GString *out)
{
  if (recipe->sources != NULL)
    {
      gboolean several = recipe->sources[1] != NULL;

      ps_json_append_key (out, ", ", "source");
      for (guint i = 0; recipe->sources[i] != NULL; i++)
        {
          g_string_append (out, i > 0 ? ", " : several ? "[" : "");
          ps_json_append_string (out, recipe->sources[i]);
        }
      g_string_append (out, several ? "]" : "");
    }
  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    {
      g_autofree char *value = ps_recipe_option_format (option, recipe);

      if (value != NULL && (option->use & ps_asset_option_use (type)) != 0)
        write_option (option, value, out);
    }
}

static void
resolve (char **source, gboolean may_be_family, const char *folder)
{
  g_autofree char *base = g_canonicalize_filename (folder != NULL ? folder : ".", NULL);
  g_autofree char *written = g_strdelimit (g_strdup (*source), "\\", '/');
  g_autofree char *path = g_canonicalize_filename (written, base);

  if (may_be_family && !ps_font_source_is_path (written)
      && !g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return;
  g_free (*source);
  *source = g_steal_pointer (&path);
}

void
ps_recipe_resolve (PsRecipe *recipe, PsAssetType type, const char *folder)
{
  for (guint i = 0; recipe->sources != NULL && recipe->sources[i] != NULL; i++)
    resolve (&recipe->sources[i], type == PS_ASSET_FONT, folder);
  if (recipe->fallback != NULL)
    resolve (&recipe->fallback, TRUE, folder);
}

/* The system's files do not move with a project. */
static gboolean
is_installed (GFile *file, GFile *project_folder)
{
  for (const char *const *name = g_get_system_data_dirs (); *name != NULL; name++)
    {
      g_autoptr (GFile) folder = g_vfs_get_file_for_path (g_vfs_get_local (), *name);

      if (g_file_has_prefix (file, folder) && !g_file_has_prefix (project_folder, folder))
        return TRUE;
    }
  return FALSE;
}

static void
relativise (char **source, const char *folder)
{
  g_autoptr (GFile) file = g_vfs_get_file_for_path (g_vfs_get_local (), *source);
  g_autoptr (GFile) base =
      g_vfs_get_file_for_path (g_vfs_get_local (), folder != NULL ? folder : ".");
  g_autoptr (GString) path = g_string_new (NULL);

  if (!g_path_is_absolute (*source))
    return;
  if (is_installed (file, base))
    g_clear_object (&base);
  while (base != NULL && !g_file_has_prefix (file, base))
    {
      g_autoptr (GFile) child = base;

      base = g_file_get_parent (child);
      g_string_append (path, "../");
    }
  if (base != NULL)
    {
      g_autofree char *rest = g_file_get_relative_path (base, file);

      g_free (*source);
      *source = g_strconcat (path->str, rest, NULL);
    }
  g_strdelimit (*source, G_DIR_SEPARATOR_S, '/');
}

void
ps_recipe_relativise (PsRecipe *recipe, const char *folder)
{
  for (guint i = 0; recipe->sources != NULL && recipe->sources[i] != NULL; i++)
    relativise (&recipe->sources[i], folder);
  if (recipe->fallback != NULL)
    relativise (&recipe->fallback, folder);
}
