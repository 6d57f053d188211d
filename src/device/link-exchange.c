/* Questions and answers on a line that also carries keys and touches. */
#include "link-private.h"

#include "image-bits.h"
#include "reply.h"

#include <string.h>

#define QUERY_ATTEMPTS 3
#define QUIET_MS 30
#define RECOVERY_FENCE_MS 500
#define RESTART_MS 500
#define SCREEN_HEADER_SIZE 2
#define SCREEN_TAIL_MS 300
/* A filesystem image is the longest reply. */
#define MAX_REPLY_SIZE (512 * 1024)
#define LEGACY_MAX_REPLY_SIZE (32 * 1024)

gboolean
ps_error_is_transient (const GError *error)
{
  return g_error_matches (error, PS_ERROR, PS_ERROR_TIMEOUT)
         || g_error_matches (error, PS_ERROR, PS_ERROR_PROTOCOL);
}

gboolean
ps_is_reset_notice (int first, int second)
{
  return first == PS_COMMAND_PREFIX
         && (second == PS_NOTICE_RESET || second == PS_NOTICE_RESET_OLED);
}

static gboolean
holds_reset_notice (const guint8 *bytes, gsize size)
{
  for (gsize i = 1; i < size; i++)
    if (ps_is_reset_notice (bytes[i - 1], bytes[i]))
      return TRUE;
  return FALSE;
}

static gboolean
fail_disturbed (GError **error)
{
  return ps_fail (error, PS_ERROR_PROTOCOL, _ ("The display's answer is garbled"));
}

static gboolean
fail_restarted (PsLink *link, GError **error)
{
  ps_link_observe_reset (link);
  return ps_fail (error, PS_ERROR_RESET, _ ("The display reset itself. Check its power supply."));
}

/* Sets `offset` to where the fence's answer starts in the input. */
static gboolean
find_fence (PsLink *link, gint64 deadline_us, gsize *offset, GError **error)
{
  const PsFence *fence = &link->fence;

  for (*offset = 0;; (*offset)++)
    {
      if (!ps_link_fill (link, *offset + fence->reply_size, deadline_us, error))
        return FALSE;
      if (link->input->len < *offset + fence->reply_size)
        return holds_reset_notice (link->input->data, link->input->len)
                   ? fail_restarted (link, error)
                   : ps_fail_silent (error);
      if (!link->identity.identified
          || memcmp (link->input->data + *offset, fence->reply, fence->reply_size) == 0)
        return TRUE;
    }
}

gboolean
ps_link_fence (PsLink *link, guint timeout_ms, gboolean strict, GError **error)
{
  const PsFence *fence = &link->fence;
  gboolean restarted;
  gsize offset;

  if (link->deaf || fence->request_size == 0)
    return ps_link_flush (link, error);
  if (!strict)
    {
      if (!ps_link_fill (link, link->input->len + 1, 0, error))
        return FALSE;
      ps_link_keep_strays (link, link->input->len);
    }
  link->confused = TRUE;
  if (!ps_link_write (link, fence->request, fence->request_size, NULL, error)
      || !find_fence (link, ps_link_deadline_us (link, timeout_ms), &offset, error))
    return FALSE;
  ps_link_explain (link, offset > 0 ? "other input, then in step" : "in step");
  restarted = holds_reset_notice (link->input->data, offset);
  if (strict && offset > 0)
    return restarted ? fail_restarted (link, error) : fail_disturbed (error);
  if (restarted)
    ps_link_observe_reset (link);
  ps_link_keep_strays (link, offset);
  g_byte_array_remove_range (link->input, 0, (guint) fence->reply_size);
  link->line_free_us = 0;
  link->confused = FALSE;
  return TRUE;
}

static gboolean
discard_until_quiet (PsLink *link, guint quiet_ms, GError **error)
{
  gint64 deadline_us = ps_link_deadline_us (link, PS_ANSWER_TIMEOUT_MS);

  if (!ps_link_await_quiet (link, quiet_ms, MAX (deadline_us, link->busy_until_us), error))
    return FALSE;
  if (link->input->len >= 2
      && ps_is_reset_notice (link->input->data[link->input->len - 2],
                             link->input->data[link->input->len - 1]))
    {
      ps_link_observe_reset (link);
      if (!ps_link_pause (link, RESTART_MS * 1000, error))
        return FALSE;
    }
  ps_link_discard_input (link);
  return TRUE;
}

