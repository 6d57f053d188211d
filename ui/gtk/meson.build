# Each folder adds its sources.
gtk_sources = files(
  'shortcuts.c',
  'welcome.c',
  'window-actions.c',
  'window-files.c',
  'window.c',
  host_machine.system() == 'windows' ? 'desktop-none.c' : 'desktop-posix.c',
)
gtk_sources += gnome.compile_resources('window-resources', 'window.gresource.xml',
  c_name: 'ps_window')
gtk_sources += gnome.compile_resources('icon-resources', '../../data/icons/icons.gresource.xml',
  source_dir: '../../data/icons', c_name: 'ps_icon')
gtk_deps = [editor_dep, device_dep, gtk_dep, math_dep]
subdir('common')
subdir('design')
subdir('dialogs')
subdir('play')
subdir('assets')
subdir('device')
subdir('console')

gtk_includes = include_directories('.', 'assets', 'common', 'console', 'design', 'device',
  'dialogs', 'play')
designer_lib = static_library('designer', gtk_sources, include_directories: gtk_includes,
  dependencies: gtk_deps)
# Nothing refers to the resources by name, so the whole library is linked.
designer_dep = declare_dependency(link_whole: designer_lib, include_directories: gtk_includes,
  dependencies: gtk_deps)

designer = executable('panelsmith', 'main.c', dependencies: designer_dep, install: true,
  win_subsystem: 'windows')
