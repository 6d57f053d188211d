/* Shapes, bitmaps, graphs and animations. */
#include "rig.h"

/* A 3x3 frame with edges of one pixel, and a solid square. */
#define HOLLOW_SLICE "03 03 01 01 01 01 F7 80"
#define SOLID_SLICE "03 03 01 01 01 01 FF 80"

static void
test_shapes (void)
{
  static const struct
  {
    const char *script, *art;
  } cases[] = {
    { "pixel 1 0 \n line-to 3 0 \n line-to 1 2", ".###\n..#.\n.#..\n" },
    { "line 2 2 0 0", "#..\n.#.\n..#\n" },
    { "rectangle ink 0 0 3 2", "####\n#..#\n####\n" },
    { "fill-rectangle 255 2 1 0 0 \n set-colour paper \n pixel 1 1", "###\n#.#\n" },
    { "circle 2 2 2", ".###.\n#...#\n#...#\n#...#\n.###.\n" },
    { "fill-circle 0 0 2", "###\n###\n##.\n" },
    { "ellipse 2 1 2 1", ".###.\n#...#\n.###.\n" },
    { "fill-ellipse 1 2 1 2", ".#.\n###\n###\n###\n.#.\n" },
    { "rounded-rectangle 0 0 5 4 2", ".####.\n#....#\n#....#\n#....#\n.####.\n" },
    { "fill-rounded-rectangle 0 0 3 2 0", "####\n####\n####\n" },
    { "line 0 0 3 0 \n scroll 0 0 2 1 dx=1 dy=1", "...#\n.##.\n" },
    { "pixel 240 0 \n pixel 0 64 \n pixel 0 0 \n scroll 1 0 9 9 -32768 32767", "#\n" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

      rig_run (rig, cases[i].script);
      assert_screen (rig, 0, 0, cases[i].art);
    }
}

static void
test_bitmaps (void)
{
  static const char *const versions[] = { "5.9", "8.1", "8.6" };
  g_autoptr (Rig) classic = rig_new ("GLK24064-25", "classic");

  for (gsize i = 0; i < G_N_ELEMENTS (versions); i++)
    {
      g_autoptr (Rig) rig = rig_new ("GLK24064-25", versions[i]);

      rig_put (rig, PS_FILE_BITMAP, 7, MANUAL_BITMAP);
      rig_run (rig, "fill-rectangle ink 62 3 66 6 \n bitmap 7 62 3");
      assert_screen (rig, 62, 3, FACE);
      rig_run (rig,
               "fill-rectangle ink 62 3 66 6 \n direct-bitmap 62 3 5 4 [50 22 E0] \n bitmap 8 0 0");
      assert_screen (rig, 62, 3, FACE);
      assert_warning (rig, "There is no bitmap 8");
    }
  rig_put (classic, PS_FILE_BITMAP, 7, "FF FF 05 04 94 98 04");
  rig_run (classic, "bitmap 7 1 2");
  assert_screen (classic, 1, 2, FACE);
  rig_run (classic, "clear \n direct-bitmap 24 13 32 14 [C0 01 80 00]");
  assert_screen (classic, 24, 13, "##.............#\n#...............\n");
}

static void
test_partial_bitmaps (void)
{
  g_autoptr (Rig) older = rig_new ("GLT24064", "8.5");
  g_autoptr (Rig) newer = rig_new ("GLT24064", "8.6");

  rig_put (older, PS_FILE_BITMAP, 7, MANUAL_BITMAP);
  rig_run (older, "partial-bitmap 7 10 10 11 12");
  assert_screen (older, 10, 10, ".#\n..\n#.\n");
  rig_put (newer, PS_FILE_BITMAP, 7, MANUAL_BITMAP);
  rig_run (newer, "partial-bitmap 7 10 10 left=3 top=2 width=2 height=2");
  assert_screen (newer, 10, 10, ".#\n#.\n");
}

static void
test_masks (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  /* All eight combinations of screen, bitmap and mask. */
  rig_put (rig, PS_FILE_BITMAP, 2, "08 01 CC");
  rig_put (rig, PS_FILE_MASK, 2, "08 01 AA");
  rig_run (rig, "line 0 0 3 0 \n bitmap 2 0 0");
  assert_screen (rig, 0, 0, "##.##...\n");

  rig_put (rig, PS_FILE_NINE_SLICE, 3, HOLLOW_SLICE);
  rig_run (rig, "clear \n pixel 2 1 \n 9slice 3 0 0 4 3");
  assert_screen (rig, 0, 0, "#####\n#...#\n#...#\n#####\n");
  rig_put (rig, PS_FILE_NINE_SLICE_MASK, 3, HOLLOW_SLICE);
  rig_run (rig, "clear \n pixel 2 1 \n 9slice 3 0 0 4 3");
  assert_screen (rig, 0, 0, "#####\n#.#.#\n#...#\n#####\n");
}

static void
test_bars (void)
{
  static const char *const cases[][2] = { { "up", "...\n...\n###\n" },
                                          { "right", "#..\n#..\n#..\n" },
                                          { "down", "###\n...\n...\n" },
                                          { "left", "..#\n..#\n..#\n" } };
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      rig_runf (rig, "clear \n init-bar 9 %s 4 4 6 6", cases[i][0]);
      assert_screen (rig, 0, 0, "");
      rig_run (rig, "update-bar 9 200");
      assert_screen (rig, 4, 4, "###\n###\n###\n");
      rig_run (rig, "update-bar 9 1");
      assert_screen (rig, 4, 4, cases[i][1]);
    }
  /* Only the change is drawn, until a 0 restores the bar. */
  rig_run (rig, "clear \n update-bar 9 2");
  assert_screen (rig, 5, 4, "#\n#\n#\n");
  rig_run (rig, "update-bar 9 0 \n update-bar 9 2 \n update-bar 10 1");
  assert_screen (rig, 5, 4, "##\n##\n##\n");
  assert_warning (rig, "Bar graph 10 is not defined");

  rig_put (rig, PS_FILE_NINE_SLICE, 1, SOLID_SLICE);
  rig_put (rig, PS_FILE_NINE_SLICE, 2, HOLLOW_SLICE);
  rig_run (
      rig,
      "clear \n init-9slice-bar 0 right 0 0 6 2 fore=1 back=2 \n update-bar 0 5 \n update-bar 0 3");
  assert_screen (rig, 0, 0, "#######\n###...#\n#######\n");
}

