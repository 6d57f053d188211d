#include "device-status.h"

#include "device-page.h"

#define SHORT_CHARS 34

struct _PsDeviceStatus
{
  GtkBox parent_instance;

  GtkWidget *icon, *display, *detail, *bar, *cancel, *reconnect, *disconnect;

  PsSession *session;
  gboolean full;
};

G_DEFINE_FINAL_TYPE (PsDeviceStatus, ps_device_status, GTK_TYPE_BOX)

static char *
describe_display (PsSession *session)
{
  switch (ps_session_get_state (session))
    {
    case PS_SESSION_CONNECTED:
      return ps_target_describe (ps_session_get_target (session));
    case PS_SESSION_CONNECTING:
      return g_strdup (_ ("Connecting…"));
    case PS_SESSION_LOST:
      return g_strdup (_ ("No contact with the display"));
    default:
      return g_strdup (_ ("No display connected"));
    }
}

static char *
describe_port (PsDeviceStatus *self)
{
  const PsIdentity *identity = ps_session_get_identity (self->session);
  g_autofree char *port = NULL;

  if (ps_session_is_virtual (self->session))
    return g_strdup (_ ("virtual"));
  if (!self->full || ps_session_get_state (self->session) == PS_SESSION_DISCONNECTED)
    return g_strdup ("");
  port = g_filename_display_name (ps_session_get_port (self->session));
  return identity != NULL && identity->baud != 0
             ? g_strdup_printf (_ ("%s at %u baud"), port, identity->baud)
             : g_steal_pointer (&port);
}

static void
update (PsDeviceStatus *self)
{
  PsSessionState state = ps_session_get_state (self->session);
  const char *title = ps_session_get_job_title (self->session);
  const PsProgress *progress = ps_session_get_progress (self->session);
  g_autofree char *display = describe_display (self->session);
  g_autofree char *detail = title == NULL            ? describe_port (self)
                            : progress->step != NULL ? ps_progress_describe (progress)
                                                     : g_strdup (title);

  gtk_image_set_from_icon_name (GTK_IMAGE (self->icon), state == PS_SESSION_LOST
                                                            ? "dialog-warning-symbolic"
                                                            : "media-record-symbolic");
  ps_set_style (self->icon, "success", state == PS_SESSION_CONNECTED);
  ps_set_style (self->icon, "warning", state == PS_SESSION_LOST);
  ps_set_style (self->icon, "dim-label", state < PS_SESSION_CONNECTED);
  ps_label_update (self->display, display);
  ps_label_update (self->detail, detail);
  gtk_widget_set_tooltip_text (self->display, ps_session_get_problem (self->session));
  gtk_widget_set_visible (self->bar, title != NULL);
  gtk_widget_set_visible (self->cancel, title != NULL);
  gtk_widget_set_visible (self->reconnect, state == PS_SESSION_LOST);
  gtk_widget_set_visible (self->disconnect,
                          self->full && state == PS_SESSION_CONNECTED && title == NULL);
  if (progress->fraction >= 0 || progress->step == NULL)
    gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (self->bar), MAX (progress->fraction, 0));
  else
    gtk_progress_bar_pulse (GTK_PROGRESS_BAR (self->bar));
}

static void
cancel (GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_session_cancel (PS_DEVICE_STATUS (widget)->session);
}

static void
reconnect (GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_session_reconnect (PS_DEVICE_STATUS (widget)->session);
}

static void
disconnect (GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_session_disconnect (PS_DEVICE_STATUS (widget)->session);
}

static void
ps_device_status_dispose (GObject *object)
{
  PsDeviceStatus *self = PS_DEVICE_STATUS (object);

  if (self->session != NULL)
    g_signal_handlers_disconnect_by_data (self->session, self);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (ps_device_status_parent_class)->dispose (object);
}

static void
ps_device_status_class_init (PsDeviceStatusClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_device_status_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PS_DEVICE_RESOURCE ("device-status.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsDeviceStatus, icon);
  gtk_widget_class_bind_template_child (widget_class, PsDeviceStatus, display);
  gtk_widget_class_bind_template_child (widget_class, PsDeviceStatus, detail);
  gtk_widget_class_bind_template_child (widget_class, PsDeviceStatus, bar);
  gtk_widget_class_bind_template_child (widget_class, PsDeviceStatus, cancel);
  gtk_widget_class_bind_template_child (widget_class, PsDeviceStatus, reconnect);
  gtk_widget_class_bind_template_child (widget_class, PsDeviceStatus, disconnect);
  gtk_widget_class_install_action (widget_class, "status.cancel", NULL, cancel);
  gtk_widget_class_install_action (widget_class, "status.reconnect", NULL, reconnect);
  gtk_widget_class_install_action (widget_class, "status.disconnect", NULL, disconnect);
}

static void
ps_device_status_init (PsDeviceStatus *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
ps_device_status_bind (PsDeviceStatus *self, PsSession *session, gboolean full)
{
  self->session = g_object_ref (session);
  self->full = full;
  ps_set_style (self->display, "heading", full);
  ps_set_style (self->cancel, "flat", !full);
  ps_set_style (self->reconnect, full ? "suggested-action" : "flat", TRUE);
  gtk_widget_set_hexpand (self->detail, full);
  if (!full)
    gtk_label_set_max_width_chars (GTK_LABEL (self->detail), SHORT_CHARS);
  else
    /* The line is as high with its buttons as without. */
    gtk_widget_set_size_request (self->icon, -1, 34);
  g_signal_connect_swapped (session, "changed", G_CALLBACK (update), self);
  g_signal_connect_swapped (session, "progress", G_CALLBACK (update), self);
  update (self);
}
