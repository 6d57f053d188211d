/* Undoable edits of the list of screens. They act on the screen being edited, and do nothing to the
 * background. */
#pragma once

#include "document.h"

/* Both add a screen after this one and go to it. FALSE if the project is full. */
gboolean ps_edit_add_screen (PsDocument *document);
gboolean ps_edit_duplicate_screen (PsDocument *document);
/* The last screen stays. Links to the deleted one stay too, and the compiler reports them. */
void ps_edit_delete_screen (PsDocument *document);
/* Links follow. */
gboolean ps_edit_rename_screen (PsDocument *document, const char *name, GError **error);
/* The start screen stays the same one. */
void ps_edit_move_screen (PsDocument *document, int index);
void ps_edit_set_start_screen (PsDocument *document, const char *name);
void ps_edit_use_background (PsDocument *document, gboolean use);
