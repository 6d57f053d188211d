/* The screen being edited, as the panel shows it, with rulers, handles and guides.
 *
 * Signals, without parameters:
 *   "view-changed"     the zoom or the position of the panel
 *   "pointer-moved"    to another dot, or out of the canvas
 *   "edit-text"        a widget with text was double-clicked
 */
#pragma once

#include "document.h"
#include "geometry.h"

#include <gtk/gtk.h>

#define PS_MAX_ZOOM 32

typedef struct
{
  gboolean pixel_grid, rulers, overlays, snap;
  int grid; /* To snap to; 0 for none. */
} PsCanvasOptions;

#define PS_TYPE_CANVAS (ps_canvas_get_type ())
G_DECLARE_FINAL_TYPE (PsCanvas, ps_canvas, PS, CANVAS, GtkWidget)

/* `menu` is the context menu. */
GtkWidget *ps_canvas_new (PsDocument *document, GMenuModel *menu);
void ps_canvas_set_options (PsCanvas *self, const PsCanvasOptions *options);

int ps_canvas_get_zoom (PsCanvas *self);
/* 0 fits the panel to the canvas from now on. */
void ps_canvas_set_zoom (PsCanvas *self, int zoom);
/* To the next larger or smaller zoom. */
void ps_canvas_step_zoom (PsCanvas *self, int direction);
/* Moves the panel by the widget's pixels. */
void ps_canvas_pan (PsCanvas *self, int dx, int dy);

/* From dots to the widget's coordinates. */
graphene_point_t ps_canvas_locate (PsCanvas *self, double x, double y);
/* FALSE unless the pointer is over the screen. */
gboolean ps_canvas_get_pointer (PsCanvas *self, PsDot *dot);

/* Shows a new widget under the pointer, which is at these coordinates of the canvas, or takes it
 * away again while the pointer is outside. */
void ps_canvas_carry (PsCanvas *self, const PsKind *kind, double x, double y);
/* Ends any drag, keeping or undoing what it did. FALSE if there was none. */
gboolean ps_canvas_end_drag (PsCanvas *self, gboolean keep);
/* Opens the context menu at the selection. */
void ps_canvas_show_menu (PsCanvas *self);
