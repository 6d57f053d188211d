server_sources = files('server.c', 'server-tcp.c',
  host_machine.system() == 'windows' ? 'server-pty-none.c' : 'server-pty-posix.c')
