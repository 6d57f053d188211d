/* Shows exported text, with just enough colour to find one's way in C. */
#pragma once

#include <gtk/gtk.h>

void ps_code_view_set_text (GtkTextView *view, const char *text, gboolean is_c);
