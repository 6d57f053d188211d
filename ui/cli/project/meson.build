cli_sources += files('verb-new.c', 'verb-check.c', 'verb-render.c', 'verb-export.c')
