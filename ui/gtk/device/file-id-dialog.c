#include "file-id-dialog.h"

#include "device-page.h"

/* The lower ones are left to the factory's files. */
#define FIRST_SUGGESTED_ID 10

G_DECLARE_FINAL_TYPE (PsFileIdDialog, ps_file_id_dialog, PS, FILE_ID_DIALOG, GtkWindow)

struct _PsFileIdDialog
{
  GtkWindow parent_instance;

  GtkWidget *heading, *remark, *accept;
  GtkDropDown *type;
  GtkSpinButton *id;

  gpointer owner;
  PsFileIdFunc func;
  PsFileType types[PS_N_FILE_TYPES];
  PsDirectory *directory;
  gboolean only_free;
};

G_DEFINE_FINAL_TYPE (PsFileIdDialog, ps_file_id_dialog, GTK_TYPE_WINDOW)

static PsFileType
get_type (PsFileIdDialog *self)
{
  return self->types[MIN (gtk_drop_down_get_selected (self->type), PS_N_FILE_TYPES - 1)];
}

static gboolean
is_taken (PsFileIdDialog *self, int id)
{
  return self->directory != NULL
         && ps_directory_find (self->directory, get_type (self), (guint) id) != NULL;
}

static void
update (PsFileIdDialog *self)
{
  int id = gtk_spin_button_get_value_as_int (self->id);
  gboolean taken = is_taken (self, id);

  ps_label_update (self->remark,
                   taken ? _ ("The display has a file with this ID.")
                   : get_type (self) == PS_FILE_BITMAP && id == 1 ? _ ("This is the start screen.")
                   : get_type (self) == PS_FILE_SCRIPT && id == 0 ? _ ("This runs at power-up.")
                                                                  : "");
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "file-id.accept", !(taken && self->only_free));
}

static void
accept_choice (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_autoptr (PsFileIdDialog) self = g_object_ref (PS_FILE_ID_DIALOG (widget));
  PsFileType type = get_type (self);
  int id;

  gtk_spin_button_update (self->id);
  id = gtk_spin_button_get_value_as_int (self->id);
  if (self->only_free && is_taken (self, id))
    return;
  gtk_window_destroy (GTK_WINDOW (self));
  self->func (self->owner, type, (guint) id);
}

static void
ps_file_id_dialog_finalize (GObject *object)
{
  ps_directory_free (PS_FILE_ID_DIALOG (object)->directory);
  G_OBJECT_CLASS (ps_file_id_dialog_parent_class)->finalize (object);
}

static void
ps_file_id_dialog_class_init (PsFileIdDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_file_id_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PS_DEVICE_RESOURCE ("file-id-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsFileIdDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, PsFileIdDialog, remark);
  gtk_widget_class_bind_template_child (widget_class, PsFileIdDialog, accept);
  gtk_widget_class_bind_template_child (widget_class, PsFileIdDialog, type);
  gtk_widget_class_bind_template_child (widget_class, PsFileIdDialog, id);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_install_action (widget_class, "file-id.accept", NULL, accept_choice);
}

static void
ps_file_id_dialog_init (PsFileIdDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_object_set (gtk_editable_get_delegate (GTK_EDITABLE (self->id)), "activates-default", TRUE,
                NULL);
}

void
ps_ask_file_id (gpointer owner, const PsFileIdRequest *request, PsFileIdFunc func)
{
  PsFileIdDialog *self =
      g_object_new (ps_file_id_dialog_get_type (), "title", request->title, NULL);
  const char *names[PS_N_FILE_TYPES + 1] = { NULL };
  guint count = 0, selected = 0;
  int id = request->id >= 0 ? request->id : FIRST_SUGGESTED_ID;

  self->owner = owner;
  self->func = func;
  self->only_free = request->only_free;
  if (request->directory != NULL)
    {
      self->directory = g_new0 (PsDirectory, 1);
      self->directory->entries = g_array_ref (request->directory->entries);
    }
  for (PsFileType type = 0; type < PS_N_FILE_TYPES; type++)
    if ((request->types & 1U << type) != 0 && ps_file_type_to_wire (request->target, type) >= 0)
      {
        selected = type == request->type ? count : selected;
        self->types[count] = type;
        names[count++] = ps_file_type_name (type);
      }
  ps_drop_down_fill (self->type, names, selected);
  while (request->id < 0 && is_taken (self, id))
    id++;
  gtk_spin_button_set_range (self->id, 0, request->target->max_file_id);
  gtk_spin_button_set_value (self->id, id);
  ps_label_update (self->heading, request->heading);
  gtk_button_set_label (GTK_BUTTON (self->accept), request->accept);
  update (self);
  gtk_window_set_focus (GTK_WINDOW (self),
                        GTK_WIDGET (gtk_editable_get_delegate (GTK_EDITABLE (self->id))));
  ps_dialog_present (GTK_WINDOW (self), owner);
}
