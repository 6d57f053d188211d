/* A box that floats under a widget on the canvas, to edit its text while the panel follows. */
#pragma once

#include "canvas.h"

#define PS_TYPE_TEXT_EDITOR (ps_text_editor_get_type ())
G_DECLARE_FINAL_TYPE (PsTextEditor, ps_text_editor, PS, TEXT_EDITOR, GtkBox)

/* It is to be an overlay over `canvas`. Hidden until it starts. */
GtkWidget *ps_text_editor_new (PsDocument *document, PsCanvas *canvas);
/* The "text" of the one selected widget, or its "value" if it shows a number; or NULL. */
const PsProperty *ps_text_editor_find_property (PsDocument *document);
void ps_text_editor_start (PsTextEditor *self);
