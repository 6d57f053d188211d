#include "edit-properties.h"

static gboolean
same_options (const PsOption *a, const PsOption *b)
{
  while (a->name != NULL && g_strcmp0 (a->name, b->name) == 0)
    {
      a++;
      b++;
    }
  return a->name == NULL && b->name == NULL;
}

static gboolean
has_property (const PsWidget *widget, const PsProperty *property)
{
  const PsProperty *own = ps_kind_find_property (widget->kind, property->name);

  return own != NULL && own->type == property->type && own->asset_type == property->asset_type
         && (own->type != PS_PROPERTY_CHOICE || same_options (own->options, property->options));
}

GPtrArray *
ps_widgets_list_common_properties (const GPtrArray *widgets)
{
  GPtrArray *common = g_ptr_array_new ();

  if (widgets->len == 0)
    return common;

  for (const PsProperty *property = ((PsWidget *) widgets->pdata[0])->kind->properties;
       property->name != NULL; property++)
    {
      guint count = 1;

      while (count < widgets->len && has_property (widgets->pdata[count], property))
        count++;
      if (count == widgets->len)
        g_ptr_array_add (common, (gpointer) property);
    }
  return common;
}

static gboolean
is_int (const PsProperty *property)
{
  return property->type == PS_PROPERTY_INT || property->type == PS_PROPERTY_BOOL
         || property->type == PS_PROPERTY_CHOICE;
}

char *
ps_widget_format_property (const PsWidget *widget, const PsProperty *property)
{
  const int *numbers;
  GString *text;
  guint count;

  if (is_int (property))
    return g_strdup_printf ("%d", ps_widget_get_int (widget, property->name));
  if (property->type == PS_PROPERTY_ASSETS)
    return g_strjoinv ("\n", (GStrv) ps_widget_get_names (widget, property->name));
  if (property->type != PS_PROPERTY_NUMBERS)
    return g_strdup (ps_widget_get_string (widget, property->name));

  text = g_string_new (NULL);
  numbers = ps_widget_get_numbers (widget, property->name, &count);
  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "%s%d", i > 0 ? ", " : "", numbers[i]);
  return g_string_free (text, FALSE);
}

char *
ps_widgets_format_property (const GPtrArray *widgets, const PsProperty *property)
{
  g_autofree char *first = ps_widget_format_property (widgets->pdata[0], property);

  for (guint i = 1; i < widgets->len; i++)
    {
      g_autofree char *other = ps_widget_format_property (widgets->pdata[i], property);

      if (!g_str_equal (first, other))
        return NULL;
    }
  return g_steal_pointer (&first);
}

static GArray *
parse_numbers (const char *text, const PsProperty *property, GError **error)
{
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (int));
  g_auto (GStrv) words = g_strsplit_set (text, ",; \t\r\n", -1);
  gboolean ranged = property->type == PS_PROPERTY_INT || property->type == PS_PROPERTY_NUMBERS;
  int min = ranged ? property->min : 0, max = ranged ? property->max : G_MAXINT;

  for (guint i = 0; words[i] != NULL; i++)
    {
      gint64 value;
      int number;

      if (*words[i] == '\0')
        continue;
      if (!g_ascii_string_to_signed (words[i], 10, min, max, &value, NULL))
        {
          ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not a whole number from %d to %d"),
                   words[i], min, max);
          return NULL;
        }
      number = (int) value;
      g_array_append_val (numbers, number);
    }
  if (is_int (property) && numbers->len != 1)
    {
      ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not a whole number from %d to %d"), text, min,
               max);
      return NULL;
    }
  return g_steal_pointer (&numbers);
}

static void
set_value (PsWidget *widget, const PsProperty *property, const char *text, const GArray *numbers)
{
  if (is_int (property))
    ps_widget_set_int (widget, property->name, g_array_index (numbers, int, 0));
  else if (property->type == PS_PROPERTY_NUMBERS)
    ps_widget_set_numbers (widget, property->name, (const int *) numbers->data, numbers->len);
  else if (property->type == PS_PROPERTY_ASSETS)
    {
      g_auto (GStrv) names = g_strsplit (text, "\n", -1);

      ps_widget_set_names (widget, property->name, (const char *const *) names);
    }
  else
    ps_widget_set_string (widget, property->name, text);
}

gboolean
ps_edit_set_property (PsDocument *document, const PsProperty *property, const char *text,
                      GError **error)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  /* Translators: an undo step. %s is a property, such as “Width”. */
  g_autofree char *label = g_strdup_printf (_ ("Change %s"), _ (property->label));
  gboolean typed = property->type == PS_PROPERTY_INT || property->type == PS_PROPERTY_TEXT
                   || property->type == PS_PROPERTY_NUMBERS;
  g_autoptr (GArray) numbers = NULL;

  if (is_int (property) || property->type == PS_PROPERTY_NUMBERS)
    {
      numbers = parse_numbers (text, property, error);
      if (numbers == NULL)
        return FALSE;
    }
  if ((numbers != NULL ? numbers->len : (guint) g_utf8_strlen (text, -1)) > PS_MAX_VALUE_LENGTH)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("This is longer than the limit of %d"),
                    PS_MAX_VALUE_LENGTH);

  ps_document_begin (document);
  for (guint i = 0; i < selection->len; i++)
    if (has_property (selection->pdata[i], property))
      set_value (selection->pdata[i], property, text, numbers);
  ps_document_commit (document, label, typed ? property->name : NULL);
  return TRUE;
}
