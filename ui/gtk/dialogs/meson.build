gtk_sources += files(
  'code-view.c',
  'display-picker.c',
  'export-dialog.c',
  'new-dialog.c',
  'settings-dialog.c',
)
