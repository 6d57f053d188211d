/* Changes to an asset that is not in a project yet: see ps_asset_copy (). A part of an asset is a
 * glyph's code or a frame's index, and 0 for the other types. */
#pragma once

#include "asset.h"
#include "sketch.h"

/* An image to draw on. Not for fonts. */
PsAsset *ps_asset_new_blank (PsAssetType type, const char *name, guint id);

/* NULL if there is no such part. */
PsSketch *ps_asset_get_sketch (const PsAsset *asset, guint part);
/* The other glyphs follow a new height, and the other frames a new size. */
void ps_asset_set_sketch (PsAsset *asset, guint part, const PsSketch *sketch);

/* Adds a blank glyph unless the font has the character. Returns its code, or -1 on failure. */
int ps_asset_add_glyph (PsAsset *asset, gunichar character, GError **error);
/* Takes back the edit of a glyph that has a source, and otherwise removes it. */
gboolean ps_asset_reset_glyph (PsAsset *asset, guint code, const char *used_text, GError **error);

/* The copy follows the frame. There must be room for it. */
void ps_asset_duplicate_frame (PsAsset *asset, guint index);
/* There must be another frame. */
void ps_asset_remove_frame (PsAsset *asset, guint index);
void ps_asset_swap_frames (PsAsset *asset, guint a, guint b);
void ps_asset_set_frame_time (PsAsset *asset, guint index, guint time_ms);
