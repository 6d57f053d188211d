test('project', executable('test-project',
    'kinds.c', 'main.c', 'test-bad-input.c', 'test-document.c', 'test-file.c', 'test-save-posix.c',
    dependencies: [project_dep, support_dep]),
  suite: 'project', kwargs: test_kwargs)
