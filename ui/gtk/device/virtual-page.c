/* Virtual Display: shows it large, and serves it to other programs. */
#include "display-view.h"

enum
{
  ON_TCP,
  ON_PTY,
};

G_DECLARE_FINAL_TYPE (PsVirtualPage, ps_virtual_page, PS, VIRTUAL_PAGE, PsDevicePage)

struct _PsVirtualPage
{
  PsDevicePage parent_instance;

  PsDisplayView *view;
  GtkWidget *kind, *tcp_port, *toggle, *address, *copy, *hint;
};

G_DEFINE_FINAL_TYPE (PsVirtualPage, ps_virtual_page, PS_TYPE_DEVICE_PAGE)

static gboolean
wants_pty (PsVirtualPage *self)
{
  return gtk_drop_down_get_selected (GTK_DROP_DOWN (self->kind)) == ON_PTY;
}

static void
update (PsVirtualPage *self)
{
  PsSession *session = ps_page_get_session (self);
  const char *address = session != NULL ? ps_session_get_served_address (session) : NULL;

  gtk_widget_set_sensitive (self->kind, address == NULL);
  gtk_widget_set_visible (self->tcp_port, address == NULL && !wants_pty (self));
  gtk_widget_set_visible (self->copy, address != NULL);
  gtk_button_set_label (GTK_BUTTON (self->toggle), address != NULL ? _ ("_Stop") : _ ("_Serve"));
  ps_label_update (self->address, address != NULL ? address : "");
  ps_label_update (
      self->hint, address != NULL
                      ? _ ("Open this address in your program as if it were the display’s port. It "
                           "draws here, and gets your clicks as touches and keys.")
                      : _ ("Deploy puts the project’s files here, as on a real display. They stay "
                           "until you choose another model or close the window."));
}

static void
refresh (PsDevicePage *page)
{
  update (PS_VIRTUAL_PAGE (page));
  ps_display_view_refresh (PS_VIRTUAL_PAGE (page)->view);
}

static void
toggle (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsVirtualPage *self = PS_VIRTUAL_PAGE (widget);
  PsSession *session = ps_page_get_session (self);

  if (ps_session_get_served_address (session) != NULL)
    ps_session_stop_serving (session);
  else
    ps_session_serve (
        session, wants_pty (self),
        (guint16) gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->tcp_port)));
}

static void
copy_address (GtkWidget *widget, const char *name, GVariant *parameter)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget),
                          gtk_label_get_text (GTK_LABEL (PS_VIRTUAL_PAGE (widget)->address)));
}

static void
bind_session (PsDevicePage *page, PsSession *session)
{
  ps_display_view_bind (PS_VIRTUAL_PAGE (page)->view, page);
}

static void
ps_virtual_page_class_init (PsVirtualPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (PS_TYPE_DISPLAY_VIEW);
  PS_DEVICE_PAGE_CLASS (class)->bind = bind_session;
  PS_DEVICE_PAGE_CLASS (class)->refresh = refresh;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PS_DEVICE_RESOURCE ("virtual-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsVirtualPage, view);
  gtk_widget_class_bind_template_child (widget_class, PsVirtualPage, kind);
  gtk_widget_class_bind_template_child (widget_class, PsVirtualPage, tcp_port);
  gtk_widget_class_bind_template_child (widget_class, PsVirtualPage, toggle);
  gtk_widget_class_bind_template_child (widget_class, PsVirtualPage, address);
  gtk_widget_class_bind_template_child (widget_class, PsVirtualPage, copy);
  gtk_widget_class_bind_template_child (widget_class, PsVirtualPage, hint);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_install_action (widget_class, "virtual.toggle", NULL, toggle);
  gtk_widget_class_install_action (widget_class, "virtual.copy", NULL, copy_address);
}

static void
ps_virtual_page_init (PsVirtualPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
#ifdef G_OS_UNIX
  ps_drop_down_fill (self->kind, (const char *[]){ _ ("a loopback port"), _ ("a pty"), NULL },
                     ON_PTY);
#else
  ps_drop_down_fill (self->kind, (const char *[]){ _ ("a loopback port"), NULL }, ON_TCP);
#endif
}
