/* models: lists the models table. */
#include "cli.h"

enum
{
  N_COLUMNS = 6
};

static const struct
{
  PsFeatures feature;
  const char *name, *label;
} extras[] = {
  { PS_FEATURE_CONTRAST, "contrast" },
  { PS_FEATURE_BUZZER, "buzzer", N_ ("buzzer") },
  { PS_FEATURE_ONE_WIRE, "one-wire", N_ ("1-Wire") },
  { PS_FEATURE_KEYPAD_LIGHT, "keypad-light" },
  { PS_FEATURE_RGB_BACKLIGHT, "tricolour-backlight" },
  { PS_FEATURE_OLED, "oled" },
};

static void
begin_list (JsonBuilder *json, const char *key)
{
  json_builder_set_member_name (json, key);
  json_builder_begin_array (json);
}

static void
add_model (JsonBuilder *json, const PsModel *model)
{
  g_autoptr (GByteArray) versions = ps_model_list_firmware (model);

  json_builder_begin_object (json);
  ps_json_add_string (json, "name", model->name);
  ps_json_add_string (json, "family", model->family);
  ps_json_add_int (json, "width", model->width);
  ps_json_add_int (json, "height", model->height);
  ps_json_add_int (json, "type_code", model->type_code);
  ps_json_add_bool (json, "touch", (model->features & PS_FEATURE_TOUCH) != 0);
  ps_json_add_int (json, "gpos", model->n_gpos);
  ps_json_add_int (json, "leds", model->n_leds);
  ps_json_add_int (json, "memory", ps_target_get (model, model->newest)->memory_size);
  begin_list (json, "keys");
  for (guint i = 0; i < model->n_keys; i++)
    json_builder_add_string_value (json, model->keys[i].name);
  json_builder_end_array (json);
  begin_list (json, "firmware");
  for (guint i = 0; i < versions->len; i++)
    json_builder_add_string_value (json, ps_firmware_name (versions->data[i]));
  json_builder_end_array (json);
  begin_list (json, "colours");
  for (const PsPanelColour *const *colour = model->colours; *colour != NULL; colour++)
    json_builder_add_string_value (json, (*colour)->name);
  json_builder_end_array (json);
  begin_list (json, "features");
  for (gsize i = 0; i < G_N_ELEMENTS (extras); i++)
    if ((model->features & extras[i].feature) != 0)
      json_builder_add_string_value (json, extras[i].name);
  json_builder_end_array (json);
  json_builder_end_object (json);
}

static char *
describe_outputs (const PsModel *model)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, ngettext ("%u GPO", "%u GPOs", model->n_gpos), model->n_gpos);
  if (model->n_leds > 0)
    {
      g_string_append (text, ", ");
      g_string_append_printf (text, ngettext ("%u LED", "%u LEDs", model->n_leds), model->n_leds);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (extras); i++)
    if (extras[i].label != NULL && (model->features & extras[i].feature) != 0)
      g_string_append_printf (text, ", %s", _ (extras[i].label));
  return g_string_free (text, FALSE);
}

static void
add_row (GPtrArray *cells, const PsModel *model)
{
  const char *oldest = ps_firmware_name (model->oldest), *newest = ps_firmware_name (model->newest);

  g_ptr_array_add (cells, g_strdup (model->name));
  g_ptr_array_add (cells, g_strdup_printf ("%dx%d", model->width, model->height));
  g_ptr_array_add (cells, model->n_keys > 0 ? g_strdup_printf (
                              ngettext ("%u key", "%u keys", model->n_keys), model->n_keys)
                                            : g_strdup (_ ("touch")));
  g_ptr_array_add (cells, model->oldest == model->newest
                              ? g_strdup (oldest)
                              : g_strdup_printf ("%s–%s", oldest, newest));
  g_ptr_array_add (cells, g_strdup_printf ("%02X", model->type_code));
  g_ptr_array_add (cells, describe_outputs (model));
}

static void
print_table (const PsModel *models, guint count)
{
  const char *const titles[N_COLUMNS] = { _ ("Model"),    _ ("Pixels"),    _ ("Input"),
                                          _ ("Firmware"), _ ("Type code"), _ ("Outputs") };
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  glong widths[N_COLUMNS] = { 0 };

  for (guint i = 0; i < N_COLUMNS; i++)
    g_ptr_array_add (cells, g_strdup (titles[i]));
  for (guint i = 0; i < count; i++)
    add_row (cells, &models[i]);
  for (guint i = 0; i < cells->len; i++)
    widths[i % N_COLUMNS] = MAX (widths[i % N_COLUMNS], g_utf8_strlen (cells->pdata[i], -1));
  for (guint i = 0; i < cells->len; i++)
    {
      const char *cell = cells->pdata[i];

      if (i % N_COLUMNS == N_COLUMNS - 1)
        g_print ("%s\n", cell);
      else
        g_print ("%s%*s", cell, (int) (widths[i % N_COLUMNS] - g_utf8_strlen (cell, -1) + 2), "");
    }
}

PsExit
ps_verb_models (char **args)
{
  gboolean as_json = FALSE;
  const GOptionEntry options[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) rest = ps_cli_parse (args, "", _ ("List the supported displays"), options, 0, 0);
  g_autoptr (JsonBuilder) json = json_builder_new ();
  guint count;
  const PsModel *models = ps_models (&count);

  if (rest == NULL)
    return PS_EXIT_USAGE;
  if (!as_json)
    {
      print_table (models, count);
      return PS_EXIT_DONE;
    }
  json_builder_begin_array (json);
  for (guint i = 0; i < count; i++)
    add_model (json, &models[i]);
  json_builder_end_array (json);
  ps_cli_print_json (json, TRUE);
  return PS_EXIT_DONE;
}
