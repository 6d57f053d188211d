assets_lib = static_library('assets',
  # Device files
  'animation.c', 'bitmap-file.c', 'device-file.c', 'filesystem-image.c', 'font.c', 'font-builtin.c',
  'font-file.c', 'nine-slice.c',
  # Fonts from other formats and to them
  'encoding.c', 'font-convert.c', 'font-export.c', 'font-family.c', 'font-layout.c', 'mgf.c',
  'typeface.c', 'typeface-freetype.c',
  # Images likewise
  'grey.c', 'image-convert.c', 'image-load.c', 'image-source.c', 'picture.c',
  # Drawing by hand
  'sketch.c',
  # The settings of both
  'recipe.c', 'recipe-options.c',
  include_directories: data_include,
  dependencies: [protocol_dep, fontconfig_dep, freetype_dep, gio_dep, pixbuf_dep],
)
assets_dep = declare_dependency(link_with: assets_lib, include_directories: '.', dependencies: protocol_dep)
