#include "platform-private.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

char *
ps_platform_get_program (void)
{
#ifdef __APPLE__
  char path[4096];
  uint32_t size = sizeof path;

  return _NSGetExecutablePath (path, &size) == 0 ? realpath (path, NULL) : NULL;
#else
  return g_file_read_link ("/proc/self/exe", NULL);
#endif
}

GStrv
ps_platform_init_text (char **argv)
{
  const char *codeset = nl_langinfo (CODESET);

  /* Containers and build servers set no locale, yet their file names and logs are UTF-8. */
  if ((strcmp (codeset, "ANSI_X3.4-1968") == 0 || strcmp (codeset, "US-ASCII") == 0)
      && setlocale (LC_CTYPE, "C.UTF-8") == NULL)
    setlocale (LC_CTYPE, "UTF-8");
  return g_strdupv (argv);
}

char *
ps_platform_narrow_path (const char *path)
{
  return g_strdup (path);
}
