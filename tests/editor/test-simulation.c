#include "editor-tests.h"

#include "export.h"
#include "simulation.h"

typedef struct
{
  PsDocument *document;
  PsSimulation *simulation;
  GString *log, *sent;
} Fixture;

static const char touch_project[] =
    "{ 'format': 1, 'name': 'demo', 'display': { 'model': 'GLT24064', 'firmware': '%s' },"
    "  'screens': [ { 'name': 'home', 'widgets': ["
    "    { 'kind': 'bar', 'name': 'level', 'x': 0, 'y': 0, 'width': 100, 'height': 4 },"
    "    { 'kind': 'label', 'name': 'note', 'x': 0, 'y': 8, 'width': 80, 'height': 9, 'text': 'A' "
    "},"
    "    { 'kind': 'strip-chart', 'name': 'trend', 'x': 110, 'y': 0, 'width': 40, 'height': 30 },"
    "    { 'kind': 'slider', 'name': 'target', 'x': 0, 'y': 40, 'width': 100, 'height': 14 },"
    "    { 'kind': 'touch-region', 'name': 'more', 'x': 200, 'y': 0, 'width': 40, 'height': 40,"
    "      'goto': 'setup' } ] }, { 'name': 'setup', 'widgets': [] } ] }";

static void
on_log (gpointer fixture, const char *text)
{
  g_string_append_printf (((Fixture *) fixture)->log, "%s\n", text);
}

static void
on_sent (void *fixture, const guint8 *bytes, size_t count)
{
  for (size_t i = 0; i < count; i++)
    g_string_append_printf (((Fixture *) fixture)->sent, "%02X ", bytes[i]);
}

static void
start (Fixture *fixture, const char *project, const char *firmware)
{
  static const PsSimulationHooks hooks = { on_log, on_sent };
  g_autoptr (GString) text = g_string_new (project);
  g_autoptr (GError) error = NULL;

  g_string_replace (text, "%s", firmware, 1);
  *fixture = (Fixture){ document_from (text->str), NULL, g_string_new (NULL), g_string_new (NULL) };
  fixture->simulation =
      ps_simulation_new (ps_document_get_build (fixture->document), &hooks, fixture, &error);
  g_assert_no_error (error);
}

