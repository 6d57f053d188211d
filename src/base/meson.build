base_deps = [glib_dep, intl_dep, math_dep]
base_lib = static_library('base',
  'errors.c', 'file-io.c', 'image.c', 'image-bits.c', 'platform.c', 'reader.c', 'shapes.c', 'words.c',
  dependencies: base_deps,
)
base_dep = declare_dependency(link_with: base_lib, include_directories: '.', dependencies: base_deps)
