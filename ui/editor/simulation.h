/* Play mode: a build's player joined to an emulator, with generated signals for live widgets. It
 * owns no clock. */
#pragma once

#include "emulator.h"
#include "player.h"

typedef struct PsSimulation PsSimulation;

typedef enum
{
  PS_WAVE_NONE, /* The value is set by hand. */
  PS_WAVE_SINE,
  PS_WAVE_RAMP,
  PS_WAVE_SQUARE,
  PS_WAVE_RANDOM,
  PS_N_WAVES
} PsWave;

#define PS_WAVE_PERIOD_MS 4000
#define PS_WAVE_STEP_MS 100

typedef struct
{
  /* A translated line for the log. */
  void (*log) (gpointer user_data, const char *text);
  /* What the host sends. May be NULL. */
  PsSendFunc sent;
} PsSimulationHooks;

/* Loads the build's files and starts it. Fails if they do not fit on the display. */
PsSimulation *ps_simulation_new (PsBuild *build, const PsSimulationHooks *hooks, gpointer user_data,
                                 GError **error);
void ps_simulation_free (PsSimulation *simulation);
const PsEmulator *ps_simulation_get_emulator (const PsSimulation *simulation);
/* The PsControls of the screen that is up that take a value. */
GPtrArray *ps_simulation_list_controls (const PsSimulation *simulation);
const char *ps_simulation_get_screen (const PsSimulation *simulation);
void ps_simulation_show (PsSimulation *simulation, const char *screen);

void ps_simulation_touch (PsSimulation *simulation, PsTouch touch, int x, int y);
void ps_simulation_key (PsSimulation *simulation, const PsKey *key, gboolean down);
void ps_simulation_set (PsSimulation *simulation, const PsControl *control, gint32 value);
void ps_simulation_set_text (PsSimulation *simulation, const PsControl *control, const char *text);
/* As it was last set or reported since its screen came up. */
gint32 ps_simulation_get (const PsSimulation *simulation, const PsControl *control);
void ps_simulation_set_wave (PsSimulation *simulation, const PsControl *control, PsWave wave);
PsWave ps_simulation_get_wave (const PsSimulation *simulation, const PsControl *control);

/* Gives each number that is not an input a signal that suits it, or takes all signals away. */
void ps_simulation_set_all_waves (PsSimulation *simulation, gboolean on);

gboolean ps_control_takes_numbers (const PsControl *control);
/* The values to offer: its range, or a useful part of a vast one. */
void ps_control_get_span (const PsControl *control, gint32 *min, gint32 *max);

void ps_simulation_advance (PsSimulation *simulation, guint elapsed_ms);
/* Whether time would change anything; if not, no clock needs to run. */
gboolean ps_simulation_is_moving (const PsSimulation *simulation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsSimulation, ps_simulation_free)
