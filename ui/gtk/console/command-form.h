/* A form for the parameters of one command, built from the command table. It emits "changed". */
#pragma once

#include "script-vocabulary.h"

#include <gtk/gtk.h>

#define PS_TYPE_COMMAND_FORM (ps_command_form_get_type ())
G_DECLARE_FINAL_TYPE (PsCommandForm, ps_command_form, PS, COMMAND_FORM, GtkGrid)

void ps_command_form_set_term (PsCommandForm *self, const PsTarget *target,
                               const PsScriptTerm *term);
/* The line of .lcd that it stands for, which may be wrong. */
char *ps_command_form_get_line (PsCommandForm *self);
