project_asset_sources = files()
