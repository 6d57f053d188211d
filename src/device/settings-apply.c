/* Turns settings into commands, and sends them in an order that keeps contact. */
#include "device-settings.h"

#include "link-private.h"
#include "playback.h"

#include <string.h>

#define KEEP_KEY_CODE 0xff

typedef enum
{
  STAGE_OPEN, /* What the others may need: unlocking, and replies over the serial line. */
  STAGE_PLAIN,
  STAGE_BAUD,
  STAGE_CLOSE, /* What may stop the others from working. */
  N_STAGES
} Stage;

/* The command that both sets and saves, or the setting's own where there is none. */
static PsCommandId
get_saving_command (const PsSetting *setting)
{
  switch (setting->command)
    {
    case PS_CMD_SET_BRIGHTNESS:
      return PS_CMD_SAVE_BRIGHTNESS;
    case PS_CMD_SET_CONTRAST:
      return PS_CMD_SAVE_CONTRAST;
    case PS_CMD_LOCK:
      return PS_CMD_SAVE_LOCK;
    case PS_CMD_GPO_ON:
      return PS_CMD_SET_STARTUP_GPO;
    default:
      return setting->command;
    }
}

PsSaved
ps_setting_get_saved (const PsSetting *setting, const PsTarget *target)
{
  PsCommandId saving = get_saving_command (setting);
  PsSaved saved = ps_command_get (target, setting->command)->saved;

  if (saving != setting->command)
    return ps_target_has (target, saving) ? PS_SAVED_WITH_REMEMBER : PS_SAVED_NEVER;
  return saved == PS_SAVED_WITH_REMEMBER && !ps_target_has (target, PS_CMD_REMEMBER)
             ? PS_SAVED_NEVER
             : saved;
}

static void
encode_gpo (GByteArray *out, const PsTarget *target, guint number, gboolean on, gboolean save)
{
  PsCommandId id = on ? PS_CMD_GPO_ON : PS_CMD_GPO_OFF;

  if (ps_command_count_params (ps_command_get (target, id)) == 0)
    PS_ENCODE (out, target, id);
  else
    PS_ENCODE (out, target, id, number);
  if (save)
    PS_ENCODE (out, target, PS_CMD_SET_STARTUP_GPO, number, on);
}

static void
encode_led (GByteArray *out, const PsTarget *target, guint led, PsLedColour colour, gboolean save)
{
  if (!save && ps_target_has (target, PS_CMD_SET_LED))
    PS_ENCODE (out, target, PS_CMD_SET_LED, led - 1, colour);
  else
    {
      /* Each GPO of the pair puts one colour out. */
      encode_gpo (out, target, 2 * led - 1, colour == PS_LED_OFF || colour == PS_LED_GREEN, save);
      encode_gpo (out, target, 2 * led, colour == PS_LED_OFF || colour == PS_LED_RED, save);
    }
}

static gboolean
encode_bytes (GByteArray *out, const PsTarget *target, const PsSettingValue *value, GError **error)
{
  gsize places = (gsize) target->model->key_rows * target->model->key_columns;
  gsize size = PS_CUSTOMER_DATA_SIZE;
  guint8 data[sizeof value->bytes] = { 0 };

  if (value->setting->command == PS_CMD_SET_KEY_CODES)
    {
      if (value->size != places && value->size != 2 * places)
        return ps_fail (error, PS_ERROR_INVALID,
                        _ ("This keypad takes %u down codes, row by row, which %u up codes may "
                           "follow; %u codes were given"),
                        (guint) places, (guint) places, (guint) value->size);
      size = 2 * places;
      memset (data, KEEP_KEY_CODE, size);
    }
  memcpy (data, value->bytes, value->size);
  PS_ENCODE_DATA (out, target, data, size, value->setting->command);
  return TRUE;
}

static void
encode_numbers (GByteArray *out, const PsTarget *target, const PsSettingValue *value, gboolean save)
{
  const PsSetting *setting = value->setting;
  const gint64 *numbers = value->numbers;
  gint64 call[] = { save ? get_saving_command (setting) : setting->command, numbers[0], numbers[1],
                    numbers[2] };

  if (setting->command == PS_CMD_BACKLIGHT_OFF && numbers[0] != 0)
    PS_ENCODE (out, target, PS_CMD_BACKLIGHT_ON, 0);
  else if (setting->command == PS_CMD_AUTO_TRANSMIT_OFF && numbers[0] != 0)
    PS_ENCODE (out, target, PS_CMD_AUTO_TRANSMIT_ON);
  else if (setting->command == PS_CMD_SET_KEYPAD_BRIGHTNESS && numbers[0] == 0)
    PS_ENCODE (out, target, PS_CMD_KEYPAD_LIGHT_OFF);
  else if (setting->command == PS_CMD_SET_KEY_REPEAT && numbers[0] == PS_REPEAT_OFF)
    PS_ENCODE (out, target, PS_CMD_KEY_REPEAT_OFF);
  else if (setting->command != PS_CMD_GPO_ON)
    ps_encode (out, target, call,
               1 + ps_command_count_params (ps_command_get (target, (PsCommandId) call[0])), NULL,
               0);
  else if (setting->kind == PS_SETTING_SWITCH)
    encode_gpo (out, target, setting->number, numbers[0] != 0, save);
  else
    encode_led (out, target, setting->number, (PsLedColour) numbers[0], save);
}

