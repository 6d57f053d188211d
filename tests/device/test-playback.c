/* Streams and scripts: nothing is lost, and replies go where they belong. */
#include "device-screen.h"
#include "device-tests.h"
#include "playback.h"
#include "rig.h"

static void
note_reply (const PsCall *call, const guint8 *reply, gsize size, gpointer rig)
{
  ps_append_hex (((Rig *) rig)->notes, reply, size, 8);
  g_string_append_c (((Rig *) rig)->notes, ';');
}

static gboolean
play (Rig *rig, PsScriptFormat format, const char *text, guint *line, GError **error)
{
  g_autoptr (GError) parse_error = NULL;
  guint ignored;
  g_autoptr (PsScript) script =
      ps_script_parse (text, format, ps_link_get_target (rig->link), &ignored, &parse_error);

  g_assert_no_error (parse_error);
  return ps_link_play (rig->link, script, PS_PACE_QUERIES, note_reply, rig,
                       line != NULL ? line : &ignored, error);
}

/* Returns the bytes that the display lost of 2 KB of slow commands and a long text. */
static guint64
flood (const char *firmware, PsPace pace)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);
  const PsTarget *target = ps_link_get_target (rig->link);
  g_autoptr (PsEmulator) ideal = ps_emulator_new (target);
  GByteArray *bytes = g_byte_array_new ();
  g_autoptr (GBytes) stream = NULL;
  g_autoptr (PsScript) script = NULL;
  guint line;

  for (int i = 0; bytes->len < 2048; i++)
    PS_ENCODE (bytes, target, PS_CMD_FILL_RECTANGLE, i % 2, i / 3, i / 10, 239 - i / 3,
               63 - i / 10);
  for (int i = 0; i < 30; i++)
    g_byte_array_append (bytes, (const guint8 *) "0123456789", 10);
  stream = g_byte_array_free_to_bytes (bytes);
  script = ps_script_from_bytes (stream, target);
  g_assert_true (ps_link_change_baud (rig->link, 115200, NULL));
  ps_link_play (rig->link, script, pace, NULL, NULL, &line, NULL);
  ps_emulator_feed (ideal, g_bytes_get_data (stream, NULL), g_bytes_get_size (stream));
  if (pace != PS_PACE_NONE)
    assert_same_image (ps_emulator_get_frame (rig->emulator), ps_emulator_get_frame (ideal));
  g_assert_cmpint (ps_emulator_get_settings (rig->emulator)->flow_mode, ==, PS_FLOW_NONE);
  return ps_emulator_get_counters (rig->emulator)->bytes_lost;
}

static void
test_no_overrun (void)
{
  g_assert_cmpuint (flood ("classic", PS_PACE_NONE), >, 0);
  g_assert_cmpuint (flood ("classic", PS_PACE_QUERIES), ==, 0);
  g_assert_cmpuint (flood ("5.9", PS_PACE_QUERIES), ==, 0);
  g_assert_cmpuint (flood ("8.5", PS_PACE_QUERIES), ==, 0);
  g_assert_cmpuint (flood ("8.5", PS_PACE_HARDWARE), ==, 0);
}

static void
test_replies (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GError) error = NULL;
  guint line;

  g_assert_true (play (rig, PS_SCRIPT_MTS,
                       "SendNumeric 254 55\nSendNumeric 254\nSendNumeric 54\n"
                       "ReadByteCompare 105\nReadByteCompare 133\n",
                       NULL, NULL));
  g_assert_cmpstr (rig->notes->str, ==, "69;85;");
  g_assert_false (
      play (rig, PS_SCRIPT_MTS, "SendNumeric 254 55\nReadByteCompare 21\n", &line, &error));
  g_assert_cmpuint (line, ==, 2);
  assert_contains (error->message, "Expected 15, but the display sent 69");
  g_assert_false (play (rig, PS_SCRIPT_MTS, "ReadByteCompare 1\n", NULL, NULL));
}

