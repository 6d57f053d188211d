#include "source-view.h"

#include "controls.h"

#include <math.h>

#define MAX_ZOOM 5
#define MIN_DRAG 4

struct _PsSourceView
{
  GtkDrawingArea parent_instance;

  GdkPixbuf *picture;
  PsRect bounds, crop;
};

G_DEFINE_FINAL_TYPE (PsSourceView, ps_source_view, GTK_TYPE_DRAWING_AREA)

static guint cropped_signal;

/* From the source's pixels to the widget's. */
static cairo_matrix_t
get_transform (PsSourceView *self)
{
  double width = gtk_widget_get_width (GTK_WIDGET (self));
  double height = gtk_widget_get_height (GTK_WIDGET (self));
  double scale = MIN (width / self->bounds.width, height / self->bounds.height);

  if (scale > 1)
    scale = MIN (floor (scale), MAX_ZOOM);
  return (cairo_matrix_t){ .xx = scale,
                           .yy = scale,
                           .x0 = floor ((width - self->bounds.width * scale) / 2),
                           .y0 = floor ((height - self->bounds.height * scale) / 2) };
}

static void
add_rectangle (cairo_t *cr, PsRect rect)
{
  cairo_rectangle (cr, rect.x, rect.y, rect.width, rect.height);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  PsSourceView *self = PS_SOURCE_VIEW (area);
  cairo_matrix_t transform;
  double reduction;

  if (self->picture == NULL)
    return;
  transform = get_transform (self);
  reduction = (double) self->bounds.width / gdk_pixbuf_get_width (self->picture);
  cairo_transform (cr, &transform);
  add_rectangle (cr, self->bounds);
  cairo_clip (cr);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);

  cairo_save (cr);
  cairo_scale (cr, reduction, (double) self->bounds.height / gdk_pixbuf_get_height (self->picture));
  gdk_cairo_set_source_pixbuf (cr, self->picture, 0, 0);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_pattern_set_filter (cairo_get_source (cr), transform.xx >= 1 && reduction >= 1
                                                       ? CAIRO_FILTER_NEAREST
                                                       : CAIRO_FILTER_GOOD);
  cairo_paint (cr);
  cairo_restore (cr);

  if (ps_rect_is_empty (self->crop))
    return;
  add_rectangle (cr, self->bounds);
  add_rectangle (cr, self->crop);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_source_rgba (cr, 0, 0, 0, 0.55);
  cairo_fill (cr);
  add_rectangle (cr, self->crop);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_set_line_width (cr, 1 / transform.xx);
  cairo_stroke (cr);
}

static void
on_drag_update (GtkGestureDrag *gesture, double dx, double dy, PsSourceView *self)
{
  cairo_matrix_t to;
  PsRect corners;
  double x, y;

  if (self->picture == NULL || !gtk_gesture_drag_get_start_point (gesture, &x, &y))
    return;
  to = get_transform (self);
  corners = ps_rect_from_corners (
      (int) floor ((x - to.x0) / to.xx), (int) floor ((y - to.y0) / to.yy),
      (int) floor ((x + dx - to.x0) / to.xx), (int) floor ((y + dy - to.y0) / to.yy));
  ps_source_view_set_crop (
      self, hypot (dx, dy) < MIN_DRAG ? (PsRect){ 0 } : ps_rect_intersect (corners, self->bounds));
}

static void
on_drag_end (GtkGestureDrag *gesture, double dx, double dy, PsSourceView *self)
{
  on_drag_update (gesture, dx, dy, self);
  g_signal_emit (self, cropped_signal, 0);
}

static void
ps_source_view_finalize (GObject *object)
{
  g_clear_object (&PS_SOURCE_VIEW (object)->picture);
  G_OBJECT_CLASS (ps_source_view_parent_class)->finalize (object);
}

static void
ps_source_view_class_init (PsSourceViewClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_source_view_finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
  cropped_signal = g_signal_new ("cropped", PS_TYPE_SOURCE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
ps_source_view_init (PsSourceView *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();

  g_signal_connect (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "crosshair");
  ps_set_name (self, _ ("Source"));
}

void
ps_source_view_set_picture (PsSourceView *self, GdkPixbuf *picture, int width, int height)
{
  g_set_object (&self->picture, picture);
  self->bounds = (PsRect){ 0, 0, width, height };
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ps_source_view_set_crop (PsSourceView *self, PsRect crop)
{
  self->crop = crop;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

PsRect
ps_source_view_get_crop (PsSourceView *self)
{
  return self->crop;
}
