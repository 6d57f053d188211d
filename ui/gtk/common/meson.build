gtk_sources += files(
  'alert.c',
  'badges.c',
  'controls.c',
  'file-chooser.c',
  'panel-look.c',
  'panel-view.c',
  'thumbnail.c',
)
gtk_sources += gnome.compile_resources('common-resources', 'common.gresource.xml',
  c_name: 'ps_common')
