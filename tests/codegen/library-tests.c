/* The generated C, built as a library and run against the emulator, beside play mode. */
#include "compile.h"

#include <gmodule.h>
#include <string.h>

/* As the generated header declares it. */
typedef struct
{
  int type, widget, screen;
  _Bool entered;
  gint32 value;
} Event;

typedef struct
{
  GModule *module;
  const char *prefix;
  gint64 object[512];
  PsEmulator *emulator;
  GByteArray *sent;
} Library;

static void
on_send (void *data, const guint8 *bytes, size_t count)
{
  Library *library = data;

  g_assert_cmpuint (count, <=, 16);
  g_byte_array_append (library->sent, bytes, count);
  ps_emulator_feed (library->emulator, bytes, count);
}

static int
on_receive (void *data, guint16 timeout_ms)
{
  Library *library = data;
  guint8 byte;

  return ps_emulator_read (library->emulator, &byte, 1) == 1 ? byte : -1;
}

static void
on_wait (void *data, guint16 ms)
{
  Library *library = data;

  while (ps_emulator_get_line_backlog (library->emulator) > 0)
    ps_emulator_advance (library->emulator, 100);
  ps_emulator_advance (library->emulator, (gint64) ms * 1000);
}

/* NULL if there is none. The list of words ends with NULL. */
static gpointer
find (const Library *library, const char *first, const char *second, const char *third)
{
  g_autofree char *name = g_strjoin ("_", library->prefix, first, second, third, NULL);
  gpointer symbol = NULL;

  g_module_symbol (library->module, name, &symbol);
  return symbol;
}

#define CALL(library, name, type, ...)                                                             \
  ((type) find (library, name, NULL, NULL)) ((library)->object, __VA_ARGS__)

static Library *
library_new (const PsBuild *build)
{
  static guint serial;
  g_autofree char *name = g_strdup_printf ("library%u", serial++);
  g_autofree char *folder = export_to (build, "c", name);
  g_autofree char *path = g_build_filename (folder, "library.so", NULL);
  Library *library = g_new0 (Library, 1);

  SHELL (folder, "cc -std=c99 " STRICT " -shared -fPIC *.c -o library.so");
  library->module = g_module_open (path, G_MODULE_BIND_LOCAL);
  g_assert_nonnull (library->module);
  library->prefix = build->name;
  library->emulator = ps_emulator_new (build->target);
  library->sent = g_byte_array_new ();
  CALL (library, "init", void (*) (void *, PsSendFunc, void *), on_send, library);
  return library;
}

static void
library_free (Library *library)
{
  g_module_close (library->module);
  ps_emulator_free (library->emulator);
  g_byte_array_unref (library->sent);
  g_free (library);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Library, library_free)

static gboolean
install (Library *library)
{
  return CALL (library, "install", _Bool (*) (void *, int (*) (void *, guint16)), on_receive);
}

/* Gives both runtimes what the library's display has sent, with flow control among it. */
static void
settle (Library *library, Bench *bench)
{
  guint count;
  const PsControl *controls = ps_player_get_controls (bench->player, &count);
  guint8 bytes[] = { PS_FLOW_FULL, PS_FLOW_EMPTY, 0 };

  while (ps_emulator_read (library->emulator, &bytes[2], 1) == 1)
    for (int i = g_test_rand_int_range (0, 8) == 0 ? 0 : 2; i < 3; i++)
      {
        PsPlayerEvent expected;
        Event event;
        gboolean happened =
            CALL (library, "feed", _Bool (*) (void *, guint8, Event *), bytes[i], &event);

        g_assert_cmpint (happened, ==, ps_player_feed (bench->player, bytes[i], &expected));
        if (!happened)
          continue;
        g_assert_cmpint (event.type, ==, expected.type);
        g_assert_cmpint (event.value, ==, expected.value);
        g_assert_true (expected.control == (event.widget > 0 ? &controls[event.widget - 1] : NULL));
      }
  g_assert_cmpmem (library->sent->data, library->sent->len, bench->sent->data, bench->sent->len);
  g_byte_array_set_size (library->sent, 0);
  g_byte_array_set_size (bench->sent, 0);
}

static void
set_something (Library *library, Bench *bench)
{
  static const char *const verbs[] = { NULL, "set", "push", "set", "print" };
  static const char *const texts[] = { "",        "7",
                                       "21.5°C",  "a\nB\f1",
                                       "Жþ\xfe€", "Much too long to fit in any of the labels" };
  guint count;
  const PsControl *controls = ps_player_get_controls (bench->player, &count);
  const PsControl *control = &controls[g_test_rand_int_range (0, (int) count)];
  const char *text = texts[g_test_rand_int_range (0, G_N_ELEMENTS (texts))];
  gint32 value = g_test_rand_int () >> g_test_rand_int_range (0, 32);
  gpointer setter;

  if (control->setter == PS_SETTER_NONE)
    return;
  setter = find (library, verbs[control->setter], control->screen, control->name);
  if (control->setter >= PS_SETTER_TEXT)
    {
      ((void (*) (void *, const char *)) setter) (library->object, text);
      ps_player_set_text (bench->player, control, text);
    }
  else
    {
      ((void (*) (void *, gint32)) setter) (library->object, value);
      ps_player_set (bench->player, control, value);
    }
}

