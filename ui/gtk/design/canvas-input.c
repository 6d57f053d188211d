/* Turns the pointer's events on the canvas into drags, and pans and zooms. */

#include "canvas-private.h"
#include "controls.h"
#include "edit-properties.h"
#include "edit-widgets.h"

#include <math.h>

#define REACH 6.0
#define WHEEL_STEP 40

static double
to_dot_x (PsCanvas *self, double x)
{
  return (x - self->origin.x) / self->look.zoom;
}

static double
to_dot_y (PsCanvas *self, double y)
{
  return (y - self->origin.y) / self->look.zoom;
}

static PsDragOptions
get_drag_options (PsCanvas *self)
{
  return (PsDragOptions){ REACH / self->look.zoom, self->options.snap, self->options.grid };
}

static PsDragFlags
get_flags (gpointer controller)
{
  GdkModifierType state = gtk_event_controller_get_current_event_state (controller);

  return ((state & GDK_SHIFT_MASK) != 0 ? PS_DRAG_EXTEND : 0)
         | ((state & (ps_primary_mask () | GDK_ALT_MASK)) != 0 ? PS_DRAG_EXACT : 0);
}

static PsWidget *
pick (PsCanvas *self, double x, double y)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);

  return ps_screen_pick (ps_document_get_screen (self->document),
                         ps_document_get_project (self->document), to_dot_x (self, x),
                         to_dot_y (self, y), REACH * PS_PICK_REACH / self->look.zoom, selection);
}

/* What shows here of the background, which a screen cannot select. */
static PsWidget *
pick_behind (PsCanvas *self, double x, double y)
{
  const PsProject *project = ps_document_get_project (self->document);

  if (!ps_document_get_screen (self->document)->use_background || pick (self, x, y) != NULL)
    return NULL;
  return ps_screen_pick (project->background, project, to_dot_x (self, x), to_dot_y (self, y),
                         REACH * PS_PICK_REACH / self->look.zoom, NULL);
}

static gboolean
on_query_tooltip (PsCanvas *self, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
  if (keyboard || self->drag != NULL)
    return FALSE;
  if (ps_panel_look_find_key (&self->look, x - self->origin.x, y - self->origin.y) != NULL)
    gtk_tooltip_set_text (tooltip, _ ("Double-click to bind this key"));
  else if (pick_behind (self, x, y) != NULL)
    gtk_tooltip_set_text (tooltip, _ ("Part of the background: double-click to go there"));
  else
    return FALSE;
  return TRUE;
}

static const char *
choose_cursor (PsCanvas *self, double x, double y)
{
  static const char *const resizers[3][3] = { { "nw-resize", "n-resize", "ne-resize" },
                                              { "w-resize", "crosshair", "e-resize" },
                                              { "sw-resize", "s-resize", "se-resize" } };
  PsHandle handle;

  if (self->panning || self->space_held)
    return self->panning ? "grabbing" : "grab";
  if (ps_find_handle (self->document, to_dot_x (self, x), to_dot_y (self, y),
                      REACH / self->look.zoom, &handle))
    return resizers[handle.side_y + 1][handle.side_x + 1];
  if (ps_panel_look_find_key (&self->look, x - self->origin.x, y - self->origin.y) != NULL)
    return "pointer";
  return NULL;
}

static void
track_pointer (PsCanvas *self, gboolean inside, double x, double y)
{
  const PsWidget *hit = inside && self->drag == NULL ? pick (self, x, y) : NULL;
  const char *name = hit != NULL ? hit->name : NULL;
  PsDot old, new;
  gboolean was_over = ps_canvas_get_pointer (self, &old), is_over;

  self->hovered = inside;
  self->pointer_x = x;
  self->pointer_y = y;
  is_over = ps_canvas_get_pointer (self, &new);
  if (self->drag == NULL)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), choose_cursor (self, x, y));
  if (g_strcmp0 (name, self->hover) != 0)
    {
      g_free (self->hover);
      self->hover = g_strdup (name);
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }
  if (is_over != was_over || (is_over && (old.x != new.x || old.y != new.y)))
    {
      gtk_widget_queue_draw (GTK_WIDGET (self));
      g_signal_emit_by_name (self, "pointer-moved");
    }
}

static void
on_motion (PsCanvas *self, double x, double y)
{
  track_pointer (self, TRUE, x, y);
}

