/* Line speed, the input buffer and flow control. */
#include "rig.h"

/* A byte at 19200 baud, rounded up. */
#define BYTE_US 521
#define N_FILLS 300

static PsEmulator *
timed_emulator (const char *firmware)
{
  PsEmulator *emulator = ps_emulator_new (test_target ("GLK24064-25", firmware));

  ps_emulator_set_timing (emulator, &PS_TIMING_TYPICAL);
  return emulator;
}

/* Slow fills, the last of them with ink. */
static GByteArray *
heavy_stream (const PsEmulator *emulator, GByteArray *out)
{
  for (guint i = 1; i <= N_FILLS; i++)
    PS_ENCODE (out, ps_emulator_get_target (emulator), PS_CMD_FILL_RECTANGLE, i == N_FILLS, 0, 0,
               239, 63);
  return out;
}

static void
assert_nothing_lost (PsEmulator *emulator)
{
  ps_emulator_finish (emulator);
  g_assert_cmpuint (ps_emulator_get_counters (emulator)->bytes_lost, ==, 0);
  g_assert_true (ps_image_get (ps_emulator_get_frame (emulator), 239, 63));
}

static void
test_speed (void)
{
  g_autoptr (PsEmulator) emulator = timed_emulator (NULL);
  guint8 reply = 0;

  ps_emulator_set_timing (emulator, &(PsTiming){ 0 });
  ps_emulator_feed (emulator, (const guint8[]){ 0xfe, 0x37 }, 2);
  g_assert_cmpint (ps_emulator_get_next_event_us (emulator), ==, BYTE_US);
  ps_emulator_advance (emulator, 3 * BYTE_US - 5);
  g_assert_cmpuint (ps_emulator_read (emulator, &reply, 1), ==, 0);
  g_assert_false (ps_emulator_is_idle (emulator));
  ps_emulator_advance (emulator, 5);
  g_assert_cmpuint (ps_emulator_read (emulator, &reply, 1), ==, 1);
  g_assert_cmpuint (reply, ==, 0x15);
  g_assert_true (ps_emulator_is_idle (emulator));
}

static void
test_overflow (void)
{
  g_autoptr (PsEmulator) emulator = timed_emulator (NULL);
  guint8 bytes[4 + 300] = { 0xfe, 0xfb, 0xd0, 0x07 };

  /* During a delay of 2 s, 256 of 300 bytes fit. */
  ps_emulator_feed (emulator, bytes, sizeof bytes);
  ps_emulator_finish (emulator);
  g_assert_cmpuint (ps_emulator_get_counters (emulator)->bytes_lost, ==, 44);
}

static void
test_software_flow (gconstpointer firmware)
{
  g_autoptr (PsEmulator) emulator = timed_emulator (firmware);
  g_autoptr (PsEmulator) careless = timed_emulator (firmware);
  g_autoptr (GByteArray) stream = g_byte_array_new ();
  const PsTarget *target = ps_emulator_get_target (emulator);
  guint stops = 0;
  guint8 code = PS_FLOW_EMPTY;

  PS_ENCODE (stream, target, PS_CMD_FLOW_CONTROL_ON, 16, target->buffer_size / 2);
  heavy_stream (emulator, stream);
  for (guint sent = 0; sent < stream->len; ps_emulator_advance (emulator, BYTE_US))
    {
      while (ps_emulator_read (emulator, &code, 1) > 0)
        stops += code == PS_FLOW_FULL;
      if (code == PS_FLOW_EMPTY)
        ps_emulator_feed (emulator, stream->data + sent++, 1);
      g_assert_true (code == PS_FLOW_EMPTY || !ps_emulator_is_idle (emulator));
    }
  g_assert_cmpuint (stops, >, 0);
  assert_nothing_lost (emulator);

  ps_emulator_feed (careless, stream->data, stream->len);
  ps_emulator_finish (careless);
  g_assert_cmpuint (ps_emulator_get_counters (careless)->bytes_lost, >, 0);
}

static void
test_hardware_flow (void)
{
  g_autoptr (PsEmulator) emulator = timed_emulator (NULL);
  g_autoptr (GByteArray) stream = g_byte_array_new ();

  PS_ENCODE (stream, ps_emulator_get_target (emulator), PS_CMD_SET_FLOW_MODE, PS_FLOW_HARDWARE);
  heavy_stream (emulator, stream);
  ps_emulator_feed (emulator, stream->data, stream->len);
  ps_emulator_advance (emulator, (gint64) stream->len * BYTE_US);
  g_assert_cmpuint (ps_emulator_get_line_backlog (emulator), >, 0);
  assert_nothing_lost (emulator);
}

static void
test_wrong_baud (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", NULL);
  g_autoptr (GBytes) noise = NULL;

  ps_emulator_set_host_baud (rig->whole, 19200);
  ps_emulator_set_host_baud (rig->split, 19200);
  rig_run (rig, "get-type \n set-baud 115200 \n get-type \n expect 0x15");
  g_assert_cmpuint (ps_emulator_get_counters (rig->whole)->bytes_lost, ==, 2);
  rig_tap_key (rig, "A");
  noise = rig_take_reply (rig);
  g_assert_cmpuint (*(const guint8 *) g_bytes_get_data (noise, NULL), !=, 'A');
  ps_emulator_set_host_baud (rig->whole, 117647);
  ps_emulator_set_host_baud (rig->split, 117647);
  rig_run (rig, "get-type \n expect 0x15");
}

void
add_line_tests (void)
{
  g_test_add_func ("/line/speed", test_speed);
  g_test_add_func ("/line/overflow", test_overflow);
  g_test_add_data_func ("/line/software-flow/classic", "classic", test_software_flow);
  g_test_add_data_func ("/line/software-flow/legacy", "5.9", test_software_flow);
  g_test_add_data_func ("/line/software-flow/modern", "8.5", test_software_flow);
  g_test_add_func ("/line/hardware-flow", test_hardware_flow);
  g_test_add_func ("/line/wrong-baud", test_wrong_baud);
}
