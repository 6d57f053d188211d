editor_sources = files(
  'autosave.c',
  'clipboard.c',
  'consequences.c',
  'decimal.c',
  'document.c',
  'drag.c',
  'edit-arrange.c',
  'edit-assets.c',
  'edit-properties.c',
  'edit-screens.c',
  'edit-widgets.c',
  'exports.c',
  'file-watch.c',
  'geometry.c',
  'history.c',
  'names.c',
  'preferences.c',
  'selection.c',
  'simulation.c',
  'snap.c',
  host_machine.system() == 'windows' ? 'file-lock-win32.c' : 'file-lock-posix.c',
)
editor_deps = [codegen_dep, gio_dep, math_dep]
editor_lib = static_library('editor', editor_sources, dependencies: editor_deps)
editor_dep = declare_dependency(link_with: editor_lib, include_directories: '.',
  dependencies: editor_deps)
