assets_dep = declare_dependency(include_directories: '.', dependencies: [protocol_dep])
