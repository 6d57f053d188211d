/* The steps that have been played, with their bytes and replies. It keeps the last few thousand.
 *
 * It emits "picked" when another row, or none, is chosen. */
#pragma once

#include "step-result.h"

#include <gtk/gtk.h>

#define PS_TYPE_STEP_LOG (ps_step_log_get_type ())
G_DECLARE_FINAL_TYPE (PsStepLog, ps_step_log, PS, STEP_LOG, GtkBox)

void ps_step_log_add (PsStepLog *self, PsStepResult *result);
void ps_step_log_clear (PsStepLog *self);
/* Lets go of the row that the user has chosen. */
void ps_step_log_unpick (PsStepLog *self);
/* NULL if none is chosen. */
PsStepResult *ps_step_log_get_picked (PsStepLog *self);
