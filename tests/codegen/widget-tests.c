/* The first picture of each kind, on every firmware. The pictures are worked out by hand. */
#include "bench.h"

#include <string.h>

typedef struct
{
  const char *name, *widgets;
  const char *art; /* Rows, from (0, 0), with a space after each. Nothing else has ink. */
} Picture;

#define AT(x, y, width, height)                                                                    \
  "'name': 'w', 'x': " #x ", 'y': " #y ", 'width': " #width ", 'height': " #height
#define DARK                                                                                       \
  "{ 'kind': 'rectangle', 'name': 'dark', 'x': 0, 'y': 0, 'width': 5, 'height': 5, 'filled': "     \
  "true },"

/* clang-format off */
static const Picture pictures[] = {
  { "text", "{ 'kind': 'text', 'name': 'w', 'x': 1, 'y': 1, 'font': 'tiny', 'text': 'AЖ' }",
    "........ ..#..#.# .###..#. .#.#.#.# " },
  { "text-lines", "{ 'kind': 'text', 'name': 'w', 'x': 0, 'y': 0, 'font': 'tiny', 'text': '1\\nAB', 'align': 'right' }",
    ".....#. .....#. .....#. ....... .#..##. ###.### #.#.### " },
  { "text-wrapped", "{ 'kind': 'text', " AT (0, 0, 13, 0) ", 'font': 'tiny', 'text': '1 11', 'wrap': true, 'line_spacing': 0 }",
    ".#.... .#.... .#.... .#...# .#...# .#...# " },
  { "text-inverted", "{ 'kind': 'text', " AT (0, 0, 6, 5) ", 'font': 'tiny', 'text': 'A', 'inverted': true, 'align': 'center', 'valign': 'middle' }",
    "###### ##.### #...## #.#.## ###### " },
  { "text-spaced", "{ 'kind': 'text', 'name': 'w', 'x': 0, 'y': 0, 'font': 'tiny', 'text': '11', 'spacing': 2 }",
    ".#.....# .#.....# .#.....# " },
  { "text-off-screen", "{ 'kind': 'text', 'name': 'w', 'x': -1, 'y': -1, 'font': 'tiny', 'text': 'A' }", "## .# " },
  { "text-over-line", "{ 'kind': 'line', 'name': 'l', 'x': 0, 'y': 0, 'x2': 4, 'y2': 0 },"
    "{ 'kind': 'text', 'name': 'w', 'x': 0, 'y': 0, 'font': 'tiny', 'text': 'A' }", "##### ###.. #.#.. " },
  { "image", DARK "{ 'kind': 'image', 'name': 'w', 'x': 1, 'y': 1, 'bitmap': 'dot' }",
    "##### #...# #.#.# #...# ##### " },
  { "image-masked", DARK "{ 'kind': 'image', 'name': 'w', 'x': 1, 'y': 1, 'bitmap': 'masked' }",
    "##### ##.## #.#.# ##.## ##### " },
  { "image-inverted", "{ 'kind': 'image', 'name': 'w', 'x': 0, 'y': 0, 'bitmap': 'masked', 'inverted': true }",
    ".#. #.# .#. " },
  { "image-off-screen", "{ 'kind': 'image', 'name': 'w', 'x': -1, 'y': -1, 'bitmap': 'ring' }", ".# ## " },
  { "line", "{ 'kind': 'line', 'name': 'w', 'x': 2, 'y': 0, 'x2': 0, 'y2': 2 }", "..# .#. #.. " },
  { "line-of-paper", DARK "{ 'kind': 'line', 'name': 'w', 'x': 0, 'y': 0, 'x2': 4, 'y2': 4, 'colour': 'paper', 'native': true }",
    ".#### #.### ##.## ###.# ####. " },
  { "polyline", "{ 'kind': 'polyline', 'name': 'w', 'x': 1, 'y': 0, 'points': [0, 0, 3, 3, 0, 3], 'closed': true }",
    ".#... .##.. .#.#. .#### " },
  { "rectangle", "{ 'kind': 'rectangle', " AT (1, 0, 4, 3) " }", ".#### .#..# .#### " },
  { "rectangle-thick", "{ 'kind': 'rectangle', " AT (0, 0, 6, 5) ", 'thickness': 2 }",
    "###### ###### ##..## ###### ###### " },
  { "rectangle-off-screen", "{ 'kind': 'rectangle', " AT (-5, -5, 8, 7) " }", "..# ### " },
  { "rounded-rectangle", "{ 'kind': 'rounded-rectangle', " AT (0, 0, 7, 5) ", 'radius': 2 }",
    ".#####. #.....# #.....# #.....# .#####. " },
  { "circle", "{ 'kind': 'circle', 'name': 'w', 'x': 0, 'y': 0, 'diameter': 5, 'filled': true }",
    ".###. ##### ##### ##### .###. " },
  { "ellipse", "{ 'kind': 'ellipse', " AT (0, 0, 6, 3) " }", ".####. #....# .####. " },
  { "frame", "{ 'kind': 'frame', " AT (0, 0, 7, 4) ", '9slice': 'solid' }", ".#####. ##.#.## ##.#.## .#####. " },
  { "label", "{ 'kind': 'label', " AT (0, 0, 10, 4) ", 'font': 'tiny', 'text': 'A', 'align': 'right', 'valign': 'bottom' }",
    "......... .......#. ......### ......#.# " },
  { "label-inverted", "{ 'kind': 'label', " AT (0, 0, 6, 4) ", 'font': 'tiny', 'text': 'A', 'inverted': true }",
    "#.#### ...### .#.### ###### " },
  { "label-number", "{ 'kind': 'label', " AT (0, 0, 30, 3) ", 'font': 'tiny', 'number': true, 'value': -1, 'decimals': 1, 'unit': '°' }",
    "....###....#..# ###.#.#....#... ....###.#..#... " },
  { "label-under-artwork", "{ 'kind': 'label', " AT (0, 0, 8, 3) ", 'font': 'tiny', 'text': '1' },"
    "{ 'kind': 'line', 'name': 'l', 'x': 0, 'y': 1, 'x2': 3, 'y2': 1 }", ".#.. #### .#.. " },
  { "scrolling-label", "{ 'kind': 'scrolling-label', " AT (0, 0, 8, 3) ", 'font': 'tiny', 'text': 'A1B' }",
    ".#...# ###..# #.#..# " },
  { "text-window", "{ 'kind': 'text-window', " AT (0, 0, 8, 7) ", 'font': 'tiny', 'text': 'B\\n11A' }",
    ".#...# .#...# .#...# ...... .#.... ###... #.#... " },
  { "bar-right", "{ 'kind': 'bar', " AT (0, 0, 10, 2) ", 'value': 30 }", "### ### " },
  { "bar-left", "{ 'kind': 'bar', " AT (0, 0, 5, 1) ", 'value': 40, 'direction': 'left' }", "...## " },
  { "bar-up", "{ 'kind': 'bar', " AT (0, 0, 1, 4) ", 'min': -2, 'max': 2, 'value': 1, 'direction': 'up' }", ". # # # " },
  { "bar-down", "{ 'kind': 'bar', " AT (0, 0, 2, 4) ", 'value': 25, 'direction': 'down', 'native': false }", "## " },
  { "bar-border", DARK "{ 'kind': 'bar', " AT (0, 0, 8, 5) ", 'value': 50, 'border': true }",
    "######## #......# #.##...# #......# ######## " },
  { "bar-9slice", "{ 'kind': 'bar', " AT (0, 0, 10, 3) ", 'value': 50, '9slice': 'solid', 'back_9slice': 'box' }",
    ".###.####. ##.##....# .###.####. " },
  { "indicator", "{ 'kind': 'indicator', 'name': 'w', 'x': 0, 'y': 0, 'bitmaps': ['dot', 'ring'], 'value': 1 }",
    "### #.# ### " },
  { "animation", "{ 'kind': 'animation', 'name': 'w', 'x': 1, 'y': 0, 'animation': 'blink' }", ".# " },
  { "hidden", "{ 'kind': 'rectangle', " AT (0, 0, 4, 3) ", 'hidden': true }", ". " },
};

