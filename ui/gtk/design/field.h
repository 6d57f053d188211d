/* The inspector's control for one property of the selected widgets. It applies each keystroke, so
 * nothing is ever pending. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

#define PS_TYPE_FIELD (ps_field_get_type ())
G_DECLARE_FINAL_TYPE (PsField, ps_field, PS, FIELD, GtkBox)

GtkWidget *ps_field_new (PsDocument *document, const PsProperty *property);
/* Shows the value that the PsWidgets share, or that they differ. */
void ps_field_update (PsField *self, const GPtrArray *widgets);
/* Whether two such fields fit side by side. */
gboolean ps_field_is_narrow (const PsProperty *property);
