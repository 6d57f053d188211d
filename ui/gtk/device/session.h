/* The window's connection to a display, which runs on a worker thread. */
#pragma once

#include <gio/gio.h>

#define PS_TYPE_SESSION (ps_session_get_type ())
G_DECLARE_FINAL_TYPE (PsSession, ps_session, PS, SESSION, GObject)

/* Not connected. The window ends it with g_object_run_dispose (). */
PsSession *ps_session_new (void);
