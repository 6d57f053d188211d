#include "play-page.h"

#include "control-row.h"
#include "controls.h"
#include "panel-view.h"
#include "problem-list.h"

#define TICK_MS 50
/* After a stall, the simulation does not race to catch up. */
#define MAX_STEP_MS 500
#define MAX_LOG_LINES 500

struct _PsPlayPage
{
  GtkBox parent_instance;

  PsPanelView *panel;
  GtkDropDown *screens;
  GtkToggleButton *signals;
  GtkTextView *log;
  GtkWidget *rows, *no_rows, *help, *sent, *errors;

  PsDocument *document;
  PsBuild *build;
  PsSimulation *simulation;
  char *screen; /* The one that the rows are for. */
  guint n_sent, source;
  gint64 start_us, tick_us;
  gboolean busy;
};

G_DEFINE_FINAL_TYPE (PsPlayPage, ps_play_page, GTK_TYPE_BOX)

static void update (PsPlayPage *self);

static void
on_log (gpointer data, const char *text)
{
  PsPlayPage *self = data;
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->log);
  g_autofree char *line =
      g_strdup_printf ("%s%7.1f s  %s", gtk_text_buffer_get_char_count (buffer) > 0 ? "\n" : "",
                       (double) (g_get_monotonic_time () - self->start_us) / G_USEC_PER_SEC, text);
  GtkTextIter start, end;

  if (gtk_text_buffer_get_line_count (buffer) >= MAX_LOG_LINES)
    {
      gtk_text_buffer_get_start_iter (buffer, &start);
      gtk_text_buffer_get_iter_at_line (buffer, &end, 1);
      gtk_text_buffer_delete (buffer, &start, &end);
    }
  gtk_text_buffer_get_end_iter (buffer, &end);
  gtk_text_buffer_insert (buffer, &end, line, -1);
  gtk_text_iter_set_line_offset (&end, 0);
  gtk_text_buffer_place_cursor (buffer, &end);
  gtk_text_view_scroll_mark_onscreen (self->log, gtk_text_buffer_get_insert (buffer));
}

static void
on_sent (void *self, const guint8 *bytes, size_t count)
{
  ((PsPlayPage *) self)->n_sent += count;
}

static gboolean
on_tick (gpointer data)
{
  PsPlayPage *self = data;
  gint64 elapsed_ms = (g_get_monotonic_time () - self->tick_us) / 1000;

  self->tick_us += elapsed_ms * 1000;
  ps_simulation_advance (self->simulation, (guint) MIN (elapsed_ms, MAX_STEP_MS));
  update (self);
  return G_SOURCE_CONTINUE;
}

static void
make_rows (PsPlayPage *self)
{
  g_autoptr (GPtrArray) controls = ps_simulation_list_controls (self->simulation);
  const PsBuiltScreen *screen = ps_build_find_screen (self->build, self->screen, NULL);
  guint index;

  ps_remove_children (self->rows);
  for (guint i = 0; i < controls->len; i++)
    {
      GtkWidget *row = ps_control_row_new (self->simulation, controls->pdata[i]);

      g_signal_connect_swapped (row, "changed", G_CALLBACK (update), self);
      gtk_box_append (GTK_BOX (self->rows), row);
    }
  gtk_widget_set_visible (self->no_rows, controls->len == 0);

  self->busy = TRUE;
  if (g_ptr_array_find (self->build->screens, screen, &index))
    gtk_drop_down_set_selected (self->screens, index);
  self->busy = FALSE;
}

