/* Turns a build into the files that users take away. */
#pragma once

#include "build.h"

typedef struct
{
  const char *name;  /* On the command line: "c". NULL ends the table. */
  const char *label; /* Untranslated. */
  const char *hint;  /* Untranslated. */
} PsExportFormat;

typedef struct
{
  char *name; /* Without a folder, and safe on every system. */
  GBytes *contents;
  gboolean is_text;
} PsExportFile;

const PsExportFormat *ps_export_formats (void);
/* An array of PsExportFile, the most interesting first. Fails if the build has an error. */
GPtrArray *ps_export (const PsBuild *build, const char *format, GError **error);
/* Makes the folder if need be, and replaces each file whole. */
gboolean ps_export_write (const GPtrArray *files, const char *folder, GError **error);
