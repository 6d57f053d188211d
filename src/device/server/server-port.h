/* Where a server meets its client. Private to src/device/server. */
#pragma once

#include "errors.h"

typedef struct PsServerPort PsServerPort;

/* Nothing blocks. A client may come and go at any time. */
struct PsServerPort
{
  /* How many bytes were waiting. `settled` tells that the display owes the client nothing. */
  gsize (*read) (PsServerPort *port, guint8 *buffer, gsize size, gboolean settled);
  /* How many bytes were taken. With nobody to hear them, they all are. */
  gsize (*write) (PsServerPort *port, const guint8 *bytes, gsize size);
  /* A source, without a callback, that is ready once it is worth reading or writing; NULL if
   * neither is asked for or can happen. */
  GSource *(*watch) (PsServerPort *port, GIOCondition condition);
  /* The speed that the client has set, or 0. May be NULL. */
  guint (*get_baud) (PsServerPort *port);
  void (*free) (PsServerPort *port);
  char *address;
};

PsServerPort *ps_server_port_new_pty (const char *link, GError **error);
PsServerPort *ps_server_port_new_tcp (guint16 number, GError **error);
