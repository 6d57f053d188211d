/* A parsed JSON file whose values are read with checks. Each error and warning starts with the
 * file, the line and the path of keys: `a.panel:7: screens[0].widgets[2].x: `. */
#pragma once

#include "errors.h"

#include <json-glib/json-glib.h>

typedef struct PsJsonSource PsJsonSource;

/* `warnings` may be NULL. It and `error` serve all later calls. The root is an object. */
PsJsonSource *ps_json_source_new (const char *text, const char *path, GPtrArray *warnings,
                                  GError **error);
void ps_json_source_free (PsJsonSource *source);
JsonNode *ps_json_source_get_root (const PsJsonSource *source);

/* Returns FALSE. */
gboolean ps_json_fail (PsJsonSource *source, JsonNode *node, PsError code, const char *format, ...)
    G_GNUC_PRINTF (4, 5);
/* Fails with another's error. */
gboolean ps_json_fail_with (PsJsonSource *source, JsonNode *node, const GError *cause);
void ps_json_warn (PsJsonSource *source, JsonNode *node, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* An object's member, with its key matched by ps_word_equal (). NULL if it or `object` is absent.
 */
JsonNode *ps_json_find (JsonNode *object, const char *key);

/* These check the type and range. For a NULL node they succeed and leave the value alone. */
gboolean ps_json_expect_object (PsJsonSource *source, JsonNode *node);
gboolean ps_json_get_list (PsJsonSource *source, JsonNode *node, guint max_length, guint *length);
gboolean ps_json_get_int (PsJsonSource *source, JsonNode *node, int min, int max, int *value);
gboolean ps_json_get_bool (PsJsonSource *source, JsonNode *node, gboolean *value);
gboolean ps_json_get_string (PsJsonSource *source, JsonNode *node, const char **value);
/* Fails, naming the nearest of the NULL-terminated `choices`, or else all of them. */
gboolean ps_json_fail_choice (PsJsonSource *source, JsonNode *node, const char *word,
                              const char *const *choices);
/* Warns of each member whose key is not among `known`, and gathers them in a new object. */
gboolean ps_json_keep_unknown (PsJsonSource *source, JsonNode *object, const char *const *known,
                               JsonObject **unknown);

static inline JsonNode *
ps_json_item (JsonNode *list, guint index)
{
  return json_array_get_element (json_node_get_array (list), index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsJsonSource, ps_json_source_free)
