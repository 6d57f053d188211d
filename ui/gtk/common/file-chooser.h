/* Asks for a file or a folder. The only user of GtkFileChooserNative. */
#pragma once

#include <gtk/gtk.h>

typedef enum
{
  PS_CHOOSE_OPEN,
  PS_CHOOSE_SAVE,
  PS_CHOOSE_FOLDER,
} PsChooseMode;

typedef struct
{
  PsChooseMode mode;
  const char *title;
  /* The rest may be NULL. */
  const char *accept;      /* The button's label. */
  const char *filter_name; /* "All Files" is offered too. */
  const char *suffixes;    /* "ttf otf bdf" */
  const char *folder;      /* By default, the last one chosen. */
  const char *name;        /* Suggested, when saving. */
} PsFileRequest;

/* `owner` is the widget that asked. */
typedef void (*PsFileFunc) (gpointer owner, const char *path);

/* Modal to the window of `owner`. Calls `func` unless the user cancels or `owner` has gone. */
void ps_choose_file (gpointer owner, const PsFileRequest *request, PsFileFunc func);
/* For scripted use: the next request is answered with `path` at once. */
void ps_choose_file_preset (const char *path);
