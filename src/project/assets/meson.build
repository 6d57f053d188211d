project_asset_sources = files(
  'asset.c', 'asset-convert.c', 'asset-edit.c', 'asset-export.c', 'asset-files.c', 'asset-json.c', 'entry.c',
  'font-json.c', 'image-json.c', 'recipe-json.c', 'rows.c',
)
