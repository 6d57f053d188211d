/* Single uploads: the bytes on the line, and what becomes of each fault. */
#include "device-tests.h"
#include "rig.h"

#include <string.h>

#define SIZE 300

static gboolean
put (Rig *rig, GBytes *data, GError **error)
{
  return ps_link_put (rig->link, &(PsFile){ PS_FILE_BITMAP, 10, data }, error);
}

static void
assert_put (Rig *rig, GBytes *data)
{
  g_autoptr (GError) error = NULL;

  put (rig, data, &error);
  g_assert_no_error (error);
  g_assert_true (rig_holds (rig, PS_FILE_BITMAP, 10, data));
}

static void
test_wire (void)
{
  static const char *const cases[][2] = {
    /* ID and size are echoed; the high byte of the size is not confirmed. */
    { "classic", "FE 6E 0A 01 05 01 00  05 01 04 01 50 01 22 01 E0 01" },
    { "5.9", "FE 5E 0A 05 00  05 01 04 01 50 01 22 01 E0 01" },
    { "8.1", "FE 5E 0A 00 05 00 00 00  05 01 04 01 50 01 22 01 E0 01" },
    { "8.5", "FE DC 85 06 30 0A 00 01 05 00 00 00  01 01 FE 05 04 50 22 E0 FF FF" },
  };
  g_autoptr (GBytes) smiley = test_hex ("05 04 50 22 E0");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new ("GLK24064-25", cases[i][0]);

      assert_put (rig, smiley);
      g_assert_true (rig_has_sent (rig, cases[i][1]));
      g_assert_cmpstr (rig->notes->str, ==, "");
      g_assert_cmpuint (ps_emulator_get_counters (rig->emulator)->settings_saved, ==, 0);
    }
}

/* Every byte value, the notice of a restart, and more than 255 blocks. */
static void
test_awkward_data (void)
{
  g_autoptr (Rig) echo = rig_new ("GLK24064-25", "5.9");
  g_autoptr (Rig) xmodem = rig_new ("GLK24064-25", "8.5");
  g_autoptr (GBytes) awkward = test_hex ("FE D4 08 01 11 13 00 FE 37 FE 36 FE");
  g_autoptr (GBytes) large = test_noise (33000, 1);

  assert_put (echo, awkward);
  assert_put (xmodem, awkward);
  assert_put (xmodem, large);
  g_assert_cmpstr (xmodem->notes->str, ==, "");
  g_assert_cmpfloat (xmodem->fraction, >, 0.95);
}

static void
test_silence (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);
  g_autoptr (GBytes) data = test_noise (SIZE, 1);
  g_autoptr (GError) error = NULL;

  rig_add_fault (rig, PS_FAULT_SILENCE, 10, 0);
  g_assert_false (put (rig, data, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_TIMEOUT);
  assert_contains (error->message, "Cannot upload bitmap 10: at byte 10 of 300");
  g_assert_cmpfloat (rig_now_s (rig), <, 10);
  ps_emulator_clear_faults (rig->emulator);
  assert_put (rig, data);
  assert_reporting (rig);
}

static void
test_bad_echo (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);
  g_autoptr (GBytes) data = test_hex ("A0 A1 A2 A3 A4 A5");
  g_autoptr (GError) error = NULL;

  rig_add_fault (rig, PS_FAULT_BAD_ECHO, 3, 0);
  g_assert_false (put (rig, data, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_PROTOCOL);
  g_assert_true (rig_has_sent (rig, "A2 01 A3 08"));
  g_assert_false (rig_has_sent (rig, "A3 01"));
  g_assert_cmpuint (rig->sent->len, <, 600);
  g_assert_true (rig_holds (rig, PS_FILE_BITMAP, 10, NULL));
  rig_add_fault (rig, PS_FAULT_BAD_ECHO, 3, 2);
  assert_put (rig, data);
}

static void
test_slow_accept (gconstpointer firmware)
{
  static const guint delays_ms[] = { 10000, 60000 };
  g_autoptr (GBytes) old = test_noise (SIZE, 1);
  g_autoptr (GBytes) data = test_noise (SIZE, 2);

  for (gsize i = 0; i < G_N_ELEMENTS (delays_ms); i++)
    {
      g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);

      rig_store (rig, PS_FILE_BITMAP, 10, old);
      ps_emulator_add_fault (rig->emulator,
                             &(PsFault){ PS_FAULT_SLOW_ACCEPT, .delay_ms = delays_ms[i] });
      assert_put (rig, data);
      g_assert_cmpint (rig->longest_wait_s, >=, 9);
      g_assert_cmpstr (rig->notes->str, ==, "");
      g_assert_cmpuint (ps_emulator_get_counters (rig->emulator)->resets, ==, 0);
    }
}

static void
test_reset (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);
  g_autoptr (GBytes) other = test_noise (SIZE, 1);
  g_autoptr (GBytes) data = test_hex ("01 02 03 04 05 06 07 FE");

  rig_store (rig, PS_FILE_FONT, 5, other);
  /* At the last byte, the notice starts like the right echo. */
  for (guint at_byte = 6; at_byte <= 7; at_byte++)
    {
      g_autoptr (GError) error = NULL;

      rig_add_fault (rig, PS_FAULT_RESET, at_byte, 0);
      g_assert_false (put (rig, data, &error));
      g_assert_error (error, PS_ERROR, PS_ERROR_RESET);
    }
  g_assert_false (rig_has_sent (rig, "FE 21 59 21"));
  g_assert_true (rig_holds (rig, PS_FILE_FONT, 5, other));
}

