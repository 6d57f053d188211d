fuzz_deps = [codegen_dep, device_dep, format_1_dep, support_dep]
fuzz_lib = static_library('fuzz-targets',
  'fuzz-events.c', 'fuzz-files.c', 'fuzz-targets.c', 'fuzz-text.c', 'fuzz-wire.c',
  dependencies: fuzz_deps)

test('seeds', executable('test-seeds', 'test-seeds.c', link_with: fuzz_lib, dependencies: fuzz_deps),
  suite: 'fuzz', kwargs: test_kwargs)

# build-aux/fuzz builds and runs it.
if '-fsanitize=fuzzer-no-link' in get_option('c_args')
  executable('fuzzer', 'libfuzzer.c', link_with: fuzz_lib, link_args: '-fsanitize=fuzzer',
    dependencies: fuzz_deps)
endif
