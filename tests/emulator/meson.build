test('emulator',
  executable('test-emulator',
    'drawing-tests.c', 'file-tests.c', 'input-tests.c', 'line-tests.c', 'rig.c', 'system-tests.c',
    'test-emulator.c', 'text-tests.c',
    dependencies: [emulator_dep, support_dep]),
  suite: 'emulator', kwargs: test_kwargs)

if host_machine.system() != 'windows'
  test('emulator-verbs',
    executable('test-emulator-verbs', 'test-verbs-posix.c',
      dependencies: [assets_dep, json_dep, support_dep]),
    depends: cli, suite: 'emulator', kwargs: test_kwargs)
endif

benchmark('emulator',
  executable('benchmark-emulator', 'benchmark-emulator.c', dependencies: [emulator_dep, support_dep]))

if get_option('gui')
  test('console', executable('test-console', 'test-console.c', dependencies: window_support_dep),
    suite: 'emulator', kwargs: test_kwargs)
endif
