/* What came of one step of a script: a row of the console's log. */
#pragma once

#include "image.h"
#include "script.h"

#include <glib-object.h>

#define PS_TYPE_STEP_RESULT (ps_step_result_get_type ())
G_DECLARE_FINAL_TYPE (PsStepResult, ps_step_result, PS, STEP_RESULT, GObject)

/* Each text may be empty. */
struct _PsStepResult
{
  GObject parent_instance;

  guint line;       /* In the script; 0 if it has none. */
  GString *step;    /* As a line of .lcd. */
  GString *sent;    /* In hex. */
  GString *reply;   /* In hex, and decoded. */
  GString *problem; /* Warnings, or why it failed. */
  gboolean failed;
  PsImage *frame;     /* The picture after it. */
  gboolean read_back; /* The picture is the display's own, not the emulator's. */
};

/* `step` is NULL for something that the display did by itself. */
PsStepResult *ps_step_result_new (const PsStep *step, const PsTarget *target);
/* `call` is NULL for bytes that answer no command. */
void ps_step_result_add_reply (PsStepResult *self, const PsCall *call, const PsTarget *target,
                               const guint8 *bytes, gsize size);
void ps_step_result_add_problem (PsStepResult *self, const char *message, gboolean failed);
