/* Draws a display as it looks: the dots of its glass, and its bezel, keys and LEDs. */
#pragma once

#include "emulator.h"

#include <gtk/gtk.h>

#define PS_MAX_LEDS 3

typedef struct
{
  const PsModel *model; /* NULL for bare dots, without a bezel. */
  const PsPanelColour *colour;
  int width, height; /* In dots. */
  int zoom;
  PsLedColour leds[PS_MAX_LEDS];
  const PsKey *pressed; /* Drawn lit. May be NULL. */
  gboolean dark;        /* The backlight is off. */
} PsPanelLook;

/* Coordinates are the widget's, counted from the top left corner of the first dot. */

/* All that is drawn. */
PsRect ps_panel_look_get_extent (const PsPanelLook *look);
PsRect ps_panel_look_get_key_area (const PsPanelLook *look, const PsKey *key);
/* NULL if there is none. */
const PsKey *ps_panel_look_find_key (const PsPanelLook *look, double x, double y);
/* The largest zoom up to `max` at which it fits, or else 1. */
int ps_panel_look_fit (const PsPanelLook *look, int width, int height, int max);
/* `frame` may be NULL for a blank glass. `scale` is the widget's scale factor. */
void ps_panel_look_draw (const PsPanelLook *look, cairo_t *cr, const PsImage *frame, int scale);

/* Sets the source to 0xRRGGBB. */
void ps_cairo_set_colour (cairo_t *cr, guint32 rgb, double alpha);
void ps_cairo_rounded_rectangle (cairo_t *cr, PsRect rect, double radius);
