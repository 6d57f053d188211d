/* The thread behind a session. It owns the link, the virtual display and its server, takes orders,
 * and answers with news. */
#pragma once

#include "session.h"

typedef enum
{
  PS_WORK_CONNECT,
  PS_WORK_DISCONNECT,
  PS_WORK_JOB,
  PS_WORK_KEY,
  PS_WORK_TOUCH,
  PS_WORK_SERVE,
  PS_WORK_STOP_SERVING,
  PS_WORK_QUIT,
} PsWorkOrderKind;

/* Made and freed on the main thread. */
typedef struct
{
  PsWorkOrderKind kind;
  GCancellable *cancellable;
  char *title;
  GError *error; /* Set by the worker. */

  PsJob job;
  GWeakRef owner;

  char *port;
  const PsTarget *virtual_target; /* NULL for a real port. */
  PsConnectOptions options;
  guint connection; /* Its serial number. */

  const PsKey *key;
  PsTouch touch; /* For a key too. */
  int x, y;
  gboolean pty;
  guint16 tcp_port;
} PsWorkOrder;

typedef enum
{
  PS_NEWS_DONE,     /* `order` */
  PS_NEWS_STATE,    /* `state`, `identity`, and the problem as `text` */
  PS_NEWS_PROGRESS, /* `progress`, with its step as `text` */
  PS_NEWS_NOTE,     /* `text` */
  PS_NEWS_INPUT,    /* `event` */
  PS_NEWS_VIEW,     /* `view` */
  PS_NEWS_SERVED,   /* The address as `text`, or NULL. */
  PS_NEWS_FILES,
} PsNewsKind;

typedef struct
{
  PsNewsKind kind;
  guint connection;
  char *text;
  PsWorkOrder *order;
  PsSessionState state;
  PsIdentity identity;
  PsProgress progress;
  PsInputEvent event;
  PsVirtualView view;
} PsNews;

typedef struct PsWorker PsWorker;

/* `bell` is made ready whenever there is news. */
PsWorker *ps_worker_new (GSource *bell);
/* Every order comes back in a PS_NEWS_DONE. */
void ps_worker_give (PsWorker *self, PsWorkOrder *order);
/* NULL if there is none. */
PsNews *ps_worker_take_news (PsWorker *self);
/* After PS_WORK_QUIT: waits for the thread, and drops its news. */
void ps_worker_free (PsWorker *self);
void ps_news_free (PsNews *news);
