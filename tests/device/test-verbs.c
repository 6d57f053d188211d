/* The device verbs and detect, run as a user would on ptys and loopback ports. */
#include "device-tests.h"
#include "file-io.h"
#include "rig.h"
#include "served.h"

#include <signal.h>

#define DEVICE(served, ...) TEST_CLI ("device", "--port", (served)->port, __VA_ARGS__)

static const char project_text[] =
    "{ \"format\": 1, \"name\": \"demo\","
    "  \"display\": { \"model\": \"GLT24064\", \"firmware\": \"8.5\" },"
    "  \"screens\": ["
    "    { \"name\": \"home\", \"widgets\": ["
    "      { \"kind\": \"text\", \"name\": \"title\", \"x\": 2, \"y\": 2, \"text\": \"Hello\" },"
    "      { \"kind\": \"touch-region\", \"name\": \"more\", \"x\": 200, \"y\": 22,"
    "        \"width\": 40, \"height\": 40 } ] },"
    "    { \"name\": \"setup\", \"widgets\": ["
    "      { \"kind\": \"touch-region\", \"name\": \"dummy\", \"x\": 0, \"y\": 0,"
    "        \"width\": 9, \"height\": 9 },"
    "      { \"kind\": \"rectangle\", \"name\": \"rule\", \"x\": 0, \"y\": 16, \"width\": 240,"
    "        \"height\": 2, \"filled\": true } ] } ] }";

/* Takes the run. `out` and `err` are parts of what it printed, or NULL. */
static void
expect (TestRun *run, int status, const char *out, const char *err)
{
  assert_status (run, status);
  if (out != NULL)
    assert_contains (run->out, out);
  if (err != NULL)
    assert_contains (run->err, err);
  test_run_free (run);
}

static void
assert_same_file (const char *path, GBytes *expected)
{
  g_autoptr (GBytes) actual = ps_file_read (path, G_MAXINT, NULL);

  g_assert_true (actual != NULL && g_bytes_equal (actual, expected));
}

static void
test_wrong_calls (void)
{
  const char *port = "virtual:GLT24064";

  expect (TEST_CLI ("device", "info"), 2, NULL, "--port");
  expect (TEST_CLI ("device", "--port", port), 2, NULL, "missing");
  expect (TEST_CLI ("device", "--port", port, "deplyo", "--fast"), 2, NULL, "“deploy”");
  expect (TEST_CLI ("device", "--port", port, "ls", "--save"), 2, NULL, "--save");
  expect (TEST_CLI ("device", "--port", port, "rm", "fond", "1"), 2, NULL, "fond");
  expect (TEST_CLI ("device", "--port", port, "set", "contrast=300"), 2, NULL, "0-255");
  expect (TEST_CLI ("device", "--port", port, "wipe"), 2, NULL, "--yes");
  expect (TEST_CLI ("device", "--port", "virtual:GLT2406", "info"), 2, NULL, "GLT24064");
  expect (TEST_CLI ("device", "--port", "tcp://127.0.0.1", "info"), 1, NULL, "tcp://HOST:PORT");
  expect (TEST_CLI ("device", "--port", port, "--firmware", "5.9", "info"), 0, "5.9", NULL);
  expect (TEST_CLI ("device", "set", "--help"), 0, "pressure-threshold", NULL);
}

static void
test_files (void)
{
  g_autoptr (Served) served = served_new_tcp ("GLT240128", "5.9");
  g_autofree char *source = test_scratch_file ("dot.pbm", "P1 8 1 1 0 0 0 0 0 0 0\n", -1);
  g_autofree char *copy = test_scratch_path ("copy.bin");
  g_autofree char *folder = test_scratch_path ("backup");
  g_autoptr (GBytes) bitmap = test_hex ("08 01 80");

  expect (DEVICE (served, "get", "bitmap", "3", "-o", copy), 1, NULL, "no bitmap 3");
  g_assert_false (g_file_test (copy, G_FILE_TEST_EXISTS));
  expect (DEVICE (served, "put", "bitmap", "3", source, "--fast"), 0, "3 bytes", "usual speed");
  expect (DEVICE (served, "mv", "bitmap", "3", "4"), 0, NULL, NULL);
  expect (DEVICE (served, "ls"), 0, "bitmap         4       3\n2 files", NULL);
  expect (DEVICE (served, "backup", folder), 0, "2 files", NULL);
  expect (DEVICE (served, "rm", "bitmap", "4"), 0, NULL, NULL);
  expect (DEVICE (served, "restore", folder), 0, "Uploaded 1 file", NULL);
  expect (DEVICE (served, "get", "bitmap", "4", "-o", copy), 0, NULL, NULL);
  assert_same_file (copy, bitmap);
  expect (DEVICE (served, "backup", copy), 0, NULL, NULL);
  expect (DEVICE (served, "wipe", "--yes"), 0, NULL, NULL);
  expect (DEVICE (served, "restore", copy), 0, NULL, NULL);
  expect (DEVICE (served, "ls", "--json"), 0, "\"id\" : 4", NULL);
  expect (DEVICE (served, "set", "baud=9600"), 1, NULL, "network port");

  ps_emulator_add_fault (served_lock (served), &(PsFault){ PS_FAULT_DECLINE });
  served_unlock (served);
  expect (DEVICE (served, "put", "bitmap", "5", source), 1, NULL, "declines the file's 3 bytes");
}

