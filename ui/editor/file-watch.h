/* Notices when another program changes a document's file. */
#pragma once

#include "document.h"

typedef struct PsFileWatch PsFileWatch;

typedef enum
{
  PS_DISK_SAME, /* As when it was last opened, saved or accepted. */
  PS_DISK_CHANGED,
  PS_DISK_GONE,
} PsDiskState;

typedef void (*PsDiskFunc) (gpointer user_data, PsDiskState state);

/* Calls `func` when the state changes. It follows the document to a new path. */
PsFileWatch *ps_file_watch_new (PsDocument *document, PsDiskFunc func, gpointer user_data);
void ps_file_watch_free (PsFileWatch *watch);
/* Looks now, since not every file system gives notice. */
PsDiskState ps_file_watch_check (PsFileWatch *watch);
/* The file as it is now is the one to compare with. */
void ps_file_watch_accept (PsFileWatch *watch);
