test('protocol',
  executable('test-protocol',
    'command-reference.c', 'script-tests.c', 'table-tests.c', 'test-protocol.c',
    dependencies: support_dep),
  suite: 'protocol', kwargs: test_kwargs)
