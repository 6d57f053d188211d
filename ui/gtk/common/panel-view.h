/* Shows a PsImage as a panel would, centred, at a whole-number zoom.
 *
 * Signals, once it is interactive:
 *   "touch" (PsTouch touch, int x, int y)    in dots, always within the image
 *   "key" (const PsKey *key, gboolean down)  from the keys of the bezel or of the keyboard
 */
#pragma once

#include "panel-look.h"

#define PS_TYPE_PANEL_VIEW (ps_panel_view_get_type ())
G_DECLARE_FINAL_TYPE (PsPanelView, ps_panel_view, PS, PANEL_VIEW, GtkWidget)

GtkWidget *ps_panel_view_new (void);
/* With a model, it draws the bezel, keys and LEDs; with NULL, only the image's dots. `colour` may
 * be NULL for the model's default, or for black on white. */
void ps_panel_view_set_panel (PsPanelView *self, const PsModel *model, const PsPanelColour *colour);
/* Copies the image. NULL blanks it. */
void ps_panel_view_set_image (PsPanelView *self, const PsImage *image);
const PsImage *ps_panel_view_get_image (PsPanelView *self);
/* Takes the frame, the LEDs and the backlight. */
void ps_panel_view_show_emulator (PsPanelView *self, const PsEmulator *emulator);
void ps_panel_view_set_led (PsPanelView *self, guint led, PsLedColour colour);
/* 0, the default, is the largest that fits; it then asks for room for zoom 1. */
void ps_panel_view_set_zoom (PsPanelView *self, int zoom);
/* Whether it takes the focus and reports touches and keys. Off at first. */
void ps_panel_view_set_interactive (PsPanelView *self, gboolean interactive);
/* The centre of a dot, in the widget's coordinates. */
graphene_point_t ps_panel_view_locate (PsPanelView *self, int x, int y);
