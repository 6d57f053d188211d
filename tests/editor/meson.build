test('editor',
  executable('test-editor', 'main.c', 'test-document.c', 'test-drag.c', 'test-edits.c',
    'test-safety.c', 'test-simulation.c', dependencies: [editor_dep, support_dep]),
  suite: 'editor', kwargs: test_kwargs)
