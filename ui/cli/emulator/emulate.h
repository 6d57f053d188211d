/* What the parts of the verb emulate share. */
#pragma once

#include "server.h"

typedef struct
{
  PsEmulator *emulator;
  PsServer *server;
  GMainLoop *loop;
  int scale; /* Of screenshots. */
  int touch_x, touch_y;
  guint n_one_wire;
  GString *line; /* Of standard input, so far. */
} PsEmulation;

/* Obeys the lines of standard input until it ends. Returns NULL if there is no standard input.
 * Call it before opening anything that could take its descriptor. */
GSource *ps_emulation_watch_input (PsEmulation *emulation);
/* Takes KIND[=NUMBER][,times=N]. */
gboolean ps_emulation_add_fault (PsEmulation *emulation, const char *text, GError **error);
gboolean ps_emulation_save_screen (const PsEmulation *emulation, const char *path, GError **error);
/* Quits the loop, which must live for ever, when the user or the system asks the program to end. */
void ps_emulation_catch_signals (GMainLoop *loop);
