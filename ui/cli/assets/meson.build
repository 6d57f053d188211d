cli_sources += files('convert.c', 'verb-font.c', 'verb-image.c', 'verb-unpack.c')
