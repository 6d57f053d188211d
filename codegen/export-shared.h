/* What the writers of the export formats share. */
#pragma once

#include "export.h"

/* Takes `name` and `contents`. */
void ps_export_add (GPtrArray *files, char *name, GBytes *contents, gboolean is_text);
/* The command that starts the echo upload of a file, with the file's size. */
GBytes *ps_upload_header (const PsTarget *target, const PsFile *file);
