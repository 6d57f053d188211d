cli_sources += files('verb-font.c', 'verb-image.c', 'verb-unpack.c')
