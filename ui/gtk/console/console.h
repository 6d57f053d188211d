/* The window's page for writing and running scripts. It works with no project open. */
#pragma once

#include "document.h"
#include "session.h"

#include <gtk/gtk.h>

#define PS_TYPE_CONSOLE (ps_console_get_type ())
G_DECLARE_FINAL_TYPE (PsConsole, ps_console, PS, CONSOLE, GtkBox)

GtkWidget *ps_console_new (PsSession *session);
/* NULL while no project is open. */
void ps_console_set_document (PsConsole *self, PsDocument *document);
/* Opens a script that was dropped on the window or named on the command line. */
void ps_console_open (PsConsole *self, const char *path);
/* Whether closing the window would lose a script. */
gboolean ps_console_is_modified (PsConsole *self);
