#include "alert.h"
#include "consequences.h"
#include "controls.h"
#include "dialogs.h"
#include "display-picker.h"
#include "names.h"
#include "panel-view.h"
#include "preferences.h"

#define DEFAULT_MODEL "GLT24064"

#define PS_TYPE_NEW_DIALOG (ps_new_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PsNewDialog, ps_new_dialog, PS, NEW_DIALOG, GtkWindow)

struct _PsNewDialog
{
  GtkWindow parent_instance;

  GtkGrid *form;
  GtkWidget *name, *traits, *create;
  PsPanelView *preview;

  PsDisplayPicker *picker;
  gpointer owner;
  PsCreatedFunc created;
};

G_DEFINE_FINAL_TYPE (PsNewDialog, ps_new_dialog, GTK_TYPE_WINDOW)

static char *
get_name (PsNewDialog *self)
{
  return g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->name))));
}

/* The name in the middle of a border. */
static PsImage *
draw_sample (const PsModel *model, const char *name)
{
  const PsFont *font = ps_font_get_builtin ();
  g_autoptr (GByteArray) codes = ps_font_map_text (font, name, NULL);
  g_autoptr (PsImage) text = ps_font_render (font, codes->data, codes->len, 0);
  PsImage *image = ps_image_new (model->width, model->height);

  ps_image_fill (image, ps_image_bounds (image), TRUE);
  ps_image_fill (image, (PsRect){ 1, 1, model->width - 2, model->height - 2 }, FALSE);
  ps_image_blit (image, text, (model->width - text->width) / 2, (model->height - text->height) / 2,
                 PS_BLIT_INK);
  return image;
}

static void
update (PsNewDialog *self)
{
  const PsModel *model = ps_display_picker_get_target (self->picker)->model;
  g_autofree char *traits = ps_model_describe (model), *name = get_name (self);
  g_autoptr (PsImage) sample = draw_sample (model, name);

  ps_panel_view_set_panel (self->preview, model, ps_display_picker_get_colour (self->picker));
  ps_panel_view_set_image (self->preview, sample);
  ps_label_update (self->traits, traits);
  gtk_widget_set_sensitive (self->create, ps_name_check (name, NULL));
}

static void
on_create (PsNewDialog *self)
{
  const PsTarget *target = ps_display_picker_get_target (self->picker);
  g_autofree char *name = get_name (self);
  PsProject *project = ps_project_new (name, target);
  g_autoptr (PsDocument) document = NULL;
  PsCreatedFunc created = self->created;
  gpointer owner = self->owner;

  project->colour = ps_display_picker_get_colour (self->picker);
  document = ps_document_new (project, NULL);
  ps_preferences_set_string ("model", target->model->name);
  ps_preferences_set_string ("firmware", ps_firmware_name (target->firmware));
  ps_preferences_set_string ("colour", project->colour->name);
  gtk_window_destroy (GTK_WINDOW (self));
  created (owner, document);
}

static void
ps_new_dialog_dispose (GObject *object)
{
  g_clear_object (&PS_NEW_DIALOG (object)->picker);
  G_OBJECT_CLASS (ps_new_dialog_parent_class)->dispose (object);
}

static void
ps_new_dialog_class_init (PsNewDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_new_dialog_dispose;
  g_type_ensure (PS_TYPE_PANEL_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/dialogs/new-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PsNewDialog, form);
  gtk_widget_class_bind_template_child (widget_class, PsNewDialog, name);
  gtk_widget_class_bind_template_child (widget_class, PsNewDialog, traits);
  gtk_widget_class_bind_template_child (widget_class, PsNewDialog, create);
  gtk_widget_class_bind_template_child (widget_class, PsNewDialog, preview);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_create);
}

static void
ps_new_dialog_init (PsNewDialog *self)
{
  g_autofree char *model = ps_preferences_get_string ("model", DEFAULT_MODEL);
  g_autofree char *firmware = ps_preferences_get_string ("firmware", NULL);
  g_autofree char *colour = ps_preferences_get_string ("colour", NULL);
  const PsTarget *target = ps_target_parse (model, firmware, NULL);

  if (target == NULL)
    target = ps_target_parse (DEFAULT_MODEL, NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  self->picker =
      ps_display_picker_new (self->form, target, ps_model_find_colour (target->model, colour));
  g_signal_connect_swapped (self->picker, "changed", G_CALLBACK (update), self);
  update (self);
}

void
ps_new_dialog_present (gpointer owner, PsCreatedFunc created)
{
  PsNewDialog *self = g_object_new (PS_TYPE_NEW_DIALOG, NULL);

  self->owner = owner;
  self->created = created;
  gtk_widget_grab_focus (self->name);
  ps_dialog_present (GTK_WINDOW (self), owner);
}