#define CHART(rest) "{ 'kind': 'strip-chart', 'native': false, 'max': 3, 'samples': [0, 3, 1], " rest " }"

static const Picture drawn_charts[] = {
  { "bar", CHART (AT (0, 0, 7, 4) ", 'style': 'bar'"), "...##.. ...##.. ...#### .###### " },
  { "line", CHART (AT (0, 0, 7, 4) ", 'step': 3"), "...#... ..#.##. .#....# #...... " },
  { "step", CHART (AT (0, 0, 9, 4) ", 'step': 3, 'style': 'step'"), "...####.. ...#..#.. ...#..### ####..... " },
  { "box", CHART (AT (0, 0, 9, 4) ", 'step': 3, 'style': 'box'"), "...###... ...#.#... ...#.#### ####.##.# " },
  { "separated-bar", CHART (AT (0, 0, 6, 4) ", 'style': 'separated-bar'"), "...#.. ...#.. ...#.# .#.#.# " },
  { "separated-box", CHART (AT (0, 0, 8, 4) ", 'step': 4, 'style': 'separated-box'"), ".###.... .#.#.... .#.#.### .#.#.#.# " },
  { "9slice", CHART (AT (0, 0, 8, 4) ", 'step': 4, 'style': '9slice', '9slice': 'box'"), ".##..... #..#.... #..#.##. .##..##. " },
};

