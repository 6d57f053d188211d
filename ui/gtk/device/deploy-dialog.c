#include "deploy-dialog.h"

#include "device-page.h"
#include "file-preview.h"
#include "file-task.h"
#include "preferences.h"

G_DECLARE_FINAL_TYPE (PsDeployDialog, ps_deploy_dialog, PS, DEPLOY_DIALOG, GtkWindow)

struct _PsDeployDialog
{
  GtkWindow parent_instance;

  GtkGrid *items;
  GtkWidget *heading, *spinner, *summary, *back_up, *accept;
  GtkCheckButton *fast, *show;

  GtkWidget *owner; /* It lasts as long as the window that this belongs to. */
  PsSession *session;
  PsDocument *document; /* These two are NULL for a restore. */
  PsBuild *build;
  PsPlan *plan;
  gboolean planning;
};

G_DEFINE_FINAL_TYPE (PsDeployDialog, ps_deploy_dialog, GTK_TYPE_WINDOW)

typedef struct
{
  PsFileSet *files;
  PsDeployFlags flags;
  PsPlan *plan;
} Planning;

static gboolean
is_fast (PsDeployDialog *self)
{
  return gtk_widget_get_visible (GTK_WIDGET (self->fast))
         && gtk_check_button_get_active (self->fast);
}

static guint
count_replaced (const PsPlan *plan)
{
  guint count = 0;

  for (guint i = 0; i < plan->items->len; i++)
    count += g_array_index (plan->items, PsPlanItem, i).state == PS_PLAN_DIFFERENT;
  return count;
}

static char *
summarise (PsDeployDialog *self, guint baud)
{
  const PsPlan *plan = self->plan;
  guint replaced = count_replaced (plan);
  guint seconds = (guint) ps_plan_estimate_s (plan, is_fast (self) ? PS_FAST_BAUD : baud) + 1;
  GString *text = g_string_new (NULL);

  if (plan->uploads == 0)
    g_string_append (text, _ ("The display is up to date."));
  else
    g_string_append_printf (text,
                            ngettext ("%u file to upload: %u bytes, in about %u:%02u.",
                                      "%u files to upload: %u bytes, in about %u:%02u.",
                                      plan->uploads),
                            plan->uploads, (guint) plan->upload_size, seconds / 60, seconds % 60);
  g_string_append_c (text, '\n');
  if (ps_target_has (plan->target, PS_CMD_GET_FREE_SPACE))
    g_string_append_printf (text, _ ("%u bytes will be free."), (guint) plan->free_after);
  else
    g_string_append (text, _ ("Classic firmware cannot be asked what it holds, or backed up. Any "
                              "files with these IDs will be replaced."));
  if (replaced > 0)
    g_string_append_printf (g_string_append_c (text, ' '),
                            ngettext ("%u file on the display will be replaced.",
                                      "%u files on the display will be replaced.", replaced),
                            replaced);
  return g_string_free (text, FALSE);
}

static void
show_problem (PsDeployDialog *self, const char *message)
{
  ps_label_update (self->summary, message);
  gtk_widget_add_css_class (self->summary, "error");
}

static void
update (PsDeployDialog *self)
{
  const PsIdentity *identity = ps_session_get_identity (self->session);
  g_autoptr (GError) error = NULL;
  g_autofree char *summary = NULL;
  gboolean ready = self->plan != NULL && identity != NULL && ps_plan_check_fit (self->plan, &error);

  gtk_widget_set_visible (self->spinner, self->planning);
  gtk_widget_set_visible (self->back_up, ready && count_replaced (self->plan) > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "deploy.accept", ready);
  if (error != NULL)
    show_problem (self, error->message);
  if (!ready)
    return;
  summary = summarise (self, identity->baud);
  ps_label_update (self->summary, summary);
  gtk_button_set_label (GTK_BUTTON (self->accept),
                        self->plan->uploads > 0 ? _ ("_Upload") : _ ("_OK"));
}

