/* The lines on emulate's standard input: keys, touches, faults and screenshots. */
#include "emulate.h"

#include "cli.h"
#include "image-bits.h"
#include "picture.h"
#include "script.h"
#include "words.h"

#include <stdio.h>
#include <sys/stat.h>

#define MAX_LINE 4096

typedef gboolean (*Action) (PsEmulation *emulation, char **words, GError **error);

static const PsModel *
model_of (const PsEmulation *emulation)
{
  return ps_emulator_get_target (emulation->emulator)->model;
}

static gboolean
press_key (PsEmulation *emulation, char **words, GError **error)
{
  const PsModel *model = model_of (emulation);
  const PsKey *key = ps_model_find_key (model, words[1]);
  int phase =
      words[2] != NULL ? ps_word_find (words[2], (const char *[]){ "up", "down", NULL }) : 2;
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < model->n_keys; i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", model->keys[i].name);
  if (model->n_keys == 0)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The %s has no keys"), model->name);
  if (key == NULL)
    return ps_fail (error, PS_ERROR_INVALID, _ ("Unknown key “%s”; the keys are: %s"), words[1],
                    names->str);
  if (phase < 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("Write: %s"), "key NAME [down|up]");
  if (phase != 0)
    ps_emulator_key (emulation->emulator, key, TRUE);
  if (phase != 1)
    ps_emulator_key (emulation->emulator, key, FALSE);
  return TRUE;
}

static gboolean
touch_screen (PsEmulation *emulation, char **words, GError **error)
{
  static const char *const verbs[] = { "press", "release", "drag", NULL };
  static const PsTouch touches[] = { PS_TOUCH_PRESS, PS_TOUCH_RELEASE, PS_TOUCH_DRAG };
  const PsModel *model = model_of (emulation);
  int verb = ps_word_find (words[0], verbs);
  gint64 x = emulation->touch_x, y = emulation->touch_y;

  if ((model->features & PS_FEATURE_TOUCH) == 0)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The %s has no touch screen"), model->name);
  if (words[1] != NULL
      && (words[2] == NULL || !ps_word_to_int (words[1], &x) || !ps_word_to_int (words[2], &y)
          || x < 0 || y < 0 || x >= model->width || y >= model->height))
    return ps_fail (error, PS_ERROR_INVALID, _ ("Give X from 0 to %d and Y from 0 to %d"),
                    model->width - 1, model->height - 1);
  emulation->touch_x = (int) x;
  emulation->touch_y = (int) y;
  ps_emulator_touch (emulation->emulator, touches[MAX (verb, 0)], (int) x, (int) y);
  if (verb < 0)
    ps_emulator_touch (emulation->emulator, PS_TOUCH_RELEASE, (int) x, (int) y);
  return TRUE;
}

static gboolean
power_cycle (PsEmulation *emulation, char **words, GError **error)
{
  ps_emulator_power_cycle (emulation->emulator);
  return TRUE;
}

gboolean
ps_emulation_add_fault (PsEmulation *emulation, const char *text, GError **error)
{
  static const char *const kinds[PS_N_FAULTS + 2] = {
    [PS_FAULT_SILENCE] = "silence",
    [PS_FAULT_BAD_ECHO] = "bad-echo",
    [PS_FAULT_RESET] = "reset",
    [PS_FAULT_SLOW_ACCEPT] = "slow-accept",
    [PS_FAULT_DECLINE] = "decline",
    [PS_FAULT_NO_XMODEM] = "no-xmodem",
    [PS_FAULT_NO_IDENTITY] = "no-identity",
    [PS_FAULT_DEAD] = "dead",
    [PS_N_FAULTS] = "none",
  };
  g_autoptr (GRegex) form =
      g_regex_new ("^([^=,]*)(?:=([0-9]{1,9}))?(?:,times=([0-9]{1,9}))?$", G_REGEX_RAW, 0, NULL);
  g_auto (GStrv) parts = g_regex_split (form, text, 0);
  guint count = g_strv_length (parts);
  int kind = count > 1 ? ps_word_find (parts[1], kinds) : -1;
  guint number = count > 2 ? (guint) g_ascii_strtoull (parts[2], NULL, 10) : 0;
  guint times = count > 3 ? (guint) g_ascii_strtoull (parts[3], NULL, 10) : 0;
  g_autofree char *names = g_strjoinv (", ", (char **) kinds);

  if (kind < 0)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("Unknown fault “%s”; give KIND[=NUMBER][,times=N] with one of: %s"), text,
                    names);
  if (kind == PS_N_FAULTS)
    ps_emulator_clear_faults (emulation->emulator);
  else
    ps_emulator_add_fault (emulation->emulator,
                           &(PsFault){ (PsFaultKind) kind, number, number, times });
  return TRUE;
}

