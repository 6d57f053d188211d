/* A widget in the project file. */
#pragma once

#include "json-source.h"
#include "widget.h"

/* The name is NULL if the file gives none. */
PsWidget *ps_widget_from_json (PsJsonSource *source, JsonNode *node, const PsKind *const *kinds,
                               const PsModel *model);
/* On one line. */
void ps_widget_to_json (const PsWidget *widget, GString *out);
