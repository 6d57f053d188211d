#include "session-worker.h"

#include "server.h"

/* How long an order can have to wait while a real port is listened to. */
#define LISTEN_MS 20
#define TICK_MS 20

struct PsWorker
{
  GThread *thread;
  GMainContext *context;
  GAsyncQueue *orders;
  GSource *bell;
  GMutex lock;
  GQueue news; /* Under the lock. */
  /* Ends the listening, which takes long after a cancelled download. Changed under the lock. */
  GCancellable *ordered;

  /* The rest is the thread's own. */
  guint connection;
  PsLink *link;
  PsEmulator *emulator; /* It outlives connections. */
  PsServer *server;
  PsEmulatorCounters seen;
  gint64 advanced_us;
};

void
ps_news_free (PsNews *news)
{
  g_clear_pointer (&news->view.frame, ps_image_free);
  g_free (news->text);
  g_free (news);
}

/* Takes over what `news` holds. */
static void
post (PsWorker *self, PsNews news)
{
  PsNews *last;

  news.connection = self->connection;
  g_mutex_lock (&self->lock);
  /* Of these, only the latest matters. */
  last = g_queue_peek_tail (&self->news);
  if (last != NULL && last->kind == news.kind
      && (news.kind == PS_NEWS_VIEW || news.kind == PS_NEWS_PROGRESS))
    ps_news_free (g_queue_pop_tail (&self->news));
  g_queue_push_tail (&self->news, g_memdup2 (&news, sizeof news));
  g_mutex_unlock (&self->lock);
  g_source_set_ready_time (self->bell, 0);
}

PsNews *
ps_worker_take_news (PsWorker *self)
{
  PsNews *news;

  g_mutex_lock (&self->lock);
  news = g_queue_pop_head (&self->news);
  g_mutex_unlock (&self->lock);
  return news;
}

static void
on_progress (const PsProgress *progress, gpointer self)
{
  post (self,
        (PsNews){ PS_NEWS_PROGRESS, .text = g_strdup (progress->step), .progress = *progress });
}

static void
on_note (const char *message, gpointer self)
{
  post (self, (PsNews){ PS_NEWS_NOTE, .text = g_strdup (message) });
}

static gboolean
is_virtual (PsWorker *self)
{
  return self->link != NULL && ps_link_get_transport (self->link)->emulator != NULL;
}

static void
post_view (PsWorker *self, gboolean always)
{
  const PsEmulatorCounters *counters = ps_emulator_get_counters (self->emulator);
  PsNews news = { PS_NEWS_VIEW };

  if (always || counters->frame_serial != self->seen.frame_serial)
    {
      news.view.frame = ps_image_copy (ps_emulator_get_frame (self->emulator));
      news.view.settings = *ps_emulator_get_settings (self->emulator);
      for (guint i = 0; i < ps_emulator_get_target (self->emulator)->model->n_leds; i++)
        news.view.leds[i] = ps_emulator_get_led (self->emulator, i);
      post (self, news);
    }
  if (!always && counters->files_serial != self->seen.files_serial)
    post (self, (PsNews){ PS_NEWS_FILES });
  self->seen = *counters;
}

static void
stop_serving (PsWorker *self)
{
  if (self->server == NULL)
    return;
  g_clear_pointer (&self->server, ps_server_free);
  self->advanced_us = g_get_monotonic_time ();
  post (self, (PsNews){ PS_NEWS_SERVED });
}

static void
close_link (PsWorker *self)
{
  stop_serving (self);
  g_clear_pointer (&self->link, ps_link_free);
}

static void
lose (PsWorker *self, const GError *error)
{
  close_link (self);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    post (self, (PsNews){ PS_NEWS_STATE, .state = PS_SESSION_DISCONNECTED });
  else
    post (self,
          (PsNews){ PS_NEWS_STATE, .state = PS_SESSION_LOST, .text = g_strdup (error->message) });
}

static void
post_identity (PsWorker *self)
{
  post (self, (PsNews){ PS_NEWS_STATE, .state = PS_SESSION_CONNECTED,
                        .identity = *ps_link_get_identity (self->link) });
}

