/* The properties that the selected widgets have in common, as the inspector shows and sets them. */
#pragma once

#include "document.h"

/* The PsProperties of the first widget that all have, with the same meaning. */
GPtrArray *ps_widgets_list_common_properties (const GPtrArray *widgets);
/* The value as text: a number for INT, BOOL and CHOICE, "1, 2" for NUMBERS, and a line for each
 * name for ASSETS. */
char *ps_widget_format_property (const PsWidget *widget, const PsProperty *property);
/* The same, or NULL if the widgets differ. */
char *ps_widgets_format_property (const GPtrArray *widgets, const PsProperty *property);
/* Sets it from such text on each selected widget that has it. A run of changes to one number or
 * text is one undo step. */
gboolean ps_edit_set_property (PsDocument *document, const PsProperty *property, const char *text,
                               GError **error);
