/* The project file, NAME.panel. `kinds` is the NULL-terminated catalog of widget kinds. */
#pragma once

#include "project.h"

#define PS_PROJECT_FORMAT 1
#define PS_MAX_PROJECT_SIZE ((gsize) 16 << 20)

/* Adds a string to `warnings`, which may be NULL, for each thing that is odd but loses nothing.
 * Errors and warnings name the file, and the line or key. A name that leads nowhere (a font, a
 * screen) and clashing IDs are no error here: the compiler reports them. */
PsProject *ps_project_load (const char *path, const PsKind *const *kinds, GPtrArray *warnings,
                            GError **error);
/* The same for text that stands, or would stand, in a file at `path`. */
PsProject *ps_project_parse (const char *text, const char *path, const PsKind *const *kinds,
                             GPtrArray *warnings, GError **error);
/* The text of the file, were it at `path`. The same project always gives the same bytes. */
char *ps_project_to_text (const PsProject *project, const char *path);
/* Atomic. Refuses a project that is beyond the limits, since it could not be opened again. */
gboolean ps_project_save (const PsProject *project, const char *path, GError **error);
