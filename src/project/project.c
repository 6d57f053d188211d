#include "project.h"

#include "asset-json.h"

#include <string.h>

/* Lower IDs hold the factory's fonts and start screen. */
#define FIRST_ASSET_ID 10

static JsonObject *
share_unknown (JsonObject *unknown)
{
  return unknown != NULL ? json_object_ref (unknown) : NULL;
}

PsScreen *
ps_screen_new (const char *name)
{
  PsScreen *screen = g_new0 (PsScreen, 1);

  screen->name = g_strdup (name);
  screen->use_background = TRUE;
  screen->widgets = g_ptr_array_new_with_free_func ((GDestroyNotify) ps_widget_free);
  return screen;
}

PsScreen *
ps_screen_copy (const PsScreen *screen)
{
  PsScreen *copy = ps_screen_new (screen->name);

  copy->id = screen->id;
  copy->use_background = screen->use_background;
  copy->unknown = share_unknown (screen->unknown);
  for (guint i = 0; i < screen->widgets->len; i++)
    g_ptr_array_add (copy->widgets, ps_widget_copy (screen->widgets->pdata[i]));
  return copy;
}

void
ps_screen_free (PsScreen *screen)
{
  if (screen == NULL)
    return;
  g_clear_pointer (&screen->unknown, json_object_unref);
  g_ptr_array_unref (screen->widgets);
  g_free (screen->name);
  g_free (screen);
}

gboolean
ps_screen_equal (const PsScreen *a, const PsScreen *b)
{
  if (g_strcmp0 (a->name, b->name) != 0 || a->id != b->id
      || !a->use_background != !b->use_background || a->widgets->len != b->widgets->len)
    return FALSE;
  for (guint i = 0; i < a->widgets->len; i++)
    if (!ps_widget_equal (a->widgets->pdata[i], b->widgets->pdata[i]))
      return FALSE;
  return TRUE;
}

PsWidget *
ps_screen_find_widget (const PsScreen *screen, const char *name)
{
  for (guint i = 0; i < screen->widgets->len; i++)
    {
      PsWidget *widget = screen->widgets->pdata[i];

      if (g_strcmp0 (widget->name, name) == 0)
        return widget;
    }
  return NULL;
}

PsProject *
ps_project_new (const char *name, const PsTarget *target)
{
  PsProject *project = g_new0 (PsProject, 1);

  project->name = g_strdup (name);
  project->target = target;
  project->colour = ps_model_find_colour (target->model, NULL);
  project->contrast = project->brightness = project->backlight_minutes = PS_SETTING_UNSET;
  project->builtin_font_id = PS_DEFAULT_BUILTIN_FONT_ID;
  project->assets = g_ptr_array_new_with_free_func ((GDestroyNotify) ps_asset_unref);
  project->background = ps_screen_new ("background");
  project->screens = g_ptr_array_new_with_free_func ((GDestroyNotify) ps_screen_free);
  ps_project_insert_screen (project, ps_screen_new ("home"), -1);
  return project;
}

PsProject *
ps_project_copy (const PsProject *project)
{
  PsProject *copy = g_memdup2 (project, sizeof *project);

  copy->name = g_strdup (project->name);
  copy->start_screen = g_strdup (project->start_screen);
  copy->assets = g_ptr_array_new_full (project->assets->len, (GDestroyNotify) ps_asset_unref);
  for (guint i = 0; i < project->assets->len; i++)
    g_ptr_array_add (copy->assets, ps_asset_ref (project->assets->pdata[i]));
  copy->background = ps_screen_copy (project->background);
  copy->screens = g_ptr_array_new_full (project->screens->len, (GDestroyNotify) ps_screen_free);
  for (guint i = 0; i < project->screens->len; i++)
    g_ptr_array_add (copy->screens, ps_screen_copy (project->screens->pdata[i]));
  copy->unknown = share_unknown (project->unknown);
  copy->unknown_display = share_unknown (project->unknown_display);
  copy->unknown_settings = share_unknown (project->unknown_settings);
  return copy;
}

