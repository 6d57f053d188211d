#include "setting-row.h"

#include "controls.h"

#define MAX_PARTS 5

struct _PsSettingRow
{
  GtkBox parent_instance;

  const PsSetting *setting;
  /* A GtkAdjustment for each number, or the controls that hold the value. */
  gpointer parts[MAX_PARTS];
  guint n_parts;
  gboolean by_button;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE (PsSettingRow, ps_setting_row, GTK_TYPE_BOX)

static void
ps_setting_row_class_init (PsSettingRowClass *class)
{
  changed_signal = g_signal_new ("changed", PS_TYPE_SETTING_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
ps_setting_row_init (PsSettingRow *self)
{
  gtk_box_set_spacing (GTK_BOX (self), 6);
}

static void
emit_changed (PsSettingRow *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
add_part (PsSettingRow *self, gpointer part, const char *signal)
{
  self->parts[self->n_parts++] = part;
  if (!self->by_button)
    g_signal_connect_swapped (part, signal, G_CALLBACK (emit_changed), self);
}

/* The wheel scrolls the page, and must not change a setting on the way. */
static void
ignore_wheel (GtkWidget *control)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (control);

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_SCROLL (controller))
        gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_NONE);
    }
}

static void
add_control (PsSettingRow *self, GtkWidget *control, const char *name)
{
  g_autofree char *label = ps_setting_dup_label (self->setting);
  g_autofree char *full = name != NULL ? g_strdup_printf ("%s, %s", label, name) : NULL;

  ps_set_name (control, full != NULL ? full : label);
  gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
  ignore_wheel (control);
  gtk_box_append (GTK_BOX (self), control);
}

static void
add_slider (PsSettingRow *self, gint64 value, const char *name)
{
  GtkAdjustment *adjustment = gtk_adjustment_new ((double) value, 0, G_MAXUINT8, 1, 16, 0);
  GtkWidget *scale = gtk_scale_new (GTK_ORIENTATION_HORIZONTAL, adjustment);

  gtk_scale_set_digits (GTK_SCALE (scale), 0);
  gtk_scale_set_draw_value (GTK_SCALE (scale), name == NULL);
  gtk_scale_set_value_pos (GTK_SCALE (scale), GTK_POS_RIGHT);
  gtk_widget_set_hexpand (scale, TRUE);
  if (name != NULL)
    gtk_box_append (GTK_BOX (self), ps_label_new (name, "caption"));
  add_control (self, scale, name);
  add_part (self, adjustment, "value-changed");
}

static void
add_number (PsSettingRow *self, gint64 value, const char *unit)
{
  const PsSetting *setting = self->setting;
  int step = setting->command == PS_CMD_SET_I2C_ADDRESS ? 2 : setting->max > G_MAXUINT8 ? 10 : 1;
  GtkAdjustment *adjustment =
      gtk_adjustment_new ((double) value, setting->min, setting->max, step, 10 * step, 0);

  add_control (self, gtk_spin_button_new (adjustment, 1, 0), unit != NULL ? _ (unit) : NULL);
  if (unit != NULL)
    {
      GtkWidget *label = ps_label_new (_ (unit), "caption");

      gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
      gtk_box_append (GTK_BOX (self), label);
    }
  add_part (self, adjustment, "value-changed");
}

static void
add_choice (PsSettingRow *self, const PsSettingValue *value)
{
  GtkStringList *labels = gtk_string_list_new (NULL);
  GtkWidget *drop_down = gtk_drop_down_new (G_LIST_MODEL (labels), NULL);
  const PsSettingChoice *choices = self->setting->choices;

  for (guint i = 0; choices[i].name != NULL; i++)
    {
      gtk_string_list_append (labels, _ (choices[i].label));
      if (choices[i].value == value->numbers[0])
        gtk_drop_down_set_selected (GTK_DROP_DOWN (drop_down), i);
    }
  add_control (self, drop_down, NULL);
  add_part (self, drop_down, "notify::selected");
}

static void
add_flags (PsSettingRow *self, gint64 flags)
{
  GtkWidget *grid = gtk_grid_new ();
  const PsSettingChoice *choices = self->setting->choices;

  gtk_grid_set_column_spacing (GTK_GRID (grid), 8);
  for (int i = 0; choices[i].name != NULL; i++)
    {
      GtkWidget *check = gtk_check_button_new_with_label (_ (choices[i].label));

      gtk_check_button_set_active (GTK_CHECK_BUTTON (check), (flags & choices[i].value) != 0);
      gtk_grid_attach (GTK_GRID (grid), check, i % 2, i / 2, 1, 1);
      add_part (self, check, "toggled");
    }
  gtk_box_append (GTK_BOX (self), grid);
}

static void
on_rate_picked (GtkWidget *button, PsSettingRow *self)
{
  gtk_editable_set_text (self->parts[0], gtk_button_get_label (GTK_BUTTON (button)));
  gtk_popover_popdown (GTK_POPOVER (gtk_widget_get_ancestor (button, GTK_TYPE_POPOVER)));
}

static void
add_rates (PsSettingRow *self, const PsTarget *target)
{
  GtkWidget *list = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *menu =
      g_object_new (GTK_TYPE_MENU_BUTTON, "tooltip-text", _ ("Standard speeds"), "popover",
                    g_object_new (GTK_TYPE_POPOVER, "child", list, NULL), NULL);

  for (const PsChoice *rate = ps_command_get (target, PS_CMD_SET_BAUD)->params[0].choices;
       rate->name != NULL; rate++)
    {
      GtkWidget *button = gtk_button_new_with_label (rate->name);

      gtk_widget_add_css_class (button, "flat");
      g_signal_connect (button, "clicked", G_CALLBACK (on_rate_picked), self);
      gtk_box_append (GTK_BOX (list), button);
    }
  add_control (self, menu, _ ("Standard speeds"));
}

