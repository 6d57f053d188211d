/* Settings, calibration, reset and the 1-Wire search. Bytes are from the manuals. */
#include "device-settings.h"
#include "device-tests.h"
#include "maintenance.h"
#include "rig.h"

#define KEYS "GLK19264A-7T-1U"

static gboolean
set (Rig *rig, const char *assignments, gboolean save, GError **error)
{
  g_auto (GStrv) words = g_strsplit (assignments, " ", -1);
  PsSettingValue values[4];
  guint count = g_strv_length (words);

  for (guint i = 0; i < count; i++)
    g_assert_true (ps_assignment_parse (words[i], &values[i], NULL));
  return ps_link_set (rig->link, values, count, save, error);
}

static void
test_bytes (void)
{
  static const struct
  {
    const char *model, *firmware, *assignment, *plain, *saved;
  } cases[] = {
    { KEYS, "8.6", "backlight=off", "FE 46", "FE 93 01 FE 46 FE 93 00" },
    { KEYS, "8.6", "backlight=on", "FE 42 00" },
    { KEYS, "8.6", "backlight-timer=5", "FE 42 05" },
    { KEYS, "8.6", "brightness=100", "FE 99 64", "FE 98 64" },
    { KEYS, "8.6", "contrast=0x80", "FE 50 80", "FE 91 80" },
    { KEYS, "8.6", "color=#FF8000", "FE 82 FF 80 00" },
    { KEYS, "8.6", "colour=1,2,3", "FE 82 01 02 03" },
    { KEYS, "8.6", "keypad-light=off", "FE 9B" },
    { KEYS, "8.6", "keypad-light=40", "FE 9C 28" },
    { KEYS, "8.6", "auto-light=display,swallow", "FE 9D 0A" },
    { KEYS, "8.6", "gpo3=on", "FE 57 03", "FE 57 03 FE C3 03 01" },
    { KEYS, "8.6", "led3=red", "FE 5A 02 02", "FE 56 05 FE C3 05 00 FE 57 06 FE C3 06 01" },
    { "GLK19264-7T-1U", "5.9", "led1=green", "FE 57 01 FE 56 02" },
    { KEYS, "8.6", "buzzer=440,500", "FE BB B8 01 F4 01" },
    { KEYS, "8.6", "key-beep=1000,20", "FE B6 E8 03 14 00" },
    { KEYS, "8.6", "key-repeat=hold", "FE 7E 01" },
    { KEYS, "8.6", "key-repeat=off", "FE 60" },
    { KEYS, "8.6", "auto-transmit=off", "FE 4F" },
    { KEYS, "8.6", "key-codes=123456789", "FE D5 313233343536373839 FFFFFFFFFFFFFFFFFF" },
    { KEYS, "8.6", "i2c-address=0x52", "FE 33 52" },
    { KEYS, "8.6", "lock=address,files", "FE CA F5 A0 28", "FE CB F5 A0 28" },
    { KEYS, "8.6", "customer-data=SN1", "FE 34 53 4E 31 00000000000000000000000000" },
    { "GLT24064", "8.5", "touch-mode=region", "FE 87 00" },
    { "GLT24064", "8.5", "region-reporting=press+release", "FE 88 03" },
    { "GLT24064", "8.5", "pressure-threshold=1000", "FE 8A E8 03" },
    { "GLK24064-25", "classic", "gpo1=on", "FE 56 FE 37" },
    { "GLK24064-25", "classic", "contrast=9", "FE 50 09", "FE 91 09" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    for (int save = 0; save <= (cases[i].saved != NULL); save++)
      {
        g_autoptr (Rig) rig = rig_new (cases[i].model, cases[i].firmware);

        g_test_message ("%s", cases[i].assignment);
        g_assert_true (set (rig, cases[i].assignment, save, NULL));
        g_assert_true (rig_has_sent (rig, save ? cases[i].saved : cases[i].plain));
      }
}

static void
check_saving (const PsTarget *target, const PsSetting *setting, gboolean save)
{
  g_autoptr (Rig) rig = rig_new (target->model->name, ps_firmware_name (target->firmware));
  const PsEmulatorCounters *counters = ps_emulator_get_counters (rig->emulator);
  PsSaved saved = ps_setting_get_saved (setting, target);
  const char *text = setting->factory != NULL ? setting->factory : "red";
  PsSettingValue value;
  guint64 writes;

  /* As another program may have left it. */
  if (ps_target_has (target, PS_CMD_REMEMBER))
    ps_emulator_feed (rig->emulator, (const guint8 *) "\xfe\x93\x01", 3);
  g_assert_true (ps_link_sync (rig->link, NULL));
  writes = counters->settings_saved;
  g_assert_true (ps_setting_parse (setting, text, &value, NULL));
  g_assert_true (ps_link_set (rig->link, &value, 1, save, NULL));
  if (saved != PS_SAVED_ALWAYS)
    g_assert_cmpint (counters->settings_saved > writes, ==, save && saved != PS_SAVED_NEVER);
  g_assert_false (rig_has_sent (rig, "FE 93 01") && ps_emulator_get_remember (rig->emulator));
}

static void
test_saves_only_when_asked (void)
{
  const PsTarget *targets[] = { test_target (KEYS, "8.6"), test_target ("GLT24064", "8.5"),
                                test_target ("GLT240128", "5.9"),
                                test_target ("GLK24064-25", "classic") };
  guint count;
  const PsSetting *settings = ps_settings (&count);

  for (const PsSetting *setting = settings; setting < settings + count; setting++)
    {
      guint available = 0;

      for (gsize i = 0; i < 2 * G_N_ELEMENTS (targets); i++)
        if (ps_setting_is_available (setting, targets[i / 2]))
          {
            available++;
            if (setting->kind != PS_SETTING_BYTES)
              check_saving (targets[i / 2], setting, i % 2);
          }
      g_assert_cmpuint (available, >, 0);
    }
}

static void
test_bad_values (void)
{
  static const char *const wrong[] = {
    "contrast",       "contrast=",  "contrast=256",    "contrast=-1",
    "contrst=1",      "gpo7=on",    "backlight=dim",   "colour=#12345",
    "colour=1,2",     "led1=blue",  "lock=1",          "lock=",
    "lock=files,all", "buzzer=440", "i2c-address=81",  "baud=fast",
    "baud=0",         "key-codes=", "key-codes=hex:4", "customer-data=seventeen letters"
  };
  g_autoptr (Rig) oled = rig_new ("GOK12832A-25-SM", NULL);
  PsSettingValue value;

  for (gsize i = 0; i < G_N_ELEMENTS (wrong); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (ps_assignment_parse (wrong[i], &value, &error));
      g_assert_error (error, PS_ERROR, PS_ERROR_INVALID);
    }
  g_assert_false (set (oled, "brightness=9 contrast=9", FALSE, NULL));
  g_assert_false (set (oled, "brightness=9 gpo3=on", FALSE, NULL));
  g_assert_false (set (oled, "brightness=9 key-codes=ABC", FALSE, NULL));
  g_assert_cmpuint (oled->sent->len, ==, 0);
}

static void
test_lock_and_rescue (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  const PsSettings *saved = ps_emulator_get_saved_settings (rig->emulator);
  PsConnectOptions blind = { 57600, ps_model_find ("GLT24064", NULL), .allow_silent = TRUE };

  g_assert_true (set (rig, "lock=commands,address baud=57600 contrast=99", TRUE, NULL));
  g_assert_cmpuint (saved->baud, ==, 57600);
  g_assert_cmpuint (saved->contrast, ==, 99);
  rig_reopen (rig);
  g_assert_false (ps_link_connect (rig->link, &(PsConnectOptions){ 0 }, NULL));
  g_assert_true (ps_link_connect (rig->link, &blind, NULL));
  g_assert_true (set (rig, "lock=none", TRUE, NULL));
  rig_connect (rig);
  g_assert_cmpuint (saved->lock, ==, 0);
}

static void
test_calibrate_and_reset (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (Rig) older = rig_new ("GLK24064-25", "8.3");
  g_autoptr (GError) error = NULL;

  rig_answer (rig, "FE 8B", "01 15 20 FE 15");
  g_assert_true (ps_link_calibrate (rig->link, NULL));
  rig_answer (rig, "FE 8B", "FE 14");
  g_assert_false (ps_link_calibrate (rig->link, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_DECLINED);
  g_assert_true (ps_link_reset (rig->link, NULL));
  g_assert_cmpuint (ps_emulator_get_counters (rig->emulator)->resets, ==, 1);
  g_assert_false (ps_link_calibrate (older->link, NULL));
  g_assert_false (ps_link_reset (older->link, NULL));
}

static void
test_one_wire (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_auto (GStrv) none = ps_link_search_one_wire (rig->link, NULL);
  g_auto (GStrv) two = NULL;

  g_assert_cmpuint (g_strv_length (none), ==, 0);
  rig_answer (rig, "FE C8 02",
              "23 2A 8A 31 00 021CB801000000A2 00  23 2A 0A 31 00 10C51EE501080044 00");
  two = ps_link_search_one_wire (rig->link, NULL);
  g_assert_cmpstrv (two, ((const char *[]){ "021CB801000000A2", "10C51EE501080044", NULL }));
  rig_answer (rig, "FE C8 02", "23 2A 0A 31 03 0000000000000000 00");
  g_assert_null (ps_link_search_one_wire (rig->link, NULL));
}

void
add_settings_tests (void)
{
  g_test_add_func ("/settings/bytes", test_bytes);
  g_test_add_func ("/settings/saves-only-when-asked", test_saves_only_when_asked);
  g_test_add_func ("/settings/bad-values", test_bad_values);
  g_test_add_func ("/settings/lock-and-rescue", test_lock_and_rescue);
  g_test_add_func ("/settings/calibrate-and-reset", test_calibrate_and_reset);
  g_test_add_func ("/settings/one-wire", test_one_wire);
}
