/* Text, windows and labels. */
#include "rig.h"

/* "a" is 2x2 and solid, "b" is 2x2 with only its top left pixel, and "c" is 1x2. */
#define TINY_FONT "02 02 61 63 00 0D 02 00 0E 02 00 0F 01 F0 80 C0"

static Rig *
tiny_rig (const char *firmware)
{
  Rig *rig = rig_new ("GLK24064-25", firmware);

  rig_put (rig, PS_FILE_FONT, 5, TINY_FONT);
  rig_run (rig, "set-font 5");
  return rig;
}

static void
test_manual_font (void)
{
  static const char *const versions[] = { "5.9", "8.0", "8.1", "8.4", "8.5", "8.6" };
  g_autoptr (Rig) classic = rig_new ("GLK24064-25", "classic");

  for (gsize i = 0; i < G_N_ELEMENTS (versions); i++)
    {
      g_autoptr (Rig) rig = rig_new ("GLK24064-25", versions[i]);

      rig_put (rig, PS_FILE_FONT, 2, MANUAL_FONT);
      rig_run (rig, "set-font 2 \n set-cursor 3 4 \n text \"hij\"");
      assert_screen (rig, 3, 4,
                     "#.....#....#\n"
                     "#...........\n"
                     "#.##.##...##\n"
                     "##..#.#....#\n"
                     "#...#.#....#\n"
                     "#...#.#.#..#\n"
                     "#...####.##.\n");
    }
  rig_put (classic, PS_FILE_FONT, 2,
           "FF FF 05 07 68 6A 00 0F 05 00 14 03 00 17 04 7F 04 81 80 07 C4 3E 10 02 20 B1 07");
  rig_run (classic, "set-font 2 \n set-font-metrics 0 0 1 1 64 \n text \"hi\"");
  assert_screen (classic, 0, 0,
                 "#......#.\n"
                 "#........\n"
                 "#.##..##.\n"
                 "##..#..#.\n"
                 "#...#..#.\n"
                 "#...#..#.\n"
                 "#...#.###\n");
}

static void
test_factory_font (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);
  GBytes *font = ps_file_set_lookup (ps_emulator_get_files (rig->whole), PS_FILE_FONT, 1);

  g_assert_cmpuint (g_bytes_get_size (font), ==, 904);
  assert_hex (g_bytes_get_data (font, NULL), 4, "06 07 1C 7F");
  rig_run (rig, "get-text-size \"Hello\" \n expect 30 7");
  rig_runf (rig, "get-text-size \"%40s\" \n expect 240 7 \n get-text-size \"%41s\" \n expect 0 7",
            "", "");
}

static void
test_cursor (void)
{
  g_autoptr (Rig) rig = tiny_rig (NULL);

  rig_run (rig, "set-font-metrics left=1 top=1 spacing=1 line-spacing=1 scroll-row=64 \n"
                "set-cursor-cell 0 0 \n text \"b\" \n"
                "set-cursor-cell 3 2 \n text \"a\" \n"
                "set-cursor 0 5 \n text \"cc\"");
  assert_screen (rig, 0, 0,
                 ".........\n"
                 ".#.......\n"
                 ".........\n"
                 ".........\n"
                 ".......##\n"
                 "#.#....##\n"
                 "#.#......\n");
  rig_run (rig, "clear \n text \"a\" \n home \n text \"b\"");
  assert_screen (rig, 1, 1, "#\n");
  rig_run (rig, "set-box-space off \n home \n text \"a\" \n home \n text \"b\"");
  assert_screen (rig, 1, 1, "##\n##\n");
}

static void
test_wrap_waits_for_a_glyph (void)
{
  g_autoptr (Rig) rig = tiny_rig (NULL);

  rig_run (rig, "set-cursor 238 62 \n text \"a\"");
  assert_screen (rig, 238, 62, "##\n##\n");
  rig_run (rig, "text \"b\"");
  assert_art (ps_emulator_get_frame (rig->whole), 238, 59, "##\n##\n..\n..\n..\n");
  assert_art (ps_emulator_get_frame (rig->whole), 0, 62, "#.\n..\n");
  rig_run (rig, "clear \n auto-scroll-off \n set-cursor 239 62 \n text \"a\"");
  assert_screen (rig, 0, 0, "##\n##\n");
}

static void
test_scroll_row (void)
{
  g_autoptr (Rig) modern = tiny_rig ("8.5");
  g_autoptr (Rig) legacy = tiny_rig ("5.9");

  rig_run (modern, "set-font-metrics 0 0 0 0 scroll-row=4 \n text \"a\\nb\\nc\"");
  assert_screen (modern, 0, 0, "#\n.\n#\n#\n");
  rig_run (legacy, "set-font-metrics 0 0 0 0 scroll-row=4 \n text \"a\\nb\\nc\"");
  assert_screen (legacy, 0, 0, "##\n##\n#.\n..\n#.\n#.\n");
}

