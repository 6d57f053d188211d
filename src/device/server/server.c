#include "server.h"

#include "server-port.h"

#include <glib-object.h>

#define CHUNK_SIZE 4096
/* With line timing, the rest waits with the client, as it would behind a real port. */
#define MAX_LINE_BACKLOG 256
/* What is taken in while the display is busy, as in a delay. */
#define MAX_UNSETTLED ((gsize) 64 * 1024)
/* The display's clock stands still while this process does, so that a stall on our side is not
 * taken for the client's silence. */
#define MAX_CLOCK_STEP_US G_USEC_PER_SEC

typedef struct
{
  GSource source;
  PsServer *server;
} Waker;

struct PsServer
{
  PsEmulator *emulator;
  PsServerPort *port;
  GSource *waker, *watch; /* The watch is a child of the waker. */
  gint64 clock_us;
  gsize unsettled;
  guint8 outgoing[CHUNK_SIZE];
  gsize sent, n_outgoing;
  gboolean check_baud, syncing;
  PsServerFunc func;
  gpointer user_data;
};

static gboolean
wants_input (const PsServer *server)
{
  return ps_emulator_get_line_backlog (server->emulator) < MAX_LINE_BACKLOG
         && server->unsettled < MAX_UNSETTLED;
}

/* FALSE if the client cannot take it all now. */
static gboolean
send_replies (PsServer *server)
{
  for (;;)
    {
      if (server->sent == server->n_outgoing)
        {
          server->sent = 0;
          server->n_outgoing = ps_emulator_read (server->emulator, server->outgoing, CHUNK_SIZE);
        }
      if (server->n_outgoing == 0)
        return TRUE;
      server->sent += server->port->write (server->port, server->outgoing + server->sent,
                                           server->n_outgoing - server->sent);
      if (server->sent < server->n_outgoing)
        return FALSE;
    }
}

static void
notify (PsServer *server)
{
  if (server->func != NULL)
    server->func (server, server->user_data);
}

static void
advance_clock (PsServer *server)
{
  gint64 now = g_get_monotonic_time ();

  ps_emulator_advance (server->emulator, MIN (now - server->clock_us, MAX_CLOCK_STEP_US));
  server->clock_us = now;
}

static gsize
take_input (PsServer *server, gboolean all_sent)
{
  guint8 bytes[CHUNK_SIZE];
  gboolean idle = ps_emulator_is_idle (server->emulator);
  gsize count;

  if (idle)
    server->unsettled = 0;
  if (!wants_input (server))
    return 0;
  count = server->port->read (server->port, bytes, sizeof bytes, idle && all_sent);
  if (server->check_baud && server->port->get_baud != NULL)
    ps_emulator_set_host_baud (server->emulator, server->port->get_baud (server->port));
  ps_emulator_feed (server->emulator, bytes, count);
  server->unsettled = ps_emulator_is_idle (server->emulator) ? 0 : server->unsettled + count;
  return count;
}

static void
unwatch (PsServer *server)
{
  if (server->watch != NULL)
    g_source_remove_child_source (server->waker, server->watch);
  g_clear_pointer (&server->watch, g_source_unref);
}

static void
schedule (PsServer *server, gboolean all_sent)
{
  gint64 wait_us = ps_emulator_get_next_event_us (server->emulator);

  server->watch = server->port->watch (server->port, (wants_input (server) ? G_IO_IN : 0)
                                                         | (all_sent ? 0 : G_IO_OUT));
  if (server->watch != NULL)
    {
      g_source_set_dummy_callback (server->watch);
      g_source_add_child_source (server->waker, server->watch);
    }
  g_source_set_ready_time (
      server->waker, wait_us < 0 ? -1 : server->clock_us + MIN (wait_us, MAX_CLOCK_STEP_US / 2));
}

void
ps_server_sync (PsServer *server)
{
  gsize taken = 0, count;
  gboolean all_sent;

  if (server->syncing)
    return;
  server->syncing = TRUE;
  unwatch (server);
  advance_clock (server);
  /* The owner hears first, so that a file is on disk before the client learns that it is stored.
   * The limit keeps a client that never stops from starving the rest of the main loop. */
  do
    {
      notify (server);
      all_sent = send_replies (server);
      count = taken < MAX_UNSETTLED ? take_input (server, all_sent) : 0;
      taken += count;
    }
  while (count > 0);
  schedule (server, all_sent);
  server->syncing = FALSE;
}

static gboolean
dispatch (GSource *source, GSourceFunc callback, gpointer user_data)
{
  ps_server_sync (((Waker *) source)->server);
  return G_SOURCE_CONTINUE;
}

static PsServer *
server_new (PsEmulator *emulator, PsServerPort *port, GMainContext *context)
{
  static GSourceFuncs funcs = { .dispatch = dispatch };
  PsServer *server;

  if (port == NULL)
    return NULL;
  server = g_new0 (PsServer, 1);
  server->emulator = emulator;
  server->port = port;
  server->clock_us = g_get_monotonic_time ();
  server->waker = g_source_new (&funcs, sizeof (Waker));
  ((Waker *) server->waker)->server = server;
  g_source_set_ready_time (server->waker, 0);
  g_source_attach (server->waker, context);
  return server;
}

PsServer *
ps_server_new_pty (PsEmulator *emulator, const char *link, GMainContext *context, GError **error)
{
  return server_new (emulator, ps_server_port_new_pty (link, error), context);
}

PsServer *
ps_server_new_tcp (PsEmulator *emulator, guint16 port, GMainContext *context, GError **error)
{
  return server_new (emulator, ps_server_port_new_tcp (port, error), context);
}

void
ps_server_free (PsServer *server)
{
  if (server == NULL)
    return;
  unwatch (server);
  g_source_destroy (server->waker);
  g_source_unref (server->waker);
  server->port->free (server->port);
  g_free (server);
}

const char *
ps_server_get_address (const PsServer *server)
{
  return server->port->address;
}

PsEmulator *
ps_server_get_emulator (const PsServer *server)
{
  return server->emulator;
}

void
ps_server_set_func (PsServer *server, PsServerFunc func, gpointer user_data)
{
  server->func = func;
  server->user_data = user_data;
}

void
ps_server_set_check_baud (PsServer *server, gboolean check)
{
  server->check_baud = check;
  if (!check)
    ps_emulator_set_host_baud (server->emulator, 0);
}
