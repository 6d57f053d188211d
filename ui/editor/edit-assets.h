/* Undoable edits of a project's assets. */
#pragma once

#include "document.h"

/* Takes `asset`, in place of the one of its type named `old_name`, or as a new one for NULL.
 * Widgets follow a change of name. `label` and `merge_key` are as for ps_document_commit (). */
void ps_edit_put_asset (PsDocument *document, const char *old_name, PsAsset *asset,
                        const char *label, const char *merge_key);
/* Widgets keep the name, and the compiler reports them. */
void ps_edit_remove_asset (PsDocument *document, PsAssetType type, const char *name);
/* The property that a widget cannot do without and has no asset for, or NULL. */
const PsProperty *ps_widget_find_lacking_asset (const PsWidget *widget);
/* Sets it on the selection. A widget that gets its size only now moves so as to be on the screen.
 */
void ps_edit_give_asset (PsDocument *document, const PsProperty *property, const char *name);
/* Puts an asset on the screen being edited: gives a font to the selected widgets that take one,
 * or else adds the catalog's first kind that takes the type. FALSE if there is no such kind. */
gboolean ps_edit_use_asset (PsDocument *document, PsAssetType type, const char *name);
/* The number of widgets that name the asset. */
guint ps_project_count_asset_users (const PsProject *project, PsAssetType type, const char *name);
/* `wanted`, or that with a number, so that no asset of the type has it. */
char *ps_project_unique_asset_name (const PsProject *project, PsAssetType type, const char *wanted);
