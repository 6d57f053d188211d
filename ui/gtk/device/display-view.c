#include "display-view.h"

#include "panel-view.h"

#define MARK_LIFE_US 1200000
#define MAX_MARKS 64
#define MARK_COLOUR 0xff7a1a

typedef struct
{
  PsInputEvent event;
  gint64 time_us;
} Mark;

struct _PsDisplayView
{
  GtkBox parent_instance;

  PsPanelView *panel;
  GtkWidget *glass; /* Lies over the panel. */

  PsDevicePage *page;
  GArray *marks;
  guint tick;
  double gloom; /* Of the virtual display's backlight. */
};

G_DEFINE_FINAL_TYPE (PsDisplayView, ps_display_view, GTK_TYPE_BOX)

static PsRect
enlarge (PsRect dots, int zoom)
{
  return (PsRect){ dots.x * zoom, dots.y * zoom, dots.width * zoom, dots.height * zoom };
}

static void
draw_mark (cairo_t *cr, const PsPanelLook *look, const PsInputEvent *event, double strength)
{
  double x = (event->x + 0.5) * look->zoom, y = (event->y + 0.5) * look->zoom;

  cairo_new_path (cr);
  if (event->kind == PS_INPUT_KEY)
    ps_cairo_rounded_rectangle (cr, ps_panel_look_get_key_area (look, event->key), 6);
  else if (event->kind == PS_INPUT_TOUCH)
    cairo_arc (cr, x, y, event->action == PS_TOUCH_DRAG ? 4 : 10, 0, 2 * G_PI);
  else if (!ps_rect_is_empty (event->area))
    ps_cairo_rounded_rectangle (cr, enlarge (event->area, look->zoom), 2);
  ps_cairo_set_colour (cr, MARK_COLOUR, event->action == PS_TOUCH_RELEASE ? 0 : 0.55 * strength);
  cairo_fill_preserve (cr);
  ps_cairo_set_colour (cr, MARK_COLOUR, strength);
  cairo_stroke (cr);
}

static void
draw_glass (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  PsDisplayView *self = data;
  const PsTarget *target = ps_page_get_target (self->page);
  graphene_point_t first = ps_panel_view_locate (self->panel, 0, 0);
  int zoom = (int) (ps_panel_view_locate (self->panel, 1, 0).x - first.x + 0.5);
  gint64 now_us = g_get_monotonic_time ();
  PsPanelLook look;

  if (target == NULL)
    return;
  look = (PsPanelLook){ target->model, NULL, target->model->width, target->model->height, zoom };
  cairo_translate (cr, first.x - zoom / 2.0, first.y - zoom / 2.0);
  cairo_rectangle (cr, 0, 0, look.width * zoom, look.height * zoom);
  ps_cairo_set_colour (cr, 0, self->gloom);
  cairo_fill (cr);
  for (guint i = 0; i < self->marks->len; i++)
    {
      const Mark *mark = &g_array_index (self->marks, Mark, i);

      draw_mark (cr, &look, &mark->event,
                 MAX (1 - (double) (now_us - mark->time_us) / MARK_LIFE_US, 0));
    }
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  PsDisplayView *self = PS_DISPLAY_VIEW (widget);

  while (self->marks->len > 0
         && g_array_index (self->marks, Mark, 0).time_us + MARK_LIFE_US < g_get_monotonic_time ())
    g_array_remove_index (self->marks, 0);
  gtk_widget_queue_draw (self->glass);
  if (self->marks->len == 0)
    self->tick = 0;
  return self->tick != 0;
}

static void
on_input (PsDisplayView *self, const PsInputEvent *event)
{
  Mark mark = { *event, g_get_monotonic_time () };

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  if (self->marks->len == MAX_MARKS)
    g_array_remove_index (self->marks, 0);
  g_array_append_val (self->marks, mark);
  if (self->tick == 0)
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}

void
ps_display_view_refresh (PsDisplayView *self)
{
  const PsTarget *target = ps_page_get_target (self->page);
  const PsVirtualView *view = ps_session_get_virtual_view (ps_page_get_session (self->page));
  const PsImage *frame;

  if (target == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  frame = view != NULL ? view->frame : ps_page_get_frame (self->page);
  ps_panel_view_set_panel (self->panel, target->model,
                           ps_page_get_colour (self->page, target->model));
  ps_panel_view_set_image (self->panel, frame != NULL && frame->width == target->model->width
                                                && frame->height == target->model->height
                                            ? frame
                                            : NULL);
  ps_panel_view_set_interactive (self->panel, view != NULL);
  for (guint i = 0; i < target->model->n_leds; i++)
    ps_panel_view_set_led (self->panel, i, view != NULL ? view->leds[i] : PS_LED_OFF);
  self->gloom =
      view == NULL ? 0
                   : 0.6 * (1 - (view->settings.backlight ? view->settings.brightness / 255.0 : 0));
  gtk_widget_queue_draw (self->glass);
}

static void
on_touch (PsDisplayView *self, PsTouch touch, int x, int y)
{
  ps_session_touch (ps_page_get_session (self->page), touch, x, y);
}

static void
on_key (PsDisplayView *self, const PsKey *key, gboolean down)
{
  ps_session_press_key (ps_page_get_session (self->page), key, down);
}

static void
ps_display_view_finalize (GObject *object)
{
  g_array_unref (PS_DISPLAY_VIEW (object)->marks);
  G_OBJECT_CLASS (ps_display_view_parent_class)->finalize (object);
}

static void
ps_display_view_class_init (PsDisplayViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (PS_TYPE_PANEL_VIEW);
  G_OBJECT_CLASS (class)->finalize = ps_display_view_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PS_DEVICE_RESOURCE ("display-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsDisplayView, panel);
  gtk_widget_class_bind_template_child (widget_class, PsDisplayView, glass);
  gtk_widget_class_bind_template_callback (widget_class, on_touch);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ps_display_view_init (PsDisplayView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->marks = g_array_new (FALSE, FALSE, sizeof (Mark));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->glass), draw_glass, self, NULL);
}

static void
on_session_changed (PsDisplayView *self)
{
  /* The keys may be another model's. */
  g_array_set_size (self->marks, 0);
}

void
ps_display_view_bind (PsDisplayView *self, PsDevicePage *page)
{
  PsSession *session = ps_page_get_session (page);

  self->page = page;
  g_signal_connect_object (session, "frame", G_CALLBACK (ps_display_view_refresh), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "input", G_CALLBACK (on_input), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "changed", G_CALLBACK (on_session_changed), self,
                           G_CONNECT_SWAPPED);
}
