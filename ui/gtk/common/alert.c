#include "alert.h"

#include "errors.h"

#define PS_TYPE_ALERT (ps_alert_get_type ())
G_DECLARE_FINAL_TYPE (PsAlert, ps_alert, PS, ALERT, GtkWindow)

struct _PsAlert
{
  GtkWindow parent_instance;

  GtkLabel *heading, *body;
  GtkWidget *scroller;
  GtkBox *buttons;

  GWeakRef owner;
  GArray *answers; /* PsAnswer; only the functions are kept up. */
  guint chosen;
  gpointer data;
  GDestroyNotify destroy;
};

G_DEFINE_FINAL_TYPE (PsAlert, ps_alert, GTK_TYPE_WINDOW)

static gboolean
ps_alert_close_request (GtkWindow *window)
{
  g_autoptr (PsAlert) self = g_object_ref (PS_ALERT (window));
  g_autoptr (GtkWidget) owner = g_weak_ref_get (&self->owner);
  const PsAnswer *answer = &g_array_index (self->answers, PsAnswer, self->chosen);

  /* The answer may end the parent while this window is still referred to. */
  gtk_window_set_transient_for (window, NULL);
  gtk_window_destroy (window);
  if (owner != NULL && answer->func != NULL)
    answer->func (owner, self->data);
  return TRUE;
}

static void
on_clicked (GtkWidget *button, gpointer index)
{
  PsAlert *self = PS_ALERT (gtk_widget_get_root (button));

  self->chosen = GPOINTER_TO_UINT (index);
  ps_alert_close_request (GTK_WINDOW (self));
}

static void
ps_alert_finalize (GObject *object)
{
  PsAlert *self = PS_ALERT (object);

  if (self->destroy != NULL)
    self->destroy (self->data);
  g_weak_ref_clear (&self->owner);
  g_array_unref (self->answers);
  G_OBJECT_CLASS (ps_alert_parent_class)->finalize (object);
}

static void
ps_alert_class_init (PsAlertClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_alert_finalize;
  GTK_WINDOW_CLASS (class)->close_request = ps_alert_close_request;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_ALERT_DIALOG);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/common/alert.ui");
  gtk_widget_class_bind_template_child (widget_class, PsAlert, heading);
  gtk_widget_class_bind_template_child (widget_class, PsAlert, body);
  gtk_widget_class_bind_template_child (widget_class, PsAlert, scroller);
  gtk_widget_class_bind_template_child (widget_class, PsAlert, buttons);
}

static void
ps_alert_init (PsAlert *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->answers = g_array_new (FALSE, FALSE, sizeof (PsAnswer));
}

void
ps_ask (gpointer owner, const char *heading, const char *body, const PsAnswer *answers,
        gpointer data, GDestroyNotify destroy)
{
  PsAlert *self = g_object_new (PS_TYPE_ALERT, "title", heading, NULL);
  GtkWidget *preferred = NULL;

  g_weak_ref_set (&self->owner, owner);
  self->data = data;
  self->destroy = destroy;
  gtk_label_set_text (self->heading, heading);
  gtk_label_set_text (self->body, body != NULL ? body : "");
  gtk_widget_set_visible (self->scroller, body != NULL);

  for (guint i = 0; answers[i].label != NULL; i++)
    {
      GtkWidget *button = gtk_button_new_with_mnemonic (answers[i].label);

      if (answers[i].style != NULL)
        gtk_widget_add_css_class (button, answers[i].style);
      if (i == 0 || gtk_widget_has_css_class (button, "suggested-action"))
        preferred = button;
      g_signal_connect (button, "clicked", G_CALLBACK (on_clicked), GUINT_TO_POINTER (i));
      gtk_box_append (self->buttons, button);
      g_array_append_val (self->answers, answers[i]);
    }
  gtk_window_set_default_widget (GTK_WINDOW (self), preferred);
  gtk_window_set_focus (GTK_WINDOW (self), preferred);
  ps_dialog_present (GTK_WINDOW (self), owner);
}

void
ps_alert (gpointer owner, const char *heading, const char *body)
{
  ps_ask (owner, heading, body, (PsAnswer[]){ { _ ("_Close") }, { NULL } }, NULL, NULL);
}

void
ps_confirm (gpointer owner, const char *heading, const char *body, const char *label,
            void (*func) (gpointer owner, gpointer data), gpointer data, GDestroyNotify destroy)
{
  const PsAnswer answers[] = { { _ ("_Cancel") }, { label, "destructive-action", func }, { NULL } };

  ps_ask (owner, heading, body, answers, data, destroy);
}

void
ps_toast (gpointer owner, const char *format, ...)
{
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (owner));
  g_autofree char *text = NULL;
  va_list arguments;

  if (window == NULL)
    return;
  while (gtk_window_get_transient_for (window) != NULL)
    window = gtk_window_get_transient_for (window);
  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.toast", "s", text);
}

void
ps_dialog_present (GtkWindow *dialog, gpointer owner)
{
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();
  GtkWindow *parent = GTK_WINDOW (gtk_widget_get_root (owner));

  /* A parent that came later could cover its dialog. */
  if (parent != NULL && !gtk_widget_get_visible (GTK_WIDGET (parent)))
    gtk_window_present (parent);

  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (shortcuts),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_Escape, 0),
                        gtk_named_action_new ("window.close")));
  gtk_widget_add_controller (GTK_WIDGET (dialog), shortcuts);
  gtk_window_set_transient_for (dialog, parent);
  gtk_window_set_destroy_with_parent (dialog, TRUE);
  gtk_window_set_modal (dialog, TRUE);
  gtk_window_present (dialog);
}
