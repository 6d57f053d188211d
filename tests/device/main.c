#include "device-tests.h"

#include <glib.h>

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_connect_tests ();
  add_upload_tests ();
  add_file_tests ();
  add_deploy_tests ();
  add_playback_tests ();
  add_settings_tests ();
  add_input_tests ();
  add_selftest_tests ();
#ifdef G_OS_UNIX
  add_cli_tests ();
#endif
#ifdef __linux__
  add_port_tests ();
#endif
  return g_test_run ();
}
