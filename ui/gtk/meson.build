# Each folder adds its sources and its GResource.
gtk_sources = []
gtk_deps = [editor_dep, device_dep, gtk_dep, math_dep]
subdir('common')
subdir('assets')
subdir('device')
subdir('console')

gtk_includes = include_directories('.', 'assets', 'common', 'console', 'device')
designer_lib = static_library('designer', gtk_sources, include_directories: gtk_includes,
  dependencies: gtk_deps)
# Nothing refers to the resources by name, so the whole library is linked.
designer_dep = declare_dependency(link_whole: designer_lib, include_directories: gtk_includes,
  dependencies: gtk_deps)
