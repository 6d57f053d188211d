#include "file-watch.h"

#include "file-io.h"
#include "project-file.h"

/* Editors and version control replace a file in several steps. */
#define SETTLE_MS 200

struct PsFileWatch
{
  PsDocument *document;
  GFileMonitor *monitor;
  GBytes *known;
  PsDiskState state;
  guint source;
  PsDiskFunc func;
  gpointer user_data;
};

static GBytes *
read_file (PsFileWatch *watch)
{
  const char *path = ps_document_get_path (watch->document);

  return path != NULL ? ps_file_read (path, PS_MAX_PROJECT_SIZE, NULL) : NULL;
}

PsDiskState
ps_file_watch_check (PsFileWatch *watch)
{
  g_autoptr (GBytes) contents = read_file (watch);
  PsDiskState old = watch->state;

  if (contents == NULL)
    watch->state = watch->known != NULL ? PS_DISK_GONE : PS_DISK_SAME;
  else if (watch->known != NULL && g_bytes_equal (contents, watch->known))
    watch->state = PS_DISK_SAME;
  else
    watch->state = PS_DISK_CHANGED;

  if (watch->state != old)
    watch->func (watch->user_data, watch->state);
  return watch->state;
}

static void
on_settled (gpointer data)
{
  PsFileWatch *watch = data;

  watch->source = 0;
  ps_file_watch_check (watch);
}

static void
on_event (PsFileWatch *watch)
{
  g_clear_handle_id (&watch->source, g_source_remove);
  watch->source = g_timeout_add_once (SETTLE_MS, on_settled, watch);
}

static void
stop (PsFileWatch *watch)
{
  g_clear_handle_id (&watch->source, g_source_remove);
  g_clear_pointer (&watch->known, g_bytes_unref);
  if (watch->monitor != NULL)
    g_signal_handlers_disconnect_by_data (watch->monitor, watch);
  g_clear_object (&watch->monitor);
}

void
ps_file_watch_accept (PsFileWatch *watch)
{
  const char *path = ps_document_get_path (watch->document);

  stop (watch);
  if (path != NULL)
    {
      g_autoptr (GFile) file = g_file_new_for_path (path);

      watch->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
    }
  if (watch->monitor != NULL)
    g_signal_connect_swapped (watch->monitor, "changed", G_CALLBACK (on_event), watch);
  watch->known = read_file (watch);
  ps_file_watch_check (watch);
}

PsFileWatch *
ps_file_watch_new (PsDocument *document, PsDiskFunc func, gpointer user_data)
{
  PsFileWatch *watch = g_new0 (PsFileWatch, 1);

  watch->document = g_object_ref (document);
  watch->func = func;
  watch->user_data = user_data;
  g_signal_connect_swapped (document, "saved", G_CALLBACK (ps_file_watch_accept), watch);
  ps_file_watch_accept (watch);
  return watch;
}

void
ps_file_watch_free (PsFileWatch *watch)
{
  stop (watch);
  g_signal_handlers_disconnect_by_data (watch->document, watch);
  g_object_unref (watch->document);
  g_free (watch);
}
