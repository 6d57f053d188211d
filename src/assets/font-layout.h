/* Sets shapes, which have bearings, into the cells of a display font, which has none. */
#pragma once

#include "typeface.h"

typedef struct
{
  gunichar character; /* 0 if only the code is known. */
  int code;           /* -1 until it has one. */
  gboolean edited;    /* It is then taken as it is. */
  gboolean thicken;
  PsShape shape;
} PsSort;

/* Each of `sorts` has a code and a shape. Cells grow to hold all ink. */
PsFont *ps_font_layout (GArray *sorts, const PsTypeface *typeface, const PsRecipe *recipe,
                        GError **error);
