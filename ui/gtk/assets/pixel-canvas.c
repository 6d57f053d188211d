#include "pixel-canvas-private.h"

#include "controls.h"

#include <math.h>

#define MAX_FIT_ZOOM 32
#define MAX_ZOOM 48
#define HANDLE_REACH 8
#define LONG_STEP 8

G_DEFINE_FINAL_TYPE (PsPixelCanvas, ps_pixel_canvas, GTK_TYPE_WIDGET)

static guint pointed_signal;

static void
load (PsPixelCanvas *self)
{
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  const PsNineSlice *slice = asset != NULL ? asset->nine_slice : NULL;

  g_clear_pointer (&self->sketch, ps_sketch_free);
  g_clear_pointer (&self->before, ps_sketch_free);
  self->dragged = PS_GUIDE_NONE;
  if (asset != NULL)
    self->sketch = ps_asset_get_sketch (asset, ps_asset_cursor_get_part (self->cursor));
  self->has_guides = slice != NULL;
  if (slice != NULL)
    {
      self->guides[PS_GUIDE_TOP] = slice->top;
      self->guides[PS_GUIDE_BOTTOM] = slice->image->height - slice->bottom;
      self->guides[PS_GUIDE_LEFT] = slice->left;
      self->guides[PS_GUIDE_RIGHT] = slice->image->width - slice->right;
    }
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
point_at (PsPixelCanvas *self, int x, int y)
{
  if (self->pointing && x == self->x && y == self->y)
    return;
  if (self->before != NULL && self->tool == PS_SKETCH_PENCIL)
    ps_sketch_draw (self->sketch, self->tool, self->stroke_pen, self->x, self->y, x, y);
  else if (self->before != NULL)
    {
      ps_sketch_free (self->sketch);
      self->sketch = ps_sketch_copy (self->before);
      ps_sketch_draw (self->sketch, self->tool, self->stroke_pen, self->start_x, self->start_y, x,
                      y);
    }
  self->x = x;
  self->y = y;
  self->pointing = TRUE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, pointed_signal, 0);
}

/* A pencil that starts on its own colour erases, so that a click turns a pixel on and off. */
static void
begin_stroke (PsPixelCanvas *self, gboolean erase)
{
  gboolean toggles =
      self->tool == PS_SKETCH_PENCIL && ps_sketch_get (self->sketch, self->x, self->y) == self->pen;

  g_clear_pointer (&self->before, ps_sketch_free);
  self->before = ps_sketch_copy (self->sketch);
  self->stroke_pen = erase || toggles ? PS_PEN_PAPER : self->pen;
  self->start_x = self->x;
  self->start_y = self->y;
  ps_sketch_draw (self->sketch, self->tool, self->stroke_pen, self->x, self->y, self->x, self->y);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
end_stroke (PsPixelCanvas *self)
{
  g_autoptr (PsSketch) before = g_steal_pointer (&self->before);
  PsAsset *asset;

  if (before == NULL || ps_sketch_equal (before, self->sketch))
    return;
  asset = ps_asset_cursor_begin (self->cursor);
  ps_asset_set_sketch (asset, ps_asset_cursor_get_part (self->cursor), self->sketch);
  ps_asset_cursor_commit (self->cursor, asset, _ ("Draw"), FALSE);
}

/* In pixels of the image. */
static graphene_point_t
to_image (PsPixelCanvas *self, double x, double y)
{
  graphene_point_t origin = ps_pixel_canvas_locate (self, 0, 0);
  int zoom = ps_pixel_canvas_get_zoom (self);

  return GRAPHENE_POINT_INIT ((x - origin.x) / zoom, (y - origin.y) / zoom);
}

/* Handles lie outside the image, so that every pixel can be drawn on. */
static PsGuideSide
find_handle (PsPixelCanvas *self, graphene_point_t at)
{
  double best = (double) HANDLE_REACH / ps_pixel_canvas_get_zoom (self);
  PsGuideSide found = PS_GUIDE_NONE;

  for (PsGuideSide side = 0; self->has_guides && side < PS_GUIDE_NONE; side++)
    {
      gboolean across = side <= PS_GUIDE_BOTTOM;
      double distance = fabs ((double) (across ? at.y : at.x) - self->guides[side]);

      if ((across ? at.x : at.y) < 0 && distance < best)
        {
          best = distance;
          found = side;
        }
    }
  return found;
}

static void
drag_guide (PsPixelCanvas *self, graphene_point_t at)
{
  PsGuideSide side = self->dragged;
  gboolean across = side <= PS_GUIDE_BOTTOM;
  int position = (int) lroundf (across ? at.y : at.x), other = self->guides[side ^ 1];
  int size = across ? self->sketch->ink->height : self->sketch->ink->width;

  if (side == PS_GUIDE_TOP || side == PS_GUIDE_LEFT)
    self->guides[side] = CLAMP (position, 0, other - 1);
  else
    self->guides[side] = CLAMP (position, other + 1, size);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
drop_guide (PsPixelCanvas *self)
{
  g_autoptr (PsAsset) asset = ps_asset_cursor_begin (self->cursor);
  PsNineSlice *slice = asset->nine_slice;
  PsNineSlice moved = { slice->image, self->guides[PS_GUIDE_TOP],
                        slice->image->height - self->guides[PS_GUIDE_BOTTOM],
                        self->guides[PS_GUIDE_LEFT],
                        slice->image->width - self->guides[PS_GUIDE_RIGHT] };

  self->dragged = PS_GUIDE_NONE;
  if (memcmp (&moved, slice, sizeof moved) == 0)
    return;
  *slice = moved;
  ps_asset_cursor_commit (self->cursor, g_steal_pointer (&asset), _ ("Move Guide"), FALSE);
}

static void
follow_pointer (PsPixelCanvas *self, double x, double y)
{
  graphene_point_t at = to_image (self, x, y);
  PsGuideSide handle = self->dragged != PS_GUIDE_NONE ? self->dragged : find_handle (self, at);

  if (self->dragged != PS_GUIDE_NONE)
    drag_guide (self, at);
  else
    point_at (self, (int) floorf (at.x), (int) floorf (at.y));
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), handle == PS_GUIDE_NONE     ? "crosshair"
                                                      : handle <= PS_GUIDE_BOTTOM ? "row-resize"
                                                                                  : "col-resize");
}