static void
on_leave (PsCanvas *self)
{
  track_pointer (self, FALSE, self->pointer_x, self->pointer_y);
}

static gboolean
select_binding (PsCanvas *self, const PsKey *key)
{
  const GPtrArray *widgets = ps_document_get_screen (self->document)->widgets;

  for (guint i = 0; key != NULL && i < widgets->len; i++)
    if (ps_canvas_find_bound_key (self, widgets->pdata[i]) == key)
      {
        ps_document_reveal (self->document, NULL, ((PsWidget *) widgets->pdata[i])->name);
        return TRUE;
      }
  return FALSE;
}

/* Adds the catalog's first kind that takes a key. */
static void
add_binding (PsCanvas *self, const PsKey *key)
{
  for (const PsKind *const *kind = ps_catalog (); *kind != NULL; kind++)
    for (const PsProperty *property = (*kind)->properties; property->name != NULL; property++)
      if (property->type == PS_PROPERTY_KEY && ((*kind)->needs & PS_FEATURE_KEYPAD) != 0)
        {
          ps_document_begin (self->document);
          if (ps_edit_add_widget (self->document, *kind) != NULL)
            ps_edit_set_property (self->document, property, key->name, NULL);
          ps_document_commit (self->document, _ ("Add Widget"), NULL);
          return;
        }
}

static void
on_drag_begin (PsCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button (gesture);
  PsDragOptions options = get_drag_options (self);

  gtk_widget_grab_focus (GTK_WIDGET (self));
  ps_canvas_end_drag (self, TRUE);
  self->panning = button == GDK_BUTTON_MIDDLE || (button == GDK_BUTTON_PRIMARY && self->space_held);
  self->pan_start = self->origin;
  if (!self->panning && button == GDK_BUTTON_PRIMARY
      && !select_binding (
          self, ps_panel_look_find_key (&self->look, x - self->origin.x, y - self->origin.y)))
    self->drag = ps_drag_begin (self->document, to_dot_x (self, x), to_dot_y (self, y),
                                get_flags (gesture), &options);
}

static void
on_drag_update (PsCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x, y;

  if (self->panning)
    ps_canvas_pan (self, self->pan_start.x + (int) round (dx) - self->origin.x,
                   self->pan_start.y + (int) round (dy) - self->origin.y);
  else if (self->drag != NULL && gtk_gesture_drag_get_start_point (gesture, &x, &y))
    {
      ps_drag_update (self->drag, to_dot_x (self, x + dx), to_dot_y (self, y + dy),
                      get_flags (gesture));
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }
}

static void
on_drag_end (PsCanvas *self)
{
  self->panning = FALSE;
  ps_canvas_end_drag (self, TRUE);
  track_pointer (self, self->hovered, self->pointer_x, self->pointer_y);
}

static void
on_pressed (PsCanvas *self, int count, double x, double y, GtkGestureSingle *gesture)
{
  GdkEvent *event = gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture));
  PsDragOptions options = get_drag_options (self);

  if (event == NULL || !gdk_event_triggers_context_menu (event))
    return;

  ps_canvas_end_drag (self, TRUE);
  /* Selects as a press would, without narrowing the selection as a click does. */
  ps_drag_cancel (
      ps_drag_begin (self->document, to_dot_x (self, x), to_dot_y (self, y), 0, &options));
  ps_context_menu_show (self->menu, x, y);
}

/* By the events' own times: the gesture's count is lost whenever a frame is slow. */
static gboolean
is_second_click (PsCanvas *self, double x, double y, GtkEventController *gesture)
{
  guint32 time = gtk_event_controller_get_current_event_time (gesture);
  int max_ms, max_distance;
  gboolean second;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-double-click-time", &max_ms,
                "gtk-double-click-distance", &max_distance, NULL);
  second = self->click_time != 0 && time - self->click_time <= (guint) max_ms
           && hypot (x - self->click.x, y - self->click.y) <= max_distance;
  self->click_time = second ? 0 : time;
  self->click = (PsDot){ (int) x, (int) y };
  return second;
}

