/* Serial ports on Windows. */
#include "transport-kinds.h"

#include <libserialport.h>
#include <windows.h>

gboolean
ps_port_fail_open (const char *path, int code, const char *reason, GError **error)
{
  /* Ports have no permissions here: access is denied while another program has one open. */
  if (code == ERROR_ACCESS_DENIED || code == ERROR_SHARING_VIOLATION)
    return ps_port_fail_busy (error);
  if (code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND)
    return ps_port_fail_missing (error);
  return ps_fail (error, PS_ERROR_PORT, _ ("Cannot open the port: %s"), reason);
}

/* Windows opens every port for one program alone. */
gboolean
ps_port_lock (struct sp_port *port, GError **error)
{
  return TRUE;
}

void
ps_port_unlock (struct sp_port *port)
{
}

gboolean
ps_port_is_gone (struct sp_port *port)
{
  return sp_input_waiting (port) < 0;
}

gboolean
ps_port_set_rts_cts (struct sp_port *port, gboolean on)
{
  return sp_set_flowcontrol (port, on ? SP_FLOWCONTROL_RTSCTS : SP_FLOWCONTROL_NONE) == SP_OK;
}

PsTransport *
ps_transport_open_local (const char *name, GError **error)
{
  /* The library adds this prefix itself. */
  static const char prefix[] = "\\\\.\\";
  g_autofree char *path =
      g_ascii_strup (g_str_has_prefix (name, prefix) ? name + sizeof prefix - 1 : name, -1);

  return ps_transport_open_serial (name, path, error);
}
