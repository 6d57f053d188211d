/* What the setters send and show. Bytes are as the manuals' entries give them. */
#include "bench.h"

#include <string.h>

#define BOX(width, height) "'name': 'w', 'x': 2, 'y': 1, 'width': " #width ", 'height': " #height
#define assert_sent(bench, hex) assert_hex ((bench)->sent->data, (bench)->sent->len, hex)

static void
test_label_bytes (void)
{
  g_autoptr (Bench) bench =
      bench_new (bench_screen ("8.5", "{ 'kind': 'label', " BOX (16, 3) ", 'font': 'tiny' }"));

  /* Window 0, clear; the label's definition; its empty text. */
  assert_sent (bench, "FE 2A 00 FE 58 FE 2D 00 02 01 11 03 00 00 0A 00 00 00 FE 2E 00 00");
  for (int i = 0; i < 2; i++)
    {
      bench_set_text (bench, "w", "2.5°");
      assert_sent (bench, "FE 2E 00 32 2E 35 B0 00");
    }
  bench_set_text (bench, "w", "12345");
  assert_sent (bench, "FE 2E 00 31 32 33 34 00");
}

static void
test_old_label_bytes (void)
{
  g_autoptr (Bench) bench = bench_new (bench_screen (
      "5.9", "{ 'kind': 'label', " BOX (16, 3) ", 'font': 'tiny', 'align': 'right' }"));

  bench_set_text (bench, "w", "12");
  assert_sent (bench, "FE 78 00 02 01 11 03 FE 31 0A FE 32 00 00 00 01 40 FE 79 0A 01 31 32");
}

static void
test_numbers (void)
{
  static const struct
  {
    gint32 value;
    const char *text;
  } cases[] = { { 0, "0.00" },       { 7, "0.07" },       { -7, "-0.07" },
                { 100, "1.00" },     { 12345, "123.45" }, { G_MAXINT32, "5000.00" },
                { G_MININT32, "--" } };
  g_autoptr (Bench) bench = bench_new (
      bench_screen ("8.6", "{ 'kind': 'label', " BOX (
                               28, 3) ", 'font': 'tiny', 'number': true,"
                                      " 'value': 1, 'decimals': 2, 'max': 500000, 'unit': '°' }"));

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *expected = g_strconcat (cases[i].text, "\xb0", NULL);

      bench_set (bench, "w", cases[i].value);
      g_assert_cmpstr ((char *) bench->sent->data + 3, ==, expected);
      bench_set (bench, "w", cases[i].value);
      assert_sent (bench, "");
    }
  /* Another number that does not fit changes nothing on the screen. */
  bench_set (bench, "w", -1234567);
  assert_sent (bench, "");
}

static void
test_bar_bytes (void)
{
  g_autoptr (Bench) bench =
      bench_new (bench_screen ("classic", "{ 'kind': 'bar', " BOX (10, 4) ", 'max': 1000 }"));

  assert_sent (bench, "FE 58 FE 67 00 01 02 01 0B 04 FE 69 00 00");
  bench_set (bench, "w", 700);
  assert_sent (bench, "FE 69 00 07");
  bench_set (bench, "w", 730);
  assert_sent (bench, "");
  bench_set (bench, "w", G_MAXINT32);
  assert_sent (bench, "FE 69 00 0A");
  bench_set (bench, "w", G_MININT32);
  assert_sent (bench, "FE 69 00 00");
}

static void
test_chart_bytes (void)
{
  g_autoptr (Bench) bench = bench_new (bench_screen (
      "8.3", "{ 'kind': 'strip-chart', " BOX (20, 11) ", 'min': -50, 'max': 50, 'style': 'box',"
                                                      " 'direction': 'down', 'step': 3 }"));

  assert_sent (bench, "FE 2A 00 FE 58 FE 6E 00 02 01 15 0B 00 00 0A 00 03 C3 00 00");
  bench_set (bench, "w", 20);
  assert_sent (bench, "FE 6F 00 07 00");
}

static void
on_call (guint64 offset, const PsCall *call, gpointer commands)
{
  if (call->command != NULL)
    *(guint *) commands += 1;
  else
    for (gsize i = 0; i < call->data_size; i++)
      g_assert_true (call->data[i] != 0 && call->data[i] != PS_CHAR_BELL);
}

