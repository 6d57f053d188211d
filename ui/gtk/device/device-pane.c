#include "device-pane.h"

#include "deploy-dialog.h"
#include "device-page.h"
#include "device-status.h"

#define DEFAULT_VIRTUAL_MODEL "GLT24064"

struct _PsDevicePane
{
  GtkBox parent_instance;

  PsDeviceStatus *status;
  GtkRevealer *banner;
  GtkStack *gate, *pages;
  GtkWidget *sidebar, *problem, *offline_title, *choose_port;

  PsSession *session;
  PsDocument *document;
  gboolean deploy_when_connected;
};

G_DEFINE_FINAL_TYPE (PsDevicePane, ps_device_pane, GTK_TYPE_BOX)

static void
update (PsDevicePane *self)
{
  const char *page = self->session != NULL ? gtk_stack_get_visible_child_name (self->pages) : NULL;
  const char *problem;
  gboolean connected, usable;

  if (page == NULL)
    return;
  problem = ps_session_get_problem (self->session);
  connected = ps_session_get_state (self->session) == PS_SESSION_CONNECTED;
  usable = g_str_equal (page, "virtual") ? ps_session_is_virtual (self->session)
                                         : connected || g_str_equal (page, "connect");
  gtk_stack_set_visible_child_name (self->gate, usable ? "pages" : "offline");
  ps_label_update (self->offline_title,
                   connected ? _ ("Another Display Is Connected") : _ ("No Display Connected"));
  gtk_widget_set_visible (self->choose_port, !g_str_equal (page, "virtual"));
  if (problem != NULL)
    ps_label_update (self->problem, problem);
  gtk_revealer_set_reveal_child (self->banner, problem != NULL);
}

static void
on_session_changed (PsDevicePane *self)
{
  PsSessionState state = ps_session_get_state (self->session);

  update (self);
  if (state == PS_SESSION_LOST && !gtk_widget_get_mapped (GTK_WIDGET (self)))
    ps_toast (self, "%s", ps_session_get_problem (self->session));
}

static void
on_progress (PsDevicePane *self)
{
  if (!self->deploy_when_connected || ps_session_get_job_title (self->session) != NULL)
    return;
  self->deploy_when_connected = FALSE;
  if (ps_session_get_state (self->session) == PS_SESSION_CONNECTED)
    ps_device_pane_deploy (self);
}

static void
on_note (PsDevicePane *self, const char *message)
{
  ps_toast (self, "%s", message);
}

static void
choose_port (gpointer self, gpointer data)
{
  gtk_widget_activate_action (self, "win.page", "s", "device");
  ps_device_pane_show_page (self, "connect");
}

static void
use_virtual (PsDevicePane *self)
{
  ps_session_connect_virtual (
      self->session, self->document != NULL ? ps_document_get_project (self->document)->target
                                            : ps_target_parse (DEFAULT_VIRTUAL_MODEL, NULL, NULL));
}

static void
deploy_to_virtual (gpointer owner, gpointer data)
{
  PsDevicePane *self = owner;

  use_virtual (self);
  self->deploy_when_connected = TRUE;
  gtk_widget_activate_action (owner, "win.page", "s", "device");
  ps_device_pane_show_page (self, "virtual");
}

static void
activate (GtkWidget *widget, const char *name, GVariant *parameter)
{
  if (g_str_equal (name, "device.choose-port"))
    choose_port (widget, NULL);
  else
    use_virtual (PS_DEVICE_PANE (widget));
}

static gboolean
ps_device_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_child_focus (PS_DEVICE_PANE (widget)->sidebar, GTK_DIR_TAB_FORWARD);
}

static void
ps_device_pane_dispose (GObject *object)
{
  PsDevicePane *self = PS_DEVICE_PANE (object);

  if (self->session != NULL)
    g_signal_handlers_disconnect_by_data (self->session, self);
  g_clear_object (&self->session);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (ps_device_pane_parent_class)->dispose (object);
}

