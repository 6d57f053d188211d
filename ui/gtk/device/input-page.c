/* Input: a log of what the display sends, beside a picture of where it was pressed. */
#include "display-view.h"

#include "file-chooser.h"
#include "file-io.h"
#include "file-task.h"
#include "player.h"
#include "script.h"

#define MAX_EVENTS 1000

G_DECLARE_FINAL_TYPE (PsInputPage, ps_input_page, PS, INPUT_PAGE, PsDevicePage)

struct _PsInputPage
{
  PsDevicePage parent_instance;

  PsDisplayView *view;
  GtkColumnView *log;
  GtkToggleButton *pause;
  GtkWidget *hint;

  GtkStringList *events; /* Time, bytes and meaning, with tabs between them; the latest first. */
  PsPlayer *player;      /* Of the project as it is; made when an event needs it. */
};

G_DEFINE_FINAL_TYPE (PsInputPage, ps_input_page, PS_TYPE_DEVICE_PAGE)

/* NULL while the background is being edited. */
static const PsBuiltScreen *
find_screen (PsDocument *document, const PsBuild *build)
{
  int index = ps_document_get_screen_index (document);

  return index >= 0 && (guint) index < build->screens->len ? build->screens->pdata[index] : NULL;
}

/* The player only listens. */
static void
send_nothing (void *user_data, const guint8 *bytes, size_t count)
{
}

/* The widget of the screen being edited that an event is about, or NULL. */
static const char *
name_widget (PsInputPage *self, const PsInputEvent *event)
{
  PsDocument *document = ps_page_get_document (self);
  const char *name = NULL;
  const PsBuiltScreen *screen;
  PsPlayerEvent played;
  PsBuild *build;

  if (document == NULL || ps_document_is_editing (document))
    return NULL;
  build = ps_document_get_build (document);
  screen = find_screen (document, build);
  if (screen == NULL)
    return NULL;
  if (self->player == NULL)
    self->player = ps_player_new (build, send_nothing, NULL);
  /* The display follows a "goto" by itself only with stored screens. */
  if (ps_player_get_screen (self->player) == NULL
      || (screen->script == NULL
          && !g_str_equal (ps_player_get_screen (self->player), screen->name)))
    ps_player_show (self->player, screen->name);
  for (guint i = 0; i < event->size; i++)
    if (ps_player_feed (self->player, event->bytes[i], &played) && played.control != NULL)
      name = played.control->name;
  return event->kind == PS_INPUT_SCREEN ? ps_player_get_screen (self->player) : name;
}

static guint
count_events (PsInputPage *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->events));
}

static void
update_actions (PsInputPage *self)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "input.clear", count_events (self) > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "input.save", count_events (self) > 0);
}

static void
on_input (PsInputPage *self, const PsInputEvent *event)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *time = g_date_time_format (now, "%T");
  g_autofree char *meaning = ps_input_event_describe (event);
  g_autoptr (GString) line = g_string_new (time);
  const char *widget;

  if (gtk_toggle_button_get_active (self->pause))
    return;
  widget = name_widget (self, event);
  g_string_append_printf (line, ".%03d\t", g_date_time_get_microsecond (now) / 1000);
  ps_append_hex (line, event->bytes, event->size, PS_MAX_EVENT_SIZE);
  g_string_append_printf (line, "\t%s", meaning);
  if (widget != NULL)
    g_string_append_printf (line, ": %s", widget);
  if (count_events (self) == MAX_EVENTS)
    gtk_string_list_remove (self->events, MAX_EVENTS - 1);
  gtk_string_list_splice (self->events, 0, 0, (const char *[]){ line->str, NULL });
  update_actions (self);
}

static void
bind_cell (GtkListItemFactory *factory, GtkListItem *item, gpointer column)
{
  g_auto (GStrv) cells =
      g_strsplit (gtk_string_object_get_string (gtk_list_item_get_item (item)), "\t", 3);

  ps_label_update (gtk_list_item_get_child (item), cells[GPOINTER_TO_INT (column)]);
}

static void
clear (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsInputPage *self = PS_INPUT_PAGE (widget);

  gtk_string_list_splice (self->events, 0, count_events (self), NULL);
  update_actions (self);
}

