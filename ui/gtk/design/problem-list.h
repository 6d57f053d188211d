/* The project's problems, worst first, each leading to its widget. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

#define PS_TYPE_PROBLEM_LIST (ps_problem_list_get_type ())
G_DECLARE_FINAL_TYPE (PsProblemList, ps_problem_list, PS, PROBLEM_LIST, GtkBox)

/* It shows itself when a warning or an error appears, and hides when the last one goes. */
GtkWidget *ps_problem_list_new (PsDocument *document);
/* Hides it, or shows it with the notes too. */
void ps_problem_list_toggle (PsProblemList *self);
/* Goes to the problem after the one last gone to. */
void ps_problem_list_go_to_next (PsProblemList *self);
/* Counts a build's problems of one severity. */
guint ps_build_count_problems (const PsBuild *build, PsSeverity severity);
