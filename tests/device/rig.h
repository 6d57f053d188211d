/* A link to an emulator in simulated time, through a line that a test can watch and disturb. */
#pragma once

#include "deploy.h"
#include "support.h"

typedef struct Rig Rig;

struct Rig
{
  PsEmulator *emulator;
  PsLink *link;
  GCancellable *cancellable;
  GByteArray *sent;   /* Since the connection was made. */
  GString *notes;     /* A line each. */
  int longest_wait_s; /* That progress has reported. */
  double fraction;    /* The last that it has reported. */

  /* Called before bytes go to the display, which it may change. FALSE swallows them. */
  gboolean (*on_write) (Rig *rig, guint8 *bytes, gsize size);
  /* Called with bytes from the display; returns how many of them arrive. */
  gsize (*on_read) (Rig *rig, guint8 *bytes, gsize size);
  GByteArray *injected; /* Arrives before anything from the display. */
  gboolean unplugged;
  gsize cancel_at; /* Cancels once this many bytes have been sent; 0 is never. */
  gpointer data;

  PsTransport *inner;
};

/* With line timing. Not connected yet. */
Rig *rig_new_unconnected (const char *model, const char *firmware);
Rig *rig_new (const char *model, const char *firmware);
void rig_free (Rig *rig);
/* Starts again with a new link, as the next run of a program would. */
void rig_reopen (Rig *rig);
void rig_connect (Rig *rig);
double rig_now_s (Rig *rig);
void rig_add_fault (Rig *rig, PsFaultKind kind, guint at_byte, guint times);
/* Presses a key, or touches the screen, and lets go. */
void rig_press (Rig *rig);
/* Puts a file straight into the emulator. */
void rig_store (Rig *rig, PsFileType type, guint id, GBytes *data);
void rig_inject (Rig *rig, const char *hex);
/* From now on, answers this request with these bytes in the display's place. */
void rig_answer (Rig *rig, const char *request_hex, const char *reply_hex);

gboolean rig_has_sent (Rig *rig, const char *hex);
gboolean rig_holds (Rig *rig, PsFileType type, guint id, GBytes *data);
/* A press now reaches the host. */
void assert_reporting (Rig *rig);
/* Bytes that depend on the seed alone. */
GBytes *test_noise (gsize size, guint32 seed);
void test_add_noise_file (PsFileSet *files, PsFileType type, guint id, gsize size, guint32 seed);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Rig, rig_free)
