#include "system-tests.h"

void
assert_same_file (const char *path, const char *expected_path)
{
  g_autoptr (GBytes) file = ps_file_read (path, G_MAXINT, NULL);
  g_autoptr (GBytes) expected = ps_file_read (expected_path, G_MAXINT, NULL);

  if (file == NULL || expected == NULL || !g_bytes_equal (file, expected))
    g_error ("%s differs from %s", path, expected_path);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_format_1_tests ();
  add_input_tests ();
  add_layout_tests ();
  return g_test_run ();
}
