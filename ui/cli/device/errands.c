/* A thread for each display, while the main thread shows progress and watches for Ctrl-C. */
#include "device-verbs.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define TICK_US 50000
#define LINE_WIDTH 78

typedef struct
{
  PsErrand errand;
  const PsDeviceVerb *verb;
  GCancellable *cancellable;
  GAsyncQueue *finished;
  char *trace;
  GThread *thread;
  GError *error;
  /* Under the lock. */
  char *progress;
  int percent;
} Worker;

static volatile sig_atomic_t interrupted;
/* Guards the terminal, and the workers' progress. */
static GMutex lock;
static int shown_width;

static void
on_signal (int number)
{
  interrupted = 1;
}

static void
show_status (const char *text)
{
  g_autofree char *line = g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), LINE_WIDTH));
  int width = (int) g_utf8_strlen (line, -1);

  if (shown_width > width)
    g_printerr ("\r%*s", shown_width, "");
  if (shown_width > 0 || width > 0)
    g_printerr ("\r%s", line);
  shown_width = width;
}

void
ps_errand_tell (PsErrand *errand, const char *format, ...)
{
  g_autofree char *message = NULL;
  g_autofree char *port = g_filename_display_name (errand->port);
  va_list args;

  va_start (args, format);
  message = g_strdup_vprintf (format, args);
  va_end (args);
  g_mutex_lock (&lock);
  show_status ("");
  g_printerr ("%s: %s: %s\n", g_get_prgname (), port, message);
  g_mutex_unlock (&lock);
}

void
ps_errand_stream (const char *line)
{
  g_mutex_lock (&lock);
  show_status ("");
  g_print ("%s\n", line);
  fflush (stdout);
  g_mutex_unlock (&lock);
}

void
ps_json_add_identity (JsonBuilder *json, const PsIdentity *identity)
{
  const PsTarget *target = identity->target;

  ps_json_add_string (json, "model", target->model->name);
  ps_json_add_string (json, "firmware", ps_firmware_name (target->firmware));
  ps_json_add_int (json, "width", target->model->width);
  ps_json_add_int (json, "height", target->model->height);
  if (identity->baud != 0)
    ps_json_add_int (json, "baud", identity->baud);
  if (identity->identified)
    {
      ps_json_add_int (json, "type_code", identity->type_code);
      ps_json_add_int (json, "version_code", identity->version);
    }
}

static void
on_progress (const PsProgress *progress, gpointer user_data)
{
  Worker *worker = user_data;

  g_mutex_lock (&lock);
  g_free (worker->progress);
  worker->progress = progress != NULL ? ps_progress_describe (progress) : NULL;
  worker->percent =
      progress != NULL && progress->fraction >= 0 ? (int) (progress->fraction * 100) : -1;
  g_mutex_unlock (&lock);
}

static void
on_note (const char *message, gpointer worker)
{
  ps_errand_tell (&((Worker *) worker)->errand, "%s", message);
}

static gboolean
visit (Worker *worker, GError **error)
{
  PsErrand *errand = &worker->errand;
  const PsConnectOptions *options = &errand->request->connect;
  PsTransport *transport = ps_transport_open (errand->port, worker->cancellable, error);
  g_autoptr (PsLink) link = transport != NULL ? ps_link_new (transport) : NULL;

  if (link == NULL)
    return FALSE;
  if (transport->emulator != NULL && options->baud != 0)
    ps_emulator_set_baud (transport->emulator, options->baud);
  errand->link = link;
  ps_link_set_cancellable (link, worker->cancellable);
  ps_link_set_listener (link, &(PsLinkListener){ on_progress, on_note, worker });
  if ((worker->trace != NULL && !ps_link_start_trace (link, worker->trace, error))
      || !ps_link_connect (link, options, error))
    return FALSE;
  on_progress (NULL, worker);
  return worker->verb->run (errand, error) && ps_link_stop_trace (link, error);
}

static gpointer
work (gpointer data)
{
  Worker *worker = data;

  visit (worker, &worker->error);
  on_progress (NULL, worker);
  g_async_queue_push (worker->finished, worker);
  return NULL;
}

