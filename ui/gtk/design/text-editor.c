#include "text-editor.h"

#include "controls.h"
#include "decimal.h"
#include "edit-properties.h"

#define WIDTH 300
#define GAP 10

struct _PsTextEditor
{
  GtkBox parent_instance;

  PsDocument *document;
  PsCanvas *canvas;
  GtkTextView *view;
  GtkLabel *hint;
  const PsProperty *property; /* NULL unless editing. */
  guint run;                  /* Each run of typing is one undo step. */
  char *original;
  int decimals;
  gboolean typed; /* There is a step to undo. */
  gboolean typing;
};

G_DEFINE_FINAL_TYPE (PsTextEditor, ps_text_editor, GTK_TYPE_BOX)

static void
stop (PsTextEditor *self)
{
  if (self->property == NULL || self->typing)
    return;
  self->property = NULL;
  if (gtk_widget_is_focus (GTK_WIDGET (self->view)))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
show_hint (PsTextEditor *self, const GError *error)
{
  ps_set_style (self->hint, "error", error != NULL);
  ps_label_update (self->hint, error != NULL ? error->message
                               : self->property->multiline
                                   ? _ ("Enter finishes; Shift+Enter starts a new line")
                                   : _ ("Enter finishes; Escape cancels"));
}

/* A number is typed as the panel shows it. */
static void
apply (PsTextEditor *self, const char *text, GError **error)
{
  g_autofree char *whole = NULL;
  int number;

  if (self->property->type == PS_PROPERTY_INT)
    {
      if (!ps_decimal_parse (text, self->decimals, &number, error))
        return;
      text = whole = g_strdup_printf ("%d", number);
    }
  ps_edit_set_property (self->document, self->property, text, error);
}

static void
on_text_changed (PsTextEditor *self, GtkTextBuffer *buffer)
{
  g_autofree char *key = g_strdup_printf ("text run %u", self->run);
  g_autofree char *text = NULL, *value = NULL;
  g_autoptr (GPtrArray) selection = NULL;
  g_autoptr (GError) error = NULL;

  if (self->property == NULL)
    return;

  g_object_get (buffer, "text", &text, NULL);
  if (!self->property->multiline)
    g_strdelimit (text, "\r\n", ' ');
  self->typing = TRUE;
  ps_document_begin (self->document);
  apply (self, text, &error);
  ps_document_commit (self->document, _ ("Edit Text"), key);
  self->typing = FALSE;
  show_hint (self, *text != '\0' ? error : NULL);
  selection = ps_document_get_selection (self->document);
  value = ps_widgets_format_property (selection, self->property);
  self->typed |= !g_str_equal (value, self->original);
}

static gboolean
on_key_pressed (PsTextEditor *self, guint keyval, guint keycode, GdkModifierType state)
{
  gboolean enter = keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter;
  gboolean undo = keyval == GDK_KEY_Escape && self->typed;

  if (self->property == NULL || (!enter && keyval != GDK_KEY_Escape)
      || (enter && self->property->multiline && (state & GDK_SHIFT_MASK) != 0))
    return FALSE;
  stop (self);
  if (undo)
    ps_document_undo (self->document);
  return TRUE;
}

static void
ps_text_editor_finalize (GObject *object)
{
  g_object_unref (PS_TEXT_EDITOR (object)->document);
  g_free (PS_TEXT_EDITOR (object)->original);
  G_OBJECT_CLASS (ps_text_editor_parent_class)->finalize (object);
}

static void
ps_text_editor_class_init (PsTextEditorClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_text_editor_finalize;
}

static void
ps_text_editor_init (PsTextEditor *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->view = g_object_new (GTK_TYPE_TEXT_VIEW, "accepts-tab", FALSE, "wrap-mode",
                             GTK_WRAP_WORD_CHAR, NULL);
  self->hint = GTK_LABEL (ps_label_new (NULL, "caption"));
  g_object_set (self->hint, "wrap", TRUE, "max-width-chars", 10, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "floating");
  gtk_widget_add_css_class (GTK_WIDGET (self), "text-editor");
  ps_set_name (self->view, _ ("Text"));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->view));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->hint));

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  g_signal_connect_swapped (gtk_text_view_get_buffer (self->view), "changed",
                            G_CALLBACK (on_text_changed), self);
}

static void
on_canvas_focus (PsTextEditor *self)
{
  if (gtk_widget_is_focus (GTK_WIDGET (self->canvas)))
    stop (self);
}

GtkWidget *
ps_text_editor_new (PsDocument *document, PsCanvas *canvas)
{
  PsTextEditor *self = g_object_new (
      PS_TYPE_TEXT_EDITOR, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, "halign",
      GTK_ALIGN_START, "valign", GTK_ALIGN_START, "width-request", WIDTH, "visible", FALSE, NULL);

  self->document = g_object_ref (document);
  self->canvas = canvas;
  g_signal_connect_object (document, "changed", G_CALLBACK (stop), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selection-changed", G_CALLBACK (stop), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (canvas, "state-flags-changed", G_CALLBACK (on_canvas_focus), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

const PsProperty *
ps_text_editor_find_property (PsDocument *document)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  const PsWidget *widget = selection->len == 1 ? selection->pdata[0] : NULL;
  gboolean numeric;

  if (widget == NULL)
    return NULL;
  numeric = ps_kind_find_property (widget->kind, "number") && ps_widget_get_int (widget, "number");
  return ps_kind_find_property (widget->kind, numeric ? "value" : "text");
}

void
ps_text_editor_start (PsTextEditor *self)
{
  const PsProperty *property = ps_text_editor_find_property (self->document);
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->view);
  GtkWidget *widget = GTK_WIDGET (self), *canvas = GTK_WIDGET (self->canvas);
  PsRect box = ps_widgets_get_bounds (selection, ps_document_get_project (self->document));
  graphene_point_t corner = ps_canvas_locate (self->canvas, box.x, box.y + box.height);
  g_autofree char *number = NULL;
  GtkTextIter start, end;

  if (property == NULL)
    return;

  self->property = NULL;
  g_free (self->original);
  self->original = ps_widgets_format_property (selection, property);
  if (property->type == PS_PROPERTY_INT)
    {
      self->decimals = ps_widget_get_int (selection->pdata[0], "decimals");
      number = ps_decimal_format (ps_widget_get_int (selection->pdata[0], property->name),
                                  self->decimals);
    }
  gtk_text_buffer_set_text (buffer, number != NULL ? number : self->original, -1);
  gtk_text_buffer_get_bounds (buffer, &start, &end);
  gtk_text_buffer_select_range (buffer, &end, &start);

  gtk_widget_set_margin_start (
      widget, MAX (0, MIN (corner.x, gtk_widget_get_width (canvas) - WIDTH - GAP)));
  gtk_widget_set_margin_top (
      widget, MAX (0, MIN (corner.y + GAP, gtk_widget_get_height (canvas) - 8 * GAP)));
  gtk_widget_set_visible (widget, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
  self->property = property;
  self->typed = FALSE;
  self->run++;
  show_hint (self, NULL);
}
