#include "field.h"

#include "assets-page.h"
#include "controls.h"
#include "edit-assets.h"
#include "edit-properties.h"

struct _PsField
{
  GtkBox parent_instance;

  PsDocument *document;
  const PsProperty *property;
  GtkWidget *control, *complaint;
  char *shown;       /* The value on show, or NULL for several. */
  GPtrArray *values; /* What the rows of the drop-downs stand for; NULL for "Mixed". */
  gboolean busy;
};

G_DEFINE_FINAL_TYPE (PsField, ps_field, GTK_TYPE_BOX)

static void
complain (PsField *self, const GError *error)
{
  ps_label_update (self->complaint, error != NULL ? error->message : "");
  gtk_widget_set_visible (self->complaint, error != NULL);
}

static void
apply (PsField *self, const char *text)
{
  g_autoptr (GPtrArray) selection = NULL;
  g_autoptr (GError) error = NULL;

  if (self->busy)
    return;
  ps_edit_set_property (self->document, self->property, text, &error);
  /* A spin button puts a bad number right by itself. */
  complain (self, self->property->type != PS_PROPERTY_INT ? error : NULL);

  /* What was typed stays as it is, though the value may read otherwise. */
  selection = ps_document_get_selection (self->document);
  if (error == NULL && selection->len > 0 && GTK_IS_EDITABLE (self->control))
    {
      g_free (self->shown);
      self->shown = ps_widgets_format_property (selection, self->property);
    }
}

static void
on_text_changed (PsField *self, GtkEditable *editable)
{
  apply (self, gtk_editable_get_text (editable));
}

static char *
get_buffer_text (GtkTextBuffer *buffer)
{
  char *text;

  g_object_get (buffer, "text", &text, NULL);
  return text;
}

static void
on_buffer_changed (PsField *self, GtkTextBuffer *buffer)
{
  g_autofree char *text = get_buffer_text (buffer);

  apply (self, text);
}

static void
on_toggled (PsField *self, GtkCheckButton *button)
{
  apply (self, gtk_check_button_get_active (button) ? "1" : "0");
}

/* An empty or garbled number keeps its value, rather than becoming 0. */
static int
on_spin_input (PsField *self, double *value, GtkSpinButton *spin)
{
  gint64 number;

  *value = gtk_spin_button_get_value (spin);
  if (g_ascii_string_to_signed (gtk_editable_get_text (GTK_EDITABLE (spin)), 10, G_MININT64,
                                G_MAXINT64, &number, NULL))
    *value = (double) number;
  return TRUE;
}

static gboolean
on_spin_output (PsField *self, GtkSpinButton *spin)
{
  return self->shown == NULL && *gtk_editable_get_text (GTK_EDITABLE (spin)) == '\0';
}

static void
on_chosen (PsField *self)
{
  g_autoptr (GString) text = g_string_new (NULL);

  if (self->busy)
    return;
  for (GtkWidget *child = gtk_widget_get_first_child (self->control); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      guint row = gtk_drop_down_get_selected (GTK_DROP_DOWN (child));
      const char *value = row < self->values->len ? self->values->pdata[row] : NULL;

      if (value == NULL)
        return;
      if (*value != '\0' && gtk_widget_get_visible (child))
        g_string_append_printf (text, "%s%s", text->len > 0 ? "\n" : "", value);
    }
  apply (self, text->str);
}

static void
on_asset_added (gpointer owner, PsAssetType type, const char *name)
{
  PsField *self = owner;
  gboolean append =
      self->property->type == PS_PROPERTY_ASSETS && self->shown != NULL && *self->shown != '\0';
  g_autofree char *text = append ? g_strconcat (self->shown, "\n", name, NULL) : g_strdup (name);

  if (type == self->property->asset_type && !self->busy)
    ps_edit_give_asset (self->document, self->property, text);
}

static void
on_add_clicked (PsField *self)
{
  ps_assets_add (self, self->document, self->property->asset_type, on_asset_added);
}

static GtkWidget *
spin_new (PsField *self)
{
  GtkWidget *spin = gtk_spin_button_new_with_range (self->property->min, self->property->max, 1);
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (spin);

  /* The wheel scrolls the inspector, and must not change what it passes over. */
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_SCROLL (controller))
        gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (controller),
                                                    GTK_PHASE_NONE);
    }
  g_object_set (spin, "width-chars", 3, "max-width-chars", 3, NULL);
  g_signal_connect_swapped (spin, "input", G_CALLBACK (on_spin_input), self);
  g_signal_connect_swapped (spin, "output", G_CALLBACK (on_spin_output), self);
  g_signal_connect_swapped (spin, "changed", G_CALLBACK (on_text_changed), self);
  return spin;
}

