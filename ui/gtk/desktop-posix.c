#include "desktop.h"

#include <glib-unix.h>

static gboolean
has_session_bus (void)
{
  const char *runtime = g_getenv ("XDG_RUNTIME_DIR");
  g_autofree char *socket = runtime != NULL ? g_build_filename (runtime, "bus", NULL) : NULL;

  return g_getenv ("DBUS_SESSION_BUS_ADDRESS") != NULL
         || (socket != NULL && g_file_test (socket, G_FILE_TEST_EXISTS));
}

void
ps_desktop_prepare (void)
{
  if (g_getenv ("DISPLAY") == NULL || has_session_bus ())
    return;
  /* Otherwise GLib starts a bus of its own, which outlives the program. */
  g_setenv ("DBUS_SESSION_BUS_ADDRESS", "disabled:", FALSE);
  g_setenv ("GSETTINGS_BACKEND", "memory", FALSE);
  if (g_getenv ("AT_SPI_BUS_ADDRESS") == NULL)
    g_setenv ("GTK_A11Y", "none", FALSE);
}

void
ps_desktop_on_terminate (GSourceFunc func, gpointer user_data)
{
  g_unix_signal_add (SIGHUP, func, user_data);
  g_unix_signal_add (SIGINT, func, user_data);
  g_unix_signal_add (SIGTERM, func, user_data);
}
