/* Works the main window as a user would, for its tests, its benchmarks and the manual's pictures.
 */
#pragma once

#include "canvas.h"
#include "window-support.h"
#include "window.h"

/* Shown and painted. `path` may be NULL for the welcome view. */
PsWindow *window_open (const char *path);
/* Opens a scratch file with this text, which may be quoted with '. */
PsWindow *window_open_text (const char *text);
/* Without a question. */
void window_close (PsWindow *window);
/* Activates a detailed action, which must exist. */
void window_do (PsWindow *window, const char *action);
/* The dialog over `parent`, once it is painted. */
GtkWindow *wait_for_dialog (gpointer parent);
/* Until the lists and the status bar have caught up with the edits. */
void wait_for_build (PsWindow *window);

/* The inspector's control of this type for a property. */
gpointer find_field (PsWindow *window, const char *property, const char *type);
/* Types into the inspector's field. */
void set_field (PsWindow *window, const char *property, const char *text);
/* Moves the real pointer to a position in dots on the canvas. */
void point_at_dot (PsWindow *window, double x, double y);