static void
fixture_clear (Fixture *fixture)
{
  ps_simulation_free (fixture->simulation);
  g_object_unref (fixture->document);
  g_string_free (fixture->log, TRUE);
  g_string_free (fixture->sent, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Fixture, fixture_clear)

static const PsControl *
control (Fixture *fixture, const char *name)
{
  g_autoptr (GPtrArray) controls = ps_simulation_list_controls (fixture->simulation);

  for (guint i = 0; i < controls->len; i++)
    if (g_str_equal (((PsControl *) controls->pdata[i])->name, name))
      return controls->pdata[i];
  g_assert_not_reached ();
}

static guint
bar_length (Fixture *fixture)
{
  return ps_image_count_ink (
      ps_emulator_get_frame (ps_simulation_get_emulator (fixture->simulation)),
      (PsRect){ 0, 1, 100, 1 });
}

static void
tap (Fixture *fixture, int x, int y)
{
  ps_simulation_touch (fixture->simulation, PS_TOUCH_PRESS, x, y);
  ps_simulation_touch (fixture->simulation, PS_TOUCH_RELEASE, x, y);
}

static void
test_touch (void)
{
  g_auto (Fixture) fixture;

  start (&fixture, touch_project, "8.5");
  assert_same_image (
      ps_emulator_get_frame (ps_simulation_get_emulator (fixture.simulation)),
      ((PsBuiltScreen *) ps_document_get_build (fixture.document)->screens->pdata[0])->frame);
  tap (&fixture, 99, 46);
  assert_contains (fixture.log->str, "“target” changed to 100\n");
  g_assert_cmpint (ps_simulation_get (fixture.simulation, control (&fixture, "target")), ==, 100);
  tap (&fixture, 220, 20);
  g_assert_cmpstr (ps_simulation_get_screen (fixture.simulation), ==, "setup");
  assert_contains (fixture.log->str, "“more” pressed\n");
  assert_contains (fixture.log->str, "Screen “setup”\n");
}

static void
test_keys (void)
{
  const PsModel *model = ps_model_find ("GLK19264A-7T-1U", NULL);
  g_auto (Fixture) fixture;

  start (
      &fixture,
      "{ 'format': 1, 'name': 'demo', 'display': { 'model': 'GLK19264A-7T-1U', 'firmware': '%s' },"
      "  'screens': [ { 'name': 'home', 'widgets': ["
      "    { 'kind': 'key', 'name': 'next', 'key': 'right', 'goto': 'setup' } ] },"
      "    { 'name': 'setup', 'widgets': [] } ] }",
      "8.5");
  for (int i = 0; i < 4; i++)
    ps_simulation_key (fixture.simulation, ps_model_find_key (model, i < 2 ? "up" : "right"),
                       i % 2 == 0);
  assert_contains (fixture.log->str, "code 66");
  g_assert_cmpstr (ps_simulation_get_screen (fixture.simulation), ==, "setup");
}

static void
test_signals (void)
{
  g_auto (Fixture) fixture;

  start (&fixture, touch_project, "8.5");
  g_assert_false (ps_simulation_is_moving (fixture.simulation));
  ps_simulation_set (fixture.simulation, control (&fixture, "level"), 30);
  g_assert_cmpuint (bar_length (&fixture), ==, 30);

  ps_simulation_set_wave (fixture.simulation, control (&fixture, "level"), PS_WAVE_SINE);
  g_assert_true (ps_simulation_is_moving (fixture.simulation));
  ps_simulation_advance (fixture.simulation, PS_WAVE_PERIOD_MS / 4);
  g_assert_cmpuint (bar_length (&fixture), ==, 100);
  ps_simulation_advance (fixture.simulation, PS_WAVE_PERIOD_MS / 4);
  g_assert_cmpuint (bar_length (&fixture), ==, 50);
  ps_simulation_advance (fixture.simulation, PS_WAVE_PERIOD_MS / 4);
  g_assert_cmpuint (bar_length (&fixture), ==, 0);

  ps_simulation_show (fixture.simulation, "setup");
  g_assert_false (ps_simulation_is_moving (fixture.simulation));
}

static const char host_program[] =
    "#include <stdio.h>\n"
    "#define DEMO_IMPLEMENTATION\n"
    "#include \"demo.h\"\n"
    "static void put (void *user, const uint8_t *bytes, size_t count)\n"
    "{ while (count--) printf (\"%02X \", *bytes++); }\n"
    "int main (void) {\n"
    "  demo_t lcd;\n"
    "  demo_init (&lcd, put, NULL);\n"
    "  demo_start (&lcd);\n"
    "  demo_set_home_level (&lcd, 75);\n"
    "  demo_set_home_note (&lcd, \"23.5°C\");\n"
    "  demo_push_home_trend (&lcd, 12);\n"
    "  demo_push_home_trend (&lcd, 500);\n"
    "  demo_set_home_target (&lcd, 20);\n"
    "  demo_show_setup (&lcd);\n"
    "  return 0;\n"
    "}\n";

static void
test_agrees_with_generated_c (gconstpointer firmware)
{
  g_autofree char *source = test_scratch_file ("host/main.c", host_program, -1);
  g_autofree char *folder = g_path_get_dirname (source), *program = test_scratch_path ("host/main");
  g_autoptr (TestRun) compile = NULL, run = NULL;
  g_autoptr (GPtrArray) files = NULL;
  g_auto (Fixture) fixture;

  start (&fixture, touch_project, firmware);
  if (!test_need_program ("cc"))
    return;
  ps_simulation_set (fixture.simulation, control (&fixture, "level"), 75);
  ps_simulation_set_text (fixture.simulation, control (&fixture, "note"), "23.5°C");
  ps_simulation_set (fixture.simulation, control (&fixture, "trend"), 12);
  ps_simulation_set (fixture.simulation, control (&fixture, "trend"), 500);
  ps_simulation_set (fixture.simulation, control (&fixture, "target"), 20);
  ps_simulation_show (fixture.simulation, "setup");

  files = ps_export (ps_document_get_build (fixture.document), "header", NULL);
  g_assert_true (ps_export_write (files, folder, NULL));
  compile = TEST_RUN ("cc", "-o", program, source);
  assert_status (compile, 0);
  run = TEST_RUN (program);
  assert_status (run, 0);
  g_assert_cmpstr (fixture.sent->str, ==, run->out);
}

void
add_simulation_tests (void)
{
  g_test_add_func ("/simulation/touch", test_touch);
  g_test_add_func ("/simulation/keys", test_keys);
  g_test_add_func ("/simulation/signals", test_signals);
  g_test_add_data_func ("/simulation/agrees-with-generated-c/8.5", "8.5",
                        test_agrees_with_generated_c);
  g_test_add_data_func ("/simulation/agrees-with-generated-c/5.9", "5.9",
                        test_agrees_with_generated_c);
}
