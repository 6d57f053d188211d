/* What the designer needs of the desktop that it runs on. */
#pragma once

#include <glib.h>

/* Before GTK starts: on X11 without a session bus, does without the services that need one. */
void ps_desktop_prepare (void);
/* Calls `func` in the main loop when the system asks the program to end. */
void ps_desktop_on_terminate (GSourceFunc func, gpointer user_data);
