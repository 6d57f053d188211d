/* Widgets as text for the clipboard: a small project file that brings their assets along. */
#pragma once

#include "document.h"

/* NULL if nothing is selected. */
char *ps_clipboard_copy (PsDocument *document);
/* One undo step. An asset that the project lacks is added, under a free name and ID. */
gboolean ps_clipboard_paste (PsDocument *document, const char *text, GError **error);
