/* Runs stored scripts, a command at a time, so that a delay can hold one up. */
#include "emulator-state.h"

#include <string.h>

/* Scripts that fan out can go on for ages without any of them calling itself. */
#define MAX_SCRIPT_BYTES (1024 * 1024)

void
ps_emu_stop_scripts (PsEmulator *self)
{
  while (self->ram.script_depth > 0)
    g_bytes_unref (self->ram.scripts[--self->ram.script_depth].data);
  self->ram.starting = FALSE;
}

static void
stop_endless (PsEmulator *self)
{
  ps_emu_warn (self, _ ("Scripts call each other without end, and are stopped"));
  ps_emu_stop_scripts (self);
}

static void
start_script (PsEmulator *self, guint id)
{
  Volatile *ram = &self->ram;
  GBytes *data = ps_file_set_lookup (self->files, PS_FILE_SCRIPT, id);
  gboolean endless = ram->script_depth == MAX_SCRIPT_DEPTH;

  /* Scripts have no conditions, so one that comes round again always will. */
  for (guint i = 0; i < ram->script_depth; i++)
    endless |= ram->scripts[i].id == id;
  if (ram->script_depth == 0)
    ram->script_bytes = 0;

  if (data == NULL)
    ps_emu_warn (self, _ ("There is no %s %u"), ps_file_type_name (PS_FILE_SCRIPT), id);
  else if (id > G_MAXUINT8 && self->target->firmware == PS_FIRMWARE_BYTE_SCRIPT_IDS)
    ps_emu_warn (self, _ ("Script %u does not run: firmware 8.5 runs IDs up to 255 only"), id);
  else if (endless)
    stop_endless (self);
  else
    ram->scripts[ram->script_depth++] = (ScriptFrame){ .data = g_bytes_ref (data), .id = id };
}

void
ps_emu_queue_script (PsEmulator *self, guint id)
{
  Volatile *ram = &self->ram;

  if (ram->n_waiting_scripts < MAX_WAITING_SCRIPTS
      && ps_file_set_lookup (self->files, PS_FILE_SCRIPT, id) != NULL)
    ram->waiting_scripts[ram->n_waiting_scripts++] = (guint16) id;
}

static gboolean
start_waiting_script (PsEmulator *self)
{
  Volatile *ram = &self->ram;
  guint id = ram->waiting_scripts[0];

  if (ram->n_waiting_scripts == 0 || ram->transfer.phase != PHASE_NONE)
    return FALSE;
  memmove (ram->waiting_scripts, ram->waiting_scripts + 1,
           --ram->n_waiting_scripts * sizeof *ram->waiting_scripts);
  start_script (self, id);
  return TRUE;
}

static void
run_next_command (PsEmulator *self, ScriptFrame *script)
{
  /* The command may stop this very script. */
  g_autoptr (GBytes) data = g_bytes_ref (script->data);
  const guint8 *bytes = (const guint8 *) g_bytes_get_data (data, NULL) + script->offset;
  gsize left = g_bytes_get_size (data) - script->offset, used;
  PsCall call;
  PsDecoded decoded = ps_decode (self->target, bytes, left, &call, &used);

  script->command_offset = script->offset;
  script->offset += decoded == PS_DECODED_INCOMPLETE ? left : used;
  self->ram.script_bytes += used;
  self->work += (gint64) used * self->timing.byte_us * MICROSECOND;
  if (decoded == PS_DECODED_INCOMPLETE)
    ps_emu_warn_cut_off (self, bytes, left);
  else if (self->ram.script_bytes > MAX_SCRIPT_BYTES)
    stop_endless (self);
  else
    ps_emu_execute (self, decoded, &call, bytes);
}

gboolean
ps_emu_step_script (PsEmulator *self)
{
  Volatile *ram = &self->ram;
  ScriptFrame *script;

  if (ram->script_depth == 0)
    return start_waiting_script (self);
  script = &ram->scripts[ram->script_depth - 1];
  if (script->offset < g_bytes_get_size (script->data))
    run_next_command (self, script);
  else if (ram->script_depth == 1)
    ps_emu_stop_scripts (self);
  else
    g_bytes_unref (ram->scripts[--ram->script_depth].data);
  return TRUE;
}

static void
run_script (PsEmulator *self, const PsCall *call)
{
  start_script (self, (guint) call->args[0]);
}

static void
reset (PsEmulator *self, const PsCall *call)
{
  gboolean oled = (self->target->model->features & PS_FEATURE_OLED) != 0;

  if (self->ram.starting)
    {
      ps_emu_warn (self, _ ("The start-up script resets the display without end, and is stopped"));
      ps_emu_stop_scripts (self);
      return;
    }
  ps_emu_restart (self);
  ps_emu_send_number (self, PS_COMMAND_PREFIX, 1);
  ps_emu_send_number (self, oled ? PS_NOTICE_RESET_OLED : PS_NOTICE_RESET, 1);
}

static void
delay (PsEmulator *self, const PsCall *call)
{
  if (call->args[0] > 0)
    ps_emu_start_timer (self, TIMER_BUSY, call->args[0] * MILLISECOND);
}

const Handler ps_emu_script_handlers[] = {
  { PS_CMD_RUN_SCRIPT, run_script },
  { PS_CMD_RESET, reset },
  { PS_CMD_DELAY, delay },
  { PS_N_COMMANDS },
};
