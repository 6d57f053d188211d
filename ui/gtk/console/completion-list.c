#include "completion-list.h"

#include "controls.h"
#include "script-vocabulary.h"

#include <string.h>

#define N_ROWS 7
#define WIDTH 400

struct _PsCompletionList
{
  GtkBox parent_instance;

  GtkTextView *view;
  GtkListBox *rows;
  const PsTarget *target;
  GArray *completions;
  guint selected, top;
  int typed_length;
  gboolean enter_accepts; /* Otherwise it starts a new line, as after a word that is whole. */
  gboolean typing;
};

G_DEFINE_FINAL_TYPE (PsCompletionList, ps_completion_list, GTK_TYPE_BOX)

static void
get_cursor (PsCompletionList *self, GtkTextIter *iter)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->view);

  gtk_text_buffer_get_iter_at_mark (buffer, iter, gtk_text_buffer_get_insert (buffer));
}

static void
dismiss (PsCompletionList *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
select_completion (PsCompletionList *self, guint index)
{
  self->selected = index;
  self->top = CLAMP (self->top, MAX (index + 1, N_ROWS) - N_ROWS, index);
  for (guint i = 0; i < N_ROWS; i++)
    {
      GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->rows, (int) i);
      GtkWidget *box = gtk_list_box_row_get_child (row);
      const PsCompletion *completion;

      gtk_widget_set_visible (GTK_WIDGET (row), self->top + i < self->completions->len);
      if (self->top + i >= self->completions->len)
        continue;
      completion = &g_array_index (self->completions, PsCompletion, self->top + i);
      ps_label_update (gtk_widget_get_first_child (box), completion->text);
      ps_label_update (gtk_widget_get_last_child (box), completion->detail);
      if (self->top + i == index)
        gtk_list_box_select_row (self->rows, row);
    }
}

static void
refresh (PsCompletionList *self, gboolean asked)
{
  g_autofree char *line = NULL;
  g_autofree char *first = NULL;
  GtkTextIter start, cursor;
  const char *typed;

  get_cursor (self, &cursor);
  start = cursor;
  gtk_text_iter_set_line_offset (&start, 0);
  line = gtk_text_iter_get_text (&start, &cursor);
  g_clear_pointer (&self->completions, g_array_unref);
  self->completions = ps_script_complete (self->target, line, &typed);
  self->typed_length = (int) g_utf8_strlen (typed, -1);
  if (self->completions->len > 0)
    first = g_strchomp (g_strdup (g_array_index (self->completions, PsCompletion, 0).text));
  self->enter_accepts =
      asked || (*typed != '\0' && first != NULL && g_ascii_strcasecmp (first, typed) != 0);
  if (first == NULL || (!asked && line[strspn (line, " \t")] == '\0')
      || (!asked && self->completions->len == 1 && *typed != '\0' && !self->enter_accepts))
    {
      dismiss (self);
      return;
    }
  select_completion (self, 0);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
accept (PsCompletionList *self, guint index)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->view);
  g_autofree char *text = g_strdup (g_array_index (self->completions, PsCompletion, index).text);
  GtkTextIter start, cursor;

  get_cursor (self, &cursor);
  start = cursor;
  gtk_text_iter_backward_chars (&start, self->typed_length);
  self->typing = FALSE;
  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_delete (buffer, &start, &cursor);
  gtk_text_buffer_insert (buffer, &cursor, text, -1);
  gtk_text_buffer_end_user_action (buffer);
  refresh (self, FALSE);
}

static void
on_row_activated (PsCompletionList *self, GtkListBoxRow *row)
{
  accept (self, self->top + (guint) gtk_list_box_row_get_index (row));
}

