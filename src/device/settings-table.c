/* The settings, and reading their values. */
#include "device-settings.h"

#include "words.h"

#include <string.h>

#define HEX_PREFIX "hex:"

/* clang-format off */
#define CHOICES(name, ...) static const PsSettingChoice name[] = { __VA_ARGS__, { NULL } }
CHOICES (led_colours, { "off", N_ ("Off"), PS_LED_OFF }, { "green", N_ ("Green"), PS_LED_GREEN },
                      { "red", N_ ("Red"), PS_LED_RED }, { "yellow", N_ ("Yellow"), PS_LED_YELLOW });
CHOICES (repeat_modes, { "typematic", N_ ("Repeat while held"), PS_REPEAT_TYPEMATIC },
                       { "hold", N_ ("Report releases"), PS_REPEAT_HOLD }, { "off", N_ ("Off"), PS_REPEAT_OFF });
CHOICES (auto_lights, { "keypad", N_ ("Keypad"), 1 }, { "display", N_ ("Display"), 2 },
                      { "swallow", N_ ("Ignore that press"), 8 });
CHOICES (touch_modes, { "region", N_ ("Regions"), 0 }, { "coordinate", N_ ("Coordinates"), 1 });
CHOICES (region_events, { "press", N_ ("Press"), PS_TOUCH_PRESS }, { "release", N_ ("Release"), PS_TOUCH_RELEASE },
                        { "drag", N_ ("Drag"), PS_TOUCH_DRAG }, { "outside", N_ ("Outside"), PS_REPORT_OUTSIDE });
CHOICES (protocols, { "serial", N_ ("Serial"), 1 }, { "i2c", N_ ("I²C"), 0 });
CHOICES (locks, { "address", N_ ("Speed and address"), PS_LOCK_ADDRESS }, { "settings", N_ ("Settings"), PS_LOCK_SETTINGS },
                { "files", N_ ("Files"), PS_LOCK_FILES }, { "commands", N_ ("Commands"), PS_LOCK_COMMANDS },
                { "display", N_ ("Text"), PS_LOCK_DISPLAY });

