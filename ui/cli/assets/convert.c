#include "convert.h"

#define MAX_OPTIONS 32

/* Where GOption leaves an option of the recipe. */
typedef struct
{
  char *name, *text;
  gboolean flag;
} Slot;

static void
add_entry (GArray *entries, const PsRecipeOption *option, Slot *slot)
{
  /* As a file name, a text is passed on as it is in any locale. */
  GOptionEntry entry = {
    NULL, 0, 0, G_OPTION_ARG_FILENAME, &slot->text, option->help, option->form
  };

  entry.long_name = slot->name = g_strdelimit (g_strdup (option->key), "_", '-');
  if (option->type == PS_RECIPE_FLAG)
    {
      entry.arg = G_OPTION_ARG_NONE;
      entry.arg_data = &slot->flag;
    }
  g_array_append_val (entries, entry);
}

static gboolean
apply (PsRecipe *recipe, const PsRecipeOption *option, const Slot *slot)
{
  const char *text = slot->flag ? "true" : slot->text;
  g_autofree char *recoded = NULL;
  g_autoptr (GError) error = NULL;

  if (text == NULL)
    return TRUE;
  if (option->type != PS_RECIPE_SOURCE && !g_utf8_validate (text, -1, NULL))
    text = recoded = g_locale_to_utf8 (text, -1, NULL, NULL, &error);
  if (text != NULL && ps_recipe_option_parse (option, recipe, text, &error))
    return TRUE;
  ps_cli_usage ("--%s: %s", slot->name, error->message);
  return FALSE;
}

static gboolean
apply_firmware (PsConvertCall *call, const char *text)
{
  g_autoptr (GError) error = NULL;

  call->firmware = PS_FIRMWARE_NEWEST;
  if (text == NULL || ps_firmware_parse (text, &call->firmware, &error))
    return TRUE;
  ps_cli_usage ("--firmware: %s", error->message);
  return FALSE;
}

GStrv
ps_convert_call_parse (PsConvertCall *call, char **args, const char *synopsis, const char *summary,
                       PsRecipeOptionUse use, const GOptionEntry *more, int max)
{
  g_autoptr (GArray) entries = g_array_new (TRUE, TRUE, sizeof (GOptionEntry));
  g_autofree char *firmware = NULL;
  g_auto (GStrv) rest = NULL;
  const GOptionEntry common[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &call->output,
      N_ ("The file to write; its extension chooses the format"), N_ ("FILE") },
    { "firmware", 0, 0, G_OPTION_ARG_STRING, &firmware,
      N_ ("The firmware to write for: classic, or a version; the newest unless given"), "F" },
  };
  Slot slots[MAX_OPTIONS] = { { NULL } };
  const PsRecipeOption *options = ps_recipe_options ();
  gboolean valid;

  call->recipe = ps_recipe_new (NULL);
  g_array_append_vals (entries, common, G_N_ELEMENTS (common));
  for (int i = 0; i < MAX_OPTIONS && options[i].key != NULL; i++)
    if (options[i].use & use)
      add_entry (entries, &options[i], &slots[i]);
  for (; more->long_name != NULL; more++)
    g_array_append_vals (entries, more, 1);
  rest = ps_cli_parse (args, synopsis, summary, &g_array_index (entries, GOptionEntry, 0), 0, max);
  valid = rest != NULL && apply_firmware (call, firmware);
  for (int i = 0; i < MAX_OPTIONS && options[i].key != NULL; i++)
    {
      valid = valid && apply (call->recipe, &options[i], &slots[i]);
      g_free (slots[i].name);
      g_free (slots[i].text);
    }
  return valid ? g_steal_pointer (&rest) : NULL;
}

gboolean
ps_convert_call_check (const PsConvertCall *call, PsAssetType type, GStrv sources)
{
  g_autoptr (GError) error = NULL;

  if (sources[0] == NULL)
    ps_cli_usage (_ ("Name the source to convert"));
  else if (call->output == NULL)
    ps_cli_usage (_ ("Name the file to write with -o"));
  else if (!ps_asset_export_check_path (type, call->output, &error))
    ps_cli_usage ("%s", error->message);
  else
    return TRUE;
  return FALSE;
}

PsAsset *
ps_convert_call_run (const PsConvertCall *call, PsAssetType type, GStrv sources)
{
  g_autoptr (PsAsset) asset = ps_asset_new (type, "", 0);
  g_autoptr (GError) error = NULL;

  ps_recipe_free (asset->recipe);
  asset->recipe = ps_recipe_copy (call->recipe);
  ps_recipe_set_sources (asset->recipe, (const char *const *) sources);
  if (ps_asset_convert (asset, NULL, &error))
    return g_steal_pointer (&asset);
  ps_cli_fail (error);
  return NULL;
}

PsExit
ps_convert_call_write (const PsConvertCall *call, const PsAsset *asset, const char *description)
{
  PsGeneration generation = ps_firmware_generation (call->firmware);
  g_autofree char *name = g_filename_display_name (call->output);
  g_autoptr (GBytes) file = NULL;
  g_autoptr (GError) error = NULL;
  gulong size;

  /* A format for people is refused too, rather than promising what no display can hold. */
  file = ps_asset_encode (asset, generation, &error);
  if (file == NULL || !ps_asset_export (asset, call->output, generation, &error))
    return ps_cli_fail (error);
  size = g_bytes_get_size (file);
  g_print (
      ngettext ("%s: %s, %lu byte on the display\n", "%s: %s, %lu bytes on the display\n", size),
      name, description, size);
  return PS_EXIT_DONE;
}

void
ps_convert_call_clear (PsConvertCall *call)
{
  ps_recipe_free (call->recipe);
  g_free (call->output);
}