static void
press_something (Library *library, const PsModel *model)
{
  if (model->n_keys > 0)
    {
      const PsKey *key = &model->keys[g_test_rand_int_range (0, 7)];

      ps_emulator_key (library->emulator, key, TRUE);
      ps_emulator_key (library->emulator, key, FALSE);
      return;
    }
  for (int i = 0, x = g_test_rand_int_range (0, model->width - 6),
           y = g_test_rand_int_range (0, model->height);
       i < 3; i++)
    ps_emulator_touch (library->emulator,
                       (PsTouch[]){ PS_TOUCH_PRESS, PS_TOUCH_DRAG, PS_TOUCH_RELEASE }[i], x + 3 * i,
                       y);
}

/* Takes the project. */
static void
assert_runs (PsProject *project)
{
  g_autoptr (Bench) bench = bench_new (project);
  const PsBuild *build = bench->build;
  g_autoptr (Library) library = library_new (build);
  const PsFileSet *stored = ps_emulator_get_files (library->emulator);

  /* This one only has to agree on bytes, and hears the library's display instead of its own. */
  ps_emulator_set_warning_func (bench->emulator, NULL, NULL);
  g_assert_true (install (library));
  for (guint i = 0; i < ps_file_set_count (build->files); i++)
    {
      const PsFile *file = ps_file_set_get (build->files, i);

      g_assert_true (g_bytes_equal (ps_file_set_lookup (stored, file->type, file->id), file->data));
    }
  g_byte_array_set_size (library->sent, 0);
  g_byte_array_set_size (bench->sent, 0);
  for (guint i = 0; i < build->screens->len; i++)
    {
      const PsBuiltScreen *screen = build->screens->pdata[i];

      ((void (*) (void *)) find (library, "show", screen->name, NULL)) (library->object);
      ps_player_show (bench->player, screen->name);
      assert_same_image (ps_emulator_get_frame (library->emulator), screen->frame);
      for (int step = 0; step < (i == 0 ? 400 : 40); step++)
        {
          if (step % 16 == 15)
            press_something (library, build->target->model);
          else if (step % 4 == 3 && find (library, "tick", NULL, NULL) != NULL)
            {
              CALL (library, "tick", void (*) (void *, guint16), 130);
              ps_player_tick (bench->player, 130);
            }
          else
            set_something (library, bench);
          settle (library, bench);
        }
    }
}

static void
test_example (gconstpointer name)
{
  g_autoptr (PsProject) original = bench_example (name);
  const PsModel *model = original->target->model;
  const PsFirmware versions[] = { PS_FIRMWARE_CLASSIC, 0x59, PS_FIRMWARE_NEWEST };

  /* Also where the model was never made with that generation, if its commands can exist. */
  for (gsize i = model->n_keys > 0 ? 0 : 1; i < G_N_ELEMENTS (versions); i++)
    {
      PsProject *project = ps_project_copy (original);

      project->target = ps_target_get (model, versions[i]);
      project->stored_screens &= versions[i] == PS_FIRMWARE_NEWEST;
      assert_runs (project);
    }
}

static void
test_everything (void)
{
  assert_runs (bench_everything ("GLK24064-25", "classic", TRUE, FALSE));
  assert_runs (bench_everything ("GLT24064", "5.9", TRUE, FALSE));
  assert_runs (bench_everything ("GLT24064", "8.4", FALSE, TRUE));
  assert_runs (bench_everything ("GLT24064", "8.6", TRUE, FALSE));
}

static void
test_failed_install (void)
{
  static const PsFaultKind kinds[] = { PS_FAULT_BAD_ECHO, PS_FAULT_SILENCE, PS_FAULT_DECLINE };
  g_autoptr (PsProject) project = bench_screen ("8.5", "");
  g_autoptr (PsBuild) build = ps_build_new (project);
  g_autoptr (Library) library = library_new (build);

  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      ps_emulator_add_fault (library->emulator, &(PsFault){ kinds[i], .at_byte = 10, .times = 1 });
      g_assert_false (install (library));
      ps_emulator_advance (library->emulator, (gint64) 3 * G_USEC_PER_SEC);
      g_assert_true (install (library));
    }
}

/* At 115200 baud, into the 96 bytes of a slow classic display. */
static void
test_pacing (void)
{
  g_autoptr (PsProject) project = bench_everything ("GLK24064-25", "classic", TRUE, FALSE);
  g_autoptr (PsBuild) build = ps_build_new (project);

  for (int paced = 0; paced < 2; paced++)
    {
      g_autoptr (Library) library = library_new (build);

      ps_emulator_put_files (library->emulator, build->files, NULL);
      ps_emulator_set_baud (library->emulator, 115200);
      ps_emulator_set_timing (library->emulator, &(PsTiming){ 80, 600, 1000 });
      CALL (library, "pace", void (*) (void *, void (*) (void *, guint16)), paced ? on_wait : NULL);
      CALL (library, "show", void (*) (void *, int), 1);
      on_wait (library, 1000);
      g_assert_cmpint (ps_emulator_get_counters (library->emulator)->bytes_lost == 0, ==, paced);
    }
}

void
add_library_tests (void)
{
  for (const char *const *name = bench_examples; *name != NULL; name++)
    {
      g_autofree char *path = g_strconcat ("/generated/run/", *name, NULL);

      g_test_add_data_func (path, *name, test_example);
    }
  g_test_add_func ("/generated/run/everything", test_everything);
  g_test_add_func ("/generated/failed-install", test_failed_install);
  g_test_add_func ("/generated/pacing", test_pacing);
}