static gboolean
add_fault (PsEmulation *emulation, char **words, GError **error)
{
  return ps_emulation_add_fault (emulation, words[1], error);
}

gboolean
ps_emulation_save_screen (const PsEmulation *emulation, const char *path, GError **error)
{
  return ps_picture_save (ps_emulator_get_frame (emulation->emulator), path, emulation->scale, NULL,
                          error);
}

static gboolean
save_screen (PsEmulation *emulation, char **words, GError **error)
{
  return ps_emulation_save_screen (emulation, words[1], error);
}

static gboolean
show_screen (PsEmulation *emulation, char **words, GError **error)
{
  g_autofree char *art = ps_image_to_art (ps_emulator_get_frame (emulation->emulator));

  g_print ("%s", art);
  return TRUE;
}

static gboolean
show_status (PsEmulation *emulation, char **words, GError **error)
{
  static const char *const colours[] = { "off", "green", "red", "yellow" };
  const PsTarget *target = ps_emulator_get_target (emulation->emulator);
  const PsSettings *settings = ps_emulator_get_settings (emulation->emulator);
  const PsEmulatorCounters *counters = ps_emulator_get_counters (emulation->emulator);
  g_autoptr (GString) line = g_string_new (NULL);

  g_string_printf (line, "baud=%u backlight=%s brightness=%u contrast=%u", settings->baud,
                   settings->backlight ? "on" : "off", settings->brightness, settings->contrast);
  for (guint i = 0; i < target->n_gpos; i++)
    g_string_append_printf (line, " gpo%u=%s", i + 1, settings->gpos[i] ? "on" : "off");
  for (guint i = 0; i < target->model->n_leds; i++)
    g_string_append_printf (line, " led%u=%s", i,
                            colours[ps_emulator_get_led (emulation->emulator, i)]);
  g_print ("%s beeps=%.0f saves=%.0f lost=%.0f\n", line->str, (double) counters->beeps,
           (double) counters->settings_saved, (double) counters->bytes_lost);
  return TRUE;
}

static GBytes *
parse_hex (const PsEmulation *emulation, const char *hex)
{
  g_autofree char *line = g_strdup_printf (PS_LCD_BYTES " [%s]", hex);
  g_autoptr (PsScript) script = ps_script_parse (
      line, PS_SCRIPT_LCD, ps_emulator_get_target (emulation->emulator), NULL, NULL);

  return script != NULL ? ps_script_flatten (script) : NULL;
}

static gboolean
add_one_wire (PsEmulation *emulation, char **words, GError **error)
{
  g_autoptr (GBytes) address = parse_hex (emulation, words[1]);
  g_autoptr (GBytes) data = parse_hex (emulation, words[2] != NULL ? words[2] : "");

  if (!ps_target_require (ps_emulator_get_target (emulation->emulator), PS_CMD_ONE_WIRE_SEARCH,
                          error))
    return FALSE;
  if (address == NULL || data == NULL || g_bytes_get_size (address) != PS_ONE_WIRE_ADDRESS_SIZE)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("Give an address of 16 hex digits, and data in hex"));
  if (emulation->n_one_wire == PS_MAX_ONE_WIRE_DEVICES)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("The 1-Wire bus is full"));
  emulation->n_one_wire++;
  ps_emulator_add_one_wire (emulation->emulator, g_bytes_get_data (address, NULL), data);
  return TRUE;
}

