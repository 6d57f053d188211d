subdir('server')

device_sources = files(
  'deploy.c', 'device-link.c', 'device-screen.c', 'input-events.c', 'link-baud.c', 'link-connect.c',
  'link-exchange.c', 'link-io.c', 'link-progress.c', 'link-trace.c', 'maintenance.c', 'playback.c',
  'port-list.c', 'settings-apply.c', 'settings-table.c', 'stored-files.c', 'upload.c',
  'upload-echo.c', 'upload-xmodem.c',
  'selftest/selftest.c', 'selftest/selftest-trials.c',
  'transport/transport.c', 'transport/transport-serial.c', 'transport/transport-tcp.c',
  'transport/transport-virtual.c',
)
if host_machine.system() == 'windows'
  device_sources += files('transport/port-win32.c')
else
  device_sources += files('transport/port-posix.c', 'transport/pty-speed-posix.c')
endif

device_includes = include_directories('.', 'selftest', 'transport')
device_lib = static_library('device', device_sources, include_directories: device_includes,
  dependencies: [emulator_dep, gio_dep, serialport_dep])
device_dep = declare_dependency(link_with: device_lib, include_directories: device_includes,
  dependencies: [emulator_dep, server_dep, gio_dep])
