subdir('assets')
project_dep = declare_dependency(include_directories: '.', dependencies: [assets_dep])