static void
show_progress (const Worker *workers, guint count)
{
  g_autoptr (GString) line = g_string_new (NULL);

  g_mutex_lock (&lock);
  for (const Worker *worker = workers; worker < workers + count; worker++)
    {
      g_autofree char *name = g_filename_display_basename (worker->errand.port);

      if (worker->progress == NULL)
        continue;
      if (count > 1)
        g_string_append_printf (line, "%s ", name);
      if (worker->percent >= 0)
        g_string_append_printf (line, "%3d%%  ", worker->percent);
      if (count == 1)
        g_string_append (line, worker->progress);
    }
  show_status (line->str);
  g_mutex_unlock (&lock);
}

static void
supervise (const Worker *workers, guint count)
{
  gboolean on_terminal = isatty (fileno (stderr));

  for (guint left = count; left > 0;)
    {
      if (g_async_queue_timeout_pop (workers->finished, TICK_US) != NULL)
        left--;
      if (interrupted)
        g_cancellable_cancel (workers->cancellable);
      if (on_terminal)
        show_progress (workers, count);
    }
}

static void
print_text (const Worker *worker, gboolean several)
{
  g_autofree char *port = g_filename_display_name (worker->errand.port);
  g_auto (GStrv) lines = g_strsplit (worker->errand.text->str, "\n", -1);

  for (char **line = lines; *line != NULL && line[1] != NULL; line++)
    g_print ("%s%s%s\n", several ? port : "", several ? ": " : "", *line);
  if (several)
    g_print ("%s: %s\n", port, worker->error == NULL ? _ ("done") : _ ("failed"));
  fflush (stdout);
}

static void
print_json (const Worker *workers, guint count)
{
  g_autoptr (JsonBuilder) all = json_builder_new ();

  json_builder_begin_array (all);
  for (const Worker *worker = workers; worker < workers + count; worker++)
    {
      ps_json_add_bool (worker->errand.json, "ok", worker->error == NULL);
      if (worker->error != NULL)
        ps_json_add_string (worker->errand.json, "error", worker->error->message);
      json_builder_end_object (worker->errand.json);
      json_builder_add_value (all, json_builder_get_root (worker->errand.json));
    }
  json_builder_end_array (all);
  ps_cli_print_json (count > 1 ? all : workers->errand.json, TRUE);
}

static void
start_worker (Worker *worker, guint index, guint count)
{
  const PsDeviceOptions *options = &worker->errand.request->options;
  g_autofree char *port = g_filename_display_name (options->ports[index]);

  worker->errand.port = options->ports[index];
  worker->errand.text = g_string_new (NULL);
  worker->errand.json = json_builder_begin_object (json_builder_new ());
  ps_json_add_string (worker->errand.json, "port", port);
  if (options->trace != NULL)
    worker->trace = count > 1 ? g_strdup_printf ("%s.%u", options->trace, index + 1)
                              : g_strdup (options->trace);
  worker->thread = g_thread_new ("display", work, worker);
}

PsExit
ps_errands_run (const PsDeviceVerb *verb, const PsRequest *request)
{
  guint count = g_strv_length (request->options.ports);
  g_autofree Worker *workers = g_new (Worker, count);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GAsyncQueue) finished = g_async_queue_new ();
  PsExit status = PS_EXIT_DONE;

  /* The display has to be put back in order first. */
  signal (SIGINT, on_signal);
  signal (SIGTERM, on_signal);
#ifdef SIGHUP
  signal (SIGHUP, on_signal);
#endif
  for (guint i = 0; i < count; i++)
    {
      workers[i] = (Worker){ { request }, verb, cancellable, finished };
      start_worker (&workers[i], i, count);
    }
  supervise (workers, count);
  if (request->options.json && (verb->flags & PS_VERB_STREAMS) == 0)
    print_json (workers, count);
  for (Worker *worker = workers; worker < workers + count; worker++)
    {
      g_thread_join (worker->thread);
      if (!request->options.json)
        print_text (worker, count > 1);
      if (worker->error != NULL)
        {
          ps_errand_tell (&worker->errand, "%s", worker->error->message);
          status = PS_EXIT_FAILED;
        }
      g_clear_error (&worker->error);
      g_string_free (worker->errand.text, TRUE);
      g_object_unref (worker->errand.json);
      g_free (worker->trace);
    }
  return status;
}
