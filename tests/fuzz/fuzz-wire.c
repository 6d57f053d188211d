/* What crosses the line, in each direction. The first byte picks the display. */
#include "fuzz-targets.h"

#include "stored-files.h"
#include "device-screen.h"
#include "reply.h"
#include "support.h"

static void
count_warning (guint64 offset, const char *message, gpointer user_data)
{
  g_assert_true (g_utf8_validate (message, -1, NULL));
  (*(guint *) user_data)++;
}

gboolean
fuzz_stream (GBytes *input)
{
  g_autoptr (GBytes) stream = NULL;
  const PsTarget *display = fuzz_take_display (input, &stream);
  g_autoptr (PsScript) script = ps_script_from_bytes (stream, display);
  g_autoptr (GBytes) flat = ps_script_flatten (script);
  g_autoptr (PsInputDecoder) decoder = ps_input_decoder_new (display);
  g_autoptr (PsEmulator) emulator = ps_emulator_new (display);
  guint warnings = 0;

  g_assert_true (g_bytes_equal (flat, stream));
  fuzz_check_script (script, display);
  ps_input_decoder_observe_stream (decoder, stream);

  ps_emulator_set_warning_func (emulator, count_warning, &warnings);
  ps_emulator_feed (emulator, g_bytes_get_data (stream, NULL), g_bytes_get_size (stream));
  ps_emulator_finish (emulator);
  if (display->model->features & PS_FEATURE_TOUCH)
    {
      ps_emulator_touch (emulator, PS_TOUCH_PRESS, 10, 10);
      ps_emulator_touch (emulator, PS_TOUCH_DRAG, 20, 12);
      ps_emulator_touch (emulator, PS_TOUCH_RELEASE, 20, 12);
    }
  if (display->model->n_keys > 0)
    ps_emulator_key (emulator, display->model->keys, TRUE);
  ps_emulator_advance (emulator, G_USEC_PER_SEC);
  ps_emulator_power_cycle (emulator);
  return warnings == 0;
}

/* A display that answers each write with the input's next piece: a 2-byte length, and that many
 * bytes. Its clock is simulated. */
typedef struct
{
  PsTransport transport;
  const guint8 *next, *end;
  gsize available;
  gint64 now_us;
} Recording;

static gssize
recording_read (PsTransport *transport, guint8 *buffer, gsize size, gint64 timeout_us,
                GError **error)
{
  Recording *recording = (Recording *) transport;
  gsize count = MIN (size, recording->available);

  if (count > 0)
    memcpy (buffer, recording->next, count);
  recording->next += count;
  recording->available -= count;
  recording->now_us += count > 0 ? 1 : timeout_us;
  return (gssize) count;
}

static gssize
recording_write (PsTransport *transport, const guint8 *bytes, gsize size, gint64 timeout_us,
                 GError **error)
{
  Recording *recording = (Recording *) transport;

  if (recording->available == 0 && recording->end - recording->next >= 2)
    {
      gsize length = recording->next[0] | recording->next[1] << 8;

      recording->next += 2;
      recording->available = MIN (length, (gsize) (recording->end - recording->next));
    }
  return (gssize) size;
}

static gint64
recording_now_us (PsTransport *transport)
{
  return ((Recording *) transport)->now_us;
}

static void
recording_close (PsTransport *transport)
{
}

static PsLink *
connect_to_recording (const guint8 *bytes, gsize size, const PsTarget *display)
{
  static const PsTransportOps ops = { recording_read, recording_write, recording_close,
                                      .now_us = recording_now_us };
  PsConnectOptions options = { PS_DEFAULT_BAUD, display->model, display->firmware, TRUE };
  Recording *recording = g_new0 (Recording, 1);
  g_autoptr (PsLink) link = NULL;

  *recording = (Recording){ { &ops, g_strdup ("recording") }, bytes, bytes + size };
  link = ps_link_new (&recording->transport);
  return ps_link_connect (link, &options, NULL) ? g_steal_pointer (&link) : NULL;
}

static gboolean
converse (const guint8 *bytes, gsize size, const PsTarget *display)
{
  g_autoptr (GBytes) dot = test_hex ("01 01 80");
  gboolean answered = FALSE;

  for (int job = 0; job < 4; job++)
    {
      g_autoptr (PsLink) link = connect_to_recording (bytes, size, display);
      g_autoptr (PsDirectory) directory = NULL;
      g_autoptr (PsImage) screen = NULL;
      g_autoptr (GBytes) file = NULL;

      if (link == NULL)
        break;
      if (job == 0)
        directory = ps_link_list (link, NULL);
      else if (job == 1)
        file = ps_link_get (link, PS_FILE_BITMAP, 10, NULL);
      else if (job == 2)
        screen = ps_link_read_screen (link, NULL);
      else
        answered |= ps_link_put (link, &(PsFile){ PS_FILE_BITMAP, 10, dot }, NULL);
      answered |= directory != NULL || file != NULL || screen != NULL;
    }
  return answered;
}

static void
describe_as_each_reply (const guint8 *bytes, gsize size, const PsTarget *display)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (PsCommandId id = 0; id < PS_N_COMMANDS; id++)
    {
      PsCall call = { ps_command_get (display, id), { 1, 1, 1, 1 } };
      gsize length = call.command != NULL ? ps_reply_size (&call, display, bytes, size) : 0;

      if (length > 0)
        ps_reply_describe (&call, display, bytes, MIN (length, size), text);
    }
  g_assert_true (g_utf8_validate (text->str, (gssize) text->len, NULL));
}

gboolean
fuzz_replies (GBytes *input)
{
  g_autoptr (GBytes) rest = NULL;
  const PsTarget *display = fuzz_take_display (input, &rest);
  g_autoptr (PsInputDecoder) decoder = ps_input_decoder_new (display);
  gsize size;
  const guint8 *bytes = g_bytes_get_data (rest, &size);
  PsInputEvent event;

  if (size == 0)
    return FALSE;
  describe_as_each_reply (bytes, size, display);
  for (gsize at = 0; at < size; at += event.size)
    {
      g_assert_true (ps_input_decode (decoder, bytes + at, size - at, TRUE, &event));
      g_assert_true (event.size > 0 && event.size <= size - at);
      g_free (ps_input_event_describe (&event));
    }
  return converse (bytes, size, display);
}
