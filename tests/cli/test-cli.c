/* The project verbs, as a user runs them: on a project written by hand, with a TTF and a PNG. */
#include "file-io.h"
#include "support.h"

#include <json-glib/json-glib.h>
#include <string.h>

static const char boiler[] =
    "{ 'format': 1, 'name': 'boiler', 'display': { 'model': 'GLT24064', 'firmware': '8.5' },\n"
    "  'fonts': [ { 'name': 'body', 'id': 10, 'source': 'Sans.ttf', 'size': 12, 'range': "
    "'32-126,176' } ],\n"
    "  'bitmaps': [ { 'name': 'logo', 'id': 10, 'source': 'logo.png' } ],\n"
    "  'screens': [ { 'name': 'home', 'widgets': [\n"
    "    { 'kind': 'rectangle', 'name': 'rule', 'x': 0, 'y': 16, 'width': 240, 'height': 2, "
    "'filled': true },\n"
    "    { 'kind': 'image', 'name': 'badge', 'x': 2, 'y': 2, 'bitmap': 'logo' },\n"
    "    { 'kind': 'text', 'name': 'title', 'x': 20, 'y': 1, 'text': 'Boiler', 'font': 'body' },\n"
    "    { 'kind': 'label', 'name': 'temp', 'x': 170, 'y': 0, 'width': 70, 'height': 15,\n"
    "      'text': '21°C', 'font': 'body', 'align': 'right' },\n"
    "    { 'kind': 'bar', 'name': 'level', 'x': 4, 'y': 22, 'width': 100, 'height': 8, 'value': 40 "
    "},\n"
    "    { 'kind': 'strip-chart', 'name': 'trend', 'x': 112, 'y': 22, 'width': 80, 'height': 40,\n"
    "      'samples': [10, 30, 20] },\n"
    "    { 'kind': 'slider', 'name': 'target', 'x': 4, 'y': 40, 'width': 100, 'height': 14, 'max': "
    "90, 'value': 55 },\n"
    "    { 'kind': 'touch-region', 'name': 'more', 'x': 200, 'y': 22, 'width': 40, 'height': 40, "
    "'goto': 'setup' }\n"
    "  ] }, { 'name': 'setup', 'widgets': [] } ] }\n";

#define RUN_OK(...) assert_ok (TEST_CLI (__VA_ARGS__))

static void
assert_ok (TestRun *run)
{
  assert_status (run, 0);
  g_assert_cmpstr (run->err, ==, "");
  test_run_free (run);
}

/* With `from` replaced by `to`. NULL, with the test skipped, if the sources cannot be had. */
static char *
write_boiler (const char *from, const char *to)
{
  g_autoptr (GString) text = g_string_new (boiler);
  g_autofree char *logo = test_scratch_path ("logo.png");
  g_autoptr (TestRun) match = NULL;
  g_autoptr (TestRun) convert = NULL;
  g_autoptr (GBytes) font = NULL;

  if (!test_need_program ("fc-match") || !test_need_program ("convert"))
    return NULL;
  match = TEST_RUN ("fc-match", "-f", "%{file}", "DejaVu Sans");
  font = ps_file_read (match->out, G_MAXINT, NULL);
  g_free (test_scratch_file ("Sans.ttf", g_bytes_get_data (font, NULL),
                             (gssize) g_bytes_get_size (font)));
  convert = TEST_RUN ("convert", "-size", "4x3", "xc:none", "-fill", "black", "-draw",
                      "line 1,1 3,1", logo);
  assert_status (convert, 0);
  g_string_replace (text, from, to, 1);
  return test_scratch_file ("boiler.panel", g_strdelimit (text->str, "'", '"'), -1);
}

static PsImage *
read_pbm (const char *path)
{
  g_autoptr (GBytes) file = ps_file_read (path, G_MAXINT, NULL);
  const char *header = "P4\n240 64\n", *data = g_bytes_get_data (file, NULL);

  g_assert_cmpuint (g_bytes_get_size (file), ==, strlen (header) + 240 * 64 / 8);
  g_assert_cmpmem (data, strlen (header), header, strlen (header));
  return ps_image_unpack ((const guint8 *) data + strlen (header), 240, 64, PS_PACK_PADDED_ROWS);
}

