#include "widget-json.h"

#include "json-text.h"
#include "words.h"

static gboolean
read_choice (PsJsonSource *source, JsonNode *node, const PsOption *options, int *value)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (8, NULL, TRUE);
  g_autofree char *number = NULL;
  const char *word;

  /* Some choices, such as angles, look like numbers. */
  if (json_node_get_value_type (node) == G_TYPE_INT64)
    word = number = json_to_string (node, FALSE);
  else if (!ps_json_get_string (source, node, &word))
    return FALSE;
  for (*value = 0; options[*value].name != NULL; (*value)++)
    {
      const PsOption *option = &options[*value];

      if (ps_word_equal (word, option->name)
          || (option->alias != NULL && ps_word_equal (word, option->alias)))
        return TRUE;
      g_ptr_array_add (names, (gpointer) option->name);
    }
  return ps_json_fail_choice (source, node, word, (const char *const *) names->pdata);
}

static gboolean
read_list (PsJsonSource *source, JsonNode *node, PsWidget *widget, const PsProperty *property)
{
  gboolean of_numbers = property->type == PS_PROPERTY_NUMBERS;
  g_autofree const char **names = NULL;
  g_autofree int *numbers = NULL;
  guint length;

  if (!ps_json_get_list (source, node, PS_MAX_VALUE_LENGTH, &length))
    return FALSE;
  names = g_new0 (const char *, length + 1);
  numbers = g_new0 (int, length);
  for (guint i = 0; i < length; i++)
    {
      JsonNode *item = ps_json_item (node, i);

      if (of_numbers ? !ps_json_get_int (source, item, property->min, property->max, &numbers[i])
                     : !ps_json_get_string (source, item, &names[i]))
        return FALSE;
    }
  if (of_numbers)
    ps_widget_set_numbers (widget, property->name, numbers, length);
  else
    ps_widget_set_names (widget, property->name, names);
  return TRUE;
}

static gboolean
read_string (PsJsonSource *source, JsonNode *node, PsWidget *widget, const PsProperty *property,
             const PsModel *model)
{
  const PsKey *key = NULL;
  const char *text;

  if (!ps_json_get_string (source, node, &text))
    return FALSE;
  if (property->type == PS_PROPERTY_KEY && *text != '\0')
    key = ps_model_find_key (model, text);
  ps_widget_set_string (widget, property->name, key != NULL ? key->name : text);
  return TRUE;
}

static gboolean
read_property (PsJsonSource *source, JsonNode *node, PsWidget *widget, const PsProperty *property,
               const PsModel *model)
{
  gboolean valid;
  int number;

  switch (property->type)
    {
    case PS_PROPERTY_INT:
      valid = ps_json_get_int (source, node, property->min, property->max, &number);
      break;
    case PS_PROPERTY_BOOL:
      valid = ps_json_get_bool (source, node, &number);
      break;
    case PS_PROPERTY_CHOICE:
      valid = read_choice (source, node, property->options, &number);
      break;
    case PS_PROPERTY_NUMBERS:
    case PS_PROPERTY_ASSETS:
      return read_list (source, node, widget, property);
    default:
      return read_string (source, node, widget, property, model);
    }
  if (valid)
    ps_widget_set_int (widget, property->name, number);
  return valid;
}

static const PsKind *
read_kind (PsJsonSource *source, JsonNode *object, const PsKind *const *kinds)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (32, NULL, TRUE);
  JsonNode *node = ps_json_find (object, "kind");
  const char *name;

  if (node == NULL)
    {
      ps_json_fail (source, object, PS_ERROR_INVALID, _ ("The key “%s” is missing"), "kind");
      return NULL;
    }
  if (!ps_json_get_string (source, node, &name))
    return NULL;
  for (; *kinds != NULL; kinds++)
    {
      if (ps_word_equal (name, (*kinds)->name))
        return *kinds;
      g_ptr_array_add (names, (gpointer) (*kinds)->name);
    }
  ps_json_fail_choice (source, node, name, (const char *const *) names->pdata);
  return NULL;
}

