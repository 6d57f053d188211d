/* The display's end of XModem transfers. The manuals end a transfer at a NAK, and the standard
 * repeats the block, so the host may do either: a command in place of a block ends the transfer. */
#include "emulator-state.h"

/* Receivers such as lrzsz's flush their input just after they ask for a block, and would lose one
 * that came at once. */
#define TURNAROUND (2 * MILLISECOND)

static gboolean
take_stray_byte (PsEmulator *self, guint8 byte)
{
  if (byte != PS_XMODEM_CAN && byte != PS_ECHO_DECLINE)
    ps_emu_warn (self, _ ("The XModem transfer is aborted by the unexpected byte %u"), byte);
  ps_emu_end_transfer (self);
  return byte != PS_COMMAND_PREFIX;
}

static void
take_block (PsEmulator *self)
{
  Transfer *transfer = &self->ram.transfer;
  gsize offset = transfer->data->len, index = offset / PS_XMODEM_DATA_SIZE;
  int number = ps_xmodem_check_block (transfer->block);
  gboolean is_next = number == (guint8) (index + 1) && offset < transfer->size;
  gboolean is_repeat = number == (guint8) index && index > 0;

  if (is_next && ps_emu_transfer_fails (self, offset, PS_XMODEM_DATA_SIZE))
    return;
  if (is_next && ps_emu_fault_at (self, PS_FAULT_BAD_ECHO, offset, PS_XMODEM_DATA_SIZE))
    is_next = FALSE;
  else if (is_next)
    g_byte_array_append (transfer->data, transfer->block + PS_XMODEM_DATA_OFFSET,
                         PS_XMODEM_DATA_SIZE);
  else if (!is_repeat)
    ps_emu_warn (self, _ ("XModem block %u is damaged or out of turn"), (guint) index + 1);
  ps_emu_send_number (self, is_next || is_repeat ? PS_XMODEM_ACK : PS_XMODEM_NAK, 1);
}

static void
take_end (PsEmulator *self)
{
  const Transfer *transfer = &self->ram.transfer;

  if (transfer->data->len >= transfer->size)
    {
      ps_emu_complete_upload (self);
      ps_emu_send_number (self, PS_XMODEM_ACK, 1);
      return;
    }
  ps_emu_warn (self, _ ("The transfer of “%s” is cut off"),
               ps_command_info[transfer->command->id].name);
  ps_emu_decline (self, transfer->command);
}

static gboolean
receive (PsEmulator *self, guint8 byte)
{
  Transfer *transfer = &self->ram.transfer;

  if (transfer->block_fill == 0 && byte == PS_XMODEM_EOT)
    {
      take_end (self);
      return TRUE;
    }
  if (transfer->block_fill == 0 && byte != PS_XMODEM_SOH)
    return take_stray_byte (self, byte);

  transfer->block[transfer->block_fill++] = byte;
  if (transfer->block_fill == PS_XMODEM_BLOCK_SIZE)
    {
      transfer->block_fill = 0;
      take_block (self);
    }
  return TRUE;
}

void
ps_emu_send_block (PsEmulator *self)
{
  Transfer *transfer = &self->ram.transfer;
  gsize index = transfer->blocks_sent - 1, offset = index * PS_XMODEM_DATA_SIZE;
  g_autoptr (GBytes) file = g_bytes_new_static (transfer->data->data, transfer->size);

  if (offset < transfer->size && ps_emu_transfer_fails (self, offset, PS_XMODEM_DATA_SIZE))
    return;
  ps_emu_start_timer (self, TIMER_TRANSFER, XMODEM_PATIENCE);
  if (offset >= transfer->size)
    ps_emu_send_number (self, PS_XMODEM_EOT, 1);
  else
    {
      ps_xmodem_make_block (file, index, transfer->block);
      if (ps_emu_fault_at (self, PS_FAULT_BAD_ECHO, offset, PS_XMODEM_DATA_SIZE))
        transfer->block[PS_XMODEM_DATA_OFFSET] ^= 0xff;
      ps_emu_send (self, transfer->block, PS_XMODEM_BLOCK_SIZE);
    }
}

static void
send_block (PsEmulator *self, gsize index)
{
  self->ram.transfer.blocks_sent = index + 1;
  ps_emu_pause_transfer (self, TURNAROUND);
}

static gboolean
answer_receiver (PsEmulator *self, guint8 byte)
{
  const Transfer *transfer = &self->ram.transfer;
  gsize sent = transfer->blocks_sent;

  if (byte == PS_XMODEM_START && sent <= 1)
    send_block (self, 0);
  else if (byte == PS_XMODEM_NAK && sent > 0)
    send_block (self, sent - 1);
  else if (byte != PS_XMODEM_ACK || sent == 0)
    return take_stray_byte (self, byte);
  else if ((sent - 1) * PS_XMODEM_DATA_SIZE >= transfer->size)
    ps_emu_end_transfer (self);
  else
    send_block (self, sent);
  return TRUE;
}

gboolean
ps_emu_xmodem_byte (PsEmulator *self, guint8 byte)
{
  return self->ram.transfer.phase == PHASE_SEND_BLOCKS ? answer_receiver (self, byte)
                                                       : receive (self, byte);
}
