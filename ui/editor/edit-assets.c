#include "edit-assets.h"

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
