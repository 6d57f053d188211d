#include "platform.h"

#include <libintl.h>
#include <locale.h>

GStrv
ps_platform_init (char **argv)
{
  setlocale (LC_ALL, "");
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  return g_strdupv (argv);
}

char *
ps_platform_find_examples (void)
{
  return g_strdup (g_getenv ("PANELSMITH_EXAMPLES"));
}
