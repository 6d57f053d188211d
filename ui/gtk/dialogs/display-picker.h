/* Chooses a model, its firmware and its colour. It emits "changed" when the user does. */
#pragma once

#include "model.h"

#include <gtk/gtk.h>

#define PS_TYPE_DISPLAY_PICKER (ps_display_picker_get_type ())
G_DECLARE_FINAL_TYPE (PsDisplayPicker, ps_display_picker, PS, DISPLAY_PICKER, GObject)

/* Adds its rows to a form. `colour` may be NULL. */
PsDisplayPicker *ps_display_picker_new (GtkGrid *form, const PsTarget *target,
                                        const PsPanelColour *colour);
const PsTarget *ps_display_picker_get_target (PsDisplayPicker *self);
const PsPanelColour *ps_display_picker_get_colour (PsDisplayPicker *self);
