/* The display's buffer is known to be empty whenever it has answered a query. So commands go out a
 * bufferful at a time, with a query after each. */
#include "playback.h"

#include "image-bits.h"
#include "link-private.h"
#include "xmodem.h"

#include <string.h>

/* Where no query can be put in, bytes go no faster than at 9600 baud. */
#define BLIND_BYTE_US 1000
#define BLIND_CHUNK 16
#define WORK_TIMEOUT_MS 5000
/* Allowed for each command, of which any number can be waiting behind hardware flow control. */
#define COMMAND_MS 20
#define HEX_LIMIT 16
#define HARDWARE_FLOW 2
#define UNTIL_THE_END G_MAXSIZE

struct PsPlayback
{
  PsReplyFunc func;
  gpointer user_data;
  PsPace pace;
  GByteArray *partial; /* The start of a command, which has been sent. */
  GByteArray *replies; /* Not yet expected by any step. */
  gsize transfer_left; /* The bytes of an upload that the script carries out itself. */
  gsize in_flight;     /* Sent since the buffer was last known to be empty. */
  guint delay_ms;      /* What those bytes may keep the display busy for. */
};

PsPlayback *
ps_playback_new (PsReplyFunc func, gpointer user_data)
{
  PsPlayback *playback = g_new (PsPlayback, 1);

  *playback =
      (PsPlayback){ func, user_data, PS_PACE_QUERIES, g_byte_array_new (), g_byte_array_new () };
  return playback;
}

void
ps_playback_free (PsPlayback *playback)
{
  if (playback == NULL)
    return;
  g_byte_array_unref (playback->partial);
  g_byte_array_unref (playback->replies);
  g_free (playback);
}

static gsize
get_window (PsLink *link)
{
  return link->identity.target->buffer_size - link->fence.request_size - 1;
}

static guint
get_timeout_ms (const PsPlayback *playback)
{
  return WORK_TIMEOUT_MS + playback->delay_ms;
}

static void
mark_empty (PsPlayback *playback)
{
  playback->in_flight = 0;
  playback->delay_ms = 0;
}

gboolean
ps_playback_settle (PsPlayback *playback, PsLink *link, GError **error)
{
  if (playback->partial->len > 0 || playback->transfer_left > 0)
    return ps_link_flush (link, error);
  if (playback->in_flight == 0)
    return TRUE;
  if (link->deaf && !ps_link_pause (link, (gint64) playback->in_flight * BLIND_BYTE_US, error))
    return FALSE;
  if (!ps_link_fence (link, get_timeout_ms (playback), FALSE, error))
    return FALSE;
  mark_empty (playback);
  return TRUE;
}

/* Writes bytes among which no query can be put. Those beyond the buffer's room go slowly. */
static gboolean
write_unbroken (PsPlayback *playback, PsLink *link, const guint8 *bytes, gsize size,
                const char *meaning, GError **error)
{
  gsize window = get_window (link);
  gsize count = playback->pace != PS_PACE_QUERIES
                    ? size
                    : MIN (size, window - MIN (window, playback->in_flight));
  gboolean shielded = link->shielded, ok;

  playback->in_flight += size;
  ok = count == 0 || ps_link_write (link, bytes, count, meaning, error);
  link->shielded = shielded || playback->transfer_left == 0;
  for (gsize done = count; ok && done < size; done += count)
    {
      count = MIN (size - done, BLIND_CHUNK);
      ok = ps_link_flush (link, error)
           && ps_link_pause (link, (gint64) count * BLIND_BYTE_US, error)
           && ps_link_write (link, bytes + done, count, meaning != NULL ? meaning : "…", error);
    }
  link->shielded = shielded;
  return ok;
}

/* Writes bytes that start between two commands. */
static gboolean
write_paced (PsPlayback *playback, PsLink *link, const guint8 *bytes, gsize size, GError **error)
{
  return ps_link_check (link, error)
         && (playback->pace != PS_PACE_QUERIES || playback->in_flight + size <= get_window (link)
             || ps_playback_settle (playback, link, error))
         && write_unbroken (playback, link, bytes, size, NULL, error);
}

static gboolean
write_text (PsPlayback *playback, PsLink *link, const guint8 *bytes, gsize size, GError **error)
{
  gsize window = get_window (link);

  for (gsize done = 0; done < size; done += window)
    if (!write_paced (playback, link, bytes + done, MIN (window, size - done), error))
      return FALSE;
  return TRUE;
}

