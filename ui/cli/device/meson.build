cli_sources += files('control-verbs.c', 'errands.c', 'file-verbs.c', 'project-verbs.c',
  'verb-detect.c', 'verb-device.c')