static void
test_render_and_export (void)
{
  static const char *const formats[][2] = { { "bin", "bin" },
                                            { "script", "lcd" },
                                            { "mts", "mts" } };
  g_autofree char *project = write_boiler ("boiler", "boiler");
  g_autofree char *out = test_scratch_path ("out.pbm");
  g_autoptr (PsImage) frame = NULL;

  if (project == NULL)
    return;
  RUN_OK ("render", project, "-o", out);
  frame = read_pbm (out);
  assert_art (frame, 2, 2, "....\n.###\n....\n");
  g_assert_cmpuint (ps_image_count_ink (frame, (PsRect){ 0, 15, 240, 4 }), ==, 480);
  g_assert_cmpuint (ps_image_count_ink (frame, (PsRect){ 0, 20, 110, 12 }), ==, 40 * 8);
  g_assert_cmpuint (ps_image_count_ink (frame, (PsRect){ 20, 1, 40, 14 }), >, 40);
  g_assert_cmpuint (ps_image_count_ink (frame, (PsRect){ 170, 0, 30, 15 }), ==, 0);
  g_assert_cmpuint (ps_image_count_ink (frame, (PsRect){ 200, 0, 40, 15 }), >, 30);

  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autofree char *folder = test_scratch_path (formats[i][0]);
      g_autofree char *stream = g_strdup_printf ("%s/screen-home.%s", folder, formats[i][1]);
      g_autoptr (PsImage) again = NULL;

      RUN_OK ("export", project, "--format", formats[i][0], "-o", folder);
      RUN_OK ("render", stream, "--model", "glt24064", "--firmware", "8.5", "--files", folder, "-o",
              out);
      again = read_pbm (out);
      assert_same_image (again, frame);
    }
}

/* The uploads in install.mts leave a display able to show the screen. */
static void
test_install_script (void)
{
  static const char *const examples[][3] = { { "classic", "GLK24064-25", "overview" },
                                             { "process-monitor", "GLT24064", "plant" } };

  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *project =
          g_strdup_printf ("%s/%s.panel", g_getenv ("PANELSMITH_EXAMPLES"), examples[i][0]);
      g_autofree char *folder = test_scratch_path (examples[i][0]);
      g_autofree char *out = test_scratch_path ("out.pbm");
      g_autofree char *install_path = g_strconcat (folder, "/install.mts", NULL);
      g_autofree char *screen_path = g_strdup_printf ("%s/screen-%s.mts", folder, examples[i][2]);
      g_autofree char *install = NULL, *screen = NULL, *both = NULL, *path = NULL;
      g_autoptr (PsImage) expected = NULL;
      g_autoptr (PsImage) shown = NULL;

      RUN_OK ("export", project, "--format", "mts", "-o", folder);
      RUN_OK ("render", project, "-o", out);
      expected = read_pbm (out);
      install = ps_file_read_text (install_path, G_MAXINT, NULL);
      screen = ps_file_read_text (screen_path, G_MAXINT, NULL);
      both = g_strconcat (install, screen, NULL);
      path = test_scratch_file ("both.mts", both, -1);
      RUN_OK ("render", path, "--model", examples[i][1], "--firmware", i == 0 ? "classic" : "8.5",
              "-o", out);
      shown = read_pbm (out);
      assert_same_image (shown, expected);
    }
}

