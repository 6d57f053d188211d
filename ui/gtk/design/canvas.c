#include "canvas-private.h"
#include "controls.h"
#include "selection.h"

#include <math.h>

#define FIT_MARGIN 12
#define MAX_FIT_ZOOM 10
/* So much of the screen always stays in view. */
#define KEPT_IN_VIEW 48

G_DEFINE_FINAL_TYPE (PsCanvas, ps_canvas, GTK_TYPE_WIDGET)

static PsRect
get_viewport (PsCanvas *self)
{
  int ruler = self->options.rulers ? RULER_SIZE : 0;

  return (PsRect){ ruler, ruler, gtk_widget_get_width (GTK_WIDGET (self)) - ruler,
                   gtk_widget_get_height (GTK_WIDGET (self)) - ruler };
}

static void
centre (PsCanvas *self)
{
  PsRect view = get_viewport (self), extent = ps_panel_look_get_extent (&self->look);
  int width = self->look.width * self->look.zoom, height = self->look.height * self->look.zoom;

  self->origin.x = view.x
                   + (extent.width <= view.width ? (view.width - extent.width) / 2 - extent.x
                                                 : (view.width - width) / 2);
  self->origin.y = view.y
                   + (extent.height <= view.height ? (view.height - extent.height) / 2 - extent.y
                                                   : (view.height - height) / 2);
}

static void
settle_view (PsCanvas *self)
{
  PsRect view = get_viewport (self);

  if (self->fitted)
    {
      /* At the smallest zooms, a larger screen is worth more than the whole bezel. */
      int bare = MIN ((view.width - FIT_MARGIN) / self->look.width,
                      (view.height - FIT_MARGIN) / self->look.height);

      self->look.zoom = ps_panel_look_fit (&self->look, view.width - FIT_MARGIN,
                                           view.height - FIT_MARGIN, MAX_FIT_ZOOM);
      self->look.zoom = MAX (self->look.zoom, MIN (bare, 3));
      centre (self);
    }
  self->origin.x = MAX (MIN (self->origin.x, view.x + view.width - KEPT_IN_VIEW),
                        view.x + KEPT_IN_VIEW - self->look.width * self->look.zoom);
  self->origin.y =
      MAX (MIN (self->origin.y, view.y + view.height - KEPT_IN_VIEW),
           view.y + MIN (KEPT_IN_VIEW, self->look.height) - self->look.height * self->look.zoom);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "view-changed");
}

/* For those who cannot see the handles. */
static void
describe_selection (PsCanvas *self)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);
  PsRect box = ps_widgets_get_bounds (selection, ps_document_get_project (self->document));
  g_auto (GStrv) names = ps_widgets_get_names (selection);
  g_autofree char *list = g_strjoinv (", ", names);
  g_autofree char *text =
      g_strdup_printf ("%s: X %d, Y %d, %d × %d", list, box.x, box.y, box.width, box.height);

  gtk_accessible_update_property (
      GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
      selection->len > 0 ? text : ps_document_get_screen (self->document)->name, -1);
}

static void
on_changed (PsCanvas *self)
{
  const PsProject *project = ps_document_get_project (self->document);
  const PsModel *model = project->target->model;

  describe_selection (self);
  self->look.colour = project->colour;
  if (model != self->look.model)
    {
      self->look.model = model;
      self->look.width = model->width;
      self->look.height = model->height;
      ps_canvas_set_zoom (self, 0);
    }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
ps_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  cairo_t *cr =
      gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget),
                                                                gtk_widget_get_height (widget)));

  ps_canvas_draw (PS_CANVAS (widget), cr);
  cairo_destroy (cr);
}

static void
ps_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PsCanvas *self = PS_CANVAS (widget);

  settle_view (self);
  gtk_popover_present (GTK_POPOVER (self->menu));
}

static void
ps_canvas_unmap (GtkWidget *widget)
{
  ps_canvas_end_drag (PS_CANVAS (widget), TRUE);
  PS_CANVAS (widget)->hovered = FALSE;
  g_signal_emit_by_name (widget, "pointer-moved");
  GTK_WIDGET_CLASS (ps_canvas_parent_class)->unmap (widget);
}

static void
ps_canvas_dispose (GObject *object)
{
  PsCanvas *self = PS_CANVAS (object);

  g_clear_pointer (&self->drag, ps_drag_cancel);
  g_clear_pointer (&self->menu, gtk_widget_unparent);
  g_clear_pointer (&self->hover, g_free);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (ps_canvas_parent_class)->dispose (object);
}

