#include "json-text.h"

#include <string.h>

void
ps_json_append_string (GString *out, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  g_string_append_c (out, '"');
  for (const char *at = valid; *at != '\0'; at++)
    if (*at == '"' || *at == '\\')
      g_string_append_c (g_string_append_c (out, '\\'), *at);
    else if (*at == '\n' || *at == '\t')
      g_string_append (out, *at == '\n' ? "\\n" : "\\t");
    else if ((guchar) *at < ' ')
      g_string_append_printf (out, "\\u%04x", (guint) *at);
    else
      g_string_append_c (out, *at);
  g_string_append_c (out, '"');
}

/* 0.1 stays 0.1, and 2.0 stays a fraction. */
static void
append_double (GString *out, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.15g", number), NULL) != number)
    g_ascii_dtostr (text, sizeof text, number);
  g_string_append (out, text);
  if (strpbrk (text, ".e") == NULL)
    g_string_append (out, ".0");
}

static void
append_list (GString *out, JsonArray *list)
{
  g_string_append_c (out, '[');
  for (guint i = 0; i < json_array_get_length (list); i++)
    {
      g_string_append (out, i > 0 ? ", " : "");
      ps_json_append_node (out, json_array_get_element (list, i));
    }
  g_string_append_c (out, ']');
}

void
ps_json_append_node (GString *out, JsonNode *node)
{
  GType type = json_node_get_value_type (node);

  if (JSON_NODE_HOLDS_OBJECT (node))
    {
      g_string_append_c (out, '{');
      ps_json_append_members (out, ", ", json_node_get_object (node));
      g_string_append (out, json_object_get_size (json_node_get_object (node)) > 0 ? " }" : "}");
    }
  else if (JSON_NODE_HOLDS_ARRAY (node))
    append_list (out, json_node_get_array (node));
  else if (type == G_TYPE_STRING)
    ps_json_append_string (out, json_node_get_string (node));
  else if (type == G_TYPE_INT64)
    g_string_append_printf (out, "%" G_GINT64_FORMAT, json_node_get_int (node));
  else if (type == G_TYPE_DOUBLE)
    append_double (out, json_node_get_double (node));
  else if (type == G_TYPE_BOOLEAN)
    g_string_append (out, json_node_get_boolean (node) ? "true" : "false");
  else
    g_string_append (out, "null");
}

void
ps_json_append_key (GString *out, const char *separator, const char *key)
{
  gboolean first = out->len > 0 && out->str[out->len - 1] == '{';

  g_string_append (out, first ? " " : separator);
  ps_json_append_string (out, key);
  g_string_append (out, ": ");
}

void
ps_json_append_members (GString *out, const char *separator, JsonObject *object)
{
  g_autoptr (GList) keys = object != NULL ? json_object_get_members (object) : NULL;

  for (const GList *key = keys; key != NULL; key = key->next)
    {
      ps_json_append_key (out, separator, key->data);
      ps_json_append_node (out, json_object_get_member (object, key->data));
    }
}
