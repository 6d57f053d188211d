gtk_sources += files(
  'control-row.c',
  'play-page.c',
)
