bench_lib = static_library('bench', 'bench.c', 'bench-projects.c', dependencies: [codegen_dep, support_dep])
bench_dep = declare_dependency(link_with: bench_lib, dependencies: [codegen_dep, support_dep])

test('codegen',
  executable('test-codegen',
    'check-tests.c', 'input-tests.c', 'live-tests.c', 'paint-tests.c', 'screen-tests.c',
    'test-codegen.c', 'widget-tests.c',
    dependencies: bench_dep),
  suite: 'codegen', kwargs: test_kwargs)

benchmark('compiler', executable('benchmark-compiler', 'benchmark-compiler.c', dependencies: bench_dep),
  env: test_env, timeout: 120)

if host_machine.system() != 'windows'
  test('generated',
    executable('test-generated',
      'compile.c', 'compiler-tests.c', 'library-tests.c', 'program-tests.c', 'test-generated.c',
      dependencies: [bench_dep, server_dep, dependency('gmodule-2.0', include_type: 'system')]),
    suite: 'codegen', kwargs: test_kwargs)
  benchmark('avr', executable('benchmark-avr', 'benchmark-avr.c', 'compile.c', dependencies: bench_dep),
    env: test_env, timeout: 120)
endif