static void
test_check (void)
{
  g_autofree char *project = write_boiler ("'goto': 'setup'", "'goto': 'nowhere'");
  g_autoptr (TestRun) text = NULL;
  g_autoptr (TestRun) json = NULL;
  g_autoptr (JsonNode) root = NULL;
  JsonObject *report, *screen;

  if (project == NULL)
    return;
  text = TEST_CLI ("check", project);
  assert_status (text, 1);
  assert_contains (text->err, "widget “more”");
  assert_contains (text->out, "Screen “setup”: 7 bytes, 4 ms at 19200 baud");
  json = TEST_CLI ("check", project, "--json", "--baud", "9600");
  root = json_from_string (json->out, NULL);
  report = json_node_get_object (root);
  screen = json_array_get_object_element (json_object_get_array_member (report, "screens"), 1);
  g_assert_false (json_object_get_boolean_member (report, "ok"));
  g_assert_cmpint (json_object_get_int_member (report, "memory_size"), ==, 262144);
  g_assert_cmpint (json_object_get_int_member (screen, "time_ms"), ==, 7);
  assert_contains (json->out, "missing-screen");
}

static void
test_bad_projects (void)
{
  static const char *const faults[][3] = {
    { "'y': 16,", "'y': 16", "boiler.panel:5" },
    { "logo.png", "gone.png", "gone.png" },
    { "'width': 240", "'width': 'wide'", "width" },
    { "'kind': 'bar'", "'kind': 'barr'", "bar" },
    { "Boiler", "Бойлер", "U+0411" },
  };
  g_autofree char *folder = test_scratch_path ("nothing");
  g_autofree char *picture = test_scratch_path ("nothing.png");

  for (gsize i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autofree char *project = write_boiler (faults[i][0], faults[i][1]);
      g_autoptr (TestRun) export = NULL;
      g_autoptr (TestRun) render = NULL;

      if (project == NULL)
        return;
      export = TEST_CLI ("export", project, "--format", "c", "-o", folder);
      render = TEST_CLI ("render", project, "-o", picture);
      assert_status (export, 1);
      assert_status (render, 1);
      assert_contains (export->err, faults[i][2]);
      g_assert_false (g_file_test (folder, G_FILE_TEST_EXISTS)
                      || g_file_test (picture, G_FILE_TEST_EXISTS));
    }
}

static void
test_new (void)
{
  g_autofree char *path = test_scratch_path ("Größe 1.panel");
  g_autofree char *folder = test_scratch_path ("new");
  g_autoptr (TestRun) again = NULL;
  g_autoptr (TestRun) export = NULL;

  RUN_OK ("new", path, "--model", "gok12832a-25-sm");
  RUN_OK ("check", "--strict", path);
  export = TEST_CLI ("export", path, "--format", "header", "-o", folder);
  assert_contains (export->out, "grosse_1.h");
  again = TEST_CLI ("new", path, "--model", "GLT24064");
  assert_status (again, 1);
}

static void
test_wrong_calls (void)
{
  static const char *const calls[] = {
    "",
    "frobnicate",
    "check",
    "check a b",
    "check a --baud 0",
    "new a.panel",
    "new a.panel --model GLK1",
    "new a.panel --model GLT24064 --firmware classic",
    "export a",
    "export a --format pdf -o b",
    "render a",
    "render a -o b.gif",
    "render a -o b.png --scale 0",
    "render a.bin -o b.png",
    "render a.panel --model GLT24064 -o b.png",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (calls); i++)
    {
      g_autofree char *line = g_strchomp (g_strconcat ("cli ", calls[i], NULL));
      g_auto (GStrv) argv = g_strsplit (line, " ", -1);
      g_autoptr (TestRun) run = NULL;

      g_free (argv[0]);
      argv[0] = g_strdup (g_getenv ("PANELSMITH_CLI"));
      run = test_run ((const char *const *) argv);
      assert_status (run, 2);
      g_assert_cmpstr (run->out, ==, "");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cli/render-and-export", test_render_and_export);
  g_test_add_func ("/cli/install-script", test_install_script);
  g_test_add_func ("/cli/check", test_check);
  g_test_add_func ("/cli/bad-projects", test_bad_projects);
  g_test_add_func ("/cli/new", test_new);
  g_test_add_func ("/cli/wrong-calls", test_wrong_calls);
  return g_test_run ();
}
