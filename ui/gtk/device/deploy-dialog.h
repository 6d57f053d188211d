/* Shows the plan for bringing a set of files onto the connected display, and starts it. */
#pragma once

#include "document.h"
#include "session.h"

/* `owner` is a widget of the main window, which hears of the outcome. */
void ps_deploy_project (gpointer owner, PsSession *session, PsDocument *document);
void ps_restore_files (gpointer owner, PsSession *session, const PsFileSet *files);
