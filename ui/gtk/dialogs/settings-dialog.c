#include "alert.h"
#include "badges.h"
#include "consequences.h"
#include "controls.h"
#include "dialogs.h"
#include "display-picker.h"
#include "names.h"
#include "panel-view.h"

#define MAX_LINES 50
#define N_STARTUP 3

#define PS_TYPE_SETTINGS_DIALOG (ps_settings_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PsSettingsDialog, ps_settings_dialog, PS, SETTINGS_DIALOG, GtkWindow)

static const struct
{
  const char *name, *label, *hint;
  glong offset; /* In PsProject. */
  int usual;
} startup[N_STARTUP] = {
  { "contrast", N_ ("Contrast"), N_ ("From 0 to 255"), G_STRUCT_OFFSET (PsProject, contrast), 128 },
  { "brightness", N_ ("Brightness"), N_ ("From 0 to 255"), G_STRUCT_OFFSET (PsProject, brightness),
    255 },
  { "backlight", N_ ("Backlight minutes"), N_ ("How long the backlight stays on; 0 is for good"),
    G_STRUCT_OFFSET (PsProject, backlight_minutes), 0 },
};

struct _PsSettingsDialog
{
  GtkWindow parent_instance;

  GtkGrid *form, *startup_form;
  GtkWidget *name, *apply, *consequences, *start;
  GtkCheckButton *stored;
  PsPanelView *preview;

  PsDisplayPicker *picker;
  GtkCheckButton *switches[N_STARTUP];
  GtkSpinButton *values[N_STARTUP];
  PsDocument *document;
};

G_DEFINE_FINAL_TYPE (PsSettingsDialog, ps_settings_dialog, GTK_TYPE_WINDOW)

static char *
get_name (PsSettingsDialog *self)
{
  return g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->name))));
}

static void
read_form (PsSettingsDialog *self, PsProject *project)
{
  guint row = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->start));
  const PsScreen *start = row < project->screens->len ? project->screens->pdata[row] : NULL;

  g_free (project->name);
  project->name = get_name (self);
  project->target = ps_display_picker_get_target (self->picker);
  project->colour = ps_display_picker_get_colour (self->picker);
  project->stored_screens = gtk_check_button_get_active (self->stored);
  if (start != NULL && start != ps_project_get_start_screen (project))
    {
      g_free (project->start_screen);
      project->start_screen = row > 0 ? g_strdup (start->name) : NULL;
    }
  for (int i = 0; i < N_STARTUP; i++)
    G_STRUCT_MEMBER (int, project, startup[i].offset) =
        gtk_check_button_get_active (self->switches[i])
            ? gtk_spin_button_get_value_as_int (self->values[i])
            : PS_SETTING_UNSET;
}

static void
show_consequences (PsSettingsDialog *self, const PsProject *project)
{
  g_autoptr (GPtrArray) list =
      ps_list_consequences (ps_document_get_build (self->document), project);
  GtkBox *box = GTK_BOX (self->consequences);

  ps_remove_children (box);
  for (guint i = 0; i < MIN (list->len, MAX_LINES); i++)
    {
      const PsConsequence *consequence = list->pdata[i];

      gtk_box_append (box, ps_problem_line_new (consequence->severity, consequence->text));
    }
  if (list->len == 0)
    gtk_box_append (box, ps_label_new (_ ("Nothing in the design is affected."), "dim-label"));
  else if (list->len > MAX_LINES)
    {
      guint rest = list->len - MAX_LINES;
      g_autofree char *more = g_strdup_printf (ngettext ("And %u more", "And %u more", rest), rest);

      gtk_box_append (box, ps_label_new (more, "dim-label"));
    }
}

static void
update (PsSettingsDialog *self)
{
  g_autoptr (PsProject) project = NULL;
  g_autoptr (PsBuild) build = NULL;
  const PsScreen *start;

  if (self->document == NULL)
    return;

  project = ps_project_copy (ps_document_get_project (self->document));
  read_form (self, project);
  show_consequences (self, project);
  start = ps_project_get_start_screen (project);
  build = ps_build_new_for_screen (project, start != NULL ? start : project->background);
  ps_panel_view_set_panel (self->preview, project->target->model, project->colour);
  ps_panel_view_set_image (self->preview, build->screens->len > 0
                                              ? ((PsBuiltScreen *) build->screens->pdata[0])->frame
                                              : NULL);
}

