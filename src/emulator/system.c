/* Outputs, the buzzer, and what the display tells about itself. */
#include "emulator-state.h"

#include "image-bits.h"

#include <string.h>

/* From this firmware, LCDs send their size before their pixels. */
#define SIZED_SCREEN_FIRMWARE 0x85

/* The output that the call names, or NULL after a warning. Classic firmware names none. */
static gboolean *
find_gpo (PsEmulator *self, PsSettings *settings, const PsCall *call)
{
  guint number = (guint) MAX (call->args[0], 1);

  if (number <= self->target->n_gpos)
    return &settings->gpos[number - 1];
  if (settings == &self->live.settings)
    ps_emu_warn (self, _ ("The %s has no output %u"), self->target->model->name, number);
  return NULL;
}

static void
set_gpo (PsEmulator *self, Memory *memory, const PsCall *call)
{
  gboolean *gpo = find_gpo (self, &memory->settings, call);

  if (gpo != NULL)
    *gpo = call->command->id == PS_CMD_GPO_ON;
}

static void
set_startup_gpo (PsEmulator *self, Memory *memory, const PsCall *call)
{
  gboolean *gpo = find_gpo (self, &memory->settings, call);

  if (gpo != NULL && memory == &self->saved)
    *gpo = call->args[1] != 0;
}

/* Each LED hangs on two outputs. By the state of the odd one, then of the even one. */
static const PsLedColour led_colours[2][2] = { { PS_LED_YELLOW, PS_LED_RED },
                                               { PS_LED_GREEN, PS_LED_OFF } };

static void
set_led (PsEmulator *self, Memory *memory, const PsCall *call)
{
  gboolean *pair = &memory->settings.gpos[2 * call->args[0]];

  for (int odd = 0; odd < 2; odd++)
    for (int even = 0; even < 2; even++)
      if (led_colours[odd][even] == call->args[1])
        {
          pair[0] = odd;
          pair[1] = even;
        }
}

PsLedColour
ps_emulator_get_led (const PsEmulator *emulator, guint led)
{
  const gboolean *gpos = emulator->live.settings.gpos;

  if (led >= emulator->target->model->n_leds)
    return PS_LED_OFF;
  return led_colours[gpos[2 * led]][gpos[2 * led + 1]];
}

void
ps_emu_beep (PsEmulator *self, guint hz, guint ms)
{
  gboolean sounds = hz > 0 && ms > 0 && ps_target_has (self->target, PS_CMD_BEEP);

  self->ram.buzzer_hz = sounds ? hz : 0;
  self->counters.frame_serial++;
  if (!sounds)
    return;
  self->counters.beeps++;
  ps_emu_start_timer (self, TIMER_BUZZER, ms * MILLISECOND);
}

guint
ps_emulator_get_buzzer_hz (const PsEmulator *emulator)
{
  return emulator->ram.buzzer_hz;
}

static void
beep (PsEmulator *self, const PsCall *call)
{
  ps_emu_beep (self, (guint) call->args[0], (guint) call->args[1]);
}

static void
echo (PsEmulator *self, const PsCall *call)
{
  ps_emu_send (self, call->data, call->data_size);
}

static void
identify (PsEmulator *self, const PsCall *call)
{
  const PsTarget *target = self->target;

  if (!ps_emu_fault (self, PS_FAULT_NO_IDENTITY))
    ps_emu_send (
        self, call->command->id == PS_CMD_GET_TYPE ? &target->model->type_code : &target->firmware,
        1);
}

static void
set_serial_number (PsEmulator *self, Memory *memory, const PsCall *call)
{
  if (memory->settings.serial_number == 0)
    memory->settings.serial_number = (guint16) call->args[0];
}

static void
get_serial_number (PsEmulator *self, const PsCall *call)
{
  ps_emu_send_number (self, self->live.settings.serial_number, 2);
}

static void
set_customer_data (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memcpy (memory->settings.customer_data, call->data, PS_CUSTOMER_DATA_SIZE);
}

static void
get_customer_data (PsEmulator *self, const PsCall *call)
{
  ps_emu_send (self, self->saved.settings.customer_data, PS_CUSTOMER_DATA_SIZE);
}

/* How many of the bytes that the call names lie inside the scratchpad. */
static gsize
scratchpad_span (PsEmulator *self, const PsCall *call)
{
  gint64 room = SCRATCHPAD_SIZE - call->args[0];

  if (call->args[1] > room)
    ps_emu_warn (self, _ ("The scratchpad ends after %d bytes"), SCRATCHPAD_SIZE);
  return (gsize) MIN (call->args[1], room);
}

static void
write_scratchpad (PsEmulator *self, const PsCall *call)
{
  memcpy (self->ram.scratchpad + call->args[0], call->data, scratchpad_span (self, call));
}

static void
read_scratchpad (PsEmulator *self, const PsCall *call)
{
  guint8 reply[SCRATCHPAD_SIZE] = { 0 };

  memcpy (reply, self->ram.scratchpad + call->args[0], scratchpad_span (self, call));
  ps_emu_send (self, reply, (gsize) call->args[1]);
}

static void
read_screen (PsEmulator *self, const PsCall *call)
{
  const PsModel *model = self->target->model;
  g_autoptr (GByteArray) pixels = g_byte_array_new ();

  if (self->target->firmware >= SIZED_SCREEN_FIRMWARE && (model->features & PS_FEATURE_OLED) == 0)
    ps_emu_send (self, (const guint8[]){ (guint8) model->width, (guint8) model->height }, 2);
  ps_image_pack (self->frame, PS_PACK_ROWS, pixels);
  ps_emu_send (self, pixels->data, pixels->len);
}

const Handler ps_emu_system_handlers[] = {
  { PS_CMD_GPO_ON, .set = set_gpo },
  { PS_CMD_GPO_OFF, .set = set_gpo },
  { PS_CMD_SET_STARTUP_GPO, .set = set_startup_gpo },
  { PS_CMD_SET_LED, .set = set_led },
  { PS_CMD_BEEP, beep },
  { PS_CMD_ECHO, echo },
  { PS_CMD_GET_VERSION, identify },
  { PS_CMD_GET_TYPE, identify },
  { PS_CMD_SET_SERIAL_NUMBER, get_serial_number, set_serial_number },
  { PS_CMD_GET_SERIAL_NUMBER, get_serial_number },
  { PS_CMD_SET_CUSTOMER_DATA, .set = set_customer_data },
  { PS_CMD_GET_CUSTOMER_DATA, get_customer_data },
  { PS_CMD_WRITE_SCRATCHPAD, write_scratchpad },
  { PS_CMD_READ_SCRATCHPAD, read_scratchpad },
  { PS_CMD_READ_SCREEN, read_screen },
  { PS_N_COMMANDS },
};