static gboolean
encode (GByteArray *out, const PsTarget *target, const PsSettingValue *value, gboolean save,
        GError **error)
{
  const PsSetting *setting = value->setting;
  gboolean remembers, by_remember;

  if (!ps_setting_is_available (setting, target))
    {
      g_autofree char *display = ps_target_describe (target);

      return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("There is no setting “%s” on a %s"),
                      setting->key, display);
    }
  if (setting->kind == PS_SETTING_BAUD)
    return ps_baud_check (target, (guint) value->numbers[0], error);
  if (setting->kind == PS_SETTING_BYTES)
    return encode_bytes (out, target, value, error);
  save = save && ps_setting_get_saved (setting, target) == PS_SAVED_WITH_REMEMBER;
  remembers = ps_target_has (target, PS_CMD_REMEMBER)
              && ps_command_get (target, setting->command)->saved == PS_SAVED_WITH_REMEMBER;
  by_remember = save && get_saving_command (setting) == setting->command;
  /* It is turned off too, in case another program has left it on. */
  if (remembers)
    PS_ENCODE (out, target, PS_CMD_REMEMBER, by_remember);
  encode_numbers (out, target, value, save);
  if (by_remember)
    PS_ENCODE (out, target, PS_CMD_REMEMBER, 0);
  return TRUE;
}

static Stage
get_stage (const PsSettingValue *value)
{
  switch (value->setting->command)
    {
    case PS_CMD_LOCK:
      return value->numbers[0] == 0 ? STAGE_OPEN : STAGE_CLOSE;
    case PS_CMD_SET_REPLY_PROTOCOL:
      return value->numbers[0] != 0 ? STAGE_OPEN : STAGE_CLOSE;
    case PS_CMD_SET_BAUD:
      return STAGE_BAUD;
    default:
      return STAGE_PLAIN;
    }
}

static gboolean
check_customer_data (PsLink *link, const PsSettingValue *value, GError **error)
{
  g_autoptr (GBytes) reply = PS_LINK_QUERY (link, error, PS_CMD_GET_CUSTOMER_DATA);

  return reply != NULL
         && (memcmp (g_bytes_get_data (reply, NULL), value->bytes, PS_CUSTOMER_DATA_SIZE) == 0
             || ps_fail (error, PS_ERROR_DECLINED,
                         _ ("The display did not keep it. Its settings may be locked.")));
}

static gboolean
apply (PsLink *link, const PsSettingValue *value, gboolean save, GError **error)
{
  const PsSetting *setting = value->setting;
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  gboolean ok;

  if (!ps_link_check (link, error) || !encode (bytes, link->identity.target, value, save, error))
    return FALSE;
  if (setting->kind == PS_SETTING_BAUD)
    return value->numbers[0] == link->identity.baud
           || ps_link_change_baud (link, (guint) value->numbers[0], error);
  /* Remember must not be left on. */
  link->shielded = TRUE;
  ok = ps_link_send (link, bytes->data, bytes->len, error);
  link->shielded = FALSE;
  if (ok && save && ps_setting_get_saved (setting, link->identity.target) == PS_SAVED_NEVER
      && setting->command != PS_CMD_BEEP)
    ps_link_note (link, _ ("This display cannot save “%s”"), setting->key);
  return ok
         && (setting->command != PS_CMD_SET_CUSTOMER_DATA
             || check_customer_data (link, value, error));
}

static gboolean
set_all (PsLink *link, const PsSettingValue *values, gsize count, gboolean save, GError **error)
{
  g_autoptr (GByteArray) scratch = g_byte_array_new ();

  for (gsize i = 0; i < count; i++)
    if (!encode (scratch, link->identity.target, &values[i], save, error))
      return FALSE;
  for (gsize i = 0; i < count; i++)
    if (get_stage (&values[i]) == STAGE_BAUD
        && !ps_link_check_port_baud (link, (guint) values[i].numbers[0], error))
      return FALSE;
  for (Stage stage = 0; stage < N_STAGES; stage++)
    for (gsize i = 0; i < count; i++)
      if (get_stage (&values[i]) == stage && !apply (link, &values[i], save, error))
        return ps_fail_while (error, _ ("Cannot set %s"), values[i].setting->key);
  return TRUE;
}

gboolean
ps_link_set (PsLink *link, const PsSettingValue *values, gsize count, gboolean save, GError **error)
{
  ps_link_begin (link);
  return ps_link_end (link, set_all (link, values, count, save, error), error);
}
