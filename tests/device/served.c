#include "served.h"

static GPrivate current;

/* The thread holds the lock except while it waits. */
static int
poll_unlocked (GPollFD *fds, guint count, int timeout_ms)
{
  Served *served = g_private_get (&current);
  int ready;

  g_mutex_unlock (&served->lock);
  ready = g_poll (fds, count, timeout_ms);
  g_mutex_lock (&served->lock);
  return ready;
}

static gpointer
serve (gpointer data)
{
  Served *served = data;

  g_private_set (&current, served);
  g_mutex_lock (&served->lock);
  while (!g_atomic_int_get (&served->stopping))
    g_main_context_iteration (served->context, TRUE);
  g_mutex_unlock (&served->lock);
  return NULL;
}

static Served *
create (const char *model, const char *firmware)
{
  Served *served = g_new0 (Served, 1);

  served->emulator = ps_emulator_new (test_target (model, firmware));
  served->context = g_main_context_new ();
  g_main_context_set_poll_func (served->context, poll_unlocked);
  g_mutex_init (&served->lock);
  return served;
}

static void
start (Served *served)
{
  g_assert_nonnull (served->server);
  served->stopping = FALSE;
  served->thread = g_thread_new ("display", serve, served);
}

void
served_plug (Served *served)
{
  served->server = ps_server_new_pty (served->emulator, served->port, served->context, NULL);
  start (served);
}

Served *
served_new_pty (const char *model, const char *firmware)
{
  static guint count;
  Served *served = create (model, firmware);
  g_autofree char *name = g_strdup_printf ("pty-%u", count++);

  served->port = test_scratch_path (name);
  served_plug (served);
  return served;
}

Served *
served_new_tcp (const char *model, const char *firmware)
{
  Served *served = create (model, firmware);

  served->server = ps_server_new_tcp (served->emulator, 0, served->context, NULL);
  served->port = g_strdup (ps_server_get_address (served->server));
  start (served);
  return served;
}

void
served_unplug (Served *served)
{
  if (served->server == NULL)
    return;
  g_atomic_int_set (&served->stopping, TRUE);
  g_main_context_wakeup (served->context);
  g_thread_join (served->thread);
  g_clear_pointer (&served->server, ps_server_free);
}

void
served_free (Served *served)
{
  served_unplug (served);
  ps_emulator_free (served->emulator);
  g_main_context_unref (served->context);
  g_mutex_clear (&served->lock);
  g_free (served->port);
  g_free (served);
}

PsEmulator *
served_lock (Served *served)
{
  g_mutex_lock (&served->lock);
  return served->emulator;
}

void
served_unlock (Served *served)
{
  if (served->server != NULL)
    ps_server_sync (served->server);
  g_mutex_unlock (&served->lock);
  g_main_context_wakeup (served->context);
}

guint64
served_count_received (Served *served)
{
  guint64 count = ps_emulator_get_counters (served_lock (served))->bytes_received;

  served_unlock (served);
  return count;
}

GBytes *
served_dup_file (Served *served, PsFileType type, guint id)
{
  GBytes *data = ps_file_set_lookup (ps_emulator_get_files (served_lock (served)), type, id);

  if (data != NULL)
    g_bytes_ref (data);
  served_unlock (served);
  return data;
}

PsSettings
served_get_settings (Served *served)
{
  PsSettings settings = *ps_emulator_get_settings (served_lock (served));

  served_unlock (served);
  return settings;
}
