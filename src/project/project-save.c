/* Writes the project file. */
#include "project-file.h"

#include "asset-json.h"
#include "file-io.h"
#include "json-check.h"
#include "json-text.h"
#include "widget-json.h"

#include <string.h>

#define NEXT_LINE ",\n  "

static void
write_string (GString *out, const char *separator, const char *key, const char *value)
{
  ps_json_append_key (out, separator, key);
  ps_json_append_string (out, value);
}

static void
write_int (GString *out, const char *separator, const char *key, int value, int initial)
{
  if (value == initial)
    return;
  ps_json_append_key (out, separator, key);
  g_string_append_printf (out, "%d", value);
}

static void
write_display (GString *out, const PsProject *project)
{
  const PsModel *model = project->target->model;

  g_string_append (out, NEXT_LINE "\"display\": {");
  write_string (out, ", ", "model", model->name);
  write_string (out, ", ", "firmware", ps_firmware_name (project->target->firmware));
  if (project->colour != NULL && project->colour != ps_model_find_colour (model, NULL))
    write_string (out, ", ", "colour", project->colour->name);
  ps_json_append_members (out, ", ", project->unknown_display);
  g_string_append (out, " }");
}

static void
write_settings (GString *out, const PsProject *project)
{
  g_autoptr (GString) settings = g_string_new ("{");

  write_int (settings, ", ", "contrast", project->contrast, PS_SETTING_UNSET);
  write_int (settings, ", ", "brightness", project->brightness, PS_SETTING_UNSET);
  write_int (settings, ", ", "backlight", project->backlight_minutes, PS_SETTING_UNSET);
  ps_json_append_members (settings, ", ", project->unknown_settings);
  if (settings->len > 1)
    g_string_append_printf (out, NEXT_LINE "\"settings\": %s }", settings->str);
}

static void
write_assets (GString *out, const PsProject *project, PsAssetType type, const char *folder)
{
  guint count = 0;

  for (guint i = 0; i < project->assets->len; i++)
    {
      const PsAsset *asset = project->assets->pdata[i];

      if (asset->type != type)
        continue;
      if (count++ == 0)
        ps_json_append_key (out, NEXT_LINE, ps_asset_list_key (type));
      g_string_append (out, count == 1 ? "[\n    " : ",\n    ");
      ps_asset_to_json (asset, folder, out);
    }
  if (count > 0)
    g_string_append (out, "\n  ]");
}

/* `indent` is that of the line on which the list opens. */
static void
write_widgets (GString *out, const PsScreen *screen, const char *indent)
{
  g_string_append_c (out, '[');
  for (guint i = 0; i < screen->widgets->len; i++)
    {
      g_string_append_printf (out, "%s\n%s  ", i > 0 ? "," : "", indent);
      ps_widget_to_json (screen->widgets->pdata[i], out);
    }
  if (screen->widgets->len > 0)
    g_string_append_printf (out, "\n%s", indent);
  g_string_append_c (out, ']');
}

static void
write_screens (GString *out, const PsProject *project)
{
  g_string_append (out, NEXT_LINE "\"screens\": [");
  for (guint i = 0; i < project->screens->len; i++)
    {
      const PsScreen *screen = project->screens->pdata[i];

      g_string_append (out, i > 0 ? ",\n    {" : "\n    {");
      write_string (out, ", ", "name", screen->name);
      if (screen->id != 0)
        write_int (out, ", ", "id", (int) screen->id, project->stored_screens ? 0 : (int) i + 1);
      if (!screen->use_background)
        g_string_append (out, ", \"background\": false");
      ps_json_append_members (out, ", ", screen->unknown);
      ps_json_append_key (out, ", ", "widgets");
      write_widgets (out, screen, "    ");
      g_string_append (out, " }");
    }
  g_string_append (out, "\n  ]");
}

char *
ps_project_to_text (const PsProject *project, const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  GString *out = g_string_new ("{\n  \"format\": " G_STRINGIFY (PS_PROJECT_FORMAT));

  write_string (out, NEXT_LINE, "name", project->name);
  write_display (out, project);
  write_settings (out, project);
  if (project->start_screen != NULL)
    write_string (out, NEXT_LINE, "start_screen", project->start_screen);
  if (project->stored_screens)
    g_string_append (out, NEXT_LINE "\"stored_screens\": true");
  write_int (out, NEXT_LINE, "builtin_font_id", (int) project->builtin_font_id,
             PS_DEFAULT_BUILTIN_FONT_ID);
  write_int (out, NEXT_LINE, "first_generated_id", (int) project->first_generated_id, 0);
  ps_json_append_members (out, NEXT_LINE, project->unknown);
  for (PsAssetType type = 0; type < PS_N_ASSET_TYPES; type++)
    write_assets (out, project, type, folder);
  if (project->background->widgets->len > 0)
    {
      ps_json_append_key (out, NEXT_LINE, "background");
      write_widgets (out, project->background, "  ");
    }
  write_screens (out, project);
  g_string_append (out, "\n}\n");
  return g_string_free (out, FALSE);
}

static gboolean
is_within_limits (const PsProject *project, const char *text)
{
  g_autoptr (GArray) lines = ps_json_check (text, "", NULL);
  guint n_assets[PS_N_ASSET_TYPES] = { 0 };

  for (guint i = 0; i < project->assets->len; i++)
    if (++n_assets[((const PsAsset *) project->assets->pdata[i])->type] > PS_MAX_ASSETS)
      return FALSE;
  return lines != NULL && strlen (text) <= PS_MAX_PROJECT_SIZE
         && project->screens->len <= PS_MAX_SCREENS
         && ps_project_count_widgets (project) <= PS_MAX_WIDGETS;
}

gboolean
ps_project_save (const PsProject *project, const char *path, GError **error)
{
  g_autofree char *text = ps_project_to_text (project, path);
  g_autofree char *name = g_filename_display_name (path);

  if (!is_within_limits (project, text))
    return ps_fail (
        error, PS_ERROR_LIMIT,
        _ ("%s: The project is too large to be opened again; the limits are %d screens, "
           "%d widgets, %d assets of a type and %d MiB"),
        name, PS_MAX_SCREENS, PS_MAX_WIDGETS, PS_MAX_ASSETS, (int) (PS_MAX_PROJECT_SIZE >> 20));
  return ps_file_write (path, text, strlen (text), error);
}
