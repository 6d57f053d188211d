/* Serial ports on POSIX systems, and ptys, which libserialport cannot open. */
#include "transport-kinds.h"

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <libserialport.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#define MAX_LINKS 16
/* The other end is a program, which has to be scheduled. */
#define PTY_LATENCY_US 100000

typedef struct
{
  PsTransport parent;
  int fd;
} Pty;

static gboolean
fail_permission (const char *path, GError **error)
{
  struct stat status;
  struct group entry, *group = NULL;
  char strings[4096];

  if (stat (path, &status) == 0 && status.st_gid != 0)
    getgrgid_r (status.st_gid, &entry, strings, sizeof strings, &group);
  return ps_fail (error, PS_ERROR_PORT,
                  _ ("Permission denied. Join the port's group with “sudo usermod -aG %s $USER”, "
                     "then log out and in again."),
                  group != NULL ? group->gr_name : "dialout");
}

gboolean
ps_port_fail_open (const char *path, int code, const char *reason, GError **error)
{
  if (code == EACCES || code == EPERM)
    return fail_permission (path, error);
  if (code == EBUSY || code == EWOULDBLOCK)
    return ps_port_fail_busy (error);
  if (code == ENOENT || code == ENXIO || code == ENODEV)
    return ps_port_fail_missing (error);
  return ps_fail (error, PS_ERROR_PORT, _ ("Cannot open the port: %s"), reason);
}

static int
get_fd (struct sp_port *port)
{
  int fd = -1;

  sp_get_port_handle (port, &fd);
  return fd;
}

static gboolean
lock_fd (int fd, GError **error)
{
  return flock (fd, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK || ps_port_fail_busy (error);
}

gboolean
ps_port_lock (struct sp_port *port, GError **error)
{
  int fd = get_fd (port);

  if (!lock_fd (fd, error))
    return FALSE;
  fcntl (fd, F_SETFD, FD_CLOEXEC);
  /* For programs that do not look for the lock. */
  ioctl (fd, TIOCEXCL, NULL);
  return TRUE;
}

void
ps_port_unlock (struct sp_port *port)
{
  ioctl (get_fd (port), TIOCNXCL, NULL);
}

gboolean
ps_port_is_gone (struct sp_port *port)
{
  GPollFD polled = { .fd = get_fd (port), .events = G_IO_IN };

  /* A driver that cannot count its input is still there. */
  if (sp_input_waiting (port) < 0 && sp_last_error_code () != ENOTTY)
    return TRUE;
  return g_poll (&polled, 1, 0) > 0 && (polled.revents & G_IO_HUP) != 0;
}

/* The library accepts this setting and does nothing. */
gboolean
ps_port_set_rts_cts (struct sp_port *port, gboolean on)
{
  struct termios settings;
  int fd = get_fd (port);

  if (tcgetattr (fd, &settings) != 0)
    return FALSE;
  settings.c_cflag = on ? settings.c_cflag | CRTSCTS : settings.c_cflag & ~(tcflag_t) CRTSCTS;
  return tcsetattr (fd, TCSANOW, &settings) == 0 && tcgetattr (fd, &settings) == 0
         && ((settings.c_cflag & CRTSCTS) != 0) == on;
}

static gboolean
wait_for (int fd, GIOCondition condition, gint64 timeout_us)
{
  GPollFD polled = { .fd = fd, .events = condition };

  return g_poll (&polled, 1, (int) ((timeout_us + 999) / 1000)) > 0;
}

static gssize
finish (gssize count, GError **error)
{
  if (count > 0)
    return count;
  if (count < 0 && (errno == EAGAIN || errno == EINTR))
    return 0;
  ps_port_fail_gone (error);
  return -1;
}

static gssize
pty_read (PsTransport *transport, guint8 *buffer, gsize size, gint64 timeout_us, GError **error)
{
  int fd = ((Pty *) transport)->fd;

  return wait_for (fd, G_IO_IN, timeout_us) ? finish (read (fd, buffer, size), error) : 0;
}

static gssize
pty_write (PsTransport *transport, const guint8 *bytes, gsize size, gint64 timeout_us,
           GError **error)
{
  int fd = ((Pty *) transport)->fd;

  return wait_for (fd, G_IO_OUT, timeout_us) ? finish (write (fd, bytes, size), error) : 0;
}

static void
pty_close (PsTransport *transport)
{
  close (((Pty *) transport)->fd);
}

static gboolean
pty_set_baud (PsTransport *transport, guint baud, GError **error)
{
  ps_pty_set_speed (((Pty *) transport)->fd, baud);
  return TRUE;
}

static PsTransport *
open_pty (const char *name, const char *path, GError **error)
{
  static const PsTransportOps ops = {
    .read = pty_read, .write = pty_write, .close = pty_close, .set_baud = pty_set_baud
  };
  int fd = open (path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  struct termios settings;
  Pty *self;

  if (fd < 0)
    {
      int code = errno;

      ps_port_fail_open (path, code, g_strerror (code), error);
      return NULL;
    }
  if (!lock_fd (fd, error))
    {
      close (fd);
      return NULL;
    }
  if (tcgetattr (fd, &settings) == 0)
    {
      cfmakeraw (&settings);
      settings.c_iflag &= ~(tcflag_t) IXOFF;
      tcsetattr (fd, TCSANOW, &settings);
    }
  self = g_new0 (Pty, 1);
  self->parent = (PsTransport){ &ops, g_strdup (name), PTY_LATENCY_US };
  self->fd = fd;
  return &self->parent;
}

static gboolean
is_pty (const char *path)
{
#ifdef __APPLE__
  return g_str_has_prefix (path, "/dev/ttys") && g_ascii_isdigit (path[strlen ("/dev/ttys")]);
#else
  return g_str_has_prefix (path, "/dev/pts/");
#endif
}

/* libserialport 0.1.1 follows no links, such as those of /dev/serial/by-id. */
static char *
follow_links (const char *name)
{
  char *path = g_canonicalize_filename (name, NULL);

  for (int i = 0; i < MAX_LINKS && g_file_test (path, G_FILE_TEST_IS_SYMLINK); i++)
    {
      g_autofree char *target = g_file_read_link (path, NULL);
      g_autofree char *folder = g_path_get_dirname (path);

      if (target == NULL)
        break;
      g_free (path);
      path = g_canonicalize_filename (target, folder);
    }
  return path;
}

PsTransport *
ps_transport_open_local (const char *name, GError **error)
{
  g_autofree char *path = follow_links (name);

  if (!g_file_test (path, G_FILE_TEST_EXISTS))
    {
      ps_port_fail_missing (error);
      return NULL;
    }
  return is_pty (path) ? open_pty (name, path, error)
                       : ps_transport_open_serial (name, path, error);
}
