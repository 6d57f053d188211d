/* A small picture of a screen, smoothly reduced where it must be. */
#pragma once

#include "panel-look.h"

#define PS_TYPE_THUMBNAIL (ps_thumbnail_get_type ())
G_DECLARE_FINAL_TYPE (PsThumbnail, ps_thumbnail, PS, THUMBNAIL, GtkWidget)

/* The picture takes as much of this size as its proportions allow. */
GtkWidget *ps_thumbnail_new (int max_width, int max_height);
/* Copies `frame`, which may be NULL for a blank screen. */
void ps_thumbnail_set (PsThumbnail *self, const PsModel *model, const PsPanelColour *colour,
                       const PsImage *frame);
