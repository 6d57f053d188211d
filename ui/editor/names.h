/* Names in a project: finding a free one, and following the references to one. */
#pragma once

#include "project.h"

typedef gboolean (*PsNameTakenFunc) (const char *name, gconstpointer data);

#define PS_MAX_NAME_LENGTH 64

/* Whether a user may give this name to a project, a screen or a widget. */
gboolean ps_name_check (const char *name, GError **error);
/* `wanted` if it is free; otherwise its stem with the lowest free number from 2. */
char *ps_unique_name (const char *wanted, PsNameTakenFunc taken, gconstpointer data);
/* A name in the background must be free on every screen. */
gboolean ps_widget_name_is_taken (const PsProject *project, const PsScreen *screen,
                                  const char *name);
char *ps_unique_widget_name (const PsProject *project, const PsScreen *screen, const char *wanted);
char *ps_unique_group_name (const PsScreen *screen, const char *wanted);
char *ps_unique_screen_name (const PsProject *project, const char *wanted);

/* The background's and every screen's PsWidgets. Free the array only. */
GPtrArray *ps_project_list_widgets (const PsProject *project);
gboolean ps_widget_uses_asset (const PsWidget *widget, PsAssetType type, const char *name);
void ps_widget_rename_asset (PsWidget *widget, PsAssetType type, const char *from, const char *to);
void ps_widget_rename_screen (PsWidget *widget, const char *from, const char *to);
