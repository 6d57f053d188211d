/* What the parts of the console share. */
#pragma once

#include "command-browser.h"
#include "console.h"
#include "panel-view.h"
#include "script-editor.h"
#include "script-runner.h"
#include "step-log.h"

struct _PsConsole
{
  GtkBox parent_instance;

  PsCommandBrowser *browser;
  PsScriptEditor *editor;
  PsPanelView *panel;
  PsStepLog *log;
  GtkWidget *play, *file_name, *destination, *model_button, *unconnected, *caption;

  PsSession *session;
  PsDocument *document;
  PsScriptRunner *runner;
  const PsTarget *chosen, *project_target; /* For the emulator; and what the project last had. */
  const PsPanelColour *colour;
  const PsTarget *target; /* What the script is for. */
  gboolean on_display;
  gboolean started; /* Something has been sent since the last reset. */
  PsStepResult *latest;
  PsFileSet *stored; /* Scripts that were stored on the emulator. */
  char *path;
};

void ps_console_update_actions (PsConsole *self);
void ps_console_reset (PsConsole *self);

/* console-files.c */
void ps_console_install_file_actions (GtkWidgetClass *class);
void ps_console_update_file_name (PsConsole *self);

/* console-store.c */
void ps_console_ask_to_store (PsConsole *self);