static GtkWidget *
control_new (PsField *self)
{
  const PsProperty *property = self->property;
  GtkWidget *control;

  if (property->type == PS_PROPERTY_INT)
    return spin_new (self);
  if (property->type == PS_PROPERTY_BOOL)
    {
      control = gtk_check_button_new_with_label (_ (property->label));
      g_signal_connect_swapped (control, "toggled", G_CALLBACK (on_toggled), self);
    }
  else if (property->type == PS_PROPERTY_TEXT && property->multiline)
    {
      control = g_object_new (GTK_TYPE_TEXT_VIEW, "accepts-tab", FALSE, "wrap-mode",
                              GTK_WRAP_WORD_CHAR, NULL);
      g_signal_connect_swapped (gtk_text_view_get_buffer (GTK_TEXT_VIEW (control)), "changed",
                                G_CALLBACK (on_buffer_changed), self);
    }
  else if (property->type == PS_PROPERTY_TEXT || property->type == PS_PROPERTY_NUMBERS)
    {
      control = g_object_new (GTK_TYPE_ENTRY, "width-chars", 6, NULL);
      g_signal_connect_swapped (control, "changed", G_CALLBACK (on_text_changed), self);
    }
  else
    control = gtk_box_new (GTK_ORIENTATION_VERTICAL, 4);
  return control;
}

static void
offer (PsField *self, GPtrArray *labels, const char *value, const char *label)
{
  g_ptr_array_add (self->values, g_strdup (value));
  g_ptr_array_add (labels, g_strdup (label));
}

static void
list_choices (PsField *self, GPtrArray *labels)
{
  const PsProject *project = ps_document_get_project (self->document);
  const PsProperty *property = self->property;
  const PsModel *model = project->target->model;

  g_ptr_array_set_size (self->values, 0);
  if (property->type == PS_PROPERTY_CHOICE)
    for (int i = 0; property->options[i].name != NULL; i++)
      {
        g_autofree char *value = g_strdup_printf ("%d", i);

        offer (self, labels, value, _ (property->options[i].label));
      }
  else if (property->type == PS_PROPERTY_SCREEN)
    {
      offer (self, labels, "", _ ("None"));
      for (guint i = 0; i < project->screens->len; i++)
        offer (self, labels, ((PsScreen *) project->screens->pdata[i])->name,
               ((PsScreen *) project->screens->pdata[i])->name);
    }
  else if (property->type == PS_PROPERTY_KEY)
    {
      offer (self, labels, "", _ ("None"));
      for (guint i = 0; i < model->n_keys; i++)
        offer (self, labels, model->keys[i].name,
               model->keys[i].label != NULL ? _ (model->keys[i].label) : model->keys[i].name);
    }
  else
    {
      offer (self, labels, "",
             property->asset_type == PS_ASSET_FONT ? _ ("Built-in 6×7") : _ ("None"));
      for (guint i = 0; i < project->assets->len; i++)
        {
          const PsAsset *asset = project->assets->pdata[i];

          if (asset->type == property->asset_type)
            offer (self, labels, asset->name, asset->name);
        }
    }
}

/* The row for a value, which is added if it is not on offer. */
static guint
find_row (PsField *self, GPtrArray *labels, const char *value)
{
  /* Translators: %s is the name of a font, a bitmap, a screen or a key. */
  g_autofree char *missing = value != NULL ? g_strdup_printf (_ ("%s (missing)"), value) : NULL;
  const PsKey *key =
      value != NULL && self->property->type == PS_PROPERTY_KEY
          ? ps_model_find_key (ps_document_get_project (self->document)->target->model, value)
          : NULL;

  for (guint i = 0; i < self->values->len; i++)
    if (g_strcmp0 (self->values->pdata[i], key != NULL ? key->name : value) == 0)
      return i;
  offer (self, labels, value, value != NULL ? missing : _ ("Mixed"));
  return self->values->len - 1;
}

/* A list of assets has a drop-down for each, and one more to add to it. */
static void
update_choices (PsField *self, const char *value)
{
  gboolean list = self->property->type == PS_PROPERTY_ASSETS && value != NULL && *value != '\0';
  g_autofree char *padded = list ? g_strconcat (value, "\n", NULL) : NULL;
  g_auto (GStrv) names = list ? g_strsplit (padded, "\n", -1) : NULL;
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  guint count = list ? g_strv_length (names) : 1;
  GtkWidget *child = gtk_widget_get_first_child (self->control);

  list_choices (self, labels);
  for (guint i = 0; i < count; i++)
    find_row (self, labels, list ? names[i] : value);

  for (guint i = 0; i < count || child != NULL; i++, child = gtk_widget_get_next_sibling (child))
    {
      if (child == NULL)
        {
          child = ps_drop_down_new ();
          ps_set_name (child, _ (self->property->label));
          g_signal_connect_swapped (child, "notify::selected", G_CALLBACK (on_chosen), self);
          gtk_box_append (GTK_BOX (self->control), child);
        }
      gtk_widget_set_visible (child, i < count);
      ps_drop_down_fill (child, (const char *const *) labels->pdata,
                         i < count ? find_row (self, labels, list ? names[i] : value) : 0);
    }
}

