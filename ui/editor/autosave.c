#include "autosave.h"

#include "file-io.h"
#include "file-lock.h"
#include "project-file.h"

#include <glib/gstdio.h>

#define MAX_ORIGIN_SIZE 65536

struct PsAutosave
{
  PsDocument *document;
  char *id;
  int lock;
  guint delay_ms, source;
  gboolean failing;
  PsAutosaveErrorFunc func;
  gpointer user_data;
};

static char *
get_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "panelsmith", "recovery", NULL);
}

static char *
get_path (const char *id, const char *extension)
{
  g_autofree char *folder = get_folder ();

  return g_strconcat (folder, G_DIR_SEPARATOR_S, id, extension, NULL);
}

void
ps_recovery_discard (const char *id)
{
  static const char *const extensions[] = { ".panel", ".origin", ".lock" };

  for (gsize i = 0; i < G_N_ELEMENTS (extensions); i++)
    {
      g_autofree char *path = get_path (id, extensions[i]);

      g_remove (path);
    }
}

static void
release (PsAutosave *autosave, gboolean keep)
{
  g_clear_handle_id (&autosave->source, g_source_remove);
  if (autosave->lock < 0)
    return;
  g_close (autosave->lock, NULL);
  autosave->lock = -1;
  if (!keep)
    ps_recovery_discard (autosave->id);
}

static gboolean
write_copy (PsAutosave *autosave, GError **error)
{
  g_autofree char *folder = get_folder ();
  g_autofree char *lock = get_path (autosave->id, ".lock");
  g_autofree char *origin = get_path (autosave->id, ".origin");
  g_autofree char *copy = get_path (autosave->id, ".panel");
  const char *path = ps_document_get_path (autosave->document);

  if (!ps_folder_make (folder, error))
    return FALSE;
  if (autosave->lock < 0)
    autosave->lock = ps_file_lock (lock);
  if (path == NULL)
    path = "";
  return ps_file_write (origin, path, strlen (path), error)
         && ps_project_save (ps_document_get_project (autosave->document), copy, error);
}

void
ps_autosave_flush (PsAutosave *autosave)
{
  g_autoptr (GError) error = NULL;

  g_clear_handle_id (&autosave->source, g_source_remove);
  if (!ps_document_is_modified (autosave->document))
    return;
  if (!write_copy (autosave, &error) && !autosave->failing && autosave->func != NULL)
    autosave->func (autosave->user_data, error);
  autosave->failing = error != NULL;
}

static gboolean
on_timeout (gpointer data)
{
  PsAutosave *autosave = data;

  if (ps_document_is_editing (autosave->document))
    return G_SOURCE_CONTINUE;
  autosave->source = 0;
  ps_autosave_flush (autosave);
  return G_SOURCE_REMOVE;
}

static void
on_changed (PsAutosave *autosave)
{
  if (!ps_document_is_modified (autosave->document))
    release (autosave, FALSE);
  else if (autosave->source == 0)
    autosave->source = g_timeout_add (autosave->delay_ms, on_timeout, autosave);
}

PsAutosave *
ps_autosave_new (PsDocument *document, guint delay_ms, PsAutosaveErrorFunc func, gpointer user_data)
{
  PsAutosave *autosave = g_new0 (PsAutosave, 1);

  autosave->document = g_object_ref (document);
  autosave->id = g_uuid_string_random ();
  autosave->lock = -1;
  autosave->delay_ms = delay_ms;
  autosave->func = func;
  autosave->user_data = user_data;
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_changed), autosave);
  g_signal_connect_swapped (document, "saved", G_CALLBACK (on_changed), autosave);
  ps_autosave_flush (autosave);
  return autosave;
}

void
ps_autosave_free (PsAutosave *autosave, gboolean keep)
{
  if (keep)
    ps_autosave_flush (autosave);
  release (autosave, keep);
  g_signal_handlers_disconnect_by_data (autosave->document, autosave);
  g_object_unref (autosave->document);
  g_free (autosave->id);
  g_free (autosave);
}

static void
recovery_free (gpointer data)
{
  PsRecovery *recovery = data;

  g_free (recovery->id);
  g_free (recovery->origin);
  g_clear_pointer (&recovery->time, g_date_time_unref);
  g_free (recovery);
}

static char *
read_origin (const char *id)
{
  g_autofree char *path = get_path (id, ".origin");
  g_autoptr (GBytes) bytes = ps_file_read (path, MAX_ORIGIN_SIZE, NULL);

  if (bytes == NULL || g_bytes_get_size (bytes) == 0)
    return NULL;
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static PsRecovery *
recovery_new (const char *id)
{
  g_autofree char *lock_path = get_path (id, ".lock");
  g_autofree char *path = get_path (id, ".panel");
  int lock = ps_file_lock (lock_path);
  PsRecovery *recovery;
  GStatBuf status = { 0 }, origin;

  if (lock < 0)
    return NULL;
  g_close (lock, NULL);
  g_stat (path, &status);

  recovery = g_new0 (PsRecovery, 1);
  recovery->id = g_strdup (id);
  recovery->origin = read_origin (id);
  recovery->time = g_date_time_new_from_unix_local (status.st_mtime);
  recovery->outdated = recovery->origin != NULL && g_stat (recovery->origin, &origin) == 0
                       && origin.st_mtime > status.st_mtime;
  return recovery;
}

GPtrArray *
ps_recovery_list (void)
{
  GPtrArray *list = g_ptr_array_new_with_free_func (recovery_free);
  g_autofree char *folder = get_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (name, ".panel"))
      {
        g_autofree char *id = g_strndup (name, strlen (name) - strlen (".panel"));
        PsRecovery *recovery = recovery_new (id);

        if (recovery != NULL)
          g_ptr_array_add (list, recovery);
      }
  return list;
}

PsDocument *
ps_recovery_open (const char *id, GError **error)
{
  g_autofree char *path = get_path (id, ".panel");
  g_autofree char *origin = read_origin (id);
  PsProject *project = ps_project_load (path, ps_catalog (), NULL, error);
  PsDocument *document;

  if (project == NULL)
    return NULL;
  document = ps_document_new (project, origin);
  ps_document_mark_modified (document);
  return document;
}
