subdir('server')
device_dep = declare_dependency(include_directories: ['.', 'transport'],
  dependencies: [emulator_dep, gio_dep])