static void
ps_device_pane_class_init (PsDevicePaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  const GType parts[] = { PS_TYPE_DEVICE_STATUS,      ps_connect_page_get_type (),
                          ps_files_page_get_type (),  ps_settings_page_get_type (),
                          ps_input_page_get_type (),  ps_live_page_get_type (),
                          ps_virtual_page_get_type () };

  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    g_type_ensure (parts[i]);
  G_OBJECT_CLASS (class)->dispose = ps_device_pane_dispose;
  widget_class->grab_focus = ps_device_pane_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class, PS_DEVICE_RESOURCE ("device-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsDevicePane, status);
  gtk_widget_class_bind_template_child (widget_class, PsDevicePane, banner);
  gtk_widget_class_bind_template_child (widget_class, PsDevicePane, gate);
  gtk_widget_class_bind_template_child (widget_class, PsDevicePane, pages);
  gtk_widget_class_bind_template_child (widget_class, PsDevicePane, sidebar);
  gtk_widget_class_bind_template_child (widget_class, PsDevicePane, problem);
  gtk_widget_class_bind_template_child (widget_class, PsDevicePane, offline_title);
  gtk_widget_class_bind_template_child (widget_class, PsDevicePane, choose_port);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_install_action (widget_class, "device.choose-port", NULL, activate);
  gtk_widget_class_install_action (widget_class, "device.use-virtual", NULL, activate);
}

static void
ps_device_pane_init (PsDevicePane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ps_name_from_tooltips (self);
}

GtkWidget *
ps_device_pane_new (PsSession *session)
{
  PsDevicePane *self = g_object_new (PS_TYPE_DEVICE_PANE, NULL);

  self->session = g_object_ref (session);
  ps_device_status_bind (self->status, session, TRUE);
  for (GtkWidget *page = gtk_widget_get_first_child (GTK_WIDGET (self->pages)); page != NULL;
       page = gtk_widget_get_next_sibling (page))
    ps_device_page_bind (PS_DEVICE_PAGE (page), session);
  g_signal_connect_swapped (session, "changed", G_CALLBACK (on_session_changed), self);
  g_signal_connect_swapped (session, "progress", G_CALLBACK (on_progress), self);
  g_signal_connect_swapped (session, "note", G_CALLBACK (on_note), self);
  update (self);
  return GTK_WIDGET (self);
}

PsSession *
ps_device_pane_get_session (PsDevicePane *self)
{
  return self->session;
}

void
ps_device_pane_show_page (PsDevicePane *self, const char *name)
{
  gtk_stack_set_visible_child_name (self->pages, name);
}

void
ps_device_pane_set_document (PsDevicePane *self, PsDocument *document)
{
  g_set_object (&self->document, document);
  for (GtkWidget *page = gtk_widget_get_first_child (GTK_WIDGET (self->pages)); page != NULL;
       page = gtk_widget_get_next_sibling (page))
    ps_device_page_set_document (PS_DEVICE_PAGE (page), document);
}

void
ps_device_pane_connect (PsDevicePane *self, const char *port)
{
  const PsTarget *own =
      self->document != NULL ? ps_document_get_project (self->document)->target : NULL;
  g_autofree char *own_port =
      own != NULL ? g_strconcat (PS_VIRTUAL_PREFIX, own->model->name, NULL) : NULL;

  /* A virtual display of the project's model has the project's firmware too. */
  if (own != NULL && g_ascii_strcasecmp (port, own_port) == 0)
    ps_session_connect_virtual (self->session, own);
  else
    ps_session_connect (self->session, port, NULL);
}

void
ps_device_pane_deploy (PsDevicePane *self)
{
  const PsAnswer answers[] = { { _ ("_Cancel") },
                               { _ ("Use the _Virtual Display"), NULL, deploy_to_virtual },
                               { _ ("Choose a _Port"), "suggested-action", choose_port },
                               { NULL } };
  PsSessionState state = ps_session_get_state (self->session);

  if (self->document == NULL)
    return;
  if (state == PS_SESSION_CONNECTED)
    ps_deploy_project (self, self->session, self->document);
  else if (state == PS_SESSION_CONNECTING)
    self->deploy_when_connected = TRUE;
  else
    ps_ask (self, _ ("No Display Connected"),
            _ ("Deploying uploads the project’s fonts, bitmaps and scripts to a display."), answers,
            NULL, NULL);
}

GtkWidget *
ps_device_status_new (PsSession *session)
{
  PsDeviceStatus *status = g_object_new (PS_TYPE_DEVICE_STATUS, NULL);

  ps_device_status_bind (status, session, FALSE);
  return GTK_WIDGET (status);
}
