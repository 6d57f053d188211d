/* What a change of display or settings would do to a project. */
#pragma once

#include "build.h"

typedef struct
{
  PsSeverity severity;
  char *text; /* Translated. */
} PsConsequence;

/* PsConsequences: what the display gains and loses, then the problems that the change brings, worst
 * first. `before` is the build of the project as it is. */
GPtrArray *ps_list_consequences (const PsBuild *before, const PsProject *changed);
/* One line on a model: "240 × 64, touch screen, 6 outputs". */
char *ps_model_describe (const PsModel *model);
