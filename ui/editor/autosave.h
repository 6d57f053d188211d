/* Keeps a copy of unsaved work in the user's state folder, and finds the copies that a crash left.
 *
 * A copy is ID.panel. Beside it, ID.origin holds the project's own path, and ID.lock is locked for
 * as long as a running program looks after the copy. */
#pragma once

#include "document.h"

#define PS_AUTOSAVE_DELAY_MS 2000

typedef struct PsAutosave PsAutosave;

/* Called for the first of a run of failures. */
typedef void (*PsAutosaveErrorFunc) (gpointer user_data, const GError *error);

/* Writes the copy `delay_ms` after a change, and removes it when nothing is left unsaved. */
PsAutosave *ps_autosave_new (PsDocument *document, guint delay_ms, PsAutosaveErrorFunc func,
                             gpointer user_data);
/* Writes what is due now. */
void ps_autosave_flush (PsAutosave *autosave);
/* Removes the copy, unless it is to be kept for the next run. */
void ps_autosave_free (PsAutosave *autosave, gboolean keep);

typedef struct
{
  char *id;
  char *origin; /* The project's path, or NULL if it had none. */
  GDateTime *time;
  gboolean outdated; /* The project's own file is newer. */
} PsRecovery;

/* The PsRecoveries that no running program looks after. */
GPtrArray *ps_recovery_list (void);
/* A modified document with the project's own path. The copy stays until it is discarded. */
PsDocument *ps_recovery_open (const char *id, GError **error);
void ps_recovery_discard (const char *id);
