/* A line to a display: a serial port, a pty, a TCP connection or an emulator. A transport owns the
 * clock by which its user measures time, and belongs to one thread at a time. */
#pragma once

#include "emulator.h"

#include <gio/gio.h>

#define PS_VIRTUAL_PREFIX "virtual:"
#define PS_TCP_PREFIX "tcp://"

typedef struct PsTransport PsTransport;

/* Nothing waits for longer than it is told. Errors are PS_ERROR_PORT. */
typedef struct
{
  /* These return the count, which is 0 after a timeout, or -1. */
  gssize (*read) (PsTransport *transport, guint8 *buffer, gsize size, gint64 timeout_us,
                  GError **error);
  gssize (*write) (PsTransport *transport, const guint8 *bytes, gsize size, gint64 timeout_us,
                   GError **error);
  void (*close) (PsTransport *transport);

  /* The rest may be NULL. A rate that the port cannot do is PS_ERROR_UNSUPPORTED. */
  gboolean (*set_baud) (PsTransport *transport, guint baud, GError **error);
  gboolean (*set_hardware_flow) (PsTransport *transport, gboolean on, GError **error);
  /* The bytes that were written and have not left yet. */
  gsize (*count_unsent) (PsTransport *transport);
  gint64 (*now_us) (PsTransport *transport);
} PsTransportOps;

/* The start of each transport's own structure. */
struct PsTransport
{
  const PsTransportOps *ops;
  char *name;
  gint64 latency_us;    /* The longest that a round trip is expected to add. */
  PsEmulator *emulator; /* Only the virtual transport has one. */
};

/* `port` is a serial port, a link to one, a pty, tcp://HOST:PORT or virtual:MODEL[:FIRMWARE]. A
 * serial port or pty is locked against other users. */
PsTransport *ps_transport_open (const char *port, GCancellable *cancellable, GError **error);
/* Runs in simulated time: waiting moves the emulator's clock, and takes no real time. Each answer
 * arrives 1 ms late, as through a USB adapter. The emulator is borrowed. */
PsTransport *ps_transport_new_virtual (PsEmulator *emulator);
/* The display that a virtual:MODEL[:FIRMWARE] port stands for. */
const PsTarget *ps_virtual_port_parse (const char *port, GError **error);
void ps_transport_free (PsTransport *transport);

gint64 ps_transport_now_us (PsTransport *transport);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsTransport, ps_transport_free)
