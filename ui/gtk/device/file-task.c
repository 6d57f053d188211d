#include "file-task.h"

#include "device-file.h"
#include "device-page.h"
#include "file-chooser.h"
#include "file-io.h"
#include "playback.h"

#define PENDING_KEY "file-task"

static const struct
{
  const char *title, *failure;
  gboolean changes_files;
} kinds[] = {
  [PS_TASK_DEPLOY] = { N_ ("Uploading"), N_ ("Cannot Upload the Files"), TRUE },
  [PS_TASK_UPLOAD] = { N_ ("Uploading"), N_ ("Cannot Upload the File"), TRUE },
  [PS_TASK_DOWNLOAD] = { N_ ("Downloading"), N_ ("Cannot Download the File") },
  [PS_TASK_DELETE] = { N_ ("Deleting"), N_ ("Cannot Delete the File"), TRUE },
  [PS_TASK_MOVE] = { N_ ("Moving"), N_ ("Cannot Move the File"), TRUE },
  [PS_TASK_WIPE] = { N_ ("Erasing all files"), N_ ("Cannot Wipe the Display"), TRUE },
  [PS_TASK_BACK_UP] = { N_ ("Backing up"), N_ ("Cannot Back Up") },
  [PS_TASK_SAVE_IMAGE] = { N_ ("Backing up"), N_ ("Cannot Back Up") },
  [PS_TASK_RESTORE_IMAGE] = { N_ ("Restoring"), N_ ("Cannot Restore the Image"), TRUE },
};

PsFileTask *
ps_file_task_new (PsSession *session, PsFileTask fields)
{
  fields.session = g_object_ref (session);
  fields.target = ps_session_get_target (session);
  fields.streams = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  return g_rc_box_dup (sizeof fields, &fields);
}

static void
clear_task (gpointer data)
{
  PsFileTask *task = data;

  g_free (task->path);
  g_free (task->backup_folder);
  g_clear_pointer (&task->data, g_bytes_unref);
  g_clear_pointer (&task->files, ps_file_set_free);
  g_ptr_array_unref (task->streams);
  g_object_unref (task->session);
}

void
ps_file_task_unref (gpointer task)
{
  g_rc_box_release_full (task, clear_task);
}

void
ps_file_task_add_screen (PsFileTask *task, const PsBuild *build, const PsBuiltScreen *screen)
{
  g_ptr_array_add (task->streams, g_bytes_ref (build->startup));
  g_ptr_array_add (task->streams, g_bytes_ref (screen->stream));
}

static gboolean
deploy (PsLink *link, const PsFileTask *task, GError **error)
{
  gboolean ok = ps_link_deploy (link, task->files, task->flags, NULL, error);

  for (guint i = 0; ok && i < task->streams->len; i++)
    ok = ps_link_send_bytes (link, g_ptr_array_index (task->streams, i), error);
  return ok;
}

static GBytes *
load_file (const PsFileTask *task, GError **error)
{
  g_autoptr (PsScript) script = NULL;

  if (ps_path_has_extension (task->path, ".bin"))
    return ps_file_read (task->path, PS_MAX_DEVICE_FILE_SIZE, error);
  if (task->type != PS_FILE_SCRIPT)
    return ps_asset_convert_file (task->path, task->type, task->target->generation, error);
  script = ps_script_load (task->path, task->target, error);
  return script != NULL ? ps_script_flatten (script) : NULL;
}

static gboolean
carry_out (PsLink *link, const PsFileTask *task, GError **error)
{
  g_autoptr (GBytes) data = NULL;

  switch (task->kind)
    {
    case PS_TASK_DEPLOY:
      return deploy (link, task, error);
    case PS_TASK_UPLOAD:
      data = task->data != NULL ? g_bytes_ref (task->data) : load_file (task, error);
      return data != NULL && ps_link_put (link, &(PsFile){ task->type, task->id, data }, error);
    case PS_TASK_DOWNLOAD:
    case PS_TASK_SAVE_IMAGE:
      data = task->kind == PS_TASK_DOWNLOAD ? ps_link_get (link, task->type, task->id, error)
                                            : ps_link_get_image (link, error);
      return data != NULL && ps_file_write_bytes (task->path, data, error);
    case PS_TASK_DELETE:
      return ps_link_delete (link, task->type, task->id, error);
    case PS_TASK_MOVE:
      return ps_link_move (link, task->type, task->id, task->new_type, task->new_id, error);
    case PS_TASK_WIPE:
      return ps_link_wipe (link, error);
    case PS_TASK_RESTORE_IMAGE:
      return ps_link_put_image (link, task->data, error);
    default:
      return TRUE;
    }
}

