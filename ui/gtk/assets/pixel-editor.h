/* The pixel canvas with its tools. */
#pragma once

#include "pixel-canvas.h"

#define PS_TYPE_PIXEL_EDITOR (ps_pixel_editor_get_type ())
G_DECLARE_FINAL_TYPE (PsPixelEditor, ps_pixel_editor, PS, PIXEL_EDITOR, GtkBox)

/* The cursor must outlive it. */
GtkWidget *ps_pixel_editor_new (PsAssetCursor *cursor);
