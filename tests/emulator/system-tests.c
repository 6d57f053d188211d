/* Settings, power, locks, stored scripts, outputs and warnings. */
#include "rig.h"

static void
test_remember (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);
  const PsSettings *settings = ps_emulator_get_settings (rig->whole);

  rig_run (
      rig,
      "set-contrast 1 \n save-brightness 2 \n set-baud 115200 \n init-bar 1 up 5 5 5 5 \n"
      "remember on \n set-drag-threshold 3 \n init-bar 0 up 0 0 0 0 \n gpo-on 1 \n remember off \n"
      "set-drag-threshold 4 \n set-startup-gpo 2 on \n"
      "set-customer-data \"0123456789abcdef\" \n write-scratchpad 254 [07 08] \n"
      "read-scratchpad 253 3 \n expect 0 7 8 \n pixel 9 9");
  g_assert_cmpuint (settings->contrast, ==, 1);
  g_assert_true (settings->gpos[0] && !settings->gpos[1]);
  g_assert_cmpuint (ps_emulator_get_counters (rig->whole)->settings_saved, ==, 6);

  rig_power_cycle (rig);
  g_assert_cmpuint (settings->contrast, ==, 128);
  g_assert_cmpuint (settings->brightness, ==, 2);
  g_assert_cmpuint (settings->baud, ==, 115200);
  g_assert_cmpuint (settings->drag_threshold, ==, 3);
  g_assert_true (!settings->gpos[0] && settings->gpos[1]);
  rig_run (
      rig,
      "get-customer-data \n expect \"0123456789abcdef\" \n read-scratchpad 254 2 \n expect 0 0 \n"
      "update-bar 0 1 \n update-bar 1 1");
  assert_screen (rig, 0, 0, "#\n");
  assert_warning (rig, "Bar graph 1 is not defined");
  rig_run (rig, "read-scratchpad 255 2 \n expect 0 0");
  assert_warning (rig, "ends after 256 bytes");
}

static void
test_start_up (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);
  g_autoptr (Rig) oled = rig_new ("GOK12832A-25-SM", NULL);

  rig_put (rig, PS_FILE_BITMAP, 1, MANUAL_BITMAP);
  rig_put_script (rig, 0, "delay 500 \n pixel 2 1 \n echo \"!\"");
  rig_run (rig, "pixel 50 50 \n reset \n get-type \n expect 254 212");
  assert_screen (rig, 0, 0, FACE);
  rig_run (rig, "wait 500 \n expect \"!\" 105");
  assert_screen (rig, 0, 0, ".#.#.\n..#..\n#...#\n.###.\n");
  rig_run (oled, "reset \n expect 254 214");
}

static void
test_classic_identity (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", "1.9");

  rig_run (rig, "get-version \n get-type \n expect 0x19 0x15 \n"
                "set-serial-number 0x0201 \n set-serial-number 5 \n expect 1 2 1 2 \n"
                "set-baud 9600 \n wipe");
  rig_power_cycle (rig);
  rig_run (rig, "get-serial-number \n expect 1 2");
  g_assert_cmpuint (ps_emulator_get_settings (rig->whole)->baud, ==, 19200);
}

static void
test_locks (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  rig_run (rig, "lock 8 \n set-baud 9600");
  assert_warning (rig, "“set-baud” is ignored, because the display is locked");
  rig_run (rig, "lock 16 \n save-contrast 9");
  assert_warning (rig, "not saved");
  g_assert_cmpuint (ps_emulator_get_saved_settings (rig->whole)->contrast, ==, 128);
  rig_run (rig, "lock 32 \n upload-font 1 5 \n expect 8");
  assert_warning (rig, "locked");
  rig_run (rig, "lock 128 \n text \"A\" \n pixel 0 0 \n get-type \n expect 105");
  assert_warning (rig, "locked");
  assert_screen (rig, 0, 0, "");
  rig_power_cycle (rig);
  rig_run (rig, "get-type \n expect 105 \n save-lock 80");
  rig_power_cycle (rig);
  rig_run (rig, "text \"A\" \n get-type");
  assert_warning (rig, "locked");
  g_assert_false (ps_rect_is_empty (ps_image_ink_bounds (ps_emulator_get_frame (rig->whole))));
  rig_run (rig, "save-lock 0");
  rig_power_cycle (rig);
  rig_run (rig, "get-type \n expect 105");
}

static void
test_scripts (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");

  rig_put_script (rig, 1, "echo \"a\" \n run-script 2 \n run-script 2 \n echo \"c\"");
  rig_put_script (rig, 2, "echo \"b\"");
  rig_run (rig, "run-script 1 \n echo \"d\" \n expect \"abbcd\" \n run-script 3");
  assert_warning (rig, "9: There is no script 3");
  rig_put_script (rig, 256, "echo \"a\"");
  rig_run (rig, "run-script 256");
  assert_warning (rig, "up to 255");
  rig_put_script (rig, 3, "clear \n direct-bitmap 0 0 1 1 [80]");
  rig_run (rig, "run-script 3");
  assert_warning (rig, "In script 3 at byte 2: “direct-bitmap” does not work in a stored script");
  rig_put_script (rig, 3, "bytes [FE 70 00]");
  rig_run (rig, "run-script 3 \n get-type \n expect 105");
  assert_warning (rig, "“pixel” is cut off");
  assert_screen (rig, 0, 0, "");
}

