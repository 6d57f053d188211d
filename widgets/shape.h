/* What the kinds of shape share: the choice between exact pixels and the firmware's command. */
#pragma once

#include "scene.h"

/* The array to append `command` to, in the widget's "colour", or NULL if the shape is to be
 * rasterised. `obstacle`, unless NULL, tells the user why the firmware cannot draw this one. */
GByteArray *ps_shape_begin_native (PsScene *scene, PsCommandId command, PsRect box,
                                   const char *obstacle);
void ps_shape_end_native (PsScene *scene, GByteArray *out);

/* Lines through `count` points, given as x, y, x, y... from (x, y). */
void ps_shape_draw_lines (PsScene *scene, int x, int y, const int *points, guint count);
/* A circle or an ellipse that fills the widget's bounds. */
void ps_shape_draw_ellipse (PsScene *scene);
/* These two are always exact. */
void ps_shape_draw_rounded (PsScene *scene, PsRect box, int radius, gboolean filled, gboolean ink);
void ps_shape_draw_nine_slice (PsScene *scene, const PsAsset *asset, PsRect box);
