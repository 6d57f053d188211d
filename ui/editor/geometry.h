/* Where widgets are: what the pointer hits, their handles and their points. Positions are in dots;
 * the centre of the dot (0, 0) is (0.5, 0.5). */
#pragma once

#include "catalog.h"

typedef struct
{
  int x, y;
} PsDot;

typedef struct
{
  double x, y;
  int side_x, side_y; /* The edges of the bounds that it moves: -1, 0 or 1. */
  int point;          /* Or the index of the point that it moves; otherwise -1. */
} PsHandle;

PsRect ps_project_get_area (const PsProject *project);
/* The union of the bounds of PsWidgets. */
PsRect ps_widgets_get_bounds (const GPtrArray *widgets, const PsProject *project);
/* Neither locked nor hidden. */
gboolean ps_widget_is_pickable (const PsWidget *widget);
/* The widget's first property of a type, or NULL. */
const PsProperty *ps_widget_find_property_of_type (const PsWidget *widget, PsPropertyType type);

/* The PsDots of a line or a polyline; empty for other widgets. */
GArray *ps_widget_get_points (const PsWidget *widget);
void ps_widget_set_points (PsWidget *widget, const GArray *points);
/* The distance to the nearest segment, whose first point goes to `segment`, which may be NULL. */
double ps_points_distance (const GArray *points, double x, double y, guint *segment);

/* The PsHandles of a widget. Corners come before edges. */
GArray *ps_widget_get_handles (const PsWidget *widget, const PsProject *project);
/* Of the pickable widgets within `reach`, the smallest, so that nothing hides behind a frame.
 * `preferred`, which may be NULL, wins a tie; otherwise the front one does. */
PsWidget *ps_screen_pick (const PsScreen *screen, const PsProject *project, double x, double y,
                          double reach, const GPtrArray *preferred);
/* The first place from the top left where a new widget of this size covers nothing. */
PsDot ps_screen_find_room (const PsScreen *screen, const PsProject *project, int width, int height);
/* The visible PsWidgets that show on a screen, the background's first. Free the array only. */
GPtrArray *ps_screen_list_visible (const PsScreen *screen, const PsProject *project);
