#include "script-editor.h"

#include "completion-list.h"
#include "controls.h"
#include "script-gutter.h"
#include "script-vocabulary.h"

#include <string.h>

#define CHECK_DELAY_MS 300
/* Playing moves on faster than the view can. */
#define FOLLOW_DELAY_MS 80
#define MAX_COLOURED_LINE 2000

/* A group for each style. The colours can be read on white and on dark grey. */
static const char pattern[] =
    "(#.*)|(\"(?:[^\"\\\\]|\\\\.)*+\"?|\\[[^]]*+\\]?)|([\\w-]++(?==))|(^\\s*[\\w-]+)";
static const char *const colours[] = { "#868c94", "#2a9d5c", "#868c94", "#3584e4" };

struct _PsScriptEditor
{
  GtkBox parent_instance;

  GtkOverlay *overlay;
  GtkTextView *view;
  GtkWidget *placeholder, *problem, *hint, *gutter, *completions;
  GtkTextBuffer *buffer;
  GtkTextTag *styles[G_N_ELEMENTS (colours)], *error_tag;
  GtkTextMark *played; /* At the start of the last line that has been played, if one has. */
  const PsTarget *target;
  GRegex *syntax;
  guint check_timer, colour_idle, follow_timer;
};

G_DEFINE_FINAL_TYPE (PsScriptEditor, ps_script_editor, GTK_TYPE_BOX)

static void
get_line_bounds (PsScriptEditor *self, int index, GtkTextIter *start, GtkTextIter *end)
{
  gtk_text_buffer_get_iter_at_line (self->buffer, start, index);
  *end = *start;
  if (!gtk_text_iter_ends_line (end))
    gtk_text_iter_forward_to_line_end (end);
}

static int
line_of (PsScriptEditor *self, GtkTextMark *mark)
{
  GtkTextIter iter;

  gtk_text_buffer_get_iter_at_mark (self->buffer, &iter, mark);
  return gtk_text_iter_get_line (&iter);
}

