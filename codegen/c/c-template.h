/* The runtime's templates as text. Everything in them starts with panel_ or PANEL_. */
#pragma once

#include "program.h"

/* A bit for each PsPartType, and these. */
typedef enum
{
  PS_USES_NUMBER = 1 << PS_N_PART_TYPES,
  PS_USES_TEXT_LABEL = PS_USES_NUMBER << 1,
  PS_USES_STORED = PS_USES_NUMBER << 2,
  PS_USES_TOUCH = PS_USES_NUMBER << 3,
  PS_USES_CLASSIC = PS_USES_NUMBER << 4,
} PsUses;

PsUses ps_program_uses (const PsProgram *program);
/* Whether a condition of the templates holds: "TEXT" for PANEL_HAS(TEXT). */
gboolean ps_template_has (PsUses uses, const char *feature);
/* "DRAWN_BAR" */
const char *ps_template_type_name (PsPartType type);

/* Appends a blank line and runtime/NAME.inc, without the parts that are not used. */
void ps_template_append (GString *out, const char *name, PsUses uses);
/* All the templates that hold functions, in the order that they need each other. */
void ps_template_append_code (GString *out, PsUses uses);
/* Adds a copy of each identifier with the prefix that any template has. */
void ps_template_list_identifiers (GHashTable *set);
/* Gives the identifiers their real prefix. */
char *ps_template_rename (const char *text, const char *prefix);
