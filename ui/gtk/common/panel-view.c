#include "panel-view.h"

#include <math.h>

#define MAX_FIT_ZOOM 16

static const PsPanelColour plain = { "plain", NULL, 0xffffff, 0x1c1c1c };

struct _PsPanelView
{
  GtkWidget parent_instance;

  PsPanelLook look;
  PsImage *image;
  int zoom;
  gboolean touching;
  int touch_x, touch_y;
};

enum
{
  TOUCH,
  KEY,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (PsPanelView, ps_panel_view, GTK_TYPE_WIDGET)

/* Settles the zoom, and returns the position of the first dot. */
static graphene_point_t
lay_out (PsPanelView *self)
{
  int width = gtk_widget_get_width (GTK_WIDGET (self));
  int height = gtk_widget_get_height (GTK_WIDGET (self));
  PsRect extent;
  int x, y;

  self->look.zoom =
      self->zoom > 0 ? self->zoom : ps_panel_look_fit (&self->look, width, height, MAX_FIT_ZOOM);
  extent = ps_panel_look_get_extent (&self->look);
  x = (width - extent.width) / 2 - extent.x;
  y = (height - extent.height) / 2 - extent.y;
  return GRAPHENE_POINT_INIT (x, y);
}

static void
ps_panel_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PsPanelView *self = PS_PANEL_VIEW (widget);
  graphene_point_t origin = lay_out (self);
  cairo_t *cr =
      gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget),
                                                                gtk_widget_get_height (widget)));

  cairo_translate (cr, origin.x, origin.y);
  ps_panel_look_draw (&self->look, cr, self->image, gtk_widget_get_scale_factor (widget));
  cairo_destroy (cr);
}

static void
ps_panel_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                       int *natural, int *minimum_baseline, int *natural_baseline)
{
  PsPanelView *self = PS_PANEL_VIEW (widget);
  PsPanelLook look = self->look;
  PsRect extent;

  look.zoom = MAX (self->zoom, 1);
  extent = ps_panel_look_get_extent (&look);
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? extent.width : extent.height;
}

static void
press_key (PsPanelView *self, const PsKey *key)
{
  const PsKey *old = self->look.pressed;

  if (key == old)
    return;
  self->look.pressed = key;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (old != NULL)
    g_signal_emit (self, signals[KEY], 0, old, FALSE);
  if (key != NULL)
    g_signal_emit (self, signals[KEY], 0, key, TRUE);
}

static void
touch (PsPanelView *self, PsTouch kind, double x, double y)
{
  graphene_point_t origin = lay_out (self);
  int column = (int) floor ((x - origin.x) / self->look.zoom);
  int row = (int) floor ((y - origin.y) / self->look.zoom);

  if (kind == PS_TOUCH_PRESS)
    self->touching =
        ps_rect_contains ((PsRect){ 0, 0, self->look.width, self->look.height }, column, row);
  column = CLAMP (column, 0, self->look.width - 1);
  row = CLAMP (row, 0, self->look.height - 1);
  if (!self->touching || (kind == PS_TOUCH_DRAG && column == self->touch_x && row == self->touch_y))
    return;

  self->touch_x = column;
  self->touch_y = row;
  self->touching = kind != PS_TOUCH_RELEASE;
  g_signal_emit (self, signals[TOUCH], 0, (int) kind, column, row);
}

static void
on_drag_begin (PsPanelView *self, double x, double y, GtkGesture *gesture)
{
  graphene_point_t origin = lay_out (self);

  if (!gtk_widget_get_focusable (GTK_WIDGET (self)))
    {
      gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_DENIED);
      return;
    }
  gtk_widget_grab_focus (GTK_WIDGET (self));
  press_key (self, ps_panel_look_find_key (&self->look, x - origin.x, y - origin.y));
  touch (self, PS_TOUCH_PRESS, x, y);
}

static void
on_drag_update (PsPanelView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x, y;

  if (gtk_gesture_drag_get_start_point (gesture, &x, &y))
    touch (self, PS_TOUCH_DRAG, x + dx, y + dy);
}

static void
on_drag_end (PsPanelView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x = 0, y = 0;

  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  touch (self, PS_TOUCH_RELEASE, x + dx, y + dy);
  press_key (self, NULL);
}

