#include "recipe-form.h"

#include "controls.h"

#define N_COLUMNS 2

typedef struct
{
  const PsRecipeOption *option;
  GtkWidget *control; /* A check button, a spin button, a scale, a drop-down or an entry. */
} Field;

struct _PsRecipeForm
{
  GtkGrid parent_instance;

  GArray *fields;
  gboolean loading;
};

G_DEFINE_FINAL_TYPE (PsRecipeForm, ps_recipe_form, GTK_TYPE_GRID)

static guint changed_signal;

/* Down the columns, the most used first. */
static const char *const order[] = { "size",     "range",       "characters",   "encoding",
                                     "fallback", "face",        "cell",         "fit",
                                     "scaling",  "crop",        "rotate",       "flip",
                                     "dither",   "spacing",     "hinting",      "threshold",
                                     "bold",     "fixed_width", "equal_digits", "time",
                                     "invert",   "mask" };

/* Suggestions for the settings that are typed. The first is the hint in an empty entry. */
static const struct
{
  const char *key, *value, *label;
} presets[] = {
  { "range", "32-126", N_ ("ASCII") },
  { "range", "32-126,160-255", N_ ("ASCII and the Upper Half") },
  { "range", "32,37,43-58,176", N_ ("Numbers") },
  { "range", PS_RANGE_USED, N_ ("Just the Characters in Use") },
  { "encoding", "ISO-8859-1", N_ ("Western (ISO-8859-1)") },
  { "encoding", "CP1252", N_ ("Western with € (CP1252)") },
  { "encoding", "ISO-8859-2", N_ ("Central European (ISO-8859-2)") },
  { "encoding", "CP1251", N_ ("Cyrillic (CP1251)") },
  { "encoding", "ISO-8859-7", N_ ("Greek (ISO-8859-7)") },
  { "encoding", "CP437", N_ ("IBM PC (CP437)") },
};

static void
on_changed (PsRecipeForm *self)
{
  if (!self->loading)
    g_signal_emit (self, changed_signal, 0);
}

static void
use_preset (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GArray *fields = PS_RECIPE_FORM (widget)->fields;
  int index = g_variant_get_int32 (parameter);

  for (guint i = 0; i < fields->len; i++)
    if (g_str_equal (g_array_index (fields, Field, i).option->key, presets[index].key))
      gtk_editable_set_text (GTK_EDITABLE (g_array_index (fields, Field, i).control),
                             presets[index].value);
}

/* The entry, or a box that has it beside a menu of presets. */
static GtkWidget *
add_presets (GtkWidget *entry, const PsRecipeOption *option)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  GtkWidget *box;

  for (int i = 0; i < (int) G_N_ELEMENTS (presets); i++)
    if (g_str_equal (presets[i].key, option->key))
      {
        g_autofree char *action = g_strdup_printf ("form.preset(%d)", i);

        if (g_menu_model_get_n_items (G_MENU_MODEL (menu)) == 0)
          gtk_entry_set_placeholder_text (GTK_ENTRY (entry), presets[i].value);
        g_menu_append (menu, _ (presets[i].label), action);
      }
  if (g_menu_model_get_n_items (G_MENU_MODEL (menu)) == 0)
    return entry;
  box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  gtk_widget_add_css_class (box, "linked");
  gtk_box_append (GTK_BOX (box), entry);
  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_MENU_BUTTON, "menu-model", menu,
                                               "tooltip-text", _ ("Suggestions"), NULL));
  ps_name_from_tooltips (box);
  return box;
}

static GtkWidget *
make_drop_down (const PsRecipeOption *option)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  GtkWidget *drop_down = ps_drop_down_new ();
  g_auto (GStrv) labels = NULL;

  for (const char *const *label = option->choice_labels; *label != NULL; label++)
    g_strv_builder_add (builder, _ (*label));
  labels = g_strv_builder_end (builder);
  ps_drop_down_fill (drop_down, (const char *const *) labels, 0);
  return drop_down;
}

static const char *
get_hint (const PsRecipeOption *option)
{
  if (option->type == PS_RECIPE_NUMBERS)
    return option->count > 0 ? option->form : _ ("Milliseconds, or a list of them");
  return option->type == PS_RECIPE_SOURCE ? _ ("Another family or file") : _ ("More, such as €Ω→");
}

/* Sets `signal` to the one that tells of a change. */
static GtkWidget *
make_control (const PsRecipeOption *option, const char **signal)
{
  GtkWidget *scale;

  *signal = option->type == PS_RECIPE_FLAG     ? "toggled"
            : option->type == PS_RECIPE_CHOICE ? "notify::selected"
            : option->type == PS_RECIPE_INT    ? "value-changed"
                                               : "changed";
  if (option->type == PS_RECIPE_FLAG)
    return gtk_check_button_new_with_label (_ (option->label));
  if (option->type == PS_RECIPE_CHOICE)
    return make_drop_down (option);
  if (option->type != PS_RECIPE_INT)
    return g_object_new (GTK_TYPE_ENTRY, "activates-default", TRUE, "width-chars", 8,
                         "placeholder-text", get_hint (option), NULL);
  if (!g_str_equal (option->key, "threshold"))
    return gtk_spin_button_new_with_range (option->min, option->max, option->step);
  scale = gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, option->min, option->max, 1);
  g_object_set (scale, "draw-value", TRUE, "value-pos", GTK_POS_LEFT, "digits", 0, NULL);
  return scale;
}

