/* What all transfers share (their start, their end and the watchdog), and the echo upload. */
#include "emulator-state.h"

static gboolean
is_xmodem (const PsCommand *command)
{
  return command->transfer == PS_TRANSFER_XMODEM_UPLOAD
         || command->transfer == PS_TRANSFER_XMODEM_DOWNLOAD;
}

static void
enter (PsEmulator *self, Phase phase)
{
  self->ram.transfer.phase = phase;
  ps_emu_start_timer (self, TIMER_WATCHDOG, PS_WATCHDOG_MS * MILLISECOND);
}

void
ps_emu_end_transfer (PsEmulator *self)
{
  g_clear_pointer (&self->ram.transfer.data, g_byte_array_unref);
  self->ram.transfer = (Transfer){ PHASE_NONE };
  ps_emu_stop_timer (self, TIMER_WATCHDOG);
  ps_emu_stop_timer (self, TIMER_TRANSFER);
}

void
ps_emu_decline (PsEmulator *self, const PsCommand *command)
{
  ps_emu_end_transfer (self);
  ps_emu_send_number (self, is_xmodem (command) ? PS_XMODEM_NAK : PS_ECHO_DECLINE, 1);
}

static void
reset_with_notice (PsEmulator *self)
{
  ps_emu_restart (self);
  ps_emu_send (self, (const guint8[]){ PS_COMMAND_PREFIX, PS_NOTICE_RESET }, 2);
}

void
ps_emu_watchdog_tick (PsEmulator *self)
{
  ps_emu_warn (self, _ ("The transfer of “%s” stalled, so the display resets"),
               ps_command_info[self->ram.transfer.command->id].name);
  reset_with_notice (self);
}

gboolean
ps_emu_transfer_fails (PsEmulator *self, gsize offset, gsize count)
{
  if (ps_emu_fault_at (self, PS_FAULT_SILENCE, offset, count))
    enter (self, PHASE_SILENT);
  else if (ps_emu_fault_at (self, PS_FAULT_RESET, offset, count))
    reset_with_notice (self);
  else
    return FALSE;
  return TRUE;
}

static gboolean
upload_fits (PsEmulator *self)
{
  const Transfer *transfer = &self->ram.transfer;

  if (transfer->size == 0)
    return FALSE;
  if (transfer->whole_filesystem)
    return transfer->size <= ps_emu_image_size (self);
  return ps_emu_file_fits (self, transfer->type, transfer->id, transfer->size);
}

static void
invite_sender (PsEmulator *self)
{
  ps_emu_send_number (self, PS_XMODEM_START, 1);
  ps_emu_start_timer (self, TIMER_TRANSFER, XMODEM_PATIENCE);
}

static void
answer_header (PsEmulator *self)
{
  Transfer *transfer = &self->ram.transfer;

  if (!upload_fits (self) || ps_emu_fault (self, PS_FAULT_DECLINE))
    {
      ps_emu_warn (self, _ ("The display declines an upload of %u bytes"), (guint) transfer->size);
      ps_emu_decline (self, transfer->command);
      return;
    }
  if (!transfer->whole_filesystem)
    ps_emu_store_file (self, transfer->type, transfer->id, NULL);
  transfer->data = g_byte_array_new ();
  enter (self, is_xmodem (transfer->command) ? PHASE_RECEIVE_BLOCKS : PHASE_DATA);
  if (is_xmodem (transfer->command))
    invite_sender (self);
  else
    ps_emu_send_number (self, PS_ECHO_CONFIRM, 1);
}

void
ps_emu_pause_transfer (PsEmulator *self, gint64 delay)
{
  ps_emu_start_timer (self, TIMER_TRANSFER, delay);
  ps_emu_start_timer (self, TIMER_BUSY, delay);
}

static void
consider_header (PsEmulator *self)
{
  if (!ps_emu_fault (self, PS_FAULT_SLOW_ACCEPT))
    {
      answer_header (self);
      return;
    }
  self->ram.transfer.phase = PHASE_ACCEPTING;
  ps_emu_stop_timer (self, TIMER_WATCHDOG);
  ps_emu_pause_transfer (self, self->faults[PS_FAULT_SLOW_ACCEPT].delay_ms * MILLISECOND);
}

void
ps_emu_transfer_tick (PsEmulator *self)
{
  if (self->ram.transfer.phase == PHASE_ACCEPTING)
    answer_header (self);
  else if (self->ram.transfer.phase == PHASE_SEND_BLOCKS)
    ps_emu_send_block (self);
  else
    invite_sender (self);
}

void
ps_emu_complete_upload (PsEmulator *self)
{
  const Transfer *transfer = &self->ram.transfer;
  g_autoptr (GBytes) data = g_bytes_new (transfer->data->data, transfer->size);

  if (transfer->whole_filesystem)
    ps_emu_load_image (self, data);
  else
    ps_emu_store_file (self, transfer->type, transfer->id, data);
  ps_emu_end_transfer (self);
}

