/* Brings a set of files onto a display: plans first, and uploads only what differs. */
#pragma once

#include "stored-files.h"

typedef enum
{
  PS_PLAN_SAME,
  PS_PLAN_MISSING,
  PS_PLAN_DIFFERENT,
  PS_PLAN_UNKNOWN, /* Classic firmware cannot be asked, so the file is uploaded. */
} PsPlanState;

typedef struct
{
  PsFile file;
  PsPlanState state;
  gboolean upload;
  gsize old_size; /* 0 where the display has no such file. */
} PsPlanItem;

typedef struct
{
  const PsTarget *target;
  GArray *items; /* PsPlanItem, in the order of the set. */
  guint uploads;
  gsize upload_size;
  /* On classic firmware, as if the display were empty. Afterwards, negative if it does not fit. */
  gssize free_before, free_after;
  guint files_after;
} PsPlan;

typedef enum
{
  PS_DEPLOY_DEFAULT = 0,
  PS_DEPLOY_FAST = 1 << 0, /* See ps_link_speed_up (). */
  /* Replaces nothing, and so compares only sizes. */
  PS_DEPLOY_ONLY_MISSING = 1 << 1,
} PsDeployFlags;

/* Changes no file. */
PsPlan *ps_link_plan (PsLink *link, const PsFileSet *files, PsDeployFlags flags, GError **error);
void ps_plan_free (PsPlan *plan);
gboolean ps_plan_check_fit (const PsPlan *plan, GError **error);
/* The time on the line for the uploads and their checks. */
double ps_plan_estimate_s (const PsPlan *plan, guint baud);
/* Stable, for programs: "missing". */
const char *ps_plan_state_name (PsPlanState state);
/* Translated. */
const char *ps_plan_state_label (PsPlanState state);

/* Plans, checks that all fits, and uploads. No other file is touched, and after an interruption the
 * next run does the rest. `plan`, unless NULL, is set once there is one, even if it then fails. */
gboolean ps_link_deploy (PsLink *link, const PsFileSet *files, PsDeployFlags flags, PsPlan **plan,
                         GError **error);

/* Whether what was made for one target works on another: the size and the generation are the same,
 * and so is the form of every command in the files' scripts and in `streams`, an array of GBytes.
 */
gboolean ps_check_compatible (const PsTarget *made_for, const PsTarget *display,
                              const PsFileSet *files, const GPtrArray *streams, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsPlan, ps_plan_free)
