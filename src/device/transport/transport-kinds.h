/* The constructors behind ps_transport_open (), and what differs between systems. */
#pragma once

#include "transport.h"

PsTransport *ps_transport_open_serial (const char *name, const char *path, GError **error);
PsTransport *ps_transport_open_tcp (const char *name, GCancellable *cancellable, GError **error);
PsTransport *ps_transport_open_virtual (const char *name, GError **error);
/* A serial port or a pty, through any symbolic links. */
PsTransport *ps_transport_open_local (const char *name, GError **error);

/* Say what to do about a system error code. They return FALSE. */
gboolean ps_port_fail_open (const char *path, int code, const char *reason, GError **error);
gboolean ps_port_fail_busy (GError **error);
gboolean ps_port_fail_missing (GError **error);
gboolean ps_port_fail_gone (GError **error);
gboolean ps_port_fail_rate (guint baud, GError **error);

struct sp_port;
/* Keeps other programs off an open port, until ps_port_unlock (). */
gboolean ps_port_lock (struct sp_port *port, GError **error);
void ps_port_unlock (struct sp_port *port);
/* Reading an unplugged port looks like silence. */
gboolean ps_port_is_gone (struct sp_port *port);
gboolean ps_port_set_rts_cts (struct sp_port *port, gboolean on);

/* Sets a pty's nominal speed, which its other end can see. POSIX only. */
void ps_pty_set_speed (int fd, guint baud);
