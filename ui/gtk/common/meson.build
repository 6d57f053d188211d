gtk_common_sources = files(
  'alert.c',
  'controls.c',
  'file-chooser.c',
  'panel-look.c',
  'panel-view.c',
)
gtk_sources += gtk_common_sources
gtk_sources += gnome.compile_resources('common-resources', 'common.gresource.xml',
  c_name: 'ps_common')