static void
show_factory_key_codes (GtkWidget *entry, const PsModel *model)
{
  char codes[PS_MAX_KEYS + 1] = "";

  for (guint place = 0; place < model->key_rows * model->key_columns; place++)
    codes[place] = (char) ('A' + place);
  gtk_editable_set_text (GTK_EDITABLE (entry), codes);
}

static void
add_entry (PsSettingRow *self, const PsTarget *target)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "hexpand", TRUE, "width-chars", 8, NULL);
  g_autofree char *values = ps_setting_describe_values (self->setting);

  gtk_widget_set_tooltip_text (entry, self->setting->command == PS_CMD_SET_KEY_CODES ? _ (
                                          "A down code for each place in the matrix, row by row, "
                                          "then any up codes; as text or as hex:4142")
                                                                                     : values);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (emit_changed), self);
  add_control (self, entry, NULL);
  add_part (self, entry, "changed");
  if (self->setting->kind == PS_SETTING_BAUD)
    add_rates (self, target);
  if (self->setting->command == PS_CMD_SET_KEY_CODES)
    show_factory_key_codes (entry, target->model);
}

static void
add_controls (PsSettingRow *self, const PsSettingValue *value, const PsTarget *target)
{
  const PsSetting *setting = self->setting;
  GtkWidget *toggle;

  switch (setting->kind)
    {
    case PS_SETTING_NUMBER:
      if (setting->units[0] == NULL && setting->max == G_MAXUINT8)
        add_slider (self, value->numbers[0], NULL);
      else
        add_number (self, value->numbers[0], setting->units[0]);
      break;
    case PS_SETTING_SWITCH:
      toggle = g_object_new (GTK_TYPE_SWITCH, "active", value->numbers[0] != 0, NULL);
      add_control (self, toggle, NULL);
      add_part (self, toggle, "notify::active");
      break;
    case PS_SETTING_CHOICE:
      add_choice (self, value);
      break;
    case PS_SETTING_FLAGS:
      add_flags (self, value->numbers[0]);
      break;
    case PS_SETTING_COLOUR:
      /* Translators: the first letters of red, green and blue. */
      add_slider (self, value->numbers[0], _ ("R"));
      add_slider (self, value->numbers[1], _ ("G"));
      add_slider (self, value->numbers[2], _ ("B"));
      break;
    case PS_SETTING_PAIR:
      add_number (self, value->numbers[0], setting->units[0]);
      add_number (self, value->numbers[1], setting->units[1]);
      break;
    default:
      add_entry (self, target);
      break;
    }
}

PsSettingRow *
ps_setting_row_new (const PsSetting *setting, const PsTarget *target)
{
  PsSettingRow *self = g_object_new (PS_TYPE_SETTING_ROW, "name", setting->key, NULL);
  PsSettingValue value = { setting };
  GtkWidget *button;

  self->setting = setting;
  self->by_button = setting->section >= PS_SECTION_CONNECTION || setting->command == PS_CMD_BEEP
                    || ps_setting_get_saved (setting, target) == PS_SAVED_ALWAYS;
  if (setting->factory != NULL)
    ps_setting_parse (setting, setting->factory, &value, NULL);
  add_controls (self, &value, target);
  if (!self->by_button)
    return self;
  button = gtk_button_new_with_label (setting->command == PS_CMD_BEEP ? _ ("Beep") : _ ("Set"));
  if (ps_setting_get_saved (setting, target) == PS_SAVED_ALWAYS)
    gtk_widget_set_tooltip_text (button, _ ("The display saves this at once"));
  gtk_widget_set_hexpand (button, !GTK_IS_ENTRY (self->parts[0]));
  gtk_widget_set_halign (button, GTK_ALIGN_END);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (emit_changed), self);
  add_control (self, button, gtk_button_get_label (GTK_BUTTON (button)));
  return self;
}

const PsSetting *
ps_setting_row_get_setting (PsSettingRow *self)
{
  return self->setting;
}

char *
ps_setting_row_dup_text (PsSettingRow *self)
{
  const PsSettingChoice *choices = self->setting->choices;
  gpointer first = self->parts[0];
  GString *text;
  guint flags = 0;

  if (GTK_IS_ENTRY (first))
    return g_strdup (gtk_editable_get_text (first));
  if (GTK_IS_SWITCH (first))
    return g_strdup (gtk_switch_get_active (first) ? "on" : "off");
  if (GTK_IS_DROP_DOWN (first))
    return g_strdup (choices[gtk_drop_down_get_selected (first)].name);
  text = g_string_new (NULL);
  for (guint i = 0; i < self->n_parts; i++)
    if (GTK_IS_ADJUSTMENT (first))
      g_string_append_printf (text, "%s%d", i > 0 ? "," : "",
                              (int) gtk_adjustment_get_value (self->parts[i]));
    else if (gtk_check_button_get_active (self->parts[i]))
      flags |= choices[i].value;
  if (text->len == 0)
    g_string_printf (text, "%u", flags);
  return g_string_free (text, FALSE);
}

void
ps_setting_row_set_text (PsSettingRow *self, const char *text)
{
  ps_editable_update (self->parts[0], text);
}
