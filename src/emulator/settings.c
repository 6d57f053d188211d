/* The factory's settings, and the commands that only change a setting. */
#include "emulator-state.h"

#include <string.h>

/* A 16 MHz crystal, divided by 8. */
#define BAUD_CLOCK 2000000
#define KEEP_KEY_CODE 0xff

const Traits *
ps_emu_traits (const PsTarget *target)
{
  static const Traits traits[] = {
    [PS_GENERATION_CLASSIC] = { .key_repeat = PS_REPEAT_OFF,
                                .repeat_delay = 5,
                                .repeats_xoff = TRUE,
                                .wipe_takes_settings = TRUE },
    [PS_GENERATION_LEGACY] = { .auto_scroll = TRUE,
                               .key_repeat = PS_REPEAT_TYPEMATIC,
                               .repeat_delay = 10,
                               .has_newline = TRUE,
                               .scroll_row_is_line = TRUE,
                               .repeats_xoff = TRUE,
                               .wipe_takes_settings = TRUE },
    [PS_GENERATION_MODERN] = { .auto_scroll = TRUE,
                               .key_repeat = PS_REPEAT_TYPEMATIC,
                               .repeat_delay = 10,
                               .has_newline = TRUE,
                               .reserves_controls = TRUE,
                               .empty_counts_free = TRUE },
  };

  return &traits[target->generation];
}

void
ps_emu_factory_memory (const PsEmulator *self, Memory *memory)
{
  const PsModel *model = self->target->model;
  guint places = model->key_rows * model->key_columns;

  memset (memory, 0, sizeof *memory);
  memory->windows[0] =
      (TextWindow){ .area = ps_image_bounds (self->frame), .font = 1, .line_spacing = 1 };
  memory->settings = (PsSettings){
    .baud = PS_DEFAULT_BAUD,
    .i2c_address = 0x50,
    .flow_full = (guint8) (self->target->buffer_size / 4),
    .flow_empty = (guint8) (self->target->buffer_size / 2),
    .xon = PS_FLOW_EMPTY,
    .xoff = PS_FLOW_FULL,
    .backlight = TRUE,
    .brightness = 255,
    .contrast = 128,
    .backlight_rgb = { 255, 255, 255 },
    .bell_beep = { 440, 100 },
    .auto_transmit = TRUE,
    .keypad_light = TRUE,
    .key_repeat = self->traits->key_repeat,
    .debounce = 8,
    .repeat_delay = self->traits->repeat_delay,
    .repeat_interval = 2,
    .keypad_brightness = 255,
    .touch_coordinates = TRUE,
    .region_reporting = PS_TOUCH_PRESS | PS_TOUCH_RELEASE | PS_TOUCH_DRAG | PS_REPORT_OUTSIDE,
    .drag_threshold = 8,
    .pressure_threshold = 1000,
    .ink = TRUE,
    .auto_scroll = self->traits->auto_scroll,
    .line_wrap = TRUE,
    .box_space = TRUE,
  };
  for (guint place = 0; place < places; place++)
    {
      memory->settings.key_codes[place] = (guint8) ('A' + place);
      memory->settings.key_codes[places + place] = (guint8) ('A' + place + PS_KEY_UP_OFFSET);
    }
}

static void
set_link (PsEmulator *self, Memory *memory, const PsCall *call)
{
  PsSettings *settings = &memory->settings;
  guint8 first = (guint8) call->args[0], second = (guint8) call->args[1];

  switch (call->command->id)
    {
    case PS_CMD_SET_BAUD:
      settings->baud = (guint) g_ascii_strtoull (
          ps_param_choice_by_value (&call->command->params[0], first)->name, NULL, 10);
      break;
    case PS_CMD_SET_BAUD_DIVISOR:
      settings->baud = (guint) (BAUD_CLOCK / (call->args[0] + 1));
      break;
    case PS_CMD_SET_BAUD_RATE:
      settings->baud = (guint) call->args[0];
      break;
    case PS_CMD_SET_I2C_ADDRESS:
      settings->i2c_address = first & 0xfe;
      break;
    case PS_CMD_SET_REPLY_PROTOCOL:
      settings->replies_to_i2c = first == 0;
      break;
    case PS_CMD_SET_FLOW_MODE:
      settings->flow_mode = (PsFlowMode) first;
      break;
    case PS_CMD_SET_FLOW_TRIGGER:
      settings->flow_trigger = first;
      break;
    case PS_CMD_FLOW_CONTROL_ON:
      settings->flow_mode = PS_FLOW_SOFTWARE;
      settings->flow_full = first;
      settings->flow_empty = second;
      break;
    case PS_CMD_FLOW_CONTROL_OFF:
      settings->flow_mode = PS_FLOW_NONE;
      break;
    default:
      settings->xon = first;
      settings->xoff = second;
      break;
    }
}

