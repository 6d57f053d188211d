assets_lib = static_library('assets',
  'animation.c', 'bitmap-file.c', 'device-file.c', 'filesystem-image.c', 'font.c', 'font-builtin.c',
  'font-file.c', 'nine-slice.c', 'picture.c',
  include_directories: data_include,
  dependencies: [protocol_dep, fontconfig_dep, freetype_dep, pixbuf_dep],
)
assets_dep = declare_dependency(link_with: assets_lib, include_directories: '.', dependencies: protocol_dep)
