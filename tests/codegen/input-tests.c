/* Keys and touches, from the emulator's glass to events, looks and screens. */
#include "bench.h"

#define assert_events(bench, text) g_assert_cmpstr ((bench)->events->str, ==, text)
#define assert_screen(bench, name)                                                                 \
  g_assert_cmpstr (ps_player_get_screen ((bench)->player), ==, name)

#define BUTTON                                                                                     \
  "{ 'kind': 'button', 'name': 'ok', 'x': 10, 'y': 10, 'width': 30, 'height': 20, 'radius': 0 }"
#define SLIDER(rest)                                                                               \
  "{ 'kind': 'slider', 'name': 's', 'x': 100, 'y': 10, 'knob': 10, 'min': -20, 'max': 20, " rest   \
  " }"
#define WIDE_SLIDER SLIDER ("'width': 50, 'height': 12")

static void
assert_shows (const Bench *bench, const char *screen)
{
  assert_same_image (bench_frame (bench), ps_build_find_screen (bench->build, screen, NULL)->frame);
}

/* By region, by coordinates because of a slider, and by coordinates because of the firmware. */
static void
test_button (void)
{
  for (int way = 0; way < 3; way++)
    {
      g_autoptr (Bench) bench = bench_new (
          bench_screen (way == 2 ? "5.9" : "8.6", way == 1 ? BUTTON "," WIDE_SLIDER : BUTTON));

      bench_touch (bench, PS_TOUCH_PRESS, 39, 29);
      assert_events (bench, "press ok 1; ");
      g_assert_cmpuint (ps_image_count_ink (bench_frame (bench), (PsRect){ 10, 10, 30, 20 }), ==,
                        600);
      bench_touch (bench, PS_TOUCH_DRAG, 12, 12);
      assert_events (bench, "");
      bench_touch (bench, PS_TOUCH_RELEASE, 10, 10);
      assert_events (bench, "release ok 0; ");
      assert_shows (bench, "home");

      bench_tap (bench, 40, 29);
      assert_events (bench, "");
      bench_touch (bench, PS_TOUCH_PRESS, 20, 20);
      bench_touch (bench, PS_TOUCH_RELEASE, 60, 60);
      assert_events (bench, "");
      assert_shows (bench, "home");
    }
}

static void
test_toggle (void)
{
  g_autoptr (Bench) bench =
      bench_new (bench_screen ("8.5", "{ 'kind': 'toggle', 'name': 't', 'x': 0, 'y': 0, 'width': "
                                      "5, 'height': 5, 'style': 'checkbox' }"));

  bench_tap (bench, 2, 2);
  assert_events (bench, "change t 1; release t 1; ");
  g_assert_true (ps_image_get (bench_frame (bench), 2, 2));
  bench_set (bench, "t", 1);
  g_assert_cmpuint (bench->sent->len, ==, 0);
  bench_set (bench, "t", 0);
  assert_shows (bench, "home");
  bench_tap (bench, 2, 2);
  bench_tap (bench, 2, 2);
  assert_events (bench, "change t 0; release t 0; ");
}

/* The knob's middle travels from 105 to 145, a pixel for each unit. */
static void
test_slider (void)
{
  g_autoptr (Bench) bench = bench_new (bench_screen ("8.5", WIDE_SLIDER));
  g_autoptr (Bench) upright =
      bench_new (bench_screen ("5.9", SLIDER ("'width': 12, 'height': 50, 'direction': 'up'")));

  bench_touch (bench, PS_TOUCH_PRESS, 110, 15);
  assert_events (bench, "change s -15; ");
  assert_art (bench_frame (bench), 104, 10, ".##########.\n");
  bench_touch (bench, PS_TOUCH_DRAG, 110, 50);
  assert_events (bench, "");
  bench_touch (bench, PS_TOUCH_DRAG, 230, 60);
  assert_events (bench, "change s 20; ");
  bench_touch (bench, PS_TOUCH_RELEASE, 125, 60);
  assert_events (bench, "release s 0; ");
  assert_shows (bench, "home");

  bench_tap (upright, 101, 20);
  assert_events (upright, "change s 15; release s 15; ");
}