void
ps_project_free (PsProject *project)
{
  if (project == NULL)
    return;
  g_clear_pointer (&project->unknown, json_object_unref);
  g_clear_pointer (&project->unknown_display, json_object_unref);
  g_clear_pointer (&project->unknown_settings, json_object_unref);
  g_ptr_array_unref (project->screens);
  ps_screen_free (project->background);
  g_ptr_array_unref (project->assets);
  g_free (project->start_screen);
  g_free (project->name);
  g_free (project);
}

static gboolean
screen_id_is_taken (const PsProject *project, guint id)
{
  for (guint i = 0; i < project->screens->len; i++)
    if (((const PsScreen *) project->screens->pdata[i])->id == id)
      return TRUE;
  return FALSE;
}

void
ps_project_insert_screen (PsProject *project, PsScreen *screen, int position)
{
  if (screen->id == 0 || screen_id_is_taken (project, screen->id))
    for (screen->id = 1; screen_id_is_taken (project, screen->id);)
      screen->id++;
  g_ptr_array_insert (project->screens, MIN (position, (int) project->screens->len), screen);
}

PsScreen *
ps_project_find_screen (const PsProject *project, const char *name)
{
  for (guint i = 0; i < project->screens->len; i++)
    {
      PsScreen *screen = project->screens->pdata[i];

      if (g_strcmp0 (screen->name, name) == 0)
        return screen;
    }
  return NULL;
}

PsScreen *
ps_project_get_start_screen (const PsProject *project)
{
  if (project->start_screen != NULL)
    return ps_project_find_screen (project, project->start_screen);
  return project->screens->len > 0 ? project->screens->pdata[0] : NULL;
}

PsAsset *
ps_project_find_asset (const PsProject *project, PsAssetType type, const char *name)
{
  for (guint i = 0; i < project->assets->len; i++)
    {
      PsAsset *asset = project->assets->pdata[i];

      if (asset->type == type && g_strcmp0 (asset->name, name) == 0)
        return asset;
    }
  return NULL;
}

guint
ps_project_count_widgets (const PsProject *project)
{
  guint count = project->background->widgets->len;

  for (guint i = 0; i < project->screens->len; i++)
    count += ((const PsScreen *) project->screens->pdata[i])->widgets->len;
  return count;
}

guint
ps_project_free_asset_id (const PsProject *project, PsAssetType type)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  guint id = FIRST_ASSET_ID;

  for (guint i = 0; i < project->assets->len; i++)
    {
      const PsAsset *asset = project->assets->pdata[i];

      if (asset->type == type)
        g_hash_table_add (taken, GUINT_TO_POINTER (asset->id));
    }
  while (g_hash_table_contains (taken, GUINT_TO_POINTER (id))
         || (type == PS_ASSET_FONT && id == project->builtin_font_id))
    id++;
  return id;
}

static void
collect_screen_text (const PsScreen *screen, const char *font, GString *text)
{
  for (guint i = 0; i < screen->widgets->len; i++)
    {
      const PsWidget *widget = screen->widgets->pdata[i];
      const PsKind *kind = widget->kind;

      if (ps_kind_find_property (kind, "font") == NULL
          || strcmp (ps_widget_get_string (widget, "font"), font) != 0)
        continue;
      for (const PsProperty *property = kind->properties; property->name != NULL; property++)
        if (property->type == PS_PROPERTY_TEXT)
          g_string_append (text, ps_widget_get_string (widget, property->name));
      if (ps_kind_find_property (kind, "decimals") != NULL
          && (ps_kind_find_property (kind, "number") == NULL
              || ps_widget_get_int (widget, "number")))
        g_string_append (text, "0123456789.-");
    }
}

char *
ps_project_collect_text (const PsProject *project, const char *font)
{
  GString *text = g_string_new (NULL);

  collect_screen_text (project->background, font, text);
  for (guint i = 0; i < project->screens->len; i++)
    collect_screen_text (project->screens->pdata[i], font, text);
  return g_string_free (text, FALSE);
}

void
ps_project_refresh_assets (PsProject *project)
{
  for (guint i = 0; i < project->assets->len; i++)
    {
      PsAsset *asset = project->assets->pdata[i];
      g_autofree char *text = NULL;

      if (asset->type != PS_ASSET_FONT)
        continue;
      text = ps_project_collect_text (project, asset->name);
      project->assets->pdata[i] = ps_asset_refresh (asset, text);
      ps_asset_unref (asset);
    }
}