static void
update_editable (PsField *self, const GPtrArray *widgets, const char *value)
{
  GtkEditable *text = gtk_editable_get_delegate (GTK_EDITABLE (self->control));

  if (GTK_IS_SPIN_BUTTON (self->control))
    gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->control),
                               ps_widget_get_int (widgets->pdata[0], self->property->name));
  ps_editable_update (self->control, value != NULL ? value : "");
  if (value == NULL || gtk_text_get_placeholder_text (GTK_TEXT (text)) != NULL)
    gtk_text_set_placeholder_text (GTK_TEXT (text), value == NULL ? _ ("Mixed") : "");
}

void
ps_field_update (PsField *self, const GPtrArray *widgets)
{
  g_autofree char *old = self->shown;
  const char *value = self->shown = ps_widgets_format_property (widgets, self->property);

  self->busy = TRUE;
  if (GTK_IS_CHECK_BUTTON (self->control))
    g_object_set (self->control, "inconsistent", value == NULL, "active",
                  g_strcmp0 (value, "1") == 0, NULL);
  else if (GTK_IS_TEXT_VIEW (self->control))
    {
      GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->control));
      g_autofree char *text = get_buffer_text (buffer);

      if (!g_str_equal (text, value != NULL ? value : ""))
        gtk_text_buffer_set_text (buffer, value != NULL ? value : "", -1);
    }
  else if (!GTK_IS_EDITABLE (self->control))
    update_choices (self, value);
  else if (value == NULL || g_strcmp0 (value, old) != 0)
    {
      update_editable (self, widgets, value);
      complain (self, NULL);
    }
  self->busy = FALSE;
}

gboolean
ps_field_is_narrow (const PsProperty *property)
{
  return property->type == PS_PROPERTY_INT || property->type == PS_PROPERTY_CHOICE;
}

/* A control that loses the focus as it goes must not write to the next selection. */
static void
ps_field_unroot (GtkWidget *widget)
{
  PS_FIELD (widget)->busy = TRUE;
  GTK_WIDGET_CLASS (ps_field_parent_class)->unroot (widget);
}

static void
ps_field_finalize (GObject *object)
{
  PsField *self = PS_FIELD (object);

  g_object_unref (self->document);
  g_ptr_array_unref (self->values);
  g_free (self->shown);
  G_OBJECT_CLASS (ps_field_parent_class)->finalize (object);
}

static void
ps_field_class_init (PsFieldClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_field_finalize;
  GTK_WIDGET_CLASS (class)->unroot = ps_field_unroot;
}

static void
ps_field_init (PsField *self)
{
  self->values = g_ptr_array_new_with_free_func (g_free);
  self->complaint = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                  "xalign", 0.0, "max-width-chars", 10, "visible", FALSE,
                                  "css-classes", (const char *[]){ "error", "small", NULL }, NULL);
}

GtkWidget *
ps_field_new (PsDocument *document, const PsProperty *property)
{
  PsField *self = g_object_new (PS_TYPE_FIELD, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                2, "name", property->name, NULL);
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);

  self->document = g_object_ref (document);
  self->property = property;
  self->busy = TRUE;
  self->control = control_new (self);
  gtk_widget_set_hexpand (self->control, TRUE);
  ps_set_name (self->control, _ (property->label));
  if (property->hint != NULL)
    gtk_widget_set_tooltip_text (GTK_WIDGET (self), _ (property->hint));

  if (property->type != PS_PROPERTY_BOOL)
    {
      GtkWidget *caption = ps_label_new (_ (property->label), "caption");

      gtk_label_set_ellipsize (GTK_LABEL (caption), PANGO_ELLIPSIZE_END);
      gtk_box_append (GTK_BOX (self), caption);
    }
  gtk_box_append (GTK_BOX (line), self->control);
  if (property->type == PS_PROPERTY_ASSET || property->type == PS_PROPERTY_ASSETS)
    {
      GtkWidget *add = ps_icon_button_new (
          "list-add-symbolic",
          property->asset_type == PS_ASSET_FONT ? _ ("Add a Font") : _ ("Add an Image"), NULL);

      gtk_widget_set_valign (add, GTK_ALIGN_END);
      g_signal_connect_swapped (add, "clicked", G_CALLBACK (on_add_clicked), self);
      gtk_box_append (GTK_BOX (line), add);
    }
  gtk_box_append (GTK_BOX (self), line);
  gtk_box_append (GTK_BOX (self), self->complaint);
  return GTK_WIDGET (self);
}
