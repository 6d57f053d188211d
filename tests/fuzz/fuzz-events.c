/* The generated event parser: as exported for format-1's projects, and as the player runs it for
 * the examples, with and without stored screens. */
#include "fuzz-targets.h"

#include "keypad.h"
#include "player.h"
#include "project-file.h"
#include "touch.h"

static void
check_sent (void *user, const uint8_t *bytes, size_t count)
{
  g_assert_true (count > 0);
}

static gboolean
feed_exported (const guint8 *bytes, gsize size)
{
  g_autofree touch_t *front = g_new (touch_t, 1);
  g_autofree keypad_t *side = g_new (keypad_t, 1);
  gboolean happened = FALSE;

  touch_init (front, check_sent, NULL);
  touch_start (front);
  keypad_init (side, check_sent, NULL);
  keypad_start (side);
  for (gsize i = 0; i < size; i++)
    {
      touch_event_t touched;
      keypad_event_t pressed;

      if (touch_feed (front, bytes[i], &touched))
        {
          happened = TRUE;
          g_assert_cmpint (touched.widget, <=, TOUCH_WIDGET_COUNT);
          g_assert_cmpint (touched.screen, <=, TOUCH_SCREEN_COUNT);
          g_assert_true (touched.widget != TOUCH_LIVE_TARGET
                         || (touched.value >= 0 && touched.value <= 90));
        }
      if (keypad_feed (side, bytes[i], &pressed))
        {
          g_assert_cmpint (pressed.widget, <=, KEYPAD_WIDGET_COUNT);
          g_assert_cmpint (pressed.screen, <=, KEYPAD_SCREEN_COUNT);
        }
    }
  return happened;
}

static PsBuild *
build_example (const char *name, gboolean stored_screens, gboolean native_sliders)
{
  g_autofree char *path = g_build_filename (g_getenv ("PANELSMITH_EXAMPLES"), name, NULL);
  g_autoptr (PsProject) project = ps_project_load (path, ps_catalog (), NULL, NULL);

  g_assert_nonnull (project);
  project->stored_screens = stored_screens;
  for (guint i = 0; i < project->screens->len; i++)
    {
      const GPtrArray *widgets = ((PsScreen *) project->screens->pdata[i])->widgets;

      for (guint j = 0; j < widgets->len; j++)
        if (((PsWidget *) widgets->pdata[j])->kind == ps_catalog_find ("slider"))
          ps_widget_set_int (widgets->pdata[j], "native", native_sliders);
    }
  return ps_build_new (project);
}

gboolean
fuzz_events (GBytes *input)
{
  static PsBuild *builds[3];
  gsize size;
  const guint8 *bytes = g_bytes_get_data (input, &size);

  if (builds[0] == NULL)
    {
      builds[0] = build_example ("thermostat.panel", FALSE, TRUE);
      builds[1] = build_example ("thermostat.panel", TRUE, FALSE);
      builds[2] = build_example ("classic.panel", FALSE, FALSE);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (builds); i++)
    {
      g_autoptr (PsPlayer) player = ps_player_new (builds[i], check_sent, NULL);
      PsPlayerEvent event;

      ps_player_start (player);
      for (gsize at = 0; at < size; at++)
        if (ps_player_feed (player, bytes[at], &event) && event.type == PS_EVENT_CHANGE)
          g_assert_true (event.value >= event.control->min && event.value <= event.control->max);
    }
  return feed_exported (bytes, size);
}
