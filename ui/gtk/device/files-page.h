/* Files: the display's directory beside the project's files. For files-page.c, which keeps the
 * list, and files-actions.c. */
#pragma once

#include "device-page.h"
#include "file-task.h"
#include "panel-view.h"

G_DECLARE_FINAL_TYPE (PsFileRow, ps_file_row, PS, FILE_ROW, GObject)

/* Never changed once it is in the list. */
struct _PsFileRow
{
  GObject parent_instance;

  PsFile file; /* Its data is the display's, or else the project's; NULL until it has been read. */
  gsize size;
  gboolean on_display;
  char *name;        /* In the project; NULL if the project has no such file. */
  PsPlanState state; /* If it has. */
  PsGeneration generation;
};

G_DECLARE_FINAL_TYPE (PsFilesPage, ps_files_page, PS, FILES_PAGE, PsDevicePage)

struct _PsFilesPage
{
  PsDevicePage parent_instance;

  GtkColumnView *table;
  GtkWidget *space, *gauge, *classic, *empty, *title, *facts;
  PsPanelView *preview;

  GListStore *rows;
  GtkSingleSelection *selection;
  PsDirectory *directory; /* NULL until it has been read, and on classic firmware. */
  PsFileSet *contents;    /* Of its files, as far as they have been read. */
  gboolean stale;         /* The directory has to be read again. */
  gboolean reading;       /* A job is under way. */
  gboolean stopped;       /* Reading has failed or was cancelled. */
  guint epoch;            /* Grows when what is being read becomes worthless. */

  /* What a dialog that is up is about. */
  char *source;
  PsFile subject;
};

/* NULL if there is none. */
PsFileRow *ps_files_page_get_selected (PsFilesPage *self);
void ps_files_page_invalidate (PsFilesPage *self);

void ps_files_page_install_actions (GtkWidgetClass *widget_class);
void ps_files_page_update_actions (PsFilesPage *self);
/* Asks what a file is to be on the display, and uploads it. */
void ps_files_page_offer (gpointer owner, const char *path);
