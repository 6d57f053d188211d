/* .lcd and .mts, in and out. */
#include "protocol-tests.h"

#include <string.h>

static char *
write_text (const PsScript *script, PsScriptFormat format, const PsTarget *target)
{
  g_autoptr (GBytes) text = ps_script_write (script, format, target);

  return g_strndup (g_bytes_get_data (text, NULL), g_bytes_get_size (text));
}

static void
assert_sends (const PsScript *script, const char *hex)
{
  g_autoptr (GBytes) bytes = ps_script_flatten (script);

  assert_hex (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), hex);
}

static void
test_lcd_syntax (void)
{
  const PsTarget *target = test_target ("GLT24064", "8.5");
  g_autoptr (PsScript) script = ps_script_parse ("# A comment\n"
                                                 "  CLEAR   # another\n"
                                                 "\n"
                                                 "Set_Cursor y = 0x10, 3\n"
                                                 "text \"#°\\\"\\\\\\x80\\n\" 13\n"
                                                 "text “a”\n"
                                                 "bytes 254 [3a0102] \"A\"\n"
                                                 "wait 250\n"
                                                 "expect 0x85 [69]",
                                                 PS_SCRIPT_LCD, target, NULL, NULL);
  g_autofree char *lcd = write_text (script, PS_SCRIPT_LCD, target);
  g_autofree char *mts = write_text (script, PS_SCRIPT_MTS, target);

  assert_sends (script, "FE 58  FE 79 03 10  23 B0 22 5C 80 0A 0D  61  FE 3A 01 02 41");
  g_assert_cmpuint (ps_script_count (script), ==, 7);
  g_assert_cmpuint (ps_script_get (script, 1)->line, ==, 4);
  g_assert_cmpstr (lcd, ==,
                   "clear\n"
                   "set-cursor x=3 y=16\n"
                   "text \"#\\xB0\\\"\\\\\\x80\\n\"\n"
                   "text \"\\x0Da\"\n"
                   "flow-control-on full=1 empty=2\n"
                   "text \"A\"\n"
                   "wait 250\n"
                   "expect [85 69]\n");
  g_assert_true (g_str_has_prefix (mts, "SendNumeric 254 88\r\nSendNumeric 254 121 3 16\r\n"));
  g_assert_true (g_str_has_suffix (mts, "ReadByteCompare 133\r\nReadByteCompare 105\r\n"));
}

static void
test_mts (void)
{
  const PsTarget *target = test_target ("GLT24064", "8.5");
  g_autofree char *path = test_scratch_file (
      "a.MTS", "\xef\xbb\xbfSendNumeric 254\r\n\r\nsendnumeric\t55 \r\nReadByteCompare 105\r\n",
      -1);
  g_autoptr (PsScript) script = ps_script_load (path, target, NULL);
  g_autofree char *lcd = write_text (script, PS_SCRIPT_LCD, target);

  g_assert_cmpstr (lcd, ==, "get-type\nexpect [69]\n");
}

static void
test_errors (void)
{
  static const struct
  {
    const char *name, *line, *message;
  } cases[] = {
    { "a.lcd", "circle 1 2 3", "“circle” needs firmware 8.3 or later, and this is 8.2" },
    { "a.lcd", "line-wrap-on", "needs classic firmware" },
    { "a.lcd", "poll-key", "The GLT24064 has no command “poll-key”" },
    { "a.lcd", "claer", "did you mean “clear”" },
    { "a.lcd", "pixel 1", "“pixel” lacks “y”; write: pixel x y" },
    { "a.lcd", "pixel 1 2 3", "too many" },
    { "a.lcd", "pixel z=1", "no parameter “z”" },
    { "a.lcd", "pixel x=1 x=2", "twice" },
    { "a.lcd", "pixel 1 256", "“y” is 256, but must be from 0 to 255" },
    { "a.lcd", "pixel 1 2.5", "“y” takes these values: 0–255" },
    { "a.lcd", "pixel 1 y=", "a value after it" },
    { "a.lcd", "set-baud 12345", "9600, 14400" },
    { "a.lcd", "direct-bitmap 0 0 8 2 [FF]", "has 1 bytes, but must have 2" },
    { "a.lcd", "direct-bitmap 0 0 8 1 255", "hex in brackets" },
    { "a.lcd", "text hello", "text goes in quotes" },
    { "a.lcd", "text \"open", "closing quote" },
    { "a.lcd", "text \"end\\", "backslash" },
    { "a.lcd", "text \"€\"", "“€” is not in ISO-8859-1" },
    { "a.lcd", "text \"þ\"", "starts a command" },
    { "a.lcd", "bytes [F]", "pairs of hex digits" },
    { "a.lcd", "bytes [FE", "pairs of hex digits" },
    { "a.lcd", "\"hi\"", "starts with a command" },
    { "a.lcd", "wait -1", "milliseconds" },
    { "a.lcd", "expect", "at least one byte" },
    { "a.mts", "Sleep 100", "Unknown verb “Sleep”" },
    { "a.mts", "SendNumeric 254 256", "“256” is not a number from 0 to 255" },
    { "a.mts", "ReadByteCompare", "at least one byte" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strconcat ("\n\n", cases[i].line, "\n", NULL);
      g_autofree char *path = test_scratch_file (cases[i].name, text, -1);
      g_autofree char *place = g_strconcat (cases[i].name, ":3: ", NULL);
      g_autoptr (GError) error = NULL;

      g_assert_null (ps_script_load (path, test_target ("GLT24064", "8.2"), &error));
      assert_contains (error->message, place);
      assert_contains (error->message, cases[i].message);
    }
}

static void
test_capture (void)
{
  const PsTarget *target = test_target ("GLT24064", "8.5");
  g_autoptr (GBytes) capture = test_hex ("FE 5C 02 01 00 02 00 00 00  FE 01 58 01"
                                         "FE 00  FE 2A 63  FE 58  FE 6C 01");
  g_autoptr (PsScript) script = ps_script_from_bytes (capture, target);
  g_autofree char *lcd = write_text (script, PS_SCRIPT_LCD, target);

  g_assert_cmpstr (lcd, ==,
                   "upload-script id=1 size=2\n"
                   "bytes [FE 01 58 01]\n"
                   "bytes [FE 00]\n"
                   "bytes [FE 2A 63]\n"
                   "clear\n"
                   "bytes [FE 6C 01]\n");
}

static void
assert_round_trip (GBytes *stream, PsScriptFormat format, const PsTarget *target)
{
  g_autoptr (PsScript) script = ps_script_from_bytes (stream, target);
  g_autofree char *text = write_text (script, format, target);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsScript) again =
      ps_script_parse (text != NULL ? text : "", format, target, NULL, &error);
  g_autoptr (GBytes) bytes = NULL;

  g_assert_no_error (error);
  bytes = ps_script_flatten (again);
  g_assert_true (g_bytes_equal (bytes, stream));
}

