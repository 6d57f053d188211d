/* What users made with the first release goes on working. The files in format-1 never change; its
 * pictures are that release's own output. */
#include "system-tests.h"

#include "build.h"
#include "emulator.h"
#include "firmware.h"
#include "project-file.h"

static void
test_projects (void)
{
  static const char *const names[] = { "touch.panel", "keypad.panel" };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    {
      const char *path = FORMAT_1 (names[i]);
      g_autoptr (TestRun) run = TEST_CLI ("check", "--strict", path);
      g_autoptr (PsProject) project = ps_project_load (path, ps_catalog (), NULL, NULL);
      g_autofree char *text = ps_file_read_text (path, PS_MAX_PROJECT_SIZE, NULL);
      g_autofree char *saved = NULL;

      assert_status (run, 0);
      saved = ps_project_to_text (project, path);
      g_assert_cmpstr (saved, ==, text);
    }
}

static void
test_pixels (void)
{
  static const char *const screens[][2] = { { "still", "still.pbm" }, { "live", "live.pbm" } };

  for (gsize i = 0; i < G_N_ELEMENTS (screens); i++)
    {
      g_autofree char *out = test_scratch_path (screens[i][1]);
      g_autoptr (TestRun) run =
          TEST_CLI ("render", FORMAT_1 ("touch.panel"), "--screen", screens[i][0], "-o", out);

      assert_status (run, 0);
      assert_same_file (out, FORMAT_1 (screens[i][1]));
    }
}

static void
test_script (void)
{
  g_autofree char *out = test_scratch_path ("script.bin");
  g_autoptr (TestRun) run = TEST_CLI ("script", FORMAT_1 ("script.lcd"), "--model", "GLT24064",
                                      "--firmware", "8.6", "-o", out);
  g_autoptr (GBytes) stream = ps_file_read (out, G_MAXINT, NULL);

  assert_status (run, 0);
  assert_hex (g_bytes_get_data (stream, NULL), g_bytes_get_size (stream),
              "FE 58  FE 63 00  FE 6C 01 02 1F 04  FE 78 01 00 00 09 09  FE 31 02 01"
              "32 31 B0 43 0A  FE 2E 01 48 69 00  FE 64 00 00 08 02 F0 0F  FE 48 41 42  FE 36");
}

void
uart_send (void *uart, const uint8_t *bytes, size_t count)
{
  ps_emulator_feed (uart, bytes, count);
}

void
uart_wait (void *uart, uint16_t ms)
{
  ps_emulator_advance (uart, ms * G_TIME_SPAN_MILLISECOND);
}

int
uart_receive (void *uart, uint16_t timeout_ms)
{
  guint8 byte;

  for (guint waited_ms = 0; ps_emulator_read (uart, &byte, 1) == 0; waited_ms++)
    {
      if (waited_ms == timeout_ms)
        return -1;
      uart_wait (uart, 1);
    }
  return byte;
}

static void
tap (PsEmulator *display, int x, int y, Plant *plant)
{
  ps_emulator_touch (display, PS_TOUCH_PRESS, x, y);
  firmware_poll (plant);
  ps_emulator_touch (display, PS_TOUCH_RELEASE, x, y);
  firmware_poll (plant);
}

static void
type_key (PsEmulator *display, const char *name, Plant *plant)
{
  const PsKey *key = ps_model_find_key (ps_emulator_get_target (display)->model, name);

  ps_emulator_key (display, key, TRUE);
  ps_emulator_key (display, key, FALSE);
  firmware_poll (plant);
}

static void
test_firmware (void)
{
  g_autoptr (PsEmulator) front = ps_emulator_new (test_target ("GLT240128", "8.6"));
  g_autoptr (PsEmulator) side = ps_emulator_new (test_target ("GLK19264A-7T-1U", "8.5"));
  Plant plant = { 0 };

  g_assert_true (firmware_start (front, side));
  firmware_report ();
  /* "12", the lamp's second bitmap, and the end of a bar of 75 pixels from x = 2. */
  assert_art (ps_emulator_get_frame (front), 2, 2,
              ".#..###.\n##....#.\n.#..###.\n.#..#...\n###.###.\n");
  assert_art (ps_emulator_get_frame (front), 160, 2, ".###.\n#####\n");
  assert_art (ps_emulator_get_frame (front), 75, 20, "##..\n");

  tap (front, 101, 70, &plant);
  g_assert_cmpint (plant.target, ==, 90);
  tap (front, 120, 70, &plant);
  g_assert_cmpint (plant.pump, ==, 1);
  /* The button leads to the screen with an inverted arrow. */
  tap (front, 30, 100, &plant);
  assert_art (ps_emulator_get_frame (front), 130, 2, "##.##\n#...#\n.#.#.\n");

  assert_art (ps_emulator_get_frame (side), 0, 0, "####.\n####.\n.....\n.....\n");
  type_key (side, "down", &plant);
  assert_art (ps_emulator_get_frame (side), 0, 0, ".....\n.....\n####.\n####.\n");
  type_key (side, "up", &plant);
  g_assert_cmpint (plant.confirmations, ==, 1);
}

void
add_format_1_tests (void)
{
  g_test_add_func ("/system/format-1/projects", test_projects);
  g_test_add_func ("/system/format-1/pixels", test_pixels);
  g_test_add_func ("/system/format-1/script", test_script);
  g_test_add_func ("/system/format-1/firmware", test_firmware);
}
