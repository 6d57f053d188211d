#include "simulation.h"

#include <math.h>

/* A widget that takes a vast range is offered what lies around its first value. */
#define MIN_REACH 50
#define MAX_SPAN 100000

typedef struct
{
  gint32 value;
  PsWave wave;
  double level; /* Of a random walk, from 0 to 1. */
} Channel;

struct PsSimulation
{
  PsEmulator *emulator;
  PsPlayer *player;
  const PsControl *controls;
  Channel *channels;
  guint n_controls;
  char *screen;
  guint64 time_ms;
  GRand *random;
  PsSimulationHooks hooks;
  gpointer user_data;
};

static void G_GNUC_PRINTF (2, 3) say (PsSimulation *simulation, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  simulation->hooks.log (simulation->user_data, text);
}

static Channel *
get_channel (const PsSimulation *simulation, const PsControl *control)
{
  return &simulation->channels[control - simulation->controls];
}

static void
on_send (void *user_data, const guint8 *bytes, size_t count)
{
  PsSimulation *simulation = user_data;

  if (simulation->hooks.sent != NULL)
    simulation->hooks.sent (simulation->user_data, bytes, count);
  ps_emulator_feed (simulation->emulator, bytes, count);
}

static void
on_warning (guint64 offset, const char *message, gpointer simulation)
{
  say (simulation, _ ("Display: %s"), message);
}

static void
reset_values (PsSimulation *simulation)
{
  for (guint i = 0; i < simulation->n_controls; i++)
    simulation->channels[i].value = simulation->controls[i].initial;
}

static void
notice_screen (PsSimulation *simulation)
{
  const char *screen = ps_player_get_screen (simulation->player);

  if (screen == NULL || g_strcmp0 (screen, simulation->screen) == 0)
    return;
  g_free (simulation->screen);
  simulation->screen = g_strdup (screen);
  reset_values (simulation);
  say (simulation, _ ("Screen “%s”"), screen);
}

static void
report (PsSimulation *simulation, const PsPlayerEvent *event)
{
  const char *name = event->control != NULL ? event->control->name : NULL;

  switch (event->type)
    {
    case PS_EVENT_PRESS:
      say (simulation, _ ("“%s” pressed"), name);
      break;
    case PS_EVENT_RELEASE:
      say (simulation, _ ("“%s” released"), name);
      break;
    case PS_EVENT_CHANGE:
      get_channel (simulation, event->control)->value = event->value;
      say (simulation, _ ("“%s” changed to %d"), name, event->value);
      break;
    case PS_EVENT_KEY:
      say (simulation, _ ("Key with code %d, which nothing is bound to"), event->value);
      break;
    default:
      break;
    }
}

/* Hands the display's replies to the player, which may answer them in turn. */
static void
exchange (PsSimulation *simulation)
{
  PsPlayerEvent event;
  guint8 byte;

  while (ps_emulator_read (simulation->emulator, &byte, 1) == 1)
    {
      if (ps_player_feed (simulation->player, byte, &event))
        report (simulation, &event);
      notice_screen (simulation);
    }
  notice_screen (simulation);
}

PsSimulation *
ps_simulation_new (PsBuild *build, const PsSimulationHooks *hooks, gpointer user_data,
                   GError **error)
{
  g_autoptr (PsEmulator) emulator = ps_emulator_new (build->target);
  PsSimulation *simulation;

  if (!ps_emulator_put_files (emulator, build->files, error))
    return NULL;

  simulation = g_new0 (PsSimulation, 1);
  simulation->hooks = *hooks;
  simulation->user_data = user_data;
  simulation->random = g_rand_new_with_seed (1);
  simulation->emulator = g_steal_pointer (&emulator);
  simulation->player = ps_player_new (build, on_send, simulation);
  simulation->controls = ps_player_get_controls (simulation->player, &simulation->n_controls);
  simulation->channels = g_new0 (Channel, simulation->n_controls);
  ps_emulator_set_warning_func (simulation->emulator, on_warning, simulation);
  ps_player_start (simulation->player);
  exchange (simulation);
  return simulation;
}

void
ps_simulation_free (PsSimulation *simulation)
{
  ps_player_free (simulation->player);
  ps_emulator_free (simulation->emulator);
  g_rand_free (simulation->random);
  g_free (simulation->channels);
  g_free (simulation->screen);
  g_free (simulation);
}

const PsEmulator *
ps_simulation_get_emulator (const PsSimulation *simulation)
{
  return simulation->emulator;
}

static gboolean
is_up (const PsSimulation *simulation, const PsControl *control)
{
  return ps_player_is_up (simulation->player, control);
}

GPtrArray *
ps_simulation_list_controls (const PsSimulation *simulation)
{
  GPtrArray *list = g_ptr_array_new ();

  for (guint i = 0; i < simulation->n_controls; i++)
    if (simulation->controls[i].setter != PS_SETTER_NONE
        && is_up (simulation, &simulation->controls[i]))
      g_ptr_array_add (list, (gpointer) &simulation->controls[i]);
  return list;
}

const char *
ps_simulation_get_screen (const PsSimulation *simulation)
{
  return simulation->screen;
}

void
ps_simulation_show (PsSimulation *simulation, const char *screen)
{
  ps_player_show (simulation->player, screen);
  reset_values (simulation);
  exchange (simulation);
}

