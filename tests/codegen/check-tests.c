/* Each problem that a project can have, with the widget that it is put down to. */
#include "bench.h"

#include <string.h>

typedef struct
{
  const char *name, *model, *firmware;
  const char *rest;    /* The project's keys before "screens". */
  const char *widgets; /* With "%" for a counter. */
  int copies;
  const char *expected; /* All warnings and errors. */
} Case;

#define GLT "GLT24064", "8.5"
#define BOX(name, x, width)                                                                        \
  "'name': '" name "', 'x': " #x ", 'y': 0, 'width': " #width ", 'height': 8"
#define ROW "'name': 'w%', 'x': %0, 'y': 0, 'width': 6, 'height': 8"
#define COLUMNS "'name': 'w%', 'x': 1%, 'y': 0, 'width': 1, 'height': 8"

/* clang-format off */
static const Case cases[] = {
  { "frame-around-live", GLT, "", "{ 'kind': 'label', " BOX ("a", 1, 20) " }, { 'kind': 'rectangle', 'name': 'around', 'x': 0, 'y': -1, 'width': 22, 'height': 10 }", 1,
    "warning off-screen around; " },
  { "live-off-screen", GLT, "", "{ 'kind': 'bar', " BOX ("a", 231, 10) " }", 1, "error off-screen a; " },
  { "live-overlap", GLT, "", "{ 'kind': 'bar', " BOX ("a", 0, 10) " }, { 'kind': 'label', " BOX ("b", 9, 10) " }", 1,
    "warning overlap b; " },
  { "artwork-over-live", GLT, "", "{ 'kind': 'bar', " BOX ("a", 0, 10) " }, { 'kind': 'text', 'name': 'b', 'x': 5, 'y': 0, 'text': 'H' }", 1,
    "warning overlap b; " },
  { "over-background", GLT, "'background': [ { 'kind': 'label', " BOX ("a", 0, 10) " } ],", "{ 'kind': 'bar', " BOX ("b", 5, 10) " }", 1,
    "warning overlap b; " },
  { "background-once", GLT, "'background': [ { 'kind': 'label', " BOX ("a", 235, 10) " } ],", "", 1, "error off-screen a; " },
  { "regions-overlap", GLT, "", "{ 'kind': 'touch-region', " BOX ("a", 0, 10) " }, { 'kind': 'button', " BOX ("b", 9, 10) " }", 1,
    "warning overlap b; " },
  { "region-over-label", GLT, "", "{ 'kind': 'label', " BOX ("a", 0, 10) " }, { 'kind': 'touch-region', " BOX ("b", 0, 10) " }", 1, "" },
  { "clipped-label", GLT, "", "{ 'kind': 'label', " BOX ("a", 0, 11) ", 'text': 'ab' }", 1, "warning clipped-text a; " },
  { "clipped-text", GLT, "", "{ 'kind': 'text', 'name': 'a', 'x': 230, 'y': 0, 'text': 'ab' }", 1, "warning clipped-text a; " },
  { "font-too-high", "GLT24064", "5.9", "", "{ 'kind': 'label', 'name': 'a', 'x': 0, 'y': 0, 'width': 9, 'height': 6 }", 1,
    "error clipped-text a; " },
  { "missing-glyph", GLT, "", "{ 'kind': 'text', 'name': 'a', 'x': 0, 'y': 0, 'text': 'A€', 'font': 'tiny' }", 1, "error missing-glyph a; " },
  { "missing-font", GLT, "", "{ 'kind': 'label', " BOX ("a", 0, 10) ", 'font': 'gone' }", 1, "error missing-asset a; " },
  { "missing-bitmap", GLT, "", "{ 'kind': 'image', 'name': 'a', 'x': 0, 'y': 0 }", 1, "error missing-asset a; " },
  { "16-labels", GLT, "", "{ 'kind': 'label', " ROW " }", 16, "" },
  { "17-labels", GLT, "", "{ 'kind': 'label', " ROW " }", 17, "error too-many-labels w17; " },
  { "17-drawn-labels", GLT, "", "{ 'kind': 'label', " ROW ", 'native': false }", 17, "" },
  { "17-old-bars", "GLT24064", "5.9", "", "{ 'kind': 'bar', " ROW " }", 17, "" },
  { "9-charts", GLT, "", "{ 'kind': 'strip-chart', " ROW " }", 9, "error too-many-charts w9; " },
  { "16-windows", GLT, "", "{ 'kind': 'text-window', " ROW " }", 16, "error too-many-windows w16; " },
  { "33-regions", GLT, "", "{ 'kind': 'touch-region', " COLUMNS " }", 33, "error too-many-regions w33; " },
  { "clashing-ids", GLT, "'builtin_font_id': 10,", "", 1, "error id-clash -; " },
  { "id-too-high", "GLT24064", "8.4", "'builtin_font_id': 256,", "{ 'kind': 'label', " BOX ("a", 0, 10) " }", 1, "error id-range -; " },
  { "goto-nowhere", GLT, "", "{ 'kind': 'button', " BOX ("a", 0, 10) ", 'goto': 'nowhere' }", 1, "error missing-screen a; " },
  { "start-nowhere", GLT, "'start_screen': 'nowhere',", "", 1, "error missing-screen -; " },
  { "no-touch", "GLK24064-25", "8.5", "", "{ 'kind': 'slider', " BOX ("a", 0, 30) " }", 1, "error unsupported a; " },
  { "no-keypad", GLT, "", "{ 'kind': 'key', 'name': 'a', 'key': 'A' }", 1, "error unsupported a; " },
  { "no-such-key", "GLK19264A-7T-1U", "8.6", "", "{ 'kind': 'key', 'name': 'a', 'key': 'Y' }", 1, "error missing-key a; " },
  { "no-scripts", "GLT24064", "8.2", "'stored_screens': true,", "", 1, "error unsupported -; " },
  { "no-contrast", "GOK12832A-25-SM", "8.6", "'settings': { 'contrast': 9 },", "", 1, "warning unsupported -; " },
  { "mixed-sliders", GLT, "", "{ 'kind': 'slider', " BOX ("a", 0, 30) " }, { 'kind': 'slider', " BOX ("b", 40, 30) ", 'native': true }", 1,
    "error unsupported b; " },
  { "empty-range", GLT, "", "{ 'kind': 'bar', " BOX ("a", 0, 30) ", 'min': 100 }", 1, "error empty-range a; " },
  { "odd-points", GLT, "", "{ 'kind': 'polyline', 'name': 'a', 'x': 0, 'y': 0, 'points': [0, 0, 1, 1, 2] }", 1, "error bad-points a; " },
};
/* clang-format on */

