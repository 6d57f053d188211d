widgets_dep = declare_dependency(include_directories: '.', dependencies: [project_dep])