static void
set_light (PsEmulator *self, Memory *memory, const PsCall *call)
{
  PsSettings *settings = &memory->settings;
  guint8 first = (guint8) call->args[0];

  switch (call->command->id)
    {
    case PS_CMD_BACKLIGHT_ON:
      settings->backlight = TRUE;
      settings->backlight_minutes = first;
      break;
    case PS_CMD_BACKLIGHT_OFF:
      settings->backlight = FALSE;
      break;
    case PS_CMD_SET_BRIGHTNESS:
    case PS_CMD_SAVE_BRIGHTNESS:
      settings->brightness = first;
      break;
    case PS_CMD_SET_CONTRAST:
    case PS_CMD_SAVE_CONTRAST:
      settings->contrast = first;
      break;
    case PS_CMD_KEYPAD_LIGHT_OFF:
      settings->keypad_light = FALSE;
      break;
    case PS_CMD_SET_KEYPAD_BRIGHTNESS:
      settings->keypad_light = TRUE;
      settings->keypad_brightness = first;
      break;
    case PS_CMD_SET_AUTO_LIGHT:
      settings->auto_light = first;
      break;
    default:
      for (guint i = 0; i < G_N_ELEMENTS (settings->backlight_rgb); i++)
        settings->backlight_rgb[i] = (guint8) call->args[i];
      break;
    }
}

void
ps_emu_start_backlight_timer (PsEmulator *self)
{
  const PsSettings *settings = &self->live.settings;

  if (settings->backlight && settings->backlight_minutes > 0)
    ps_emu_start_timer (self, TIMER_BACKLIGHT, settings->backlight_minutes * 60 * SECOND);
  else
    ps_emu_stop_timer (self, TIMER_BACKLIGHT);
}

void
ps_emu_backlight_tick (PsEmulator *self)
{
  self->live.settings.backlight = FALSE;
  self->counters.frame_serial++;
}

static void
time_backlight (PsEmulator *self, const PsCall *call)
{
  ps_emu_start_backlight_timer (self);
}

static void
set_beep (PsEmulator *self, Memory *memory, const PsCall *call)
{
  PsSettings *settings = &memory->settings;
  guint16 *beep = settings->touch_beep;

  if (call->command->id != PS_CMD_SET_TOUCH_BEEP)
    beep = call->command->id == PS_CMD_SET_KEY_BEEP ? settings->key_beep : settings->bell_beep;
  beep[0] = (guint16) call->args[0];
  beep[1] = (guint16) call->args[1];
}

static void
set_input (PsEmulator *self, Memory *memory, const PsCall *call)
{
  PsSettings *settings = &memory->settings;
  guint8 first = (guint8) call->args[0];

  switch (call->command->id)
    {
    case PS_CMD_SET_DEBOUNCE:
      settings->debounce = first;
      break;
    case PS_CMD_SET_KEY_REPEAT:
      settings->key_repeat = (PsKeyRepeat) first;
      break;
    case PS_CMD_KEY_REPEAT_OFF:
      settings->key_repeat = PS_REPEAT_OFF;
      break;
    case PS_CMD_SET_REPEAT_DELAY:
      settings->repeat_delay = first;
      break;
    case PS_CMD_SET_REPEAT_INTERVAL:
      settings->repeat_interval = first;
      break;
    case PS_CMD_SET_KEY_CODES:
      for (gsize i = 0; i < call->data_size; i++)
        if (call->data[i] != KEEP_KEY_CODE)
          settings->key_codes[i] = call->data[i];
      break;
    case PS_CMD_SET_TOUCH_MODE:
      settings->touch_coordinates = first != 0;
      break;
    case PS_CMD_SET_REGION_REPORTING:
      settings->region_reporting = first;
      break;
    case PS_CMD_SET_DRAG_THRESHOLD:
      settings->drag_threshold = first;
      break;
    case PS_CMD_SET_PRESSURE_THRESHOLD:
      settings->pressure_threshold = (guint16) call->args[0];
      break;
    default:
      settings->auto_transmit = call->command->id == PS_CMD_AUTO_TRANSMIT_ON;
      break;
    }
}