/* Sends a direct bitmap as bands that each fit the buffer. */
static gboolean
write_bands (PsPlayback *playback, PsLink *link, const PsCall *call, gsize size, GError **error)
{
  int x = (int) call->args[0], y = (int) call->args[1];
  int width = (int) call->args[2], height = (int) call->args[3];
  int rows = (int) (get_window (link) - (size - call->data_size)) * 8 / width;
  g_autoptr (PsImage) image = ps_image_unpack (call->data, width, height, PS_PACK_ROWS);

  for (int top = 0; top < height && y + top <= G_MAXUINT8; top += rows)
    {
      g_autoptr (PsImage) band =
          ps_image_crop (image, (PsRect){ 0, top, width, MIN (rows, height - top) });
      g_autoptr (GByteArray) pixels = g_byte_array_new ();
      g_autoptr (GByteArray) bytes = g_byte_array_new ();

      ps_image_pack (band, PS_PACK_ROWS, pixels);
      PS_ENCODE_DATA (bytes, link->identity.target, pixels->data, pixels->len, call->command->id, x,
                      y + top, width, band->height);
      if (!write_paced (playback, link, bytes->data, bytes->len, error))
        return FALSE;
    }
  return TRUE;
}

/* What the host sends in an upload after its header. */
static gsize
count_transfer (const PsCall *call)
{
  int index = ps_command_find_param (call->command, "size");
  gsize size = index >= 0 ? (gsize) call->args[index] : 0;

  switch (call->command->transfer)
    {
    case PS_TRANSFER_NONE:
      return 0;
    case PS_TRANSFER_ECHO:
      return 2 * size;
    case PS_TRANSFER_XMODEM_UPLOAD:
      return (size + PS_XMODEM_DATA_SIZE - 1) / PS_XMODEM_DATA_SIZE * PS_XMODEM_BLOCK_SIZE + 1;
    default:
      return UNTIL_THE_END;
    }
}

static guint
count_delay_ms (const PsCall *call)
{
  const PsCommand *command = call->command;

  if (command->id == PS_CMD_DELAY)
    return (guint) call->args[0];
  if (command->id == PS_CMD_RUN_SCRIPT || command->id == PS_CMD_CALIBRATE
      || command->transfer != PS_TRANSFER_NONE
      || (command->saved == PS_SAVED_ALWAYS
          && ps_command_info[command->id].group == PS_GROUP_FILES))
    return PS_FLASH_TIMEOUT_MS;
  return COMMAND_MS;
}

static gboolean
take_reply (PsPlayback *playback, PsLink *link, const PsCall *call, GError **error)
{
  g_autoptr (GByteArray) reply = g_byte_array_new ();

  if (!ps_link_read_reply (link, call, get_timeout_ms (playback), reply, error))
    return ps_fail_while (error, "%s", ps_command_info[call->command->id].name);
  if (reply->len == 0)
    return TRUE;
  mark_empty (playback);
  if (call->command->id == PS_CMD_RESET)
    ps_link_observe_reset (link);
  g_byte_array_append (playback->replies, reply->data, reply->len);
  if (playback->func != NULL)
    playback->func (call, reply->data, reply->len, playback->user_data);
  return TRUE;
}

/* All that follows the last byte of a command. */
static gboolean
finish_call (PsPlayback *playback, PsLink *link, const PsCall *call, GError **error)
{
  guint baud = ps_call_get_baud (call);

  ps_link_observe (link, call);
  playback->delay_ms = MIN (playback->delay_ms + count_delay_ms (call), 2 * PS_FLASH_TIMEOUT_MS);
  playback->transfer_left = count_transfer (call);
  if (baud != 0 && link->identity.baud != 0)
    return ps_link_follow_baud (link, baud, error);
  return call->command->reply == PS_REPLY_NONE || link->deaf
         || take_reply (playback, link, call, error);
}

