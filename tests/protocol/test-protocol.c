/* Models, replies, XModem blocks and the reference page. */
#include "protocol-tests.h"

#include "reply.h"
#include "xmodem.h"

static void
test_models (void)
{
  static const struct
  {
    const char *name;
    int width, height;
    guint8 code, keys;
  } known[] = {
    { "GLK24064-25", 240, 64, 21, 25 },           { "glk24064-25-usb", 240, 64, 107, 25 },
    { "GLK24064-25-422", 240, 64, 109, 25 },      { "GLT24064", 240, 64, 105, 0 },
    { "GLT24064-USB", 240, 64, 106, 0 },          { "Glt24064-422", 240, 64, 110, 0 },
    { "GLT240128", 240, 128, 0x7a, 0 },           { "GLK19264A-7T-1U", 192, 64, 0x2a, 7 },
    { "GLK19264A-7T-1U-USB", 192, 64, 0x27, 7 },  { "GLK19264-7T-1U", 192, 64, 0x2a, 7 },
    { "GOK12832A-25-SM", 128, 32, 129, 25 },      { "GLK240128-25", 240, 128, 0x72, 25 },
    { "GLK24064R-25-1U-422", 240, 64, 0x62, 25 }, { "GLT24064R-1U", 240, 64, 0x5d, 0 },
    { "GLK12232-25", 122, 32, 0x22, 25 },         { "GLK12232-25-SM-USB", 122, 32, 0x20, 25 },
    { "GLK12864-25", 128, 64, 0x14, 25 },         { "GLK128128-25", 128, 128, 0x21, 25 },
  };
  g_autoptr (GError) error = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (known); i++)
    {
      const PsModel *model = ps_model_find (known[i].name, NULL);

      g_assert_cmpint (model->width, ==, known[i].width);
      g_assert_cmpint (model->height, ==, known[i].height);
      g_assert_cmpuint (model->type_code, ==, known[i].code);
      g_assert_cmpuint (model->n_keys, ==, known[i].keys);
      g_assert_true (ps_model_identify (model->type_code, model->newest) == model);
    }
  g_assert_null (ps_model_identify (0x01, 0x85));
  g_assert_null (ps_model_find ("GLT2464", &error));
  assert_contains (error->message, "GLT24064");
}

static void
test_generations (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (test_target ("GLK24064-25", "4.9")->generation, ==, PS_GENERATION_CLASSIC);
  g_assert_cmpuint (test_target ("GLK24064-25", "classic")->buffer_size, ==, 96);
  g_assert_cmpuint (test_target ("GLK24064-25", "8.0")->generation, ==, PS_GENERATION_LEGACY);
  g_assert_cmpuint (test_target ("GLK24064-25", "8.2")->buffer_size, ==, 128);
  g_assert_cmpuint (test_target ("GLK24064-25", "8.3")->buffer_size, ==, 256);
  g_assert_cmpuint (test_target ("GLK24064-25", NULL)->memory_size, ==, 256 * 1024);
  g_assert_false (ps_target_has (test_target ("GOK12832A-25-SM", NULL), PS_CMD_SET_CONTRAST));
  g_assert_null (ps_target_parse ("GOK12832A-25-SM", "5.9", &error));
  assert_contains (error->message, "8.1");
}

static void
test_replies (void)
{
  static const struct
  {
    const char *firmware, *line, *reply, *meaning;
  } cases[] = {
    { "8.5", "get-version", "85", "firmware 8.5" },
    { "8.5", "get-type", "6A", "GLT24064-USB" },
    { "8.5", "get-type", "01", "unknown type 01" },
    { "8.5", "get-free-space", "00 00 04 00", "262144 bytes" },
    { "8.5", "poll-key", "C2", "key “B”, and more are waiting" },
    { "8.5", "poll-key", "00", "no key" },
    { "8.5", "echo \"hi\"", "68 69", "\"hi\"" },
    { "8.5", "read-scratchpad 0 2", "00 FF", "00 FF" },
    { "8.5", "download-file font 9", "00 00 00 00", "no such file" },
    { "8.5", "download-file font 9", "01 00 00 00 AA", "1 byte" },
    { "8.5", "get-directory", "02 00  00 00 05 00 09 00 00 00  01 00 02 21 88 03 00 00",
      "1 file: script 258 (904 bytes)" },
    { "5.9", "get-directory", "03  01 01 88 03  00 02 01 00  01 81 05 00",
      "2 files: font 1 (904 bytes), bitmap 1 (5 bytes)" },
    { "8.5", "one-wire-search", "23 2A 82 31 00 AA  23 2A 01 31 02", "AA; no 1-Wire device" },
    { "8.6", "get-text-size \"hi\"", "0C 07", "12 × 7 pixels" },
    { "classic", "get-serial-number", "01 02", "serial number 513" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const PsTarget *target = test_target ("GLK24064-25", cases[i].firmware);
      g_autoptr (PsScript) script =
          ps_script_parse (cases[i].line, PS_SCRIPT_LCD, target, NULL, NULL);
      g_autoptr (GBytes) reply = test_hex (cases[i].reply);
      g_autoptr (GString) meaning = g_string_new (NULL);
      GBytes *sent = ps_script_get (script, 0)->bytes;
      gsize size, used;
      const guint8 *bytes = g_bytes_get_data (reply, &size);
      PsCall call;

      ps_decode (target, g_bytes_get_data (sent, NULL), g_bytes_get_size (sent), &call, &used);
      for (gsize known = 0; known < size; known++)
        g_assert_cmpuint (ps_reply_size (&call, target, bytes, known), >, known);
      g_assert_cmpuint (ps_reply_size (&call, target, bytes, size), ==, size);
      ps_reply_describe (&call, target, bytes, size, meaning);
      g_assert_cmpstr (meaning->str, ==, cases[i].meaning);
    }
}

static void
test_xmodem_crc (void)
{
  /* The check value of CRC-16/XMODEM. */
  g_assert_cmphex (ps_xmodem_crc ((const guint8 *) "123456789", 9), ==, 0x31c3);
}

static void
test_reference_is_current (void)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", "docs", "commands.md", NULL);
  g_autofree char *expected = command_reference ();
  g_autofree char *page = NULL;

  if (g_getenv ("PANELSMITH_UPDATE_DOCS") != NULL)
    g_assert_true (g_file_set_contents (path, expected, -1, NULL));
  g_assert_true (g_file_get_contents (path, &page, NULL, NULL));
  if (!g_str_equal (page, expected))
    g_test_fail_printf ("docs/commands.md is stale: run this test with PANELSMITH_UPDATE_DOCS=1");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/protocol/models", test_models);
  g_test_add_func ("/protocol/generations", test_generations);
  g_test_add_func ("/protocol/replies", test_replies);
  g_test_add_func ("/protocol/xmodem-crc", test_xmodem_crc);
  g_test_add_func ("/protocol/reference-is-current", test_reference_is_current);
  add_table_tests ();
  add_script_tests ();
  return g_test_run ();
}
