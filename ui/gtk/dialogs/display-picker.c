#include "display-picker.h"

#include "consequences.h"
#include "controls.h"

struct _PsDisplayPicker
{
  GObject parent_instance;

  GtkWidget *models, *versions, *colours;
  GByteArray *firmware; /* The rows of `versions`. */
  const PsTarget *target;
  const PsPanelColour *colour;
  gboolean busy;
};

G_DEFINE_FINAL_TYPE (PsDisplayPicker, ps_display_picker, G_TYPE_OBJECT)

static void
fill_versions (PsDisplayPicker *self)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  guint selected = 0;

  g_clear_pointer (&self->firmware, g_byte_array_unref);
  self->firmware = ps_model_list_firmware (self->target->model);
  while (selected < self->firmware->len && self->firmware->data[selected] != self->target->firmware)
    selected++;
  /* A project file may name a version between those on offer. */
  if (selected == self->firmware->len)
    g_byte_array_append (self->firmware, &self->target->firmware, 1);

  for (guint i = 0; i < self->firmware->len; i++)
    g_ptr_array_add (labels, (gpointer) ps_firmware_name (self->firmware->data[i]));
  ps_drop_down_fill (self->versions, (const char *const *) labels->pdata, selected);
}

static void
fill_colours (PsDisplayPicker *self)
{
  const PsPanelColour *const *colours = self->target->model->colours;
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  guint selected = 0;

  for (guint i = 0; colours[i] != NULL; i++)
    {
      g_ptr_array_add (labels, _ (colours[i]->label));
      if (colours[i] == self->colour)
        selected = i;
    }
  self->colour = colours[selected];
  ps_drop_down_fill (self->colours, (const char *const *) labels->pdata, selected);
}

static void
on_selected (PsDisplayPicker *self, GParamSpec *pspec, GtkWidget *source)
{
  guint row = gtk_drop_down_get_selected (GTK_DROP_DOWN (source)), count;
  const PsModel *models = ps_models (&count);
  PsFirmware firmware = self->target->firmware;

  if (self->busy || row == GTK_INVALID_LIST_POSITION)
    return;

  if (source == self->colours)
    self->colour = self->target->model->colours[row];
  else if (source == self->versions)
    self->target = ps_target_get (self->target->model, self->firmware->data[row]);
  else
    {
      /* One who had the newest firmware most likely wants the newest again. */
      if (firmware == self->target->model->newest || firmware < models[row].oldest
          || firmware > models[row].newest)
        self->target = ps_target_parse (models[row].name, NULL, NULL);
      else
        self->target = ps_target_get (&models[row], firmware);
      self->busy = TRUE;
      fill_versions (self);
      fill_colours (self);
      self->busy = FALSE;
    }
  g_signal_emit_by_name (self, "changed");
}

static void
set_up_model (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  gtk_box_append (GTK_BOX (box), ps_label_new (NULL, NULL));
  gtk_box_append (GTK_BOX (box), ps_label_new (NULL, "caption"));
  gtk_list_item_set_child (item, box);
}

static void
bind_model (GtkListItemFactory *factory, GtkListItem *item)
{
  const char *name = gtk_string_object_get_string (gtk_list_item_get_item (item));
  g_autofree char *traits = ps_model_describe (ps_model_find (name, NULL));
  GtkWidget *box = gtk_list_item_get_child (item);

  ps_label_update (gtk_widget_get_first_child (box), name);
  ps_label_update (gtk_widget_get_last_child (box), traits);
}

static void
fill_models (PsDisplayPicker *self)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();
  guint count;
  const PsModel *models = ps_models (&count);

  for (guint i = 0; i < count; i++)
    g_ptr_array_add (labels, (gpointer) models[i].name);
  g_signal_connect (factory, "setup", G_CALLBACK (set_up_model), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_model), NULL);
  gtk_drop_down_set_list_factory (GTK_DROP_DOWN (self->models), factory);
  ps_drop_down_fill (self->models, (const char *const *) labels->pdata,
                     (guint) (self->target->model - models));
}

static void
ps_display_picker_finalize (GObject *object)
{
  g_byte_array_unref (PS_DISPLAY_PICKER (object)->firmware);
  G_OBJECT_CLASS (ps_display_picker_parent_class)->finalize (object);
}

static void
ps_display_picker_class_init (PsDisplayPickerClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_display_picker_finalize;
  g_signal_new ("changed", PS_TYPE_DISPLAY_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
ps_display_picker_init (PsDisplayPicker *self)
{
}

static GtkWidget *
add_row (PsDisplayPicker *self, GtkGrid *form, const char *label, const char *name)
{
  GtkWidget *drop_down = ps_drop_down_new ();

  gtk_widget_set_name (drop_down, name);
  ps_form_add (form, label, drop_down);
  g_signal_connect_object (drop_down, "notify::selected", G_CALLBACK (on_selected), self,
                           G_CONNECT_SWAPPED);
  return drop_down;
}

PsDisplayPicker *
ps_display_picker_new (GtkGrid *form, const PsTarget *target, const PsPanelColour *colour)
{
  PsDisplayPicker *self = g_object_new (PS_TYPE_DISPLAY_PICKER, NULL);

  self->target = target;
  self->colour = colour;
  self->busy = TRUE;
  self->models = add_row (self, form, _ ("Model"), "model");
  self->versions = add_row (self, form, _ ("Firmware"), "firmware");
  self->colours = add_row (self, form, _ ("Colour"), "colour");
  gtk_widget_set_tooltip_text (self->versions,
                               _ ("The Display page tells you which one a connected display has."));
  fill_models (self);
  fill_versions (self);
  fill_colours (self);
  self->busy = FALSE;
  return self;
}

const PsTarget *
ps_display_picker_get_target (PsDisplayPicker *self)
{
  return self->target;
}

const PsPanelColour *
ps_display_picker_get_colour (PsDisplayPicker *self)
{
  return self->colour;
}
