editor_dep = declare_dependency(include_directories: '.', dependencies: [codegen_dep, gio_dep])