static void
save_to (gpointer owner, const char *path)
{
  PsInputPage *self = owner;
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  for (guint i = count_events (self); i > 0; i--)
    g_string_append_printf (text, "%s\n", gtk_string_list_get_string (self->events, i - 1));
  ps_file_write (path, text->str, text->len, &error);
  ps_report_failure (self, _ ("Cannot Save the Log"), error);
}

static void
save (GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_choose_file (widget,
                  &(PsFileRequest){ PS_CHOOSE_SAVE, _ ("Save the Log"), .name = "events.tsv" },
                  save_to);
}

static void
show_screen (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsDocument *document = ps_page_get_document (widget);
  PsSession *session = ps_page_get_session (widget);
  PsBuild *build = ps_document_get_build (document);
  g_autoptr (PsFileTask) task = NULL;

  if (!ps_check_deployable (widget, session, build))
    return;
  task = ps_file_task_new (session,
                           (PsFileTask){ PS_TASK_DEPLOY, .files = ps_file_set_copy (build->files),
                                         .flags = PS_DEPLOY_ONLY_MISSING });
  ps_file_task_add_screen (task, build, find_screen (document, build));
  ps_file_task_start (widget, task);
  g_clear_pointer (&PS_INPUT_PAGE (widget)->player, ps_player_free);
}

static void
refresh (PsDevicePage *page)
{
  PsInputPage *self = PS_INPUT_PAGE (page);
  PsDocument *document = ps_page_get_document (self);
  PsSession *session = ps_page_get_session (self);

  ps_display_view_refresh (self->view);
  ps_label_update (self->hint, ps_session_get_served_address (session) != NULL
                                   ? _ ("Events go to the program that is served")
                               : ps_session_is_virtual (session)
                                   ? _ ("Click the display to press it")
                                   : _ ("Press the display to see its events"));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "input.show-screen",
                                 document != NULL && ps_page_get_target (self) != NULL
                                     && ps_document_get_screen_index (document) >= 0);
  update_actions (self);
}

static void
project_changed (PsDevicePage *page)
{
  g_clear_pointer (&PS_INPUT_PAGE (page)->player, ps_player_free);
}

static void
bind_session (PsDevicePage *page, PsSession *session)
{
  ps_display_view_bind (PS_INPUT_PAGE (page)->view, page);
  g_signal_connect_swapped (session, "input", G_CALLBACK (on_input), page);
}

static void
ps_input_page_finalize (GObject *object)
{
  project_changed (PS_DEVICE_PAGE (object));
  G_OBJECT_CLASS (ps_input_page_parent_class)->finalize (object);
}

static void
ps_input_page_class_init (PsInputPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (PS_TYPE_DISPLAY_VIEW);
  G_OBJECT_CLASS (class)->finalize = ps_input_page_finalize;
  PS_DEVICE_PAGE_CLASS (class)->bind = bind_session;
  PS_DEVICE_PAGE_CLASS (class)->project_changed = project_changed;
  PS_DEVICE_PAGE_CLASS (class)->refresh = refresh;
  gtk_widget_class_set_template_from_resource (widget_class, PS_DEVICE_RESOURCE ("input-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsInputPage, view);
  gtk_widget_class_bind_template_child (widget_class, PsInputPage, log);
  gtk_widget_class_bind_template_child (widget_class, PsInputPage, pause);
  gtk_widget_class_bind_template_child (widget_class, PsInputPage, hint);
  gtk_widget_class_install_action (widget_class, "input.clear", NULL, clear);
  gtk_widget_class_install_action (widget_class, "input.save", NULL, save);
  gtk_widget_class_install_action (widget_class, "input.show-screen", NULL, show_screen);
}

static void
ps_input_page_init (PsInputPage *self)
{
  static const char *const titles[] = { N_ ("Time"), N_ ("Bytes"), N_ ("Meaning") };
  g_autoptr (GtkNoSelection) selection = NULL;

  gtk_widget_init_template (GTK_WIDGET (self));
  self->events = gtk_string_list_new (NULL);
  selection = gtk_no_selection_new (G_LIST_MODEL (self->events));
  gtk_column_view_set_model (self->log, GTK_SELECTION_MODEL (selection));
  for (int i = 0; i < (int) G_N_ELEMENTS (titles); i++)
    gtk_column_view_column_set_expand (
        ps_add_label_column (self->log, _ (titles[i]), G_CALLBACK (bind_cell), i), i == 2);
}