static void
on_name_changed (PsSettingsDialog *self)
{
  g_autofree char *name = get_name (self);

  gtk_widget_set_sensitive (self->apply, ps_name_check (name, NULL));
}

static void
on_apply (PsSettingsDialog *self)
{
  for (int i = 0; i < N_STARTUP; i++)
    gtk_spin_button_update (self->values[i]);
  read_form (self, ps_document_begin (self->document));
  ps_document_commit (self->document, _ ("Change Project Settings"), NULL);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
ps_settings_dialog_dispose (GObject *object)
{
  PsSettingsDialog *self = PS_SETTINGS_DIALOG (object);

  g_clear_object (&self->document);
  g_clear_object (&self->picker);
  G_OBJECT_CLASS (ps_settings_dialog_parent_class)->dispose (object);
}

static void
ps_settings_dialog_class_init (PsSettingsDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_settings_dialog_dispose;
  g_type_ensure (PS_TYPE_PANEL_VIEW);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/panelsmith/Panelsmith/dialogs/settings-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PsSettingsDialog, form);
  gtk_widget_class_bind_template_child (widget_class, PsSettingsDialog, startup_form);
  gtk_widget_class_bind_template_child (widget_class, PsSettingsDialog, name);
  gtk_widget_class_bind_template_child (widget_class, PsSettingsDialog, apply);
  gtk_widget_class_bind_template_child (widget_class, PsSettingsDialog, consequences);
  gtk_widget_class_bind_template_child (widget_class, PsSettingsDialog, stored);
  gtk_widget_class_bind_template_child (widget_class, PsSettingsDialog, preview);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_apply);
}

static void
ps_settings_dialog_init (PsSettingsDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
add_start_screen (PsSettingsDialog *self, const PsProject *project)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint selected = 0;

  for (guint i = 0; i < project->screens->len; i++)
    g_ptr_array_add (names, ((PsScreen *) project->screens->pdata[i])->name);
  g_ptr_array_find (project->screens, ps_project_get_start_screen (project), &selected);
  self->start = ps_drop_down_new ();
  gtk_widget_set_name (self->start, "start-screen");
  ps_drop_down_fill (self->start, (const char *const *) names->pdata, selected);
  ps_form_add (self->form, _ ("Start screen"), self->start);
  g_signal_connect_swapped (self->start, "notify::selected", G_CALLBACK (update), self);
}

static void
add_startup (PsSettingsDialog *self, int index, int value)
{
  GtkWidget *check = gtk_check_button_new_with_label (_ (startup[index].label));
  GtkWidget *spin = gtk_spin_button_new_with_range (0, G_MAXUINT8, 1);

  self->switches[index] = GTK_CHECK_BUTTON (check);
  self->values[index] = GTK_SPIN_BUTTON (spin);
  g_object_set (check, "active", value != PS_SETTING_UNSET, "hexpand", TRUE, "name",
                startup[index].name, NULL);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (spin),
                             value != PS_SETTING_UNSET ? value : startup[index].usual);
  gtk_widget_set_tooltip_text (spin, _ (startup[index].hint));
  ps_set_name (spin, _ (startup[index].label));
  g_object_bind_property (check, "active", spin, "sensitive", G_BINDING_SYNC_CREATE);
  g_signal_connect_swapped (check, "toggled", G_CALLBACK (update), self);
  gtk_grid_attach (self->startup_form, check, 0, index, 1, 1);
  gtk_grid_attach (self->startup_form, spin, 1, index, 1, 1);
}

void
ps_settings_dialog_present (gpointer owner, PsDocument *document)
{
  PsSettingsDialog *self = g_object_new (PS_TYPE_SETTINGS_DIALOG, NULL);
  const PsProject *project = ps_document_get_project (document);

  gtk_editable_set_text (GTK_EDITABLE (self->name), project->name);
  gtk_check_button_set_active (self->stored, project->stored_screens);
  self->picker = ps_display_picker_new (self->form, project->target, project->colour);
  g_signal_connect_swapped (self->picker, "changed", G_CALLBACK (update), self);
  add_start_screen (self, project);
  for (int i = 0; i < N_STARTUP; i++)
    add_startup (self, i, G_STRUCT_MEMBER (int, project, startup[i].offset));

  self->document = g_object_ref (document);
  update (self);
  gtk_widget_grab_focus (self->name);
  ps_dialog_present (GTK_WINDOW (self), owner);
}