static void
test_project (void)
{
  g_autoptr (Served) served = served_new_pty ("GLT24064", "8.6");
  g_autofree char *project = test_scratch_file ("demo.panel", project_text, -1);
  g_autofree char *shot = test_scratch_path ("shot.pbm");
  g_autofree char *preview = test_scratch_path ("preview.pbm");
  g_autofree char *folder = test_scratch_path ("verify");
  g_autofree char *picture = g_build_filename (folder, "verify-home.png", NULL);
  g_autofree char *script = test_scratch_file ("lock.lcd", "clear\nlock 128\nget-type\n", -1);
  g_autoptr (GBytes) rendered = NULL;
  PsRect area;

  expect (DEVICE (served, "deploy", project, "--dry-run"), 0, "Would upload 1 file", NULL);
  expect (DEVICE (served, "show", project), 0, NULL, NULL);
  expect (DEVICE (served, "deploy", project), 0, "up to date", NULL);
  expect (DEVICE (served, "screenshot", "-o", shot), 0, NULL, NULL);
  expect (TEST_CLI ("render", project, "-o", preview), 0, NULL, NULL);
  rendered = ps_file_read (preview, G_MAXINT, NULL);
  assert_same_file (shot, rendered);
  g_assert_false (served_get_settings (served).touch_coordinates);

  expect (DEVICE (served, "verify", project, "-o", folder), 0, "home: same\nsetup: same\n", NULL);
  served_lock (served);
  for (guint id = 0; id < 32; id++)
    g_assert_true (!ps_emulator_get_region (served->emulator, id, &area) || area.x == 0);
  served_unlock (served);

  expect (DEVICE (served, "show", preview), 0, NULL, NULL);
  expect (DEVICE (served, "screenshot", "-o", shot), 0, NULL, NULL);
  assert_same_file (shot, rendered);
  expect (DEVICE (served, "run", script), 0, "get-type: ", NULL);
  expect (DEVICE (served, "verify", project, "-o", folder), 1, "pixels differ", NULL);
  g_assert_true (g_file_test (picture, G_FILE_TEST_EXISTS));
}

/* They have stored screens, charts, animations and scrolling labels. */
static void
test_verify_examples (void)
{
  static const char *const examples[][2] = { { "server-panel.panel", "virtual:GLK19264A-7T-1U" },
                                             { "thermostat.panel", "virtual:GLT240128" } };
  g_autofree char *folder = test_scratch_path ("examples");

  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *path =
          g_build_filename (g_getenv ("PANELSMITH_EXAMPLES"), examples[i][0], NULL);

      expect (TEST_CLI ("device", "--port", examples[i][1], "verify", path, "-o", folder), 0,
              i == 0 ? "apart from what moves" : "same", NULL);
    }
}

static void
test_several_displays (void)
{
  g_autoptr (Served) first = served_new_pty ("GLT24064", "8.5");
  g_autoptr (Served) second = served_new_tcp ("GLT24064-USB", "8.6");
  g_autoptr (Served) larger = served_new_pty ("GLT240128", "8.5");
  g_autofree char *project = test_scratch_file ("demo.panel", project_text, -1);
  g_autoptr (TestRun) run =
      DEVICE (first, "--port", larger->port, "--port", second->port, "deploy", project);
  Served *displays[] = { first, second, larger };

  assert_status (run, 1);
  assert_contains (run->err, "240x128, not 240x64");
  for (int i = 0; i < 3; i++)
    {
      g_autofree char *result =
          g_strconcat (displays[i]->port, i < 2 ? ": done" : ": failed", NULL);

      assert_contains (run->out, result);
      g_assert_cmpuint (ps_file_set_count (ps_emulator_get_files (served_lock (displays[i]))), ==,
                        i < 2 ? 2 : 1);
      served_unlock (displays[i]);
    }
}

