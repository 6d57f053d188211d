/* The words that a line of .lcd can start with, and completion of a line. No GTK. */
#pragma once

#include "script.h"

/* A command, or one of the verbs text, bytes, wait and expect. */
typedef struct
{
  const char *name, *summary; /* The summary is translated. */
  const char *group;          /* Translated. */
  PsCommandId id;             /* PS_N_COMMANDS for a verb, whose value has no name. */
  const PsParam *params;      /* NULL if the target lacks the command. */
} PsScriptTerm;

#define PS_N_SCRIPT_TERMS (PS_N_COMMANDS + 4)

typedef struct
{
  char *text;   /* Replaces the word before the cursor. */
  char *detail; /* Translated. */
} PsCompletion;

PsScriptTerm ps_script_term_get (const PsTarget *target, guint index);
/* The term that a line starts with. */
gboolean ps_script_term_find (const PsTarget *target, const char *line, PsScriptTerm *term);
/* The names of the terms that have all words of `query` in their name, summary or group: the best
 * matches first, and those that the target lacks last. Free the array only. */
const char **ps_script_term_search (const PsTarget *target, const char *query);
/* "pixel x y: Draw a pixel" */
char *ps_script_term_describe (const PsScriptTerm *term);
/* "0–255", "left, centre, right" or how to write text and data. */
char *ps_script_param_describe (const PsParam *param);

/* An array of PsCompletion for a cursor after `line`. `typed` is set to the word before it. */
GArray *ps_script_complete (const PsTarget *target, const char *line, const char **typed);
