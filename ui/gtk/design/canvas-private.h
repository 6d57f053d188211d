/* What the canvas's view, drawing and input files share. */
#pragma once

#include "canvas.h"
#include "drag.h"
#include "panel-look.h"

#define RULER_SIZE 20

struct _PsCanvas
{
  GtkWidget parent_instance;

  PsDocument *document;
  PsCanvasOptions options;
  GtkWidget *menu;

  PsPanelLook look;
  gboolean fitted;
  PsDot origin; /* Of the first dot, in the widget. */

  gboolean hovered;
  double pointer_x, pointer_y;
  char *hover; /* The name of the widget under the pointer. */
  PsDrag *drag;
  gboolean space_held, panning;
  PsDot pan_start, click;
  guint32 click_time;
  double zoom_scroll;
};

void ps_canvas_draw (PsCanvas *self, cairo_t *cr);
void ps_canvas_add_controllers (PsCanvas *self);
/* Keeps the point (x, y) of the widget still. */
void ps_canvas_zoom_at (PsCanvas *self, int direction, double x, double y);
/* The key that a widget is bound to, or NULL. */
const PsKey *ps_canvas_find_bound_key (PsCanvas *self, const PsWidget *widget);