static PsTransport *
open_virtual (PsWorker *self, const PsTarget *target)
{
  if (self->emulator != NULL && ps_emulator_get_target (self->emulator) != target)
    g_clear_pointer (&self->emulator, ps_emulator_free);
  if (self->emulator == NULL)
    self->emulator = ps_emulator_new (target);
  self->advanced_us = g_get_monotonic_time ();
  return ps_transport_new_virtual (self->emulator);
}

static gboolean
open_link (PsWorker *self, const PsWorkOrder *order, GError **error)
{
  const PsTarget *target = order->virtual_target;
  PsConnectOptions options = order->options;
  PsTransport *transport;

  if (g_cancellable_set_error_if_cancelled (order->cancellable, error))
    return FALSE;
  transport = target != NULL ? open_virtual (self, target)
                             : ps_transport_open (order->port, order->cancellable, error);
  if (transport == NULL)
    return FALSE;
  if (target != NULL)
    options = (PsConnectOptions){ ps_emulator_get_settings (self->emulator)->baud, target->model,
                                  target->firmware, .allow_silent = TRUE };
  self->link = ps_link_new (transport);
  ps_link_set_listener (self->link, &(PsLinkListener){ on_progress, on_note, self });
  ps_link_set_cancellable (self->link, order->cancellable);
  return ps_link_connect (self->link, &options, error);
}

static void
connect_to (PsWorker *self, PsWorkOrder *order)
{
  close_link (self);
  self->connection = order->connection;
  if (!open_link (self, order, &order->error))
    {
      lose (self, order->error);
      return;
    }
  if (is_virtual (self))
    post_view (self, TRUE);
  post_identity (self);
}

/* Brings the virtual display's clock up to date, and lets its replies go where they belong. */
static void
catch_up (PsWorker *self)
{
  gint64 now_us = g_get_monotonic_time ();

  if (self->server != NULL)
    ps_server_sync (self->server);
  else
    ps_emulator_advance (self->emulator, now_us - self->advanced_us);
  self->advanced_us = now_us;
}

static void
run_job (PsWorker *self, PsWorkOrder *order)
{
  g_autoptr (GError) silence = NULL;
  guint baud;

  if (g_cancellable_set_error_if_cancelled (order->cancellable, &order->error))
    return;
  if (self->link == NULL)
    {
      ps_fail (&order->error, PS_ERROR_PORT, _ ("No display is connected"));
      return;
    }
  if (is_virtual (self))
    catch_up (self);
  baud = ps_link_get_identity (self->link)->baud;
  ps_link_set_cancellable (self->link, order->cancellable);
  order->job.run (self->link, order->job.data, &order->error);
  if (ps_link_get_identity (self->link)->baud != baud)
    post_identity (self);
  if (is_virtual (self))
    post_view (self, TRUE);
  else if (g_error_matches (order->error, PS_ERROR, PS_ERROR_PORT)
           || (g_error_matches (order->error, PS_ERROR, PS_ERROR_TIMEOUT)
               && !ps_link_sync (self->link, &silence) && silence->domain == PS_ERROR))
    lose (self, order->error);
}

static void
serve (PsWorker *self, const PsWorkOrder *order)
{
  g_autoptr (GError) error = NULL;

  stop_serving (self);
  self->server = order->pty
                     ? ps_server_new_pty (self->emulator, NULL, self->context, &error)
                     : ps_server_new_tcp (self->emulator, order->tcp_port, self->context, &error);
  if (error != NULL)
    on_note (error->message, self);
  post (self, (PsNews){ PS_NEWS_SERVED, .text = self->server != NULL ? g_strdup (
                                                    ps_server_get_address (self->server))
                                                                     : NULL });
}

static void
act_on_virtual (PsWorker *self, const PsWorkOrder *order)
{
  const PsModel *model = ps_emulator_get_target (self->emulator)->model;

  catch_up (self);
  if (order->kind == PS_WORK_SERVE)
    serve (self, order);
  else if (order->kind == PS_WORK_STOP_SERVING)
    stop_serving (self);
  else if (order->kind == PS_WORK_TOUCH)
    ps_emulator_touch (self->emulator, order->touch, order->x, order->y);
  else if (ps_model_find_key (model, order->key->name) == order->key)
    ps_emulator_key (self->emulator, order->key, order->touch == PS_TOUCH_PRESS);
  catch_up (self);
}

