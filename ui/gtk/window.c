#include "alert.h"
#include "controls.h"
#include "play-page.h"
#include "preferences.h"
#include "shortcuts.h"
#include "status-bar.h"
#include "welcome.h"
#include "window-private.h"

#define DEFAULT_WIDTH 1366
#define DEFAULT_HEIGHT 768

G_DEFINE_FINAL_TYPE (PsWindow, ps_window, GTK_TYPE_APPLICATION_WINDOW)

static void
describe_step (GtkWidget *button, const char *text)
{
  g_autofree char *tooltip =
      ps_shortcuts_describe (text, gtk_actionable_get_action_name (GTK_ACTIONABLE (button)));

  gtk_widget_set_tooltip_text (button, tooltip);
}

static void
update_history (PsWindow *self)
{
  const char *undo = ps_document_get_undo_label (self->document);
  const char *redo = ps_document_get_redo_label (self->document);
  /* Translators: %s is a step, such as “Move”. */
  g_autofree char *undo_text = undo != NULL ? g_strdup_printf (_ ("Undo: %s"), undo) : NULL;
  g_autofree char *redo_text = redo != NULL ? g_strdup_printf (_ ("Redo: %s"), redo) : NULL;

  describe_step (self->undo, undo != NULL ? undo_text : _ ("Undo"));
  describe_step (self->redo, redo != NULL ? redo_text : _ ("Redo"));
}

static void
update (PsWindow *self)
{
  const char *path;
  g_autofree char *name = NULL, *marked = NULL, *title = NULL, *place = NULL;

  ps_window_update_actions (self);
  if (self->document == NULL)
    {
      gtk_window_set_title (GTK_WINDOW (self), "Panelsmith");
      return;
    }

  path = ps_document_get_path (self->document);
  name = path != NULL ? g_filename_display_basename (path)
                      : g_strdup (ps_document_get_project (self->document)->name);
  place = path != NULL ? g_filename_display_name (path) : g_strdup (_ ("Not saved yet"));
  marked = g_strconcat (ps_document_is_modified (self->document) ? "• " : "", name, NULL);
  title = g_strconcat (marked, " – Panelsmith", NULL);
  gtk_window_set_title (GTK_WINDOW (self), title);
  ps_label_update (self->title, marked);
  gtk_widget_set_tooltip_text (self->title, place);
  update_history (self);
}

static void
close_document (PsWindow *self)
{
  if (self->document == NULL)
    return;

  ps_canvas_end_drag (ps_design_page_get_canvas (self->design), FALSE);
  ps_window_unguard (self, FALSE);
  g_signal_handlers_disconnect_by_data (self->document, self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "design", NULL);
  gtk_box_remove (self->status_box, g_steal_pointer (&self->status));
  ps_remove_children (self->play_box);
  self->design = NULL;
  g_clear_pointer (&self->export_format, g_free);
  g_clear_pointer (&self->export_folder, g_free);
  g_clear_object (&self->document);
}

static void
open_document (PsWindow *self, PsDocument *document)
{
  const char *path = ps_document_get_path (document);

  self->document = g_object_ref (document);
  self->design = PS_DESIGN_PAGE (ps_design_page_new (document));
  self->status = ps_status_bar_new (document, ps_design_page_get_canvas (self->design));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "design",
                                  ps_design_page_get_actions (self->design));
  gtk_box_append (self->design_box, GTK_WIDGET (self->design));
  gtk_box_append (self->play_box, ps_play_page_new (document));
  gtk_box_prepend (self->status_box, self->status);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (update), self);
  g_signal_connect_swapped (document, "saved", G_CALLBACK (update), self);
  ps_window_guard (self);
  if (path == NULL)
    return;
  ps_recent_add (path);
  ps_last_export_get (path, &self->export_format, &self->export_folder);
}

static GtkStackPage *
get_page (PsWindow *self, gpointer box)
{
  return gtk_stack_get_page (self->pages, box);
}

void
ps_window_set_document (PsWindow *self, PsDocument *document)
{

  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  gtk_stack_set_visible_child_name (self->pages, "design");
  close_document (self);
  ps_remove_children (self->design_box);
  if (document != NULL)
    open_document (self, document);
  else
    gtk_box_append (self->design_box, ps_welcome_new ());

  ps_assets_page_set_document (self->assets, document);
  ps_device_pane_set_document (self->device, document);
  ps_console_set_document (self->console, document);
  gtk_stack_page_set_title (get_page (self, self->design_box),
                            document != NULL ? _ ("Design") : _ ("Start"));
  gtk_stack_page_set_visible (get_page (self, self->play_box), document != NULL);

  gtk_widget_set_visible (self->project_buttons, document != NULL);
  gtk_widget_set_visible (self->history_buttons, document != NULL);
  update (self);
  ps_window_show_page (self, "design");
}

static void
focus_page (PsWindow *self)
{
  GtkWidget *box = gtk_stack_get_visible_child (self->pages);
  GtkWidget *page = box != NULL ? gtk_widget_get_first_child (box) : NULL;

  if (page != NULL)
    gtk_widget_grab_focus (page);
}