static gboolean
quit (PsEmulation *emulation, char **words, GError **error)
{
  g_main_loop_quit (emulation->loop);
  return TRUE;
}

static const struct
{
  const char *verb, *arguments;
  guint min, max;
  Action action;
} actions[] = {
  { "key", " NAME [down|up]", 1, 2, press_key },
  { "touch", " X Y", 2, 2, touch_screen },
  { "press", " X Y", 2, 2, touch_screen },
  { "drag", " X Y", 2, 2, touch_screen },
  { "release", " [X Y]", 0, 2, touch_screen },
  { "one-wire", " ADDRESS [DATA]", 1, 2, add_one_wire },
  { "power-cycle", "", 0, 0, power_cycle },
  { "fault", " KIND[=NUMBER][,times=N]", 1, 1, add_fault },
  { "screenshot", " FILE", 1, 1, save_screen },
  { "show", "", 0, 0, show_screen },
  { "status", "", 0, 0, show_status },
  { "quit", "", 0, 0, quit },
};

static gboolean
obey (PsEmulation *emulation, const char *line, GError **error)
{
  g_autoptr (GString) usage = g_string_new (NULL);
  g_auto (GStrv) words = NULL;
  int count;

  if (!g_shell_parse_argv (line, &count, &words, error))
    return FALSE;
  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      g_autofree char *form = g_strconcat (actions[i].verb, actions[i].arguments, NULL);

      g_string_append_printf (usage, "%s%s", i > 0 ? "; " : "", form);
      if (!ps_word_equal (words[0], actions[i].verb))
        continue;
      if ((guint) count - 1 < actions[i].min || (guint) count - 1 > actions[i].max)
        return ps_fail (error, PS_ERROR_INVALID, _ ("Write: %s"), form);
      return actions[i].action (emulation, words, error);
    }
  return ps_fail (error, PS_ERROR_INVALID, _ ("Write: %s"), usage->str);
}

static void
end_line (PsEmulation *emulation)
{
  g_autofree char *line = g_utf8_make_valid (emulation->line->str, (gssize) emulation->line->len);
  g_autoptr (GError) error = NULL;

  g_string_truncate (emulation->line, 0);
  if (*g_strstrip (line) == '\0' || *line == '#')
    return;
  ps_server_sync (emulation->server);
  if (!obey (emulation, line, &error))
    ps_cli_warn (_ ("“%s” is ignored: %s"), line, error->message);
  ps_server_sync (emulation->server);
}

static gboolean
read_input (GIOChannel *channel, GIOCondition condition, gpointer user_data)
{
  PsEmulation *emulation = user_data;
  char bytes[512];
  gsize count = 0;
  GIOStatus status = g_io_channel_read_chars (channel, bytes, sizeof bytes, &count, NULL);

  for (gsize i = 0; i < count; i++)
    if (bytes[i] == '\n')
      end_line (emulation);
    else if (emulation->line->len < MAX_LINE)
      g_string_append_c (emulation->line, bytes[i]);
  if (status == G_IO_STATUS_NORMAL || status == G_IO_STATUS_AGAIN)
    return G_SOURCE_CONTINUE;
  end_line (emulation);
  return G_SOURCE_REMOVE;
}

GSource *
ps_emulation_watch_input (PsEmulation *emulation)
{
  g_autoptr (GIOChannel) channel = NULL;
  struct stat status;
  GSource *source;

  if (fstat (fileno (stdin), &status) != 0)
    return NULL;
  channel = g_io_channel_unix_new (fileno (stdin));
  g_io_channel_set_encoding (channel, NULL, NULL);
  g_io_channel_set_buffered (channel, FALSE);
  source = g_io_create_watch (channel, G_IO_IN | G_IO_HUP | G_IO_ERR | G_IO_NVAL);
  g_source_set_callback (source, G_SOURCE_FUNC (read_input), emulation, NULL);
  g_source_attach (source, NULL);
  return source;
}
