runtime_resources = gnome.compile_resources('runtime-resources', 'runtime.gresource.xml',
  c_name: 'ps_runtime')

codegen_lib = static_library('codegen',
  'build.c', 'build-artwork.c', 'build-files.c', 'build-fonts.c', 'build-inputs.c', 'build-parts.c',
  'build-screen.c', 'check.c', 'export.c', 'export-shared.c', 'player.c', 'program.c', 'runtime.c',
  'c/c-names.c', 'c/c-tables.c', 'c/c-template.c', 'c/c-writer.c', runtime_resources,
  include_directories: 'c',
  dependencies: [widgets_dep, emulator_dep, gio_dep],
)
codegen_dep = declare_dependency(link_with: codegen_lib, include_directories: '.',
  dependencies: [widgets_dep, emulator_dep])
