#include "bench.h"

#include <string.h>

static void
on_send (void *data, const guint8 *bytes, size_t count)
{
  Bench *bench = data;

  g_byte_array_append (bench->sent, bytes, count);
  ps_emulator_feed (bench->emulator, bytes, count);
}

static void
on_warning (guint64 offset, const char *message, gpointer data)
{
  g_error ("The emulator warns: %s", message);
}

static void
begin_step (Bench *bench)
{
  g_byte_array_set_size (bench->sent, 0);
  g_string_truncate (bench->events, 0);
}

static void
receive (Bench *bench, guint8 byte)
{
  static const char *const types[] = { "none", "press", "release", "change", "key", "screen" };
  PsPlayerEvent event;

  if (ps_player_feed (bench->player, byte, &event))
    g_string_append_printf (bench->events, "%s %s %d; ", types[event.type],
                            event.control != NULL ? event.control->name : "-", event.value);
}

static void
settle (Bench *bench)
{
  guint8 byte;

  while (ps_emulator_read (bench->emulator, &byte, 1) == 1)
    receive (bench, byte);
}

Bench *
bench_new (PsProject *project)
{
  Bench *bench = g_new0 (Bench, 1);
  g_autoptr (GError) error = NULL;

  bench->build = ps_build_new (project);
  ps_project_free (project);
  ps_build_check (bench->build, &error);
  g_assert_no_error (error);
  bench->emulator = ps_emulator_new (bench->build->target);
  g_assert_true (ps_emulator_put_files (bench->emulator, bench->build->files, NULL));
  ps_emulator_set_warning_func (bench->emulator, on_warning, NULL);
  bench->player = ps_player_new (bench->build, on_send, bench);
  bench->sent = g_byte_array_new ();
  bench->events = g_string_new (NULL);
  ps_player_start (bench->player);
  settle (bench);
  return bench;
}

void
bench_free (Bench *bench)
{
  ps_player_free (bench->player);
  ps_emulator_free (bench->emulator);
  ps_build_unref (bench->build);
  g_byte_array_unref (bench->sent);
  g_string_free (bench->events, TRUE);
  g_free (bench);
}

const PsImage *
bench_frame (const Bench *bench)
{
  return ps_emulator_get_frame (bench->emulator);
}

static const PsControl *
find_control (const Bench *bench, const char *name)
{
  guint count;
  const PsControl *controls = ps_player_get_controls (bench->player, &count);

  for (guint i = 0; i < count; i++)
    if (strcmp (controls[i].name, name) == 0)
      return &controls[i];
  g_error ("No control %s", name);
}

void
bench_show (Bench *bench, const char *screen)
{
  begin_step (bench);
  ps_player_show (bench->player, screen);
  settle (bench);
}

void
bench_set (Bench *bench, const char *widget, gint32 value)
{
  begin_step (bench);
  ps_player_set (bench->player, find_control (bench, widget), value);
}

void
bench_set_text (Bench *bench, const char *widget, const char *text)
{
  begin_step (bench);
  ps_player_set_text (bench->player, find_control (bench, widget), text);
}

void
bench_touch (Bench *bench, PsTouch touch, int x, int y)
{
  begin_step (bench);
  ps_emulator_touch (bench->emulator, touch, x, y);
  settle (bench);
}

void
bench_tap (Bench *bench, int x, int y)
{
  bench_touch (bench, PS_TOUCH_PRESS, x, y);
  ps_emulator_touch (bench->emulator, PS_TOUCH_RELEASE, x, y);
  settle (bench);
}

void
bench_key (Bench *bench, const char *name)
{
  const PsKey *key = ps_model_find_key (bench->build->target->model, name);

  begin_step (bench);
  ps_emulator_key (bench->emulator, key, TRUE);
  settle (bench);
  ps_emulator_key (bench->emulator, key, FALSE);
  settle (bench);
}

void
bench_tick (Bench *bench, guint ms)
{
  begin_step (bench);
  ps_player_tick (bench->player, ms);
  ps_emulator_advance (bench->emulator, (gint64) ms * 1000);
  settle (bench);
}

void
bench_receive (Bench *bench, const char *hex)
{
  g_autoptr (GBytes) bytes = test_hex (hex);
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);

  begin_step (bench);
  for (gsize i = 0; i < size; i++)
    receive (bench, data[i]);
}