static void
test_no_injection (void)
{
  static const char *const attempts[] = {
    "\xfe\x58", "þX",           "1\xfe\x21\x59\x21", "\a\r\x1b", "\xc0\x80\xfeX", "\xc3",
    "\xe2\x82", "\xf0\x9f\x94", "\x80\xbf\xff\xf8",  "ÿþý",      "\xc3\xfe\x58",  "\xe0\x83\xbeX",
  };
  static const char *const kinds[] = { "label", "scrolling-label", "text-window" };

  for (const char *const *firmware = bench_firmwares; *firmware != NULL; firmware++)
    for (gsize kind = 0; kind < G_N_ELEMENTS (kinds); kind++)
      {
        g_autofree char *widget =
            g_strdup_printf ("{ 'kind': '%s', " BOX (200, 60) " }", kinds[kind]);
        g_autoptr (Bench) bench = bench_new (bench_screen (*firmware, widget));
        guint harmless = 0, commands = 0;

        ps_emulator_set_trace_func (bench->emulator, on_call, &commands);
        bench_set_text (bench, "w", "1");
        harmless = commands;
        for (gsize i = 0; i < G_N_ELEMENTS (attempts); i++)
          {
            /* On the heap, so that a read past its end is caught. */
            g_autofree char *text = g_strconcat ("1", attempts[i], NULL);

            commands = 0;
            bench_set_text (bench, "w", text);
            g_assert_cmpuint (commands, ==, harmless);
          }
      }
}

static void
test_unicode (void)
{
  g_autoptr (Bench) bench =
      bench_new (bench_screen ("8.6", "{ 'kind': 'label', " BOX (40, 3) ", 'font': 'tiny' }"));

  /* The euro is missing; U+F525 shares its low 16 bits with the flame. */
  bench_set_text (bench, "w", "Ж€🔥\xef\x94\xa5°");
  assert_art (bench_frame (bench), 2, 1, "#.#..#..#...\n.#..###.....\n#.#.###.....\n");
}

/* After any run of values, a widget looks as if it had been designed with the last. */
static void
test_values_match_design (void)
{
  static const char *const widgets[] = {
    "'kind': 'bar', " BOX (37, 5),
    "'kind': 'bar', " BOX (5, 37) ", 'direction': 'up', 'native': false",
    "'kind': 'bar', " BOX (37, 6) ", 'direction': 'left', '9slice': 'solid', 'back_9slice': 'box'",
    "'kind': 'bar', " BOX (7, 37) ", 'direction': 'down', '9slice': 'solid'",
    "'kind': 'label', " BOX (
        30, 9) ", 'number': true, 'align': 'centre', 'inverted': true, 'spacing': 1",
    "'kind': 'indicator', 'name': 'w', 'x': 4, 'y': 4, 'bitmaps': ['dot', '', 'masked', 'ring']",
    "'kind': 'slider', " BOX (61, 14),
    "'kind': 'slider', " BOX (3, 50) ", 'direction': 'up', 'knob': 1",
  };

  for (const char *const *firmware = bench_firmwares; *firmware != NULL; firmware++)
    for (gsize i = 0; i < G_N_ELEMENTS (widgets) - (firmware == bench_firmwares ? 2 : 0); i++)
      {
        g_autofree char *json = g_strdup_printf (
            "{ 'kind': 'line', 'name': 'beneath', 'x': 0, 'y': 0, 'x2': 9, 'y2': 9 }, { %s }",
            widgets[i]);
        g_autoptr (PsProject) project = bench_screen (*firmware, json);
        g_autoptr (Bench) bench = bench_new (ps_project_copy (project));
        PsScreen *screen = ps_project_get_start_screen (project);

        for (int step = 0; step < 12; step++)
          {
            int value = g_test_rand_int_range (0, step % 2 ? 4 : 110);
            g_autoptr (PsBuild) designed = NULL;

            bench_set (bench, "w", value);
            ps_widget_set_int (ps_screen_find_widget (screen, "w"), "value", value);
            designed = ps_build_new_for_screen (project, screen);
            assert_same_image (bench_frame (bench),
                               ps_build_find_screen (designed, NULL, NULL)->frame);
          }
      }
}

static void
test_samples_match_design (void)
{
  static const char *const styles[] = { "bar",    "line",          "step",         "box",
                                        "9slice", "separated-bar", "separated-box" };

  for (gsize i = 0; i < 2 * G_N_ELEMENTS (styles); i++)
    {
      g_autofree char *json = g_strdup_printf (
          "{ 'kind': 'strip-chart', " BOX (23, 17) ", 'style': '%s', '9slice': 'box', 'step': %d,"
                                                   " 'direction': '%s' }",
          styles[i / 2], g_test_rand_int_range (1, 7), i % 2 ? "left" : "up");
      g_autoptr (PsProject) project = bench_screen (i % 2 ? "5.9" : "classic", json);
      g_autoptr (Bench) bench = bench_new (ps_project_copy (project));
      PsScreen *screen = ps_project_get_start_screen (project);
      int samples[30];

      for (guint count = 1; count <= G_N_ELEMENTS (samples); count++)
        {
          g_autoptr (PsBuild) designed = NULL;

          samples[count - 1] = g_test_rand_int_range (-10, 110);
          bench_set (bench, "w", samples[count - 1]);
          ps_widget_set_numbers (ps_screen_find_widget (screen, "w"), "samples", samples, count);
          designed = ps_build_new_for_screen (project, screen);
          assert_same_image (bench_frame (bench),
                             ps_build_find_screen (designed, NULL, NULL)->frame);
        }
    }
}

