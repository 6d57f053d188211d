/* The serial line and the input buffer: speed, overflow and flow control. */
#include "emulator-state.h"

#include <string.h>

#define BITS_PER_BYTE 10
#define BAUD_TOLERANCE_PERCENT 4
/* Replies that nobody reads are dropped beyond this. A filesystem image fits. */
#define MAX_UNREAD (1024 * 1024)

void
ps_emu_queue_init (ByteQueue *queue, const ByteQueue *contents)
{
  *queue = (ByteQueue){ g_byte_array_new (), 0 };
  if (contents != NULL && contents->head < contents->bytes->len)
    g_byte_array_append (queue->bytes, contents->bytes->data + contents->head,
                         contents->bytes->len - contents->head);
}

static gsize
queue_size (const ByteQueue *queue)
{
  return queue->bytes->len - queue->head;
}

static void
queue_push (ByteQueue *queue, const guint8 *bytes, gsize count)
{
  if (queue->head > 0 && queue->head >= queue_size (queue))
    {
      g_byte_array_remove_range (queue->bytes, 0, queue->head);
      queue->head = 0;
    }
  g_byte_array_append (queue->bytes, bytes, (guint) count);
}

static guint8
queue_pop (ByteQueue *queue)
{
  return queue->bytes->data[queue->head++];
}

static gboolean
rates_match (const PsEmulator *self)
{
  gint64 own = self->live.settings.baud, host = self->host_baud;

  return host == 0 || ABS (host - own) * 100 <= own * BAUD_TOLERANCE_PERCENT;
}

static void
start_byte (PsEmulator *self, Timer timer)
{
  if (!ps_emu_timer_runs (self, timer))
    ps_emu_start_timer (self, timer, BITS_PER_BYTE * SECOND / self->live.settings.baud);
}

static void
lose (PsEmulator *self, gsize count)
{
  self->counters.bytes_lost += count;
  self->position += count;
}

/* Bytes reach the host. */
static void
deliver (PsEmulator *self, const guint8 *bytes, gsize count)
{
  GByteArray *output = self->output.bytes;

  queue_push (&self->output, bytes, count);
  if (!rates_match (self))
    for (gsize i = output->len - count; i < output->len; i++)
      output->data[i] = (guint8) (output->data[i] * 7 + 0xc1) | 0x80;
}

void
ps_emu_send (PsEmulator *self, const guint8 *bytes, gsize count)
{
  gsize unread = queue_size (&self->line_out) + queue_size (&self->output);

  if (count == 0 || self->live.settings.replies_to_i2c || ps_emu_is_dead (self)
      || self->ram.transfer.phase == PHASE_SILENT || unread > MAX_UNREAD)
    return;
  self->counters.bytes_sent += count;
  if (!self->timed)
    {
      deliver (self, bytes, count);
      return;
    }
  queue_push (&self->line_out, bytes, count);
  start_byte (self, TIMER_TRANSMIT);
}

void
ps_emu_send_number (PsEmulator *self, guint32 value, guint size)
{
  guint32 bytes = GUINT32_TO_LE (value);

  ps_emu_send (self, (const guint8 *) &bytes, size);
}

void
ps_emu_transmit_tick (PsEmulator *self)
{
  guint8 byte = queue_pop (&self->line_out);

  deliver (self, &byte, 1);
  if (queue_size (&self->line_out) > 0)
    start_byte (self, TIMER_TRANSMIT);
}

gsize
ps_emulator_read (PsEmulator *emulator, guint8 *buffer, gsize size)
{
  ByteQueue *output = &emulator->output;

  size = MIN (size, queue_size (output));
  if (size > 0)
    memcpy (buffer, output->bytes->data + output->head, size);
  output->head += (guint) size;
  return size;
}

static gsize
free_space (const PsEmulator *self)
{
  return self->target->buffer_size - MIN (queue_size (&self->input), self->target->buffer_size);
}

static void
resume_line (PsEmulator *self)
{
  gboolean held = self->ram.flow_stopped && self->live.settings.flow_mode == PS_FLOW_HARDWARE;

  if (!held && queue_size (&self->line_in) > 0)
    start_byte (self, TIMER_RECEIVE);
}

static void
check_almost_full (PsEmulator *self)
{
  static const guint8 trigger_levels[] = { 1, 4, 8, 14 };
  const PsSettings *settings = &self->live.settings;

  if (settings->flow_mode == PS_FLOW_HARDWARE)
    self->ram.flow_stopped |= queue_size (&self->input) >= trigger_levels[settings->flow_trigger];
  else if (settings->flow_mode == PS_FLOW_SOFTWARE && free_space (self) <= settings->flow_full)
    {
      if (!self->ram.flow_stopped || self->traits->repeats_xoff)
        ps_emu_send (self, &settings->xoff, 1);
      self->ram.flow_stopped = TRUE;
    }
}