static void
test_decline (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);
  guint memory = ps_link_get_target (rig->link)->memory_size;
  g_autoptr (GBytes) filler = test_noise (memory - 2048, 1);
  g_autoptr (GBytes) data = test_noise (1500, 2);
  g_autoptr (GError) error = NULL;

  rig_store (rig, PS_FILE_FONT, 5, filler);
  g_assert_false (put (rig, data, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_DECLINED);
  assert_contains (error->message, "1500 bytes");
  g_assert_cmpstr (rig->notes->str, ==, "");
  assert_reporting (rig);
}

static gboolean
press_always (Rig *rig, guint8 *bytes, gsize size)
{
  rig_press (rig);
  return TRUE;
}

static void
test_presses (gconstpointer firmware)
{
  static const char *const models[] = { "GLK24064-25", "GLT24064" };
  g_autoptr (GBytes) data = test_noise (SIZE, 1);

  for (int i = 0; i < (strcmp (firmware, "classic") == 0 ? 1 : 2); i++)
    {
      g_autoptr (Rig) rig = rig_new (models[i], firmware);
      g_autoptr (GBytes) back = NULL;

      rig->on_write = press_always;
      assert_put (rig, data);
      g_assert_cmpstr (rig->notes->str, ==, "");
      assert_reporting (rig);
      if (strcmp (firmware, "classic") == 0)
        continue;
      back = ps_link_get (rig->link, PS_FILE_BITMAP, 10, NULL);
      g_assert_true (back != NULL && g_bytes_equal (back, data));
      assert_reporting (rig);
    }
}

static void
test_cancel (gconstpointer firmware)
{
  g_autoptr (GBytes) data = test_noise (2000, 1);

  for (int slow = 0; slow <= 1; slow++)
    {
      g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);
      g_autoptr (GError) error = NULL;

      if (slow)
        ps_emulator_add_fault (rig->emulator, &(PsFault){ PS_FAULT_SLOW_ACCEPT, 0, 30000, 1 });
      rig->cancel_at = !slow ? 500 : strcmp (firmware, "classic") == 0 ? 13 : 23;
      g_assert_false (put (rig, data, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
      g_assert_cmpfloat (rig_now_s (rig), <, 2);
      rig->cancel_at = 0;
      g_cancellable_reset (rig->cancellable);
      assert_put (rig, data);
      assert_reporting (rig);
      g_assert_cmpuint (ps_emulator_get_counters (rig->emulator)->resets, ==, 0);
    }
}

static void
test_xmodem_ignored (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GBytes) data = test_noise (SIZE, 1);

  rig_add_fault (rig, PS_FAULT_NO_XMODEM, 0, 0);
  assert_put (rig, data);
  assert_contains (rig->notes->str, "echo upload");
  g_assert_cmpfloat (rig_now_s (rig), <, 7);
  g_byte_array_set_size (rig->sent, 0);
  assert_put (rig, data);
  g_assert_false (rig_has_sent (rig, "FE DC 85 06 30"));
}

static void
test_xmodem_refused (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GBytes) data = test_noise (SIZE, 1);

  rig_answer (rig, "FE DC 85 06 30 0A 00 01 2C 01 00 00", "15");
  assert_put (rig, data);
  g_assert_true (rig_has_sent (rig, "FE 5E 0A 00 2C 01 00 00"));
}

/* Like a firmware that acknowledges every block and stores something else. */
static gboolean
spoil_xmodem (Rig *rig, guint8 *bytes, gsize size)
{
  static gboolean by_xmodem;
  g_autoptr (GBytes) wrong = test_noise (SIZE, 9);

  if (size > 5 && bytes[0] == 0xfe && (bytes[1] == 0xdc || bytes[1] == 0x5e))
    by_xmodem = bytes[1] == 0xdc;
  if (size == 5 && bytes[1] == 0xb2 && (by_xmodem || rig->data != NULL))
    rig_store (rig, PS_FILE_BITMAP, 10, wrong);
  return TRUE;
}

static void
test_reads_back_wrong (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GBytes) data = test_noise (SIZE, 1);
  g_autoptr (GError) error = NULL;

  rig->on_write = spoil_xmodem;
  assert_put (rig, data);
  assert_contains (rig->notes->str, "reads back differently");
  rig->data = rig;
  g_assert_false (put (rig, data, &error));
  assert_contains (error->message, "reads back differently");
}

static void
test_mask_by_echo (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GBytes) data = test_hex ("08 01 80");

  g_assert_true (ps_link_put (rig->link, &(PsFile){ PS_FILE_MASK, 3, data }, NULL));
  g_assert_true (rig_has_sent (rig, "FE 5C 05 03 00 03 00 00 00"));
  g_assert_false (rig_has_sent (rig, "FE DC"));
}

void
add_upload_tests (void)
{
  static const char *const versions[] = { "classic", "5.9", "8.5" };
  static const struct
  {
    const char *name;
    GTestDataFunc func;
  } each[] = { { "silence", test_silence },  { "bad-echo", test_bad_echo },
               { "slow", test_slow_accept }, { "reset", test_reset },
               { "decline", test_decline },  { "presses", test_presses },
               { "cancel", test_cancel } };

  g_test_add_func ("/upload/wire", test_wire);
  g_test_add_func ("/upload/awkward-data", test_awkward_data);
  g_test_add_func ("/upload/xmodem-ignored", test_xmodem_ignored);
  g_test_add_func ("/upload/xmodem-refused", test_xmodem_refused);
  g_test_add_func ("/upload/reads-back-wrong", test_reads_back_wrong);
  g_test_add_func ("/upload/mask", test_mask_by_echo);
  for (gsize i = 0; i < G_N_ELEMENTS (each); i++)
    for (gsize j = 0; j < G_N_ELEMENTS (versions); j++)
      {
        g_autofree char *path = g_strdup_printf ("/upload/%s/%s", each[i].name, versions[j]);

        g_test_add_data_func (path, versions[j], each[i].func);
      }
}
