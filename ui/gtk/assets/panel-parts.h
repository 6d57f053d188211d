/* The pieces that the panels beside the pixel editor share. */
#pragma once

#include "asset-look.h"

/* A heading for a part of a side panel, to which buttons can be added. */
GtkBox *ps_panel_add_heading (gpointer panel, const char *title);
GtkWidget *ps_panel_add_note (gpointer panel, const char *text);
/* `func` is called with `object` when the value changes. */
GtkSpinButton *ps_spin_new (int min, int max, int step, GCallback func, gpointer object);
/* Without calling that function. */
void ps_spin_update (GtkSpinButton *spin, int value, int max, gpointer object);
/* A scrolling flow box of tiles, of which one is selected. `selected` is called with `panel`. */
GtkFlowBox *ps_tiles_new (gpointer panel, const char *name, GCallback selected);
/* Makes the number of tiles `count`, each with a thumbnail of this size and a caption. */
void ps_tiles_set_count (GtkFlowBox *tiles, guint count, int size);
void ps_tiles_update (GtkFlowBox *tiles, guint index, const PsImage *image,
                      const PsPanelColour *colour, const char *caption, const char *tooltip);
/* Without calling `selected`. */
void ps_tiles_select (GtkFlowBox *tiles, guint index, gpointer panel);
/* -1 if there is none. */
int ps_tiles_get_selected (GtkFlowBox *tiles);
