server_lib = static_library('server',
  'server.c', 'server-tcp.c',
  host_machine.system() == 'windows' ? 'server-pty-none.c' : 'server-pty-posix.c',
  dependencies: [emulator_dep, gio_dep],
)
server_dep = declare_dependency(link_with: server_lib, include_directories: '.',
  dependencies: [emulator_dep, gio_dep])
