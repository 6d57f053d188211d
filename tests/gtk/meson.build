driver_dep = declare_dependency(
  link_with: static_library('driver', 'driver.c', include_directories: [gtk_includes, '../support/gtk'],
    dependencies: [gtk_deps, support_dep]),
  dependencies: window_support_dep)

test('window',
  executable('test-window', 'main.c', 'test-files.c', 'test-input.c', 'test-views.c',
    c_args: '-DPANELSMITH_PROGRAM="@0@"'.format(designer.full_path()), dependencies: driver_dep),
  depends: designer, suite: 'gtk', kwargs: test_kwargs)

benchmark('designer', executable('benchmark-designer', 'benchmark.c', dependencies: driver_dep),
  timeout: 180)

# For docs/images/update.
executable('make-pictures', 'pictures.c', dependencies: driver_dep, build_by_default: false)
