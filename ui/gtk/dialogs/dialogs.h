/* The dialogs about a whole project. Each is modal to the window of the widget `owner`. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

typedef void (*PsCreatedFunc) (gpointer owner, PsDocument *document);
typedef void (*PsExportedFunc) (gpointer owner, const char *format, const char *folder);

void ps_new_dialog_present (gpointer owner, PsCreatedFunc created);
/* What is applied is one undo step. */
void ps_settings_dialog_present (gpointer owner, PsDocument *document);
/* `format` and `folder` are those of the last export, or NULL. */
void ps_export_dialog_present (gpointer owner, PsDocument *document, const char *format,
                               const char *folder, PsExportedFunc exported);
/* Exports without the dialog, and tells the user how it went. */
gboolean ps_export_now (gpointer owner, PsDocument *document, const char *format,
                        const char *folder);
