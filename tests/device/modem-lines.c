/* Preloaded under umockdev. A pty has no modem lines, and libserialport opens no port without. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/ioctl.h>

int
ioctl (int fd, unsigned long request, ...)
{
  int (*next) (int, unsigned long, ...) = dlsym (RTLD_NEXT, "ioctl");
  const char *failure = getenv ("MODEM_LINES_ERRNO");
  va_list args;
  int *bits;

  va_start (args, request);
  bits = va_arg (args, int *);
  va_end (args);
  /* Stands in for the open () before it, which never fails for root. */
  if (request == TIOCMGET && failure != NULL)
    {
      errno = (int) strtol (failure, NULL, 10);
      return -1;
    }
  if (request == TIOCMGET)
    *bits = TIOCM_CTS | TIOCM_DSR;
  if (request == TIOCMGET || request == TIOCMBIS || request == TIOCMBIC)
    return 0;
  return next (fd, request, bits);
}
