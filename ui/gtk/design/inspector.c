#include "inspector.h"

#include "badges.h"
#include "consequences.h"
#include "controls.h"
#include "edit-properties.h"
#include "edit-screens.h"
#include "edit-widgets.h"
#include "field.h"
#include "selection.h"

#define MAX_PROBLEMS 2

struct _PsInspector
{
  GtkBox parent_instance;

  GtkImage *icon;
  GtkWidget *title, *hint, *name_box, *name, *complaint, *problems;
  GtkGrid *form;
  GtkWidget *screen_box, *screen_options, *model, *model_details;
  GtkCheckButton *start, *background;

  PsDocument *document;
  char *subject;       /* What the fields were made for. */
  char *problems_text; /* What the problem lines say. */
  GPtrArray *fields;
  guint source;
  gboolean busy, renaming;
};

G_DEFINE_FINAL_TYPE (PsInspector, ps_inspector, GTK_TYPE_BOX)

static void
make_fields (PsInspector *self, const GPtrArray *selection)
{
  g_autoptr (GPtrArray) properties = ps_widgets_list_common_properties (selection);
  g_autoptr (GString) subject = g_string_new (NULL);
  int row = 0, column = 0;

  for (guint i = 0; i < properties->len; i++)
    g_string_append_printf (subject, "%p ", properties->pdata[i]);
  if (g_strcmp0 (subject->str, self->subject) == 0)
    return;
  g_free (self->subject);
  self->subject = g_strdup (subject->str);

  g_ptr_array_set_size (self->fields, 0);
  ps_remove_children (self->form);
  for (guint i = 0; i < properties->len; i++)
    {
      const PsProperty *property = properties->pdata[i];
      GtkWidget *field = ps_field_new (self->document, property);
      int span = ps_field_is_narrow (property) ? 1 : 2;

      /* Only two of a type share a row, which keeps a minimum beside its maximum. */
      if (column + span > 2
          || (i > 0 && property->type != ((PsProperty *) properties->pdata[i - 1])->type))
        {
          row++;
          column = 0;
        }
      gtk_grid_attach (self->form, field, column, row, span, 1);
      g_ptr_array_add (self->fields, field);
      column += span;
    }
  gtk_widget_set_visible (GTK_WIDGET (self->form), properties->len > 0);
}

static void
update_problems (PsInspector *self)
{
  const GPtrArray *all = ps_document_get_preview (self->document)->problems;
  g_autoptr (GPtrArray) own = g_ptr_array_new ();
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < all->len && own->len < MAX_PROBLEMS; i++)
    {
      PsProblem *problem = all->pdata[i];

      if (problem->widget != NULL && ps_document_is_selected (self->document, problem->widget))
        {
          g_ptr_array_add (own, problem);
          g_string_append (text, problem->message);
        }
    }
  if (g_strcmp0 (text->str, self->problems_text) == 0)
    return;
  g_free (self->problems_text);
  self->problems_text = g_strdup (text->str);

  ps_remove_children (self->problems);
  for (guint i = 0; i < own->len; i++)
    {
      const PsProblem *problem = own->pdata[i];

      gtk_box_append (GTK_BOX (self->problems),
                      ps_problem_line_new (problem->severity, problem->message));
    }
  gtk_widget_set_visible (self->problems, own->len > 0);
}

static void
show_heading (PsInspector *self, const char *title, const char *hint, const char *name)
{
  ps_label_update (self->title, title);
  ps_label_update (self->hint, hint != NULL ? hint : "");
  gtk_widget_set_visible (self->hint, hint != NULL);
  gtk_widget_set_visible (self->name_box, name != NULL);
  if (self->renaming)
    return;
  ps_editable_update (self->name, name != NULL ? name : "");
  gtk_widget_set_visible (self->complaint, FALSE);
}

static void
show_screen (PsInspector *self)
{
  const PsProject *project = ps_document_get_project (self->document);
  const PsScreen *screen = ps_document_get_screen (self->document);
  gboolean background = screen == project->background;
  gboolean start = screen == ps_project_get_start_screen (project);
  g_autofree char *traits = ps_model_describe (project->target->model);
  g_autofree char *details =
      g_strdup_printf (_ ("%s\nFirmware %s"), traits, ps_firmware_name (project->target->firmware));

  gtk_image_set_from_icon_name (self->icon,
                                background ? "ps-background-symbolic" : "ps-display-symbolic");
  if (background)
    show_heading (self, _ ("Background"), _ ("Its widgets show behind those of every screen."),
                  NULL);
  else
    show_heading (self, _ ("Screen"), NULL, screen->name);
  gtk_widget_set_visible (self->screen_options, !background);
  gtk_check_button_set_active (self->start, start);
  gtk_widget_set_sensitive (GTK_WIDGET (self->start), !start);
  gtk_check_button_set_active (self->background, screen->use_background);
  ps_label_update (self->model, project->target->model->name);
  ps_label_update (self->model_details, details);
}

