data_include = include_directories('.')
