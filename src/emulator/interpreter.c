/* Puts the host's bytes together into commands, and hands each to its handler, minding the locks
 * and Remember. */
#include "emulator-state.h"

static const Handler *
find_handler (PsCommandId id)
{
  static const Handler *const lists[] = {
    ps_emu_animation_handlers, ps_emu_bar_handlers,     ps_emu_bitmap_handlers,
    ps_emu_chart_handlers,     ps_emu_drawing_handlers, ps_emu_file_handlers,
    ps_emu_keypad_handlers,    ps_emu_label_handlers,   ps_emu_one_wire_handlers,
    ps_emu_script_handlers,    ps_emu_setting_handlers, ps_emu_system_handlers,
    ps_emu_text_handlers,      ps_emu_touch_handlers,   ps_emu_transfer_handlers,
  };
  static const Handler *by_id[PS_N_COMMANDS];
  static gsize ready;

  if (g_once_init_enter (&ready))
    {
      for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
        for (const Handler *handler = lists[i]; handler->id != PS_N_COMMANDS; handler++)
          by_id[handler->id] = handler;
      g_once_init_leave (&ready, TRUE);
    }
  return by_id[id];
}

static const char *
name_of (const PsCall *call)
{
  return ps_command_info[call->command->id].name;
}

static gboolean
is_lock_command (const PsCommand *command)
{
  return command->id == PS_CMD_LOCK || command->id == PS_CMD_SAVE_LOCK;
}

static gboolean
may_run (PsEmulator *self, const PsCall *call, const Handler *handler)
{
  const PsCommand *command = call->command;
  guint lock = is_lock_command (command) ? 0 : self->live.settings.lock;
  g_autoptr (GError) error = NULL;

  if (self->ram.script_depth > 0 && !ps_command_works_in_scripts (command))
    {
      ps_emu_warn (self, _ ("“%s” does not work in a stored script"), name_of (call));
      return FALSE;
    }
  if ((lock & (PS_LOCK_COMMANDS | handler->lock)) != 0)
    ps_emu_warn (self, _ ("“%s” is ignored, because the display is locked"), name_of (call));
  else if (!ps_call_check (call, self->target, &error))
    ps_emu_warn (self, _ ("“%s” is ignored: %s"), name_of (call), error->message);
  else
    return TRUE;

  if (command->transfer != PS_TRANSFER_NONE && (lock & PS_LOCK_COMMANDS) == 0)
    ps_emu_decline (self, command);
  return FALSE;
}

static gboolean
is_saved (PsEmulator *self, const PsCall *call, guint lock)
{
  const PsCommand *command = call->command;

  if (command->saved == PS_SAVED_NEVER
      || (command->saved == PS_SAVED_WITH_REMEMBER && !self->ram.remember))
    return FALSE;
  if ((lock & PS_LOCK_SETTINGS) == 0 || is_lock_command (command))
    return TRUE;
  ps_emu_warn (self, _ ("“%s” is not saved, because the settings are locked"), name_of (call));
  return FALSE;
}

static void
run_command (PsEmulator *self, const PsCall *call)
{
  const Handler *handler = find_handler (call->command->id);
  guint lock = self->live.settings.lock;

  self->work += self->timing.command_us * MICROSECOND;
  if (!may_run (self, call, handler))
    return;
  if (handler->set != NULL)
    {
      handler->set (self, &self->live, call);
      self->counters.frame_serial++;
      if (is_saved (self, call, lock))
        {
          handler->set (self, &self->saved, call);
          self->counters.settings_saved++;
        }
    }
  if (handler->run != NULL)
    handler->run (self, call);
}

static void
warn_unknown (PsEmulator *self, guint8 opcode)
{
  g_autoptr (GError) error = NULL;

  if (self->warning_func == NULL)
    return;
  ps_target_explain_opcode (self->target, opcode, &error);
  ps_emu_warn (self, "%s", error->message);
}

void
ps_emu_warn_cut_off (PsEmulator *self, const guint8 *bytes, gsize size)
{
  PsCall call;
  gsize used;

  ps_decode (self->target, bytes, size, &call, &used);
  if (call.command != NULL)
    ps_emu_warn (self, _ ("“%s” is cut off"), name_of (&call));
  else
    ps_emu_warn (self, _ ("A command is cut off"));
}

void
ps_emu_execute (PsEmulator *self, PsDecoded decoded, const PsCall *call, const guint8 *bytes)
{
  if (decoded == PS_DECODED_UNKNOWN)
    {
      warn_unknown (self, bytes[1]);
      return;
    }
  if (self->trace_func != NULL && self->ram.script_depth == 0)
    self->trace_func (self->command_offset, call, self->trace_data);
  if (decoded == PS_DECODED_TEXT)
    ps_emu_write_text (self, call->data, call->data_size);
  else
    run_command (self, call);
}

/* Adds a byte to a command that came in pieces. */
static gsize
continue_command (PsEmulator *self, guint8 byte)
{
  GByteArray *partial = g_byte_array_append (self->partial, &byte, 1);
  guint size = partial->len;
  PsCall call;
  gsize used;
  PsDecoded decoded = ps_decode (self->target, partial->data, size, &call, &used);

  if (decoded == PS_DECODED_INCOMPLETE)
    return 1;
  self->command_offset = self->position + 1 - size;
  ps_emu_execute (self, decoded, &call, partial->data);
  if (used + 1 < size)
    {
      /* It began like a long opcode. What matched of that is text after all. */
      PsCall text = { .data = partial->data + used, .data_size = size - used - 1 };

      self->command_offset += used;
      ps_emu_execute (self, PS_DECODED_TEXT, &text, text.data);
    }
  g_byte_array_set_size (partial, 0);
  return used == size ? 1 : 0;
}

gsize
ps_emu_interpret (PsEmulator *self, const guint8 *bytes, gsize size)
{
  PsDecoded decoded;
  PsCall call;
  gsize used;

  if (self->ram.transfer.phase != PHASE_NONE)
    return ps_emu_transfer_byte (self, bytes[0]) ? 1 : 0;
  if (self->partial->len > 0)
    return continue_command (self, bytes[0]);

  self->command_offset = self->position;
  decoded = ps_decode (self->target, bytes, size, &call, &used);
  if (decoded == PS_DECODED_INCOMPLETE)
    {
      g_byte_array_append (self->partial, bytes, (guint) size);
      return size;
    }
  ps_emu_execute (self, decoded, &call, bytes);
  return used;
}

gboolean
ps_emulator_is_in_command (const PsEmulator *emulator)
{
  return emulator->partial->len > 0 || emulator->ram.transfer.phase != PHASE_NONE;
}
