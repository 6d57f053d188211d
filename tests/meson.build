test_env = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'GIO_USE_VFS': 'local',
  'LANGUAGE': 'C',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions="@0@"'.format(meson.current_source_dir() / 'support/leaks.supp'),
  'PANELSMITH_CLI': cli.full_path(),
  'PANELSMITH_EXAMPLES': meson.project_source_root() / 'data/examples',
})

support_lib = static_library('support', 'support/support.c', dependencies: [protocol_dep, gio_dep])
support_dep = declare_dependency(link_with: support_lib, include_directories: 'support',
  dependencies: [protocol_dep, gio_dep])
if get_option('gui')
  subdir('support/gtk')
endif

# For each test (): test(NAME, PROGRAM, suite: FOLDER, kwargs: test_kwargs)
test_kwargs = {'env': test_env, 'protocol': 'tap', 'args': ['--tap'], 'timeout': 180}

subdir('base')
subdir('protocol')
subdir('assets')
subdir('emulator')
subdir('device')
subdir('project')
subdir('codegen')
subdir('cli')
subdir('editor')
if get_option('gui')
  subdir('gtk')
endif
subdir('system')
subdir('fuzz')