static char *
summarise (const PsProject *project, PsSeverity from)
{
  static const char *const severities[] = { "note", "warning", "error" };
  g_autoptr (PsBuild) build = ps_build_new (project);
  GString *summary = g_string_new (NULL);

  for (guint i = 0; i < build->problems->len; i++)
    {
      const PsProblem *problem = build->problems->pdata[i];

      g_test_message ("%s", problem->message);
      if (problem->severity >= from)
        g_string_append_printf (summary, "%s %s %s; ", severities[problem->severity], problem->code,
                                problem->widget != NULL ? problem->widget : "-");
    }
  g_assert_cmpint (ps_build_check (build, NULL), ==, strstr (summary->str, "error") == NULL);
  return g_string_free (summary, FALSE);
}

static void
test_case (gconstpointer data)
{
  const Case *test = data;
  g_autoptr (GString) rest = g_string_new (test->rest);
  g_autoptr (PsProject) project = NULL;
  g_autofree char *summary = NULL;

  g_string_append (
      rest, "'screens': [ { 'name': 'other', 'widgets': [] }, { 'name': 'home', 'widgets': [");
  for (int i = 1; i <= test->copies; i++)
    {
      g_autofree char *number = g_strdup_printf ("%d", i);

      g_string_append_printf (rest, "%s%s", i > 1 ? "," : "", test->widgets);
      g_string_replace (rest, "%", number, 0);
    }
  g_string_append (rest, "] } ]");
  project = bench_project (test->model, test->firmware, rest->str);
  summary = summarise (project, PS_SEVERITY_WARNING);
  g_assert_cmpstr (summary, ==, test->expected);
}

/* Nine full frames are more than 16 KB. */
static void
test_memory (void)
{
  g_autoptr (PsProject) project = bench_screen ("5.9", "");

  for (int i = 1; i <= 9; i++)
    {
      g_autofree char *name = g_strdup_printf ("frame%d", i);
      g_autofree char *summary = NULL;
      PsAsset *asset = ps_asset_new (PS_ASSET_BITMAP, name, 20 + i);

      asset->image = ps_image_new (240, 64);
      g_ptr_array_add (project->assets, asset);
      summary = summarise (project, PS_SEVERITY_WARNING);
      if (i != 8)
        g_assert_cmpstr (summary, ==, i == 9 ? "error out-of-memory -; " : "");
    }
}

static void
test_assumptions (void)
{
  static const char circle[] =
      "{ 'kind': 'circle', 'name': 'a', 'x': 0, 'y': 0, 'diameter': 9, 'native': true },"
      "{ 'kind': 'circle', 'name': 'b', 'x': 0, 'y': 0, 'diameter': 9 }";
  g_autoptr (PsProject) modern = bench_screen ("8.3", circle);
  g_autoptr (PsProject) old = bench_screen ("8.2", circle);
  g_autofree char *assumed = summarise (modern, PS_SEVERITY_NOTE);
  g_autofree char *exact = summarise (old, PS_SEVERITY_NOTE);

  g_assert_cmpstr (assumed, ==, "note assumed a; ");
  g_assert_cmpstr (exact, ==, "note not-native a; ");
}

void
add_check_tests (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/check/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/check/memory", test_memory);
  g_test_add_func ("/check/assumptions", test_assumptions);
}
