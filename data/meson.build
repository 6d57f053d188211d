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

designer_platform_sources = []
if host_machine.system() == 'windows'
  designer_platform_sources += import('windows').compile_resources('windows/panelsmith.rc',
    depend_files: 'windows/panelsmith.ico', include_directories: include_directories('windows'))
endif

datadir = get_option('datadir')
install_subdir('examples', install_dir: datadir / 'panelsmith')
install_data('../LICENSE', install_dir: datadir / 'doc/panelsmith')
install_man('man/panelsmith-cli.1')
install_data('completion/panelsmith-cli', install_dir: datadir / 'bash-completion/completions')

if get_option('gui')
  install_man('man/panelsmith.1')
  install_data('completion/panelsmith', install_dir: datadir / 'bash-completion/completions')
  install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
  install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
  i18n.merge_file(input: app_id + '.desktop.in', output: app_id + '.desktop', type: 'desktop',
    po_dir: '../po', install: true, install_dir: datadir / 'applications')
  i18n.merge_file(input: app_id + '.metainfo.xml.in', output: app_id + '.metainfo.xml',
    po_dir: '../po', install: true, install_dir: datadir / 'metainfo')
  # With DESTDIR, these are left to the package manager.
  if host_machine.system() == 'linux'
    foreach tool, folder : {'update-mime-database': 'mime', 'update-desktop-database': 'applications'}
      if find_program(tool, required: false).found()
        meson.add_install_script('sh', '-c', 'test -n "$DESTDIR" || "$0" "$1"', tool,
          get_option('prefix') / datadir / folder)
      endif
    endforeach
  endif
endif
