cli_sources += files('verb-models.c', 'verb-script.c', 'verb-emulate.c')
