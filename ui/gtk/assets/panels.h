/* The panels beside the pixel editor, one for each type of asset. Each shows the cursor's asset
 * while that has its type, and is hidden otherwise. */
#pragma once

#include "asset-cursor.h"

#include <gtk/gtk.h>

#define PS_TYPE_GLYPH_PANEL (ps_glyph_panel_get_type ())
G_DECLARE_FINAL_TYPE (PsGlyphPanel, ps_glyph_panel, PS, GLYPH_PANEL, GtkBox)
#define PS_TYPE_FRAME_PANEL (ps_frame_panel_get_type ())
G_DECLARE_FINAL_TYPE (PsFramePanel, ps_frame_panel, PS, FRAME_PANEL, GtkBox)
#define PS_TYPE_STILL_PANEL (ps_still_panel_get_type ())
G_DECLARE_FINAL_TYPE (PsStillPanel, ps_still_panel, PS, STILL_PANEL, GtkBox)

/* The cursor must outlive them. */

/* A font's table of glyphs, and sample text. */
GtkWidget *ps_glyph_panel_new (PsAssetCursor *cursor);
/* An animation's frames and times. */
GtkWidget *ps_frame_panel_new (PsAssetCursor *cursor);
/* A bitmap as it looks, or a 9-slice's guides and how it stretches. */
GtkWidget *ps_still_panel_new (PsAssetCursor *cursor);