static gboolean
send_call (PsPlayback *playback, PsLink *link, const PsCall *call, const guint8 *bytes, gsize size,
           GError **error)
{
  const PsCommand *command = call->command;
  guint baud = ps_call_get_baud (call);

  if (baud != 0 && !ps_link_check_port_baud (link, baud, error))
    return FALSE;
  if (command->data == PS_DATA_PIXELS && size > get_window (link)
      && playback->pace == PS_PACE_QUERIES)
    return write_bands (playback, link, call, size, error)
           && finish_call (playback, link, call, error);
  /* An upload needs the line to itself, and a change of rate an empty buffer. */
  if ((command->transfer != PS_TRANSFER_NONE || baud != 0)
      && !ps_playback_settle (playback, link, error))
    return FALSE;
  if (command->reply != PS_REPLY_NONE)
    {
      if (playback->pace == PS_PACE_QUERIES && !ps_playback_settle (playback, link, error))
        return FALSE;
      ps_link_keep_strays (link, link->input->len);
    }
  return write_paced (playback, link, bytes, size, error)
         && finish_call (playback, link, call, error);
}

/* Sends more of a command that an earlier step began. */
static gboolean
send_rest (PsPlayback *playback, PsLink *link, const guint8 *bytes, gsize size, gsize *used,
           GError **error)
{
  GByteArray *partial = playback->partial;
  guint sent = partial->len;
  PsDecoded decoded;
  PsCall call;
  gboolean ok;

  g_byte_array_append (partial, bytes, (guint) size);
  decoded = ps_decode (link->identity.target, partial->data, partial->len, &call, used);
  *used = decoded == PS_DECODED_INCOMPLETE ? size : *used - MIN (*used, sent);
  ok = write_unbroken (playback, link, bytes, *used, "…", error)
       && (decoded != PS_DECODED_COMMAND || finish_call (playback, link, &call, error));
  if (decoded != PS_DECODED_INCOMPLETE)
    g_byte_array_set_size (partial, 0);
  return ok;
}

/* Sends the first command or run of text. */
static gboolean
send_some (PsPlayback *playback, PsLink *link, const guint8 *bytes, gsize size, gsize *used,
           GError **error)
{
  PsCall call;
  gboolean ok;

  if (playback->transfer_left > 0)
    {
      *used = MIN (size, playback->transfer_left);
      ok = write_unbroken (playback, link, bytes, *used, "upload", error);
      playback->transfer_left -= *used;
      return ok;
    }
  if (playback->partial->len > 0)
    return send_rest (playback, link, bytes, size, used, error);
  switch (ps_decode (link->identity.target, bytes, size, &call, used))
    {
    case PS_DECODED_COMMAND:
      return send_call (playback, link, &call, bytes, *used, error);
    case PS_DECODED_TEXT:
      ps_link_observe (link, &(PsCall){ NULL });
      return write_text (playback, link, bytes, *used, error);
    case PS_DECODED_UNKNOWN:
      ps_link_observe (link, &(PsCall){ NULL });
      return write_paced (playback, link, bytes, *used, error);
    default:
      *used = size;
      ok = (playback->pace != PS_PACE_QUERIES || ps_playback_settle (playback, link, error))
           && write_paced (playback, link, bytes, size, error);
      g_byte_array_append (playback->partial, bytes, (guint) size);
      return ok;
    }
}

static gboolean
send_all (PsPlayback *playback, PsLink *link, const guint8 *bytes, gsize size, GError **error)
{
  gsize used;

  if (!ps_link_recover (link, error))
    return FALSE;
  for (gsize done = 0; done < size; done += used)
    {
      if (!send_some (playback, link, bytes + done, size - done, &used, error))
        return FALSE;
      ps_link_set_work_done (link, link->work.done + used);
    }
  return TRUE;
}

static void
take_from (GByteArray *source, GByteArray *out, gsize wanted)
{
  guint count = (guint) MIN (source->len, wanted - out->len);

  if (count == 0)
    return;
  g_byte_array_append (out, source->data, count);
  g_byte_array_remove_range (source, 0, count);
}

static gboolean
expect (PsPlayback *playback, PsLink *link, GBytes *bytes, GError **error)
{
  g_autoptr (GByteArray) got = g_byte_array_new ();
  g_autoptr (GString) wanted_text = g_string_new (NULL);
  g_autoptr (GString) got_text = g_string_new (NULL);
  gsize size;
  const guint8 *wanted = g_bytes_get_data (bytes, &size);

  ps_append_hex (wanted_text, wanted, size, HEX_LIMIT);
  take_from (playback->replies, got, size);
  if (playback->transfer_left == 0)
    take_from (link->strays, got, size);
  if (!ps_link_read (link, got, size - got->len, get_timeout_ms (playback), FALSE, error))
    return ps_fail_while (error, _ ("Expected %s"), wanted_text->str);
  /* Within an upload, each answer shows that the display has kept up. */
  if (playback->transfer_left > 0)
    mark_empty (playback);
  if (size == 0 || memcmp (got->data, wanted, size) == 0)
    return TRUE;
  ps_append_hex (got_text, got->data, got->len, HEX_LIMIT);
  return ps_fail (error, PS_ERROR_PROTOCOL, _ ("Expected %s, but the display sent %s"),
                  wanted_text->str, got_text->str);
}

