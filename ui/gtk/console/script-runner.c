/* The runner's life, and playing on the emulator in real time. */
#include "script-runner-private.h"

#include "reply.h"

#include <string.h>

#define TICK_MS 15
#define SLICE_US (8 * G_TIME_SPAN_MILLISECOND)
#define EXPECT_TIMEOUT_US (3 * G_TIME_SPAN_SECOND)
#define MAX_UNEXPECTED (1024 * 1024)
#define MAX_BYTES_SHOWN 16

G_DEFINE_FINAL_TYPE (PsScriptRunner, ps_script_runner, G_TYPE_OBJECT)

static void
note_warning (guint64 offset, const char *message, gpointer user_data)
{
  PsScriptRunner *self = user_data;

  if (self->current == NULL)
    self->current = ps_step_result_new (NULL, NULL);
  ps_step_result_add_problem (self->current, message, FALSE);
}

static void
take_replies (PsScriptRunner *self)
{
  guint8 bytes[4096];
  gsize count;

  if (self->unexpected->len > MAX_UNEXPECTED)
    {
      g_byte_array_remove_range (self->unexpected, 0, self->n_reported);
      self->n_reported = 0;
    }
  while ((count = ps_emulator_read (self->emulator, bytes, sizeof bytes)) > 0)
    g_byte_array_append (self->unexpected, bytes, (guint) count);
}

/* Shares the new replies among the commands in `sent`, which may be NULL. */
static void
report_replies (PsScriptRunner *self, GBytes *sent)
{
  const PsTarget *target = ps_emulator_get_target (self->emulator);
  gsize size = 0, used = 1, left = self->unexpected->len - self->n_reported;
  const guint8 *bytes = sent != NULL ? g_bytes_get_data (sent, &size) : NULL, *reply;

  if (left == 0)
    return;
  reply = self->unexpected->data + self->n_reported;
  self->n_reported = self->unexpected->len;
  for (gsize at = 0; at < size && used > 0; at += used)
    {
      PsCall call;
      gsize length = 0;

      if (ps_decode (target, bytes + at, size - at, &call, &used) == PS_DECODED_COMMAND)
        length = MIN (ps_reply_size (&call, target, reply, left), left);
      ps_step_result_add_reply (self->current, &call, target, reply, length);
      reply += length;
      left -= length;
    }
  ps_step_result_add_reply (self->current, NULL, target, reply, left);
}

static void
publish (PsScriptRunner *self, GBytes *sent)
{
  g_autoptr (PsStepResult) result = NULL;

  if (self->current == NULL && self->n_reported == self->unexpected->len)
    return;
  if (self->current == NULL)
    self->current = ps_step_result_new (NULL, NULL);
  report_replies (self, sent);
  result = g_steal_pointer (&self->current);
  result->frame = ps_image_copy (ps_emulator_get_frame (self->emulator));
  g_signal_emit_by_name (self, "result", result);
}

static void
check_expected (PsScriptRunner *self, GBytes *expected)
{
  GByteArray *got = self->unexpected;
  gsize size;
  const guint8 *wanted = g_bytes_get_data (expected, &size);
  guint count = (guint) MIN (size, got->len);
  g_autoptr (GString) wanted_hex = g_string_new (NULL);
  g_autoptr (GString) got_hex = g_string_new (count == 0 ? _ ("nothing") : NULL);
  g_autofree char *message = NULL;

  report_replies (self, NULL);
  if (count < size || memcmp (got->data, wanted, size) != 0)
    {
      ps_append_hex (wanted_hex, wanted, size, MAX_BYTES_SHOWN);
      ps_append_hex (got_hex, got->data, count, MAX_BYTES_SHOWN);
      message = g_strdup_printf (_ ("Expected %s, but the display sent %s"), wanted_hex->str,
                                 got_hex->str);
      ps_step_result_add_problem (self->current, message, TRUE);
    }
  if (count > 0)
    g_byte_array_remove_range (got, 0, count);
  self->n_reported = got->len;
}

static void
begin_step (PsScriptRunner *self)
{
  const PsStep *step = ps_script_get (self->script, self->next++);

  self->current = ps_step_result_new (step, ps_emulator_get_target (self->emulator));
  self->deadline_us =
      self->clock_us
      + (step->kind == PS_STEP_WAIT ? step->wait_ms * G_TIME_SPAN_MILLISECOND : EXPECT_TIMEOUT_US);
  if (step->kind == PS_STEP_SEND)
    ps_emulator_feed (self->emulator, g_bytes_get_data (step->bytes, NULL),
                      g_bytes_get_size (step->bytes));
  take_replies (self);
}

gboolean
ps_script_runner_must_go_on (PsScriptRunner *self)
{
  return self->next < ps_script_count (self->script)
         && (ps_emulator_is_in_command (self->emulator)
             || ps_script_get (self->script, self->next)->kind == PS_STEP_EXPECT);
}

void
ps_script_runner_finish (PsScriptRunner *self)
{
  if (self->script == NULL)
    return;
  g_clear_pointer (&self->script, ps_script_free);
  g_signal_emit_by_name (self, "stopped");
}

