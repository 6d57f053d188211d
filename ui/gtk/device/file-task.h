/* A job on the display's files, with the backup that may go before it and its outcome in words. */
#pragma once

#include "build.h"
#include "deploy.h"
#include "session.h"

typedef enum
{
  PS_TASK_DEPLOY,   /* `files` and `flags`; then `streams` are sent. */
  PS_TASK_UPLOAD,   /* `data`, or else the file at `path`, as `type` and `id`. */
  PS_TASK_DOWNLOAD, /* `type` and `id` to `path`. */
  PS_TASK_DELETE,   /* `type` and `id`. */
  PS_TASK_MOVE,     /* Those to `new_type` and `new_id`. */
  PS_TASK_WIPE,
  PS_TASK_BACK_UP,       /* Nothing but the backup. */
  PS_TASK_SAVE_IMAGE,    /* To `path`. */
  PS_TASK_RESTORE_IMAGE, /* `data`. */
} PsFileTaskKind;

typedef struct
{
  PsFileTaskKind kind;
  PsFileType type, new_type;
  guint id, new_id;
  char *path;
  GBytes *data;
  PsFileSet *files;
  PsDeployFlags flags;
  GPtrArray *streams;  /* GBytes */
  char *backup_folder; /* If the backup into it fails, nothing else is done. */
  PsSession *session;
  const PsTarget *target; /* The display for which it was meant. */
} PsFileTask;

/* Counted. It takes over what `fields` holds. */
PsFileTask *ps_file_task_new (PsSession *session, PsFileTask fields);
void ps_file_task_unref (gpointer task);
/* The start-up bytes and a screen, to be sent afterwards. */
void ps_file_task_add_screen (PsFileTask *task, const PsBuild *build, const PsBuiltScreen *screen);

/* `owner` is a widget of the main window. These two fit PsAnswer. */
void ps_file_task_start (gpointer owner, gpointer data);
/* Asks for a folder, and makes a dated one in it. */
void ps_file_task_back_up_and_start (gpointer owner, gpointer task);
/* For a task that destroys data: `body` says what will go. Offers a backup first. */
void ps_file_task_confirm (gpointer owner, PsFileTask *task, const char *heading, const char *body,
                           const char *label);

/* Whether a build has no errors and fits the connected display. Tells the user if not. */
gboolean ps_check_deployable (gpointer owner, PsSession *session, const PsBuild *build);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsFileTask, ps_file_task_unref)
