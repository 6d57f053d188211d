/* A loopback TCP port, for one client at a time. */
#include "server-port.h"

#include <gio/gio.h>
#include <gio/gnetworking.h>

typedef struct
{
  PsServerPort port;
  GSocket *listener, *client;
  gboolean ended; /* The client has no more to say, but may still be waiting for replies. */
} TcpPort;

static void
accept_client (TcpPort *self)
{
  g_clear_object (&self->client);
  self->ended = FALSE;
  self->client = g_socket_accept (self->listener, NULL, NULL);
  if (self->client == NULL)
    return;
  g_socket_set_blocking (self->client, FALSE);
  /* An echo upload is one byte at a time. */
  g_socket_set_option (self->client, IPPROTO_TCP, TCP_NODELAY, 1, NULL);
}

static gboolean
would_block (const GError *error)
{
  return g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK);
}

static gsize
read_tcp (PsServerPort *port, guint8 *buffer, gsize size, gboolean settled)
{
  TcpPort *self = (TcpPort *) port;

  for (;;)
    {
      g_autoptr (GError) error = NULL;
      gssize count;

      if (self->client == NULL || (self->ended && settled))
        accept_client (self);
      if (self->client == NULL || self->ended)
        return 0;
      count = g_socket_receive (self->client, (char *) buffer, size, NULL, &error);
      if (count > 0 || would_block (error))
        return (gsize) MAX (count, 0);
      self->ended = TRUE;
    }
}

static gsize
write_tcp (PsServerPort *port, const guint8 *bytes, gsize size)
{
  TcpPort *self = (TcpPort *) port;
  g_autoptr (GError) error = NULL;
  gssize count;

  if (self->client == NULL)
    return size;
  count = g_socket_send (self->client, (const char *) bytes, size, NULL, &error);
  if (count >= 0)
    return (gsize) count;
  return would_block (error) ? 0 : size;
}

static GSource *
watch_tcp (PsServerPort *port, GIOCondition condition)
{
  TcpPort *self = (TcpPort *) port;

  if (self->ended)
    condition &= G_IO_OUT;
  if (condition == 0)
    return NULL;
  return g_socket_create_source (self->client != NULL ? self->client : self->listener, condition,
                                 NULL);
}

static void
free_tcp (PsServerPort *port)
{
  TcpPort *self = (TcpPort *) port;

  g_clear_object (&self->client);
  g_object_unref (self->listener);
  g_free (port->address);
  g_free (self);
}

PsServerPort *
ps_server_port_new_tcp (guint16 number, GError **error)
{
  g_autoptr (GSocketAddress) wanted = g_inet_socket_address_new_from_string ("127.0.0.1", number);
  g_autoptr (GSocketAddress) bound = NULL;
  g_autoptr (GError) reason = NULL;
  g_autoptr (GSocket) listener =
      g_socket_new (G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_TCP, &reason);
  TcpPort *self;

  if (listener != NULL && g_socket_bind (listener, wanted, TRUE, &reason)
      && g_socket_listen (listener, &reason))
    bound = g_socket_get_local_address (listener, &reason);
  if (bound == NULL)
    {
      ps_fail (error, PS_ERROR_PORT, _ ("Cannot listen on port %u: %s"), number, reason->message);
      return NULL;
    }
  g_socket_set_blocking (listener, FALSE);
  self = g_new0 (TcpPort, 1);
  self->port = (PsServerPort){ read_tcp, write_tcp, watch_tcp, NULL, free_tcp };
  self->port.address = g_strdup_printf (
      "tcp://127.0.0.1:%u", g_inet_socket_address_get_port (G_INET_SOCKET_ADDRESS (bound)));
  self->listener = g_steal_pointer (&listener);
  return &self->port;
}
