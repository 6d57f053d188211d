/* The runtime of the generated C, compiled into this program from the same templates. It draws
 * each live widget's first picture for the compiler, and runs play mode. */
#pragma once

#include "program.h"

#include <stdbool.h>

#define PANEL_STATE_SIZE PS_MAX_STATE_SIZE
#define PANEL_NO_INSTALL
/* Other names than any export's, so that a test can link both. */
#define panel_init ps_runtime_init
#define panel_pace ps_runtime_pace
#define panel_start ps_runtime_start
#define panel_show ps_runtime_show
#define panel_screen ps_runtime_screen
#define panel_feed ps_runtime_feed
#define panel_tick ps_runtime_tick

#include "runtime/types.inc"
#include "runtime/object.inc"
#include "runtime/functions.inc"

typedef struct
{
  panel_t lcd;
  const PsProgram *program;
  gboolean direct_bitmaps;
} PsRuntime;

/* `widget` counts the program's parts from 1. */
void ps_runtime_set (PsRuntime *runtime, guint widget, gint32 value);
void ps_runtime_set_text (PsRuntime *runtime, guint widget, const char *text);

/* The bytes of state that a widget keeps. */
guint ps_runtime_state_size (const PsPart *part);
/* Gives the widget its first state, and sends whatever of that the runtime draws, on paper. */
void ps_runtime_prime (PsRuntime *runtime, const panel_part_t *entry, const PsPart *part);
