#include "json-source.h"

#include "json-check.h"
#include "widget.h"
#include "words.h"

/* Each warning costs a search of the file, and nobody reads more. */
#define MAX_WARNINGS 50

struct PsJsonSource
{
  char *name;
  JsonParser *parser;
  GArray *lines;
  GPtrArray *warnings;
  guint n_warnings;
  GError **error;
};

PsJsonSource *
ps_json_source_new (const char *text, const char *path, GPtrArray *warnings, GError **error)
{
  g_autoptr (PsJsonSource) source = g_new0 (PsJsonSource, 1);

  source->name = g_filename_display_name (path);
  source->parser = json_parser_new ();
  source->warnings = warnings;
  source->error = error;
  source->lines = ps_json_check (text, source->name, error);
  if (source->lines == NULL)
    return NULL;
  if (!json_parser_load_from_data (source->parser, text, -1, error))
    {
      g_prefix_error (error, "%s: ", source->name);
      return NULL;
    }
  return g_steal_pointer (&source);
}

void
ps_json_source_free (PsJsonSource *source)
{
  g_clear_pointer (&source->lines, g_array_unref);
  g_object_unref (source->parser);
  g_free (source->name);
  g_free (source);
}

JsonNode *
ps_json_source_get_root (const PsJsonSource *source)
{
  return json_parser_get_root (source->parser);
}

/* Searches in the file's order, counting the values before `wanted`, and prepends its path. */
static gboolean
locate (JsonNode *node, const JsonNode *wanted, guint *before, GString *path)
{
  if (node == wanted)
    return TRUE;
  (*before)++;
  if (JSON_NODE_HOLDS_ARRAY (node))
    for (guint i = 0; i < json_array_get_length (json_node_get_array (node)); i++)
      if (locate (ps_json_item (node, i), wanted, before, path))
        {
          g_autofree char *step = g_strdup_printf ("[%u]", i);

          g_string_prepend (path, step);
          return TRUE;
        }
  if (JSON_NODE_HOLDS_OBJECT (node))
    {
      JsonObject *object = json_node_get_object (node);
      g_autoptr (GList) keys = json_object_get_members (object);

      for (const GList *key = keys; key != NULL; key = key->next)
        if (locate (json_object_get_member (object, key->data), wanted, before, path))
          {
            g_string_prepend_c (g_string_prepend (path, key->data), '.');
            return TRUE;
          }
    }
  return FALSE;
}

G_GNUC_PRINTF (3, 0)
static char *
describe (const PsJsonSource *source, const JsonNode *node, const char *format, va_list args)
{
  g_autoptr (GString) path = g_string_new (NULL);
  GString *text = g_string_new (source->name);
  guint before = 0;

  if (locate (ps_json_source_get_root (source), node, &before, path) && path->len > 0)
    g_string_append_printf (text, ":%u: %s", g_array_index (source->lines, guint, before),
                            path->str + 1);
  g_string_append (text, ": ");
  g_string_append_vprintf (text, format, args);
  return g_string_free (text, FALSE);
}

gboolean
ps_json_fail (PsJsonSource *source, JsonNode *node, PsError code, const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list args;

  va_start (args, format);
  message = describe (source, node, format, args);
  va_end (args);
  return ps_fail (source->error, code, "%s", message);
}

gboolean
ps_json_fail_with (PsJsonSource *source, JsonNode *node, const GError *cause)
{
  PsError code = cause->domain == PS_ERROR ? (PsError) cause->code : PS_ERROR_INVALID;

  return ps_json_fail (source, node, code, "%s", cause->message);
}

void
ps_json_warn (PsJsonSource *source, JsonNode *node, const char *format, ...)
{
  va_list args;

  if (source->warnings == NULL || source->n_warnings > MAX_WARNINGS)
    return;
  va_start (args, format);
  g_ptr_array_add (source->warnings,
                   source->n_warnings++ < MAX_WARNINGS
                       ? describe (source, node, format, args)
                       : g_strdup_printf (_ ("%s: Further warnings are not shown"), source->name));
  va_end (args);
}

JsonNode *
ps_json_find (JsonNode *object, const char *key)
{
  JsonObjectIter iter;
  const char *name;
  JsonNode *member;

  if (object == NULL || !JSON_NODE_HOLDS_OBJECT (object))
    return NULL;
  member = json_object_get_member (json_node_get_object (object), key);
  if (member != NULL)
    return member;
  json_object_iter_init (&iter, json_node_get_object (object));
  while (json_object_iter_next (&iter, &name, &member))
    if (ps_word_equal (name, key))
      return member;
  return NULL;
}

gboolean
ps_json_expect_object (PsJsonSource *source, JsonNode *node)
{
  return node == NULL || JSON_NODE_HOLDS_OBJECT (node)
         || ps_json_fail (source, node, PS_ERROR_INVALID, _ ("This must be an object, in { }"));
}

