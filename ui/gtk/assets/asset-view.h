/* Everything about the cursor's asset: its name and ID, its pixels and its panel. */
#pragma once

#include "asset-cursor.h"

#include <gtk/gtk.h>

#define PS_TYPE_ASSET_VIEW (ps_asset_view_get_type ())
G_DECLARE_FINAL_TYPE (PsAssetView, ps_asset_view, PS, ASSET_VIEW, GtkBox)

GtkWidget *ps_asset_view_new (PsAssetCursor *cursor);