static const PsKey *
translate_key (PsPanelView *self, guint keyval)
{
  static const struct
  {
    guint keyval;
    const char *name;
  } names[] = {
    { GDK_KEY_Up, "up" },         { GDK_KEY_Down, "down" },       { GDK_KEY_Left, "left" },
    { GDK_KEY_Right, "right" },   { GDK_KEY_Return, "centre" },   { GDK_KEY_KP_Enter, "centre" },
    { GDK_KEY_Home, "top-left" }, { GDK_KEY_End, "bottom-left" },
  };
  gunichar character = gdk_keyval_to_unicode (keyval);

  if (self->look.model == NULL)
    return NULL;
  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    if (names[i].keyval == keyval)
      return ps_model_find_key (self->look.model, names[i].name);
  if (character < 128 && g_ascii_isalpha (character))
    return ps_model_find_key (self->look.model, (char[]){ (char) character, '\0' });
  return NULL;
}

static gboolean
on_key_pressed (PsPanelView *self, guint keyval, guint keycode, GdkModifierType state)
{
  const PsKey *key = translate_key (self, keyval);

  if (key == NULL || (state & (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_META_MASK)) != 0)
    return FALSE;
  press_key (self, key);
  return TRUE;
}

static void
on_key_released (PsPanelView *self, guint keyval)
{
  if (translate_key (self, keyval) == self->look.pressed)
    press_key (self, NULL);
}

static void
on_focus_left (PsPanelView *self)
{
  press_key (self, NULL);
}

static void
ps_panel_view_finalize (GObject *object)
{
  g_clear_pointer (&PS_PANEL_VIEW (object)->image, ps_image_free);
  G_OBJECT_CLASS (ps_panel_view_parent_class)->finalize (object);
}

static void
ps_panel_view_class_init (PsPanelViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_panel_view_finalize;
  widget_class->snapshot = ps_panel_view_snapshot;
  widget_class->measure = ps_panel_view_measure;
  gtk_widget_class_set_css_name (widget_class, "panelview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  signals[TOUCH] = g_signal_new ("touch", PS_TYPE_PANEL_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 3, G_TYPE_INT, G_TYPE_INT, G_TYPE_INT);
  signals[KEY] = g_signal_new ("key", PS_TYPE_PANEL_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_BOOLEAN);
}

static void
ps_panel_view_init (PsPanelView *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->look.colour = &plain;
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_left), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Display"), -1);
}

GtkWidget *
ps_panel_view_new (void)
{
  return g_object_new (PS_TYPE_PANEL_VIEW, NULL);
}

static void
update_size (PsPanelView *self)
{
  const PsModel *model = self->look.model;
  int width = model != NULL ? model->width : self->image != NULL ? self->image->width : 0;
  int height = model != NULL ? model->height : self->image != NULL ? self->image->height : 0;

  if (width != self->look.width || height != self->look.height)
    gtk_widget_queue_resize (GTK_WIDGET (self));
  self->look.width = width;
  self->look.height = height;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ps_panel_view_set_panel (PsPanelView *self, const PsModel *model, const PsPanelColour *colour)
{
  if (model != self->look.model)
    {
      self->look = (PsPanelLook){ .model = model };
      gtk_widget_queue_resize (GTK_WIDGET (self));
    }
  self->look.colour = colour != NULL ? colour : model != NULL ? model->colours[0] : &plain;
  update_size (self);
}

void
ps_panel_view_set_image (PsPanelView *self, const PsImage *image)
{
  if (image != NULL && self->image != NULL && ps_image_equal (image, self->image))
    return;
  g_clear_pointer (&self->image, ps_image_free);
  self->image = image != NULL ? ps_image_copy (image) : NULL;
  update_size (self);
}

const PsImage *
ps_panel_view_get_image (PsPanelView *self)
{
  return self->image;
}

void
ps_panel_view_set_led (PsPanelView *self, guint led, PsLedColour colour)
{
  if (led >= PS_MAX_LEDS || self->look.leds[led] == colour)
    return;
  self->look.leds[led] = colour;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ps_panel_view_show_emulator (PsPanelView *self, const PsEmulator *emulator)
{
  gboolean dark = !ps_emulator_get_settings (emulator)->backlight;

  ps_panel_view_set_image (self, ps_emulator_get_frame (emulator));
  for (guint i = 0; i < ps_emulator_get_target (emulator)->model->n_leds; i++)
    ps_panel_view_set_led (self, i, ps_emulator_get_led (emulator, i));
  if (dark != self->look.dark)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->look.dark = dark;
}

void
ps_panel_view_set_zoom (PsPanelView *self, int zoom)
{
  self->zoom = zoom;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
ps_panel_view_set_interactive (PsPanelView *self, gboolean interactive)
{
  gtk_widget_set_focusable (GTK_WIDGET (self), interactive);
}

graphene_point_t
ps_panel_view_locate (PsPanelView *self, int x, int y)
{
  graphene_point_t origin = lay_out (self);

  return GRAPHENE_POINT_INIT (origin.x + (x + 0.5f) * self->look.zoom,
                              origin.y + (y + 0.5f) * self->look.zoom);
}
