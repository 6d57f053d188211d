/* Device files, the conversion of fonts and images, and assets in the project file. */
#include "common.h"

#include <locale.h>

int
main (int argc, char **argv)
{
  setlocale (LC_ALL, "");
  g_test_init (&argc, &argv, NULL);
  add_device_file_tests ();
  add_font_format_tests ();
  add_font_tests ();
  add_image_tests ();
  add_entry_tests ();
  add_drawing_tests ();
  return g_test_run ();
}
