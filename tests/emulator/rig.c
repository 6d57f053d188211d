#include "rig.h"

#include "script.h"

#include <string.h>

static void
note_warning (guint64 offset, const char *message, gpointer warnings)
{
  g_string_append_printf (warnings, "%u: %s\n", (guint) offset, message);
}

static void
compare (Rig *rig)
{
  PsEmulator *copy = ps_emulator_copy (rig->split);

  ps_emulator_free (rig->split);
  rig->split = copy;
  ps_emulator_set_warning_func (copy, note_warning, rig->split_warnings);
  assert_same_image (ps_emulator_get_frame (copy), ps_emulator_get_frame (rig->whole));
  g_assert_cmpstr (rig->split_warnings->str, ==, rig->warnings->str);
}

Rig *
rig_new (const char *model, const char *firmware)
{
  const PsTarget *target = test_target (model, firmware);
  Rig *rig = g_new (Rig, 1);

  *rig = (Rig){ target, ps_emulator_new (target), ps_emulator_new (target), g_string_new (NULL),
                g_string_new (NULL) };
  ps_emulator_set_warning_func (rig->whole, note_warning, rig->warnings);
  compare (rig);
  return rig;
}

void
rig_free (Rig *rig)
{
  g_assert_cmpstr (rig->warnings->str, ==, "");
  assert_reply (rig, "");
  ps_emulator_free (rig->whole);
  ps_emulator_free (rig->split);
  g_string_free (rig->warnings, TRUE);
  g_string_free (rig->split_warnings, TRUE);
  g_free (rig);
}

void
rig_feed (Rig *rig, const guint8 *bytes, gsize size)
{
  ps_emulator_feed (rig->whole, bytes, size);
  for (gsize i = 0; i < size; i++)
    ps_emulator_feed (rig->split, bytes + i, 1);
  compare (rig);
}

static PsScript *
parse (const Rig *rig, const char *text)
{
  g_autoptr (GError) error = NULL;
  PsScript *script = ps_script_parse (text, PS_SCRIPT_LCD, rig->target, NULL, &error);

  g_assert_no_error (error);
  return script;
}

void
rig_run (Rig *rig, const char *script)
{
  g_autoptr (PsScript) steps = parse (rig, script);
  g_autoptr (GByteArray) stream = g_byte_array_new ();

  for (guint i = 0; i < ps_script_count (steps); i++)
    {
      const PsStep *step = ps_script_get (steps, i);
      gsize size = 0;
      const guint8 *bytes = step->bytes != NULL ? g_bytes_get_data (step->bytes, &size) : NULL;
      g_autoptr (GString) hex = g_string_new (NULL);

      if (step->kind == PS_STEP_SEND)
        {
          g_byte_array_append (stream, bytes, (guint) size);
          continue;
        }
      rig_feed (rig, stream->data, stream->len);
      g_byte_array_set_size (stream, 0);
      ps_emulator_advance (rig->whole, step->wait_ms * G_TIME_SPAN_MILLISECOND);
      ps_emulator_advance (rig->split, step->wait_ms * G_TIME_SPAN_MILLISECOND);
      ps_append_hex (hex, bytes, size, size);
      if (step->kind == PS_STEP_EXPECT)
        assert_reply (rig, hex->str);
    }
  rig_feed (rig, stream->data, stream->len);
}

void
rig_runf (Rig *rig, const char *format, ...)
{
  g_autofree char *script = NULL;
  va_list args;

  va_start (args, format);
  script = g_strdup_vprintf (format, args);
  va_end (args);
  rig_run (rig, script);
}

static void
put (Rig *rig, PsFileType type, guint id, GBytes *data)
{
  g_autoptr (PsFileSet) files = ps_file_set_new ();

  ps_file_set_put (files, type, id, data);
  g_assert_true (ps_emulator_put_files (rig->whole, files, NULL));
  g_assert_true (ps_emulator_put_files (rig->split, files, NULL));
}

void
rig_put (Rig *rig, PsFileType type, guint id, const char *hex)
{
  g_autoptr (GBytes) data = test_hex (hex);

  put (rig, type, id, data);
}

void
rig_put_script (Rig *rig, guint id, const char *script)
{
  g_autoptr (PsScript) steps = parse (rig, script);
  g_autoptr (GBytes) data = ps_script_flatten (steps);

  put (rig, PS_FILE_SCRIPT, id, data);
}

void
rig_key (Rig *rig, const char *name, gboolean down)
{
  ps_emulator_key (rig->whole, ps_model_find_key (rig->target->model, name), down);
  ps_emulator_key (rig->split, ps_model_find_key (rig->target->model, name), down);
  compare (rig);
}

void
rig_tap_key (Rig *rig, const char *name)
{
  rig_key (rig, name, TRUE);
  rig_key (rig, name, FALSE);
}

void
rig_touch (Rig *rig, PsTouch touch, int x, int y)
{
  ps_emulator_touch (rig->whole, touch, x, y);
  ps_emulator_touch (rig->split, touch, x, y);
  compare (rig);
}

void
rig_power_cycle (Rig *rig)
{
  ps_emulator_power_cycle (rig->whole);
  ps_emulator_power_cycle (rig->split);
  compare (rig);
}

void
rig_finish (Rig *rig)
{
  ps_emulator_finish (rig->whole);
  ps_emulator_finish (rig->split);
  compare (rig);
}

void
rig_fault (Rig *rig, PsFault fault)
{
  ps_emulator_add_fault (rig->whole, &fault);
  ps_emulator_add_fault (rig->split, &fault);
}

static GBytes *
read_all (PsEmulator *emulator)
{
  GByteArray *reply = g_byte_array_new ();
  guint8 chunk[1000];
  gsize count;

  while ((count = ps_emulator_read (emulator, chunk, sizeof chunk)) > 0)
    g_byte_array_append (reply, chunk, (guint) count);
  return g_byte_array_free_to_bytes (reply);
}

GBytes *
rig_take_reply (Rig *rig)
{
  g_autoptr (GBytes) other = read_all (rig->split);
  GBytes *reply = read_all (rig->whole);

  g_assert_true (g_bytes_equal (reply, other));
  return reply;
}

void
assert_reply (Rig *rig, const char *hex)
{
  g_autoptr (GBytes) reply = rig_take_reply (rig);

  assert_hex (g_bytes_get_data (reply, NULL), g_bytes_get_size (reply), hex);
}

void
assert_screen (const Rig *rig, int x, int y, const char *art)
{
  const PsImage *frame = ps_emulator_get_frame (rig->whole);
  g_autoptr (PsImage) part = ps_image_from_art (art);
  g_autoptr (PsImage) expected = ps_image_new (frame->width, frame->height);

  ps_image_blit (expected, part, x, y, PS_BLIT_COPY);
  if (part->width > 0)
    assert_art (frame, x, y, art);
  assert_same_image (frame, expected);
}

void
assert_warning (Rig *rig, const char *part)
{
  assert_contains (rig->warnings->str, part);
  g_assert_cmpstr (strchr (rig->warnings->str, '\n'), ==, "\n");
  g_string_truncate (rig->warnings, 0);
  g_string_truncate (rig->split_warnings, 0);
}

void
assert_file (const Rig *rig, PsFileType type, guint id, const char *hex)
{
  GBytes *file = ps_file_set_lookup (ps_emulator_get_files (rig->whole), type, id);

  g_assert_true ((file == NULL) == (hex == NULL));
  if (file != NULL)
    assert_hex (g_bytes_get_data (file, NULL), g_bytes_get_size (file), hex);
}
