#include "transport-kinds.h"

#include <string.h>

static gboolean
has_scheme (const char *port, const char *scheme)
{
  return g_ascii_strncasecmp (port, scheme, strlen (scheme)) == 0;
}

PsTransport *
ps_transport_open (const char *port, GCancellable *cancellable, GError **error)
{
  if (has_scheme (port, PS_VIRTUAL_PREFIX))
    return ps_transport_open_virtual (port, error);
  if (has_scheme (port, PS_TCP_PREFIX))
    return ps_transport_open_tcp (port, cancellable, error);
  return ps_transport_open_local (port, error);
}

void
ps_transport_free (PsTransport *transport)
{
  if (transport == NULL)
    return;
  transport->ops->close (transport);
  g_free (transport->name);
  g_free (transport);
}

gint64
ps_transport_now_us (PsTransport *transport)
{
  return transport->ops->now_us != NULL ? transport->ops->now_us (transport)
                                        : g_get_monotonic_time ();
}

gboolean
ps_port_fail_busy (GError **error)
{
  return ps_fail (error, PS_ERROR_PORT,
                  _ ("The port is busy. Close the program that uses it, such as a terminal, LCDd, "
                     "ModemManager or another Panelsmith."));
}

gboolean
ps_port_fail_missing (GError **error)
{
  return ps_fail (error, PS_ERROR_PORT,
                  _ ("There is no such port. Check the cable; “panelsmith-cli detect --list” "
                     "lists the ports."));
}

gboolean
ps_port_fail_gone (GError **error)
{
  return ps_fail (error, PS_ERROR_PORT, _ ("The port has gone. Was the display unplugged?"));
}

gboolean
ps_port_fail_rate (guint baud, GError **error)
{
  return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The port cannot run at %u baud"), baud);
}
