/* The line numbers beside a script, with a bar along the lines that have been played. */
#pragma once

#include <gtk/gtk.h>

/* Returns the gutter, which belongs to the view. */
GtkWidget *ps_script_gutter_add (GtkTextView *view);
/* After the text or its scrolling has changed. `played` is the number of lines to mark. */
void ps_script_gutter_update (GtkWidget *gutter, guint played);
