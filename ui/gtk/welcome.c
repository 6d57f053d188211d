#include "welcome.h"

#include "consequences.h"
#include "controls.h"
#include "exports.h"
#include "platform.h"
#include "preferences.h"
#include "project-file.h"
#include "thumbnail.h"

#define PICTURE_WIDTH 246
#define PICTURE_HEIGHT 134

struct _PsWelcome
{
  GtkBox parent_instance;

  GtkWidget *new_button, *no_recent, *examples_box;
  GtkBox *recent;
  GtkFlowBox *examples;
};

G_DEFINE_FINAL_TYPE (PsWelcome, ps_welcome, GTK_TYPE_BOX)

static GtkWidget *
caption_new (const char *text, const char *style, PangoEllipsizeMode ellipsize)
{
  GtkWidget *label = ps_label_new (text, style);

  g_object_set (label, "ellipsize", ellipsize, "max-width-chars", 10, NULL);
  return label;
}

static GtkWidget *
opener_new (GtkWidget *child, const char *name, const char *action, const char *path)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", child, "has-frame", FALSE, NULL);

  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (button), g_variant_new_bytestring (path));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
  ps_set_name (button, name);
  return button;
}

static void
add_recent (PsWelcome *self, const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *place = ps_path_abbreviate (folder);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  gtk_box_append (GTK_BOX (box), caption_new (name, NULL, PANGO_ELLIPSIZE_END));
  gtk_box_append (GTK_BOX (box), caption_new (place, "caption", PANGO_ELLIPSIZE_START));
  gtk_box_append (self->recent, opener_new (box, name, "win.open-path", path));
  gtk_widget_set_visible (self->no_recent, FALSE);
}

static void
add_example (PsWelcome *self, const char *path)
{
  g_autoptr (PsProject) project = ps_project_load (path, ps_catalog (), NULL, NULL);
  const PsScreen *start = project != NULL ? ps_project_get_start_screen (project) : NULL;
  g_autoptr (PsBuild) build = start != NULL ? ps_build_new_for_screen (project, start) : NULL;
  g_autofree char *traits = NULL;
  GtkWidget *box, *picture, *button;

  if (build == NULL || build->screens->len == 0)
    return;

  traits = ps_model_describe (project->target->model);
  picture = ps_thumbnail_new (PICTURE_WIDTH, PICTURE_HEIGHT);
  ps_thumbnail_set (PS_THUMBNAIL (picture), project->target->model, project->colour,
                    ((PsBuiltScreen *) build->screens->pdata[0])->frame);

  box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_FRAME, "child", picture, "vexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (box), caption_new (project->name, "heading", PANGO_ELLIPSIZE_END));
  gtk_box_append (GTK_BOX (box),
                  caption_new (project->target->model->name, "caption", PANGO_ELLIPSIZE_END));
  gtk_box_append (GTK_BOX (box), caption_new (traits, "caption", PANGO_ELLIPSIZE_END));
  button = opener_new (box, project->name, "win.open-example", path);
  gtk_widget_add_css_class (button, "example");
  gtk_flow_box_append (self->examples, g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", button,
                                                     "focusable", FALSE, NULL));
  gtk_widget_set_visible (self->examples_box, TRUE);
}

static int
compare_descending (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) b, *(const char *const *) a);
}

/* Not before it shows, so that a project named on the command line opens sooner. */
static void
ps_welcome_realize (GtkWidget *widget)
{
  g_autofree char *folder = ps_platform_find_examples ();
  g_autoptr (GDir) dir = folder != NULL ? g_dir_open (folder, 0, NULL) : NULL;
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  const char *name;

  GTK_WIDGET_CLASS (ps_welcome_parent_class)->realize (widget);
  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (name, ".panel"))
      g_ptr_array_add (paths, g_build_filename (folder, name, NULL));
  g_ptr_array_sort (paths, compare_descending);
  ps_remove_children (PS_WELCOME (widget)->examples);
  for (guint i = 0; i < paths->len; i++)
    add_example (PS_WELCOME (widget), paths->pdata[i]);
}

static gboolean
ps_welcome_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (PS_WELCOME (widget)->new_button);
}

static void
ps_welcome_class_init (PsWelcomeClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  widget_class->realize = ps_welcome_realize;
  widget_class->grab_focus = ps_welcome_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/welcome.ui");
  gtk_widget_class_bind_template_child (widget_class, PsWelcome, new_button);
  gtk_widget_class_bind_template_child (widget_class, PsWelcome, no_recent);
  gtk_widget_class_bind_template_child (widget_class, PsWelcome, examples_box);
  gtk_widget_class_bind_template_child (widget_class, PsWelcome, recent);
  gtk_widget_class_bind_template_child (widget_class, PsWelcome, examples);
}

static void
ps_welcome_init (PsWelcome *self)
{
  g_auto (GStrv) recent = ps_recent_list ();

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; recent[i] != NULL; i++)
    add_recent (self, recent[i]);
}

GtkWidget *
ps_welcome_new (void)
{
  return g_object_new (PS_TYPE_WELCOME, NULL);
}