static void
add_field (PsRecipeForm *self, const PsRecipeOption *option, int column, int row)
{
  const char *signal;
  Field field = { option, make_control (option, &signal) };
  GtkWidget *label =
      ps_label_new (option->type == PS_RECIPE_FLAG ? "" : _ (option->label), "dim-label");

  g_array_append_val (self->fields, field);
  g_signal_connect_swapped (field.control, signal, G_CALLBACK (on_changed), self);
  g_object_set (field.control, "name", option->key, "hexpand", TRUE, "tooltip-text",
                _ (option->help), NULL);
  ps_set_name (field.control, _ (option->label));
  gtk_widget_set_margin_start (label, column > 0 ? 16 : 0);
  gtk_grid_attach (GTK_GRID (self), label, 2 * column, row, 1, 1);
  gtk_grid_attach (GTK_GRID (self),
                   GTK_IS_ENTRY (field.control) ? add_presets (field.control, option)
                                                : field.control,
                   2 * column + 1, row, 1, 1);
}

static void
ps_recipe_form_finalize (GObject *object)
{
  g_array_unref (PS_RECIPE_FORM (object)->fields);
  G_OBJECT_CLASS (ps_recipe_form_parent_class)->finalize (object);
}

static void
ps_recipe_form_class_init (PsRecipeFormClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_recipe_form_finalize;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "form.preset", "i", use_preset);
  changed_signal = g_signal_new ("changed", PS_TYPE_RECIPE_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
ps_recipe_form_init (PsRecipeForm *self)
{
  self->fields = g_array_new (FALSE, FALSE, sizeof (Field));
}

static int
rank (const PsRecipeOption *option)
{
  int index = 0;

  while (index < (int) G_N_ELEMENTS (order) && !g_str_equal (order[index], option->key))
    index++;
  return index;
}

static int
compare_options (gconstpointer a, gconstpointer b)
{
  return rank (*(const PsRecipeOption *const *) a) - rank (*(const PsRecipeOption *const *) b);
}

GtkWidget *
ps_recipe_form_new (PsRecipeOptionUse uses)
{
  PsRecipeForm *self = g_object_new (PS_TYPE_RECIPE_FORM, "row-spacing", 6, "column-spacing", 12,
                                     "hexpand", TRUE, NULL);
  g_autoptr (GPtrArray) options = g_ptr_array_new ();
  int n_rows;

  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    if (option->use & uses)
      g_ptr_array_add (options, (gpointer) option);
  g_ptr_array_sort (options, compare_options);
  n_rows = ((int) options->len + N_COLUMNS - 1) / N_COLUMNS;
  for (int i = 0; i < (int) options->len; i++)
    add_field (self, options->pdata[i], i / n_rows, i % n_rows);
  return GTK_WIDGET (self);
}

static void
load_field (const Field *field, const PsRecipe *recipe)
{
  g_autofree char *text = ps_recipe_option_format (field->option, recipe);
  gpointer control = field->control;

  if (GTK_IS_ENTRY (control))
    ps_editable_update (control, text != NULL ? text : "");
  else if (GTK_IS_CHECK_BUTTON (control))
    gtk_check_button_set_active (control, ps_recipe_option_get_int (field->option, recipe));
  else if (GTK_IS_DROP_DOWN (control))
    gtk_drop_down_set_selected (control, ps_recipe_option_get_int (field->option, recipe));
  else if (GTK_IS_RANGE (control))
    gtk_range_set_value (control, ps_recipe_option_get_int (field->option, recipe));
  else
    gtk_spin_button_set_value (control, ps_recipe_option_get_int (field->option, recipe));
}

void
ps_recipe_form_load (PsRecipeForm *self, const PsRecipe *recipe, PsRecipeOptionUse use)
{
  self->loading = TRUE;
  for (guint i = 0; i < self->fields->len; i++)
    {
      const Field *field = &g_array_index (self->fields, Field, i);

      load_field (field, recipe);
      gtk_widget_set_sensitive (field->control, (field->option->use & use) != 0);
    }
  self->loading = FALSE;
}

static char *
read_field (const Field *field)
{
  gpointer control = field->control;

  if (GTK_IS_ENTRY (control))
    return g_strdup (gtk_editable_get_text (control));
  if (GTK_IS_CHECK_BUTTON (control))
    return g_strdup (gtk_check_button_get_active (control) ? "true" : "false");
  if (GTK_IS_DROP_DOWN (control))
    return g_strdup (field->option->choices[gtk_drop_down_get_selected (control)]);
  return g_strdup_printf ("%d", GTK_IS_RANGE (control)
                                    ? (int) gtk_range_get_value (control)
                                    : gtk_spin_button_get_value_as_int (control));
}

gboolean
ps_recipe_form_store (PsRecipeForm *self, PsRecipe *recipe, GError **error)
{
  for (guint i = 0; i < self->fields->len; i++)
    {
      const Field *field = &g_array_index (self->fields, Field, i);
      g_autofree char *text = read_field (field);
      gboolean valid = ps_recipe_option_parse (field->option, recipe, text, error);

      ps_set_style (field->control, "error", !valid);
      if (!valid)
        {
          g_prefix_error (error, "%s: ", _ (field->option->label));
          return FALSE;
        }
    }
  return TRUE;
}