void
ps_simulation_touch (PsSimulation *simulation, PsTouch touch, int x, int y)
{
  if ((ps_emulator_get_target (simulation->emulator)->model->features & PS_FEATURE_TOUCH) == 0)
    return;
  ps_emulator_touch (simulation->emulator, touch, x, y);
  exchange (simulation);
}

void
ps_simulation_key (PsSimulation *simulation, const PsKey *key, gboolean down)
{
  ps_emulator_key (simulation->emulator, key, down);
  exchange (simulation);
}

void
ps_simulation_set (PsSimulation *simulation, const PsControl *control, gint32 value)
{
  get_channel (simulation, control)->value = value;
  ps_player_set (simulation->player, control, value);
  exchange (simulation);
}

void
ps_simulation_set_text (PsSimulation *simulation, const PsControl *control, const char *text)
{
  ps_player_set_text (simulation->player, control, text);
  exchange (simulation);
}

gint32
ps_simulation_get (const PsSimulation *simulation, const PsControl *control)
{
  return get_channel (simulation, control)->value;
}

void
ps_simulation_set_wave (PsSimulation *simulation, const PsControl *control, PsWave wave)
{
  get_channel (simulation, control)->wave = wave;
  get_channel (simulation, control)->level = 0.5;
}

PsWave
ps_simulation_get_wave (const PsSimulation *simulation, const PsControl *control)
{
  return get_channel (simulation, control)->wave;
}

gboolean
ps_control_takes_numbers (const PsControl *control)
{
  return control->setter == PS_SETTER_NUMBER || control->setter == PS_SETTER_SAMPLE;
}

void
ps_simulation_set_all_waves (PsSimulation *simulation, gboolean on)
{
  for (guint i = 0; i < simulation->n_controls; i++)
    {
      const PsControl *control = &simulation->controls[i];
      PsWave wave = (gint64) control->max - control->min == 1 ? PS_WAVE_SQUARE
                    : i % 2 == 0                              ? PS_WAVE_SINE
                                                              : PS_WAVE_RANDOM;

      if (!on || !ps_control_takes_numbers (control)
          || control->kind->category == PS_CATEGORY_INPUT)
        wave = PS_WAVE_NONE;
      ps_simulation_set_wave (simulation, control, wave);
    }
}

void
ps_control_get_span (const PsControl *control, gint32 *min, gint32 *max)
{
  gint64 reach = MAX (ABS ((gint64) control->initial), MIN_REACH);

  *min = MIN (control->min, control->max);
  *max = MAX (control->min, control->max);
  if ((gint64) *max - *min <= MAX_SPAN)
    return;
  *min = (gint32) MAX (*min, control->initial >= 0 ? 0 : control->initial - reach);
  *max = (gint32) MIN (*max, control->initial + reach);
}

static gint32
sample (PsSimulation *simulation, const PsControl *control)
{
  Channel *channel = get_channel (simulation, control);
  double phase = (double) (simulation->time_ms % PS_WAVE_PERIOD_MS) / PS_WAVE_PERIOD_MS;
  gint32 min, max;

  if (channel->wave == PS_WAVE_SINE)
    channel->level = 0.5 + sin (2 * G_PI * phase) / 2;
  else if (channel->wave == PS_WAVE_RAMP)
    channel->level = phase * PS_WAVE_PERIOD_MS / (PS_WAVE_PERIOD_MS - PS_WAVE_STEP_MS);
  else if (channel->wave == PS_WAVE_SQUARE)
    channel->level = phase < 0.5;
  else
    channel->level += g_rand_double_range (simulation->random, -0.12, 0.12);
  channel->level = CLAMP (channel->level, 0, 1);

  ps_control_get_span (control, &min, &max);
  return (gint32) (min + round (channel->level * ((double) max - min)));
}

static void
step_waves (PsSimulation *simulation)
{
  for (guint i = 0; i < simulation->n_controls; i++)
    {
      const PsControl *control = &simulation->controls[i];
      gint32 value;

      if (simulation->channels[i].wave == PS_WAVE_NONE || !is_up (simulation, control))
        continue;
      value = sample (simulation, control);
      if (value != simulation->channels[i].value || control->setter == PS_SETTER_SAMPLE)
        ps_simulation_set (simulation, control, value);
    }
}

void
ps_simulation_advance (PsSimulation *simulation, guint elapsed_ms)
{
  while (elapsed_ms > 0)
    {
      guint step = MIN (elapsed_ms, PS_WAVE_STEP_MS - simulation->time_ms % PS_WAVE_STEP_MS);

      elapsed_ms -= step;
      simulation->time_ms += step;
      ps_emulator_advance (simulation->emulator, (gint64) step * 1000);
      ps_player_tick (simulation->player, step);
      exchange (simulation);
      if (simulation->time_ms % PS_WAVE_STEP_MS == 0)
        step_waves (simulation);
    }
}

gboolean
ps_simulation_is_moving (const PsSimulation *simulation)
{
  for (guint i = 0; i < simulation->n_controls; i++)
    if (simulation->channels[i].wave != PS_WAVE_NONE
        && is_up (simulation, &simulation->controls[i]))
      return TRUE;
  /* Before this firmware, the host scrolls and animates. */
  return ps_emulator_get_next_event_us (simulation->emulator) >= 0
         || ps_emulator_get_target (simulation->emulator)->generation != PS_GENERATION_MODERN;
}