static void
add_item (PsDeployDialog *self, const PsPlanItem *item, int row)
{
  static const char *const actions[] = { N_ ("Up to date"), N_ ("New"), N_ ("Replace"),
                                         N_ ("Upload") };
  const PsFile *file = &item->file;
  g_autofree char *name = g_strdup_printf ("%s %u", ps_file_type_name (file->type), file->id);
  g_autofree char *size = g_strdup_printf (_ ("%u bytes"), (guint) g_bytes_get_size (file->data));
  GtkWidget *cells[] = {
    ps_label_new (name, "numeric"),
    ps_label_new (ps_name_project_file (self->document, file->type, file->id), "dim-label"),
    ps_label_new (size, "numeric"),
    ps_label_new (_ (actions[item->state]), item->state == PS_PLAN_DIFFERENT ? "warning"
                                            : item->upload                   ? NULL
                                                                             : "dim-label"),
  };

  gtk_widget_set_hexpand (cells[1], TRUE);
  gtk_label_set_ellipsize (GTK_LABEL (cells[1]), PANGO_ELLIPSIZE_END);
  gtk_widget_set_halign (cells[2], GTK_ALIGN_END);
  for (int i = 0; i < (int) G_N_ELEMENTS (cells); i++)
    gtk_grid_attach (self->items, cells[i], i, row, 1, 1);
}

static gboolean
make_plan (PsLink *link, gpointer data, GError **error)
{
  Planning *planning = data;

  planning->plan = ps_link_plan (link, planning->files, planning->flags, error);
  return planning->plan != NULL;
}

static void
on_planned (gpointer owner, gpointer data, const GError *error)
{
  PsDeployDialog *self = owner;

  self->planning = FALSE;
  self->plan = g_steal_pointer (&((Planning *) data)->plan);
  if (error != NULL)
    show_problem (self, error->message);
  for (guint i = 0; self->plan != NULL && i < self->plan->items->len; i++)
    add_item (self, &g_array_index (self->plan->items, PsPlanItem, i), (int) i);
  update (self);
  gtk_widget_grab_focus (self->accept);
}

static void
free_planning (gpointer data)
{
  Planning *planning = data;

  ps_file_set_free (planning->files);
  ps_plan_free (planning->plan);
  g_free (planning);
}

static void
on_progress (PsDeployDialog *self)
{
  const PsProgress *progress = ps_session_get_progress (self->session);
  g_autofree char *text = NULL;

  if (!self->planning)
    return;
  text = progress->step != NULL ? ps_progress_describe (progress) : NULL;
  ps_label_update (self->summary, text != NULL ? text : _ ("Comparing with the display"));
}

static void
accept_plan (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsDeployDialog *self = PS_DEPLOY_DIALOG (widget);
  GtkWidget *owner = self->owner;
  g_autoptr (PsFileTask) task = ps_file_task_new (
      self->session, (PsFileTask){ PS_TASK_DEPLOY, .files = ps_file_set_new (),
                                   .flags = is_fast (self) ? PS_DEPLOY_FAST : PS_DEPLOY_DEFAULT });

  /* The others have just been compared. */
  for (guint i = 0; i < self->plan->items->len; i++)
    {
      const PsPlanItem *item = &g_array_index (self->plan->items, PsPlanItem, i);

      if (item->upload)
        ps_file_set_put (task->files, item->file.type, item->file.id, item->file.data);
    }
  task->target = self->plan->target;
  if (self->build != NULL && gtk_check_button_get_active (self->show))
    ps_file_task_add_screen (task, self->build, ps_build_find_screen (self->build, NULL, NULL));
  ps_preferences_set_int ("deploy-fast", gtk_check_button_get_active (self->fast));
  ps_preferences_set_int ("deploy-show", gtk_check_button_get_active (self->show));
  gtk_window_destroy (GTK_WINDOW (self));
  if (g_str_equal (action, "deploy.back-up"))
    ps_file_task_back_up_and_start (owner, task);
  else
    ps_file_task_start (owner, task);
}

