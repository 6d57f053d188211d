/* The generated C, through real compilers. */
#include "compile.h"

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_compiler_tests ();
  add_library_tests ();
  add_program_tests ();
  return g_test_run ();
}
