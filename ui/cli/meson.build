cli_sources = files('cli.c', 'main.c')
cli_deps = [codegen_dep, device_dep, gio_dep, json_dep]
subdir('assets')
subdir('device')
subdir('emulator')
subdir('project')

cli = executable('panelsmith-cli', cli_sources, dependencies: cli_deps, install: true)