static void
on_released (PsCanvas *self, int count, double x, double y, GtkGestureSingle *gesture)
{
  const PsKey *key = ps_panel_look_find_key (&self->look, x - self->origin.x, y - self->origin.y);
  const PsWidget *hit, *behind;

  if (gtk_gesture_single_get_current_button (gesture) != GDK_BUTTON_PRIMARY
      || (get_flags (gesture) & PS_DRAG_EXTEND) != 0
      || !is_second_click (self, x, y, GTK_EVENT_CONTROLLER (gesture)))
    return;

  ps_canvas_end_drag (self, TRUE);
  hit = pick (self, x, y);
  behind = pick_behind (self, x, y);
  if (key != NULL && !select_binding (self, key))
    add_binding (self, key);
  else if (behind != NULL)
    ps_document_reveal (self->document, NULL, behind->name);
  if (hit == NULL || key != NULL)
    return;

  ps_document_reveal (self->document, NULL, hit->name);
  if (!ps_edit_toggle_point (self->document, to_dot_x (self, x), to_dot_y (self, y),
                             REACH / self->look.zoom))
    g_signal_emit_by_name (self, "edit-text");
}

static gboolean
on_scroll (PsCanvas *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  PsDragFlags flags = get_flags (controller);
  double step =
      gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL ? WHEEL_STEP : 1;

  if ((flags & PS_DRAG_EXACT) != 0)
    {
      self->zoom_scroll += dy * step;
      if (fabs (self->zoom_scroll) >= WHEEL_STEP)
        {
          ps_canvas_zoom_at (self, self->zoom_scroll < 0 ? 1 : -1, self->pointer_x,
                             self->pointer_y);
          self->zoom_scroll = 0;
        }
    }
  else if ((flags & PS_DRAG_EXTEND) != 0)
    ps_canvas_pan (self, (int) (-(dx + dy) * step), 0);
  else
    ps_canvas_pan (self, (int) (-dx * step), (int) (-dy * step));
  return TRUE;
}

static void
hold_space (PsCanvas *self, gboolean held)
{
  self->space_held = held;
  track_pointer (self, self->hovered, self->pointer_x, self->pointer_y);
}

static gboolean
on_key_pressed (PsCanvas *self, guint keyval)
{
  if (keyval == GDK_KEY_space)
    hold_space (self, TRUE);
  return keyval == GDK_KEY_space;
}

static void
on_key_released (PsCanvas *self, guint keyval)
{
  if (keyval == GDK_KEY_space)
    hold_space (self, FALSE);
}

static void
on_focus_left (PsCanvas *self)
{
  self->space_held = FALSE;
}

void
ps_canvas_add_controllers (PsCanvas *self)
{
  gpointer drag = gtk_gesture_drag_new (), click = gtk_gesture_click_new ();
  gpointer motion = gtk_event_controller_motion_new (), keys = gtk_event_controller_key_new ();
  gpointer scroll = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  gpointer focus = gtk_event_controller_focus_new ();
  gpointer controllers[] = { click, drag, motion, keys, scroll, focus };

  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  gtk_gesture_single_set_button (drag, 0);
  gtk_gesture_single_set_button (click, 0);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_released), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_left), self);
  for (gsize i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self), controllers[i]);
}

void
ps_canvas_carry (PsCanvas *self, const PsKind *kind, double x, double y)
{
  PsDragOptions options = get_drag_options (self);
  gboolean inside = gtk_widget_contains (GTK_WIDGET (self), x, y);

  if (!inside)
    ps_canvas_end_drag (self, FALSE);
  else if (self->drag == NULL)
    self->drag = ps_drag_begin_placing (self->document, kind, to_dot_x (self, x),
                                        to_dot_y (self, y), &options);
  else
    ps_drag_update (self->drag, to_dot_x (self, x), to_dot_y (self, y), 0);
  track_pointer (self, inside, x, y);
}

gboolean
ps_canvas_end_drag (PsCanvas *self, gboolean keep)
{
  PsDrag *drag = g_steal_pointer (&self->drag);

  if (drag == NULL)
    return FALSE;
  if (keep)
    ps_drag_finish (drag);
  else
    ps_drag_cancel (drag);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return TRUE;
}

void
ps_canvas_show_menu (PsCanvas *self)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);
  PsRect box = ps_widgets_get_bounds (selection, ps_document_get_project (self->document));
  graphene_point_t point = ps_canvas_locate (self, box.x, box.y + box.height);

  ps_context_menu_show (self->menu,
                        CLAMP (point.x, 0, gtk_widget_get_width (GTK_WIDGET (self)) - 1),
                        CLAMP (point.y, 0, gtk_widget_get_height (GTK_WIDGET (self)) - 1));
}
