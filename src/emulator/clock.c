/* The clock, which the caller advances, and the timers that it fires. */
#include "emulator-state.h"

void
ps_emu_start_timer (PsEmulator *self, Timer timer, gint64 delay)
{
  self->due[timer] = self->now + delay;
}

void
ps_emu_stop_timer (PsEmulator *self, Timer timer)
{
  self->due[timer] = NEVER;
}

gboolean
ps_emu_timer_runs (const PsEmulator *self, Timer timer)
{
  return self->due[timer] != NEVER;
}

static Timer
next_timer (const PsEmulator *self)
{
  Timer next = 0;

  for (Timer timer = 1; timer < N_TIMERS; timer++)
    if (self->due[timer] < self->due[next])
      next = timer;
  return next;
}

static void
end_beep (PsEmulator *self)
{
  ps_emu_beep (self, 0, 0);
}

static void
fire (PsEmulator *self, Timer timer)
{
  static void (*const ticks[TIMER_ANIMATION]) (PsEmulator * self) = {
    [TIMER_RECEIVE] = ps_emu_receive_tick,
    [TIMER_TRANSMIT] = ps_emu_transmit_tick,
    [TIMER_BUSY] = ps_emu_pump,
    [TIMER_TRANSFER] = ps_emu_transfer_tick,
    [TIMER_WATCHDOG] = ps_emu_watchdog_tick,
    [TIMER_KEY_REPEAT] = ps_emu_key_repeat_tick,
    [TIMER_BACKLIGHT] = ps_emu_backlight_tick,
    [TIMER_BUZZER] = end_beep,
  };

  self->now = self->due[timer];
  ps_emu_stop_timer (self, timer);
  if (timer >= TIMER_LABEL)
    ps_emu_label_tick (self, timer - TIMER_LABEL);
  else if (timer >= TIMER_ANIMATION)
    ps_emu_animation_tick (self, timer - TIMER_ANIMATION);
  else
    ticks[timer](self);
  ps_emu_pump (self);
}

void
ps_emulator_advance (PsEmulator *emulator, gint64 elapsed_us)
{
  gint64 room = (NEVER / 2 - emulator->now) / MICROSECOND;
  gint64 end = emulator->now + CLAMP (elapsed_us, 0, room) * MICROSECOND;

  for (Timer timer = next_timer (emulator); emulator->due[timer] <= end;
       timer = next_timer (emulator))
    fire (emulator, timer);
  emulator->now = end;
}

gint64
ps_emulator_get_next_event_us (const PsEmulator *emulator)
{
  gint64 due = emulator->due[next_timer (emulator)];

  return due == NEVER ? -1 : (due - emulator->now + MICROSECOND - 1) / MICROSECOND;
}

void
ps_emulator_finish (PsEmulator *emulator)
{
  GByteArray *partial = emulator->partial;

  while (!ps_emulator_is_idle (emulator))
    fire (emulator, next_timer (emulator));
  if (emulator->ram.transfer.phase != PHASE_NONE)
    {
      ps_emu_warn (emulator, _ ("The transfer of “%s” is cut off"),
                   ps_command_info[emulator->ram.transfer.command->id].name);
      ps_emu_end_transfer (emulator);
    }
  if (partial->len > 0)
    {
      emulator->command_offset = emulator->position - partial->len;
      ps_emu_warn_cut_off (emulator, partial->data, partial->len);
      g_byte_array_set_size (partial, 0);
    }
  ps_emu_pump (emulator);
}
