#include "support.h"

#include "file-io.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

static char *scratch_folder;

const PsTarget *
test_target (const char *model, const char *firmware)
{
  g_autoptr (GError) error = NULL;
  const PsTarget *target = ps_target_parse (model, firmware, &error);

  g_assert_no_error (error);
  return target;
}

void
assert_same_image (const PsImage *image, const PsImage *expected)
{
  if (!ps_image_equal (image, expected))
    g_error ("The pixels are\n%sinstead of\n%s", ps_image_to_art (image),
             ps_image_to_art (expected));
}

void
assert_art (const PsImage *image, int x, int y, const char *art)
{
  g_autoptr (PsImage) expected = ps_image_from_art (art);
  g_autoptr (PsImage) part =
      ps_image_crop (image, (PsRect){ x, y, expected->width, expected->height });

  assert_same_image (part, expected);
}

GBytes *
test_hex (const char *hex)
{
  GByteArray *bytes = g_byte_array_new ();

  for (; *hex != '\0'; hex++)
    if (!g_ascii_isspace (*hex))
      {
        guint8 byte;

        g_assert_true (g_ascii_isxdigit (hex[0]) && g_ascii_isxdigit (hex[1]));
        byte = (guint8) (g_ascii_xdigit_value (hex[0]) * 16 + g_ascii_xdigit_value (hex[1]));
        g_byte_array_append (bytes, &byte, 1);
        hex++;
      }
  return g_byte_array_free_to_bytes (bytes);
}

static char *
to_hex (const guint8 *data, gsize size)
{
  GString *hex = g_string_new (NULL);

  for (gsize i = 0; i < size; i++)
    g_string_append_printf (hex, "%02X ", data[i]);
  return g_string_free (hex, FALSE);
}

void
assert_hex (gconstpointer data, gsize size, const char *hex)
{
  g_autoptr (GBytes) bytes = test_hex (hex);
  g_autofree char *actual = to_hex (data, size);
  g_autofree char *expected = to_hex (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  g_assert_cmpstr (actual, ==, expected);
}

void
assert_contains (const char *text, const char *part)
{
  if (text == NULL || strstr (text, part) == NULL)
    g_error ("“%s” is not in: %s", part, text != NULL ? text : "(nothing)");
}

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) dir = NULL;
  const char *name;

  if (!g_file_test (path, G_FILE_TEST_IS_SYMLINK))
    dir = g_dir_open (path, 0, NULL);
  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      remove_tree (child);
    }
  g_remove (path);
}

static void
remove_scratch_folder (void)
{
  remove_tree (scratch_folder);
}

char *
test_scratch_path (const char *name)
{
  g_autofree char *parent = NULL;
  char *path;

  if (scratch_folder == NULL)
    {
      scratch_folder = g_dir_make_tmp ("panelsmith-test-XXXXXX", NULL);
      g_assert_nonnull (scratch_folder);
      atexit (remove_scratch_folder);
    }
  path = g_build_filename (scratch_folder, name, NULL);
  parent = g_path_get_dirname (path);
  g_assert_true (ps_folder_make (parent, NULL));
  return path;
}

char *
test_scratch_file (const char *name, gconstpointer data, gssize size)
{
  char *path = test_scratch_path (name);

  g_remove (path); /* Without flags, GLib 2.74 does not truncate. */
  g_assert_true (g_file_set_contents_full (path, data, size, 0, 0644, NULL));
  return path;
}

char *
test_sample_path (const char *name)
{
  const char *folder = g_getenv ("PANELSMITH_SAMPLES");
  g_autofree char *path = folder != NULL ? g_build_filename (folder, name, NULL) : NULL;

  if (path != NULL && g_file_test (path, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&path);
  g_test_skip_printf ("%s is not in $PANELSMITH_SAMPLES", name);
  return NULL;
}

gboolean
test_need_program (const char *name)
{
  g_autofree char *path = g_find_program_in_path (name);

  if (path == NULL)
    g_test_skip_printf ("%s is not installed", name);
  return path != NULL;
}

TestRun *
test_run (const char *const *argv)
{
  g_autoptr (GError) error = NULL;
  TestRun *run = g_new0 (TestRun, 1);
  int wait_status;

  g_spawn_sync (NULL, (char **) argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &run->out, &run->err,
                &wait_status, &error);
  g_assert_no_error (error);
  if (!g_spawn_check_wait_status (wait_status, &error))
    run->status = error->domain == G_SPAWN_EXIT_ERROR ? error->code : -1;
  return run;
}

void
assert_status (const TestRun *run, int status)
{
  if (run->status != status)
    g_error ("The exit status is %d instead of %d:\n%s%s", run->status, status, run->out, run->err);
}

void
test_run_free (TestRun *run)
{
  g_free (run->out);
  g_free (run->err);
  g_free (run);
}
