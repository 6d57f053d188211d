/* Prints where a program that stands here finds the examples. */
#include "platform.h"

int
main (int argc, char **argv)
{
  g_autofree char *folder = NULL;

  g_strfreev (ps_platform_init (argv));
  g_unsetenv ("PANELSMITH_EXAMPLES");
  folder = ps_platform_find_examples ();
  g_print ("%s", folder != NULL ? folder : "none");
  return 0;
}
