/* The emulator's life: making, copying and restarting one, its warnings and its faults. */
#include "emulator-state.h"

#include <string.h>

#define START_SCREEN 1
#define START_SCRIPT 0

static void
clear_ram (PsEmulator *self)
{
  ps_emu_stop_scripts (self);
  ps_emu_end_transfer (self);
  for (guint i = 0; i < N_LABELS; i++)
    g_bytes_unref (self->ram.marquees[i].text);
  memset (&self->ram, 0, sizeof self->ram);
}

static void
init_queues (PsEmulator *self, const PsEmulator *original)
{
  ps_emu_queue_init (&self->line_in, original != NULL ? &original->line_in : NULL);
  ps_emu_queue_init (&self->input, original != NULL ? &original->input : NULL);
  ps_emu_queue_init (&self->line_out, original != NULL ? &original->line_out : NULL);
  ps_emu_queue_init (&self->output, original != NULL ? &original->output : NULL);
}

PsEmulator *
ps_emulator_new (const PsTarget *target)
{
  PsEmulator *self = g_new0 (PsEmulator, 1);

  self->target = target;
  self->traits = ps_emu_traits (target);
  self->frame = ps_image_new (target->model->width, target->model->height);
  self->partial = g_byte_array_new ();
  for (Timer timer = 0; timer < N_TIMERS; timer++)
    ps_emu_stop_timer (self, timer);
  init_queues (self, NULL);
  ps_emu_storage_init (self, NULL);
  ps_emu_factory_memory (self, &self->saved);
  self->live = self->saved;
  return self;
}

static GByteArray *
copy_array (const GByteArray *array)
{
  return array != NULL ? g_byte_array_append (g_byte_array_new (), array->data, array->len) : NULL;
}

static void
share_bytes (GBytes *bytes)
{
  if (bytes != NULL)
    g_bytes_ref (bytes);
}

PsEmulator *
ps_emulator_copy (const PsEmulator *emulator)
{
  PsEmulator *self = g_memdup2 (emulator, sizeof *emulator);

  self->warning_func = NULL;
  self->trace_func = NULL;
  self->frame = ps_image_copy (emulator->frame);
  self->partial = copy_array (emulator->partial);
  self->ram.transfer.data = copy_array (emulator->ram.transfer.data);
  init_queues (self, emulator);
  ps_emu_storage_init (self, emulator);
  share_bytes (self->foreign_image);
  for (guint i = 0; i < N_LABELS; i++)
    share_bytes (self->ram.marquees[i].text);
  for (guint i = 0; i < self->ram.script_depth; i++)
    share_bytes (self->ram.scripts[i].data);
  for (guint i = 0; i < self->n_one_wire; i++)
    share_bytes (self->one_wire[i].data);
  return self;
}

void
ps_emulator_free (PsEmulator *emulator)
{
  if (emulator == NULL)
    return;
  clear_ram (emulator);
  for (guint i = 0; i < emulator->n_one_wire; i++)
    g_bytes_unref (emulator->one_wire[i].data);
  g_byte_array_unref (emulator->line_in.bytes);
  g_byte_array_unref (emulator->input.bytes);
  g_byte_array_unref (emulator->line_out.bytes);
  g_byte_array_unref (emulator->output.bytes);
  g_byte_array_unref (emulator->partial);
  g_bytes_unref (emulator->foreign_image);
  g_hash_table_unref (emulator->decoded);
  ps_file_set_free (emulator->files);
  ps_image_free (emulator->frame);
  g_free (emulator);
}

void
ps_emu_restart (PsEmulator *self)
{
  PsRect screen = ps_image_bounds (self->frame);

  clear_ram (self);
  for (Timer timer = TIMER_TRANSFER; timer < N_TIMERS; timer++)
    ps_emu_stop_timer (self, timer);
  self->live = self->saved;
  self->counters.resets++;
  ps_emu_drop_input (self);
  ps_emu_home_cursors (self);
  ps_emu_start_backlight_timer (self);

  ps_image_fill (self->frame, screen, FALSE);
  ps_emu_drawn (self, screen);
  if (ps_file_set_lookup (self->files, PS_FILE_BITMAP, START_SCREEN) != NULL)
    ps_emu_draw_bitmap (self, START_SCREEN, 0, 0, screen);
  ps_emu_draw_sliders (self);
  ps_emu_queue_script (self, START_SCRIPT);
  self->ram.starting = self->ram.n_waiting_scripts > 0;
}

void
ps_emulator_power_cycle (PsEmulator *emulator)
{
  emulator->position += emulator->input.bytes->len - emulator->input.head;
  emulator->input.head = emulator->input.bytes->len;
  g_byte_array_set_size (emulator->partial, 0);
  ps_emu_restart (emulator);
  ps_emu_pump (emulator);
}

void
ps_emu_warn (PsEmulator *self, const char *format, ...)
{
  g_autofree char *message = NULL;
  g_autofree char *placed = NULL;
  va_list args;

  if (self->warning_func == NULL)
    return;
  va_start (args, format);
  message = g_strdup_vprintf (format, args);
  va_end (args);
  if (self->ram.script_depth > 0)
    {
      const ScriptFrame *script = &self->ram.scripts[self->ram.script_depth - 1];

      placed = g_strdup_printf (_ ("In script %u at byte %u: %s"), script->id,
                                (guint) script->command_offset, message);
    }
  self->warning_func (self->command_offset, placed != NULL ? placed : message, self->warning_data);
}

void
ps_emulator_set_warning_func (PsEmulator *emulator, PsWarningFunc func, gpointer user_data)
{
  emulator->warning_func = func;
  emulator->warning_data = user_data;
}

void
ps_emulator_set_trace_func (PsEmulator *emulator, PsTraceFunc func, gpointer user_data)
{
  emulator->trace_func = func;
  emulator->trace_data = user_data;
}

void
ps_emulator_add_fault (PsEmulator *emulator, const PsFault *fault)
{
  g_return_if_fail (fault->kind < PS_N_FAULTS);

  emulator->faults[fault->kind] = *fault;
  emulator->armed_faults |= 1U << fault->kind;
}

void
ps_emulator_clear_faults (PsEmulator *emulator)
{
  emulator->armed_faults = 0;
}

gboolean
ps_emu_fault (PsEmulator *self, PsFaultKind kind)
{
  PsFault *fault = &self->faults[kind];

  if ((self->armed_faults & 1U << kind) == 0)
    return FALSE;
  if (fault->times > 0 && --fault->times == 0)
    self->armed_faults &= ~(1U << kind);
  return TRUE;
}

gboolean
ps_emu_fault_at (PsEmulator *self, PsFaultKind kind, gsize offset, gsize count)
{
  gsize at = self->faults[kind].at_byte;

  return at >= offset && at < offset + count && ps_emu_fault (self, kind);
}

gboolean
ps_emu_is_dead (const PsEmulator *self)
{
  return (self->armed_faults & 1U << PS_FAULT_DEAD) != 0;
}

const PsTarget *
ps_emulator_get_target (const PsEmulator *emulator)
{
  return emulator->target;
}

const PsImage *
ps_emulator_get_frame (const PsEmulator *emulator)
{
  return emulator->frame;
}

const PsEmulatorCounters *
ps_emulator_get_counters (const PsEmulator *emulator)
{
  return &emulator->counters;
}
