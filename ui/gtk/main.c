/* panelsmith [--port PORT] [PROJECT] */

#include "controls.h"
#include "desktop.h"
#include "errors.h"
#include "platform.h"
#include "window.h"

#define EXIT_USAGE 2

static char *port;
static GStrv paths;

static PsWindow *
get_window (GApplication *application)
{
  GList *windows = gtk_application_get_windows (GTK_APPLICATION (application));

  return windows != NULL ? windows->data : ps_window_new (GTK_APPLICATION (application));
}

static void
on_activate (GApplication *application)
{
  g_auto (GStrv) wanted = g_steal_pointer (&paths);
  g_autofree char *wanted_port = g_steal_pointer (&port);
  PsWindow *window = get_window (application);

  if (wanted != NULL)
    ps_window_open (window, wanted[0]);
  if (wanted == NULL || !gtk_widget_get_visible (GTK_WIDGET (window)))
    gtk_window_present (GTK_WINDOW (window));
  if (wanted_port != NULL)
    ps_window_connect (window, wanted_port);
}

/* How macOS hands over a file. */
static void
on_open (GApplication *application, GFile **files, int count)
{
  PsWindow *window = get_window (application);
  g_autofree char *path = g_file_get_path (files[0]);

  gtk_window_present (GTK_WINDOW (window));
  if (path != NULL)
    ps_window_open (window, path);
}

static gboolean
on_terminated (gpointer application)
{
  GList *windows = gtk_application_get_windows (application);

  if (windows != NULL)
    ps_window_close_keeping_work (windows->data);
  g_application_quit (application);
  return G_SOURCE_CONTINUE;
}

static gboolean
parse_arguments (GStrv *arguments, gboolean *version, GError **error)
{
  const GOptionEntry entries[] = {
    { "port", 'p', 0, G_OPTION_ARG_FILENAME, &port,
      N_ ("Connect to a serial port, tcp://HOST:PORT or virtual:MODEL"), N_ ("PORT") },
    { "version", 0, 0, G_OPTION_ARG_NONE, version, N_ ("Show the version") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &paths, NULL, N_ ("[PROJECT]") },
    { NULL },
  };
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);

  g_option_context_set_summary (context,
                                _ ("Design screens for Matrix Orbital’s graphic displays"));
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse_strv (context, arguments, error))
    return FALSE;
  return paths == NULL || g_strv_length (paths) == 1
         || ps_fail (error, PS_ERROR_INVALID, _ ("Name only one project"));
}

int
main (int argc, char **argv)
{
  g_auto (GStrv) arguments = ps_platform_init (argv);
  g_autoptr (GtkApplication) application = NULL;
  g_autoptr (GError) error = NULL;
  gboolean version = FALSE;

  g_set_prgname ("panelsmith");
  g_set_application_name ("Panelsmith");
  if (!parse_arguments (&arguments, &version, &error))
    {
      g_printerr ("panelsmith: %s\n", error->message);
      return EXIT_USAGE;
    }
  if (version)
    {
      g_print ("panelsmith %s\n", PS_VERSION);
      return EXIT_SUCCESS;
    }

  ps_choose_renderer ();
  ps_desktop_prepare ();
  gtk_disable_setlocale ();
  if (!gtk_init_check ())
    {
      g_printerr ("panelsmith: %s\n",
                  _ ("Cannot open a window, as there is no display server; “panelsmith-cli” works "
                     "without one"));
      return EXIT_FAILURE;
    }

  gtk_window_set_default_icon_name (PS_APP_ID);
  application =
      gtk_application_new (PS_APP_ID, G_APPLICATION_NON_UNIQUE | G_APPLICATION_HANDLES_OPEN);
  g_signal_connect (application, "activate", G_CALLBACK (on_activate), NULL);
  g_signal_connect (application, "open", G_CALLBACK (on_open), NULL);
  ps_desktop_on_terminate (on_terminated, application);
  return g_application_run (G_APPLICATION (application), 0, NULL);
}