static gboolean
run (PsLink *link, gpointer data, GError **error)
{
  const PsFileTask *task = data;
  g_autoptr (PsFileSet) backup = NULL;

  if (ps_link_get_target (link) != task->target)
    return ps_fail (error, PS_ERROR_INVALID, _ ("Another display has been connected meanwhile"));
  if (task->backup_folder != NULL
      && ((backup = ps_link_back_up (link, error)) == NULL
          || !ps_file_set_save (backup, task->backup_folder, error)))
    return FALSE;
  return carry_out (link, task, error);
}

static void
finish (gpointer owner, gpointer data, const GError *error)
{
  const PsFileTask *task = data;
  const char *type = ps_file_type_name (task->type);
  const char *path = task->kind == PS_TASK_BACK_UP ? task->backup_folder : task->path;
  g_autofree char *name = path != NULL ? g_filename_display_basename (path) : NULL;

  if (ps_report_failure (owner, _ (kinds[task->kind].failure), error))
    return;
  if (task->kind == PS_TASK_DEPLOY && (task->flags & PS_DEPLOY_ONLY_MISSING) == 0)
    ps_toast (owner, "%s", _ ("The display is up to date"));
  else if (task->kind == PS_TASK_UPLOAD)
    ps_toast (owner, _ ("Uploaded %s %u"), type, task->id);
  else if (task->kind == PS_TASK_WIPE || task->kind == PS_TASK_RESTORE_IMAGE)
    ps_toast (owner, "%s", _ ("Done. Switch the display off and on."));
  else if (name != NULL)
    ps_toast (owner, _ ("Saved “%s”"), name);
}

void
ps_file_task_start (gpointer owner, gpointer data)
{
  PsFileTask *task = data;

  ps_session_run (task->session,
                  &(PsJob){ _ (kinds[task->kind].title),
                            kinds[task->kind].changes_files ? PS_JOB_CHANGES_FILES : PS_JOB_DEFAULT,
                            run, finish, owner, g_rc_box_acquire (task), ps_file_task_unref });
}

static void
on_folder_chosen (gpointer owner, const char *path)
{
  g_autoptr (PsFileTask) task = g_object_steal_data (owner, PENDING_KEY);
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *date = g_date_time_format (now, "%Y-%m-%d-%H%M%S");
  g_autofree char *name = g_strconcat (task->target->model->name, "-", date, NULL);

  task->backup_folder = g_build_filename (path, name, NULL);
  ps_file_task_start (owner, task);
}

void
ps_file_task_back_up_and_start (gpointer owner, gpointer task)
{
  g_object_set_data_full (owner, PENDING_KEY, g_rc_box_acquire (task), ps_file_task_unref);
  ps_choose_file (
      owner,
      &(PsFileRequest){ PS_CHOOSE_FOLDER, _ ("Choose Where to Put the Backup"), _ ("_Back Up") },
      on_folder_chosen);
}

void
ps_file_task_confirm (gpointer owner, PsFileTask *task, const char *heading, const char *body,
                      const char *label)
{
  const PsAnswer answers[] = { { _ ("_Cancel") },
                               { _ ("_Back Up First…"), NULL, ps_file_task_back_up_and_start },
                               { label, "destructive-action", ps_file_task_start },
                               { NULL } };
  g_autofree char *warning = NULL;

  if (ps_target_has (task->target, PS_CMD_DOWNLOAD_FILE))
    {
      ps_ask (owner, heading, body, answers, g_rc_box_acquire (task), ps_file_task_unref);
      return;
    }
  warning = g_strconcat (body, "\n\n", _ ("Classic firmware cannot be backed up."), NULL);
  ps_confirm (owner, heading, warning, label, ps_file_task_start, g_rc_box_acquire (task),
              ps_file_task_unref);
}

gboolean
ps_check_deployable (gpointer owner, PsSession *session, const PsBuild *build)
{
  g_autoptr (GPtrArray) streams = g_ptr_array_new ();
  g_autoptr (GError) error = NULL;

  g_ptr_array_add (streams, build->startup);
  for (guint i = 0; i < build->screens->len; i++)
    g_ptr_array_add (streams, ((PsBuiltScreen *) g_ptr_array_index (build->screens, i))->stream);
  if (!ps_build_check (build, &error))
    ps_alert (owner, _ ("The Project Has Errors"), error->message);
  else if (!ps_check_compatible (build->target, ps_session_get_target (session), build->files,
                                 streams, &error))
    ps_alert (owner, _ ("The Project Is for Another Display"), error->message);
  return error == NULL;
}
