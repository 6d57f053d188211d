/* Writes one asset to a file of its own. */
#pragma once

#include "asset.h"

/* The extensions that ps_asset_export () takes for the type, with their dots. */
const char *const *ps_asset_export_extensions (PsAssetType type);
gboolean ps_asset_export_check_path (PsAssetType type, const char *path, GError **error);
/* The format follows from the extension. A mask is part of a .h or .png file, and is written beside
 * a .bin file as NAME-mask.bin. */
gboolean ps_asset_export (const PsAsset *asset, const char *path, PsGeneration generation,
                          GError **error);