static void
set_lock (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->settings.lock = (guint8) call->args[0];
}

static void
remember (PsEmulator *self, const PsCall *call)
{
  self->ram.remember = call->args[0] != 0;
}

const Handler ps_emu_setting_handlers[] = {
  { PS_CMD_SET_BAUD, .set = set_link, .lock = PS_LOCK_ADDRESS },
  { PS_CMD_SET_BAUD_DIVISOR, .set = set_link, .lock = PS_LOCK_ADDRESS },
  { PS_CMD_SET_BAUD_RATE, .set = set_link, .lock = PS_LOCK_ADDRESS },
  { PS_CMD_SET_I2C_ADDRESS, .set = set_link, .lock = PS_LOCK_ADDRESS },
  { PS_CMD_SET_REPLY_PROTOCOL, .set = set_link },
  { PS_CMD_SET_FLOW_MODE, .set = set_link },
  { PS_CMD_SET_FLOW_TRIGGER, .set = set_link },
  { PS_CMD_FLOW_CONTROL_ON, .set = set_link },
  { PS_CMD_FLOW_CONTROL_OFF, .set = set_link },
  { PS_CMD_SET_FLOW_CODES, .set = set_link },
  { PS_CMD_BACKLIGHT_ON, time_backlight, set_light },
  { PS_CMD_BACKLIGHT_OFF, time_backlight, set_light },
  { PS_CMD_SET_BRIGHTNESS, .set = set_light },
  { PS_CMD_SAVE_BRIGHTNESS, .set = set_light },
  { PS_CMD_SET_BACKLIGHT_COLOUR, .set = set_light },
  { PS_CMD_SET_CONTRAST, .set = set_light },
  { PS_CMD_SAVE_CONTRAST, .set = set_light },
  { PS_CMD_KEYPAD_LIGHT_OFF, .set = set_light },
  { PS_CMD_SET_KEYPAD_BRIGHTNESS, .set = set_light },
  { PS_CMD_SET_AUTO_LIGHT, .set = set_light },
  { PS_CMD_SET_BELL_BEEP, .set = set_beep },
  { PS_CMD_SET_KEY_BEEP, .set = set_beep },
  { PS_CMD_SET_TOUCH_BEEP, .set = set_beep },
  { PS_CMD_AUTO_TRANSMIT_ON, .set = set_input },
  { PS_CMD_AUTO_TRANSMIT_OFF, .set = set_input },
  { PS_CMD_SET_DEBOUNCE, .set = set_input },
  { PS_CMD_SET_KEY_REPEAT, .set = set_input },
  { PS_CMD_KEY_REPEAT_OFF, .set = set_input },
  { PS_CMD_SET_KEY_CODES, .set = set_input },
  { PS_CMD_SET_REPEAT_DELAY, .set = set_input },
  { PS_CMD_SET_REPEAT_INTERVAL, .set = set_input },
  { PS_CMD_SET_TOUCH_MODE, .set = set_input },
  { PS_CMD_SET_REGION_REPORTING, .set = set_input },
  { PS_CMD_SET_DRAG_THRESHOLD, .set = set_input },
  { PS_CMD_SET_PRESSURE_THRESHOLD, .set = set_input },
  { PS_CMD_LOCK, .set = set_lock },
  { PS_CMD_SAVE_LOCK, .set = set_lock },
  { PS_CMD_REMEMBER, remember },
  { PS_N_COMMANDS },
};

const PsSettings *
ps_emulator_get_settings (const PsEmulator *emulator)
{
  return &emulator->live.settings;
}

const PsSettings *
ps_emulator_get_saved_settings (const PsEmulator *emulator)
{
  return &emulator->saved.settings;
}

gboolean
ps_emulator_get_remember (const PsEmulator *emulator)
{
  return emulator->ram.remember;
}