static void
test_text_window (void)
{
  for (const char *const *firmware = bench_firmwares; *firmware != NULL; firmware++)
    {
      g_autoptr (Bench) bench = bench_new (
          bench_screen (*firmware, "{ 'kind': 'text-window', " BOX (8, 7) ", 'font': 'tiny' }"));

      bench_set_text (bench, "w", "A");
      bench_set_text (bench, "w", "1B");
      assert_art (
          bench_frame (bench), 2, 1,
          ".#...#..\n###..#..\n#.#..#..\n........\n##......\n###.....\n###.....\n........\n");
      bench_set_text (bench, "w", "\n7");
      assert_art (
          bench_frame (bench), 2, 0,
          "........\n##......\n###.....\n###.....\n........\n###.....\n..#.....\n..#.....\n");
      bench_set_text (bench, "w", "\f1");
      g_assert_true (
          ps_rect_equal (ps_image_ink_bounds (bench_frame (bench)), (PsRect){ 3, 1, 1, 3 }));
    }
}

static void
test_drawn_scroller (void)
{
  static const struct
  {
    const char *direction, *steps[7];
  } cases[] = {
    { "left", { "23", "3 ", "  ", "  ", " 1", "12", "23" } },
    { "right", { " 1", "  ", "  ", "3 ", "23", "12", " 1" } },
    { "bounce", { "23", "12", "23", "12", "23", "12", "23" } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *json = g_strdup_printf (
          "{ 'kind': 'scrolling-label', " BOX (
              9, 3) ", 'font': 'tiny', 'text': '123', 'interval': 100, 'direction': '%s' }",
          cases[i].direction);
      g_autoptr (Bench) bench = bench_new (bench_screen ("8.5", json));

      for (gsize step = 0; step < G_N_ELEMENTS (cases[i].steps); step++)
        {
          bench_tick (bench, 60);
          assert_sent (bench, "");
          bench_tick (bench, 40);
          g_assert_cmpmem (bench->sent->data + bench->sent->len - 2, 2, cases[i].steps[step], 2);
        }
      bench_set_text (bench, "w", "45");
      bench_tick (bench, 1000);
      assert_sent (bench, "");
    }
}

static void
test_animation (void)
{
  for (const char *const *firmware = bench_firmwares; *firmware != NULL; firmware++)
    {
      g_autoptr (Bench) bench = bench_new (bench_screen (
          *firmware, "{ 'kind': 'animation', 'name': 'w', 'x': 0, 'y': 0, 'animation': 'blink' }"));

      bench_tick (bench, 100);
      assert_art (bench_frame (bench), 0, 0, "..\n.#\n");
      bench_tick (bench, 200);
      assert_art (bench_frame (bench), 0, 0, "..\n.#\n");
      bench_tick (bench, 100);
      assert_art (bench_frame (bench), 0, 0, "#.\n..\n");
      bench_set (bench, "w", 0);
      bench_tick (bench, 100);
      assert_art (bench_frame (bench), 0, 0, "#.\n..\n");
    }
}

static void
test_other_screens (void)
{
  g_autoptr (Bench) bench = bench_new (bench_everything ("GLT24064", "8.6", TRUE, FALSE));

  bench_show (bench, "other");
  bench_set (bench, "bar", 99);
  assert_sent (bench, "");
  bench_set_text (bench, "clock", "1");
  assert_sent (bench, "FE 2E 00 31 00");
  bench_show (bench, "bare");
  bench_set_text (bench, "clock", "1");
  assert_sent (bench, "");
}

void
add_live_tests (void)
{
  g_test_add_func ("/live/label-bytes", test_label_bytes);
  g_test_add_func ("/live/old-label-bytes", test_old_label_bytes);
  g_test_add_func ("/live/numbers", test_numbers);
  g_test_add_func ("/live/bar-bytes", test_bar_bytes);
  g_test_add_func ("/live/chart-bytes", test_chart_bytes);
  g_test_add_func ("/live/no-injection", test_no_injection);
  g_test_add_func ("/live/unicode", test_unicode);
  g_test_add_func ("/live/values-match-design", test_values_match_design);
  g_test_add_func ("/live/samples-match-design", test_samples_match_design);
  g_test_add_func ("/live/text-window", test_text_window);
  g_test_add_func ("/live/drawn-scroller", test_drawn_scroller);
  g_test_add_func ("/live/animation", test_animation);
  g_test_add_func ("/live/other-screens", test_other_screens);
}
