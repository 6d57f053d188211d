/* Apart from the rest, because Linux's header for arbitrary speeds clashes with <termios.h>. */
#include "transport-kinds.h"

#ifdef __linux__

#include <asm/termbits.h>
#include <sys/ioctl.h>

void
ps_pty_set_speed (int fd, guint baud)
{
  /* Programs that use cfgetospeed () know a rate only by its code. */
  static const guint codes[][2] = {
    { 9600, B9600 }, { 19200, B19200 }, { 38400, B38400 }, { 57600, B57600 }, { 115200, B115200 }
  };
  struct termios2 settings;
  guint code = BOTHER;

  if (ioctl (fd, TCGETS2, &settings) != 0)
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (codes); i++)
    if (codes[i][0] == baud)
      code = codes[i][1];
  settings.c_cflag = (settings.c_cflag & ~(tcflag_t) (CBAUD | CIBAUD)) | code;
  settings.c_ispeed = settings.c_ospeed = baud;
  ioctl (fd, TCSETS2, &settings);
}

#else

#include <termios.h>

void
ps_pty_set_speed (int fd, guint baud)
{
  struct termios settings;

  if (tcgetattr (fd, &settings) == 0 && cfsetspeed (&settings, baud) == 0)
    tcsetattr (fd, TCSANOW, &settings);
}

#endif
