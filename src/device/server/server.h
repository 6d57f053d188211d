/* Serves an emulator on a pty or a loopback TCP port, in real time, from a GMainContext. */
#pragma once

#include "emulator.h"

typedef struct PsServer PsServer;

/* Called after the emulator has been fed or its clock has moved; its counters tell what changed. */
typedef void (*PsServerFunc) (PsServer *server, gpointer user_data);

/* The emulator is borrowed and must outlive the server. Both are then used only by the thread that
 * runs `context`, which may be NULL for the default one.
 *
 * `link`, unless NULL, becomes a symbolic link to the pty until the server is freed; it replaces
 * only a dangling link. Programs may open and close the pty any number of times. Windows has no
 * ptys: PS_ERROR_UNSUPPORTED. */
PsServer *ps_server_new_pty (PsEmulator *emulator, const char *link, GMainContext *context,
                             GError **error);
/* Port 0 takes any free one. It serves one client at a time; the others wait their turn. */
PsServer *ps_server_new_tcp (PsEmulator *emulator, guint16 port, GMainContext *context,
                             GError **error);
/* To a client, this looks like a display that was unplugged. */
void ps_server_free (PsServer *server);

/* What to give as --port: the link, the pty's own path, or "tcp://127.0.0.1:PORT". */
const char *ps_server_get_address (const PsServer *server);
PsEmulator *ps_server_get_emulator (const PsServer *server);
void ps_server_set_func (PsServer *server, PsServerFunc func, gpointer user_data);
/* Makes the speed that a client sets on the pty count as the host's baud rate. Off by default. */
void ps_server_set_check_baud (PsServer *server, gboolean check);
/* Takes in what has arrived, brings the clock up to date and sends what is waiting. Call it before
 * and after acting on the emulator directly, as for a key or a touch. */
void ps_server_sync (PsServer *server);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsServer, ps_server_free)
