/* Assets in the project file. */
#pragma once

#include "asset.h"

#include <json-glib/json-glib.h>

/* The project's key for the list of this type: "fonts", "bitmaps", "9slices", "animations". */
const char *ps_asset_list_key (PsAssetType type);

/* Reads one entry of such a list, converting its source, relative to `folder`, if it holds no
 * pixels or they were made from another recipe. `used_text` is what the project writes in this
 * font, and `default_id` serves an entry without an ID. Unknown keys are kept, and each adds a
 * string to `warnings`. Errors and warnings name the key; the caller adds the file and entry. */
PsAsset *ps_asset_from_json (PsAssetType type, JsonObject *object, const char *folder,
                             const char *used_text, guint default_id, GPtrArray *warnings,
                             GError **error);
/* Appends the entry from its opening brace, for which `out` is indented by four spaces, to its
 * closing brace. The source is written relative to `folder`, with forward slashes. */
void ps_asset_to_json (const PsAsset *asset, const char *folder, GString *out);

/* For a font that holds just the characters in use: a new conversion if `used_text` has others and
 * the source can be read. Otherwise, and for all other assets, another reference to `asset`. */
PsAsset *ps_asset_refresh (PsAsset *asset, const char *used_text);
