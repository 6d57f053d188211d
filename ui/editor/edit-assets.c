#include "edit-assets.h"

#include "edit-properties.h"
#include "edit-widgets.h"
#include "geometry.h"
#include "names.h"

typedef struct
{
  const PsProject *project;
  PsAssetType type;
} Scope;

void
ps_edit_put_asset (PsDocument *document, const char *old_name, PsAsset *asset, const char *label,
                   const char *merge_key)
{
  PsProject *project = ps_document_begin (document);
  PsAsset *old = old_name != NULL ? ps_project_find_asset (project, asset->type, old_name) : NULL;
  guint index;

  if (old != NULL && g_ptr_array_find (project->assets, old, &index))
    {
      g_autoptr (GPtrArray) widgets = ps_project_list_widgets (project);

      for (guint i = 0; i < widgets->len; i++)
        ps_widget_rename_asset (widgets->pdata[i], asset->type, old->name, asset->name);
      project->assets->pdata[index] = asset;
      ps_asset_unref (old);
    }
  else
    g_ptr_array_add (project->assets, asset);
  ps_document_commit (document, label, merge_key);
}

void
ps_edit_remove_asset (PsDocument *document, PsAssetType type, const char *name)
{
  PsProject *project = ps_document_begin (document);

  g_ptr_array_remove (project->assets, ps_project_find_asset (project, type, name));
  ps_document_commit (document, _ ("Delete Asset"), NULL);
}

static const PsProperty *
find_asset_property (const PsKind *kind, PsAssetType type)
{
  for (const PsProperty *property = kind->properties; property->name != NULL; property++)
    if (property->type == PS_PROPERTY_ASSET && property->asset_type == type)
      return property;
  return NULL;
}

const PsProperty *
ps_widget_find_lacking_asset (const PsWidget *widget)
{
  for (const PsProperty *property = widget->kind->properties; property->name != NULL; property++)
    if (property->type == PS_PROPERTY_ASSET && property->always_saved
        && *ps_widget_get_string (widget, property->name) == '\0')
      return property;
  return NULL;
}

static void
bring_on_screen (PsWidget *widget, const PsProject *project)
{
  PsRect area = ps_project_get_area (project), box = ps_widget_get_bounds (widget, project);

  ps_widget_move (widget, MAX (0, MIN (box.x, area.width - box.width)) - box.x,
                  MAX (0, MIN (box.y, area.height - box.height)) - box.y);
}

void
ps_edit_give_asset (PsDocument *document, const PsProperty *property, const char *name)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  const PsProject *project = ps_document_begin (document);
  gboolean was_blank =
      selection->len == 1 && ps_widget_find_lacking_asset (selection->pdata[0]) == property;

  ps_edit_set_property (document, property, name, NULL);
  if (was_blank)
    bring_on_screen (selection->pdata[0], project);
  ps_document_commit (document, _ ("Use Asset"), NULL);
}

gboolean
ps_edit_use_asset (PsDocument *document, PsAssetType type, const char *name)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  const PsProperty *property = NULL;
  PsWidget *added = NULL;

  /* A new picture is a new thing on the screen; a new font is for what is there. */
  for (guint i = 0; type == PS_ASSET_FONT && i < selection->len && property == NULL; i++)
    property = find_asset_property (((PsWidget *) selection->pdata[i])->kind, type);

  ps_document_begin (document);
  for (const PsKind *const *kind = ps_catalog (); *kind != NULL && property == NULL; kind++)
    if (find_asset_property (*kind, type) != NULL
        && (added = ps_edit_add_widget (document, *kind)) != NULL)
      property = find_asset_property (*kind, type);
  if (property != NULL)
    ps_edit_set_property (document, property, name, NULL);
  if (added != NULL)
    bring_on_screen (added, ps_document_get_project (document));
  ps_document_commit (document, _ ("Use Asset"), NULL);
  return property != NULL;
}

guint
ps_project_count_asset_users (const PsProject *project, PsAssetType type, const char *name)
{
  g_autoptr (GPtrArray) widgets = ps_project_list_widgets (project);
  guint count = 0;

  for (guint i = 0; i < widgets->len; i++)
    if (ps_widget_uses_asset (widgets->pdata[i], type, name))
      count++;
  return count;
}

static gboolean
asset_name_taken (const char *name, gconstpointer data)
{
  const Scope *scope = data;

  return ps_project_find_asset (scope->project, scope->type, name) != NULL;
}

char *
ps_project_unique_asset_name (const PsProject *project, PsAssetType type, const char *wanted)
{
  return ps_unique_name (wanted, asset_name_taken, &(Scope){ project, type });
}
