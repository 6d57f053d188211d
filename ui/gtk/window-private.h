/* What the window's files share. */
#pragma once

#include "assets-page.h"
#include "autosave.h"
#include "console.h"
#include "design-page.h"
#include "device-pane.h"
#include "file-watch.h"
#include "window.h"

/* What is to happen once the open project may go. */
typedef struct
{
  gboolean wanted, quit;
  PsDocument *document;
  char *recovery; /* The copy that `document` came from. */
} PsDeparture;

struct _PsWindow
{
  GtkApplicationWindow parent_instance;

  GtkStack *pages;
  GtkBox *design_box, *play_box, *assets_box, *device_box, *console_box, *status_box;
  GtkWidget *title, *undo, *redo, *project_buttons, *history_buttons;
  GtkRevealer *disk_banner, *recovery_banner, *toast;
  GtkWidget *disk_text, *reload, *recovery_text, *toast_text;

  PsSession *session;
  PsAssetsPage *assets;
  PsDevicePane *device;
  PsConsole *console;
  guint toast_source;
  char *recovery; /* The copy that the banner offers. */
  PsDeparture departure;

  /* These come and go with the project. */
  PsDocument *document;
  PsDesignPage *design;
  GtkWidget *status;
  PsAutosave *autosave;
  PsFileWatch *watch;
  char *export_format, *export_folder;
};

/* window.c */
void ps_window_set_document (PsWindow *self, PsDocument *document);
void ps_window_show_page (PsWindow *self, const char *name);

/* window-actions.c */
void ps_window_add_actions (PsWindow *self);
void ps_window_update_actions (PsWindow *self);

/* window-files.c */
void ps_window_save (PsWindow *self);
void ps_window_save_as (PsWindow *self);
void ps_window_open_example (PsWindow *self, const char *path);
void ps_window_quit (PsWindow *self);
void ps_window_forget_departure (PsWindow *self);
/* Starts and stops the autosave and the watch on the file. */
void ps_window_guard (PsWindow *self);
void ps_window_unguard (PsWindow *self, gboolean keep_work);
void ps_window_offer_recovery (PsWindow *self);
void ps_window_recover (PsWindow *self);
void ps_window_discard_recovery (PsWindow *self);
