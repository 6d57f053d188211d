/* The window's page for the connected display. It works with no project open. */
#pragma once

#include "document.h"
#include "session.h"

#include <gtk/gtk.h>

#define PS_TYPE_DEVICE_PANE (ps_device_pane_get_type ())
G_DECLARE_FINAL_TYPE (PsDevicePane, ps_device_pane, PS, DEVICE_PANE, GtkBox)

GtkWidget *ps_device_pane_new (PsSession *session);
PsSession *ps_device_pane_get_session (PsDevicePane *self);
/* "connect", "files", "settings", "input", "live" or "virtual". */
void ps_device_pane_show_page (PsDevicePane *self, const char *name);
/* NULL while no project is open. */
void ps_device_pane_set_document (PsDevicePane *self, PsDocument *document);
/* For --port. Reports a failure itself. */
void ps_device_pane_connect (PsDevicePane *self, const char *port);
/* For the window's Deploy command, from any page. The action "win.page" with "device" shows the
 * pane, should there be a port to choose. */
void ps_device_pane_deploy (PsDevicePane *self);

/* For the window's status bar: the connection and any progress, on one low line. */
GtkWidget *ps_device_status_new (PsSession *session);
