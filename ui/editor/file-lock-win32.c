#include "file-lock.h"

#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <sys/stat.h>

int
ps_file_lock (const char *path)
{
  g_autofree gunichar2 *wide = g_utf8_to_utf16 (path, -1, NULL, NULL, NULL);

  if (wide == NULL)
    return -1;
  return _wsopen ((const wchar_t *) wide, _O_RDWR | _O_CREAT | _O_NOINHERIT, _SH_DENYRW,
                  _S_IREAD | _S_IWRITE);
}
