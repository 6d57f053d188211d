emulator_lib = static_library('emulator',
  'animations.c', 'bars.c', 'bitmaps.c', 'charts.c', 'clock.c', 'drawing.c', 'emulator.c',
  'file-commands.c', 'interpreter.c', 'keypad.c', 'labels.c', 'line.c',
  'one-wire.c', 'settings.c', 'storage.c', 'stored-scripts.c', 'system.c', 'text.c', 'touch.c',
  'transfers.c', 'whole-filesystem.c', 'xmodem-transfers.c',
  dependencies: assets_dep,
)
emulator_dep = declare_dependency(link_with: emulator_lib, include_directories: '.', dependencies: assets_dep)
