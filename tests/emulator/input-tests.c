/* Keys and touches, in each way of reporting them. */
#include "rig.h"

static void
test_key_repeat (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", NULL);

  rig_key (rig, "P", TRUE);
  rig_run (rig, "wait 999 \n expect \"P\" \n wait 401 \n expect \"PPP\"");
  rig_key (rig, "P", FALSE);
  rig_run (rig, "wait 5000 \n set-repeat-delay 3 \n set-repeat-interval 1");
  rig_key (rig, "Y", TRUE);
  rig_run (rig, "wait 400 \n expect \"YYY\" \n set-key-repeat hold \n wait 5000");
  rig_key (rig, "Y", FALSE);
  rig_run (rig, "expect \"y\" \n key-repeat-off");
  rig_key (rig, "A", TRUE);
  rig_run (rig, "wait 5000");
  rig_key (rig, "A", FALSE);
  assert_reply (rig, "41");
}

static void
test_key_buffer (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", "classic");

  rig_run (rig, "auto-transmit-off");
  rig_tap_key (rig, "A");
  for (guint i = 0; i < 11; i++)
    rig_tap_key (rig, "B");
  for (guint i = 0; i < 11; i++)
    rig_run (rig, "poll-key");
  assert_reply (rig, "C1 C2 C2 C2 C2 C2 C2 C2 C2 42 00");
  rig_tap_key (rig, "A");
  rig_run (rig, "clear-keys \n poll-key \n expect 0");
}

static void
test_seven_keys (void)
{
  static const char *const names[] = { "top-left", "up",          "right", "left",
                                       "centre",   "bottom-left", "down" };
  g_autoptr (Rig) rig = rig_new ("GLK19264A-7T-1U", NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    rig_tap_key (rig, names[i]);
  rig_run (rig, "expect \"ABCDEGH\" \n set-key-repeat hold \n"
                "set-key-codes [FF FF FF FF FF FF FF 01 FF  FF 02 FF FF FF FF FF FF FF]");
  rig_tap_key (rig, "down");
  rig_tap_key (rig, "up");
  rig_run (rig, "expect 1 \"hB\" 2 \n backlight-off \n keypad-light-off \n set-auto-light 11");
  rig_tap_key (rig, "left");
  assert_reply (rig, "");
  g_assert_true (ps_emulator_get_settings (rig->whole)->backlight);
  g_assert_true (ps_emulator_get_settings (rig->whole)->keypad_light);
  rig_tap_key (rig, "left");
  assert_reply (rig, "44 64");
}

static void
test_scripted_keys (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", NULL);

  rig_put_script (rig, 1, "echo \"d\" \n delay 100");
  rig_put_script (rig, 2, "echo \"u\"");
  rig_run (rig, "set-scripted-key 0 row=2 column=3 down=1 up=2 \n set-scripted-key 1 1 1 9 9");
  rig_tap_key (rig, "H");
  rig_tap_key (rig, "A");
  rig_run (rig, "expect \"d\" \n wait 100 \n expect \"u\"");
}

static void
swipe (Rig *rig, int x1, int x2)
{
  rig_touch (rig, PS_TOUCH_PRESS, x1, 10);
  rig_touch (rig, PS_TOUCH_DRAG, x2, 10);
  rig_touch (rig, PS_TOUCH_RELEASE, x2, 10);
}

static void
test_coordinates (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  swipe (rig, 1, 9);
  assert_reply (rig, "01 01 0A  02 09 0A");
  swipe (rig, 1, 10);
  assert_reply (rig, "01 01 0A  04 0A 0A  02 0A 0A");
  rig_touch (rig, PS_TOUCH_DRAG, 100, 10);
  rig_run (rig, "set-touch-beep 500 0 \n calibrate \n expect 254 21");
  rig_touch (rig, PS_TOUCH_PRESS, 999, -5);
  assert_reply (rig, "01 EF 00");
  g_assert_cmpuint (ps_emulator_get_buzzer_hz (rig->whole), ==, 500);
}

static void
test_regions (void)
{
  static const char *const inside[] = {
    "", "41", "61", "41 61", "41", "41 41", "41 61", "41 41 61"
  };
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);
  PsRect area;

  rig_run (rig, "set-touch-mode region \n set-region 31 10 10 20 1 down=65 up=97");
  for (guint mode = 0; mode < 16; mode++)
    {
      rig_runf (rig, "set-region-reporting %u", mode);
      swipe (rig, 10, 29);
      assert_reply (rig, inside[mode % 8]);
      swipe (rig, 9, 30);
      assert_reply (rig, mode >= 8 ? "FF FF FF" : "");
    }
  g_assert_true (ps_emulator_get_region (rig->whole, 31, &area));
  rig_run (rig, "delete-region 31");
  g_assert_false (ps_emulator_get_region (rig->whole, 31, &area));
}

