protocol_lib = static_library('protocol',
  'call.c', 'command.c', 'command-names.c', 'command-table.c', 'files.c', 'model.c', 'paint.c',
  'reply.c', 'script.c', 'script-reader.c', 'script-words.c', 'script-writer.c', 'stream-split.c',
  'xmodem.c',
  include_directories: data_include,
  dependencies: base_dep,
)
protocol_dep = declare_dependency(link_with: protocol_lib, include_directories: '.', dependencies: base_dep)
