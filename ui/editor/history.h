/* The states that a project has been in. They share every screen that an edit left alone, so a
 * step costs about the memory of one screen. */
#pragma once

#include "project.h"

typedef struct PsHistory PsHistory;

/* Where the user was. */
typedef struct
{
  int screen;
  GStrv selection;
} PsPlace;

PsHistory *ps_history_new (const PsProject *project);
void ps_history_free (PsHistory *history);

/* Drops the steps that were undone, and adds one. FALSE if the project has not changed. */
gboolean ps_history_record (PsHistory *history, const PsProject *project, const char *label,
                            const char *merge_key, const PsPlace *before, const PsPlace *after);
/* The next step stands alone, whatever its key. */
void ps_history_seal (PsHistory *history);

/* NULL if there is no such step. */
const char *ps_history_get_undo_label (const PsHistory *history);
const char *ps_history_get_redo_label (const PsHistory *history);
/* Both return where the user was in the state that is now the present one. */
const PsPlace *ps_history_undo (PsHistory *history);
const PsPlace *ps_history_redo (PsHistory *history);

/* A new project in the present state. */
PsProject *ps_history_restore (const PsHistory *history);
/* Names the present state; never 0. */
guint64 ps_history_get_serial (const PsHistory *history);
