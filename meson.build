project('panelsmith', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.62.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.panelsmith.Panelsmith'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks have fixed signatures, and table rows leave their defaults out.
    '-Wno-missing-field-initializers',
    '-Wno-unused-parameter',
  ),
  '-DGETTEXT_PACKAGE="panelsmith"',
  '-DG_LOG_DOMAIN="Panelsmith"',
  '-DPS_APP_ID="@0@"'.format(app_id),
  '-DPS_VERSION="@0@"'.format(meson.project_version()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  language: 'c',
)

glib_dep = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio_dep = dependency('gio-2.0', include_type: 'system')
json_dep = dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')
freetype_dep = dependency('freetype2', include_type: 'system')
fontconfig_dep = dependency('fontconfig', include_type: 'system')
pixbuf_dep = dependency('gdk-pixbuf-2.0', include_type: 'system')
serialport_dep = dependency('libserialport', include_type: 'system')
intl_dep = dependency('intl')
math_dep = cc.find_library('m', required: false)

# Bottom layer first. A layer sees only the headers of the layers that it names.
subdir('data')
subdir('src/base')
subdir('src/protocol')
subdir('src/assets')
subdir('src/emulator')
subdir('src/device')
subdir('src/project')
subdir('widgets')
subdir('codegen')
subdir('ui/cli')
subdir('ui/editor')
if get_option('gui')
  gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
  subdir('ui/gtk')
endif
subdir('po')
if get_option('tests')
  subdir('tests')
endif
