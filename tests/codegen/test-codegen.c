/* Widgets, the compiler and the runtime, without a C compiler. */
#include "bench.h"

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_widget_tests ();
  add_live_tests ();
  add_input_tests ();
  add_screen_tests ();
  add_check_tests ();
  add_paint_tests ();
  return g_test_run ();
}