static void
test_native_slider (void)
{
  g_autoptr (Bench) bench =
      bench_new (bench_screen ("8.6", SLIDER ("'width': 50, 'height': 12, 'native': true")));

  bench_tap (bench, 130, 15);
  assert_events (bench, "change s 5; ");
}

static void
test_keys (void)
{
  g_autoptr (Bench) bench = bench_new (bench_project (
      "GLK19264A-7T-1U", "8.6",
      "'background': [ { 'kind': 'key', 'name': 'menu', 'key': 'up', 'goto': 'b' } ],"
      "'screens': [ { 'name': 'a', 'widgets': [ { 'kind': 'key', 'name': 'ok', 'key': 'centre' } ] "
      "},"
      "  { 'name': 'b', 'widgets': [ { 'kind': 'key', 'name': 'back', 'key': 'up', 'goto': 'a' } ] "
      "} ]"));

  bench_receive (bench, "45 65 48");
  assert_events (bench, "press ok 1; release ok 0; key - 72; ");
  bench_key (bench, "up");
  assert_events (bench, "press menu 1; ");
  assert_screen (bench, "b");
  bench_key (bench, "up");
  assert_events (bench, "press back 1; ");
  assert_screen (bench, "a");
}

static void
test_flow_control_bytes (void)
{
  static const char *const touches[] = { "01", "6E", "0F", "04", "7D", "0F", "02", "7D", "0F" };
  static const char *const codes[] = { "FE", "FF", "FE FF" };

  for (gsize i = 0; i <= G_N_ELEMENTS (touches); i++)
    for (gsize j = 0; j < G_N_ELEMENTS (codes); j++)
      {
        g_autoptr (Bench) bench = bench_new (bench_screen ("8.5", BUTTON "," WIDE_SLIDER));
        g_autoptr (GString) hex = g_string_new (NULL);

        for (gsize k = 0; k <= G_N_ELEMENTS (touches); k++)
          g_string_append_printf (hex, "%s %s ", k == i ? codes[j] : "",
                                  k < G_N_ELEMENTS (touches) ? touches[k] : "");
        bench_receive (bench, hex->str);
        assert_events (bench, "change s -15; change s 0; release s 0; ");
      }
}

static void
test_reset (void)
{
  g_autoptr (Bench) bench = bench_new (bench_screen ("8.5", WIDE_SLIDER));

  /* In a packet, the same byte is X. */
  bench_receive (bench, "01 FE D4 10 FF");
  assert_screen (bench, "home");
  bench_receive (bench, "FE D4");
  assert_screen (bench, NULL);
}

static void
test_goto (void)
{
  for (const char *const *firmware = bench_firmwares + 1; *firmware != NULL; firmware++)
    for (int stored = 0; stored <= (firmware >= bench_firmwares + 3); stored++)
      {
        g_autoptr (Bench) bench =
            bench_new (bench_everything ("GLT24064", *firmware, FALSE, stored));

        bench_tap (bench, 10, 45);
        assert_contains (bench->events->str, "press more 1; release more 0; ");
        assert_screen (bench, "other");
        assert_shows (bench, "other");
        /* The first screen's inputs are gone. */
        bench_tap (bench, 10, 60);
        assert_events (bench, "");
        bench_tap (bench, 10, 45);
        assert_contains (bench->events->str, "press back 1; release back 0; ");
        assert_shows (bench, "home");
        bench_tap (bench, 235, 50);
        assert_events (bench, "change slider 100; release slider 100; ");
      }
}

