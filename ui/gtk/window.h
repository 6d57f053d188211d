/* The main window: one project at a time, and one connection to a display. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

#define PS_TYPE_WINDOW (ps_window_get_type ())
G_DECLARE_FINAL_TYPE (PsWindow, ps_window, PS, WINDOW, GtkApplicationWindow)

/* `application` may be NULL. */
PsWindow *ps_window_new (GtkApplication *application);
/* NULL while no project is open. */
PsDocument *ps_window_get_document (PsWindow *self);
/* Turns to `document`, or to the welcome view for NULL, once any unsaved work is dealt with. */
void ps_window_switch_to (PsWindow *self, PsDocument *document);
/* A project, a script, a font or an image. It tells the user of a failure. */
void ps_window_open (PsWindow *self, const char *path);
void ps_window_connect (PsWindow *self, const char *port);
/* Closes without a question. Unsaved work is offered for recovery at the next start. */
void ps_window_close_keeping_work (PsWindow *self);