/* MOGD#'s users write uploads out byte by byte. */
static void
test_scripted_upload (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT240128", "5.9");
  g_autoptr (GBytes) data = test_noise (150, 1);
  g_autoptr (GString) text = g_string_new ("SendNumeric 254 94 7 150 0\nReadByteCompare 1\n");
  const guint8 *bytes = g_bytes_get_data (data, NULL);

  for (int i = 0; i < 150; i++)
    g_string_append_printf (text, "SendNumeric %d\nReadByteCompare %d\nSendNumeric 1\n", bytes[i],
                            bytes[i]);
  g_assert_true (play (rig, PS_SCRIPT_MTS, text->str, NULL, NULL));
  g_assert_true (rig_holds (rig, PS_FILE_BITMAP, 7, data));
}

static void
test_follows_script (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GError) error = NULL;

  play (rig, PS_SCRIPT_LCD,
        "set-baud 57600\ndelay 2000\ndelay 2000\ndelay 2000\ndelay 2000\nreset\nwait 1000\n"
        "lock 64\nlock 0\npixel 1 1\n",
        NULL, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (ps_link_get_identity (rig->link)->baud, ==, 57600);
  g_assert_true (ps_image_get (ps_emulator_get_frame (rig->emulator), 1, 1));
  g_assert_cmpfloat (rig_now_s (rig), >, 9);
}

static void
test_dies (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GError) error = NULL;

  rig_add_fault (rig, PS_FAULT_DEAD, 0, 0);
  g_assert_false (play (rig, PS_SCRIPT_LCD, "clear\n", NULL, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_TIMEOUT);
  g_assert_cmpfloat (rig_now_s (rig), <, 6);
}

static void
test_frame_differences (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);
  g_autoptr (GBytes) noise = test_noise (200, 1);
  g_autoptr (GBytes) clear = test_hex ("FE 58");
  const guint8 *bits = g_bytes_get_data (noise, NULL);
  g_autoptr (PsImage) logo = ps_image_unpack (bits, 40, 40, PS_PACK_ROWS);
  g_autoptr (PsImage) frame = ps_image_new (240, 64);
  gsize first, second;

  ps_image_blit (frame, logo, 3, 3, PS_BLIT_COPY);
  g_assert_true (ps_link_show_frame (rig->link, frame, &first, NULL));
  ps_image_fill (frame, (PsRect){ 100, 10, 20, 7 }, TRUE);
  g_assert_true (ps_link_show_frame (rig->link, frame, &second, NULL));
  g_assert_cmpuint (second, <, 16);
  assert_same_image (ps_emulator_get_frame (rig->emulator), frame);
  /* Something else has drawn since. */
  g_assert_true (ps_link_send_bytes (rig->link, clear, NULL));
  g_assert_true (ps_link_show_frame (rig->link, frame, &second, NULL));
  g_assert_cmpuint (second, >=, first);
  assert_same_image (ps_emulator_get_frame (rig->emulator), frame);
}

static void
test_trace (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autofree char *path = test_scratch_path ("trace.txt");
  g_autofree char *text = NULL;

  g_assert_false (ps_link_start_trace (rig->link, "", NULL));
  g_assert_true (ps_link_start_trace (rig->link, path, NULL));
  g_assert_true (play (rig, PS_SCRIPT_LCD, "pixel 3 4\nget-version\n", NULL, NULL));
  g_assert_true (ps_link_stop_trace (rig->link, NULL));
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_true (g_regex_match_simple ("> FE 70 03 04 +# pixel x=3 y=4\n", text, 0, 0));
  g_assert_true (g_regex_match_simple ("\\d\\.\\d{4} < 85 +# .*8\\.5\n", text, 0, 0));
}

void
add_playback_tests (void)
{
  g_test_add_func ("/playback/no-overrun", test_no_overrun);
  g_test_add_func ("/playback/replies", test_replies);
  g_test_add_func ("/playback/scripted-upload", test_scripted_upload);
  g_test_add_func ("/playback/follows-script", test_follows_script);
  g_test_add_func ("/playback/dies", test_dies);
  g_test_add_data_func ("/playback/frames/classic", "classic", test_frame_differences);
  g_test_add_data_func ("/playback/frames/modern", "8.5", test_frame_differences);
  g_test_add_func ("/playback/trace", test_trace);
}