/* Returns whether the next step can begin. */
static gboolean
end_step (PsScriptRunner *self)
{
  const PsStep *step = ps_script_get (self->script, self->next - 1);
  gboolean late = self->clock_us >= self->deadline_us, failed;

  if (step->kind == PS_STEP_SEND ? !ps_emulator_is_idle (self->emulator)
      : step->kind == PS_STEP_WAIT
          ? !late
          : !late && self->unexpected->len < g_bytes_get_size (step->bytes))
    return FALSE;
  if (step->kind == PS_STEP_EXPECT)
    check_expected (self, step->bytes);
  failed = self->current->failed;
  publish (self, step->kind == PS_STEP_SEND ? step->bytes : NULL);
  if (failed || self->next == ps_script_count (self->script)
      || (self->one_step && !ps_script_runner_must_go_on (self)))
    ps_script_runner_finish (self);
  return self->script != NULL;
}

static void
on_timer (gpointer user_data)
{
  PsScriptRunner *self = user_data;

  self->timer = 0;
  ps_script_runner_sync (self);
}

static void
advance_clock (PsScriptRunner *self)
{
  gint64 now = g_get_monotonic_time ();

  ps_emulator_advance (self->emulator, now - self->clock_us);
  self->clock_us = now;
  take_replies (self);
}

void
ps_script_runner_sync (PsScriptRunner *self)
{
  guint64 serial;
  gint64 wait_us;

  if (self->on_display)
    return;
  g_clear_handle_id (&self->timer, g_source_remove);
  advance_clock (self);
  if (self->script == NULL)
    publish (self, NULL);
  while (self->script != NULL && g_get_monotonic_time () - self->clock_us < SLICE_US)
    {
      if (self->current == NULL)
        begin_step (self);
      if (!end_step (self))
        break;
    }

  serial = ps_emulator_get_counters (self->emulator)->frame_serial;
  wait_us = self->script != NULL ? 0 : ps_emulator_get_next_event_us (self->emulator);
  if (wait_us >= 0 && self->timer == 0)
    self->timer = g_timeout_add_once ((guint) MAX (wait_us / 1000 + 1, TICK_MS), on_timer, self);
  if (serial != self->frame_serial)
    g_signal_emit_by_name (self, "frame");
  self->frame_serial = serial;
}

void
ps_script_runner_play (PsScriptRunner *self, PsScript *script, guint first, gboolean one_step)
{
  g_return_if_fail (self->script == NULL && first < ps_script_count (script));

  ps_script_runner_sync (self);
  self->script = script;
  self->next = first;
  self->one_step = one_step;
  if (self->on_display)
    ps_script_runner_send_batch (self);
  else
    ps_script_runner_sync (self);
}

/* The session cancels all jobs or none, and a deploy must not fall with a script. */
static void
cancel_batch (PsScriptRunner *self)
{
  if (self->batch != NULL && ps_session_get_job_title (self->session) == NULL)
    ps_session_cancel (self->session);
}

void
ps_script_runner_stop (PsScriptRunner *self)
{
  /* The batch tells how far it got, and then ends the run. */
  if (self->batch != NULL)
    {
      self->one_step = TRUE;
      cancel_batch (self);
      return;
    }
  publish (self, NULL);
  ps_script_runner_finish (self);
}

static void
forget_everything (PsScriptRunner *self)
{
  cancel_batch (self);
  ps_script_runner_drop_run (self);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->current);
  g_clear_pointer (&self->emulator, ps_emulator_free);
}

void
ps_script_runner_reset (PsScriptRunner *self, const PsTarget *target, gboolean on_display)
{
  forget_everything (self);
  g_byte_array_set_size (self->unexpected, 0);
  self->n_reported = 0;
  self->frame_serial = 0;
  self->on_display = on_display;
  self->emulator = ps_emulator_new (target);
  self->clock_us = g_get_monotonic_time ();
  /* A display has other files and settings, so the warnings would not hold for it. */
  if (!on_display)
    ps_emulator_set_warning_func (self->emulator, note_warning, self);
  ps_script_runner_finish (self);
}

gboolean
ps_script_runner_is_running (PsScriptRunner *self)
{
  return self->script != NULL;
}

PsEmulator *
ps_script_runner_get_emulator (PsScriptRunner *self)
{
  return self->emulator;
}

static void
ps_script_runner_finalize (GObject *object)
{
  PsScriptRunner *self = PS_SCRIPT_RUNNER (object);

  forget_everything (self);
  ps_script_free (self->script);
  g_byte_array_unref (self->unexpected);
  g_object_unref (self->session);
  G_OBJECT_CLASS (ps_script_runner_parent_class)->finalize (object);
}

static void
ps_script_runner_class_init (PsScriptRunnerClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_script_runner_finalize;
  g_signal_new ("result", PS_TYPE_SCRIPT_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, PS_TYPE_STEP_RESULT);
  g_signal_new ("frame", PS_TYPE_SCRIPT_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("stopped", PS_TYPE_SCRIPT_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
ps_script_runner_init (PsScriptRunner *self)
{
  self->unexpected = g_byte_array_new ();
}

PsScriptRunner *
ps_script_runner_new (PsSession *session)
{
  PsScriptRunner *self = g_object_new (PS_TYPE_SCRIPT_RUNNER, NULL);

  self->session = g_object_ref (session);
  return self;
}
