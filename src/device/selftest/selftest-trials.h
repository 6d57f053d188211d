/* The table of trials, and what they share. */
#pragma once

#include "link-private.h"
#include "selftest.h"
#include "stored-files.h"

typedef struct PsTrial PsTrial;

typedef struct
{
  PsLink *link;
  guint patience_s;
  guint file_id;       /* Free for every type. */
  PsFileSet *uploaded; /* To be deleted in the end. */
  gboolean needs_reset;
} PsBench;

struct PsTrial
{
  const char *name, *fact;
  PsCommandId command; /* It concerns the displays that have this. */
  /* Returns FALSE if the trial could not be finished. NULL for one that is never tried. */
  gboolean (*run) (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error);
  /* Lines of a script, where @ is the ID of the trial's file: what to draw, and how to tidy up. */
  const char *script, *tidy;
  PsFileType file; /* Of the file that the script uses, if it does. */
};

const PsTrial *ps_trials (guint *count);
/* Plays lines of a script on the display, and on `emulator` unless that is NULL. */
gboolean ps_bench_play (PsBench *bench, const char *lines, PsEmulator *emulator, GError **error);
/* Puts a sample of this type on the display, under the bench's ID. */
gboolean ps_bench_upload (PsBench *bench, PsFileType type, GError **error);
