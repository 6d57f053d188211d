/* The asset, and the glyph or frame of it, that the assets page is editing. It follows them through
 * edits and undo.
 *
 * Signal: "changed", when the asset, the part or the display is another. */
#pragma once

#include "asset-edit.h"
#include "document.h"

#define PS_TYPE_ASSET_CURSOR (ps_asset_cursor_get_type ())
G_DECLARE_FINAL_TYPE (PsAssetCursor, ps_asset_cursor, PS, ASSET_CURSOR, GObject)

PsAssetCursor *ps_asset_cursor_new (PsDocument *document);
PsDocument *ps_asset_cursor_get_document (PsAssetCursor *self);
const PsProject *ps_asset_cursor_get_project (PsAssetCursor *self);
/* NULL if the project has no assets. */
PsAsset *ps_asset_cursor_get_asset (PsAssetCursor *self);
void ps_asset_cursor_select (PsAssetCursor *self, PsAssetType type, const char *name);
/* Always one that the asset has. */
guint ps_asset_cursor_get_part (PsAssetCursor *self);
void ps_asset_cursor_set_part (PsAssetCursor *self, guint part);

/* A copy of the asset, to change. */
PsAsset *ps_asset_cursor_begin (PsAssetCursor *self);
/* Takes that copy in place of the asset, as an undo step. If `merge` is set, steps in a row with
 * one label for one part become one. */
void ps_asset_cursor_commit (PsAssetCursor *self, PsAsset *changed, const char *label,
                             gboolean merge);
/* Calls `func` with `object` now, and after each change for as long as `object` lives. */
void ps_asset_cursor_watch (PsAssetCursor *self, GCallback func, gpointer object);
