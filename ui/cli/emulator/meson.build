cli_sources += files(
  'emulate-input.c', 'verb-emulate.c', 'verb-models.c', 'verb-script.c',
  host_machine.system() == 'windows' ? 'emulate-signals-win32.c' : 'emulate-signals-posix.c',
)
cli_deps += server_dep
