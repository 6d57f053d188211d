/* The upload that every firmware has: each byte is echoed, and then confirmed. */
#include "upload.h"

#define NOTICE_GAP_MS 100
/* A restart after this much silence is the watchdog's doing, and the silence is the news. */
#define STALL_US ((gint64) PS_WATCHDOG_MS * 1000 * 3 / 4)

typedef struct
{
  PsLink *link;
  int previous; /* The last byte from the display. */
} Echo;

static gboolean
send_byte (PsLink *link, guint8 byte, const char *meaning, GError **error)
{
  return ps_link_write (link, &byte, 1, meaning, error);
}

/* Whether an unexpected byte is part of the notice of a restart. */
static gboolean
is_restart (Echo *echo, int byte)
{
  PsLink *link = echo->link;

  return ps_is_reset_notice (echo->previous, byte)
         || (byte == PS_COMMAND_PREFIX
             && ps_link_fill (link, 1, ps_link_deadline_us (link, NOTICE_GAP_MS), NULL)
             && link->input->len > 0 && ps_is_reset_notice (byte, link->input->data[0]));
}

static gboolean
fail_restart (PsLink *link, gint64 waited_us, GError **error)
{
  ps_link_observe_reset (link);
  if (waited_us > STALL_US)
    return ps_fail (error, PS_ERROR_TIMEOUT, _ ("The display stopped answering, and then reset"));
  return ps_fail (error, PS_ERROR_RESET, _ ("The display reset itself. Check its power supply."));
}

/* Reads the echo of a byte that has been sent. A wrong one is refused. */
static gboolean
await_echo (Echo *echo, guint8 expected, GError **error)
{
  PsLink *link = echo->link;
  gint64 start_us = ps_link_now_us (link);
  int byte = ps_link_read_byte (link, ps_link_deadline_us (link, PS_STALL_TIMEOUT_MS), error);

  if (byte >= 0 && byte != expected && is_restart (echo, byte))
    return fail_restart (link, ps_link_now_us (link) - start_us, error);
  echo->previous = byte;
  ps_link_explain (link, byte == expected ? "echo" : "no echo, or a wrong one");
  if (byte == expected && ps_link_check (link, error))
    return TRUE;
  send_byte (link, PS_ECHO_DECLINE, "abort", NULL);
  if (byte >= 0 && byte != expected)
    ps_fail (error, PS_ERROR_PROTOCOL,
             _ ("The display echoed 0x%02X for 0x%02X. Check the cable, or use a lower baud rate."),
             byte, expected);
  return FALSE;
}

static gboolean
await_acceptance (Echo *echo, GError **error)
{
  static const guint8 abort_bytes[] = { 0, PS_ECHO_DECLINE };
  PsLink *link = echo->link;
  gint64 deadline_us = ps_link_deadline_us (link, PS_FLASH_TIMEOUT_MS);
  int byte = ps_link_read_byte (link, deadline_us, error);

  ps_link_explain (link, byte == PS_ECHO_CONFIRM ? "accepted" : "not accepted");
  if (byte == PS_ECHO_CONFIRM)
    return TRUE;
  if (byte == PS_ECHO_DECLINE)
    {
      link->confused = FALSE;
      return ps_fail (error, PS_ERROR_DECLINED, _ ("The display declines the file"));
    }
  if (byte >= 0 && is_restart (echo, byte))
    return fail_restart (link, 0, error);
  /* Should the display accept later, it finds a first byte and its refusal waiting. */
  ps_link_write (link, abort_bytes, sizeof abort_bytes, "abort", NULL);
  if (byte >= 0)
    return ps_fail (error, PS_ERROR_PROTOCOL, _ ("The display's answer is garbled"));
  link->busy_until_us = deadline_us;
  return FALSE;
}

/* The ID, which ends the header, and the size are echoed too. The size's last byte is answered by
 * the display's verdict and not confirmed. */
static gboolean
exchange_classic_size (Echo *echo, const PsUpload *upload, GError **error)
{
  PsLink *link = echo->link;
  gsize size = g_bytes_get_size (upload->data);
  const guint8 low[] = { PS_ECHO_CONFIRM, (guint8) size };
  const guint8 high[] = { PS_ECHO_CONFIRM, (guint8) (size >> 8) };

  if (!await_echo (echo, upload->echo_header->data[upload->echo_header->len - 1], error)
      || !ps_link_write (link, low, sizeof low, "confirm, size", error)
      || !await_echo (echo, low[1], error)
      || !ps_link_write (link, high, sizeof high, "confirm, size", error))
    return FALSE;
  if (await_echo (echo, high[1], error))
    return TRUE;
  /* The first refusal has been taken for data. */
  send_byte (link, PS_ECHO_DECLINE, "abort", NULL);
  if (g_cancellable_is_cancelled (link->cancellable))
    link->busy_until_us = ps_link_deadline_us (link, PS_FLASH_TIMEOUT_MS);
  return FALSE;
}

gboolean
ps_upload_by_echo (PsLink *link, const PsUpload *upload, GError **error)
{
  Echo echo = { link, -1 };
  gsize size;
  const guint8 *data = g_bytes_get_data (upload->data, &size);

  link->confused = TRUE;
  if (!ps_link_write (link, upload->echo_header->data, upload->echo_header->len, NULL, error)
      || (link->identity.target->generation == PS_GENERATION_CLASSIC
          && !exchange_classic_size (&echo, upload, error))
      || !await_acceptance (&echo, error))
    return FALSE;
  for (gsize i = 0; i < size; i++)
    {
      /* One write for a confirmation and the next byte halves the trips through a USB adapter. */
      const guint8 pair[] = { PS_ECHO_CONFIRM, data[i] };

      if (!(i == 0 ? send_byte (link, data[0], "data", error)
                   : ps_link_write (link, pair, sizeof pair, "confirm, data", error))
          || !await_echo (&echo, data[i], error))
        {
          if (!g_cancellable_is_cancelled (link->cancellable))
            g_prefix_error (error, _ ("at byte %u of %u: "), (guint) i, (guint) size);
          return FALSE;
        }
      ps_link_set_work_done (link, link->work.done + upload->weight);
    }
  if (!send_byte (link, PS_ECHO_CONFIRM, "confirm", error))
    return FALSE;
  if (ps_link_fence (link, PS_FLASH_TIMEOUT_MS, TRUE, error))
    return TRUE;
  /* A last byte of 0xFE may have been "echoed" by the notice of a restart. */
  if (link->input->len == 0 || !ps_is_reset_notice (echo.previous, link->input->data[0]))
    return FALSE;
  g_clear_error (error);
  return fail_restart (link, 0, error);
}
