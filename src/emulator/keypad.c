/* Keys: codes, repeats, the key buffer, scripted keys, and lighting up on a press. */
#include "emulator-state.h"

#include <string.h>

#define TENTH (100 * MILLISECOND)
#define MORE_KEYS 0x80

enum
{
  LIGHT_KEYPAD = 1,
  LIGHT_DISPLAY = 2,
  LIGHT_SWALLOW = 8,
};

static void
report (PsEmulator *self, guint place, gboolean down)
{
  const PsModel *model = self->target->model;
  Volatile *ram = &self->ram;
  guint8 code =
      self->live.settings.key_codes[place + (down ? 0 : model->key_rows * model->key_columns)];

  if (self->live.settings.auto_transmit)
    ps_emu_send (self, &code, 1);
  else if (ram->n_buffered_keys < KEY_BUFFER_SIZE)
    ram->key_buffer[ram->n_buffered_keys++] = code;
}

void
ps_emu_key_repeat_tick (PsEmulator *self)
{
  const PsSettings *settings = &self->live.settings;

  if (settings->key_repeat != PS_REPEAT_TYPEMATIC || !settings->auto_transmit)
    return;
  report (self, self->ram.repeating_key, TRUE);
  ps_emu_start_timer (self, TIMER_KEY_REPEAT, MAX (settings->repeat_interval, 1) * TENTH);
}

/* Returns whether that was all that this press should do. */
static gboolean
light_up (PsEmulator *self)
{
  PsSettings *settings = &self->live.settings;
  gboolean was_dark = FALSE;

  if ((settings->auto_light & LIGHT_KEYPAD) != 0)
    {
      was_dark |= !settings->keypad_light;
      settings->keypad_light = TRUE;
    }
  if ((settings->auto_light & LIGHT_DISPLAY) != 0)
    {
      was_dark |= !settings->backlight;
      settings->backlight = TRUE;
      ps_emu_start_backlight_timer (self);
    }
  self->counters.frame_serial += (guint) was_dark;
  return was_dark && (settings->auto_light & LIGHT_SWALLOW) != 0;
}

static const ScriptedKey *
find_scripted (const PsEmulator *self, const PsKey *key)
{
  for (const ScriptedKey *each = self->live.keys; each < self->live.keys + PS_MAX_KEYS; each++)
    if (each->row == key->row && each->column == key->column)
      return each;
  return NULL;
}

void
ps_emulator_key (PsEmulator *emulator, const PsKey *key, gboolean down)
{
  const PsSettings *settings = &emulator->live.settings;
  const ScriptedKey *scripted = find_scripted (emulator, key);
  guint place = (key->row - 1U) * emulator->target->model->key_columns + key->column - 1U;
  guint32 bit = 1U << place;
  Volatile *ram = &emulator->ram;

  if (ps_emu_is_dead (emulator) || ((ram->keys_down & bit) != 0) == (down != FALSE))
    return;
  ram->keys_down ^= bit;
  if (down || ram->repeating_key == place)
    ps_emu_stop_timer (emulator, TIMER_KEY_REPEAT);
  if (down)
    {
      ram->keys_swallowed =
          light_up (emulator) ? ram->keys_swallowed | bit : ram->keys_swallowed & ~bit;
      if (settings->key_beep[0] > 0)
        ps_emu_beep (emulator, settings->key_beep[0], settings->key_beep[1]);
    }
  if ((ram->keys_swallowed & bit) != 0)
    return;

  if (scripted != NULL)
    ps_emu_queue_script (emulator, down ? scripted->down : scripted->up);
  else if (down || settings->key_repeat == PS_REPEAT_HOLD)
    report (emulator, place, down);
  if (scripted == NULL && down && settings->key_repeat == PS_REPEAT_TYPEMATIC)
    {
      ram->repeating_key = place;
      ps_emu_start_timer (emulator, TIMER_KEY_REPEAT, MAX (settings->repeat_delay, 1) * TENTH);
    }
  ps_emu_pump (emulator);
}

static void
poll_key (PsEmulator *self, const PsCall *call)
{
  Volatile *ram = &self->ram;
  guint code = 0;

  if (ram->n_buffered_keys > 0)
    {
      code = ram->key_buffer[0] | (ram->n_buffered_keys > 1 ? MORE_KEYS : 0);
      memmove (ram->key_buffer, ram->key_buffer + 1, --ram->n_buffered_keys);
    }
  ps_emu_send_number (self, code, 1);
}

static void
clear_keys (PsEmulator *self, const PsCall *call)
{
  self->ram.n_buffered_keys = 0;
}

static void
define_scripted_key (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->keys[call->args[0]] = (ScriptedKey){ (guint8) call->args[1], (guint8) call->args[2],
                                               (guint16) call->args[3], (guint16) call->args[4] };
}

const Handler ps_emu_keypad_handlers[] = {
  { PS_CMD_POLL_KEY, poll_key },
  { PS_CMD_CLEAR_KEYS, clear_keys },
  { PS_CMD_SET_SCRIPTED_KEY, .set = define_scripted_key },
  { PS_N_COMMANDS },
};