static void
test_strips (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", "5.9");

  rig_run (rig, "init-strip 1 8 0 16 0 \n pixel 23 0 \n pixel 9 0 \n shift-strip 1");
  assert_screen (rig, 15, 0, "#\n");
  rig_run (rig, "shift-strip 129 \n shift-strip 2");
  assert_screen (rig, 23, 0, "#\n");
  assert_warning (rig, "Strip chart 2 is not defined");
}

static void
test_chart_types (void)
{
  static const char *const pictures[] = {
    "....####\n....####\n....####\n....####\n########\n",
    ".......#\n......#.\n.....#..\n....#...\n...#....\n",
    "....####\n....#...\n....#...\n....#...\n#####...\n",
    "....####\n....#..#\n....#..#\n....#..#\n########\n",
    "....####\n....#..#\n....#..#\n....#..#\n########\n",
    ".....###\n.....###\n.....###\n.....###\n.###.###\n",
    ".....###\n.....#.#\n.....#.#\n.....#.#\n.###.###\n",
  };

  for (guint type = 0; type < G_N_ELEMENTS (pictures); type++)
    {
      g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

      rig_put (rig, PS_FILE_NINE_SLICE, 2, HOLLOW_SLICE);
      rig_runf (rig, "init-chart 7 3 3 10 7 min=100 max=200 step=4 style=%u 9slice=2", type);
      assert_screen (rig, 0, 0, "");
      rig_run (rig, "update-chart 7 120 \n update-chart 7 999");
      assert_screen (rig, 3, 3, pictures[type]);
    }
}

static void
test_chart_directions (void)
{
  /* A sample of 1, then one of 2. */
  static const char *const pictures[] = {
    "...\n..#\n.##\n", "...\n#..\n##.\n", "##.\n#..\n...\n", ".##\n..#\n...\n",
    "...\n#..\n##.\n", "##.\n#..\n...\n", ".##\n..#\n...\n", "...\n..#\n.##\n",
  };

  for (guint direction = 0; direction < G_N_ELEMENTS (pictures); direction++)
    {
      g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

      rig_runf (rig, "init-chart 0 5 5 7 7 0 3 1 %u 0 \n update-chart 0 1 \n update-chart 0 2",
                32 * direction);
      assert_screen (rig, 5, 5, pictures[direction]);
    }
}

static void
test_animations (void)
{
  /* Two 2x1 frames, shown for 100 and 300 ms. */
  static const char file[] = "02  0D 00 00 00  10 00 00 00  01 00  03 00  02 01 80  02 01 40";
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (Rig) older = rig_new ("GLT24064", "8.4");

  rig_put (rig, PS_FILE_ANIMATION, 300, file);
  rig_run (rig, "show-animation 2 file=300 x=4 y=5 \n wait 1000");
  assert_screen (rig, 4, 5, "#.\n");
  rig_run (rig, "play-animation 2 on \n wait 399 \n get-animation-frame 2 \n expect 1");
  assert_screen (rig, 4, 5, ".#\n");
  rig_run (rig, "wait 1 \n get-animation-frame 2 \n expect 0 \n play-animation 2 off \n"
                "set-animation-frame 2 1 \n wait 1000");
  assert_screen (rig, 4, 5, ".#\n");
  rig_run (rig,
           "set-animation-frame 2 9 \n play-animation 2 on \n delete-animation 2 \n wait 100 \n"
           "play-animation 2 on");
  assert_screen (rig, 4, 5, "#.\n");
  assert_warning (rig, "Animation 2 is not shown");

  rig_put (older, PS_FILE_ANIMATION, 2, file);
  rig_run (older, "show-animation 2 4 5");
  assert_screen (older, 4, 5, "#.\n");
}

void
add_drawing_tests (void)
{
  g_test_add_func ("/drawing/shapes", test_shapes);
  g_test_add_func ("/drawing/bitmaps", test_bitmaps);
  g_test_add_func ("/drawing/partial-bitmaps", test_partial_bitmaps);
  g_test_add_func ("/drawing/masks", test_masks);
  g_test_add_func ("/drawing/bars", test_bars);
  g_test_add_func ("/drawing/strips", test_strips);
  g_test_add_func ("/drawing/chart-types", test_chart_types);
  g_test_add_func ("/drawing/chart-directions", test_chart_directions);
  g_test_add_func ("/drawing/animations", test_animations);
}
