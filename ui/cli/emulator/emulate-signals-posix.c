#include "emulate.h"

#include <glib-unix.h>
#include <signal.h>

static gboolean
quit (gpointer loop)
{
  g_main_loop_quit (loop);
  return G_SOURCE_CONTINUE;
}

void
ps_emulation_catch_signals (GMainLoop *loop)
{
  struct sigaction hangup;

  g_unix_signal_add (SIGINT, quit, loop);
  g_unix_signal_add (SIGTERM, quit, loop);
  /* Under nohup, it is ignored and stays so. */
  if (sigaction (SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN)
    g_unix_signal_add (SIGHUP, quit, loop);
  /* In a shell's background, reading the terminal then fails instead of stopping the program. */
  signal (SIGTTIN, SIG_IGN);
  signal (SIGPIPE, SIG_IGN);
}