static void
test_any_bytes_round_trip (void)
{
  static const char *const versions[] = { "classic", "5.9", "8.2", "8.4", "8.6" };
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint round = 0; round < 400; round++)
    {
      const PsTarget *target = test_target ("GLK24064-25", versions[round % 5]);
      gsize size = round == 0 ? 0 : (gsize) g_rand_int_range (random, 1, 300);
      guint8 *bytes = g_malloc (size);
      g_autoptr (GBytes) stream = g_bytes_new_take (bytes, size);

      for (gsize i = 0; i < size; i++)
        {
          gint32 kind = g_rand_int_range (random, 0, 5);

          bytes[i] = kind == 0 ? PS_COMMAND_PREFIX
                               : (guint8) g_rand_int_range (random, 0, kind < 3 ? 3 : 256);
        }
      assert_round_trip (stream, PS_SCRIPT_LCD, target);
      assert_round_trip (stream, PS_SCRIPT_MTS, target);
    }
}

static void
test_endless_string_round_trip (void)
{
  guint8 bytes[PS_MAX_STRING + 10] = { PS_COMMAND_PREFIX, 0x2e, 1 };
  g_autoptr (GBytes) stream = g_bytes_new_static (bytes, sizeof bytes);

  memset (bytes + 3, 'a', sizeof bytes - 3);
  assert_round_trip (stream, PS_SCRIPT_LCD, test_target ("GLT24064", NULL));
}

static void
test_long_input (void)
{
  const PsTarget *target = test_target ("GLT24064", NULL);
  g_autofree char *text = g_strnfill (3000000, '#');
  g_autoptr (GBytes) stream = g_bytes_new_static (text, strlen (text));
  g_autoptr (PsScript) script = ps_script_from_bytes (stream, target);
  g_autoptr (GBytes) bytes = ps_script_flatten (script);
  g_autoptr (GError) error = NULL;

  g_assert_true (g_bytes_equal (bytes, stream));
  g_assert_null (ps_script_parse (text, PS_SCRIPT_LCD, target, NULL, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_LIMIT);
}

static void
test_stored (void)
{
  const PsTarget *target = test_target ("GLT24064", NULL);
  g_autoptr (PsScript) good =
      ps_script_parse ("get-type\nexpect 105\nwait 2001", PS_SCRIPT_LCD, target, NULL, NULL);
  g_autoptr (PsScript) bad =
      ps_script_parse ("clear\ndirect-bitmap 0 0 1 1 [80]", PS_SCRIPT_LCD, target, NULL, NULL);
  guint line = 0;
  g_autoptr (GBytes) file = ps_script_to_stored (good, target, &line, NULL);

  assert_hex (g_bytes_get_data (file, NULL), g_bytes_get_size (file),
              "FE 37  FE FB D0 07  FE FB 01 00");
  g_assert_null (ps_script_to_stored (good, test_target ("GLT24064", "8.2"), &line, NULL));
  g_assert_null (ps_script_to_stored (bad, target, &line, NULL));
  g_assert_cmpuint (line, ==, 2);
}

void
add_script_tests (void)
{
  g_test_add_func ("/script/lcd-syntax", test_lcd_syntax);
  g_test_add_func ("/script/mts", test_mts);
  g_test_add_func ("/script/errors", test_errors);
  g_test_add_func ("/script/long-input", test_long_input);
  g_test_add_func ("/script/stored", test_stored);
  g_test_add_func ("/script/capture", test_capture);
  g_test_add_func ("/script/any-bytes-round-trip", test_any_bytes_round_trip);
  g_test_add_func ("/script/endless-string-round-trip", test_endless_string_round_trip);
}
