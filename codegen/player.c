#include "runtime.h"

struct PsPlayer
{
  PsRuntime runtime;
  PsBuild *build;
};

G_STATIC_ASSERT ((int) PANEL_EVENT_PRESS == PS_EVENT_PRESS
                 && (int) PANEL_EVENT_SCREEN == PS_EVENT_SCREEN);

PsPlayer *
ps_player_new (PsBuild *build, PsSendFunc send, void *user_data)
{
  PsPlayer *player = g_new0 (PsPlayer, 1);

  player->build = ps_build_ref (build);
  player->runtime.program = build->program;
  player->runtime.direct_bitmaps = ps_target_has_direct_bitmaps (build->target);
  panel_init (&player->runtime.lcd, send, user_data);
  return player;
}

void
ps_player_free (PsPlayer *player)
{
  ps_build_unref (player->build);
  g_free (player);
}

const PsControl *
ps_player_get_controls (const PsPlayer *player, guint *count)
{
  const GArray *controls = player->build->program->controls;

  *count = controls->len;
  return (const PsControl *) (gconstpointer) controls->data;
}

static guint
widget_of (const PsPlayer *player, const PsControl *control)
{
  guint count;

  return (guint) (control - ps_player_get_controls (player, &count)) + 1;
}

void
ps_player_start (PsPlayer *player)
{
  panel_start (&player->runtime.lcd);
}

void
ps_player_show (PsPlayer *player, const char *screen)
{
  guint index;

  if (g_ptr_array_find (player->build->screens, ps_build_find_screen (player->build, screen, NULL),
                        &index))
    panel_show (&player->runtime.lcd, (int) index + 1);
}

const char *
ps_player_get_screen (const PsPlayer *player)
{
  int screen = panel_screen (&player->runtime.lcd);

  return screen > 0 ? ((PsBuiltScreen *) player->build->screens->pdata[screen - 1])->name : NULL;
}

gboolean
ps_player_is_up (const PsPlayer *player, const PsControl *control)
{
  const PsProgram *program = player->build->program;
  int screen = panel_screen (&player->runtime.lcd);
  int home = g_array_index (program->parts, panel_part_t, widget_of (player, control) - 1).screen;

  if (screen == 0 || home != 0)
    return screen != 0 && home == screen;
  return player->runtime.lcd.state[0] != 0;
}

void
ps_player_set (PsPlayer *player, const PsControl *control, gint32 value)
{
  g_return_if_fail (control->setter == PS_SETTER_NUMBER || control->setter == PS_SETTER_SAMPLE);

  ps_runtime_set (&player->runtime, widget_of (player, control), value);
}

void
ps_player_set_text (PsPlayer *player, const PsControl *control, const char *text)
{
  g_return_if_fail (control->setter == PS_SETTER_TEXT || control->setter == PS_SETTER_PRINT);

  ps_runtime_set_text (&player->runtime, widget_of (player, control), text);
}

gboolean
ps_player_feed (PsPlayer *player, guint8 byte, PsPlayerEvent *event)
{
  panel_event_t result;
  guint count;
  const PsControl *controls = ps_player_get_controls (player, &count);

  if (!panel_feed (&player->runtime.lcd, byte, &result) || result.type == PANEL_EVENT_RESET)
    return FALSE;
  *event = (PsPlayerEvent){ (PsEventType) result.type,
                            result.widget > 0 ? &controls[result.widget - 1] : NULL, result.value };
  return TRUE;
}

void
ps_player_tick (PsPlayer *player, guint elapsed_ms)
{
  panel_tick (&player->runtime.lcd, (uint16_t) MIN (elapsed_ms, G_MAXUINT16));
}
