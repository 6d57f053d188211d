data_include = include_directories('.')

# The programs find their data from where they are; see src/base/platform.h.
data_location_args = []
foreach name : ['datadir', 'localedir']
  way = get_option(name)
  if not import('fs').is_absolute(way)
    foreach step : get_option('bindir').split('/')
      way = '..' / way
    endforeach
  endif
  data_location_args += '-DPS_BINDIR_TO_@0@="@1@"'.format(name.to_upper(), way)
endforeach
configure_file(input: 'source-folder.txt.in', output: 'source-folder.txt',
  configuration: {'folder': meson.current_source_dir().replace('\\', '/')})