static void
colour_line (PsScriptEditor *self, int index)
{
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *text = NULL;
  GtkTextIter start, end;

  get_line_bounds (self, index, &start, &end);
  for (gsize i = 0; i < G_N_ELEMENTS (colours); i++)
    gtk_text_buffer_remove_tag (self->buffer, self->styles[i], &start, &end);
  if (gtk_text_iter_get_line_offset (&end) > MAX_COLOURED_LINE)
    gtk_text_iter_set_line_offset (&end, MAX_COLOURED_LINE);
  text = gtk_text_iter_get_slice (&start, &end);
  for (g_regex_match (self->syntax, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      int from, to;

      g_match_info_fetch_pos (match, 0, &from, &to);
      gtk_text_buffer_get_iter_at_line_index (self->buffer, &start, index, from);
      gtk_text_buffer_get_iter_at_line_index (self->buffer, &end, index, to);
      gtk_text_buffer_apply_tag (
          self->buffer, self->styles[g_match_info_get_match_count (match) - 2], &start, &end);
    }
}

/* Only what can be seen, since a capture may have a hundred thousand lines. */
static gboolean
colour_visible_lines (gpointer user_data)
{
  PsScriptEditor *self = user_data;
  GtkTextIter top, bottom;
  GdkRectangle visible;
  int last;

  self->colour_idle = 0;
  gtk_text_view_get_visible_rect (self->view, &visible);
  gtk_text_view_get_line_at_y (self->view, &top, visible.y, NULL);
  gtk_text_view_get_line_at_y (self->view, &bottom, visible.y + visible.height, NULL);
  last = MIN (gtk_text_iter_get_line (&bottom), gtk_text_iter_get_line (&top) + 200);
  for (int index = gtk_text_iter_get_line (&top); index <= last; index++)
    colour_line (self, index);
  return G_SOURCE_REMOVE;
}

static void
queue_redraw (PsScriptEditor *self)
{
  if (self->colour_idle == 0)
    self->colour_idle = g_idle_add_full (G_PRIORITY_DEFAULT, colour_visible_lines, self, NULL);
  ps_script_gutter_update (self->gutter, ps_script_editor_get_played (self));
}

char *
ps_script_editor_get_text (PsScriptEditor *self)
{
  GtkTextIter start, end;
  GString *text;
  g_autofree char *raw = NULL;

  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  raw = gtk_text_iter_get_text (&start, &end);
  /* Pasted text may have other line ends. */
  text = g_string_sized_new (strlen (raw));
  for (const char *at = raw; *at != '\0'; at++)
    if (at[0] != '\r' || at[1] != '\n')
      g_string_append_c (text, *at == '\r' ? '\n' : *at);
  return g_string_free (text, FALSE);
}

static PsScript *
check (PsScriptEditor *self, guint *error_line)
{
  g_autofree char *text = ps_script_editor_get_text (self);
  g_autofree char *message = NULL;
  g_autoptr (GError) error = NULL;
  PsScript *script = ps_script_parse (text, PS_SCRIPT_LCD, self->target, error_line, &error);
  GtkTextIter start, end;

  g_clear_handle_id (&self->check_timer, g_source_remove);
  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  gtk_text_buffer_remove_tag (self->buffer, self->error_tag, &start, &end);
  gtk_widget_set_visible (self->problem, script == NULL);
  if (script != NULL)
    return script;
  message = g_strdup_printf (_ ("Line %u: %s"), *error_line, error->message);
  ps_label_update (self->problem, message);
  get_line_bounds (self, (int) *error_line - 1, &start, &end);
  gtk_text_buffer_apply_tag (self->buffer, self->error_tag, &start, &end);
  return NULL;
}

static gboolean
on_check_due (gpointer user_data)
{
  PsScriptEditor *self = user_data;
  guint line;

  /* A word that is being completed is not wrong yet. */
  if (gtk_widget_get_visible (self->completions))
    return G_SOURCE_CONTINUE;
  self->check_timer = 0;
  ps_script_free (check (self, &line));
  return G_SOURCE_REMOVE;
}

PsScript *
ps_script_editor_parse (PsScriptEditor *self)
{
  guint line = 0;
  PsScript *script = check (self, &line);
  GtkTextIter start, end;

  if (script != NULL)
    return script;
  get_line_bounds (self, (int) line - 1, &start, &end);
  gtk_text_buffer_place_cursor (self->buffer, &end);
  gtk_text_view_scroll_mark_onscreen (self->view, gtk_text_buffer_get_insert (self->buffer));
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
  return NULL;
}

char *
ps_script_editor_get_cursor_line (PsScriptEditor *self)
{
  GtkTextIter start, end;

  get_line_bounds (self, line_of (self, gtk_text_buffer_get_insert (self->buffer)), &start, &end);
  return gtk_text_iter_get_text (&start, &end);
}

static void
update_hint (PsScriptEditor *self)
{
  g_autofree char *line = ps_script_editor_get_cursor_line (self);
  g_autofree char *hint = NULL;
  PsScriptTerm term;

  if (self->target != NULL && ps_script_term_find (self->target, line, &term))
    hint = ps_script_term_describe (&term);
  ps_label_update (self->hint, hint != NULL ? hint : _ ("Ctrl+Space lists what can come next."));
  gtk_widget_set_tooltip_text (self->hint, hint);
}

static void
on_changed (PsScriptEditor *self)
{
  g_clear_handle_id (&self->check_timer, g_source_remove);
  self->check_timer = g_timeout_add (CHECK_DELAY_MS, on_check_due, self);
  gtk_widget_set_visible (self->placeholder, gtk_text_buffer_get_char_count (self->buffer) == 0);
  update_hint (self);
  queue_redraw (self);
}

void
ps_script_editor_set_target (PsScriptEditor *self, const PsTarget *target)
{
  self->target = target;
  ps_completion_list_set_target (PS_COMPLETION_LIST (self->completions), target);
  on_changed (self);
}

GtkTextBuffer *
ps_script_editor_get_buffer (PsScriptEditor *self)
{
  return self->buffer;
}

void
ps_script_editor_set_text (PsScriptEditor *self, const char *text)
{
  GtkTextIter start;

  ps_script_editor_set_played (self, 0);
  gtk_text_buffer_set_text (self->buffer, text, -1);
  gtk_text_buffer_get_start_iter (self->buffer, &start);
  gtk_text_buffer_place_cursor (self->buffer, &start);
  gtk_text_buffer_set_modified (self->buffer, FALSE);
}

void
ps_script_editor_insert_line (PsScriptEditor *self, const char *line)
{
  g_autofree char *old = g_strstrip (ps_script_editor_get_cursor_line (self));
  g_autofree char *text = g_strconcat (*old != '\0' ? "\n" : "", line, NULL);
  GtkTextMark *cursor = gtk_text_buffer_get_insert (self->buffer);
  GtkTextIter start, end;

  get_line_bounds (self, line_of (self, cursor), &start, &end);
  gtk_text_buffer_place_cursor (self->buffer, &end);
  gtk_text_buffer_insert_interactive_at_cursor (self->buffer, text, -1,
                                                gtk_text_view_get_editable (self->view));
  gtk_text_view_scroll_mark_onscreen (self->view, cursor);
}

void
ps_script_editor_set_editable (PsScriptEditor *self, gboolean editable)
{
  gtk_text_view_set_editable (self->view, editable);
}

guint
ps_script_editor_get_played (PsScriptEditor *self)
{
  GtkTextIter iter;

  if (gtk_text_mark_get_deleted (self->played))
    return 0;
  gtk_text_buffer_get_iter_at_mark (self->buffer, &iter, self->played);
  return (guint) gtk_text_iter_get_line (&iter) + 1;
}

static void
follow_played (gpointer user_data)
{
  PsScriptEditor *self = user_data;

  self->follow_timer = 0;
  if (!gtk_text_mark_get_deleted (self->played))
    gtk_text_view_scroll_mark_onscreen (self->view, self->played);
  queue_redraw (self);
}

void
ps_script_editor_set_played (PsScriptEditor *self, guint line)
{
  GtkTextIter start, end;

  if (!gtk_text_mark_get_deleted (self->played))
    gtk_text_buffer_delete_mark (self->buffer, self->played);
  if (line > 0)
    {
      get_line_bounds (self, (int) line - 1, &start, &end);
      gtk_text_buffer_add_mark (self->buffer, self->played, &start);
    }
  if (self->follow_timer == 0)
    self->follow_timer = g_timeout_add_once (FOLLOW_DELAY_MS, follow_played, self);
}

/* What is typed in the place of a played line has not been played. */
static void
on_deleting (PsScriptEditor *self, const GtkTextIter *start, const GtkTextIter *end)
{
  GtkTextIter played;

  if (gtk_text_mark_get_deleted (self->played))
    return;
  gtk_text_buffer_get_iter_at_mark (self->buffer, &played, self->played);
  if (gtk_text_iter_in_range (&played, start, end))
    ps_script_editor_set_played (self, (guint) gtk_text_iter_get_line (start));
}

static gboolean
ps_script_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PS_SCRIPT_EDITOR (widget)->view));
}

