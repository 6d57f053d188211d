/* Ways to choose widgets. Arrays hold PsWidgets that they do not own. */
#pragma once

#include "document.h"

GStrv ps_widgets_get_names (const GPtrArray *widgets);
/* Adds the other members of their groups. */
void ps_widgets_add_groups (GPtrArray *widgets, const PsScreen *screen);

/* The selected widgets that may be moved or deleted. */
GPtrArray *ps_selection_get_unlocked (PsDocument *document);
void ps_select_widgets (PsDocument *document, const GPtrArray *widgets);
/* All but the locked and the hidden. */
void ps_select_all (PsDocument *document);
/* The widget `step` places in front of the selection, going round. */
void ps_select_next (PsDocument *document, int step);