#define ROW(key, label, section, kind, command, ...) \
  { key, label, PS_SECTION_##section, PS_SETTING_##kind, PS_CMD_##command, __VA_ARGS__ }
#define GPO(n) ROW ("gpo" #n, N_ ("GPO %u"), OUTPUTS, SWITCH, GPO_ON, "off", .number = (n))
/* Legacy firmware has no command for the LEDs, but each is a pair of GPOs. */
#define LED(n) ROW ("led" #n, N_ ("LED %u"), OUTPUTS, CHOICE, GPO_ON, NULL, .choices = led_colours, .number = (n))
#define TONE 0, G_MAXUINT16, .units = { N_ ("Hz"), N_ ("ms") }

static const PsSetting table[] = {
  ROW ("backlight", N_ ("Backlight"), LIGHT, SWITCH, BACKLIGHT_OFF, "on"),
  ROW ("backlight-timer", N_ ("Backlight off after"), LIGHT, NUMBER, BACKLIGHT_ON, "0", 0, 255, .units = { N_ ("minutes; 0 is never") }),
  ROW ("brightness", N_ ("Brightness"), LIGHT, NUMBER, SET_BRIGHTNESS, "255", 0, 255),
  ROW ("contrast", N_ ("Contrast"), LIGHT, NUMBER, SET_CONTRAST, "128", 0, 255),
  ROW ("colour", N_ ("Backlight colour"), LIGHT, COLOUR, SET_BACKLIGHT_COLOUR, "#ffffff"),
  ROW ("keypad-light", N_ ("Keypad light"), LIGHT, NUMBER, SET_KEYPAD_BRIGHTNESS, "255", 0, 255),
  ROW ("auto-light", N_ ("A key press lights"), LIGHT, FLAGS, SET_AUTO_LIGHT, "none", .choices = auto_lights),

  GPO (1), GPO (2), GPO (3), GPO (4), GPO (5), GPO (6), LED (1), LED (2), LED (3),

  ROW ("buzzer", N_ ("Sound now"), BUZZER, PAIR, BEEP, "440,100", TONE),
  ROW ("bell-beep", N_ ("Bell character"), BUZZER, PAIR, SET_BELL_BEEP, "440,100", TONE),
  ROW ("key-beep", N_ ("Key press"), BUZZER, PAIR, SET_KEY_BEEP, "0,0", TONE),
  ROW ("touch-beep", N_ ("Touch"), BUZZER, PAIR, SET_TOUCH_BEEP, "0,0", 0, G_MAXUINT16, .units = { N_ ("Hz down"), N_ ("Hz up") }),

  ROW ("auto-transmit", N_ ("Send key presses"), KEYPAD, SWITCH, AUTO_TRANSMIT_OFF, "on"),
  ROW ("key-repeat", N_ ("Held keys"), KEYPAD, CHOICE, SET_KEY_REPEAT, "typematic", .choices = repeat_modes),
  ROW ("repeat-delay", N_ ("Repeat delay"), KEYPAD, NUMBER, SET_REPEAT_DELAY, "10", 0, 255, .units = { N_ ("× 0.1 s") }),
  ROW ("repeat-interval", N_ ("Repeat interval"), KEYPAD, NUMBER, SET_REPEAT_INTERVAL, "2", 0, 255, .units = { N_ ("× 0.1 s") }),
  ROW ("debounce", N_ ("Debounce time"), KEYPAD, NUMBER, SET_DEBOUNCE, "8", 0, 255, .units = { N_ ("× 6.554 ms") }),
  ROW ("key-codes", N_ ("Key codes"), KEYPAD, BYTES, SET_KEY_CODES, NULL, 1, 2 * PS_MAX_KEYS),

  ROW ("touch-mode", N_ ("Report"), TOUCH, CHOICE, SET_TOUCH_MODE, "coordinate", .choices = touch_modes),
  ROW ("region-reporting", N_ ("Region events"), TOUCH, FLAGS, SET_REGION_REPORTING, "15", .choices = region_events),
  ROW ("drag-threshold", N_ ("Drag threshold"), TOUCH, NUMBER, SET_DRAG_THRESHOLD, "8", 1, 255, .units = { N_ ("pixels") }),
  ROW ("pressure-threshold", N_ ("Pressure threshold"), TOUCH, NUMBER, SET_PRESSURE_THRESHOLD, "1000", 1, G_MAXUINT16),

  ROW ("baud", N_ ("Display's speed"), CONNECTION, BAUD, SET_BAUD, "19200"),
  ROW ("i2c-address", N_ ("I²C write address"), CONNECTION, NUMBER, SET_I2C_ADDRESS, "80", 0, 254, .units = { N_ ("even") }),
  ROW ("replies", N_ ("Send replies over"), CONNECTION, CHOICE, SET_REPLY_PROTOCOL, "serial", .choices = protocols),

  ROW ("lock", N_ ("Lock"), SECURITY, FLAGS, LOCK, "none", .choices = locks),
  ROW ("customer-data", N_ ("Customer data"), SECURITY, BYTES, SET_CUSTOMER_DATA, NULL, 0, PS_CUSTOMER_DATA_SIZE),
};

const char *const ps_section_labels[PS_N_SECTIONS] = {
  N_ ("Light"), N_ ("Outputs"), N_ ("Buzzer"), N_ ("Keypad"), N_ ("Touch"), N_ ("Connection"), N_ ("Security"),
};

static const char *const aliases[][2] = {
  { "color", "colour" }, { "backlight-colour", "colour" }, { "backlight-color", "colour" },
  { "keypad-brightness", "keypad-light" }, { "beep", "buzzer" }, { "i2c", "i2c-address" }, { "locks", "lock" },
};
/* clang-format on */

const PsSetting *
ps_settings (guint *count)
{
  *count = G_N_ELEMENTS (table);
  return table;
}

const PsSetting *
ps_setting_find (const char *key, GError **error)
{
  const char *keys[G_N_ELEMENTS (table) + 1] = { NULL };
  const char *nearest;
  int index;

  for (gsize i = 0; i < G_N_ELEMENTS (aliases); i++)
    if (ps_word_equal (key, aliases[i][0]))
      key = aliases[i][1];
  for (gsize i = 0; i < G_N_ELEMENTS (table); i++)
    keys[i] = table[i].key;
  index = ps_word_find (key, keys);
  if (index >= 0)
    return &table[index];
  nearest = ps_word_nearest (key, keys);
  if (nearest != NULL)
    ps_fail (error, PS_ERROR_INVALID, _ ("Unknown setting “%s”; did you mean “%s”?"), key, nearest);
  else
    ps_fail (error, PS_ERROR_INVALID, _ ("Unknown setting “%s”"), key);
  return NULL;
}

gboolean
ps_setting_is_available (const PsSetting *setting, const PsTarget *target)
{
  guint count = setting->kind == PS_SETTING_CHOICE ? target->model->n_leds : target->n_gpos;

  return ps_target_has (target, setting->command) && setting->number <= count;
}

char *
ps_setting_dup_label (const PsSetting *setting)
{
  if (setting->number == 0)
    return g_strdup (_ (setting->label));
  return g_strdup_printf (setting->kind == PS_SETTING_CHOICE ? _ ("LED %u") : _ ("GPO %u"),
                          setting->number);
}

static char *
join_choices (const PsSettingChoice *choice, const char *separator)
{
  GString *text = g_string_new (choice->name);

  while ((++choice)->name != NULL)
    g_string_append_printf (text, "%s%s", separator, choice->name);
  return g_string_free (text, FALSE);
}

char *
ps_setting_describe_values (const PsSetting *setting)
{
  g_autofree char *names = NULL;

  switch (setting->kind)
    {
    case PS_SETTING_NUMBER:
      return setting->units[0] != NULL
                 ? g_strdup_printf ("%d-%d (%s)", setting->min, setting->max, _ (setting->units[0]))
                 : g_strdup_printf ("%d-%d", setting->min, setting->max);
    case PS_SETTING_SWITCH:
      return g_strdup ("on|off");
    case PS_SETTING_CHOICE:
      return join_choices (setting->choices, "|");
    case PS_SETTING_FLAGS:
      names = join_choices (setting->choices, ",");
      return g_strdup_printf (_ ("none, or any of %s"), names);
    case PS_SETTING_COLOUR:
      return g_strdup ("#RRGGBB|R,G,B");
    case PS_SETTING_PAIR:
      return g_strdup_printf (_ ("two numbers with a comma: %s,%s"), _ (setting->units[0]),
                              _ (setting->units[1]));
    case PS_SETTING_BYTES:
      return g_strdup_printf (_ ("up to %d bytes, as text or as hex:4142"), setting->max);
    default:
      return g_strdup (_ ("a rate, such as 115200"));
    }
}

static gboolean
parse_numbers (const char *text, guint count, gint64 min, gint64 max, gint64 *numbers)
{
  g_auto (GStrv) parts = g_strsplit (text, ",", -1);
  gboolean ok = g_strv_length (parts) == count;

  for (guint i = 0; ok && i < count; i++)
    ok = ps_word_to_int (g_strstrip (parts[i]), &numbers[i]) && numbers[i] >= min
         && numbers[i] <= max;
  return ok;
}

static gboolean
parse_switch (const char *text, gint64 *state)
{
  static const char *const words[] = { "off", "on", "0", "1", "no", "yes", "false", "true", NULL };
  int index = ps_word_find (text, words);

  *state = index % 2;
  return index >= 0;
}

static gboolean
parse_number (const PsSetting *setting, const char *text, gint64 *number)
{
  if (parse_numbers (text, 1, setting->min, setting->max, number))
    return setting->command != PS_CMD_SET_I2C_ADDRESS || *number % 2 == 0;
  if (setting->command != PS_CMD_SET_KEYPAD_BRIGHTNESS || !parse_switch (text, number))
    return FALSE;
  *number *= setting->max;
  return TRUE;
}

static gboolean
parse_choice (const PsSettingChoice *choice, const char *text, gint64 *value)
{
  while (choice->name != NULL && !ps_word_equal (text, choice->name))
    choice++;
  *value = choice->value;
  return choice->name != NULL;
}

static gboolean
parse_flags (const PsSettingChoice *choices, const char *text, gint64 *flags)
{
  g_auto (GStrv) parts = g_strsplit_set (text, ",+", -1);
  gint64 all = 0, flag;

  for (const PsSettingChoice *choice = choices; choice->name != NULL; choice++)
    all |= choice->value;
  if (ps_word_to_int (text, flags))
    return (*flags & ~all) == 0;
  *flags = 0;
  if (ps_word_equal (text, "none") || ps_word_equal (text, "off"))
    return TRUE;
  for (char **part = parts; *part != NULL; part++)
    {
      if (!parse_choice (choices, g_strstrip (*part), &flag))
        return FALSE;
      *flags |= flag;
    }
  return parts[0] != NULL;
}

/* Spaces may stand between the pairs of digits. */
static gboolean
parse_hex (const char *text, gsize max_size, PsSettingValue *value)
{
  for (text += strspn (text, " "); *text != '\0'; text += 2 + strspn (text + 2, " "))
    {
      if (value->size == max_size || !g_ascii_isxdigit (text[0]) || !g_ascii_isxdigit (text[1]))
        return FALSE;
      value->bytes[value->size++] =
          (guint8) (g_ascii_xdigit_value (text[0]) << 4 | g_ascii_xdigit_value (text[1]));
    }
  return TRUE;
}

static gboolean
parse_colour (const char *text, PsSettingValue *value)
{
  if (strchr (text, ',') != NULL)
    return parse_numbers (text, 3, 0, G_MAXUINT8, value->numbers);
  if (!parse_hex (text + (text[0] == '#'), 3, value) || value->size != 3)
    return FALSE;
  for (int i = 0; i < 3; i++)
    value->numbers[i] = value->bytes[i];
  return TRUE;
}

static gboolean
parse_bytes (const char *text, gsize max_size, PsSettingValue *value)
{
  if (g_str_has_prefix (text, HEX_PREFIX))
    return parse_hex (text + strlen (HEX_PREFIX), max_size, value);
  if (strlen (text) > max_size)
    return FALSE;
  value->size = strlen (text);
  memcpy (value->bytes, text, value->size);
  return TRUE;
}

static gboolean
parse_value (const PsSetting *setting, const char *text, PsSettingValue *value)
{
  guint baud = 0;

  switch (setting->kind)
    {
    case PS_SETTING_NUMBER:
      return parse_number (setting, text, value->numbers);
    case PS_SETTING_SWITCH:
      return parse_switch (text, value->numbers);
    case PS_SETTING_CHOICE:
      return parse_choice (setting->choices, text, value->numbers);
    case PS_SETTING_FLAGS:
      return parse_flags (setting->choices, text, value->numbers);
    case PS_SETTING_COLOUR:
      return parse_colour (text, value);
    case PS_SETTING_PAIR:
      return parse_numbers (text, 2, setting->min, setting->max, value->numbers);
    case PS_SETTING_BYTES:
      return parse_bytes (text, (gsize) setting->max, value) && value->size >= (gsize) setting->min;
    default:
      ps_baud_parse (text, &baud, NULL);
      value->numbers[0] = baud;
      return baud != 0;
    }
}

gboolean
ps_setting_parse (const PsSetting *setting, const char *text, PsSettingValue *value, GError **error)
{
  g_autofree char *allowed = NULL;
  g_autofree char *shown = NULL;

  *value = (PsSettingValue){ setting };
  if (parse_value (setting, text, value))
    return TRUE;
  allowed = ps_setting_describe_values (setting);
  shown = g_utf8_make_valid (text, -1);
  return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is no value for %s, which takes %s"), shown,
                  setting->key, allowed);
}

gboolean
ps_assignment_parse (const char *text, PsSettingValue *value, GError **error)
{
  const char *equals = strchr (text, '=');
  g_autofree char *key = g_utf8_make_valid (text, equals != NULL ? equals - text : -1);
  const PsSetting *setting;

  if (equals == NULL)
    return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not of the form KEY=VALUE"), key);
  setting = ps_setting_find (key, error);
  return setting != NULL && ps_setting_parse (setting, equals + 1, value, error);
}

char *
ps_setting_format_bytes (const guint8 *bytes, gsize size)
{
  GString *text;
  gboolean plain = TRUE;

  while (size > 0 && bytes[size - 1] == 0)
    size--;
  for (gsize i = 0; i < size; i++)
    plain = plain && g_ascii_isprint (bytes[i]);
  text = g_string_new_len ((const char *) bytes, (gssize) size);
  if (!plain || g_str_has_prefix (text->str, HEX_PREFIX))
    {
      g_string_assign (text, HEX_PREFIX);
      for (gsize i = 0; i < size; i++)
        g_string_append_printf (text, "%02X", bytes[i]);
    }
  return g_string_free (text, FALSE);
}