static gboolean
ps_deploy_dialog_close_request (GtkWindow *window)
{
  PsDeployDialog *self = PS_DEPLOY_DIALOG (window);

  if (self->planning)
    ps_session_cancel (self->session);
  return FALSE;
}

static void
ps_deploy_dialog_finalize (GObject *object)
{
  PsDeployDialog *self = PS_DEPLOY_DIALOG (object);

  g_clear_object (&self->session);
  g_clear_object (&self->document);
  g_clear_pointer (&self->build, ps_build_unref);
  ps_plan_free (self->plan);
  G_OBJECT_CLASS (ps_deploy_dialog_parent_class)->finalize (object);
}

static void
ps_deploy_dialog_class_init (PsDeployDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_deploy_dialog_finalize;
  GTK_WINDOW_CLASS (class)->close_request = ps_deploy_dialog_close_request;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PS_DEVICE_RESOURCE ("deploy-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsDeployDialog, items);
  gtk_widget_class_bind_template_child (widget_class, PsDeployDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, PsDeployDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, PsDeployDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, PsDeployDialog, back_up);
  gtk_widget_class_bind_template_child (widget_class, PsDeployDialog, accept);
  gtk_widget_class_bind_template_child (widget_class, PsDeployDialog, fast);
  gtk_widget_class_bind_template_child (widget_class, PsDeployDialog, show);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_install_action (widget_class, "deploy.accept", NULL, accept_plan);
  gtk_widget_class_install_action (widget_class, "deploy.back-up", NULL, accept_plan);
}

static void
ps_deploy_dialog_init (PsDeployDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static PsDeployDialog *
present (gpointer owner, PsSession *session, const char *title, const PsFileSet *files)
{
  PsDeployDialog *self = g_object_new (ps_deploy_dialog_get_type (), "title", title, NULL);
  const PsIdentity *identity = ps_session_get_identity (session);
  g_autofree char *display = ps_target_describe (identity->target);
  Planning *planning = g_new0 (Planning, 1);

  self->owner = owner;
  self->session = g_object_ref (session);
  self->planning = TRUE;
  ps_label_update (self->heading, display);
  gtk_widget_set_visible (GTK_WIDGET (self->fast),
                          identity->baud != 0 && identity->baud < PS_FAST_BAUD);
  gtk_check_button_set_active (self->fast, ps_preferences_get_int ("deploy-fast", FALSE));
  gtk_check_button_set_active (self->show, ps_preferences_get_int ("deploy-show", TRUE));
  update (self);
  g_signal_connect_object (session, "progress", G_CALLBACK (on_progress), self, G_CONNECT_SWAPPED);
  planning->files = ps_file_set_copy (files);
  planning->flags = is_fast (self) ? PS_DEPLOY_FAST : PS_DEPLOY_DEFAULT;
  ps_session_run (session, &(PsJob){ _ ("Comparing with the display"), PS_JOB_DEFAULT, make_plan,
                                     on_planned, self, planning, free_planning });
  ps_dialog_present (GTK_WINDOW (self), owner);
  return self;
}

/* The dialog's Cancel would end that job too. */
static gboolean
check_idle (gpointer owner, PsSession *session)
{
  if (ps_session_get_job_title (session) == NULL)
    return TRUE;
  ps_toast (owner, "%s", _ ("The display is busy. Wait, or cancel what it is doing."));
  return FALSE;
}

void
ps_deploy_project (gpointer owner, PsSession *session, PsDocument *document)
{
  PsBuild *build = ps_document_get_build (document);
  PsDeployDialog *self;

  if (!check_idle (owner, session) || !ps_check_deployable (owner, session, build))
    return;
  self = present (owner, session, _ ("Deploy"), build->files);
  self->document = g_object_ref (document);
  self->build = ps_build_ref (build);
}

void
ps_restore_files (gpointer owner, PsSession *session, const PsFileSet *files)
{
  if (check_idle (owner, session))
    gtk_widget_set_visible (GTK_WIDGET (present (owner, session, _ ("Restore"), files)->show),
                            FALSE);
}
