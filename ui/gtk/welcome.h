/* What the window shows with no project open: ways to start, examples and recent projects. */
#pragma once

#include <gtk/gtk.h>

#define PS_TYPE_WELCOME (ps_welcome_get_type ())
G_DECLARE_FINAL_TYPE (PsWelcome, ps_welcome, PS, WELCOME, GtkBox)

GtkWidget *ps_welcome_new (void);