static void
test_baud (void)
{
  g_autoptr (Served) served = served_new_pty ("GLK24064-25", "8.5");
  g_autoptr (Served) other = served_new_pty ("GLT24064", "5.9");
  g_autoptr (TestRun) found = NULL;

  served_lock (served);
  ps_server_set_check_baud (served->server, TRUE);
  served_unlock (served);
  expect (DEVICE (served, "set", "baud=115200", "contrast=77"), 0, NULL, NULL);
  g_assert_cmpuint (served_get_settings (served).baud, ==, 115200);
  g_assert_cmpuint (served_get_settings (served).contrast, ==, 77);
  expect (DEVICE (served, "--baud", "115200", "set", "baud=12345"), 1, NULL, "its rates are 9600");
  found = TEST_CLI ("detect", "--port", served->port, "--port", other->port);
  assert_status (found, 0);
  assert_contains (found->out, "GLK24064-25, firmware 8.5, at 115200 baud");
  assert_contains (found->out, "GLT24064, firmware 5.9, at 19200 baud");
}

static GSubprocess *
start_cli (const char *const *args)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) argv = NULL;

  g_strv_builder_add (builder, g_getenv ("PANELSMITH_CLI"));
  g_strv_builder_addv (builder, (const char **) args);
  argv = g_strv_builder_end (builder);
  return g_subprocess_newv ((const char *const *) argv,
                            G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE, NULL);
}

static void
test_interrupt (void)
{
  g_autoptr (Served) served = served_new_pty ("GLK24064-25", "8.2");
  g_autoptr (GBytes) data = test_noise (60000, 1);
  g_autofree char *path = test_scratch_file ("large.bin", g_bytes_get_data (data, NULL), 60000);
  g_autoptr (GSubprocess) process = NULL;
  g_autofree char *messages = NULL;

  ps_emulator_set_timing (served_lock (served), &PS_TIMING_TYPICAL);
  served_unlock (served);
  process = start_cli ((const char *[]){ "device", "--port", served->port, "put", "font", "9", path,
                                         "--fast", NULL });
  while (served_count_received (served) < 200)
    g_usleep (2000);
  expect (DEVICE (served, "info"), 1, NULL, "The port is busy");
  g_assert_cmpuint (served_get_settings (served).baud, ==, 115200);
  g_subprocess_send_signal (process, SIGINT);
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, NULL, &messages, NULL));
  assert_contains (messages, "Cancelled");
  g_assert_cmpint (g_subprocess_get_exit_status (process), ==, 1);
  g_assert_cmpuint (served_get_settings (served).baud, ==, 19200);
  g_assert_true (served_get_settings (served).auto_transmit);
}

static void
test_watch (void)
{
  g_autoptr (Served) served = served_new_pty ("GLT24064", "8.5");
  g_autofree char *project = test_scratch_file ("demo.panel", project_text, -1);
  g_autoptr (GSubprocess) process = NULL;
  g_autofree char *out = NULL;
  char first;

  expect (DEVICE (served, "show", project), 0, NULL, NULL);
  process = start_cli ((const char *[]){ "device", "--port", served->port, "watch", "--count", "2",
                                         "--json", "--project", project, NULL });
  /* It says when it is listening. */
  g_input_stream_read (g_subprocess_get_stderr_pipe (process), &first, 1, NULL, NULL);
  ps_emulator_touch (served_lock (served), PS_TOUCH_PRESS, 210, 30);
  ps_emulator_touch (served->emulator, PS_TOUCH_RELEASE, 210, 30);
  served_unlock (served);
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &out, NULL, NULL));
  g_assert_true (g_subprocess_get_successful (process));
  g_assert_true (g_regex_match_simple (
      "\\A{\"time\":[0-9.]+,\"type\":\"region\",\"action\":\"press\".*\"widget\":\"more\".*}\n"
      ".*\"release\".*}\n\\z",
      out, 0, 0));
}

static void
test_reports (void)
{
  g_autofree char *report = test_scratch_path ("report.txt");
  g_autofree char *trace = test_scratch_path ("trace.txt");
  g_autofree char *text = NULL;
  g_autofree char *traffic = NULL;

  expect (TEST_CLI ("device", "--trace", trace, "--port", "virtual:GOK12832A-25-SM", "selftest",
                    "-o", report),
          0, "circle             agrees", NULL);
  text = ps_file_read_text (report, G_MAXINT, NULL);
  assert_contains (text, "model: GOK12832A-25-SM");
  traffic = ps_file_read_text (trace, G_MAXINT, NULL);
  assert_contains (traffic, "# XModem block");
}

void
add_cli_tests (void)
{
  g_test_add_func ("/verbs/wrong-calls", test_wrong_calls);
  g_test_add_func ("/verbs/files", test_files);
  g_test_add_func ("/verbs/project", test_project);
  g_test_add_func ("/verbs/verify-examples", test_verify_examples);
  g_test_add_func ("/verbs/several-displays", test_several_displays);
  g_test_add_func ("/verbs/baud", test_baud);
  g_test_add_func ("/verbs/interrupt", test_interrupt);
  g_test_add_func ("/verbs/watch", test_watch);
  g_test_add_func ("/verbs/reports", test_reports);
}