gboolean
ps_json_get_list (PsJsonSource *source, JsonNode *node, guint max_length, guint *length)
{
  if (node == NULL)
    return TRUE;
  if (!JSON_NODE_HOLDS_ARRAY (node))
    return ps_json_fail (source, node, PS_ERROR_INVALID, _ ("This must be a list, in [ ]"));
  *length = json_array_get_length (json_node_get_array (node));
  return *length <= max_length
         || ps_json_fail (source, node, PS_ERROR_LIMIT,
                          _ ("The length of this list is %u; the limit is %u"), *length,
                          max_length);
}

gboolean
ps_json_get_int (PsJsonSource *source, JsonNode *node, int min, int max, int *value)
{
  GType type = node != NULL ? json_node_get_value_type (node) : G_TYPE_NONE;
  g_autofree char *shown = NULL;
  gint64 number;

  if (node == NULL)
    return TRUE;
  if (type != G_TYPE_INT64
      && (type != G_TYPE_DOUBLE
          || json_node_get_double (node) != (double) json_node_get_int (node)))
    return ps_json_fail (source, node, PS_ERROR_INVALID,
                         _ ("This must be a whole number from %d to %d, without quotes"), min, max);
  number = json_node_get_int (node);
  if (number >= min && number <= max)
    {
      *value = (int) number;
      return TRUE;
    }
  shown = g_strdup_printf ("%" G_GINT64_FORMAT, number);
  return ps_json_fail (source, node, PS_ERROR_INVALID, _ ("%s is outside the range %d to %d"),
                       shown, min, max);
}

gboolean
ps_json_get_bool (PsJsonSource *source, JsonNode *node, gboolean *value)
{
  if (node == NULL)
    return TRUE;
  if (json_node_get_value_type (node) != G_TYPE_BOOLEAN)
    return ps_json_fail (source, node, PS_ERROR_INVALID,
                         _ ("This must be true or false, without quotes"));
  *value = json_node_get_boolean (node);
  return TRUE;
}

gboolean
ps_json_get_string (PsJsonSource *source, JsonNode *node, const char **value)
{
  if (node == NULL)
    return TRUE;
  if (json_node_get_value_type (node) != G_TYPE_STRING)
    return ps_json_fail (source, node, PS_ERROR_INVALID, _ ("This must be text, in double quotes"));
  *value = json_node_get_string (node);
  return g_utf8_strlen (*value, -1) <= PS_MAX_VALUE_LENGTH
         || ps_json_fail (source, node, PS_ERROR_LIMIT,
                          _ ("This text has more characters than the limit of %d"),
                          PS_MAX_VALUE_LENGTH);
}

gboolean
ps_json_fail_choice (PsJsonSource *source, JsonNode *node, const char *word,
                     const char *const *choices)
{
  const char *nearest = ps_word_nearest (word, choices);
  g_autofree char *all = g_strjoinv (", ", (char **) choices);

  if (nearest != NULL)
    return ps_json_fail (source, node, PS_ERROR_INVALID, _ ("“%s” is unknown; did you mean “%s”?"),
                         word, nearest);
  return ps_json_fail (source, node, PS_ERROR_INVALID, _ ("“%s” is unknown; choose from: %s"), word,
                       all);
}

static void
warn_unknown (PsJsonSource *source, JsonNode *member, const char *key, const char *const *known)
{
  const char *nearest = source->n_warnings < MAX_WARNINGS ? ps_word_nearest (key, known) : NULL;

  if (nearest != NULL)
    ps_json_warn (source, member, _ ("The unknown key “%s” has no effect; did you mean “%s”?"), key,
                  nearest);
  else
    ps_json_warn (source, member, _ ("The unknown key “%s” has no effect, but is kept"), key);
}

gboolean
ps_json_keep_unknown (PsJsonSource *source, JsonNode *object, const char *const *known,
                      JsonObject **unknown)
{
  g_autoptr (GList) keys =
      object != NULL ? json_object_get_members (json_node_get_object (object)) : NULL;

  for (const GList *key = keys; key != NULL; key = key->next)
    {
      JsonNode *member = json_object_get_member (json_node_get_object (object), key->data);
      int index = ps_word_find (key->data, known);

      if (index >= 0 && ps_json_find (object, known[index]) != member)
        return ps_json_fail (source, member, PS_ERROR_INVALID, _ ("The key “%s” is given twice"),
                             known[index]);
      if (index >= 0)
        continue;
      warn_unknown (source, member, key->data, known);
      if (*unknown == NULL)
        *unknown = json_object_new ();
      json_object_set_member (*unknown, key->data, json_node_copy (member));
    }
  return TRUE;
}
