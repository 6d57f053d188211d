/* Tries on a display the facts that Panelsmith only assumes. It saves no setting, uses only file
 * IDs that are free, deletes its files, and puts the picture back. */
#pragma once

#include "device-link.h"

typedef enum
{
  PS_FINDING_AGREES,
  PS_FINDING_DIFFERS,
  PS_FINDING_RECORDED, /* There is nothing to compare it with. */
  PS_FINDING_NOT_TRIED,
} PsOutcome;

typedef struct
{
  const char *name; /* Stable: "circle". */
  const char *fact; /* Untranslated. */
  PsOutcome outcome;
  GString *detail; /* Lines of reasons, figures and pixels. */
} PsFinding;

/* Returns a PsFinding for each fact that concerns this display. Some need a finger: a note asks
 * for it, and it is waited for `patience_s`; with 0 they are not tried. */
GPtrArray *ps_link_selftest (PsLink *link, guint patience_s, GError **error);
/* Stable, for programs: "agrees". */
const char *ps_outcome_name (PsOutcome outcome);
/* Translated. */
const char *ps_outcome_label (PsOutcome outcome);
/* The report to send in, as plain text. */
char *ps_selftest_write_report (const PsIdentity *identity, const GPtrArray *findings);
