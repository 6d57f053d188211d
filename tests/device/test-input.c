/* Decoding what a display sends by itself. */
#include "device-tests.h"
#include "playback.h"
#include "rig.h"

/* The bytes come one at a time. */
static gsize
trickle (Rig *rig, guint8 *bytes, gsize size)
{
  GByteArray *left = rig->data;

  if (left->len == 0)
    return 0;
  bytes[0] = left->data[0];
  g_byte_array_remove_index (left, 0);
  return 1;
}

static void
assert_events (const char *model, const char *commands, const char *input, const char *expected)
{
  for (int slowly = 0; slowly <= 1; slowly++)
    {
      g_autoptr (Rig) rig = rig_new (model, NULL);
      g_autoptr (GBytes) stream = test_hex (commands);
      g_autoptr (GByteArray) left = g_bytes_unref_to_array (test_hex (input));
      g_autoptr (GString) log = g_string_new (NULL);
      PsInputEvent event;

      g_assert_true (ps_link_send_bytes (rig->link, stream, NULL));
      rig->data = left;
      if (slowly)
        rig->on_read = trickle;
      else
        rig_inject (rig, input);
      while (ps_link_next_event (rig->link, 10, &event, NULL) && event.size > 0)
        {
          g_autofree char *meaning = ps_input_event_describe (&event);

          g_string_append_printf (log, "%s; ", meaning);
        }
      g_assert_cmpstr (log->str, ==, expected);
    }
}

static void
test_keys (void)
{
  assert_events ("GLK19264A-7T-1U", "", "48 68 46 C8 02 FE D4",
                 "Key “Down” pressed; Key “Down” released; Code 70; Stored screen 2 shown; "
                 "The display reset itself; ");
  assert_events ("GLK19264A-7T-1U", "FE D5 FF31FFFFFFFFFFFFFF FFFFFFFFFFFFFFFFFF", "31 62",
                 "Key “Up” pressed; Key “Up” released; ");
  assert_events ("GOK12832A-25-SM", "", "59 FE D6 FE",
                 "Key “Y” pressed; The display reset itself; Code 254; ");
}

static void
test_touches (void)
{
  assert_events ("GLT24064", "", "01 53 02 04 EF 3F 02 00 00",
                 "Touch at 83, 2; Drag to 239, 63; Release at 0, 0; ");
  assert_events ("GLT24064", "FE 87 00 FE 84 05 00 00 10 10 01 02", "01 02 FF 41 53 07 2C 01 09 00",
                 "Region 5 pressed; Region 5 released; Touch outside the regions; Region code 65; "
                 "Slider 7 at 300, 9; ");
  assert_events ("GLT24064", "FE 84 05 00 00 10 10 41 42 FE 86", "41 53",
                 "Region code 65; Region code 83; ");
}

static gboolean
press_once (Rig *rig, guint8 *bytes, gsize size)
{
  rig_press (rig);
  rig->on_write = NULL;
  return TRUE;
}

static void
test_kept_while_drawing (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", NULL);
  PsInputEvent event;

  rig->on_write = press_once;
  g_assert_true (ps_link_send (rig->link, (const guint8 *) "Hello", 5, NULL));
  g_assert_true (ps_link_next_event (rig->link, 200, &event, NULL));
  g_assert_cmpstr (event.key->name, ==, "B");
}

void
add_input_tests (void)
{
  g_test_add_func ("/input/keys", test_keys);
  g_test_add_func ("/input/touches", test_touches);
  g_test_add_func ("/input/kept-while-drawing", test_kept_while_drawing);
}
