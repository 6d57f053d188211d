codegen_lib = static_library('codegen',
  'build.c', 'build-artwork.c', 'build-files.c', 'build-fonts.c', 'build-inputs.c', 'build-parts.c',
  'build-screen.c', 'check.c', 'player.c', 'program.c', 'runtime.c',
  dependencies: [widgets_dep, emulator_dep, gio_dep],
)
codegen_dep = declare_dependency(link_with: codegen_lib, include_directories: '.',
  dependencies: [widgets_dep, emulator_dep])
