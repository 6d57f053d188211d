subdir('assets')
project_lib = static_library('project',
  'json-check.c', 'json-source.c', 'json-text.c', 'project.c', 'project-load.c', 'project-save.c',
  'widget.c', 'widget-json.c', project_asset_sources,
  include_directories: 'assets',
  dependencies: [assets_dep, gio_dep, json_dep],
)
project_dep = declare_dependency(link_with: project_lib, include_directories: '.', dependencies: assets_dep)
