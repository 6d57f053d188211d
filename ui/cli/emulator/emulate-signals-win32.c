#include "emulate.h"

#include <windows.h>

static GMainLoop *main_loop;

/* Runs on a thread of its own. */
static BOOL WINAPI
quit (DWORD event)
{
  g_main_loop_quit (main_loop);
  return TRUE;
}

void
ps_emulation_catch_signals (GMainLoop *loop)
{
  main_loop = loop;
  SetConsoleCtrlHandler (quit, TRUE);
}
