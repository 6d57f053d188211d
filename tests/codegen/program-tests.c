/* Whole programs around the generated C: on an AVR, and on a serial port. */
#include "compile.h"

#include "server.h"

#include <gio/gio.h>
#include <string.h>

/* The lines that thermostat-run.c prints with this tag, joined. simavr colours them. */
static char *
lines_with (const char *output, char tag)
{
  GString *hex = g_string_new (NULL);

  for (const char *p = strchr (output, tag); p != NULL; p = strchr (p + 1, tag))
    g_string_append_len (hex, p + 1, (gssize) strspn (p + 1, "0123456789ABCDEF"));
  return g_string_free (hex, FALSE);
}

static PsImage *
expected_picture (void)
{
  static const struct
  {
    const char *widget;
    int value;
  } values[] = { { "temperature", -57 }, { "heating", 0 },  { "humidity", 100 },
                 { "humidity_bar", 80 }, { "target", 185 }, { "dial", 300 } };
  g_autoptr (PsProject) project = bench_example ("thermostat");
  PsScreen *home = ps_project_get_start_screen (project);
  g_autoptr (PsBuild) build = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (values); i++)
    ps_widget_set_int (ps_screen_find_widget (home, values[i].widget), "value", values[i].value);
  ps_widget_set_string (ps_screen_find_widget (project->background, "clock"), "text", "Tue 9°");
  build = ps_build_new_for_screen (project, home);
  return ps_image_copy (ps_build_find_screen (build, NULL, NULL)->frame);
}

static void
assert_run (const char *output)
{
  g_autoptr (Bench) bench = bench_new (bench_example ("thermostat"));
  g_autoptr (PsImage) expected = expected_picture ();
  g_autofree char *sent = lines_with (output, '<');
  g_autofree char *events = lines_with (output, '=');
  g_autoptr (GBytes) bytes = test_hex (sent);

  ps_emulator_feed (bench->emulator, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  assert_same_image (bench_frame (bench), expected);
  /* Type, widget, screen and value: the tab is tapped, and then the end of the dial. */
  g_assert_cmpstr (events, ==,
                   "010B010001"
                   "020B030000"
                   "030901012C"
                   "020901012C");
}

static void
test_avr (void)
{
  g_autofree char *folder = export_example ("thermostat", "avr");
  g_autofree char *host = NULL;
  g_autofree char *avr = NULL;
  g_autofree char *in_ram = NULL;

  host = shell (folder, "cc -std=c99 " STRICT
                        " -I. \"$TESTS\"/thermostat-run.c thermostat.c -o run && ./run");
  assert_run (host);
  if (!test_need_program ("avr-gcc") || !test_need_program ("simavr"))
    return;
  SHELL (folder,
         "avr-gcc -mmcu=atmega328p -std=c99 -Os " STRICT " -I. -c \"$TESTS\"/thermostat-run.c "
         "thermostat.c && avr-gcc -mmcu=atmega328p *.o -o run.elf");
  avr = shell (folder, "timeout 120 simavr -m atmega328p -f 16000000 run.elf");
  assert_run (avr);
  in_ram = shell (
      folder, "avr-size -A thermostat.o | awk '/^.(data|bss|rodata)/ { n += $2 } END { print n }'");
  g_assert_cmpstr (in_ram, ==, "0\n");
}

static void
on_exit_of (GObject *process, GAsyncResult *result, gpointer done)
{
  *(gboolean *) done = TRUE;
}

static void
wait_for_picture (PsEmulator *emulator, const PsBuild *build, const char *screen,
                  const gboolean *done)
{
  const PsRect title = { 0, 0, 192, 11 };
  g_autoptr (PsImage) expected =
      ps_image_crop (ps_build_find_screen (build, screen, NULL)->frame, title);

  for (;;)
    {
      g_autoptr (PsImage) shown = ps_image_crop (ps_emulator_get_frame (emulator), title);

      if (ps_image_equal (shown, expected))
        return;
      g_assert_false (*done);
      g_main_context_iteration (NULL, TRUE);
    }
}

/* It installs the project on an empty display, follows its menu, and ends when told to. */
static void
test_posix_sample (void)
{
  static const char *const keys[] = { "right", "up", "right", "centre" };
  g_autoptr (PsProject) project = bench_example ("server-panel");
  g_autoptr (PsBuild) build = ps_build_new (project);
  g_autofree char *folder = export_to (build, "c", "posix");
  g_autofree char *program = g_build_filename (folder, "panel", NULL);
  g_autoptr (PsEmulator) emulator = ps_emulator_new (build->target);
  g_autoptr (PsServer) server = ps_server_new_pty (emulator, NULL, NULL, NULL);
  g_autoptr (GSubprocess) process = NULL;
  gboolean done = FALSE;

  SHELL (folder, "cc -std=c99 " STRICT " -I. \"$DOCS\"/posix.c server.c -o panel");
  process = g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, program,
                              ps_server_get_address (server), "install", NULL);
  g_subprocess_wait_async (process, NULL, on_exit_of, &done);
  wait_for_picture (emulator, build, "status", &done);
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      const PsKey *key = ps_model_find_key (build->target->model, keys[i]);

      ps_emulator_key (emulator, key, TRUE);
      ps_emulator_key (emulator, key, FALSE);
      ps_server_sync (server);
    }
  while (!done)
    g_main_context_iteration (NULL, TRUE);
  g_assert_true (g_subprocess_get_successful (process));
}

void
add_program_tests (void)
{
  g_test_add_func ("/generated/avr", test_avr);
  g_test_add_func ("/generated/posix-sample", test_posix_sample);
}
