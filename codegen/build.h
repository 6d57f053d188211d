/* Compiles a project to the display's files and each screen's command bytes, and checks it. */
#pragma once

#include "catalog.h"
#include "problem.h"

typedef struct
{
  char *name;
  GBytes *stream; /* What the host sends to show the screen. */
  GBytes *script; /* What the display runs in turn, with stored screens; otherwise NULL. */
  PsImage *frame; /* What the emulator draws from these bytes. */
} PsBuiltScreen;

/* It keeps nothing of the project, which may change or go. Read-only, and counted. */
typedef struct
{
  char *name;
  const PsTarget *target;
  PsFileSet *files;    /* All that the display must hold. */
  GPtrArray *screens;  /* PsBuiltScreen, in the project's order. */
  guint start_screen;  /* An index. */
  GBytes *startup;     /* The start-up settings, as commands. */
  GPtrArray *problems; /* PsProblem */
  struct PsProgram *program;
} PsBuild;

/* Never fails: what is wrong is left out, and listed in `problems`. */
PsBuild *ps_build_new (const PsProject *project);
/* The same with only one screen, which may be the background, and its problems: for a preview that
 * keeps up with a drag. It has only the files that the screen needs, and cannot be played. */
PsBuild *ps_build_new_for_screen (const PsProject *project, const PsScreen *screen);
PsBuild *ps_build_ref (PsBuild *build);
void ps_build_unref (PsBuild *build);

/* Fails with a line for each problem that is an error. */
gboolean ps_build_check (const PsBuild *build, GError **error);
/* The start screen for NULL. The error lists the screens. */
const PsBuiltScreen *ps_build_find_screen (const PsBuild *build, const char *name, GError **error);
/* The time that bytes take on a serial line. */
double ps_line_time_ms (gsize bytes, guint baud);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsBuild, ps_build_unref)