PsWidget *
ps_widget_from_json (PsJsonSource *source, JsonNode *node, const PsKind *const *kinds,
                     const PsModel *model)
{
  static const char *const common_keys[] = { "kind", "name", "group", "locked", "hidden" };
  const PsKind *kind =
      ps_json_expect_object (source, node) ? read_kind (source, node, kinds) : NULL;
  g_autoptr (GPtrArray) keys = g_ptr_array_new_null_terminated (32, NULL, TRUE);
  g_autoptr (PsWidget) widget = NULL;
  const char *name = "", *group = "";

  if (kind == NULL || !ps_json_get_string (source, ps_json_find (node, "name"), &name)
      || !ps_json_get_string (source, ps_json_find (node, "group"), &group))
    return NULL;
  widget = ps_widget_new (kind, *name != '\0' ? name : NULL);
  widget->group = *group != '\0' ? g_strdup (group) : NULL;
  for (const PsProperty *property = kind->properties; property->name != NULL; property++)
    {
      JsonNode *member = ps_json_find (node, property->name);

      if (member != NULL && !read_property (source, member, widget, property, model))
        return NULL;
      g_ptr_array_add (keys, (gpointer) property->name);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (common_keys); i++)
    g_ptr_array_add (keys, (gpointer) common_keys[i]);
  if (!ps_json_get_bool (source, ps_json_find (node, "locked"), &widget->locked)
      || !ps_json_get_bool (source, ps_json_find (node, "hidden"), &widget->hidden)
      || !ps_json_keep_unknown (source, node, (const char *const *) keys->pdata, &widget->unknown))
    return NULL;
  return g_steal_pointer (&widget);
}

/* These return whether the value differs from the default. */

static gboolean
write_numbers (const PsWidget *widget, const char *property, GString *out)
{
  guint count;
  const int *numbers = ps_widget_get_numbers (widget, property, &count);

  g_string_append_c (out, '[');
  for (guint i = 0; i < count; i++)
    g_string_append_printf (out, "%s%d", i > 0 ? ", " : "", numbers[i]);
  g_string_append_c (out, ']');
  return count > 0;
}

static gboolean
write_names (const PsWidget *widget, const char *property, GString *out)
{
  const char *const *names = ps_widget_get_names (widget, property);

  g_string_append_c (out, '[');
  for (guint i = 0; names[i] != NULL; i++)
    ps_json_append_string (g_string_append (out, i > 0 ? ", " : ""), names[i]);
  g_string_append_c (out, ']');
  return names[0] != NULL;
}

static gboolean
write_number (const PsWidget *widget, const PsProperty *property, GString *out)
{
  int number = ps_widget_get_int (widget, property->name);

  if (property->type == PS_PROPERTY_CHOICE)
    ps_json_append_string (out, property->options[number].name);
  else if (property->type == PS_PROPERTY_BOOL)
    g_string_append (out, number ? "true" : "false");
  else
    g_string_append_printf (out, "%d", number);
  return number != property->initial;
}

static gboolean
write_value (const PsWidget *widget, const PsProperty *property, GString *out)
{
  const char *text;

  switch (property->type)
    {
    case PS_PROPERTY_INT:
    case PS_PROPERTY_BOOL:
    case PS_PROPERTY_CHOICE:
      return write_number (widget, property, out);
    case PS_PROPERTY_NUMBERS:
      return write_numbers (widget, property->name, out);
    case PS_PROPERTY_ASSETS:
      return write_names (widget, property->name, out);
    default:
      text = ps_widget_get_string (widget, property->name);
      ps_json_append_string (out, text);
      return *text != '\0';
    }
}

void
ps_widget_to_json (const PsWidget *widget, GString *out)
{
  ps_json_append_string (g_string_append (out, "{ \"kind\": "), widget->kind->name);
  ps_json_append_string (g_string_append (out, ", \"name\": "), widget->name);
  for (const PsProperty *property = widget->kind->properties; property->name != NULL; property++)
    {
      gsize length = out->len;

      ps_json_append_key (out, ", ", property->name);
      if (!write_value (widget, property, out) && !property->always_saved)
        g_string_truncate (out, length);
    }
  if (widget->group != NULL && *widget->group != '\0')
    ps_json_append_string (g_string_append (out, ", \"group\": "), widget->group);
  if (widget->locked)
    g_string_append (out, ", \"locked\": true");
  if (widget->hidden)
    g_string_append (out, ", \"hidden\": true");
  ps_json_append_members (out, ", ", widget->unknown);
  g_string_append (out, " }");
}
