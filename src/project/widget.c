#include "widget.h"

#include <json-glib/json-glib.h>
#include <string.h>

/* The pointers are NULL for an empty value, and counted, since undo copies whole screens. */
struct PsValue
{
  int number;
  union
  {
    char *string; /* A GRefString. */
    GArray *numbers;
    GPtrArray *names;
  };
};

typedef enum
{
  STORAGE_NUMBER,
  STORAGE_STRING,
  STORAGE_NUMBERS,
  STORAGE_NAMES,
} Storage;

static Storage
get_storage (const PsProperty *property)
{
  switch (property->type)
    {
    case PS_PROPERTY_INT:
    case PS_PROPERTY_BOOL:
    case PS_PROPERTY_CHOICE:
      return STORAGE_NUMBER;
    case PS_PROPERTY_NUMBERS:
      return STORAGE_NUMBERS;
    case PS_PROPERTY_ASSETS:
      return STORAGE_NAMES;
    default:
      return STORAGE_STRING;
    }
}

static guint
count_properties (const PsKind *kind)
{
  guint count = 0;

  while (kind->properties[count].name != NULL)
    count++;
  return count;
}

const PsProperty *
ps_kind_find_property (const PsKind *kind, const char *name)
{
  /* The first letter rules out nearly all of a kind's few properties without a call. */
  for (const PsProperty *property = kind->properties; property->name != NULL; property++)
    if (property->name[0] == name[0]
        && (property->name == name || strcmp (property->name, name) == 0))
      return property;
  return NULL;
}

static PsValue *
find_value (const PsWidget *widget, const char *name, Storage storage)
{
  const PsProperty *property = ps_kind_find_property (widget->kind, name);

  if (G_LIKELY (property != NULL && get_storage (property) == storage))
    return &widget->values[property - widget->kind->properties];
  g_critical ("A %s has no property '%s' of this type", widget->kind->name, name);
  return NULL;
}

static const PsProperty *
get_property (const PsWidget *widget, const PsValue *value)
{
  return &widget->kind->properties[value - widget->values];
}

static void
clear_value (PsValue *value, Storage storage)
{
  if (storage == STORAGE_STRING)
    g_clear_pointer (&value->string, g_ref_string_release);
  else if (storage == STORAGE_NUMBERS)
    g_clear_pointer (&value->numbers, g_array_unref);
  else if (storage == STORAGE_NAMES)
    g_clear_pointer (&value->names, g_ptr_array_unref);
}

static void
share_value (const PsValue *value, Storage storage)
{
  if (storage == STORAGE_STRING && value->string != NULL)
    g_ref_string_acquire (value->string);
  else if (storage == STORAGE_NUMBERS && value->numbers != NULL)
    g_array_ref (value->numbers);
  else if (storage == STORAGE_NAMES && value->names != NULL)
    g_ptr_array_ref (value->names);
}

static gboolean
values_equal (const PsValue *a, const PsValue *b, Storage storage)
{
  if (storage == STORAGE_NUMBER)
    return a->number == b->number;
  if (storage == STORAGE_STRING)
    return g_strcmp0 (a->string, b->string) == 0;
  if (storage == STORAGE_NUMBERS)
    return a->numbers == b->numbers
           || (a->numbers != NULL && b->numbers != NULL && a->numbers->len == b->numbers->len
               && memcmp (a->numbers->data, b->numbers->data, a->numbers->len * sizeof (int)) == 0);
  return a->names == b->names
         || (a->names != NULL && b->names != NULL
             && g_strv_equal ((const char *const *) a->names->pdata,
                              (const char *const *) b->names->pdata));
}

PsWidget *
ps_widget_new (const PsKind *kind, const char *name)
{
  PsWidget *widget = g_new0 (PsWidget, 1);
  guint count = count_properties (kind);

  widget->kind = kind;
  widget->name = g_strdup (name);
  widget->values = g_new0 (PsValue, count);
  for (guint i = 0; i < count; i++)
    widget->values[i].number = kind->properties[i].initial;
  return widget;
}

PsWidget *
ps_widget_copy (const PsWidget *widget)
{
  PsWidget *copy = g_memdup2 (widget, sizeof *widget);
  guint count = count_properties (widget->kind);

  copy->name = g_strdup (widget->name);
  copy->group = g_strdup (widget->group);
  copy->values = g_memdup2 (widget->values, count * sizeof (PsValue));
  for (guint i = 0; i < count; i++)
    share_value (&copy->values[i], get_storage (&widget->kind->properties[i]));
  if (copy->unknown != NULL)
    json_object_ref (copy->unknown);
  return copy;
}