static void
test_endless_scripts (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  rig_put_script (rig, 1, "run-script 2");
  rig_put_script (rig, 2, "delay 10 \n run-script 1");
  rig_run (rig, "run-script 1 \n get-type \n wait 10 \n expect 105");
  assert_warning (rig, "without end");

  /* Each calls the next twice, a thousand million calls in all. */
  for (guint id = 1; id < 30; id++)
    {
      g_autofree char *twice = g_strdup_printf ("run-script %u \n run-script %u", id + 1, id + 1);

      rig_put_script (rig, id, twice);
    }
  rig_put_script (rig, 30, "home");
  rig_run (rig, "run-script 1 \n get-type \n expect 105");
  assert_warning (rig, "without end");

  rig_put_script (rig, 0, "reset");
  rig_power_cycle (rig);
  assert_warning (rig, "resets the display without end");
}

static void
test_outputs (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK19264A-7T-1U", NULL);
  g_autoptr (Rig) small = rig_new ("GOK12832A-25-SM", NULL);
  const PsSettings *settings = ps_emulator_get_settings (rig->whole);

  rig_run (rig, "gpo-on 3 \n gpo-on 6");
  g_assert_cmpint (ps_emulator_get_led (rig->whole, 0), ==, PS_LED_YELLOW);
  g_assert_cmpint (ps_emulator_get_led (rig->whole, 1), ==, PS_LED_GREEN);
  g_assert_cmpint (ps_emulator_get_led (rig->whole, 2), ==, PS_LED_RED);
  rig_run (rig, "set-led 0 off \n set-baud-divisor 147 \n backlight-on 2 \n text 7 \n wait 99");
  g_assert_true (settings->gpos[0] && settings->gpos[1]);
  g_assert_cmpuint (settings->baud, ==, 13513);
  g_assert_cmpuint (ps_emulator_get_buzzer_hz (rig->whole), ==, 440);
  rig_run (rig, "wait 119900");
  g_assert_cmpuint (ps_emulator_get_buzzer_hz (rig->whole), ==, 0);
  g_assert_true (settings->backlight);
  rig_run (rig, "wait 1 \n set-reply-protocol i2c \n get-type");
  g_assert_false (settings->backlight);

  rig_run (small, "gpo-on 3");
  assert_warning (small, "has no output 3");
}

static void
test_one_wire (void)
{
  /* The worked example of the bus's CRC in Maxim's application note 27. */
  static const guint8 address[] = { 0x02, 0x1c, 0xb8, 0x01, 0x00, 0x00, 0x00, 0xa2 };
  g_autoptr (GBytes) data = test_hex ("50 05");
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  rig_run (rig, "one-wire-search \n expect [23 2A 0A 31 02 00 00 00 00 00 00 00 00 00]");
  for (guint i = 0; i < 2; i++)
    {
      ps_emulator_add_one_wire (rig->whole, address, data);
      ps_emulator_add_one_wire (rig->split, address, data);
    }
  rig_run (rig, "one-wire-search \n expect [23 2A 8A 31 00 02 1C B8 01 00 00 00 A2 00]"
                "                          [23 2A 0A 31 00 02 1C B8 01 00 00 00 A2 00] \n"
                "one-wire-transaction 1 80 24 [55 02 1C B8 01 00 00 00 A2 BE] \n"
                "expect [23 2A 04 31 00 50 05 FF] \n"
                "one-wire-transaction 1 80 24 [55 03 1C B8 01 00 00 00 A2 BE] \n"
                "expect [23 2A 01 31 02]");
}

static void
test_read_screen (void)
{
  g_autoptr (Rig) lcd = rig_new ("GLT24064", "8.5");
  g_autoptr (Rig) oled = rig_new ("GOK12832A-25-SM", NULL);
  g_autoptr (GBytes) sized = NULL;
  g_autoptr (GBytes) bare = NULL;

  rig_run (lcd, "pixel 1 0 \n read-screen");
  sized = rig_take_reply (lcd);
  g_assert_cmpuint (g_bytes_get_size (sized), ==, 2 + 1920);
  assert_hex (g_bytes_get_data (sized, NULL), 3, "F0 40 40");
  rig_run (oled, "pixel 1 0 \n read-screen");
  bare = rig_take_reply (oled);
  g_assert_cmpuint (g_bytes_get_size (bare), ==, 512);
  assert_hex (g_bytes_get_data (bare, NULL), 1, "40");
}

static void
test_warnings (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.2");

  rig_run (rig, "clear \n bytes 254 1");
  assert_warning (rig, "2: Unknown command FE 01");
  rig_run (rig, "bytes 254 123");
  assert_warning (rig, "4: “circle” needs firmware 8.3 or later, and this is 8.2");
  rig_run (rig, "bytes 254 38");
  assert_warning (rig, "6: The GLT24064 has no command “poll-key”");
  rig_run (rig, "bytes 254 103 16 0 0 0 0 0");
  assert_warning (rig, "8: “init-bar” is ignored: “id” is 16, but must be from 0 to 15");
  rig_run (rig, "bytes 254 33 89 \n get-type \n expect 105");
  assert_warning (rig, "16: Unknown command FE 21");
  rig_run (rig, "bytes 254 108 1 2");
  rig_finish (rig);
  assert_warning (rig, "21: “line” is cut off");
}

void
add_system_tests (void)
{
  g_test_add_func ("/system/remember", test_remember);
  g_test_add_func ("/system/start-up", test_start_up);
  g_test_add_func ("/system/classic-identity", test_classic_identity);
  g_test_add_func ("/system/locks", test_locks);
  g_test_add_func ("/system/scripts", test_scripts);
  g_test_add_func ("/system/endless-scripts", test_endless_scripts);
  g_test_add_func ("/system/outputs", test_outputs);
  g_test_add_func ("/system/one-wire", test_one_wire);
  g_test_add_func ("/system/read-screen", test_read_screen);
  g_test_add_func ("/system/warnings", test_warnings);
}
