/* A pseudo-terminal, which programs open as they would a serial port. */
#define _GNU_SOURCE

#include "server-port.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

typedef struct
{
  PsServerPort port;
  int master;
  int slave; /* Held open, so that the pty and its settings outlast each client. */
  char *path, *link;
} PtyPort;

static gsize
read_pty (PsServerPort *port, guint8 *buffer, gsize size, gboolean settled)
{
  gssize count = read (((PtyPort *) port)->master, buffer, size);

  return (gsize) MAX (count, 0);
}

static gsize
write_pty (PsServerPort *port, const guint8 *bytes, gsize size)
{
  gssize count = write (((PtyPort *) port)->master, bytes, size);

  if (count >= 0)
    return (gsize) count;
  return errno == EAGAIN || errno == EINTR ? 0 : size;
}

static GSource *
watch_pty (PsServerPort *port, GIOCondition condition)
{
  return condition != 0 ? g_unix_fd_source_new (((PtyPort *) port)->master, condition) : NULL;
}

static guint
get_pty_baud (PsServerPort *port)
{
  static const struct
  {
    speed_t code;
    guint baud;
  } speeds[] = { { B1200, 1200 },   { B2400, 2400 },     { B4800, 4800 },
                 { B9600, 9600 },   { B19200, 19200 },   { B38400, 38400 },
                 { B57600, 57600 }, { B115200, 115200 }, { B230400, 230400 } };
  struct termios settings;

  if (tcgetattr (((PtyPort *) port)->slave, &settings) == 0)
    for (gsize i = 0; i < G_N_ELEMENTS (speeds); i++)
      if (speeds[i].code == cfgetospeed (&settings))
        return speeds[i].baud;
  return 0;
}

static void
free_pty (PsServerPort *port)
{
  PtyPort *self = (PtyPort *) port;
  g_autofree char *target = self->link != NULL ? g_file_read_link (self->link, NULL) : NULL;

  if (target != NULL && g_str_equal (target, self->path))
    unlink (self->link);
  if (self->slave >= 0)
    close (self->slave);
  if (self->master >= 0)
    close (self->master);
  g_free (self->path);
  g_free (self->link);
  g_free (port->address);
  g_free (self);
}

static gboolean
open_pty (PtyPort *self)
{
  struct termios settings;

  self->master = posix_openpt (O_RDWR | O_NOCTTY);
  if (self->master < 0 || fcntl (self->master, F_SETFD, FD_CLOEXEC) != 0
      || grantpt (self->master) != 0 || unlockpt (self->master) != 0)
    return FALSE;
  self->path = g_strdup (ptsname (self->master));
  self->slave = self->path != NULL ? open (self->path, O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
  if (self->slave < 0 || tcgetattr (self->slave, &settings) != 0)
    return FALSE;
  cfmakeraw (&settings);
  cfsetspeed (&settings, B19200);
  return tcsetattr (self->slave, TCSANOW, &settings) == 0
         && g_unix_set_fd_nonblocking (self->master, TRUE, NULL);
}

PsServerPort *
ps_server_port_new_pty (const char *link, GError **error)
{
  PtyPort *self = g_new0 (PtyPort, 1);
  g_autofree char *name = link != NULL ? g_filename_display_name (link) : NULL;

  self->port = (PsServerPort){ read_pty, write_pty, watch_pty, get_pty_baud, free_pty };
  self->slave = -1;
  /* Before our own pty exists, since it may get the number that the old link has. */
  if (link != NULL && g_file_test (link, G_FILE_TEST_IS_SYMLINK)
      && !g_file_test (link, G_FILE_TEST_EXISTS))
    unlink (link);

  if (!open_pty (self))
    ps_fail (error, PS_ERROR_PORT, _ ("Cannot make a pty: %s"), g_strerror (errno));
  else if (link != NULL && symlink (self->path, link) != 0)
    ps_fail (error, PS_ERROR_PORT, _ ("Cannot make the link %s: %s"), name, g_strerror (errno));
  else
    {
      self->link = g_strdup (link);
      self->port.address = g_strdup (link != NULL ? link : self->path);
      return &self->port;
    }
  free_pty (&self->port);
  return NULL;
}
