/* What the file of a widget kind needs: its class, and properties that kinds share. */
#pragma once

#include "catalog.h"
#include "scene.h"

struct PsKindClass
{
  /* Checks scene->widget, and adds its items and its part. */
  void (*draw) (PsScene *scene);
  /* The others may be NULL. Without these, "x", "y", "width" and "height" say it all. */
  PsRect (*measure) (const PsWidget *widget, const PsProject *project);
  /* Moves whatever else there is besides "x" and "y". */
  void (*move) (PsWidget *widget, int dx, int dy);
  /* Called after the widget has been moved to its place. */
  void (*resize) (PsWidget *widget, PsRect before, PsRect after);
  /* Gives a new widget from the palette something to show. */
  void (*sample) (PsWidget *widget, const PsProject *project);
  /* Adds what the widget leaves going on the display. */
  void (*survey) (const PsWidget *widget, const PsTarget *target, PsLeftovers *leftovers);
};

extern const PsKind ps_kind_text, ps_kind_image, ps_kind_line, ps_kind_polyline, ps_kind_rectangle,
    ps_kind_rounded_rectangle, ps_kind_circle, ps_kind_ellipse, ps_kind_frame, ps_kind_label,
    ps_kind_scrolling_label, ps_kind_text_window, ps_kind_bar, ps_kind_strip_chart,
    ps_kind_indicator, ps_kind_animation, ps_kind_touch_region, ps_kind_button, ps_kind_toggle,
    ps_kind_slider, ps_kind_key;

/* From "font" and "spacing". The built-in font stands in for one that is missing. */
PsTypeface ps_widget_get_typeface (const PsWidget *widget, const PsProject *project);
/* The asset that a property names, or NULL. */
const PsAsset *ps_widget_get_asset (const PsWidget *widget, const PsProject *project,
                                    const char *property);
/* A box of this size at "x" and "y". */
PsRect ps_widget_place (const PsWidget *widget, int width, int height);
PsRect ps_rect_inset (PsRect box, int inset);
/* Where something of `size` starts within `room`. A centre is rounded down. */
int ps_align_offset (PsAlign align, int room, int size);

/* Of a widget whose asset is missing, so that it can still be selected. */
#define PS_PLACEHOLDER_SIZE 16
#define PS_MAX_COORDINATE 1023
/* The runtime multiplies a range by up to 255 in 32 bits. */
#define PS_MAX_RANGE 4000000

extern const PsOption ps_colour_options[], ps_align_options[], ps_valign_options[],
    ps_direction_options[];

/* clang-format off */
#define PS_INT(name, label, min, max, initial, ...) \
  { name, label, PS_PROPERTY_INT, min, max, initial, __VA_ARGS__ }
#define PS_BOOL(name, label, initial, ...) { name, label, PS_PROPERTY_BOOL, 0, 1, initial, __VA_ARGS__ }
#define PS_CHOICE(name, label, list, first, ...) \
  { name, label, PS_PROPERTY_CHOICE, .initial = first, .options = list, __VA_ARGS__ }
#define PS_ASSET(name, label, type, ...) { name, label, PS_PROPERTY_ASSET, .asset_type = type, __VA_ARGS__ }
#define PS_TEXT(name, label, ...) { name, label, PS_PROPERTY_TEXT, __VA_ARGS__ }
#define PS_COORDINATE(name, label) \
  PS_INT (name, label, -PS_MAX_COORDINATE, PS_MAX_COORDINATE, 0, .always_saved = TRUE)

#define PS_POSITION PS_COORDINATE ("x", N_ ("X")), PS_COORDINATE ("y", N_ ("Y"))
#define PS_BOX(width, height) PS_POSITION, \
  PS_INT ("width", N_ ("Width"), 1, PS_MAX_COORDINATE, width, .always_saved = TRUE), \
  PS_INT ("height", N_ ("Height"), 1, PS_MAX_COORDINATE, height, .always_saved = TRUE)
#define PS_FONT PS_ASSET ("font", N_ ("Font"), PS_ASSET_FONT)
/* The runtime adds it to a width in one byte. */
#define PS_SPACING PS_INT ("spacing", N_ ("Letter spacing"), 0, 15, 0)
#define PS_LINE_SPACING PS_INT ("line_spacing", N_ ("Line spacing"), 0, 64, 1)
#define PS_ALIGN PS_CHOICE ("align", N_ ("Align"), ps_align_options, PS_ALIGN_START)
#define PS_VALIGN PS_CHOICE ("valign", N_ ("Vertical align"), ps_valign_options, PS_ALIGN_START)
#define PS_INVERTED PS_BOOL ("inverted", N_ ("Inverted"), FALSE)
#define PS_FILLED PS_BOOL ("filled", N_ ("Filled"), FALSE)
#define PS_BORDER PS_BOOL ("border", N_ ("Border"), FALSE)
#define PS_COLOUR PS_CHOICE ("colour", N_ ("Colour"), ps_colour_options, TRUE)
#define PS_DIRECTION(first) PS_CHOICE ("direction", N_ ("Direction"), ps_direction_options, first, \
  .hint = N_ ("The way that the value grows."))
#define PS_RANGE PS_INT ("min", N_ ("Minimum"), -PS_MAX_RANGE, PS_MAX_RANGE, 0), \
  PS_INT ("max", N_ ("Maximum"), -PS_MAX_RANGE, PS_MAX_RANGE, 100)
#define PS_VALUE PS_INT ("value", N_ ("Value"), -PS_MAX_RANGE, PS_MAX_RANGE, 0)
#define PS_GOTO { "goto", N_ ("Go to screen"), PS_PROPERTY_SCREEN }
#define PS_NATIVE_SHAPE PS_BOOL ("native", N_ ("Native"), FALSE, \
  .hint = N_ ("Use the firmware’s own command: fewer bytes, but its pixels may differ from the preview."))
#define PS_NATIVE_WIDGET PS_BOOL ("native", N_ ("Native"), TRUE, \
  .hint = N_ ("Let the firmware draw it where it can. Otherwise the generated code does, with more bytes."))
/* clang-format on */
