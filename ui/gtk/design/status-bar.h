/* The project's part of the status bar: problems, the pointer's position, the screen's bytes and
 * time on the line, and the memory used. */
#pragma once

#include "canvas.h"

#define PS_TYPE_STATUS_BAR (ps_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (PsStatusBar, ps_status_bar, PS, STATUS_BAR, GtkBox)

GtkWidget *ps_status_bar_new (PsDocument *document, PsCanvas *canvas);