static void
test_old_regions_need_remember (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT240128", "5.9");
  PsRect area;

  rig_run (rig, "set-region 0 1 1 1 1 1 1 \n delete-regions");
  assert_warning (rig, "Remember");
  g_assert_true (ps_emulator_get_region (rig->whole, 0, &area));
  rig_run (rig, "remember on \n delete-regions");
  g_assert_false (ps_emulator_get_region (rig->whole, 0, &area));
}

static void
test_buttons (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  rig_put_script (rig, 1, "pixel 0 0");
  rig_put_script (rig, 2, "pixel 1 0");
  rig_run (rig, "set-touch-mode region \n set-scripted-button 3 0 0 50 50 1 down=1 up=2");
  /* A touch in the middle of a command of the host's must not disturb it. */
  rig_run (rig, "bytes [FE 70 03]");
  rig_touch (rig, PS_TOUCH_PRESS, 5, 5);
  assert_screen (rig, 0, 0, "#\n");
  rig_touch (rig, PS_TOUCH_RELEASE, 5, 5);
  rig_run (rig, "bytes 0");
  assert_screen (rig, 0, 0, "##.#\n");
}

static void
test_sliders (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);
  PsRect area;

  rig_run (rig,
           "set-touch-mode region \n create-slider 4 horizontal-middle 2 9 9 3 knob=3 min=0 max=9");
  assert_screen (rig, 2, 9, "#########\n#..###..#\n#########\n");
  swipe (rig, 10, 10);
  assert_reply (rig, "53 04 0A 00 0A 00");
  assert_screen (rig, 2, 9, "#########\n#.....###\n#########\n");
  rig_run (rig, "clear \n create-slider 5 vertical-min 0 0 3 5 2 0 9 \n set-region 6 1 1 1 1 1 1 \n"
                "delete-regions");
  assert_screen (rig, 0, 0, "###\n#.#\n#.#\n###\n###\n");
  g_assert_true (ps_emulator_get_region (rig->whole, 5, &area));
  rig_run (rig, "set-region 6 1 1 1 1 1 1 \n delete-sliders");
  g_assert_false (ps_emulator_get_region (rig->whole, 5, &area));
  g_assert_true (ps_emulator_get_region (rig->whole, 6, &area));
}

void
add_input_tests (void)
{
  g_test_add_func ("/input/key-repeat", test_key_repeat);
  g_test_add_func ("/input/key-buffer", test_key_buffer);
  g_test_add_func ("/input/seven-keys", test_seven_keys);
  g_test_add_func ("/input/scripted-keys", test_scripted_keys);
  g_test_add_func ("/input/coordinates", test_coordinates);
  g_test_add_func ("/input/regions", test_regions);
  g_test_add_func ("/input/old-regions-need-remember", test_old_regions_need_remember);
  g_test_add_func ("/input/buttons", test_buttons);
  g_test_add_func ("/input/sliders", test_sliders);
}