static const Picture touch_pictures[] = {
  { "button", "{ 'kind': 'button', " AT (0, 0, 8, 7) ", 'font': 'tiny', 'text': 'A', 'radius': 0 }",
    "######## #......# #..#...# #.###..# #.#.#..# #......# ######## " },
  { "toggle", "{ 'kind': 'toggle', " AT (0, 0, 5, 5) ", 'style': 'check-box', 'on': true }",
    "##### #...# #.#.# #...# ##### " },
  { "slider", "{ 'kind': 'slider', " AT (0, 0, 10, 5) ", 'knob': 2, 'value': 50 }",
    "....##.... ######.... ########## ######.... ....##.... " },
  { "touch-region", "{ 'kind': 'touch-region', " AT (0, 0, 10, 5) " }", ". " },
};
/* clang-format on */

static void
assert_picture (const char *firmware, const Picture *picture)
{
  g_autoptr (Bench) bench = bench_new (bench_screen (firmware, picture->widgets));
  g_autofree char *art = g_strdelimit (g_strdup (picture->art), " ", '\n');
  g_autoptr (PsImage) expected = ps_image_from_art (art);
  const PsImage *frame = bench_frame (bench);

  g_test_message ("Firmware %s", firmware);
  assert_art (frame, 0, 0, art);
  g_assert_cmpuint (ps_image_count_ink (frame, ps_image_bounds (frame)), ==,
                    ps_image_count_ink (expected, ps_image_bounds (expected)));
  assert_same_image (frame, ps_build_find_screen (bench->build, NULL, NULL)->frame);
}

static void
test_everywhere (gconstpointer picture)
{
  for (const char *const *firmware = bench_firmwares; *firmware != NULL; firmware++)
    assert_picture (*firmware, picture);
}

static void
test_with_touch (gconstpointer picture)
{
  for (const char *const *firmware = bench_firmwares + 1; *firmware != NULL; firmware++)
    assert_picture (*firmware, picture);
}

/* The manual's table of directions, against what the runtime draws for the same properties. */
static void
test_chart_directions (void)
{
  static const char *const directions[] = { "up", "right", "down", "left" };

  for (int i = 0; i < 8; i++)
    {
      g_autofree char *widget = g_strdup_printf (
          "{ 'kind': 'strip-chart', " AT (
              3, 2, 12, 12) ", 'style': 'step', 'step': 3, 'max': 11,"
                            " 'samples': [2, 9, 4], 'direction': '%s', 'reversed': %s }",
          directions[i / 2], i % 2 ? "true" : "false");
      g_autoptr (Bench) native = bench_new (bench_screen ("8.6", widget));
      g_autoptr (Bench) drawn = bench_new (bench_screen ("classic", widget));

      for (int sample = 0; sample < 3; sample++)
        {
          assert_same_image (bench_frame (drawn), bench_frame (native));
          bench_set (native, "w", sample * 5);
          bench_set (drawn, "w", sample * 5);
        }
    }
}

