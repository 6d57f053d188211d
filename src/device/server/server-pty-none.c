/* For systems without pseudo-terminals. */
#include "server-port.h"

PsServerPort *
ps_server_port_new_pty (const char *link, GError **error)
{
  ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("This system has no ptys; use a TCP port instead"));
  return NULL;
}
