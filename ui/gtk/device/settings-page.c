/* Settings: a card for each section of those that the display has. */
#include "device-page.h"

#include "file-chooser.h"
#include "file-io.h"
#include "maintenance.h"
#include "selftest.h"
#include "setting-row.h"

/* While a slider is dragged, its latest value goes out no more often than this. */
#define SEND_INTERVAL_MS 50
#define PRESS_PATIENCE_S 20

G_DECLARE_FINAL_TYPE (PsSettingsPage, ps_settings_page, PS, SETTINGS_PAGE, PsDevicePage)

struct _PsSettingsPage
{
  PsDevicePage parent_instance;

  GtkWidget *summary;
  GtkBox *left, *right;

  /* PsSettingValue, one for each setting. */
  GArray *waiting, *unsaved;
  gboolean built, sending;
  guint pause_source, shown_baud;
  PsSettingRow *baud, *customer_data;
};

G_DEFINE_FINAL_TYPE (PsSettingsPage, ps_settings_page, PS_TYPE_DEVICE_PAGE)

/* A job's question and answer. */
typedef struct
{
  GArray *values;
  gboolean save;
  guint patience_s;
  char *path, *answer;
} Errand;

static void send_waiting (PsSettingsPage *self);

static void
free_errand (gpointer data)
{
  Errand *errand = data;

  g_clear_pointer (&errand->values, g_array_unref);
  g_free (errand->path);
  g_free (errand->answer);
  g_free (errand);
}

static void
run_errand (PsSettingsPage *self, const char *title, PsJobFunc run, PsJobDoneFunc done,
            Errand errand)
{
  ps_session_run (ps_page_get_session (self),
                  &(PsJob){ title, PS_JOB_DEFAULT, run, done, self,
                            g_memdup2 (&errand, sizeof errand), free_errand });
}

/* Moves the setting to the end, so that values are sent in the order in which they were chosen. */
static void
put_value (GArray *values, const PsSettingValue *value)
{
  for (guint i = 0; i < values->len; i++)
    if (g_array_index (values, PsSettingValue, i).setting == value->setting)
      g_array_remove_index (values, i);
  g_array_append_val (values, *value);
}

static void
update_summary (PsSettingsPage *self)
{
  guint count = self->unsaved->len;
  g_autofree char *text =
      g_strdup_printf (ngettext ("%u change lasts only until the display is switched off.",
                                 "%u changes last only until the display is switched off.", count),
                       count);

  ps_label_update (self->summary, count > 0 ? text
                                            : _ ("Changes act at once. A display cannot tell its "
                                                 "settings, so these start at the factory’s."));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "settings.save", count > 0);
}

static gboolean
send_values (PsLink *link, gpointer data, GError **error)
{
  const Errand *errand = data;

  return ps_link_set (link, (PsSettingValue *) errand->values->data, errand->values->len,
                      errand->save, error);
}

static void
on_pause_over (gpointer data)
{
  PsSettingsPage *self = data;

  self->pause_source = 0;
  send_waiting (self);
}

static void
on_sent (gpointer owner, gpointer data, const GError *error)
{
  PsSettingsPage *self = owner;
  const GArray *values = ((Errand *) data)->values;
  const PsTarget *target = ps_page_get_target (self);

  self->sending = FALSE;
  self->pause_source = g_timeout_add_once (SEND_INTERVAL_MS, on_pause_over, self);
  if (ps_report_failure (self, _ ("Cannot Change the Setting"), error) || target == NULL)
    {
      g_array_set_size (self->waiting, 0);
      return;
    }
  for (guint i = 0; i < values->len; i++)
    {
      const PsSettingValue *value = &g_array_index (values, PsSettingValue, i);
      PsSaved saved = ps_setting_is_available (value->setting, target)
                          ? ps_setting_get_saved (value->setting, target)
                          : PS_SAVED_NEVER;

      if (saved == PS_SAVED_WITH_REMEMBER)
        put_value (self->unsaved, value);
      else if (saved == PS_SAVED_ALWAYS)
        ps_toast (self, "%s", _ ("Set, and saved on the display"));
    }
  update_summary (self);
}

