/* Plays scripts without blocking, on an emulator of its own or on the session's display. On a
 * display, the emulator follows along to give a picture for each step. No GTK.
 *
 * Signals:
 *   "result" (PsStepResult *)   a step has ended, or the emulator has done something by itself
 *   "frame" ()                  the emulator's picture or lights
 *   "stopped" ()                after the last step, a failure or ps_script_runner_stop () */
#pragma once

#include "emulator.h"
#include "session.h"
#include "step-result.h"

#define PS_TYPE_SCRIPT_RUNNER (ps_script_runner_get_type ())
G_DECLARE_FINAL_TYPE (PsScriptRunner, ps_script_runner, PS, SCRIPT_RUNNER, GObject)

/* It needs a reset before anything else. */
PsScriptRunner *ps_script_runner_new (PsSession *session);
/* Stops, and starts a blank emulator. Results of earlier steps no longer come. */
void ps_script_runner_reset (PsScriptRunner *self, const PsTarget *target, gboolean on_display);
/* Takes the script, and plays it from the step with index `first`. One step includes the rest of
 * its command or upload, and the replies that are expected next. */
void ps_script_runner_play (PsScriptRunner *self, PsScript *script, guint first, gboolean one_step);
void ps_script_runner_stop (PsScriptRunner *self);
gboolean ps_script_runner_is_running (PsScriptRunner *self);

/* Valid until the next reset. */
PsEmulator *ps_script_runner_get_emulator (PsScriptRunner *self);
/* Call it before and after acting on the emulator, as for a key or a touch. */
void ps_script_runner_sync (PsScriptRunner *self);
