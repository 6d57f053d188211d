#include "session.h"

#include "session-worker.h"

#include <string.h>

struct _PsSession
{
  GObject parent_instance;

  PsWorker *worker; /* NULL once disposed. */
  GSource *bell;
  GQueue orders;             /* That have not come back, oldest first. */
  GCancellable *cancellable; /* Of those. */

  PsSessionState state;
  guint connection;
  char *port, *problem, *served, *step;
  const PsTarget *virtual_target;
  PsConnectOptions options;
  PsIdentity identity;
  PsProgress progress;
  PsVirtualView view;
};

enum
{
  CHANGED,
  PROGRESS,
  NOTE,
  INPUT,
  FRAME,
  FILES_CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (PsSession, ps_session, G_TYPE_OBJECT)

static void
free_order (gpointer data)
{
  PsWorkOrder *order = data;

  if (order->job.free_data != NULL)
    order->job.free_data (order->job.data);
  g_weak_ref_clear (&order->owner);
  g_clear_object (&order->cancellable);
  g_clear_error (&order->error);
  g_free (order->title);
  g_free (order->port);
  g_free (order);
}

/* Takes over what `fields` holds. */
static void
give (PsSession *self, PsWorkOrder fields)
{
  PsWorkOrder *order = g_memdup2 (&fields, sizeof fields);

  g_weak_ref_init (&order->owner, order->job.owner);
  if (self->worker == NULL)
    {
      free_order (order);
      return;
    }
  order->cancellable = g_object_ref (self->cancellable);
  g_queue_push_tail (&self->orders, order);
  ps_worker_give (self->worker, order);
  if (fields.kind == PS_WORK_JOB || fields.kind == PS_WORK_CONNECT)
    g_signal_emit (self, signals[PROGRESS], 0);
}

static void
take_string (char **field, char **value)
{
  g_free (*field);
  *field = g_steal_pointer (value);
}

static void
set_state (PsSession *self, PsSessionState state, char *problem)
{
  self->state = state;
  take_string (&self->problem, &problem);
  if (state != PS_SESSION_CONNECTED)
    {
      g_clear_pointer (&self->view.frame, ps_image_free);
      g_clear_pointer (&self->served, g_free);
    }
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
finish_order (PsSession *self, PsWorkOrder *order)
{
  g_autoptr (GObject) owner = g_weak_ref_get (&order->owner);

  g_queue_remove (&self->orders, order);
  self->progress = (PsProgress){ NULL, -1, -1 };
  if ((order->job.flags & PS_JOB_CHANGES_FILES) != 0)
    g_signal_emit (self, signals[FILES_CHANGED], 0);
  if (order->job.done != NULL && (owner != NULL || order->job.owner == NULL))
    order->job.done (owner, order->job.data, order->error);
  if (order->kind == PS_WORK_JOB || order->kind == PS_WORK_CONNECT)
    g_signal_emit (self, signals[PROGRESS], 0);
  free_order (order);
}

static void
hear (PsSession *self, PsNews *news)
{
  const PsWorkOrder *running = g_queue_peek_head (&self->orders);

  switch (news->kind)
    {
    case PS_NEWS_STATE:
      self->identity = news->identity;
      set_state (self, news->state, g_steal_pointer (&news->text));
      break;
    case PS_NEWS_PROGRESS:
      if (running == NULL || running->title == NULL)
        break;
      take_string (&self->step, &news->text);
      self->progress = news->progress;
      self->progress.step = self->step;
      g_signal_emit (self, signals[PROGRESS], 0);
      break;
    case PS_NEWS_INPUT:
      g_signal_emit (self, signals[INPUT], 0, &news->event);
      break;
    case PS_NEWS_VIEW:
      g_clear_pointer (&self->view.frame, ps_image_free);
      self->view = news->view;
      news->view.frame = NULL;
      g_signal_emit (self, signals[FRAME], 0);
      break;
    case PS_NEWS_SERVED:
      take_string (&self->served, &news->text);
      g_signal_emit (self, signals[CHANGED], 0);
      break;
    default:
      g_signal_emit (self, signals[FILES_CHANGED], 0);
      break;
    }
}

static gboolean
on_bell (gpointer data)
{
  g_autoptr (PsSession) self = g_object_ref (data);
  PsNews *news;

  /* A handler may close the window. */
  while (self->worker != NULL && (news = ps_worker_take_news (self->worker)) != NULL)
    {
      if (news->kind == PS_NEWS_DONE)
        finish_order (self, news->order);
      else if (news->kind == PS_NEWS_NOTE)
        g_signal_emit (self, signals[NOTE], 0, news->text);
      else if (news->connection == self->connection)
        hear (self, news);
      ps_news_free (news);
    }
  return G_SOURCE_CONTINUE;
}

static gboolean
dispatch_bell (GSource *source, GSourceFunc callback, gpointer data)
{
  g_source_set_ready_time (source, -1);
  return callback (data);
}

static void
ps_session_dispose (GObject *object)
{
  PsSession *self = PS_SESSION (object);

  if (self->worker != NULL)
    {
      g_cancellable_cancel (self->cancellable);
      give (self, (PsWorkOrder){ PS_WORK_QUIT });
      g_clear_pointer (&self->worker, ps_worker_free);
      g_queue_clear_full (&self->orders, free_order);
      g_source_destroy (self->bell);
      self->state = PS_SESSION_DISCONNECTED;
    }
  G_OBJECT_CLASS (ps_session_parent_class)->dispose (object);
}

static void
ps_session_finalize (GObject *object)
{
  PsSession *self = PS_SESSION (object);

  g_source_unref (self->bell);
  g_object_unref (self->cancellable);
  g_clear_pointer (&self->view.frame, ps_image_free);
  g_free (self->port);
  g_free (self->problem);
  g_free (self->served);
  g_free (self->step);
  G_OBJECT_CLASS (ps_session_parent_class)->finalize (object);
}

static guint
add_signal (const char *name, GType parameter)
{
  return g_signal_new (name, PS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                       parameter != G_TYPE_NONE, parameter);
}

static void
ps_session_class_init (PsSessionClass *class)
{
  G_OBJECT_CLASS (class)->dispose = ps_session_dispose;
  G_OBJECT_CLASS (class)->finalize = ps_session_finalize;
  signals[CHANGED] = add_signal ("changed", G_TYPE_NONE);
  signals[PROGRESS] = add_signal ("progress", G_TYPE_NONE);
  signals[NOTE] = add_signal ("note", G_TYPE_STRING);
  signals[INPUT] = add_signal ("input", G_TYPE_POINTER);
  signals[FRAME] = add_signal ("frame", G_TYPE_NONE);
  signals[FILES_CHANGED] = add_signal ("files-changed", G_TYPE_NONE);
}

static void
ps_session_init (PsSession *self)
{
  static GSourceFuncs bell_funcs = { .dispatch = dispatch_bell };

  self->progress = (PsProgress){ NULL, -1, -1 };
  self->cancellable = g_cancellable_new ();
  self->bell = g_source_new (&bell_funcs, sizeof (GSource));
  /* After drawing, which a busy display must not starve. */
  g_source_set_priority (self->bell, G_PRIORITY_DEFAULT_IDLE);
  g_source_set_callback (self->bell, on_bell, self, NULL);
  g_source_attach (self->bell, NULL);
  self->worker = ps_worker_new (self->bell);
}

PsSession *
ps_session_new (void)
{
  return g_object_new (PS_TYPE_SESSION, NULL);
}

void
ps_session_reconnect (PsSession *self)
{
  g_autoptr (GError) error = NULL;

  g_return_if_fail (self->port != NULL);
  ps_session_disconnect (self);
  if (g_ascii_strncasecmp (self->port, PS_VIRTUAL_PREFIX, strlen (PS_VIRTUAL_PREFIX)) != 0)
    self->virtual_target = NULL;
  else if ((self->virtual_target = ps_virtual_port_parse (self->port, &error)) == NULL)
    {
      set_state (self, PS_SESSION_LOST, g_strdup (error->message));
      return;
    }
  give (self, (PsWorkOrder){ PS_WORK_CONNECT, .title = g_strdup (_ ("Connecting")),
                             .port = g_strdup (self->port), .virtual_target = self->virtual_target,
                             .options = self->options, .connection = self->connection });
  set_state (self, PS_SESSION_CONNECTING, NULL);
}

void
ps_session_connect (PsSession *self, const char *port, const PsConnectOptions *options)
{
  char *copy = g_strdup (port);

  take_string (&self->port, &copy);
  self->options = options != NULL ? *options : (PsConnectOptions){ 0 };
  ps_session_reconnect (self);
}

void
ps_session_connect_virtual (PsSession *self, const PsTarget *target)
{
  g_autofree char *port = g_strconcat (PS_VIRTUAL_PREFIX, target->model->name, ":",
                                       ps_firmware_name (target->firmware), NULL);

  ps_session_connect (self, port, NULL);
}

void
ps_session_disconnect (PsSession *self)
{
  ps_session_cancel (self);
  self->connection++;
  give (self, (PsWorkOrder){ PS_WORK_DISCONNECT });
  set_state (self, PS_SESSION_DISCONNECTED, NULL);
}

PsSessionState
ps_session_get_state (PsSession *self)
{
  return self->state;
}

const char *
ps_session_get_port (PsSession *self)
{
  return self->port;
}

gboolean
ps_session_is_virtual (PsSession *self)
{
  return self->state == PS_SESSION_CONNECTED && self->virtual_target != NULL;
}

const PsIdentity *
ps_session_get_identity (PsSession *self)
{
  return self->state == PS_SESSION_CONNECTED ? &self->identity : NULL;
}

const PsTarget *
ps_session_get_target (PsSession *self)
{
  return self->state == PS_SESSION_CONNECTED ? self->identity.target : NULL;
}

const char *
ps_session_get_problem (PsSession *self)
{
  return self->problem;
}

void
ps_session_run (PsSession *self, const PsJob *job)
{
  give (self, (PsWorkOrder){ PS_WORK_JOB, .title = g_strdup (job->title), .job = *job });
}

void
ps_session_cancel (PsSession *self)
{
  g_cancellable_cancel (self->cancellable);
  g_object_unref (self->cancellable);
  self->cancellable = g_cancellable_new ();
}

const char *
ps_session_get_job_title (PsSession *self)
{
  for (const GList *item = self->orders.head; item != NULL; item = item->next)
    if (((PsWorkOrder *) item->data)->title != NULL)
      return ((PsWorkOrder *) item->data)->title;
  return NULL;
}

const PsProgress *
ps_session_get_progress (PsSession *self)
{
  return &self->progress;
}

gboolean
ps_session_is_busy (PsSession *self)
{
  for (const GList *item = self->orders.head; item != NULL; item = item->next)
    if (((PsWorkOrder *) item->data)->kind == PS_WORK_JOB
        || ((PsWorkOrder *) item->data)->kind == PS_WORK_CONNECT)
      return TRUE;
  return FALSE;
}

const PsVirtualView *
ps_session_get_virtual_view (PsSession *self)
{
  return ps_session_is_virtual (self) && self->view.frame != NULL ? &self->view : NULL;
}

void
ps_session_press_key (PsSession *self, const PsKey *key, gboolean down)
{
  give (self, (PsWorkOrder){ PS_WORK_KEY, .key = key,
                             .touch = down ? PS_TOUCH_PRESS : PS_TOUCH_RELEASE });
}

void
ps_session_touch (PsSession *self, PsTouch touch, int x, int y)
{
  give (self, (PsWorkOrder){ PS_WORK_TOUCH, .touch = touch, .x = x, .y = y });
}

void
ps_session_serve (PsSession *self, gboolean pty, guint16 tcp_port)
{
  give (self, (PsWorkOrder){ PS_WORK_SERVE, .pty = pty, .tcp_port = tcp_port });
}

void
ps_session_stop_serving (PsSession *self)
{
  give (self, (PsWorkOrder){ PS_WORK_STOP_SERVING });
}

const char *
ps_session_get_served_address (PsSession *self)
{
  return self->served;
}