static void
on_drag_begin (GtkGestureSingle *gesture, double x, double y, PsPixelCanvas *self)
{
  if (self->sketch == NULL)
    return;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  follow_pointer (self, x, y);
  self->dragged = find_handle (self, to_image (self, x, y));
  if (self->dragged == PS_GUIDE_NONE && self->before == NULL)
    begin_stroke (self, gtk_gesture_single_get_current_button (gesture) == GDK_BUTTON_SECONDARY);
}

static void
on_drag_update (GtkGestureDrag *gesture, double dx, double dy, PsPixelCanvas *self)
{
  double x, y;

  if (self->sketch != NULL && gtk_gesture_drag_get_start_point (gesture, &x, &y))
    follow_pointer (self, x + dx, y + dy);
}

static void
on_drag_end (GtkGestureDrag *gesture, double dx, double dy, PsPixelCanvas *self)
{
  on_drag_update (gesture, dx, dy, self);
  if (self->dragged != PS_GUIDE_NONE)
    drop_guide (self);
  end_stroke (self);
}

/* GTK repeats the last motion after each layout, which must not undo the arrow keys. */
static void
on_motion (PsPixelCanvas *self, double x, double y)
{
  graphene_point_t at = GRAPHENE_POINT_INIT (x, y);

  if (self->sketch != NULL && self->before == NULL && !graphene_point_equal (&at, &self->pointer))
    follow_pointer (self, x, y);
  self->pointer = at;
}

static void
on_leave (PsPixelCanvas *self)
{
  self->pointing = self->before != NULL;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, pointed_signal, 0);
}

