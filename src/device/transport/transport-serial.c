/* A serial port, through libserialport. */
#include "transport-kinds.h"

#include <libserialport.h>

/* USB adapters hold input back for 16 ms by default. */
#define LATENCY_US 40000

typedef struct
{
  PsTransport parent;
  struct sp_port *port;
} Serial;

/* The library takes 0 as for ever. */
static unsigned int
to_timeout_ms (gint64 timeout_us)
{
  return (unsigned int) MAX ((timeout_us + 999) / 1000, 1);
}

static gssize
serial_read (PsTransport *transport, guint8 *buffer, gsize size, gint64 timeout_us, GError **error)
{
  struct sp_port *port = ((Serial *) transport)->port;
  int count = timeout_us > 0
                  ? sp_blocking_read_next (port, buffer, size, to_timeout_ms (timeout_us))
                  : sp_nonblocking_read (port, buffer, size);

  if (count < 0 || (count == 0 && ps_port_is_gone (port)))
    {
      ps_port_fail_gone (error);
      return -1;
    }
  return count;
}

static gssize
serial_write (PsTransport *transport, const guint8 *bytes, gsize size, gint64 timeout_us,
              GError **error)
{
  int count =
      sp_blocking_write (((Serial *) transport)->port, bytes, size, to_timeout_ms (timeout_us));

  if (count < 0)
    {
      ps_port_fail_gone (error);
      return -1;
    }
  return count;
}

static gsize
serial_count_unsent (PsTransport *transport)
{
  int count = sp_output_waiting (((Serial *) transport)->port);

  return (gsize) MAX (count, 0);
}

static void
serial_close (PsTransport *transport)
{
  struct sp_port *port = ((Serial *) transport)->port;

  /* Closing would wait for output that flow control is holding back. */
  if (serial_count_unsent (transport) > 0)
    sp_flush (port, SP_BUF_OUTPUT);
  ps_port_unlock (port);
  sp_close (port);
  sp_free_port (port);
}

static int
get_baud (struct sp_port *port)
{
  struct sp_port_config *config;
  int baud = -1;

  if (sp_new_config (&config) != SP_OK)
    return -1;
  if (sp_get_config (port, config) == SP_OK)
    sp_get_config_baudrate (config, &baud);
  sp_free_config (config);
  return baud;
}

static gboolean
serial_set_baud (PsTransport *transport, guint baud, GError **error)
{
  struct sp_port *port = ((Serial *) transport)->port;
  int before = get_baud (port);

  /* Drivers round a rate, or keep the old one, without a word. */
  if (sp_set_baudrate (port, (int) baud) == SP_OK)
    {
      int actual = get_baud (port);

      if (ABS (actual - (int) baud) <= (int) baud / 50)
        return TRUE;
    }
  if (ps_port_is_gone (port))
    return ps_port_fail_gone (error);
  if (before > 0)
    sp_set_baudrate (port, before);
  return ps_port_fail_rate (baud, error);
}

static gboolean
serial_set_hardware_flow (PsTransport *transport, gboolean on, GError **error)
{
  return ps_port_set_rts_cts (((Serial *) transport)->port, on)
         || ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The port has no RTS/CTS flow control"));
}

static gboolean
fail_open (const char *path, GError **error)
{
  int code = sp_last_error_code ();
  char *message = sp_last_error_message ();
  g_autofree char *reason = g_utf8_make_valid (message != NULL ? message : "", -1);

  sp_free_error_message (message);
  return ps_port_fail_open (path, code, g_strchomp (reason), error);
}

static gboolean
configure (struct sp_port *port, const char *path, GError **error)
{
  /* Opening keeps the port's XON/XOFF, which would swallow the bytes 0x11 and 0x13. */
  if (sp_set_flowcontrol (port, SP_FLOWCONTROL_NONE) != SP_OK || sp_set_bits (port, 8) != SP_OK
      || sp_set_parity (port, SP_PARITY_NONE) != SP_OK || sp_set_stopbits (port, 1) != SP_OK)
    return fail_open (path, error);
  ps_port_set_rts_cts (port, FALSE);
  return TRUE;
}

PsTransport *
ps_transport_open_serial (const char *name, const char *path, GError **error)
{
  static const PsTransportOps ops = { .read = serial_read,
                                      .write = serial_write,
                                      .close = serial_close,
                                      .set_baud = serial_set_baud,
                                      .set_hardware_flow = serial_set_hardware_flow,
                                      .count_unsent = serial_count_unsent };
  struct sp_port *port = NULL;
  Serial *self;

  if (sp_get_port_by_name (path, &port) != SP_OK)
    {
      ps_fail (error, PS_ERROR_PORT, _ ("This is not a serial port"));
      return NULL;
    }
  if (sp_open (port, SP_MODE_READ_WRITE) != SP_OK)
    fail_open (path, error);
  else if (!ps_port_lock (port, error))
    sp_close (port);
  else if (!configure (port, path, error))
    {
      ps_port_unlock (port);
      sp_close (port);
    }
  else
    {
      self = g_new0 (Serial, 1);
      self->parent = (PsTransport){ &ops, g_strdup (name), LATENCY_US };
      self->port = port;
      return &self->parent;
    }
  sp_free_port (port);
  return NULL;
}
