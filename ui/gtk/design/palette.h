/* The catalog's kinds as tiles: a click adds a widget, and a drag carries one to the canvas. */
#pragma once

#include "canvas.h"

#define PS_TYPE_PALETTE (ps_palette_get_type ())
G_DECLARE_FINAL_TYPE (PsPalette, ps_palette, PS, PALETTE, GtkBox)

GtkWidget *ps_palette_new (PsDocument *document, PsCanvas *canvas);
