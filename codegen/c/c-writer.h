/* Writes a build as C. */
#pragma once

#include "c-template.h"

/* The words of each identifier, in the order of what they name. */
typedef struct
{
  const PsBuild *build;
  const PsProgram *program;
  PsUses uses;
  GPtrArray *screens, *widgets, *files;
} PsCNames;

/* Adds NAME.h and NAME.c, or with `one_file` a NAME.h that holds both, to an export. */
void ps_c_export (const PsBuild *build, gboolean one_file, GPtrArray *files);
/* c-tables.c: the constants and the data that the templates' code works from. */
void ps_c_append_tables (GString *out, const PsCNames *names);
/* Appends the words in upper case. */
void ps_c_append_upper (GString *out, const char *start, const char *words);
