/* The project's assets by type, with the cursor's selected. */
#pragma once

#include "asset-cursor.h"

#include <gtk/gtk.h>

#define PS_TYPE_ASSET_LIST (ps_asset_list_get_type ())
G_DECLARE_FINAL_TYPE (PsAssetList, ps_asset_list, PS, ASSET_LIST, GtkBox)

GtkWidget *ps_asset_list_new (PsAssetCursor *cursor);
