/* Undoable edits of the widgets of the screen being edited; most act on the selection. */
#pragma once

#include "document.h"

/* Adds a widget where there is room, and selects it. NULL if the project is full. */
PsWidget *ps_edit_add_widget (PsDocument *document, const PsKind *kind);
/* Adds copies of PsWidgets under free names and groups, moved by `offset` each way, and selects
 * them. FALSE if the project has no room for them. */
gboolean ps_edit_add_copies (PsDocument *document, const GPtrArray *widgets, int offset,
                             const char *label);
gboolean ps_edit_duplicate (PsDocument *document);
/* These two leave locked widgets alone. */
void ps_edit_delete (PsDocument *document);
void ps_edit_nudge (PsDocument *document, int dx, int dy);

gboolean ps_edit_rename_widget (PsDocument *document, const char *name, const char *new_name,
                                GError **error);
/* `names` is NULL-terminated. */
void ps_edit_set_locked (PsDocument *document, const char *const *names, gboolean locked);
void ps_edit_set_hidden (PsDocument *document, const char *const *names, gboolean hidden);
void ps_edit_group (PsDocument *document);
void ps_edit_ungroup (PsDocument *document);
/* On the one selected polyline: removes the point within `reach`, or else adds one there. FALSE if
 * the selection is something else. */
gboolean ps_edit_toggle_point (PsDocument *document, double x, double y, double reach);
