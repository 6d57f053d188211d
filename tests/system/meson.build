format_1_sources = []
foreach name : ['touch', 'keypad']
  format_1_sources += custom_target(name + '-export',
    input: 'format-1' / name + '.panel', output: [name + '.c', name + '.h'],
    command: [cli, 'export', '@INPUT@', '--format', 'c', '-o', '@OUTDIR@'])
endforeach
format_1_dep = declare_dependency(
  link_with: static_library('format-1', format_1_sources),
  sources: [format_1_sources[0][1], format_1_sources[1][1]],
  include_directories: ['.', 'format-1'],
)

print_examples = executable('print-examples', 'print-examples.c', dependencies: base_dep)

test('system', executable('test-system',
    'format-1/firmware.c', 'main.c', 'test-format-1.c', 'test-input.c', 'test-layouts.c',
    c_args: data_location_args,
    dependencies: [codegen_dep, format_1_dep, support_dep]),
  depends: [cli, print_examples], suite: 'system', kwargs: test_kwargs)