void
ps_window_show_page (PsWindow *self, const char *name)
{
  GtkWidget *box = gtk_stack_get_child_by_name (self->pages, name);

  if (box == NULL || !gtk_stack_page_get_visible (get_page (self, box)))
    return;
  gtk_stack_set_visible_child (self->pages, box);
  focus_page (self);
}

static gboolean
on_drop (PsWindow *self, const GValue *value)
{
  const GSList *files = g_value_get_boxed (value);

  for (const GSList *item = files; item != NULL; item = item->next)
    {
      g_autofree char *path = g_file_get_path (item->data);

      if (path != NULL)
        ps_window_open (self, path);
    }
  return files != NULL;
}

static void
on_active_changed (PsWindow *self)
{
  if (self->watch != NULL && gtk_window_is_active (GTK_WINDOW (self)))
    ps_file_watch_check (self->watch);
}

static gboolean
ps_window_close_request (GtkWindow *window)
{
  ps_window_quit (PS_WINDOW (window));
  return TRUE;
}

static void
ps_window_dispose (GObject *object)
{
  PsWindow *self = PS_WINDOW (object);

  if (self->session != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->pages, self);
      gtk_window_set_focus (GTK_WINDOW (self), NULL);
      close_document (self);
      g_object_run_dispose (G_OBJECT (self->session));
    }
  ps_window_forget_departure (self);
  g_clear_handle_id (&self->toast_source, g_source_remove);
  g_clear_pointer (&self->recovery, g_free);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (ps_window_parent_class)->dispose (object);
}

static void
ps_window_class_init (PsWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_window_dispose;
  GTK_WINDOW_CLASS (class)->close_request = ps_window_close_request;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/window.ui");
  gtk_widget_class_bind_template_child (widget_class, PsWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, design_box);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, play_box);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, assets_box);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, device_box);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, console_box);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, status_box);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, title);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, undo);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, redo);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, project_buttons);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, history_buttons);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, disk_banner);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, recovery_banner);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, toast);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, disk_text);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, reload);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, recovery_text);
  gtk_widget_class_bind_template_child (widget_class, PsWindow, toast_text);
}

/* As large as the design page likes to be, but never larger than the monitor. */
static void
choose_size (PsWindow *self)
{
  GListModel *monitors = gdk_display_get_monitors (gtk_widget_get_display (GTK_WIDGET (self)));
  g_autoptr (GdkMonitor) monitor = g_list_model_get_item (monitors, 0);
  GdkRectangle area = { 0, 0, G_MAXINT, G_MAXINT };
  int width = ps_preferences_get_int ("width", DEFAULT_WIDTH);
  int height = ps_preferences_get_int ("height", DEFAULT_HEIGHT);

  if (monitor != NULL)
    gdk_monitor_get_geometry (monitor, &area);
  gtk_window_set_default_size (GTK_WINDOW (self), CLAMP (width, 1, area.width),
                               CLAMP (height, 1, area.height));
  if (ps_preferences_get_int ("maximized", FALSE))
    gtk_window_maximize (GTK_WINDOW (self));
}

static void
add_page (GtkBox *box, GtkWidget *page)
{
  gtk_widget_set_hexpand (page, TRUE);
  gtk_box_append (box, page);
}

static void
ps_window_init (PsWindow *self)
{
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  ps_style_install ();
  gtk_widget_init_template (GTK_WIDGET (self));
  ps_name_from_tooltips (self);
  ps_shortcuts_add_to_tooltips (GTK_WIDGET (self));
  ps_window_add_actions (self);
  ps_shortcuts_install (GTK_WIDGET (self), PS_SCOPE_WINDOW);
  choose_size (self);

  self->session = ps_session_new ();
  self->assets = PS_ASSETS_PAGE (ps_assets_page_new ());
  self->device = PS_DEVICE_PANE (ps_device_pane_new (self->session));
  self->console = PS_CONSOLE (ps_console_new (self->session));
  add_page (self->assets_box, GTK_WIDGET (self->assets));
  add_page (self->device_box, GTK_WIDGET (self->device));
  add_page (self->console_box, GTK_WIDGET (self->console));
  gtk_box_append (self->status_box, ps_device_status_new (self->session));

  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->pages), GTK_EVENT_CONTROLLER (drop));
  g_signal_connect_swapped (self->pages, "notify::visible-child", G_CALLBACK (focus_page), self);
  g_signal_connect (self, "notify::is-active", G_CALLBACK (on_active_changed), NULL);
}

PsWindow *
ps_window_new (GtkApplication *application)
{
  PsWindow *self = g_object_new (PS_TYPE_WINDOW, "application", application, NULL);

  ps_window_set_document (self, NULL);
  ps_window_offer_recovery (self);
  return self;
}

PsDocument *
ps_window_get_document (PsWindow *self)
{
  return self->document;
}

void
ps_window_connect (PsWindow *self, const char *port)
{
  ps_device_pane_connect (self->device, port);
}
