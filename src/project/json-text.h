/* Writes JSON in the project file's own layout, which JsonGenerator cannot give. */
#pragma once

#include <json-glib/json-glib.h>

/* With its quotes. Only what JSON demands is escaped. */
void ps_json_append_string (GString *out, const char *text);
/* On one line. */
void ps_json_append_node (GString *out, JsonNode *node);
/* Appends `separator`, or a space after an opening brace, and then `"key": `. */
void ps_json_append_key (GString *out, const char *separator, const char *key);
/* Each member, after ps_json_append_key (). `object` may be NULL. */
void ps_json_append_members (GString *out, const char *separator, JsonObject *object);
