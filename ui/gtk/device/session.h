/* The window's connection to a display, real or virtual. A worker thread owns the link and runs
 * jobs on it in turn; everything here is called, and every signal is emitted, on the main thread.
 *
 * Signals:
 *   "changed" ()                       the state, the identity or the problem
 *   "progress" ()                      the running job, or how far it has got
 *   "note" (const char *message)       something that the user should know
 *   "input" (const PsInputEvent *)     a key, a touch or a reset
 *   "frame" ()                         the virtual display's picture or lights
 *   "files-changed" ()                 a job with PS_JOB_CHANGES_FILES has ended */
#pragma once

#include "device-link.h"

#define PS_TYPE_SESSION (ps_session_get_type ())
G_DECLARE_FINAL_TYPE (PsSession, ps_session, PS, SESSION, GObject)

typedef enum
{
  PS_SESSION_DISCONNECTED,
  PS_SESSION_CONNECTING,
  PS_SESSION_CONNECTED,
  PS_SESSION_LOST, /* Connecting failed, or the display has gone: see ps_session_get_problem (). */
} PsSessionState;

typedef enum
{
  PS_JOB_DEFAULT = 0,
  PS_JOB_CHANGES_FILES = 1 << 0,
} PsJobFlags;

/* Runs on the worker thread, and must touch nothing but the link and `data`. */
typedef gboolean (*PsJobFunc) (PsLink *link, gpointer data, GError **error);
/* Runs on the main thread. `error` is NULL after success. */
typedef void (*PsJobDoneFunc) (gpointer owner, gpointer data, const GError *error);

typedef struct
{
  const char *title; /* Shown with progress and Cancel; NULL for a short job that needs neither. */
  PsJobFlags flags;
  PsJobFunc run;
  PsJobDoneFunc done; /* May be NULL. */
  gpointer owner;     /* A GObject or NULL. It is not kept alive: if it goes, `done` is left out. */
  gpointer data;
  GDestroyNotify free_data; /* Called on the main thread. May be NULL. */
} PsJob;

typedef struct
{
  PsImage *frame;
  PsSettings settings;
  PsLedColour leds[3];
} PsVirtualView;

/* Not connected. g_object_run_dispose () cancels all jobs, and waits until the display is left in
 * order and the port is closed. */
PsSession *ps_session_new (void);

/* Ends any other connection first. `options` may be NULL. */
void ps_session_connect (PsSession *self, const char *port, const PsConnectOptions *options);
/* To the virtual display, which keeps its files for as long as its target stays the same. */
void ps_session_connect_virtual (PsSession *self, const PsTarget *target);
void ps_session_reconnect (PsSession *self);
void ps_session_disconnect (PsSession *self);

PsSessionState ps_session_get_state (PsSession *self);
/* The last port that was asked for, or NULL. */
const char *ps_session_get_port (PsSession *self);
gboolean ps_session_is_virtual (PsSession *self);
/* These two are NULL unless connected. */
const PsIdentity *ps_session_get_identity (PsSession *self);
const PsTarget *ps_session_get_target (PsSession *self);
/* NULL unless the state is PS_SESSION_LOST. */
const char *ps_session_get_problem (PsSession *self);

/* Queues a job. Without a connection by the time of its turn, it fails with PS_ERROR_PORT. */
void ps_session_run (PsSession *self, const PsJob *job);
/* Cancels the running job and those that wait: they fail with G_IO_ERROR_CANCELLED. */
void ps_session_cancel (PsSession *self);
/* The title of the oldest unfinished job that has one, or NULL. */
const char *ps_session_get_job_title (PsSession *self);
/* Never NULL, but its step may be. Valid until the main loop runs again. */
const PsProgress *ps_session_get_progress (PsSession *self);
/* Whether any job is unfinished. */
gboolean ps_session_is_busy (PsSession *self);

/* NULL unless connected to the virtual display. Valid until the main loop runs again. */
const PsVirtualView *ps_session_get_virtual_view (PsSession *self);
/* These act on the virtual display, and do nothing otherwise. */
void ps_session_press_key (PsSession *self, const PsKey *key, gboolean down);
void ps_session_touch (PsSession *self, PsTouch touch, int x, int y);
/* Lets other programs use the virtual display: on a pty, or else on a loopback port, where 0 takes
 * any. Its keys and touches then go to them. A failure is a "note". */
void ps_session_serve (PsSession *self, gboolean pty, guint16 tcp_port);
void ps_session_stop_serving (PsSession *self);
/* What those programs open, or NULL while it is not served. */
const char *ps_session_get_served_address (PsSession *self);
