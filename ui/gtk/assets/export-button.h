/* A button with a menu of formats, which writes one asset to a file of its own. */
#pragma once

#include "asset.h"

#include <gtk/gtk.h>

#define PS_TYPE_EXPORT_BUTTON (ps_export_button_get_type ())
G_DECLARE_FINAL_TYPE (PsExportButton, ps_export_button, PS, EXPORT_BUTTON, GtkBox)

/* `asset` may be NULL. Without a target, the menu also offers the files for classic firmware. */
void ps_export_button_set_asset (PsExportButton *self, PsAsset *asset, const PsTarget *target);
