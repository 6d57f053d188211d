/* The computer's serial ports, and finding the displays on them. */
#pragma once

#include "device-link.h"

typedef struct
{
  char *name;
  char *description; /* May be empty. */
  gboolean vendor;   /* One of Matrix Orbital's USB devices. */
} PsPort;

typedef struct
{
  char *port;
  PsIdentity identity; /* Its target is NULL where no display was found; */
  GError *error;       /* and this says why. */
} PsProbe;

/* PsPort, the vendor's first. Nothing is written to them. */
GPtrArray *ps_ports_list (void);
/* Looks for a display on each port, all at once, and returns a PsProbe for each. This writes to
 * the ports, so ask only about those that the user has named or that are the vendor's. */
GPtrArray *ps_ports_probe (const char *const *ports, guint baud, GCancellable *cancellable);