static void
send_waiting (PsSettingsPage *self)
{
  if (self->sending || self->pause_source != 0 || self->waiting->len == 0)
    return;
  self->sending = TRUE;
  run_errand (self, NULL, send_values, on_sent, (Errand){ g_array_copy (self->waiting) });
  g_array_set_size (self->waiting, 0);
}

static void
queue_value (gpointer owner, gpointer value)
{
  put_value (PS_SETTINGS_PAGE (owner)->waiting, value);
  send_waiting (owner);
}

static gboolean
silences_display (const PsSettingValue *value)
{
  return (value->setting->command == PS_CMD_LOCK && (value->numbers[0] & PS_LOCK_COMMANDS) != 0)
         || (value->setting->command == PS_CMD_SET_REPLY_PROTOCOL && value->numbers[0] == 0);
}

static void
on_row_changed (PsSettingsPage *self, PsSettingRow *row)
{
  g_autofree char *text = ps_setting_row_dup_text (row);
  g_autoptr (GError) error = NULL;
  PsSettingValue value;

  if (!ps_setting_parse (ps_setting_row_get_setting (row), text, &value, &error))
    ps_report_failure (self, _ ("Cannot Change the Setting"), error);
  else if (silences_display (&value))
    ps_confirm (self, _ ("Stop the Display from Answering?"),
                _ ("With this setting the display answers no query on this port, so it cannot be "
                   "detected. You can undo it here for as long as you stay connected. A power "
                   "cycle undoes it too, unless you save it."),
                _ ("_Set"), queue_value, g_memdup2 (&value, sizeof value), g_free);
  else
    queue_value (self, &value);
}

static void
on_saved (gpointer owner, gpointer data, const GError *error)
{
  PsSettingsPage *self = owner;

  if (ps_report_failure (self, _ ("Cannot Save the Settings"), error))
    return;
  g_array_set_size (self->unsaved, 0);
  update_summary (self);
  ps_toast (self, "%s", _ ("Saved on the display"));
}

static void
save (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsSettingsPage *self = PS_SETTINGS_PAGE (widget);

  run_errand (self, _ ("Saving the settings"), send_values, on_saved,
              (Errand){ g_array_copy (self->unsaved), TRUE });
}

static void
tell_answer (gpointer owner, gpointer data, const GError *error)
{
  if (!ps_report_failure (owner, _ ("The Display Did Not Do It"), error))
    ps_toast (owner, "%s", ((Errand *) data)->answer);
}

static gboolean
calibrate (PsLink *link, gpointer errand, GError **error)
{
  ((Errand *) errand)->answer = g_strdup (_ ("The touch screen is calibrated"));
  return ps_link_calibrate (link, error);
}

static gboolean
restart (PsLink *link, gpointer errand, GError **error)
{
  return ps_link_reset (link, error);
}

static void refresh (PsDevicePage *page);
static void forget_display (PsDevicePage *page);

static void
on_restarted (gpointer self, gpointer data, const GError *error)
{
  if (ps_report_failure (self, _ ("The Display Did Not Do It"), error))
    return;
  forget_display (self);
  refresh (self);
}

static gboolean
search_bus (PsLink *link, gpointer errand, GError **error)
{
  g_auto (GStrv) addresses = ps_link_search_one_wire (link, error);

  if (addresses != NULL)
    ((Errand *) errand)->answer = addresses[0] != NULL
                                      ? g_strjoinv ("\n", addresses)
                                      : g_strdup (_ ("No device is on the 1-Wire bus"));
  return addresses != NULL;
}

static void
on_searched (gpointer owner, gpointer errand, const GError *error)
{
  if (!ps_report_failure (owner, _ ("The Display Did Not Do It"), error))
    ps_alert (owner, _ ("1-Wire Devices"), ((Errand *) errand)->answer);
}

static gboolean
test_display (PsLink *link, gpointer data, GError **error)
{
  Errand *errand = data;
  g_autoptr (GPtrArray) findings = ps_link_selftest (link, errand->patience_s, error);
  g_autofree char *report = NULL;
  guint differing = 0;

  if (findings == NULL)
    return FALSE;
  for (guint i = 0; i < findings->len; i++)
    differing += ((PsFinding *) g_ptr_array_index (findings, i))->outcome == PS_FINDING_DIFFERS;
  errand->answer =
      g_strdup_printf (_ ("Saved the report. Differences from the assumptions: %u"), differing);
  report = ps_selftest_write_report (ps_link_get_identity (link), findings);
  return ps_file_write (errand->path, report, strlen (report), error);
}

