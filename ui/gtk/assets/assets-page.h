/* The window's page for a project's fonts, bitmaps, 9-slices and animations. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

#define PS_TYPE_ASSETS_PAGE (ps_assets_page_get_type ())
G_DECLARE_FINAL_TYPE (PsAssetsPage, ps_assets_page, PS, ASSETS_PAGE, GtkBox)

/* `name` is that of the asset that has just been added to the document. */
typedef void (*PsAssetAddedFunc) (gpointer owner, PsAssetType type, const char *name);

GtkWidget *ps_assets_page_new (void);
/* NULL while no project is open. */
void ps_assets_page_set_document (PsAssetsPage *self, PsDocument *document);
/* Selects an asset for editing. */
void ps_assets_page_show (PsAssetsPage *self, PsAssetType type, const char *name);

/* These work from any page: they open a dialog over the window of the widget `owner`, and call
 * `added`, which may be NULL, unless the user cancels. Without a document, the dialog only
 * exports. */

void ps_assets_add (gpointer owner, PsDocument *document, PsAssetType type, PsAssetAddedFunc added);
/* For a dropped file of any type. Tells the user if it is no font or image. */
void ps_assets_add_file (gpointer owner, PsDocument *document, const char *path,
                         PsAssetAddedFunc added);
