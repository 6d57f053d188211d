/* The list of completions that floats at the cursor of a script. The focus stays in the text. */
#pragma once

#include "model.h"

#include <gtk/gtk.h>

#define PS_TYPE_COMPLETION_LIST (ps_completion_list_get_type ())
G_DECLARE_FINAL_TYPE (PsCompletionList, ps_completion_list, PS, COMPLETION_LIST, GtkBox)

/* Returns the list, which belongs to the overlay that is around `view`. */
GtkWidget *ps_completion_list_add (GtkOverlay *overlay, GtkTextView *view);
void ps_completion_list_set_target (PsCompletionList *self, const PsTarget *target);
