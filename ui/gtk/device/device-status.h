/* One line on the connection and the running job, with Cancel. */
#pragma once

#include "session.h"

#include <gtk/gtk.h>

#define PS_TYPE_DEVICE_STATUS (ps_device_status_get_type ())
G_DECLARE_FINAL_TYPE (PsDeviceStatus, ps_device_status, PS, DEVICE_STATUS, GtkBox)

/* The `full` line also has the port and Disconnect. */
void ps_device_status_bind (PsDeviceStatus *self, PsSession *session, gboolean full);
