base_deps = [glib_dep, intl_dep, math_dep]
platform_sources = files('platform.c',
  host_machine.system() == 'windows' ? 'platform-win32.c' : 'platform-posix.c')
base_lib = static_library('base',
  'errors.c', 'file-io.c', 'image.c', 'image-bits.c', 'reader.c', 'shapes.c', 'words.c',
  platform_sources,
  c_args: data_location_args,
  dependencies: base_deps,
)
base_dep = declare_dependency(link_with: base_lib, include_directories: '.', dependencies: base_deps)