static void
test_into (gpointer self, const char *path)
{
  run_errand (self, _ ("Testing the display"), test_display, tell_answer,
              (Errand){ .path = g_strdup (path),
                        .patience_s = ps_session_is_virtual (ps_page_get_session (self))
                                          ? 0
                                          : PRESS_PATIENCE_S });
}

static void
use_tool (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsSettingsPage *self = PS_SETTINGS_PAGE (widget);

  if (g_str_equal (name, "settings.calibrate"))
    run_errand (self, _ ("Calibrating"), calibrate, tell_answer, (Errand){ NULL });
  else if (g_str_equal (name, "settings.restart"))
    run_errand (self, _ ("Restarting the display"), restart, on_restarted, (Errand){ NULL });
  else if (g_str_equal (name, "settings.one-wire"))
    run_errand (self, _ ("Searching…"), search_bus, on_searched, (Errand){ NULL });
  else
    ps_choose_file (self,
                    &(PsFileRequest){ PS_CHOOSE_SAVE, _ ("Save the Self-Test’s Report"),
                                      .name = "selftest.txt" },
                    test_into);
}

static const struct
{
  const char *action, *label;
  PsSettingSection section;
  PsCommandId needs;
} tools[] = {
  { "settings.calibrate", N_ ("Calibrate"), PS_SECTION_TOUCH, PS_CMD_CALIBRATE },
  { "settings.one-wire", N_ ("Search 1-Wire"), PS_SECTION_OUTPUTS, PS_CMD_ONE_WIRE_SEARCH },
  { "settings.selftest", N_ ("Self-Test…"), PS_SECTION_CONNECTION, PS_CMD_GET_DIRECTORY },
  { "settings.restart", N_ ("Restart"), PS_SECTION_CONNECTION, PS_CMD_RESET },
};

static void
add_tools (GtkBox *heading, PsSettingSection section, const PsTarget *target)
{
  for (gsize i = 0; i < G_N_ELEMENTS (tools); i++)
    if (tools[i].section == section && ps_target_has (target, tools[i].needs))
      gtk_box_append (heading, g_object_new (GTK_TYPE_BUTTON, "label", _ (tools[i].label),
                                             "action-name", tools[i].action, NULL));
}

static void
add_card (PsSettingsPage *self, GtkBox *column, PsSettingSection section, GtkGrid *form)
{
  GtkWidget *card = gtk_box_new (GTK_ORIENTATION_VERTICAL, 8);
  GtkWidget *heading = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *title = ps_label_new (_ (ps_section_labels[section]), "heading");

  gtk_widget_add_css_class (card, "card");
  gtk_widget_set_hexpand (title, TRUE);
  gtk_box_append (GTK_BOX (heading), title);
  add_tools (GTK_BOX (heading), section, ps_page_get_target (self));
  gtk_box_append (GTK_BOX (card), heading);
  gtk_box_append (GTK_BOX (card), GTK_WIDGET (form));
  gtk_box_append (column, card);
}

/* Returns the number of rows. */
static guint
add_section (PsSettingsPage *self, GtkBox *column, PsSettingSection section)
{
  const PsTarget *target = ps_page_get_target (self);
  GtkGrid *form = NULL;
  guint count, rows = 0;
  const PsSetting *settings = ps_settings (&count);

  for (const PsSetting *setting = settings; setting < settings + count; setting++)
    if (setting->section == section && ps_setting_is_available (setting, target))
      {
        PsSettingRow *row = ps_setting_row_new (setting, target);
        g_autofree char *label = ps_setting_dup_label (setting);

        if (rows++ == 0)
          {
            form = g_object_new (GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);
            add_card (self, column, section, form);
          }
        ps_form_add (form, label, row);
        g_signal_connect_swapped (row, "changed", G_CALLBACK (on_row_changed), self);
        if (setting->command == PS_CMD_SET_BAUD)
          self->baud = row;
        else if (setting->command == PS_CMD_SET_CUSTOMER_DATA)
          self->customer_data = row;
      }
  return rows;
}