gboolean
ps_playback_step (PsPlayback *playback, PsLink *link, const PsStep *step, GError **error)
{
  gboolean ok;

  if (step->kind == PS_STEP_SEND)
    ok = send_all (playback, link, g_bytes_get_data (step->bytes, NULL),
                   g_bytes_get_size (step->bytes), error);
  else if (step->kind == PS_STEP_EXPECT)
    ok = expect (playback, link, step->bytes, error);
  else
    ok = (playback->pace == PS_PACE_NONE ? ps_link_flush (link, error)
                                         : ps_playback_settle (playback, link, error))
         && ps_link_pause (link, (gint64) step->wait_ms * 1000, error);
  if (!ok && (playback->transfer_left > 0 || playback->partial->len > 0))
    link->confused = TRUE;
  return ok;
}

static gboolean
set_hardware_flow (PsLink *link, gboolean on, GError **error)
{
  const PsTransportOps *ops = link->transport->ops;

  if (ops->set_hardware_flow == NULL)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The port has no RTS/CTS flow control"));
  if (!ps_target_require (link->identity.target, PS_CMD_SET_FLOW_MODE, error)
      || (!on && !ops->set_hardware_flow (link->transport, FALSE, error)))
    return FALSE;
  return PS_LINK_COMMAND (link, error, PS_CMD_REMEMBER, 0)
         && PS_LINK_COMMAND (link, error, PS_CMD_SET_FLOW_MODE, on ? HARDWARE_FLOW : 0)
         && ps_link_sync (link, error)
         && (!on || ops->set_hardware_flow (link->transport, TRUE, error));
}

static gboolean
play_steps (PsPlayback *playback, PsLink *link, const PsScript *script, guint *error_line,
            GError **error)
{
  g_autoptr (GBytes) all = ps_script_flatten (script);

  ps_link_plan_work (link, g_bytes_get_size (all));
  ps_link_set_step (link, "%s", _ ("Playing the script"));
  for (guint i = 0; i < ps_script_count (script); i++)
    if (!ps_playback_step (playback, link, ps_script_get (script, i), error))
      {
        *error_line = ps_script_get (script, i)->line;
        return FALSE;
      }
  if (playback->partial->len > 0)
    ps_link_note (link, "%s",
                  _ ("The script ends in the middle of a command; the display is waiting for the "
                     "rest"));
  return ps_playback_settle (playback, link, error);
}

gboolean
ps_link_play (PsLink *link, const PsScript *script, PsPace pace, PsReplyFunc func,
              gpointer user_data, guint *error_line, GError **error)
{
  g_autoptr (PsPlayback) playback = ps_playback_new (func, user_data);
  gboolean ok;

  *error_line = 0;
  playback->pace = pace;
  if (pace == PS_PACE_HARDWARE && !set_hardware_flow (link, TRUE, error))
    return FALSE;
  ps_link_begin (link);
  ok = play_steps (playback, link, script, error_line, error);
  link->shielded = TRUE;
  if (pace == PS_PACE_HARDWARE && !set_hardware_flow (link, FALSE, ok ? error : NULL))
    ok = FALSE;
  link->shielded = FALSE;
  return ps_link_end (link, ok, error);
}

gboolean
ps_link_send (PsLink *link, const guint8 *bytes, gsize size, GError **error)
{
  g_autoptr (PsPlayback) playback = ps_playback_new (NULL, NULL);
  gboolean ok;

  ps_link_begin (link);
  ps_link_plan_work (link, size);
  ok = send_all (playback, link, bytes, size, error) && ps_playback_settle (playback, link, error);
  return ps_link_end (link, ok, error);
}

gboolean
ps_link_send_bytes (PsLink *link, GBytes *stream, GError **error)
{
  return ps_link_send (link, g_bytes_get_data (stream, NULL), g_bytes_get_size (stream), error);
}