static void
obey (PsWorker *self, PsWorkOrder *order)
{
  if (order->kind == PS_WORK_CONNECT)
    connect_to (self, order);
  else if (order->kind == PS_WORK_JOB)
    run_job (self, order);
  else if (order->kind == PS_WORK_DISCONNECT || order->kind == PS_WORK_QUIT)
    close_link (self);
  else if (is_virtual (self))
    act_on_virtual (self, order);
  /* A served program has no port speed to agree with. */
  if (is_virtual (self))
    ps_emulator_set_host_baud (self->emulator, 0);
  post (self, (PsNews){ PS_NEWS_DONE, .order = order });
}

/* Returns whether there was an event. */
static gboolean
pass_on_event (PsWorker *self, guint timeout_ms, GCancellable *interruption)
{
  g_autoptr (GError) error = NULL;
  PsNews news = { PS_NEWS_INPUT };

  ps_link_set_cancellable (self->link, interruption);
  if (!ps_link_next_event (self->link, timeout_ms, &news.event, &error))
    {
      if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        lose (self, error);
      return FALSE;
    }
  if (news.event.size > 0)
    post (self, news);
  return news.event.size > 0;
}

static void
listen_to_port (PsWorker *self)
{
  g_mutex_lock (&self->lock);
  g_cancellable_reset (self->ordered);
  g_mutex_unlock (&self->lock);
  if (g_async_queue_length (self->orders) == 0)
    pass_on_event (self, LISTEN_MS, self->ordered);
}

static gboolean
wake_up (gpointer data)
{
  return G_SOURCE_REMOVE;
}

static void
tend_virtual (PsWorker *self)
{
  g_autoptr (GSource) tick = g_timeout_source_new (TICK_MS);

  catch_up (self);
  post_view (self, FALSE);
  while (self->server == NULL && self->link != NULL && pass_on_event (self, 0, NULL))
    ;
  g_source_set_callback (tick, wake_up, NULL, NULL);
  if (self->server != NULL || ps_emulator_get_next_event_us (self->emulator) < 0)
    g_source_set_ready_time (tick, -1);
  g_source_attach (tick, self->context);
  if (g_async_queue_length (self->orders) == 0)
    g_main_context_iteration (self->context, TRUE);
  g_source_destroy (tick);
}

static gpointer
run (gpointer data)
{
  PsWorker *self = data;
  gboolean quit = FALSE;

  while (!quit)
    {
      PsWorkOrder *order = self->link != NULL ? g_async_queue_try_pop (self->orders)
                                              : g_async_queue_pop (self->orders);

      if (order != NULL)
        {
          quit = order->kind == PS_WORK_QUIT;
          obey (self, order);
        }
      else if (is_virtual (self))
        tend_virtual (self);
      else
        listen_to_port (self);
    }
  g_clear_pointer (&self->emulator, ps_emulator_free);
  return NULL;
}

PsWorker *
ps_worker_new (GSource *bell)
{
  PsWorker *self = g_new0 (PsWorker, 1);

  self->context = g_main_context_new ();
  self->orders = g_async_queue_new ();
  self->ordered = g_cancellable_new ();
  self->bell = bell;
  g_mutex_init (&self->lock);
  self->thread = g_thread_new ("display", run, self);
  return self;
}

void
ps_worker_give (PsWorker *self, PsWorkOrder *order)
{
  g_async_queue_push (self->orders, order);
  g_mutex_lock (&self->lock);
  g_cancellable_cancel (self->ordered);
  g_mutex_unlock (&self->lock);
  g_main_context_wakeup (self->context);
}

void
ps_worker_free (PsWorker *self)
{
  g_thread_join (self->thread);
  g_queue_clear_full (&self->news, (GDestroyNotify) ps_news_free);
  g_async_queue_unref (self->orders);
  g_main_context_unref (self->context);
  g_object_unref (self->ordered);
  g_mutex_clear (&self->lock);
  g_free (self);
}
