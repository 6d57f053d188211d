/* Breaks text into lines and places them in a box. */
#pragma once

#include "scene.h"

typedef struct
{
  PsTypeface typeface;
  int line_spacing;
  GPtrArray *lines; /* GByteArray of codes. */
  int width, height;
} PsTextLayout;

/* Lines break at "\n" and, unless `wrap_width` is 0, between words. */
PsTextLayout *ps_text_layout_new (const PsTypeface *typeface, const char *text, int line_spacing,
                                  int wrap_width);
void ps_text_layout_free (PsTextLayout *layout);
/* Adds the lines to the scene, cut to the box. */
void ps_text_layout_draw (const PsTextLayout *layout, PsScene *scene, PsRect box, PsAlign align,
                          PsAlign valign, gboolean ink);
/* Warns if text of this size does not fit in the box. */
void ps_scene_check_fit (PsScene *scene, int width, int height, PsRect box);
/* For text that nothing would clip: an error unless the box holds a line of it. */
gboolean ps_scene_check_height (PsScene *scene, const PsTypeface *typeface, PsRect box);
/* Makes the part of a label or a scrolling label, native if it can be, with its box, typeface and
 * text. NULL if the box is off the screen. */
PsPart *ps_scene_line_part (PsScene *scene, gboolean scrolls);
/* The width of a line. */
int ps_typeface_measure (const PsTypeface *typeface, const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsTextLayout, ps_text_layout_free)
