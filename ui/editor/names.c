#include "names.h"

#include <string.h>

typedef struct
{
  const PsProject *project;
  const PsScreen *screen;
} Scope;

gboolean
ps_name_check (const char *name, GError **error)
{
  if (*name == '\0')
    return ps_fail (error, PS_ERROR_INVALID, _ ("A name cannot be empty"));
  if (g_utf8_strlen (name, -1) > PS_MAX_NAME_LENGTH)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("A name can have up to %d characters"),
                    PS_MAX_NAME_LENGTH);
  for (const char *c = name; *c != '\0'; c = g_utf8_next_char (c))
    if (g_unichar_iscntrl (g_utf8_get_char (c)))
      return ps_fail (error, PS_ERROR_INVALID, _ ("A name cannot hold a control character"));
  return TRUE;
}

char *
ps_unique_name (const char *wanted, PsNameTakenFunc taken, gconstpointer data)
{
  int stem = (int) strlen (wanted), digits = stem;

  if (!taken (wanted, data))
    return g_strdup (wanted);

  while (digits > 0 && g_ascii_isdigit (wanted[digits - 1]))
    digits--;
  if (digits < stem && digits > 1 && wanted[digits - 1] == '-')
    stem = digits - 1;

  for (guint number = 2;; number++)
    {
      g_autofree char *name = g_strdup_printf ("%.*s-%u", stem, wanted, number);

      if (!taken (name, data))
        return g_steal_pointer (&name);
    }
}

gboolean
ps_widget_name_is_taken (const PsProject *project, const PsScreen *screen, const char *name)
{
  if (ps_screen_find_widget (screen, name) || ps_screen_find_widget (project->background, name))
    return TRUE;
  for (guint i = 0; screen == project->background && i < project->screens->len; i++)
    if (ps_screen_find_widget (project->screens->pdata[i], name) != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
widget_name_taken (const char *name, gconstpointer data)
{
  const Scope *scope = data;

  return ps_widget_name_is_taken (scope->project, scope->screen, name);
}

char *
ps_unique_widget_name (const PsProject *project, const PsScreen *screen, const char *wanted)
{
  return ps_unique_name (wanted, widget_name_taken, &(Scope){ project, screen });
}

static gboolean
group_name_taken (const char *name, gconstpointer data)
{
  const PsScreen *screen = data;

  for (guint i = 0; i < screen->widgets->len; i++)
    if (g_strcmp0 (((PsWidget *) screen->widgets->pdata[i])->group, name) == 0)
      return TRUE;
  return FALSE;
}

char *
ps_unique_group_name (const PsScreen *screen, const char *wanted)
{
  return ps_unique_name (wanted, group_name_taken, screen);
}

static gboolean
screen_name_taken (const char *name, gconstpointer data)
{
  const PsProject *project = data;

  return ps_project_find_screen (project, name) || g_str_equal (name, project->background->name);
}

char *
ps_unique_screen_name (const PsProject *project, const char *wanted)
{
  return ps_unique_name (wanted, screen_name_taken, project);
}

GPtrArray *
ps_project_list_widgets (const PsProject *project)
{
  GPtrArray *widgets = g_ptr_array_new ();

  g_ptr_array_extend (widgets, project->background->widgets, NULL, NULL);
  for (guint i = 0; i < project->screens->len; i++)
    g_ptr_array_extend (widgets, ((PsScreen *) project->screens->pdata[i])->widgets, NULL, NULL);
  return widgets;
}

static gboolean
names_asset (const PsWidget *widget, const PsProperty *property, PsAssetType type, const char *name)
{
  if (property->asset_type != type)
    return FALSE;
  if (property->type == PS_PROPERTY_ASSETS)
    return g_strv_contains (ps_widget_get_names (widget, property->name), name);
  return property->type == PS_PROPERTY_ASSET
         && g_str_equal (ps_widget_get_string (widget, property->name), name);
}

gboolean
ps_widget_uses_asset (const PsWidget *widget, PsAssetType type, const char *name)
{
  for (const PsProperty *property = widget->kind->properties; property->name != NULL; property++)
    if (names_asset (widget, property, type, name))
      return TRUE;
  return FALSE;
}

static void
rename_in_list (PsWidget *widget, const char *property, const char *from, const char *to)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) names = NULL;

  for (const char *const *name = ps_widget_get_names (widget, property); *name != NULL; name++)
    g_strv_builder_add (builder, g_str_equal (*name, from) ? to : *name);
  names = g_strv_builder_end (builder);
  ps_widget_set_names (widget, property, (const char *const *) names);
}

void
ps_widget_rename_asset (PsWidget *widget, PsAssetType type, const char *from, const char *to)
{
  for (const PsProperty *property = widget->kind->properties; property->name != NULL; property++)
    {
      if (!names_asset (widget, property, type, from))
        continue;
      if (property->type == PS_PROPERTY_ASSETS)
        rename_in_list (widget, property->name, from, to);
      else
        ps_widget_set_string (widget, property->name, to);
    }
}

void
ps_widget_rename_screen (PsWidget *widget, const char *from, const char *to)
{
  for (const PsProperty *property = widget->kind->properties; property->name != NULL; property++)
    if (property->type == PS_PROPERTY_SCREEN
        && g_str_equal (ps_widget_get_string (widget, property->name), from))
      ps_widget_set_string (widget, property->name, to);
}