static void
ps_script_editor_dispose (GObject *object)
{
  PsScriptEditor *self = PS_SCRIPT_EDITOR (object);

  if (self->syntax != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->buffer, self);
      g_signal_handlers_disconnect_by_data (
          gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view)), self);
    }
  g_clear_handle_id (&self->check_timer, g_source_remove);
  g_clear_handle_id (&self->colour_idle, g_source_remove);
  g_clear_handle_id (&self->follow_timer, g_source_remove);
  g_clear_pointer (&self->syntax, g_regex_unref);
  g_clear_object (&self->played);
  G_OBJECT_CLASS (ps_script_editor_parent_class)->dispose (object);
}

static void
ps_script_editor_class_init (PsScriptEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_script_editor_dispose;
  widget_class->grab_focus = ps_script_editor_grab_focus;
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/panelsmith/Panelsmith/console/script-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, PsScriptEditor, overlay);
  gtk_widget_class_bind_template_child (widget_class, PsScriptEditor, view);
  gtk_widget_class_bind_template_child (widget_class, PsScriptEditor, placeholder);
  gtk_widget_class_bind_template_child (widget_class, PsScriptEditor, problem);
  gtk_widget_class_bind_template_child (widget_class, PsScriptEditor, hint);
}

static void
ps_script_editor_init (PsScriptEditor *self)
{
  GtkAdjustment *scroll;

  gtk_widget_init_template (GTK_WIDGET (self));
  self->buffer = gtk_text_view_get_buffer (self->view);
  self->syntax = g_regex_new (pattern, 0, 0, NULL);
  self->played = gtk_text_mark_new (NULL, FALSE);
  for (gsize i = 0; i < G_N_ELEMENTS (colours); i++)
    self->styles[i] =
        gtk_text_buffer_create_tag (self->buffer, NULL, "foreground", colours[i], NULL);
  self->error_tag =
      gtk_text_buffer_create_tag (self->buffer, NULL, "underline", PANGO_UNDERLINE_ERROR,
                                  "underline-rgba", &(GdkRGBA){ 0.88F, 0.1F, 0.14F, 1 }, NULL);
  self->gutter = ps_script_gutter_add (self->view);
  self->completions = ps_completion_list_add (self->overlay, self->view);

  scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
  g_signal_connect_swapped (scroll, "value-changed", G_CALLBACK (queue_redraw), self);
  g_signal_connect_swapped (scroll, "changed", G_CALLBACK (queue_redraw), self);
  g_signal_connect_swapped (self->buffer, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (self->buffer, "delete-range", G_CALLBACK (on_deleting), self);
  g_signal_connect_swapped (self->buffer, "notify::cursor-position", G_CALLBACK (update_hint),
                            self);
}