static void
check_almost_empty (PsEmulator *self)
{
  const PsSettings *settings = &self->live.settings;
  gsize waiting = queue_size (&self->input), space = free_space (self);
  gboolean low = self->traits->empty_counts_free ? space >= settings->flow_empty
                                                 : waiting <= settings->flow_empty;
  gboolean software = settings->flow_mode == PS_FLOW_SOFTWARE;

  if (self->ram.flow_stopped && (waiting == 0 || (software && low && space > settings->flow_full)))
    {
      self->ram.flow_stopped = FALSE;
      if (software)
        ps_emu_send (self, &settings->xon, 1);
    }
  resume_line (self);
}

void
ps_emu_receive_tick (PsEmulator *self)
{
  guint8 byte = queue_pop (&self->line_in);
  gboolean heard = rates_match (self) && !ps_emu_is_dead (self);

  if (heard && free_space (self) > 0)
    queue_push (&self->input, &byte, 1);
  else
    lose (self, 1);
  if (heard)
    check_almost_full (self);
  resume_line (self);
}

void
ps_emu_drop_input (PsEmulator *self)
{
  /* Without timing there is no buffer, and a stream means the same however it is split. */
  if (!self->timed)
    return;
  self->position += queue_size (&self->input);
  self->input.head = self->input.bytes->len;
  resume_line (self);
}

/* Without timing: takes bytes until a delay or a script holds up the rest. */
static gsize
take_at_once (PsEmulator *self, const guint8 *bytes, gsize count)
{
  gsize done = 0;

  while (done < count && self->due[TIMER_BUSY] == NEVER)
    {
      gsize used;

      if (ps_emu_step_script (self))
        continue;
      if (!rates_match (self))
        {
          lose (self, count - done);
          return count;
        }
      used = ps_emu_interpret (self, bytes + done, count - done);
      self->position += used;
      done += used;
    }
  return done;
}

/* With timing: takes one byte out of the buffer. */
static void
take_next_byte (PsEmulator *self)
{
  guint8 byte = queue_pop (&self->input);

  while (ps_emu_interpret (self, &byte, 1) == 0)
    continue;
  self->position++;
  self->work += self->timing.byte_us * MICROSECOND;
  check_almost_empty (self);
}

void
ps_emu_pump (PsEmulator *self)
{
  ByteQueue *input = &self->input;

  while (!ps_emu_timer_runs (self, TIMER_BUSY))
    {
      self->work = 0;
      if (!ps_emu_step_script (self))
        {
          if (queue_size (input) == 0)
            return;
          if (self->timed)
            take_next_byte (self);
          else
            input->head +=
                (guint) take_at_once (self, input->bytes->data + input->head, queue_size (input));
        }
      if (self->timed && self->work > 0 && !ps_emu_timer_runs (self, TIMER_BUSY))
        ps_emu_start_timer (self, TIMER_BUSY, self->work);
    }
}

void
ps_emulator_feed (PsEmulator *emulator, const guint8 *bytes, gsize count)
{
  gsize done = 0;

  if (count == 0)
    return;
  emulator->counters.bytes_received += count;
  if (emulator->timed)
    {
      queue_push (&emulator->line_in, bytes, count);
      resume_line (emulator);
      return;
    }
  if (ps_emu_is_dead (emulator))
    {
      lose (emulator, count);
      return;
    }
  if (queue_size (&emulator->input) == 0)
    done = take_at_once (emulator, bytes, count);
  if (done < count)
    queue_push (&emulator->input, bytes + done, count - done);
  ps_emu_pump (emulator);
}

void
ps_emulator_set_timing (PsEmulator *emulator, const PsTiming *timing)
{
  emulator->timed = timing != NULL;
  emulator->timing = timing != NULL ? *timing : (PsTiming){ 0 };
  if (timing != NULL)
    return;

  emulator->ram.flow_stopped = FALSE;
  while (queue_size (&emulator->line_out) > 0)
    ps_emu_transmit_tick (emulator);
  while (queue_size (&emulator->line_in) > 0)
    queue_push (&emulator->input, (const guint8[]){ queue_pop (&emulator->line_in) }, 1);
  ps_emu_stop_timer (emulator, TIMER_RECEIVE);
  ps_emu_stop_timer (emulator, TIMER_TRANSMIT);
  ps_emu_pump (emulator);
}

gsize
ps_emulator_get_line_backlog (const PsEmulator *emulator)
{
  return queue_size (&emulator->line_in);
}

gboolean
ps_emulator_is_idle (const PsEmulator *emulator)
{
  return queue_size (&emulator->line_in) == 0 && queue_size (&emulator->line_out) == 0
         && !ps_emu_timer_runs (emulator, TIMER_BUSY);
}

void
ps_emulator_set_baud (PsEmulator *emulator, guint baud)
{
  g_return_if_fail (baud > 0);

  emulator->live.settings.baud = emulator->saved.settings.baud = baud;
}

void
ps_emulator_set_host_baud (PsEmulator *emulator, guint baud)
{
  emulator->host_baud = baud;
}