static gboolean
on_key (PsPixelCanvas *self, guint key, guint code, GdkModifierType state)
{
  int step = state & ps_primary_mask () ? LONG_STEP : 1;
  int dx = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int dy = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  gboolean presses = key == GDK_KEY_space || key == GDK_KEY_Return;
  gboolean in_stroke = self->before != NULL;

  if (self->sketch == NULL || (state & (GDK_SHIFT_MASK | GDK_ALT_MASK)) != 0)
    return FALSE;
  if (key == GDK_KEY_Escape && in_stroke)
    {
      load (self);
      return TRUE;
    }
  if (dx == 0 && dy == 0 && !presses)
    return FALSE;
  point_at (self, CLAMP (self->x + dx * step, 0, self->sketch->ink->width - 1),
            CLAMP (self->y + dy * step, 0, self->sketch->ink->height - 1));
  if (presses && !in_stroke)
    begin_stroke (self, FALSE);
  if (presses && (in_stroke || self->tool == PS_SKETCH_PENCIL || self->tool == PS_SKETCH_FILL))
    end_stroke (self);
  return TRUE;
}

static void
ps_pixel_canvas_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, int *minimum_baseline, int *natural_baseline)
{
  PsPixelCanvas *self = PS_PIXEL_CANVAS (widget);
  PsRect size = self->sketch != NULL ? ps_image_bounds (self->sketch->ink) : (PsRect){ 0 };

  *minimum = *natural =
      (orientation == GTK_ORIENTATION_HORIZONTAL ? size.width : size.height) * MAX (self->zoom, 1)
      + 2 * PS_PIXEL_CANVAS_MARGIN;
}

static void
ps_pixel_canvas_finalize (GObject *object)
{
  ps_sketch_free (PS_PIXEL_CANVAS (object)->sketch);
  ps_sketch_free (PS_PIXEL_CANVAS (object)->before);
  G_OBJECT_CLASS (ps_pixel_canvas_parent_class)->finalize (object);
}

static void
ps_pixel_canvas_class_init (PsPixelCanvasClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_pixel_canvas_finalize;
  GTK_WIDGET_CLASS (class)->measure = ps_pixel_canvas_measure;
  GTK_WIDGET_CLASS (class)->snapshot = ps_pixel_canvas_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
  pointed_signal = g_signal_new ("pointed", PS_TYPE_PIXEL_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
ps_pixel_canvas_init (PsPixelCanvas *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  ps_set_name (self, _ ("Pixels: the arrow keys move and Space draws"));
}

GtkWidget *
ps_pixel_canvas_new (PsAssetCursor *cursor)
{
  PsPixelCanvas *self = g_object_new (PS_TYPE_PIXEL_CANVAS, NULL);

  self->cursor = cursor;
  ps_asset_cursor_watch (cursor, G_CALLBACK (load), self);
  return GTK_WIDGET (self);
}

void
ps_pixel_canvas_set_tool (PsPixelCanvas *self, PsSketchTool tool, PsPen pen)
{
  if (self->before != NULL)
    load (self);
  self->tool = tool;
  self->pen = pen;
}

void
ps_pixel_canvas_set_zoom (PsPixelCanvas *self, int zoom)
{
  self->zoom = CLAMP (zoom, 0, MAX_ZOOM);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

int
ps_pixel_canvas_get_zoom (PsPixelCanvas *self)
{
  int width = gtk_widget_get_width (GTK_WIDGET (self)) - 2 * PS_PIXEL_CANVAS_MARGIN;
  int height = gtk_widget_get_height (GTK_WIDGET (self)) - 2 * PS_PIXEL_CANVAS_MARGIN;
  int zoom;

  if (self->zoom > 0 || self->sketch == NULL)
    return MAX (self->zoom, 1);
  zoom = MIN (width / self->sketch->ink->width, height / self->sketch->ink->height);
  return CLAMP (zoom, 1, MAX_FIT_ZOOM);
}

gboolean
ps_pixel_canvas_get_point (PsPixelCanvas *self, int *x, int *y)
{
  *x = self->x;
  *y = self->y;
  return self->pointing && self->sketch != NULL
         && ps_rect_contains (ps_image_bounds (self->sketch->ink), *x, *y);
}

graphene_point_t
ps_pixel_canvas_locate (PsPixelCanvas *self, double x, double y)
{
  int zoom = ps_pixel_canvas_get_zoom (self);
  int left = (gtk_widget_get_width (GTK_WIDGET (self)) - self->sketch->ink->width * zoom) / 2;
  int top = (gtk_widget_get_height (GTK_WIDGET (self)) - self->sketch->ink->height * zoom) / 2;

  return GRAPHENE_POINT_INIT (left + x * zoom, top + y * zoom);
}