static void
test_geometry (void)
{
  g_autoptr (PsProject) project = bench_screen ("8.6", "");

  for (const PsKind *const *kind = ps_catalog (); *kind != NULL; kind++)
    {
      g_autoptr (PsWidget) widget = ps_catalog_create (*kind, project, "w");
      PsRect before = ps_widget_get_bounds (widget, project), after, wanted = { 7, 9, 31, 31 };

      g_assert_true (ps_catalog_find ((*kind)->name) == *kind);
      g_assert_cmpint (ps_rect_is_empty (before), ==, strcmp ((*kind)->name, "key") == 0);
      if (ps_rect_is_empty (before))
        continue;
      ps_widget_move (widget, 3, -2);
      after = ps_widget_get_bounds (widget, project);
      g_assert_true (ps_rect_equal (after, (PsRect){ 3, -2, before.width, before.height }));
      ps_widget_set_bounds (widget, project, wanted);
      if (!ps_widget_can_resize (widget))
        wanted = (PsRect){ 7, 9, before.width, before.height };
      g_assert_true (ps_rect_equal (ps_widget_get_bounds (widget, project), wanted));
    }
}

/* What the palette places must be ready to use, and stay within its bounds. */
static void
test_palette (void)
{
  for (const PsKind *const *kind = ps_catalog (); *kind != NULL; kind++)
    {
      PsProject *project =
          bench_screen ((*kind)->needs & PS_FEATURE_KEYPAD ? "classic" : "8.6", "");
      PsWidget *widget = ps_catalog_create (*kind, project, "w");
      g_autoptr (Bench) bench = NULL;
      PsRect bounds, ink;

      ps_widget_move (widget, 5, 6);
      bounds = ps_widget_get_bounds (widget, project);
      g_ptr_array_add (ps_project_get_start_screen (project)->widgets, widget);
      bench = bench_new (project);
      ink = ps_image_ink_bounds (bench_frame (bench));
      g_assert_cmpint (ps_rect_is_empty (ink), ==, (*kind)->overlay);
      g_assert_true ((*kind)->overlay || ps_rect_equal (ps_rect_union (ink, bounds), bounds));
      for (guint i = 0; i < bench->build->problems->len; i++)
        g_assert_cmpint (((PsProblem *) bench->build->problems->pdata[i])->severity, ==,
                         PS_SEVERITY_NOTE);
    }
}

static void
test_manual (void)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", "docs", "widgets.md", NULL);
  g_autofree char *manual = NULL;

  g_assert_true (g_file_get_contents (path, &manual, NULL, NULL));
  for (const PsKind *const *kind = ps_catalog (); *kind != NULL; kind++)
    {
      g_autofree char *start = g_strdup_printf ("\n| `%s` |", (*kind)->name);
      g_autofree char *row = NULL;

      assert_contains (manual, start);
      row = g_strndup (strstr (manual, start), strcspn (strstr (manual, start) + 1, "\n"));
      for (const PsProperty *property = (*kind)->properties; property->name != NULL; property++)
        {
          g_autofree char *quoted = g_strdup_printf ("`%s`", property->name);

          if (strlen (property->name) > 1)
            assert_contains (row, quoted);
        }
    }
}

static void
add_pictures (const char *group, const Picture *list, gsize count, GTestDataFunc test)
{
  for (gsize i = 0; i < count; i++)
    {
      g_autofree char *path = g_strconcat ("/widgets/", group, "/", list[i].name, NULL);

      g_test_add_data_func (path, &list[i], test);
    }
}

void
add_widget_tests (void)
{
  add_pictures ("picture", pictures, G_N_ELEMENTS (pictures), test_everywhere);
  add_pictures ("drawn-chart", drawn_charts, G_N_ELEMENTS (drawn_charts), test_everywhere);
  add_pictures ("touch", touch_pictures, G_N_ELEMENTS (touch_pictures), test_with_touch);
  g_test_add_func ("/widgets/chart-directions", test_chart_directions);
  g_test_add_func ("/widgets/geometry", test_geometry);
  g_test_add_func ("/widgets/manual", test_manual);
  g_test_add_func ("/widgets/palette", test_palette);
}
