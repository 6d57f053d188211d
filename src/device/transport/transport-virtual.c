/* An emulator as a port, in simulated time. */
#include "transport-kinds.h"

#include <string.h>

#define ANSWER_DELAY_US 1000

typedef struct
{
  PsTransport parent;
  gboolean owns_emulator;
  gboolean asked; /* Something was written since the last answer. */
  gint64 now_us;
} Virtual;

static void
advance (Virtual *self, gint64 elapsed_us)
{
  ps_emulator_advance (self->parent.emulator, elapsed_us);
  self->now_us += elapsed_us;
}

static gssize
virtual_read (PsTransport *transport, guint8 *buffer, gsize size, gint64 timeout_us, GError **error)
{
  Virtual *self = (Virtual *) transport;
  gint64 deadline_us = self->now_us + timeout_us;
  gsize count;

  while ((count = ps_emulator_read (transport->emulator, buffer, size)) == 0
         && self->now_us < deadline_us)
    {
      gint64 next_us = ps_emulator_get_next_event_us (transport->emulator);
      gint64 left_us = deadline_us - self->now_us;

      advance (self, next_us < 0 ? left_us : CLAMP (next_us, 1, left_us));
    }
  if (count > 0 && self->asked)
    {
      self->asked = FALSE;
      advance (self, ANSWER_DELAY_US);
    }
  return (gssize) count;
}

static gssize
virtual_write (PsTransport *transport, const guint8 *bytes, gsize size, gint64 timeout_us,
               GError **error)
{
  ((Virtual *) transport)->asked = TRUE;
  ps_emulator_feed (transport->emulator, bytes, size);
  return (gssize) size;
}

static void
virtual_close (PsTransport *transport)
{
  if (((Virtual *) transport)->owns_emulator)
    ps_emulator_free (transport->emulator);
}

static gboolean
virtual_set_baud (PsTransport *transport, guint baud, GError **error)
{
  ps_emulator_set_host_baud (transport->emulator, baud);
  return TRUE;
}

static gboolean
virtual_set_hardware_flow (PsTransport *transport, gboolean on, GError **error)
{
  /* The emulator's line always obeys CTS. */
  return TRUE;
}

static gsize
virtual_count_unsent (PsTransport *transport)
{
  return ps_emulator_get_line_backlog (transport->emulator);
}

static gint64
virtual_now_us (PsTransport *transport)
{
  return ((Virtual *) transport)->now_us;
}

PsTransport *
ps_transport_new_virtual (PsEmulator *emulator)
{
  static const PsTransportOps ops = { .read = virtual_read,
                                      .write = virtual_write,
                                      .close = virtual_close,
                                      .set_baud = virtual_set_baud,
                                      .set_hardware_flow = virtual_set_hardware_flow,
                                      .count_unsent = virtual_count_unsent,
                                      .now_us = virtual_now_us };
  Virtual *self = g_new0 (Virtual, 1);

  self->parent.ops = &ops;
  self->parent.name =
      g_strconcat (PS_VIRTUAL_PREFIX, ps_emulator_get_target (emulator)->model->name, NULL);
  self->parent.latency_us = ANSWER_DELAY_US;
  self->parent.emulator = emulator;
  return &self->parent;
}

const PsTarget *
ps_virtual_port_parse (const char *port, GError **error)
{
  const char *colon = strchr (port, ':');
  g_auto (GStrv) parts = g_strsplit (colon != NULL ? colon + 1 : "", ":", 2);

  if (parts[0] == NULL)
    {
      ps_fail (error, PS_ERROR_INVALID, _ ("Name a model, as in virtual:GLT24064"));
      return NULL;
    }
  return ps_target_parse (parts[0], parts[1], error);
}

PsTransport *
ps_transport_open_virtual (const char *name, GError **error)
{
  const PsTarget *target = ps_virtual_port_parse (name, error);
  PsTransport *transport;

  if (target == NULL)
    return NULL;
  transport = ps_transport_new_virtual (ps_emulator_new (target));
  ((Virtual *) transport)->owns_emulator = TRUE;
  ps_emulator_set_timing (transport->emulator, &PS_TIMING_TYPICAL);
  return transport;
}