static void
update (PsPlayPage *self)
{
  const char *screen = ps_simulation_get_screen (self->simulation);
  g_autofree char *sent =
      g_strdup_printf (ngettext ("%u byte sent", "%u bytes sent", self->n_sent), self->n_sent);

  if (g_strcmp0 (screen, self->screen) != 0)
    {
      g_free (self->screen);
      self->screen = g_strdup (screen);
      make_rows (self);
    }
  for (GtkWidget *row = gtk_widget_get_first_child (self->rows); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    ps_control_row_update (PS_CONTROL_ROW (row));
  ps_panel_view_show_emulator (self->panel, ps_simulation_get_emulator (self->simulation));
  ps_label_update (self->sent, sent);

  if (!ps_simulation_is_moving (self->simulation))
    g_clear_handle_id (&self->source, g_source_remove);
  else if (self->source == 0)
    {
      self->tick_us = g_get_monotonic_time ();
      self->source = g_timeout_add (TICK_MS, on_tick, self);
    }
}

static void
stop (PsPlayPage *self)
{
  ps_remove_children (self->rows);
  g_clear_handle_id (&self->source, g_source_remove);
  g_clear_pointer (&self->simulation, ps_simulation_free);
  g_clear_pointer (&self->build, ps_build_unref);
  g_clear_pointer (&self->screen, g_free);
}

static void
describe_build (PsPlayPage *self)
{
  const PsModel *model = self->build->target->model;
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  for (guint i = 0; i < self->build->screens->len; i++)
    g_ptr_array_add (names, ((PsBuiltScreen *) self->build->screens->pdata[i])->name);
  ps_drop_down_fill (self->screens, (const char *const *) names->pdata, 0);
  ps_panel_view_set_panel (self->panel, model, ps_document_get_project (self->document)->colour);
  ps_panel_view_set_image (self->panel, NULL);
  gtk_widget_set_visible (self->errors,
                          ps_build_count_problems (self->build, PS_SEVERITY_ERROR) > 0);
  ps_label_update (self->help, (model->features & PS_FEATURE_TOUCH) != 0
                                   ? _ ("Click or drag on the screen to touch it.")
                                   : _ ("Click the keys, or press them on your keyboard."));
}

/* On `screen`, or on the start screen for NULL. */
static void
start (PsPlayPage *self, const char *screen)
{
  static const PsSimulationHooks hooks = { on_log, on_sent };
  g_autoptr (GError) error = NULL;

  stop (self);
  self->build = ps_build_ref (ps_document_get_build (self->document));
  self->n_sent = 0;
  self->start_us = g_get_monotonic_time ();
  describe_build (self);
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->log), "", 0);

  self->simulation = ps_simulation_new (self->build, &hooks, self, &error);
  if (self->simulation == NULL)
    {
      on_log (self, error->message);
      return;
    }
  if (screen != NULL && ps_build_find_screen (self->build, screen, NULL) != NULL
      && g_strcmp0 (screen, ps_simulation_get_screen (self->simulation)) != 0)
    ps_simulation_show (self->simulation, screen);
  ps_simulation_set_all_waves (self->simulation, gtk_toggle_button_get_active (self->signals));
  update (self);
}

static void
on_restart (PsPlayPage *self)
{
  start (self, NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self->panel));
}

static void
on_project_changed (PsPlayPage *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    start (self, ps_document_get_screen (self->document)->name);
}

static void
on_screen_chosen (PsPlayPage *self)
{
  GtkStringObject *item = gtk_drop_down_get_selected_item (self->screens);

  if (self->busy || self->simulation == NULL || item == NULL)
    return;
  ps_simulation_show (self->simulation, gtk_string_object_get_string (item));
  update (self);
}

static void
on_signals_toggled (PsPlayPage *self)
{
  if (self->simulation == NULL)
    return;
  ps_simulation_set_all_waves (self->simulation, gtk_toggle_button_get_active (self->signals));
  update (self);
}

static void
on_touch (PsPlayPage *self, int touch, int x, int y)
{
  if (self->simulation == NULL)
    return;
  ps_simulation_touch (self->simulation, touch, x, y);
  update (self);
}

static void
on_key (PsPlayPage *self, const PsKey *key, gboolean down)
{
  if (self->simulation == NULL)
    return;
  ps_simulation_key (self->simulation, key, down);
  update (self);
}

static void
ps_play_page_map (GtkWidget *widget)
{
  PsPlayPage *self = PS_PLAY_PAGE (widget);

  start (self, ps_document_get_screen (self->document)->name);
  GTK_WIDGET_CLASS (ps_play_page_parent_class)->map (widget);
}

static void
ps_play_page_unmap (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (ps_play_page_parent_class)->unmap (widget);
  stop (PS_PLAY_PAGE (widget));
}

static gboolean
ps_play_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PS_PLAY_PAGE (widget)->panel));
}

static void
ps_play_page_finalize (GObject *object)
{
  g_object_unref (PS_PLAY_PAGE (object)->document);
  G_OBJECT_CLASS (ps_play_page_parent_class)->finalize (object);
}

static void
ps_play_page_class_init (PsPlayPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_play_page_finalize;
  widget_class->map = ps_play_page_map;
  widget_class->unmap = ps_play_page_unmap;
  widget_class->grab_focus = ps_play_page_grab_focus;
  g_type_ensure (PS_TYPE_PANEL_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/play/play-page.ui");
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, panel);
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, screens);
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, signals);
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, log);
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, rows);
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, no_rows);
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, help);
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, sent);
  gtk_widget_class_bind_template_child (widget_class, PsPlayPage, errors);
  gtk_widget_class_bind_template_callback (widget_class, on_restart);
  gtk_widget_class_bind_template_callback (widget_class, on_screen_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_signals_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_touch);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ps_play_page_init (PsPlayPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ps_panel_view_set_interactive (self->panel, TRUE);
  ps_add_shortcut (self, "Escape", "win.play");
}

GtkWidget *
ps_play_page_new (PsDocument *document)
{
  PsPlayPage *self = g_object_new (PS_TYPE_PLAY_PAGE, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_project_changed), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