static gboolean
on_key (PsCompletionList *self, guint key, guint code, GdkModifierType state)
{
  gboolean shown = gtk_widget_get_visible (GTK_WIDGET (self));
  gboolean plain = (state & (GDK_CONTROL_MASK | GDK_META_MASK)) == 0;
  gboolean enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

  self->typing =
      plain
      && (g_unichar_isprint (gdk_keyval_to_unicode (key)) || (shown && key == GDK_KEY_BackSpace));
  if (key == GDK_KEY_space && !plain && gtk_text_view_get_editable (self->view))
    {
      refresh (self, TRUE);
      return GDK_EVENT_STOP;
    }
  if (!shown || !plain)
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Tab || (enter && self->enter_accepts))
    accept (self, self->selected);
  else if (key == GDK_KEY_Escape)
    dismiss (self);
  else if (key == GDK_KEY_Down || key == GDK_KEY_Up)
    {
      guint count = self->completions->len;

      select_completion (self, (self->selected + (key == GDK_KEY_Down ? 1 : count - 1)) % count);
      self->enter_accepts = TRUE;
    }
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
on_edited (PsCompletionList *self)
{
  if (self->typing)
    refresh (self, FALSE);
  self->typing = FALSE;
}

/* Below the word that is being typed, or above it if there is no room. */
static gboolean
place (PsCompletionList *self, GtkWidget *child, GdkRectangle *area, GtkWidget *overlay)
{
  int room = gtk_widget_get_width (overlay), least;
  GdkRectangle word;
  GtkTextIter iter;

  if (child != GTK_WIDGET (self))
    return FALSE;
  get_cursor (self, &iter);
  gtk_text_iter_backward_chars (&iter, self->typed_length);
  gtk_text_view_get_iter_location (self->view, &iter, &word);
  gtk_text_view_buffer_to_window_coords (self->view, GTK_TEXT_WINDOW_WIDGET, word.x, word.y,
                                         &word.x, &word.y);
  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  area->width = MAX (least, MIN (WIDTH, room));
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, area->width, NULL, &area->height, NULL,
                      NULL);
  area->x = MAX (MIN (word.x - 12, room - area->width), 0);
  area->y = word.y + word.height + 2;
  if (area->y + area->height > gtk_widget_get_height (overlay))
    area->y = MAX (word.y - area->height - 2, 0);
  return TRUE;
}

static void
ps_completion_list_finalize (GObject *object)
{
  g_clear_pointer (&PS_COMPLETION_LIST (object)->completions, g_array_unref);
  G_OBJECT_CLASS (ps_completion_list_parent_class)->finalize (object);
}

static void
ps_completion_list_class_init (PsCompletionListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_completion_list_finalize;
}

static void
ps_completion_list_init (PsCompletionList *self)
{
  self->rows = g_object_new (GTK_TYPE_LIST_BOX, "hexpand", TRUE, NULL);
  for (guint i = 0; i < N_ROWS; i++)
    {
      GtkWidget *box =
          g_object_new (GTK_TYPE_BOX, "spacing", 12, "margin-start", 4, "margin-end", 4, NULL);
      GtkWidget *detail = ps_label_new (NULL, "small");

      gtk_label_set_ellipsize (GTK_LABEL (detail), PANGO_ELLIPSIZE_END);
      gtk_widget_set_opacity (detail, 0.75);
      gtk_box_append (GTK_BOX (box), ps_label_new (NULL, "monospace"));
      gtk_box_append (GTK_BOX (box), detail);
      gtk_list_box_append (self->rows, box);
    }
  ps_set_name (self->rows, _ ("Completions"));
  g_signal_connect_swapped (self->rows, "row-activated", G_CALLBACK (on_row_activated), self);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->rows));
  gtk_widget_add_css_class (GTK_WIDGET (self), "floating");
}

GtkWidget *
ps_completion_list_add (GtkOverlay *overlay, GtkTextView *view)
{
  PsCompletionList *self =
      g_object_new (PS_TYPE_COMPLETION_LIST, "visible", FALSE, "can-focus", FALSE, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);

  self->view = view;
  gtk_overlay_add_overlay (overlay, GTK_WIDGET (self));
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (view), keys);
  gtk_widget_add_controller (GTK_WIDGET (view), focus);
  g_signal_connect_object (overlay, "get-child-position", G_CALLBACK (place), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_key), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (focus, "leave", G_CALLBACK (dismiss), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "notify::cursor-position", G_CALLBACK (dismiss), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "end-user-action", G_CALLBACK (on_edited), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

void
ps_completion_list_set_target (PsCompletionList *self, const PsTarget *target)
{
  self->target = target;
  dismiss (self);
}
