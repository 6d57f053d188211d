/* What the two halves of PsScriptRunner share. */
#pragma once

#include "script-runner.h"

/* The steps that are with the session's worker, and what it needs for them. */
typedef struct PsStepBatch PsStepBatch;
typedef struct PsDisplayRun PsDisplayRun;

struct _PsScriptRunner
{
  GObject parent_instance;

  PsSession *session;
  PsEmulator *emulator;
  gboolean on_display;
  guint timer;
  gint64 clock_us; /* The time that the emulator has reached. */
  guint64 frame_serial;

  PsScript *script; /* NULL unless running. */
  guint next;
  gboolean one_step;

  PsStepResult *current; /* Of the step before `next`, while it lasts. */
  gint64 deadline_us;
  GByteArray *unexpected; /* Replies that no step has expected yet. */
  guint n_reported;       /* Those of them that are in a result. */

  PsDisplayRun *run;
  PsStepBatch *batch;
};

/* Whether the step at `next` belongs with the one before it. */
gboolean ps_script_runner_must_go_on (PsScriptRunner *self);
/* Ends the run. */
void ps_script_runner_finish (PsScriptRunner *self);
/* Sends the next steps to the display. */
void ps_script_runner_send_batch (PsScriptRunner *self);
/* Forgets what the display has been told so far. */
void ps_script_runner_drop_run (PsScriptRunner *self);