static void
test_menu_without_host (void)
{
  static const struct
  {
    const char *key, *screen, *report;
  } steps[] = {
    { "right", "menu_status", "43 C8 02" }, { "down", "menu_network", "48 C8 03" },
    { "centre", "network", "45 C8 06" },    { "down", "network", "48" },
    { "left", "menu_network", "44 C8 03" }, { "top-left", "status", "41 C8 01" },
  };
  g_autoptr (PsProject) project = bench_example ("server-panel");
  g_autoptr (PsBuild) build = ps_build_new (project);
  g_autoptr (PsEmulator) emulator = ps_emulator_new (build->target);
  guint8 report[16];

  g_assert_true (ps_emulator_put_files (emulator, build->files, NULL));
  ps_emulator_power_cycle (emulator);
  ps_emulator_finish (emulator);
  assert_same_image (ps_emulator_get_frame (emulator),
                     ps_build_find_screen (build, "status", NULL)->frame);
  ps_emulator_read (emulator, report, sizeof report);
  for (gsize i = 0; i < G_N_ELEMENTS (steps); i++)
    {
      const PsKey *key = ps_model_find_key (build->target->model, steps[i].key);

      ps_emulator_key (emulator, key, TRUE);
      ps_emulator_key (emulator, key, FALSE);
      assert_same_image (ps_emulator_get_frame (emulator),
                         ps_build_find_screen (build, steps[i].screen, NULL)->frame);
      assert_hex (report, ps_emulator_read (emulator, report, sizeof report), steps[i].report);
    }
}

static void
test_touch_menu_without_host (void)
{
  g_autoptr (PsProject) project = bench_everything ("GLT24064", "8.5", FALSE, TRUE);
  g_autoptr (PsBuild) build = ps_build_new (project);
  g_autoptr (PsEmulator) emulator = ps_emulator_new (build->target);

  g_assert_true (ps_emulator_put_files (emulator, build->files, NULL));
  ps_emulator_power_cycle (emulator);
  ps_emulator_finish (emulator);
  g_assert_cmpuint (ps_emulator_get_settings (emulator)->contrast, ==, 140);
  for (int i = 0; i < 3; i++)
    {
      ps_emulator_touch (emulator, PS_TOUCH_PRESS, 10, 45);
      /* The button shows that it is pressed. */
      g_assert_cmpint (ps_image_get (ps_emulator_get_frame (emulator), 10, 45), ==, i == 1);
      ps_emulator_touch (emulator, PS_TOUCH_RELEASE, 10, 45);
      assert_same_image (ps_emulator_get_frame (emulator),
                         ps_build_find_screen (build, i == 1 ? "home" : "other", NULL)->frame);
    }
}

/* The report of a screen that the host showed comes after the host has begun to set values. */
static void
test_late_report (void)
{
  g_autoptr (Bench) bench = bench_new (bench_example ("server-panel"));

  ps_player_show (bench->player, "status");
  bench_set (bench, "cpu", 90);
  bench_tick (bench, 0);
  assert_events (bench, "screen - 1; ");
  bench_set (bench, "cpu", 37);
  assert_shows (bench, "status");
  bench_key (bench, "right");
  assert_events (bench, "press menu 1; screen - 2; ");
  g_assert_cmpuint (bench->sent->len, ==, 0);
}

void
add_input_tests (void)
{
  g_test_add_func ("/input/button", test_button);
  g_test_add_func ("/input/toggle", test_toggle);
  g_test_add_func ("/input/slider", test_slider);
  g_test_add_func ("/input/native-slider", test_native_slider);
  g_test_add_func ("/input/keys", test_keys);
  g_test_add_func ("/input/flow-control-bytes", test_flow_control_bytes);
  g_test_add_func ("/input/reset", test_reset);
  g_test_add_func ("/input/goto", test_goto);
  g_test_add_func ("/input/menu-without-host", test_menu_without_host);
  g_test_add_func ("/input/touch-menu-without-host", test_touch_menu_without_host);
  g_test_add_func ("/input/late-report", test_late_report);
}
