rig_lib = static_library('rig', 'rig.c', 'served.c', dependencies: [device_dep, support_dep])
rig_dep = declare_dependency(link_with: rig_lib, dependencies: [device_dep, support_dep])

device_tests = files('main.c', 'test-connect.c', 'test-deploy.c', 'test-files.c', 'test-input.c',
  'test-playback.c', 'test-selftest.c', 'test-settings.c', 'test-upload.c')
device_test_needs = [cli]
if host_machine.system() != 'windows'
  device_tests += files('test-verbs.c')
endif
if host_machine.system() == 'linux'
  device_tests += files('test-serial.c')
  # The shell loads it too, so it must not need a sanitizer's runtime.
  device_test_needs += shared_module('modem-lines', 'modem-lines.c', name_prefix: '',
    dependencies: cc.find_library('dl', required: false), override_options: ['b_sanitize=none'])
endif

test('device', executable('test-device', device_tests, dependencies: rig_dep),
  depends: device_test_needs, suite: 'device', kwargs: test_kwargs)

if get_option('gui') and host_machine.system() != 'windows'
  test('device-pane',
    executable('test-pane', 'test-pane.c', dependencies: [rig_dep, window_support_dep]),
    suite: 'device', kwargs: test_kwargs)
endif

benchmark('deploy', executable('bench-deploy', 'bench-deploy.c', dependencies: rig_dep),
  suite: 'device')
