/* Reading and writing with deadlines, in slices short enough for cancellation and progress. */
#include "link-private.h"

#define SLICE_US 50000
#define WRITE_TIMEOUT_US (10 * G_USEC_PER_SEC)
#define BITS_PER_BYTE 10
/* Events that nobody asks for, and noise, must not pile up. */
#define MAX_STRAYS 4096
#define MAX_UNREAD (1024 * 1024)

gint64
ps_link_now_us (PsLink *link)
{
  return ps_transport_now_us (link->transport);
}

gint64
ps_link_line_time_us (PsLink *link, gsize bytes)
{
  return (gint64) bytes * BITS_PER_BYTE * G_USEC_PER_SEC / link->line_baud;
}

gint64
ps_link_deadline_us (PsLink *link, guint timeout_ms)
{
  gint64 now_us = ps_link_now_us (link);

  return MAX (now_us, link->line_free_us) + link->transport->latency_us
         + (gint64) timeout_ms * 1000;
}

gboolean
ps_link_check (PsLink *link, GError **error)
{
  if (link->shielded || !g_cancellable_is_cancelled (link->cancellable))
    return TRUE;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("Cancelled"));
  return FALSE;
}

gboolean
ps_fail_silent (GError **error)
{
  return ps_fail (error, PS_ERROR_TIMEOUT, _ ("The display does not answer"));
}

static gboolean
receive (PsLink *link, gint64 timeout_us, GError **error)
{
  guint8 buffer[512];
  gssize count = link->transport->ops->read (link->transport, buffer, sizeof buffer,
                                             CLAMP (timeout_us, 0, SLICE_US), error);

  if (count > 0)
    ps_trace_received (link->trace, ps_link_now_us (link), buffer, (gsize) count);
  if (count > 0 && link->input->len < MAX_UNREAD)
    g_byte_array_append (link->input, buffer, (guint) count);
  return count >= 0;
}

static gboolean
fail_stuck (GError **error)
{
  return ps_fail (error, PS_ERROR_TIMEOUT, _ ("The port takes no more data"));
}

gboolean
ps_link_write (PsLink *link, const guint8 *bytes, gsize size, const char *meaning, GError **error)
{
  gint64 now_us = ps_link_now_us (link), deadline_us = now_us + WRITE_TIMEOUT_US;

  if (meaning != NULL)
    ps_trace_sent (link->trace, now_us, bytes, size, meaning);
  else
    ps_trace_sent_commands (link->trace, now_us, bytes, size, link->identity.target);
  link->line_free_us = MAX (link->line_free_us, now_us) + ps_link_line_time_us (link, size);

  /* While the port takes bytes, a cancellation waits: half a command would swallow the next. */
  while (size > 0)
    {
      gssize count = link->transport->ops->write (link->transport, bytes, size, SLICE_US, error);

      if (count < 0)
        return FALSE;
      bytes += count;
      size -= (gsize) count;
      if (count > 0)
        deadline_us = ps_link_now_us (link) + WRITE_TIMEOUT_US;
      else if (!ps_link_check (link, error) || !receive (link, 0, error))
        return FALSE;
      else if (ps_link_now_us (link) > deadline_us)
        return fail_stuck (error);
    }
  return TRUE;
}

gboolean
ps_link_write_command (PsLink *link, const gint64 *values, gsize count, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();

  ps_encode (bytes, link->identity.target, values, count, NULL, 0);
  return ps_link_write (link, bytes->data, bytes->len, NULL, error);
}

gboolean
ps_link_fill (PsLink *link, gsize count, gint64 deadline_us, GError **error)
{
  gint64 start_us = ps_link_now_us (link), now_us = start_us;

  while (link->input->len < count)
    {
      /* The last look is taken after the deadline, in case this thread was not running. */
      gboolean last = now_us >= deadline_us;
      guint before = link->input->len;

      if (!receive (link, deadline_us - now_us, error))
        return FALSE;
      if (last || link->input->len >= count)
        break;
      if (!ps_link_check (link, error))
        return FALSE;
      now_us = ps_link_now_us (link);
      if (link->input->len == before)
        ps_link_report (link, now_us - start_us);
    }
  return TRUE;
}