static gboolean
read_customer_data (PsLink *link, gpointer errand, GError **error)
{
  g_autoptr (GBytes) data = ps_link_get_customer_data (link, error);

  if (data != NULL)
    ((Errand *) errand)->answer =
        ps_setting_format_bytes (g_bytes_get_data (data, NULL), g_bytes_get_size (data));
  return data != NULL;
}

static void
on_customer_data (gpointer owner, gpointer errand, const GError *error)
{
  PsSettingsPage *self = owner;

  if (error == NULL && self->customer_data != NULL)
    ps_setting_row_set_text (self->customer_data, ((Errand *) errand)->answer);
}

static void
build (PsSettingsPage *self)
{
  /* What is wanted most comes first. */
  static const PsSettingSection order[PS_N_SECTIONS] = {
    PS_SECTION_LIGHT,   PS_SECTION_CONNECTION, PS_SECTION_KEYPAD,   PS_SECTION_TOUCH,
    PS_SECTION_OUTPUTS, PS_SECTION_BUZZER,     PS_SECTION_SECURITY,
  };
  guint left = 0, right = 0;

  self->built = TRUE;
  for (gsize i = 0; i < G_N_ELEMENTS (order); i++)
    if (left <= right)
      left += add_section (self, self->left, order[i]);
    else
      right += add_section (self, self->right, order[i]);
  if (self->customer_data != NULL)
    run_errand (self, NULL, read_customer_data, on_customer_data, (Errand){ NULL });
}

static void
refresh (PsDevicePage *page)
{
  PsSettingsPage *self = PS_SETTINGS_PAGE (page);
  const PsIdentity *identity = ps_session_get_identity (ps_page_get_session (self));
  g_autofree char *baud = NULL;

  if (identity == NULL || ps_page_get_target (self) == NULL)
    return;
  if (!self->built)
    build (self);
  update_summary (self);
  gtk_widget_set_sensitive (GTK_WIDGET (self->baud), identity->baud != 0);
  if (identity->baud == self->shown_baud)
    return;
  self->shown_baud = identity->baud;
  baud = g_strdup_printf ("%u", identity->baud);
  ps_setting_row_set_text (self->baud, baud);
}

static void
forget_display (PsDevicePage *page)
{
  PsSettingsPage *self = PS_SETTINGS_PAGE (page);

  self->built = FALSE;
  self->baud = self->customer_data = NULL;
  self->shown_baud = 0;
  ps_remove_children (self->left);
  ps_remove_children (self->right);
  g_array_set_size (self->waiting, 0);
  g_array_set_size (self->unsaved, 0);
}

static void
ps_settings_page_finalize (GObject *object)
{
  PsSettingsPage *self = PS_SETTINGS_PAGE (object);

  g_clear_handle_id (&self->pause_source, g_source_remove);
  g_array_unref (self->waiting);
  g_array_unref (self->unsaved);
  G_OBJECT_CLASS (ps_settings_page_parent_class)->finalize (object);
}

static void
ps_settings_page_class_init (PsSettingsPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_settings_page_finalize;
  PS_DEVICE_PAGE_CLASS (class)->display_changed = forget_display;
  PS_DEVICE_PAGE_CLASS (class)->refresh = refresh;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PS_DEVICE_RESOURCE ("settings-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsSettingsPage, summary);
  gtk_widget_class_bind_template_child (widget_class, PsSettingsPage, left);
  gtk_widget_class_bind_template_child (widget_class, PsSettingsPage, right);
  gtk_widget_class_install_action (widget_class, "settings.save", NULL, save);
  for (gsize i = 0; i < G_N_ELEMENTS (tools); i++)
    gtk_widget_class_install_action (widget_class, tools[i].action, NULL, use_tool);
}

static void
ps_settings_page_init (PsSettingsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->waiting = g_array_new (FALSE, FALSE, sizeof (PsSettingValue));
  self->unsaved = g_array_new (FALSE, FALSE, sizeof (PsSettingValue));
}
