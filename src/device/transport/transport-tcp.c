/* A raw TCP connection to a serial server such as ser2net, which sets the line's speed itself. */
#include "transport-kinds.h"

#include <gio/gnetworking.h>
#include <string.h>

#define CONNECT_TIMEOUT_S 5
#define LATENCY_US 400000

typedef struct
{
  PsTransport parent;
  GSocketConnection *connection;
  GSocket *socket;
} Tcp;

static gssize
finish (gssize count, const GError *cause, GError **error)
{
  if (count > 0)
    return count;
  if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK))
    return 0;
  ps_fail (error, PS_ERROR_PORT, _ ("The server has closed the connection"));
  return -1;
}

static gssize
tcp_read (PsTransport *transport, guint8 *buffer, gsize size, gint64 timeout_us, GError **error)
{
  GSocket *socket = ((Tcp *) transport)->socket;
  g_autoptr (GError) cause = NULL;
  gssize count;

  g_socket_condition_timed_wait (socket, G_IO_IN, timeout_us, NULL, NULL);
  count = g_socket_receive_with_blocking (socket, (char *) buffer, size, FALSE, NULL, &cause);
  return finish (count, cause, error);
}

static gssize
tcp_write (PsTransport *transport, const guint8 *bytes, gsize size, gint64 timeout_us,
           GError **error)
{
  GSocket *socket = ((Tcp *) transport)->socket;
  g_autoptr (GError) cause = NULL;
  gssize count;

  g_socket_condition_timed_wait (socket, G_IO_OUT, timeout_us, NULL, NULL);
  count = g_socket_send_with_blocking (socket, (const char *) bytes, size, FALSE, NULL, &cause);
  return finish (count, cause, error);
}

static void
tcp_close (PsTransport *transport)
{
  g_object_unref (((Tcp *) transport)->connection);
}

PsTransport *
ps_transport_open_tcp (const char *name, GCancellable *cancellable, GError **error)
{
  static const PsTransportOps ops = { .read = tcp_read, .write = tcp_write, .close = tcp_close };
  g_autofree char *host = g_strdup (name + strlen (PS_TCP_PREFIX));
  g_autoptr (GSocketConnectable) address = NULL;
  g_autoptr (GSocketClient) client = NULL;
  g_autoptr (GError) cause = NULL;
  GSocketConnection *connection;
  Tcp *self;

  if (g_str_has_suffix (host, "/"))
    host[strlen (host) - 1] = '\0';
  address = g_network_address_parse (host, 0, NULL);
  if (address == NULL || host[0] == ':'
      || g_network_address_get_port (G_NETWORK_ADDRESS (address)) == 0)
    {
      ps_fail (error, PS_ERROR_INVALID, _ ("Write a network port as tcp://HOST:PORT"));
      return NULL;
    }
  client = g_socket_client_new ();
  g_socket_client_set_timeout (client, CONNECT_TIMEOUT_S);
  g_socket_client_set_enable_proxy (client, FALSE);
  connection = g_socket_client_connect (client, address, cancellable, &cause);
  if (connection == NULL)
    {
      if (!g_cancellable_set_error_if_cancelled (cancellable, error))
        ps_fail (error, PS_ERROR_PORT, "%s", cause->message);
      return NULL;
    }
  self = g_new0 (Tcp, 1);
  self->parent = (PsTransport){ &ops, g_strdup (name), LATENCY_US };
  self->connection = connection;
  self->socket = g_socket_connection_get_socket (connection);
  g_socket_set_timeout (self->socket, 0);
  /* An echo upload is all round trips of one or two bytes. */
  g_socket_set_option (self->socket, IPPROTO_TCP, TCP_NODELAY, 1, NULL);
  return &self->parent;
}
