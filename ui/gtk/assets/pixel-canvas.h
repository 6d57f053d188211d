/* The enlarged pixels of the cursor's glyph, image or frame, to draw on with the pointer or the
 * keyboard. Each stroke is one undo step.
 *
 * Signal: "pointed", when the pixel under the pointer or the keyboard's mark is another. */
#pragma once

#include "asset-cursor.h"

#include <gtk/gtk.h>

#define PS_TYPE_PIXEL_CANVAS (ps_pixel_canvas_get_type ())
G_DECLARE_FINAL_TYPE (PsPixelCanvas, ps_pixel_canvas, PS, PIXEL_CANVAS, GtkWidget)

/* The cursor must outlive it. */
GtkWidget *ps_pixel_canvas_new (PsAssetCursor *cursor);
void ps_pixel_canvas_set_tool (PsPixelCanvas *self, PsSketchTool tool, PsPen pen);
/* 0 is the largest that fits. */
void ps_pixel_canvas_set_zoom (PsPixelCanvas *self, int zoom);
int ps_pixel_canvas_get_zoom (PsPixelCanvas *self);
/* FALSE if no pixel is pointed at. */
gboolean ps_pixel_canvas_get_point (PsPixelCanvas *self, int *x, int *y);
/* Where a point of the image is in the widget. Whole numbers are the corners of pixels. */
graphene_point_t ps_pixel_canvas_locate (PsPixelCanvas *self, double x, double y);
