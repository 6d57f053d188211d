/* The widget kinds, and the geometry of a widget of any kind. */
#pragma once

#include "project.h"

/* NULL-terminated, in the palette's order. */
const PsKind *const *ps_catalog (void);
/* NULL if there is no such kind. */
const PsKind *ps_catalog_find (const char *name);
/* A widget as the palette places it, at (0, 0): of a useful size, with sample contents and the
 * project's first suitable asset. */
PsWidget *ps_catalog_create (const PsKind *kind, const PsProject *project, const char *name);

/* The pixels that the widget may cover. Never empty, except for a widget that has no place on the
 * screen, such as a key binding. */
PsRect ps_widget_get_bounds (const PsWidget *widget, const PsProject *project);
void ps_widget_move (PsWidget *widget, int dx, int dy);
/* FALSE where the contents give the size. */
gboolean ps_widget_can_resize (const PsWidget *widget);
/* Moves the widget and, if it can be resized, fits it to `bounds`; a circle stays round. */
void ps_widget_set_bounds (PsWidget *widget, const PsProject *project, PsRect bounds);
