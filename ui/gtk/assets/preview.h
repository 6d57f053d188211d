/* Shows an image or plays an animation as the panel would, on a margin of paper. It takes the
 * largest zoom that fits, and cuts off what does not fit at all. */
#pragma once

#include "animation.h"
#include "panel-look.h"

#define PS_TYPE_PREVIEW (ps_preview_get_type ())
G_DECLARE_FINAL_TYPE (PsPreview, ps_preview, PS, PREVIEW, GtkDrawingArea)

GtkWidget *ps_preview_new (int height);
/* These copy the pixels. `image` may be NULL for nothing. */
void ps_preview_show (PsPreview *self, const PsImage *image, const PsPanelColour *colour);
void ps_preview_play (PsPreview *self, const PsAnimation *animation, const PsPanelColour *colour);
/* What it shows now, or NULL. */
const PsImage *ps_preview_get_image (PsPreview *self);
