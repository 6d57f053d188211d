#include "problem-list.h"

#include "alert.h"
#include "badges.h"
#include "controls.h"

#define MAX_ROWS 100
#define MAX_HEIGHT 84

struct _PsProblemList
{
  GtkBox parent_instance;

  PsDocument *document;
  GtkListBox *list;
  PsBuild *build; /* Owns the rows' problems. */
  guint n_serious;
  gboolean asked; /* The user opened it, so it has the notes too, and stays. */
  int next;
};

G_DEFINE_FINAL_TYPE (PsProblemList, ps_problem_list, GTK_TYPE_BOX)

guint
ps_build_count_problems (const PsBuild *build, PsSeverity severity)
{
  guint count = 0;

  for (guint i = 0; i < build->problems->len; i++)
    if (((PsProblem *) build->problems->pdata[i])->severity == severity)
      count++;
  return count;
}

static void
add_row (PsProblemList *self, PsProblem *problem)
{
  g_autofree char *text = ps_problem_describe (problem);
  GtkWidget *row = gtk_list_box_row_new (), *line = ps_problem_line_new (problem->severity, text);

  /* One line each, so that the list covers little of the canvas. */
  g_object_set (gtk_widget_get_last_child (line), "wrap", FALSE, "ellipsize", PANGO_ELLIPSIZE_END,
                NULL);
  gtk_widget_set_tooltip_text (row, text);
  gtk_list_box_row_set_child (GTK_LIST_BOX_ROW (row), line);
  ps_set_name (row, text);
  g_object_set_data (G_OBJECT (row), "problem", problem);
  gtk_list_box_append (self->list, row);
}

static void
fill (PsProblemList *self)
{
  const GPtrArray *problems = self->build->problems;
  int mildest = self->asked ? PS_SEVERITY_NOTE : PS_SEVERITY_WARNING;
  guint count = 0;

  ps_remove_children (self->list);
  for (int severity = PS_SEVERITY_ERROR; severity >= mildest; severity--)
    for (guint i = 0; i < problems->len; i++)
      if ((int) ((PsProblem *) problems->pdata[i])->severity == severity && count++ < MAX_ROWS)
        add_row (self, problems->pdata[i]);
}

static void
update (PsProblemList *self)
{
  PsBuild *build = ps_document_peek_build (self->document);
  guint n_serious;

  if (build == NULL || build == self->build)
    return;

  g_clear_pointer (&self->build, ps_build_unref);
  self->build = ps_build_ref (build);
  fill (self);
  n_serious = build->problems->len - ps_build_count_problems (build, PS_SEVERITY_NOTE);
  if (!self->asked && (n_serious > self->n_serious || n_serious == 0))
    gtk_widget_set_visible (GTK_WIDGET (self), n_serious > 0);
  self->n_serious = n_serious;
}

void
ps_problem_list_toggle (PsProblemList *self)
{
  self->asked = !gtk_widget_get_mapped (GTK_WIDGET (self));
  gtk_widget_set_visible (GTK_WIDGET (self), self->asked);
  if (self->build != NULL)
    fill (self);
}

static void
on_row_activated (PsProblemList *self, GtkListBoxRow *row)
{
  const PsProblem *problem = g_object_get_data (G_OBJECT (row), "problem");

  self->next = gtk_list_box_row_get_index (row) + 1;
  if (ps_document_is_editing (self->document))
    return;
  ps_document_reveal (self->document, problem->screen, problem->widget);
  gtk_widget_activate_action (GTK_WIDGET (self), "design.focus-canvas", NULL);
}

void
ps_problem_list_go_to_next (PsProblemList *self)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, self->next);

  if (row == NULL)
    row = gtk_list_box_get_row_at_index (self->list, 0);
  if (row == NULL)
    {
      ps_toast (self, "%s", _ ("No problems"));
      return;
    }
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  on_row_activated (self, row);
}

static void
ps_problem_list_finalize (GObject *object)
{
  PsProblemList *self = PS_PROBLEM_LIST (object);

  g_object_unref (self->document);
  g_clear_pointer (&self->build, ps_build_unref);
  G_OBJECT_CLASS (ps_problem_list_parent_class)->finalize (object);
}

static void
ps_problem_list_class_init (PsProblemListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_problem_list_finalize;
}

static void
ps_problem_list_init (PsProblemList *self)
{
  GtkWidget *close =
      ps_icon_button_new ("window-close-symbolic", _ ("Hide Problems"), "design.problems");
  GtkWidget *none = ps_label_new (_ ("No problems: the project is ready to export."), "dim-label");

  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  gtk_list_box_set_placeholder (self->list, none);
  ps_set_name (self->list, _ ("Problems"));
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (on_row_activated), self);
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->list, "hexpand", TRUE,
                                "hscrollbar-policy", GTK_POLICY_NEVER, "propagate-natural-height",
                                TRUE, "max-content-height", MAX_HEIGHT, NULL));
  gtk_widget_set_valign (close, GTK_ALIGN_START);
  gtk_box_append (GTK_BOX (self), close);
  gtk_widget_add_css_class (GTK_WIDGET (self), "floating");
  gtk_widget_add_css_class (GTK_WIDGET (self), "problems");
}

GtkWidget *
ps_problem_list_new (PsDocument *document)
{
  PsProblemList *self =
      g_object_new (PS_TYPE_PROBLEM_LIST, "valign", GTK_ALIGN_END, "visible", FALSE, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "built", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