void
ps_widget_free (PsWidget *widget)
{
  if (widget == NULL)
    return;
  for (guint i = 0; widget->kind->properties[i].name != NULL; i++)
    clear_value (&widget->values[i], get_storage (&widget->kind->properties[i]));
  g_clear_pointer (&widget->unknown, json_object_unref);
  g_free (widget->values);
  g_free (widget->group);
  g_free (widget->name);
  g_free (widget);
}

gboolean
ps_widget_equal (const PsWidget *a, const PsWidget *b)
{
  if (a->kind != b->kind || g_strcmp0 (a->name, b->name) != 0 || g_strcmp0 (a->group, b->group) != 0
      || !a->locked != !b->locked || !a->hidden != !b->hidden)
    return FALSE;
  for (guint i = 0; a->kind->properties[i].name != NULL; i++)
    if (!values_equal (&a->values[i], &b->values[i], get_storage (&a->kind->properties[i])))
      return FALSE;
  return a->unknown == b->unknown
         || (a->unknown != NULL && b->unknown != NULL
             && json_object_equal (a->unknown, b->unknown));
}

int
ps_widget_get_int (const PsWidget *widget, const char *property)
{
  const PsValue *slot = find_value (widget, property, STORAGE_NUMBER);

  return slot != NULL ? slot->number : 0;
}

static int
clamp_number (const PsProperty *property, int number)
{
  int last = 0;

  if (property->type == PS_PROPERTY_BOOL)
    return number != 0;
  if (property->type != PS_PROPERTY_CHOICE)
    return CLAMP (number, property->min, property->max);
  while (property->options[last + 1].name != NULL)
    last++;
  return CLAMP (number, 0, last);
}

void
ps_widget_set_int (PsWidget *widget, const char *property, int value)
{
  PsValue *slot = find_value (widget, property, STORAGE_NUMBER);

  if (slot != NULL)
    slot->number = clamp_number (get_property (widget, slot), value);
}

const char *
ps_widget_get_string (const PsWidget *widget, const char *property)
{
  const PsValue *slot = find_value (widget, property, STORAGE_STRING);

  return slot != NULL && slot->string != NULL ? slot->string : "";
}

void
ps_widget_set_string (PsWidget *widget, const char *property, const char *value)
{
  PsValue *slot = find_value (widget, property, STORAGE_STRING);
  const char *end = value;
  char *string;

  if (slot == NULL)
    return;
  for (guint i = 0; end != NULL && *end != '\0' && i < PS_MAX_VALUE_LENGTH; i++)
    end = g_utf8_find_next_char (end, NULL);
  /* `value` may be the old string. */
  string = end != value ? g_ref_string_new_len (value, end - value) : NULL;
  clear_value (slot, STORAGE_STRING);
  slot->string = string;
}

const int *
ps_widget_get_numbers (const PsWidget *widget, const char *property, guint *count)
{
  const PsValue *slot = find_value (widget, property, STORAGE_NUMBERS);
  const GArray *numbers = slot != NULL ? slot->numbers : NULL;

  *count = numbers != NULL ? numbers->len : 0;
  return numbers != NULL ? &g_array_index (numbers, int, 0) : NULL;
}

void
ps_widget_set_numbers (PsWidget *widget, const char *property, const int *values, guint count)
{
  PsValue *slot = find_value (widget, property, STORAGE_NUMBERS);
  GArray *numbers;

  if (slot == NULL)
    return;
  numbers = count > 0 ? g_array_new (FALSE, FALSE, sizeof (int)) : NULL;
  for (guint i = 0; i < MIN (count, PS_MAX_VALUE_LENGTH); i++)
    {
      int number = clamp_number (get_property (widget, slot), values[i]);

      g_array_append_val (numbers, number);
    }
  clear_value (slot, STORAGE_NUMBERS);
  slot->numbers = numbers;
}

const char *const *
ps_widget_get_names (const PsWidget *widget, const char *property)
{
  static const char *const none[] = { NULL };
  const PsValue *slot = find_value (widget, property, STORAGE_NAMES);

  return slot != NULL && slot->names != NULL ? (const char *const *) slot->names->pdata : none;
}

void
ps_widget_set_names (PsWidget *widget, const char *property, const char *const *names)
{
  PsValue *slot = find_value (widget, property, STORAGE_NAMES);
  GPtrArray *copy = NULL;

  if (slot == NULL)
    return;
  if (names != NULL && names[0] != NULL)
    copy = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  for (guint i = 0; copy != NULL && names[i] != NULL && i < PS_MAX_VALUE_LENGTH; i++)
    g_ptr_array_add (copy, g_strdup (names[i]));
  clear_value (slot, STORAGE_NAMES);
  slot->names = copy;
}
