#include "entry.h"

#include "words.h"

JsonNode *
ps_entry_find (JsonObject *object, const char *key)
{
  JsonObjectIter iter;
  const char *name;
  JsonNode *node;

  json_object_iter_init_ordered (&iter, object);
  while (json_object_iter_next_ordered (&iter, &name, &node))
    if (ps_word_equal (name, key))
      return JSON_NODE_HOLDS_NULL (node) ? NULL : node;
  return NULL;
}

gboolean
ps_entry_blame (GError **error, const char *key)
{
  g_prefix_error (error, "%s: ", key);
  return FALSE;
}

gboolean
ps_entry_get_int (JsonObject *object, const char *key, int min, int max, int *value, GError **error)
{
  JsonNode *node = ps_entry_find (object, key);
  g_autoptr (GString) text = g_string_new (NULL);
  PsNumbers number;

  if (node == NULL)
    return TRUE;
  ps_entry_append_scalar (text, node);
  if (!ps_numbers_parse (text->str, 1, min, max, &number, error))
    return ps_entry_blame (error, key);
  *value = number.values[0];
  return TRUE;
}

void
ps_entry_append_scalar (GString *out, JsonNode *node)
{
  GType type = json_node_get_value_type (node);
  double number = type == G_TYPE_DOUBLE ? json_node_get_double (node) : 0.5;

  if (type == G_TYPE_STRING)
    g_string_append (out, json_node_get_string (node));
  else if (ABS (number) < G_MAXINT && number == (int) number)
    g_string_append_printf (out, "%d", (int) number);
  else
    ps_json_append_node (out, node);
}

gboolean
ps_entry_get_flag (JsonObject *object, const char *key, gboolean *value, GError **error)
{
  JsonNode *node = ps_entry_find (object, key);

  if (node != NULL && json_node_get_value_type (node) != G_TYPE_BOOLEAN)
    return ps_fail (error, PS_ERROR_INVALID, _ ("%s: Expected true or false"), key);
  if (node != NULL)
    *value = json_node_get_boolean (node);
  return TRUE;
}

gboolean
ps_entry_get_string (JsonObject *object, const char *key, const char **value, GError **error)
{
  JsonNode *node = ps_entry_find (object, key);

  if (node != NULL && json_node_get_value_type (node) != G_TYPE_STRING)
    return ps_fail (error, PS_ERROR_INVALID, _ ("%s: Expected text in quotes"), key);
  if (node != NULL)
    *value = json_node_get_string (node);
  return TRUE;
}

gboolean
ps_entry_get_list (JsonObject *object, const char *key, JsonArray **list, GError **error)
{
  JsonNode *node = ps_entry_find (object, key);

  if (node == NULL)
    return TRUE;
  if (!JSON_NODE_HOLDS_ARRAY (node) || json_array_get_length (json_node_get_array (node)) == 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("%s: Expected a list that is not empty"), key);
  *list = json_node_get_array (node);
  return TRUE;
}

GStrv
ps_entry_read_strings (JsonNode *node, GError **error)
{
  JsonArray *list = JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;
  guint count = list != NULL ? json_array_get_length (list) : 1;
  g_auto (GStrv) strings = g_new0 (char *, count + 1);

  for (guint i = 0; i < count; i++)
    {
      JsonNode *item = list != NULL ? json_array_get_element (list, i) : node;

      if (json_node_get_value_type (item) != G_TYPE_STRING)
        break;
      strings[i] = json_node_dup_string (item);
    }
  if (count > 0 && strings[count - 1] != NULL)
    return g_steal_pointer (&strings);
  ps_fail (error, PS_ERROR_INVALID, _ ("Expected text in quotes, or a list of such texts"));
  return NULL;
}

gboolean
ps_entry_check_keys (JsonObject *object, const char *const *keys, GError **error)
{
  g_autoptr (GList) members = json_object_get_members (object);

  for (const GList *member = members; member != NULL; member = member->next)
    if (ps_word_find (member->data, keys) < 0)
      {
        g_autofree char *names = g_strjoinv (", ", (char **) keys);

        return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not one of: %s"),
                        (const char *) member->data, names);
      }
  return TRUE;
}

void
ps_entry_put_int (GString *out, const char *key, int value)
{
  ps_json_append_key (out, ", ", key);
  g_string_append_printf (out, "%d", value);
}

void
ps_entry_put_string (GString *out, const char *key, const char *value)
{
  if (value == NULL)
    return;
  ps_json_append_key (out, ", ", key);
  ps_json_append_string (out, value);
}

void
ps_entry_put_flag (GString *out, const char *key, gboolean value)
{
  if (!value)
    return;
  ps_json_append_key (out, ", ", key);
  g_string_append (out, "true");
}
