editor_sources = files(
  'document.c',
  'edit-assets.c',
  'history.c',
  'names.c',
)
editor_deps = [codegen_dep, gio_dep]
editor_lib = static_library('editor', editor_sources, dependencies: editor_deps)
editor_dep = declare_dependency(link_with: editor_lib, include_directories: '.',
  dependencies: editor_deps)