static void
echo_data (PsEmulator *self, guint8 byte)
{
  GByteArray *data = self->ram.transfer.data;

  if (ps_emu_transfer_fails (self, data->len, 1))
    return;
  if (ps_emu_fault_at (self, PS_FAULT_BAD_ECHO, data->len, 1))
    byte = (guint8) ~byte;
  g_byte_array_append (data, &byte, 1);
  ps_emu_send (self, &byte, 1);
  enter (self, PHASE_CONFIRM_DATA);
}

static void
take_confirmation (PsEmulator *self, guint8 byte)
{
  const Transfer *transfer = &self->ram.transfer;

  if (byte != PS_ECHO_CONFIRM)
    {
      if (byte != PS_ECHO_DECLINE)
        ps_emu_warn (self, _ ("The upload is aborted: the host confirmed with %u, not with 1"),
                     byte);
      ps_emu_end_transfer (self);
    }
  else if (transfer->phase == PHASE_CONFIRM_ID)
    enter (self, PHASE_SIZE_LOW);
  else if (transfer->phase == PHASE_CONFIRM_SIZE)
    enter (self, PHASE_SIZE_HIGH);
  else if (transfer->data->len < transfer->size)
    enter (self, PHASE_DATA);
  else
    ps_emu_complete_upload (self);
}

gboolean
ps_emu_transfer_byte (PsEmulator *self, guint8 byte)
{
  Transfer *transfer = &self->ram.transfer;

  switch (transfer->phase)
    {
    case PHASE_SIZE_LOW:
      transfer->size = byte;
      ps_emu_send (self, &byte, 1);
      enter (self, PHASE_CONFIRM_SIZE);
      break;
    case PHASE_SIZE_HIGH:
      transfer->size |= (gsize) byte << 8;
      ps_emu_send (self, &byte, 1);
      consider_header (self);
      break;
    case PHASE_DATA:
      echo_data (self, byte);
      break;
    case PHASE_CONFIRM_ID:
    case PHASE_CONFIRM_SIZE:
    case PHASE_CONFIRM_DATA:
      take_confirmation (self, byte);
      break;
    case PHASE_RECEIVE_BLOCKS:
    case PHASE_SEND_BLOCKS:
      ps_emu_stop_timer (self, TIMER_TRANSFER);
      enter (self, transfer->phase);
      return ps_emu_xmodem_byte (self, byte);
    default:
      break;
    }
  return TRUE;
}

/* Fills in the transfer from the command. FALSE if it has been refused or ignored. */
static gboolean
begin (PsEmulator *self, const PsCall *call)
{
  const PsCommand *command = call->command;
  int id = ps_command_find_param (command, "id"), size = ps_command_find_param (command, "size");
  int type = ps_command_find_param (command, "type");
  Transfer *transfer = &self->ram.transfer;

  if (is_xmodem (command) && ps_emu_fault (self, PS_FAULT_NO_XMODEM))
    return FALSE;
  *transfer = (Transfer){ .command = command, .whole_filesystem = id < 0 };
  transfer->id = id >= 0 ? (guint) call->args[id] : 0;
  transfer->size = size >= 0 ? (gsize) call->args[size] : 0;
  for (PsFileType each = 0; each < PS_N_FILE_TYPES; each++)
    if (type >= 0 ? call->args[type] == each : ps_command_for_upload (each) == command->id)
      transfer->type = each;
  return TRUE;
}

static void
upload (PsEmulator *self, const PsCall *call)
{
  if (!begin (self, call))
    return;
  if (call->command->transfer != PS_TRANSFER_CLASSIC_ECHO)
    {
      consider_header (self);
      return;
    }
  ps_emu_send_number (self, self->ram.transfer.id, 1);
  enter (self, PHASE_CONFIRM_ID);
}

static void
download (PsEmulator *self, const PsCall *call)
{
  Transfer *transfer = &self->ram.transfer;
  GBytes *data;

  if (!begin (self, call))
    return;
  if (transfer->whole_filesystem)
    data = ps_emu_save_image (self);
  else if ((data = ps_file_set_lookup (self->files, transfer->type, transfer->id)) != NULL)
    g_bytes_ref (data);
  else
    {
      ps_emu_warn (self, _ ("There is no %s %u"), ps_file_type_name (transfer->type), transfer->id);
      ps_emu_decline (self, call->command);
      return;
    }
  transfer->size = g_bytes_get_size (data);
  transfer->data = g_bytes_unref_to_array (data);
  ps_emu_send_number (self, (guint32) transfer->size, 4);
  enter (self, PHASE_SEND_BLOCKS);
}

const Handler ps_emu_transfer_handlers[] = {
  { PS_CMD_UPLOAD_FONT, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_UPLOAD_BITMAP, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_UPLOAD_MASK, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_UPLOAD_NINE_SLICE, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_UPLOAD_NINE_SLICE_MASK, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_UPLOAD_ANIMATION, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_UPLOAD_SCRIPT, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_UPLOAD_FILESYSTEM, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_XMODEM_UPLOAD, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_XMODEM_UPLOAD_FILESYSTEM, upload, .lock = PS_LOCK_FILES },
  { PS_CMD_XMODEM_DOWNLOAD, download },
  { PS_CMD_XMODEM_DOWNLOAD_FILESYSTEM, download },
  { PS_N_COMMANDS },
};
