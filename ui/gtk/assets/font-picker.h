/* A list of the installed font families, with a search.
 *
 * Signal: "picked" (const char *family) */
#pragma once

#include <gtk/gtk.h>

#define PS_TYPE_FONT_PICKER (ps_font_picker_get_type ())
G_DECLARE_FINAL_TYPE (PsFontPicker, ps_font_picker, PS, FONT_PICKER, GtkBox)

GtkWidget *ps_font_picker_new (void);
/* Selects the family, or nothing if there is none of that name. Emits no signal. */
void ps_font_picker_select (PsFontPicker *self, const char *family);
