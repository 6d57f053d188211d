/* What the pixel canvas's input and drawing share. */
#pragma once

#include "pixel-canvas.h"

/* Room around the image, in which the guides have their handles. */
#define PS_PIXEL_CANVAS_MARGIN 20

typedef enum
{
  PS_GUIDE_TOP,
  PS_GUIDE_BOTTOM,
  PS_GUIDE_LEFT,
  PS_GUIDE_RIGHT,
  PS_GUIDE_NONE,
} PsGuideSide;

struct _PsPixelCanvas
{
  GtkWidget parent_instance;

  PsAssetCursor *cursor;
  PsSketch *sketch; /* With the stroke so far. NULL if there is no asset. */
  gboolean has_guides;
  int guides[PS_GUIDE_NONE]; /* The rows and columns before which they lie. */
  int zoom;
  PsSketchTool tool;
  PsPen pen;

  graphene_point_t pointer;
  int x, y; /* The pixel pointed at. */
  gboolean pointing;
  PsSketch *before; /* During a stroke. */
  PsPen stroke_pen;
  int start_x, start_y;
  PsGuideSide dragged;
};

void ps_pixel_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);
