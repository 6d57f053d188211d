cli_sources += files('verb-detect.c', 'verb-device.c')
