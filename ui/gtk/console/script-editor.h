/* Edits .lcd text, with line numbers, colours, completion, and errors shown as they are typed. It
 * also keeps the place where playing goes on. */
#pragma once

#include "script.h"

#include <gtk/gtk.h>

#define PS_TYPE_SCRIPT_EDITOR (ps_script_editor_get_type ())
G_DECLARE_FINAL_TYPE (PsScriptEditor, ps_script_editor, PS, SCRIPT_EDITOR, GtkBox)

void ps_script_editor_set_target (PsScriptEditor *self, const PsTarget *target);
GtkTextBuffer *ps_script_editor_get_buffer (PsScriptEditor *self);
char *ps_script_editor_get_text (PsScriptEditor *self);
/* Cannot be undone, and leaves the text unmodified. */
void ps_script_editor_set_text (PsScriptEditor *self, const char *text);
/* Adds a line below the cursor's, or on it if that is blank. */
void ps_script_editor_insert_line (PsScriptEditor *self, const char *line);
char *ps_script_editor_get_cursor_line (PsScriptEditor *self);
void ps_script_editor_set_editable (PsScriptEditor *self, gboolean editable);

/* After an error, which is shown, it returns NULL with the cursor on that line. */
PsScript *ps_script_editor_parse (PsScriptEditor *self);
/* The last line that has been played, from 1; 0 for none. It moves with edits. */
guint ps_script_editor_get_played (PsScriptEditor *self);
void ps_script_editor_set_played (PsScriptEditor *self, guint line);
