/* Playing on the session's display: a few steps to a job, and never a job that ends within a
 * command or an upload, whose answers would be taken for key presses. */
#include "script-runner-private.h"

#include "device-screen.h"
#include "playback.h"

#define BATCH_SIZE 16

/* Outlives the runner for as long as a batch needs it. Only the worker touches it then. */
struct PsDisplayRun
{
  const PsTarget *target;
  PsPlayback *playback;
  PsStepResult *current;
};

struct PsStepBatch
{
  PsDisplayRun *run;
  PsScript *steps;
  GPtrArray *results;
  guint n_done;
  gboolean read_back;
  PsImage *screen;
};

static void
clear_run (gpointer run)
{
  ps_playback_free (((PsDisplayRun *) run)->playback);
}

static void
note_reply (const PsCall *call, const guint8 *reply, gsize size, gpointer user_data)
{
  PsDisplayRun *run = user_data;

  ps_step_result_add_reply (run->current, call, run->target, reply, size);
}

void
ps_script_runner_drop_run (PsScriptRunner *self)
{
  if (self->run != NULL)
    g_rc_box_release_full (self->run, clear_run);
  self->run = NULL;
  self->batch = NULL;
}

static void
free_batch (gpointer data)
{
  PsStepBatch *batch = data;

  g_rc_box_release_full (batch->run, clear_run);
  ps_script_free (batch->steps);
  g_ptr_array_unref (batch->results);
  ps_image_free (batch->screen);
  g_free (batch);
}

static gboolean
run_batch (PsLink *link, gpointer data, GError **error)
{
  PsStepBatch *batch = data;
  PsDisplayRun *run = batch->run;
  gboolean ok = TRUE;

  ps_link_begin (link);
  while (ok && batch->n_done < batch->results->len)
    {
      run->current = batch->results->pdata[batch->n_done];
      ok = ps_playback_step (run->playback, link, ps_script_get (batch->steps, batch->n_done++),
                             error);
    }
  if (!ps_link_end (link, ok && ps_playback_settle (run->playback, link, error), error))
    return FALSE;
  /* Where this fails, the emulator's picture has to do. */
  if (batch->read_back)
    batch->screen = ps_link_read_screen (link, NULL);
  return TRUE;
}

static void
end_batch (gpointer owner, gpointer data, const GError *error)
{
  PsScriptRunner *self = owner;
  PsStepBatch *batch = data;
  guint count = MAX (batch->n_done, 1);
  PsStepResult *last = batch->results->pdata[count - 1];

  if (batch != self->batch)
    return;
  self->batch = NULL;
  if (error != NULL)
    ps_step_result_add_problem (last, error->message, TRUE);
  if (batch->screen != NULL)
    {
      ps_image_free (last->frame);
      last->frame = g_steal_pointer (&batch->screen);
      last->read_back = TRUE;
    }
  for (guint i = 0; i < count; i++)
    g_signal_emit_by_name (self, "result", batch->results->pdata[i]);
  if (error != NULL)
    ps_script_runner_drop_run (self);
  if (error != NULL || self->one_step || self->next == ps_script_count (self->script))
    ps_script_runner_finish (self);
  else
    ps_script_runner_send_batch (self);
}

/* Adds the next step, with the picture that the emulator expects after it. Returns whether it
 * takes long enough to be seen. */
static gboolean
add_step (PsScriptRunner *self, PsStepBatch *batch)
{
  const PsStep *step = ps_script_get (self->script, self->next++);
  PsStepResult *result = ps_step_result_new (step, batch->run->target);
  gboolean slow = step->kind == PS_STEP_WAIT;
  guint8 ignored[4096];

  if (step->kind == PS_STEP_SEND)
    ps_emulator_feed (self->emulator, g_bytes_get_data (step->bytes, NULL),
                      g_bytes_get_size (step->bytes));
  ps_emulator_advance (self->emulator, step->wait_ms * G_TIME_SPAN_MILLISECOND);
  for (; !ps_emulator_is_idle (self->emulator); slow = TRUE)
    ps_emulator_advance (self->emulator, ps_emulator_get_next_event_us (self->emulator));
  while (ps_emulator_read (self->emulator, ignored, sizeof ignored) > 0)
    continue;
  result->frame = ps_image_copy (ps_emulator_get_frame (self->emulator));
  ps_script_append (batch->steps, step);
  g_ptr_array_add (batch->results, result);
  return slow;
}

static gboolean
can_read_back (const PsEmulator *emulator)
{
  const PsSettings *settings = ps_emulator_get_settings (emulator);

  return ps_target_has (ps_emulator_get_target (emulator), PS_CMD_READ_SCREEN)
         && !ps_emulator_is_in_command (emulator) && !settings->replies_to_i2c
         && (settings->lock & PS_LOCK_COMMANDS) == 0;
}

static gboolean
has_room (PsScriptRunner *self, const PsStepBatch *batch)
{
  return !self->one_step && batch->results->len < BATCH_SIZE
         && self->next < ps_script_count (self->script)
         && ps_script_get (self->script, self->next)->kind != PS_STEP_WAIT;
}

void
ps_script_runner_send_batch (PsScriptRunner *self)
{
  PsStepBatch *batch = self->batch = g_new0 (PsStepBatch, 1);
  gboolean slow = FALSE;

  if (self->run == NULL)
    {
      self->run = g_rc_box_new0 (PsDisplayRun);
      self->run->target = ps_emulator_get_target (self->emulator);
      self->run->playback = ps_playback_new (note_reply, self->run);
    }
  batch->run = g_rc_box_acquire (self->run);
  batch->steps = ps_script_new ();
  batch->results = g_ptr_array_new_with_free_func (g_object_unref);
  do
    slow |= add_step (self, batch);
  while (ps_script_runner_must_go_on (self) || (!slow && has_room (self, batch)));
  batch->read_back = (self->one_step || self->next == ps_script_count (self->script))
                     && can_read_back (self->emulator);
  ps_session_run (self->session, &(PsJob){ .run = run_batch,
                                           .done = end_batch,
                                           .owner = self,
                                           .data = batch,
                                           .free_data = free_batch });
}