static void
show_widgets (PsInspector *self, const GPtrArray *selection)
{
  const PsWidget *first = selection->pdata[0];
  g_autofree char *title =
      g_strdup_printf (ngettext ("%u Widget", "%u Widgets", selection->len), selection->len);

  if (selection->len == 1)
    {
      ps_image_show_kind (self->icon, first->kind);
      show_heading (self, _ (first->kind->label), _ (first->kind->hint), first->name);
    }
  else
    {
      gtk_image_set_from_icon_name (self->icon, "ps-group-symbolic");
      show_heading (self, title, _ ("A change here applies to all of them."), NULL);
    }
}

static void
update (PsInspector *self)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);

  g_clear_handle_id (&self->source, g_source_remove);
  self->busy = TRUE;
  gtk_widget_set_visible (self->screen_box, selection->len == 0);
  if (selection->len == 0)
    show_screen (self);
  else
    show_widgets (self, selection);
  make_fields (self, selection);
  for (guint i = 0; i < self->fields->len; i++)
    ps_field_update (self->fields->pdata[i], selection);
  /* They come and go too fast to read in a drag, and each change costs a new layout. */
  if (!ps_document_is_editing (self->document))
    update_problems (self);
  self->busy = self->renaming = FALSE;
}

static gboolean
on_idle (gpointer data)
{
  PsInspector *self = data;

  self->source = 0;
  update (self);
  return G_SOURCE_REMOVE;
}

/* Later, since the change may come from a control that is about to be replaced. */
static void
queue_update (PsInspector *self)
{
  if (self->source == 0)
    self->source = g_idle_add_full (G_PRIORITY_HIGH, on_idle, self, NULL);
}

static void
on_name_changed (PsInspector *self)
{
  g_autofree char *name = g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->name))));
  g_autoptr (GPtrArray) selection = NULL;
  g_autoptr (GError) error = NULL;

  if (self->busy)
    return;

  selection = ps_document_get_selection (self->document);
  ps_document_begin (self->document);
  if (selection->len == 0)
    ps_edit_rename_screen (self->document, name, &error);
  else
    ps_edit_rename_widget (self->document, ((PsWidget *) selection->pdata[0])->name, name, &error);
  ps_document_commit (self->document, _ ("Rename"), "rename");

  self->renaming = TRUE;
  ps_label_update (self->complaint, error != NULL ? error->message : "");
  gtk_widget_set_visible (self->complaint, error != NULL);
}

static void
on_start_toggled (PsInspector *self)
{
  if (!self->busy)
    ps_edit_set_start_screen (self->document, ps_document_get_screen (self->document)->name);
}

static void
on_background_toggled (PsInspector *self)
{
  if (!self->busy)
    ps_edit_use_background (self->document, gtk_check_button_get_active (self->background));
}

static void
on_name_activated (GtkWidget *self)
{
  gtk_widget_activate_action (self, "design.focus-canvas", NULL);
}

static void
ps_inspector_dispose (GObject *object)
{
  PsInspector *self = PS_INSPECTOR (object);

  self->busy = TRUE;
  g_clear_handle_id (&self->source, g_source_remove);
  G_OBJECT_CLASS (ps_inspector_parent_class)->dispose (object);
}

static void
ps_inspector_finalize (GObject *object)
{
  PsInspector *self = PS_INSPECTOR (object);

  g_object_unref (self->document);
  g_ptr_array_unref (self->fields);
  g_free (self->subject);
  g_free (self->problems_text);
  G_OBJECT_CLASS (ps_inspector_parent_class)->finalize (object);
}

static void
ps_inspector_class_init (PsInspectorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_inspector_dispose;
  G_OBJECT_CLASS (class)->finalize = ps_inspector_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/design/inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, PsInspector, icon);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, title);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, hint);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, name_box);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, name);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, complaint);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, problems);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, form);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, screen_box);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, screen_options);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, model);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, model_details);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, start);
  gtk_widget_class_bind_template_child (widget_class, PsInspector, background);
  gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_name_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_start_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_background_toggled);
}

static void
ps_inspector_init (PsInspector *self)
{
  self->fields = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
ps_inspector_new (PsDocument *document)
{
  static const char *const signals[] = { "changed", "preview", "selection-changed" };
  PsInspector *self = g_object_new (PS_TYPE_INSPECTOR, NULL);

  self->document = g_object_ref (document);
  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (document, signals[i], G_CALLBACK (queue_update), self,
                             G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}

void
ps_inspector_focus_name (PsInspector *self)
{
  update (self);
  if (gtk_widget_get_visible (self->name_box))
    gtk_widget_grab_focus (self->name);
}
