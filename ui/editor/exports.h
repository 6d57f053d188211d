/* What the designer exports: the compiler's formats, and the screens as pictures. */
#pragma once

#include "export.h"

#define PS_FORMAT_PNG "png"

/* The PsExportFormats. Free the array only. */
GPtrArray *ps_exports_list_formats (void);
/* As ps_export (). Pictures are enlarged by `scale` and, unlike code, are made despite errors. */
GPtrArray *ps_exports_make (const PsBuild *build, const PsPanelColour *colour, const char *format,
                            int scale, GError **error);
/* Where to export a project that never was. `project_path` may be NULL. */
char *ps_exports_suggest_folder (const PsProject *project, const char *project_path);
/* A path as users read it, with ~ for their home folder; and back, from `base` if it is relative.
 */
char *ps_path_abbreviate (const char *path);
char *ps_path_expand (const char *text, const char *base);
/* `name` without what a file name cannot hold on some system. */
char *ps_safe_file_name (const char *name);
