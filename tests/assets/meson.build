test('assets',
  executable('test-assets',
    'common.c', 'font-fixtures.c', 'test-assets.c', 'test-device-files.c', 'test-drawing.c',
    'test-entries.c', 'test-font-formats.c', 'test-fonts.c', 'test-images.c',
    dependencies: [project_dep, support_dep, json_dep, pixbuf_dep],
  ),
  depends: cli, suite: 'assets', kwargs: test_kwargs,
)

if get_option('gui')
  test('assets-page',
    executable('test-assets-page', 'common.c', 'test-assets-page.c', dependencies: window_support_dep),
    suite: 'assets', kwargs: test_kwargs,
  )
endif

if host_machine.system() == 'linux'
  bench_convert = executable('bench-convert', 'bench-convert-posix.c',
    dependencies: [assets_dep, support_dep, pixbuf_dep])
  foreach name : ['font', 'image']
    benchmark('convert-' + name, bench_convert, args: name, depends: cli, env: test_env,
      suite: 'assets', timeout: 300)
  endforeach
endif
