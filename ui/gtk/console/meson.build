gtk_sources += files(
  'command-browser.c',
  'command-form.c',
  'completion-list.c',
  'console-files.c',
  'console-store.c',
  'console.c',
  'script-editor.c',
  'script-gutter.c',
  'script-runner-display.c',
  'script-runner.c',
  'script-vocabulary.c',
  'step-log.c',
  'step-result.c',
)
gtk_sources += gnome.compile_resources('console-resources', 'console.gresource.xml',
  c_name: 'ps_console')
