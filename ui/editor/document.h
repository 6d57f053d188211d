/* An open project: its undo history, the screen and widgets being edited, and its builds.
 *
 * To edit, call ps_document_begin (), change the project that it returns, and call
 * ps_document_commit (). Undo replaces the project, so hold names, not pointers into it.
 *
 * Signals, all without parameters:
 *   "changed"            after a commit, an undo or a redo
 *   "preview"            the project has changed in the middle of an edit, such as a drag
 *   "screen-changed"     another screen is being edited
 *   "selection-changed"
 *   "saved"              the path or the modified state has changed without an edit
 *   "built"              ps_document_peek_build () has a newer build
 */
#pragma once

#include "build.h"

#include <gio/gio.h>

/* The screen index of the background layer. */
#define PS_BACKGROUND (-1)

#define PS_TYPE_DOCUMENT (ps_document_get_type ())
G_DECLARE_FINAL_TYPE (PsDocument, ps_document, PS, DOCUMENT, GObject)

/* Takes the project. `path` is NULL for one that has no file yet. */
PsDocument *ps_document_new (PsProject *project, const char *path);
/* `warnings` is as for ps_project_load (). */
PsDocument *ps_document_open (const char *path, GPtrArray *warnings, GError **error);
gboolean ps_document_save (PsDocument *self, const char *path, GError **error);
/* Reads the file again, as a step that can be undone. */
gboolean ps_document_reload (PsDocument *self, GError **error);
/* Absolute, or NULL. */
const char *ps_document_get_path (PsDocument *self);
gboolean ps_document_is_modified (PsDocument *self);
/* For a project that differs from its file from the start, as after a recovery. */
void ps_document_mark_modified (PsDocument *self);
const PsProject *ps_document_get_project (PsDocument *self);

/* Edits nest: the outermost commit makes one undo step of them all. */
PsProject *ps_document_begin (PsDocument *self);
/* Shows the edit so far. */
void ps_document_preview (PsDocument *self);
/* `label` is translated: "Add Font". An edit that changed nothing makes no step. Steps in a row
 * with the same `merge_key`, which may be NULL, become one, but never across a save. */
void ps_document_commit (PsDocument *self, const char *label, const char *merge_key);
/* Puts back everything since the outermost ps_document_begin (). */
void ps_document_cancel (PsDocument *self);
gboolean ps_document_is_editing (PsDocument *self);
/* Takes `project` in place of the present one, as a step. */
void ps_document_replace (PsDocument *self, PsProject *project, const char *label);

/* The label of the step, or NULL if there is none. */
const char *ps_document_get_undo_label (PsDocument *self);
const char *ps_document_get_redo_label (PsDocument *self);
void ps_document_undo (PsDocument *self);
void ps_document_redo (PsDocument *self);

/* The screen being edited, which may be the background. Change it only within an edit. */
PsScreen *ps_document_get_screen (PsDocument *self);
int ps_document_get_screen_index (PsDocument *self);
/* Clears the selection. */
void ps_document_set_screen_index (PsDocument *self, int index);

/* The selected PsWidgets of that screen, back to front. Free the array only. */
GPtrArray *ps_document_get_selection (PsDocument *self);
gboolean ps_document_is_selected (PsDocument *self, const char *name);
/* `names` is NULL-terminated, or NULL for nothing. */
void ps_document_select (PsDocument *self, const char *const *names);
/* Goes to a widget of a screen or of the background. Either name may be NULL. */
void ps_document_reveal (PsDocument *self, const char *screen, const char *widget);

/* These builds belong to the document, and last until it changes. */

/* Only the screen being edited, as it is now. */
PsBuild *ps_document_get_preview (PsDocument *self);
/* The whole project as it is now; builds it at once if need be. */
PsBuild *ps_document_get_build (PsDocument *self);
/* The latest whole build, which may be behind or NULL. If so, a thread makes the next. */
PsBuild *ps_document_peek_build (PsDocument *self);
