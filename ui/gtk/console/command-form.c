#include "command-form.h"

#include "controls.h"

struct _PsCommandForm
{
  GtkGrid parent_instance;

  PsScriptTerm term;
  GtkWidget *fields[PS_MAX_PARAMS]; /* NULL for a parameter that nobody types. */
};

G_DEFINE_FINAL_TYPE (PsCommandForm, ps_command_form, GTK_TYPE_GRID)

/* Where 0 would draw nothing, or darken or cut off the display. */
static gint64
first_value (const PsParam *param)
{
  static const struct
  {
    const char *name;
    gint64 value;
  } values[] = {
    { "x2", 24 },       { "y2", 16 },       { "width", 8 },
    { "height", 8 },    { "radius", 8 },    { "colour", 1 },
    { "x-radius", 16 }, { "y-radius", 8 },  { "font", 1 },
    { "max", 100 },     { "step", 1 },      { "hz", 440 },
    { "ms", 100 },      { "pixels", 8 },    { "knob", 4 },
    { "protocol", 1 },  { "divisor", 103 }, { "rate", PS_DEFAULT_BAUD },
    { "address", 80 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (values); i++)
    if (g_str_equal (param->name, values[i].name))
      return CLAMP (values[i].value, param->min, param->max);
  return MAX (param->min, 0);
}

static void
on_changed (PsCommandForm *self)
{
  g_signal_emit_by_name (self, "changed");
}

static GtkWidget *
choice_field_new (const PsParam *param)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  const PsChoice *first = ps_param_choice_by_name (param, G_STRINGIFY (PS_DEFAULT_BAUD));
  GtkWidget *field = ps_drop_down_new ();

  if (first == NULL)
    first = ps_param_choice_by_value (param, first_value (param));
  for (const PsChoice *choice = param->choices; choice->name != NULL; choice++)
    g_ptr_array_add (names, (gpointer) choice->name);
  ps_drop_down_fill (field, (const char *const *) names->pdata,
                     first != NULL ? (guint) (first - param->choices) : 0);
  return field;
}

static GtkWidget *
number_field_new (const PsParam *param)
{
  GtkWidget *field = gtk_spin_button_new_with_range ((double) param->min, (double) param->max, 1);
  g_autofree char *range = ps_script_param_describe (param);

  gtk_spin_button_set_value (GTK_SPIN_BUTTON (field), (double) first_value (param));
  gtk_editable_set_width_chars (GTK_EDITABLE (field), 4);
  gtk_widget_set_tooltip_text (field, range);
  return field;
}

/* Starts with as many bytes as the first values of the other fields ask for. */
static GtkWidget *
data_field_new (const PsTarget *target, const PsScriptTerm *term)
{
  PsCall call = { term->id != PS_N_COMMANDS ? ps_command_get (target, term->id) : NULL };
  g_autoptr (GString) hex = g_string_new (NULL);

  for (guint i = 0; term->params[i].name != NULL; i++)
    call.args[i] = first_value (&term->params[i]);
  for (gsize left = call.command != NULL ? ps_call_data_size (&call, target) : 0; left > 0; left--)
    g_string_append (hex, left > 1 ? "FF " : "FF");
  return g_object_new (GTK_TYPE_ENTRY, "text", hex->str, "width-chars", 6, "placeholder-text",
                       _ ("Hex, such as FE 58"), NULL);
}

void
ps_command_form_set_term (PsCommandForm *self, const PsTarget *target, const PsScriptTerm *term)
{
  ps_remove_children (self);
  self->term = *term;
  for (guint i = 0; term->params != NULL && term->params[i].name != NULL; i++)
    {
      const PsParam *param = &term->params[i];
      GtkWidget *field;

      self->fields[i] = NULL;
      if (param->derived)
        continue;
      if (param->choices != NULL)
        field = choice_field_new (param);
      else if (param->type == PS_PARAM_DATA)
        field = data_field_new (target, term);
      else if (param->type == PS_PARAM_STRING)
        field = g_object_new (GTK_TYPE_ENTRY, "width-chars", 6, "text", "Hello", NULL);
      else
        field = number_field_new (param);
      self->fields[i] = field;
      ps_form_add (GTK_GRID (self), param->name, field);
      g_signal_connect_object (field, param->choices != NULL ? "notify::selected" : "changed",
                               G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
    }
  on_changed (self);
}

/* A number is taken as it is typed, before the field has lost the focus. */
static void
append_value (GString *line, const PsParam *param, GtkWidget *field)
{
  g_autoptr (GString) text = NULL;

  if (param->choices != NULL)
    {
      g_string_append (line,
                       param->choices[gtk_drop_down_get_selected (GTK_DROP_DOWN (field))].name);
      return;
    }
  text = g_string_new (gtk_editable_get_text (GTK_EDITABLE (field)));
  if (param->type == PS_PARAM_STRING)
    {
      g_string_replace (text, "\\", "\\\\", 0);
      g_string_replace (text, "\"", "\\\"", 0);
      g_string_replace (text, "\n", "\\n", 0);
      g_string_replace (text, "\r", "\\r", 0);
      g_string_append_printf (line, "\"%s\"", text->str);
      return;
    }
  g_strdelimit (text->str, "\r\n", ' ');
  g_string_append_printf (line, param->type == PS_PARAM_DATA ? "[%s]" : "%s", text->str);
}

char *
ps_command_form_get_line (PsCommandForm *self)
{
  const PsParam *params = self->term.params;
  GString *line = g_string_new (self->term.name);

  for (guint i = 0; params != NULL && params[i].name != NULL; i++)
    {
      if (self->fields[i] == NULL)
        continue;
      g_string_append_c (line, ' ');
      if (self->term.id != PS_N_COMMANDS)
        g_string_append_printf (line, "%s=", params[i].name);
      append_value (line, &params[i], self->fields[i]);
    }
  return g_string_free (line, FALSE);
}

static void
ps_command_form_class_init (PsCommandFormClass *class)
{
  g_signal_new ("changed", PS_TYPE_COMMAND_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
ps_command_form_init (PsCommandForm *self)
{
  gtk_grid_set_row_spacing (GTK_GRID (self), 4);
  gtk_grid_set_column_spacing (GTK_GRID (self), 10);
}