static gboolean
await_input (PsLink *link, gint64 deadline_us, GError **error)
{
  if (!ps_link_fill (link, 1, deadline_us, error))
    return FALSE;
  if (link->input->len == 0)
    return ps_fail_silent (error);
  /* A pty or a network outruns the nominal rate, which must not stretch later deadlines. */
  link->line_free_us = 0;
  return TRUE;
}

int
ps_link_read_byte (PsLink *link, gint64 deadline_us, GError **error)
{
  int byte;

  if (!await_input (link, deadline_us, error))
    return -1;
  byte = link->input->data[0];
  g_byte_array_remove_index (link->input, 0);
  return byte;
}

gboolean
ps_link_read (PsLink *link, GByteArray *out, gsize count, guint timeout_ms, gboolean is_work,
              GError **error)
{
  while (count > 0)
    {
      guint taken;

      if (!ps_link_check (link, error)
          || !await_input (link, ps_link_deadline_us (link, timeout_ms), error))
        return FALSE;
      taken = (guint) MIN (count, link->input->len);
      g_byte_array_append (out, link->input->data, taken);
      g_byte_array_remove_range (link->input, 0, taken);
      count -= taken;
      timeout_ms = PS_GAP_TIMEOUT_MS;
      if (is_work)
        ps_link_set_work_done (link, link->work.done + taken);
    }
  return TRUE;
}

gboolean
ps_link_pause (PsLink *link, gint64 duration_us, GError **error)
{
  gint64 end_us = ps_link_now_us (link) + duration_us;

  for (gint64 left_us = duration_us; left_us > 0; left_us = end_us - ps_link_now_us (link))
    if (!ps_link_check (link, error) || !receive (link, left_us, error))
      return FALSE;
  return TRUE;
}

gboolean
ps_link_flush (PsLink *link, GError **error)
{
  const PsTransportOps *ops = link->transport->ops;
  gint64 deadline_us = ps_link_deadline_us (link, WRITE_TIMEOUT_US / 1000);

  /* The driver's count leaves out what sits in the adapter, so the line time is waited for too. */
  if (ops->count_unsent != NULL
      && !ps_link_pause (link, link->line_free_us - ps_link_now_us (link), error))
    return FALSE;
  while (ops->count_unsent != NULL && ops->count_unsent (link->transport) > 0)
    {
      if (ps_link_now_us (link) > deadline_us)
        return fail_stuck (error);
      if (!ps_link_pause (link, 1000, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
ps_link_await_quiet (PsLink *link, guint quiet_ms, gint64 deadline_us, GError **error)
{
  guint before;

  do
    {
      before = link->input->len;
      if (!ps_link_check (link, error)
          || !ps_link_fill (link, before + 1, ps_link_now_us (link) + (gint64) quiet_ms * 1000,
                            error))
        return FALSE;
    }
  while (link->input->len > before && ps_link_now_us (link) < deadline_us);
  return TRUE;
}

void
ps_link_keep_strays (PsLink *link, gsize count)
{
  if (count == 0)
    return;
  g_byte_array_append (link->strays, link->input->data, (guint) count);
  g_byte_array_remove_range (link->input, 0, (guint) count);
  if (link->strays->len > MAX_STRAYS)
    g_byte_array_remove_range (link->strays, 0, link->strays->len - MAX_STRAYS);
}

void
ps_link_discard_input (PsLink *link)
{
  if (link->input->len > 0)
    ps_link_explain (link, "not used");
  g_byte_array_set_size (link->input, 0);
}

gboolean
ps_link_set_port_baud (PsLink *link, guint baud, GError **error)
{
  char remark[32];

  if (!link->transport->ops->set_baud (link->transport, baud, error))
    return FALSE;
  g_snprintf (remark, sizeof remark, "port at %u baud", baud);
  ps_trace_remark (link->trace, ps_link_now_us (link), remark);
  link->identity.baud = link->line_baud = baud;
  return TRUE;
}

void
ps_link_explain (PsLink *link, const char *meaning)
{
  ps_trace_explain (link->trace, ps_link_now_us (link), meaning);
}
