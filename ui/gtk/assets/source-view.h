/* Shows an image's source, and lets the user drag out the part to keep.
 *
 * Signal: "cropped", after such a drag or a click that clears it. */
#pragma once

#include "image.h"

#include <gtk/gtk.h>

#define PS_TYPE_SOURCE_VIEW (ps_source_view_get_type ())
G_DECLARE_FINAL_TYPE (PsSourceView, ps_source_view, PS, SOURCE_VIEW, GtkDrawingArea)

/* `picture` may be NULL, and stands for a source of this size. */
void ps_source_view_set_picture (PsSourceView *self, GdkPixbuf *picture, int width, int height);
/* In the source's pixels; empty for all of it. */
void ps_source_view_set_crop (PsSourceView *self, PsRect crop);
PsRect ps_source_view_get_crop (PsSourceView *self);
