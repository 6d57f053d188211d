/* The properties and problems of the selected widgets or, with none selected, of the screen. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

#define PS_TYPE_INSPECTOR (ps_inspector_get_type ())
G_DECLARE_FINAL_TYPE (PsInspector, ps_inspector, PS, INSPECTOR, GtkBox)

GtkWidget *ps_inspector_new (PsDocument *document);
void ps_inspector_focus_name (PsInspector *self);