static void
test_classic_text (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", "classic");

  rig_put (rig, PS_FILE_FONT, 1, "FF FF 02 02 61 61 00 09 02 0F");
  rig_run (rig, "text \"a\\r\\na\"");
  assert_screen (rig, 0, 0, "####\n####\n");
  rig_run (rig, "clear \n line-wrap-off \n set-cursor 239 0 \n text \"aa\"");
  assert_screen (rig, 239, 0, "#\n#\n");
  g_assert_false (ps_emulator_get_settings (rig->whole)->auto_scroll);
}

static void
test_missing (void)
{
  g_autoptr (Rig) rig = tiny_rig ("8.5");

  rig_run (rig, "text \"czzc\"");
  assert_screen (rig, 0, 0, "##\n##\n");
  assert_warning (rig, "5: Font 5 has no character 122");
  rig_run (rig, "clear \n set-font 9 \n text \"aaa\"");
  assert_warning (rig, "10: There is no font 9");
  rig_put (rig, PS_FILE_FONT, 9, "02 02 61");
  rig_run (rig, "text \"aaa\"");
  assert_warning (rig, "Cannot use font 9");
  assert_screen (rig, 0, 0, "");
}

static void
test_windows (void)
{
  g_autoptr (Rig) rig = tiny_rig (NULL);

  rig_run (rig, "text \"c\" \n pixel 14 10 \n"
                "init-window 1 10 10 13 13 font=5 spacing=0 line-spacing=0 scroll-row=4 \n"
                "set-window 1 \n text \"bbabc\"");
  assert_art (ps_emulator_get_frame (rig->whole), 10, 9,
              ".....\n"
              "###.#\n"
              "##...\n"
              "#....\n"
              "#....\n");
  rig_run (rig, "clear-window 1 \n set-colour paper \n pixel 14 10 \n set-window 0 \n text \"b\"");
  assert_screen (rig, 0, 0, "##\n#.\n");
  rig_run (rig, "set-window 2");
  assert_warning (rig, "Text window 2 is not defined");
}

static void
test_labels (void)
{
  g_autoptr (Rig) rig = tiny_rig (NULL);

  rig_run (rig, "init-label 0 1 1 7 5 middle centre font=5 background=on spacing=1");
  assert_screen (rig, 0, 0, "");
  rig_run (rig, "update-label 0 \"ac\"");
  assert_screen (rig, 1, 1,
                 "#######\n"
                 "#..#.##\n"
                 "#..#.##\n"
                 "#######\n"
                 "#######\n");
  rig_run (rig, "init-label 0 1 1 7 5 bottom right 5 off 0 \n update-label 0 \"b\"");
  assert_screen (rig, 6, 4, "#\n");
  rig_run (rig, "init-label 0 1 1 7 5 top left 5 off 0 \n update-label 0 \"aaaaa\"");
  assert_screen (rig, 1, 1, "#######\n#######\n");
  rig_run (rig, "update-label 0 \"\" \n update-label 1 \"a\"");
  assert_screen (rig, 0, 0, "");
  assert_warning (rig, "Label 1 is not defined");
}

static void
test_scrolling_labels (void)
{
  static const struct
  {
    const char *direction;
    int x[5]; /* Of "b" after each step. */
  } cases[] = { { "left", { 4, 2, 0, 4, 2 } },
                { "right", { 2, 4, 0, 2, 4 } },
                { "bounce", { 2, 4, 2, 0, 2 } } };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = tiny_rig (NULL);

      rig_runf (
          rig,
          "init-scrolling-label 3 0 0 5 1 top %s 5 off 0 ms=100 \n update-label 3 \"b\" \n wait 99",
          cases[i].direction);
      assert_screen (rig, 0, 0, "#\n");
      for (gsize step = 0; step < G_N_ELEMENTS (cases[i].x); step++)
        {
          rig_run (rig, "wait 100");
          assert_screen (rig, cases[i].x[step], 0, "#\n");
        }
      rig_run (rig, "update-label 3 \"\"");
      g_assert_cmpint (ps_emulator_get_next_event_us (rig->whole), ==, -1);
    }
}

void
add_text_tests (void)
{
  g_test_add_func ("/text/manual-font", test_manual_font);
  g_test_add_func ("/text/factory-font", test_factory_font);
  g_test_add_func ("/text/cursor", test_cursor);
  g_test_add_func ("/text/wrap-waits-for-a-glyph", test_wrap_waits_for_a_glyph);
  g_test_add_func ("/text/scroll-row", test_scroll_row);
  g_test_add_func ("/text/classic", test_classic_text);
  g_test_add_func ("/text/missing", test_missing);
  g_test_add_func ("/text/windows", test_windows);
  g_test_add_func ("/text/labels", test_labels);
  g_test_add_func ("/text/scrolling-labels", test_scrolling_labels);
}