/* The first answer may belong to a fence of the exchange that broke off, or be part of a file. */
static gboolean
find_step (PsLink *link, GError **error)
{
  gint64 busy_ms = (link->busy_until_us - ps_link_now_us (link)) / 1000;
  guint strays = link->strays->len;
  gboolean ok = ps_link_fence (link, (guint) MAX (busy_ms, RECOVERY_FENCE_MS), FALSE, error)
                && discard_until_quiet (link, QUIET_MS, error)
                && ps_link_fence (link, RECOVERY_FENCE_MS, FALSE, error);

  g_byte_array_set_size (link->strays, MIN (strays, link->strays->len));
  link->confused = !ok;
  return ok;
}

gboolean
ps_link_recover (PsLink *link, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (!link->confused)
    return TRUE;
  g_clear_pointer (&link->frame, ps_image_free);
  /* A display that is still in a transfer eats the first fence. Only silence gets it out. */
  for (int round = 0; round < 2; round++)
    {
      g_clear_error (&cause);
      if (discard_until_quiet (link, round == 0 ? QUIET_MS : PS_STALL_TIMEOUT_MS, &cause)
          && find_step (link, &cause))
        {
          link->busy_until_us = 0;
          return TRUE;
        }
      if (!ps_error_is_transient (cause) && !g_error_matches (cause, PS_ERROR, PS_ERROR_RESET))
        break;
      link->busy_until_us = 0;
    }
  link->lost = !g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

gboolean
ps_link_sync (PsLink *link, GError **error)
{
  return ps_link_recover (link, error) && ps_link_fence (link, PS_ANSWER_TIMEOUT_MS, FALSE, error);
}

static gboolean
set_reporting (PsLink *link, PsReporting reporting, GError **error)
{
  const PsTarget *target = link->identity.target;
  g_autoptr (GByteArray) bytes = g_byte_array_new ();

  /* Another program may have left it on, and none of this is to be saved. */
  if (ps_target_has (target, PS_CMD_REMEMBER))
    PS_ENCODE (bytes, target, PS_CMD_REMEMBER, 0);
  if (ps_target_has (target, PS_CMD_AUTO_TRANSMIT_ON))
    PS_ENCODE (bytes, target, reporting.keys ? PS_CMD_AUTO_TRANSMIT_ON : PS_CMD_AUTO_TRANSMIT_OFF);
  if (ps_target_has (target, PS_CMD_SET_TOUCH_MODE))
    {
      PS_ENCODE (bytes, target, PS_CMD_SET_REGION_REPORTING, reporting.region_events);
      PS_ENCODE (bytes, target, PS_CMD_SET_TOUCH_MODE, reporting.touch_mode);
    }
  return ps_link_write (link, bytes->data, bytes->len, NULL, error);
}

gboolean
ps_link_mute (PsLink *link, GError **error)
{
  if (!ps_link_recover (link, error))
    return FALSE;
  /* This is sent again each time, since a restart can go unnoticed. Touches are silenced by
   * region mode with no events to report. */
  link->muted = TRUE;
  return set_reporting (link, (PsReporting){ FALSE }, error) && ps_link_sync (link, error);
}

gboolean
ps_link_unmute (PsLink *link, GError **error)
{
  link->muted = FALSE;
  return set_reporting (link, link->reporting, error);
}

/* Some displays send the width and height first, and a picture may happen to start with them. */
static gboolean
read_screen_reply (PsLink *link, guint timeout_ms, GByteArray *reply, GError **error)
{
  const PsModel *model = link->identity.target->model;

  if (!ps_link_read (link, reply, ps_packed_size (model->width, model->height, PS_PACK_ROWS),
                     timeout_ms, TRUE, error))
    return FALSE;
  if (reply->data[0] != model->width || reply->data[1] != model->height)
    return TRUE;
  return ps_link_fill (link, SCREEN_HEADER_SIZE, ps_link_deadline_us (link, SCREEN_TAIL_MS), error)
         && (link->input->len < SCREEN_HEADER_SIZE
             || ps_link_read (link, reply, SCREEN_HEADER_SIZE, timeout_ms, FALSE, error));
}

static gboolean
read_counted_reply (PsLink *link, const PsCall *call, guint timeout_ms, GByteArray *reply,
                    GError **error)
{
  const PsTarget *target = link->identity.target;
  gsize limit = target->generation == PS_GENERATION_MODERN ? MAX_REPLY_SIZE : LEGACY_MAX_REPLY_SIZE;
  gsize size;

  while ((size = ps_reply_size (call, target, reply->data, reply->len)) > reply->len)
    {
      gboolean is_file = call->command->reply == PS_REPLY_SIZED && reply->len > 0;

      if (size > limit && call->command->reply != PS_REPLY_COUNTED)
        return fail_disturbed (error);
      if (is_file)
        ps_link_plan_work (link, size - reply->len);
      if (!ps_link_read (link, reply, size - reply->len, timeout_ms, is_file, error))
        {
          /* Nothing stops a display that is sending. */
          if (g_cancellable_is_cancelled (link->cancellable))
            link->busy_until_us =
                ps_link_now_us (link) + 2 * ps_link_line_time_us (link, size - reply->len);
          return FALSE;
        }
    }
  return TRUE;
}

gboolean
ps_link_read_reply (PsLink *link, const PsCall *call, guint timeout_ms, GByteArray *reply,
                    GError **error)
{
  link->confused = TRUE;
  if (call->command->reply == PS_REPLY_SCREEN
          ? !read_screen_reply (link, timeout_ms, reply, error)
          : !read_counted_reply (link, call, timeout_ms, reply, error))
    return FALSE;
  link->confused = FALSE;
  if (link->trace != NULL)
    {
      g_autoptr (GString) meaning = g_string_new (NULL);

      ps_reply_describe (call, link->identity.target, reply->data, reply->len, meaning);
      ps_link_explain (link, meaning->str);
    }
  return TRUE;
}

static GBytes *
ask (PsLink *link, const GByteArray *request, GError **error)
{
  g_autoptr (GByteArray) reply = g_byte_array_new ();
  PsCall call;
  gsize used;

  ps_decode (link->identity.target, request->data, request->len, &call, &used);
  if (!ps_link_check (link, error) || !ps_link_fill (link, link->input->len + 1, 0, error))
    return NULL;
  ps_link_keep_strays (link, link->input->len);
  if (!ps_link_write (link, request->data, request->len, NULL, error)
      || !ps_link_read_reply (link, &call, PS_ANSWER_TIMEOUT_MS, reply, error)
      || !ps_link_fence (link, PS_GAP_TIMEOUT_MS, TRUE, error))
    return NULL;
  /* A fence of two equal bytes looks right when it is one byte out. */
  if (link->input->len > 0 && link->input->data[0] == link->fence.reply[1])
    {
      link->confused = TRUE;
      fail_disturbed (error);
      return NULL;
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&reply));
}

GBytes *
ps_link_query (PsLink *link, const gint64 *values, gsize count, GError **error)
{
  g_autoptr (GByteArray) request = g_byte_array_new ();
  g_autoptr (GError) cause = NULL;
  guint64 work_done = link->work.done;

  g_return_val_if_fail (link->depth > 0, NULL);
  if (!ps_target_require (link->identity.target, (PsCommandId) values[0], error))
    return NULL;
  ps_encode (request, link->identity.target, values, count, NULL, 0);
  for (int attempt = 0; attempt < QUERY_ATTEMPTS; attempt++)
    {
      /* Muting loses the touch mode, so it waits until it is needed. */
      gboolean mute = attempt > 0 || !link->identity.identified;
      GBytes *reply;

      if (mute ? !ps_link_mute (link, error) : !ps_link_recover (link, error))
        return NULL;
      g_clear_error (&cause);
      link->work.done = work_done;
      reply = ask (link, request, &cause);
      if (reply != NULL)
        return reply;
      if (!ps_error_is_transient (cause))
        break;
    }
  g_propagate_error (error, g_steal_pointer (&cause));
  return NULL;
}