static void
ps_canvas_class_init (PsCanvasClass *class)
{
  static const char *const signals[] = { "view-changed", "pointer-moved", "edit-text" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_canvas_dispose;
  widget_class->snapshot = ps_canvas_snapshot;
  widget_class->size_allocate = ps_canvas_size_allocate;
  widget_class->unmap = ps_canvas_unmap;
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], PS_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                  0);
}

static void
ps_canvas_init (PsCanvas *self)
{
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_size_request (GTK_WIDGET (self), 300, 180);
  gtk_widget_add_css_class (GTK_WIDGET (self), "stage");
  ps_set_name (self, _ ("Canvas"));
  ps_canvas_add_controllers (self);
}

GtkWidget *
ps_canvas_new (PsDocument *document, GMenuModel *menu)
{

  PsCanvas *self = g_object_new (PS_TYPE_CANVAS, NULL);

  self->document = g_object_ref (document);
  self->menu = ps_context_menu_new (self, menu);

  g_signal_connect_object (document, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selection-changed", G_CALLBACK (on_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "preview", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  on_changed (self);
  return GTK_WIDGET (self);
}

void
ps_canvas_set_options (PsCanvas *self, const PsCanvasOptions *options)
{
  self->options = *options;
  settle_view (self);
}

int
ps_canvas_get_zoom (PsCanvas *self)
{
  return self->look.zoom;
}

void
ps_canvas_set_zoom (PsCanvas *self, int zoom)
{
  self->fitted = zoom == 0;
  self->look.zoom = CLAMP (zoom, 1, PS_MAX_ZOOM);
  centre (self);
  settle_view (self);
}

void
ps_canvas_zoom_at (PsCanvas *self, int direction, double x, double y)
{
  static const int zooms[] = { 1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, PS_MAX_ZOOM };
  int old = self->look.zoom;

  for (gsize i = 0; i < G_N_ELEMENTS (zooms); i++)
    if (direction > 0 ? zooms[i] > old && self->look.zoom == old : zooms[i] < old)
      self->look.zoom = zooms[i];
  self->origin.x = (int) round (x - (x - self->origin.x) * self->look.zoom / old);
  self->origin.y = (int) round (y - (y - self->origin.y) * self->look.zoom / old);
  self->fitted = FALSE;
  settle_view (self);
}

void
ps_canvas_step_zoom (PsCanvas *self, int direction)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);
  PsRect box = ps_widgets_get_bounds (selection, ps_document_get_project (self->document));
  PsRect view = get_viewport (self);
  graphene_point_t point =
      ps_canvas_locate (self, box.x + box.width / 2.0, box.y + box.height / 2.0);

  if (ps_rect_is_empty (box) || !ps_rect_contains (view, (int) point.x, (int) point.y))
    point = GRAPHENE_POINT_INIT (view.x + view.width / 2.0, view.y + view.height / 2.0);
  ps_canvas_zoom_at (self, direction, point.x, point.y);
}

void
ps_canvas_pan (PsCanvas *self, int dx, int dy)
{
  self->origin.x += dx;
  self->origin.y += dy;
  self->fitted = FALSE;
  settle_view (self);
}

graphene_point_t
ps_canvas_locate (PsCanvas *self, double x, double y)
{
  return GRAPHENE_POINT_INIT (self->origin.x + x * self->look.zoom,
                              self->origin.y + y * self->look.zoom);
}

gboolean
ps_canvas_get_pointer (PsCanvas *self, PsDot *dot)
{
  dot->x = (int) floor ((self->pointer_x - self->origin.x) / self->look.zoom);
  dot->y = (int) floor ((self->pointer_y - self->origin.y) / self->look.zoom);
  return self->hovered
         && ps_rect_contains ((PsRect){ 0, 0, self->look.width, self->look.height }, dot->x,
                              dot->y);
}

const PsKey *
ps_canvas_find_bound_key (PsCanvas *self, const PsWidget *widget)
{
  const PsProperty *property = ps_widget_find_property_of_type (widget, PS_PROPERTY_KEY);

  if (property == NULL)
    return NULL;
  return ps_model_find_key (self->look.model, ps_widget_get_string (widget, property->name));
}
