/* Icons for widget kinds and for the severities of problems. */
#pragma once

#include "build.h"

#include <gtk/gtk.h>

/* A kind without an icon of its own gets a plain one. */
void ps_image_show_kind (GtkImage *image, const PsKind *kind);
void ps_image_show_severity (GtkImage *image, PsSeverity severity);
/* An icon and a wrapping label, side by side. */
GtkWidget *ps_problem_line_new (PsSeverity severity, const char *text);
