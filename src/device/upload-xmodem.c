/* Uploads in XMODEM-CRC blocks. By the manuals, a NAK ends the transfer: no block is sent twice. */
#include "upload.h"

#include "xmodem.h"

#define NEW_FILE_WAIT_MS 4000
#define REPLACEMENT_WAIT_MS 12000

/* The next byte that is one of `answers`, or -1. Others are passed over. */
static int
await_answer (PsLink *link, const char *answers, gint64 deadline_us, GError **error)
{
  int previous = -1, byte;

  while ((byte = ps_link_read_byte (link, deadline_us, error)) >= 0)
    {
      if (ps_is_reset_notice (previous, byte))
        {
          ps_link_observe_reset (link);
          ps_fail (error, PS_ERROR_RESET, _ ("The display reset itself. Check its power supply."));
          return -1;
        }
      for (const char *answer = answers; *answer != '\0'; answer++)
        if (byte == *answer)
          {
            ps_link_explain (link, byte == PS_XMODEM_NAK ? "NAK" : "go on");
            return byte;
          }
      if (ps_link_now_us (link) > deadline_us)
        {
          ps_fail (error, PS_ERROR_PROTOCOL, _ ("The display's answer is garbled"));
          return -1;
        }
      previous = byte;
    }
  return -1;
}

/* An end of transmission that comes early is refused, and that ends the transfer. */
static gboolean
send_end (PsLink *link, GError **error)
{
  return ps_link_write (link, &(guint8){ PS_XMODEM_EOT }, 1, "EOT", error);
}

/* Tells a display that ignored the command, and so answers a query, from one that is slow. */
static gboolean
fail_unanswered (PsLink *link, GError **error)
{
  gint64 deadline_us = ps_link_deadline_us (link, PS_FLASH_TIMEOUT_MS);
  const PsFence *fence = &link->fence;
  int byte;

  if (!send_end (link, error)
      || !ps_link_write (link, fence->request, fence->request_size, NULL, error))
    return FALSE;
  link->busy_until_us = deadline_us;
  byte = ps_link_read_byte (link, deadline_us, error);
  if (byte < 0)
    return FALSE;
  link->busy_until_us = 0;
  if (byte == PS_XMODEM_START || byte == PS_XMODEM_ACK)
    return ps_fail (error, PS_ERROR_PROTOCOL, _ ("The display was slow to start"));
  return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The display does not answer"));
}

static gboolean
await_start (PsLink *link, const PsUpload *upload, gboolean patient, GError **error)
{
  /* Legacy firmware starts with an ACK. */
  static const char answers[] = { PS_XMODEM_START, PS_XMODEM_ACK, PS_XMODEM_NAK, '\0' };
  g_autoptr (GError) cause = NULL;
  guint timeout_ms = patient            ? PS_FLASH_TIMEOUT_MS
                     : upload->replaces ? REPLACEMENT_WAIT_MS
                                        : NEW_FILE_WAIT_MS;
  int answer = await_answer (link, answers, ps_link_deadline_us (link, timeout_ms), &cause);

  if (answer == PS_XMODEM_NAK)
    {
      link->confused = FALSE;
      return ps_fail (error, PS_ERROR_DECLINED, _ ("The display declines the file"));
    }
  if (answer >= 0)
    return TRUE;
  if (!patient && g_error_matches (cause, PS_ERROR, PS_ERROR_TIMEOUT))
    return fail_unanswered (link, error);
  if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    link->busy_until_us = ps_link_deadline_us (link, PS_FLASH_TIMEOUT_MS);
  send_end (link, NULL);
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

static gboolean
await_ack (PsLink *link, guint timeout_ms, GError **error)
{
  static const char answers[] = { PS_XMODEM_ACK, PS_XMODEM_NAK, PS_XMODEM_CAN, '\0' };
  int answer = await_answer (link, answers, ps_link_deadline_us (link, timeout_ms), error);

  if (answer >= 0 && answer != PS_XMODEM_ACK)
    ps_fail (error, PS_ERROR_PROTOCOL, _ ("The display refused a block"));
  return answer == PS_XMODEM_ACK;
}

gboolean
ps_upload_by_xmodem (PsLink *link, const PsUpload *upload, gboolean patient, GError **error)
{
  gsize size = g_bytes_get_size (upload->data);
  guint8 block[PS_XMODEM_BLOCK_SIZE];

  link->confused = TRUE;
  if (!ps_link_write (link, upload->xmodem_header->data, upload->xmodem_header->len, NULL, error)
      || !await_start (link, upload, patient, error))
    return FALSE;
  for (gsize done = 0; done < size; done += PS_XMODEM_DATA_SIZE)
    {
      ps_xmodem_make_block (upload->data, done / PS_XMODEM_DATA_SIZE, block);
      if (!ps_link_check (link, error)
          || !ps_link_write (link, block, sizeof block, "XModem block", error)
          || !await_ack (link, PS_STALL_TIMEOUT_MS, error))
        {
          send_end (link, NULL);
          if (!g_cancellable_is_cancelled (link->cancellable))
            g_prefix_error (error, _ ("at byte %u of %u: "), (guint) done, (guint) size);
          return FALSE;
        }
      ps_link_set_work_done (link, link->work.done
                                       + upload->weight * MIN (size - done, PS_XMODEM_DATA_SIZE));
    }
  return send_end (link, error) && await_ack (link, REPLACEMENT_WAIT_MS, error)
         && ps_link_fence (link, PS_FLASH_TIMEOUT_MS, FALSE, error);
}
