window_support_lib = static_library('window-support', 'window-support.c',
  include_directories: gtk_includes, dependencies: [gtk_deps, support_dep])
# For tests of the window, with the same test_kwargs as all others.
window_support_dep = declare_dependency(link_with: window_support_lib, include_directories: '.',
  dependencies: [designer_dep, support_dep])
