#include "device-pane.h"

struct _PsDevicePane
{
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE (PsDevicePane, ps_device_pane, GTK_TYPE_BOX)

static void
ps_device_pane_class_init (PsDevicePaneClass *class)
{
}

static void
ps_device_pane_init (PsDevicePane *self)
{
}

GtkWidget *
ps_device_pane_new (PsSession *session)
{
  return g_object_new (PS_TYPE_DEVICE_PANE, NULL);
}

void
ps_device_pane_set_document (PsDevicePane *self, PsDocument *document)
{
}

void
ps_device_pane_connect (PsDevicePane *self, const char *port)
{
}

void
ps_device_pane_deploy (PsDevicePane *self)
{
}

GtkWidget *
ps_device_status_new (PsSession *session)
{
  return gtk_label_new (NULL);
}
