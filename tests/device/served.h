/* An emulator on a pty or a loopback port, served by a thread of its own, for tests that use real
 * ports and real time. */
#pragma once

#include "server.h"
#include "support.h"

typedef struct
{
  PsEmulator *emulator; /* Touch it only between served_lock () and served_unlock (). */
  char *port;

  PsServer *server;
  GMainContext *context;
  GThread *thread;
  GMutex lock;
  int stopping;
} Served;

Served *served_new_pty (const char *model, const char *firmware);
Served *served_new_tcp (const char *model, const char *firmware);
void served_free (Served *served);
PsEmulator *served_lock (Served *served);
void served_unlock (Served *served);
/* Takes the display away, as if it had been unplugged. */
void served_unplug (Served *served);
/* Brings it back under the same name. Only for a pty. */
void served_plug (Served *served);
guint64 served_count_received (Served *served);
/* A reference to the file's bytes, or NULL. */
GBytes *served_dup_file (Served *served, PsFileType type, guint id);
PsSettings served_get_settings (Served *served);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Served, served_free)
