/* Input as people save it, and input that must not hurt, through the command line. */
#include "system-tests.h"

#include <glib/gstdio.h>

#if defined(__has_feature)
#define HAS_ASAN __has_feature (address_sanitizer)
#elif defined(__SANITIZE_ADDRESS__)
#define HAS_ASAN 1
#else
#define HAS_ASAN 0
#endif

#define HEAD "{ \"display\": { \"model\": \"GLT24064\" }, "

/* Saves a file of format-1 again as Windows would, in a folder with an awkward name. */
static char *
save_again (const char *name, const char *new_name, const char *encoding, const char *mark)
{
  g_autofree char *clean = ps_file_read_text (FORMAT_1 (name), G_MAXINT, NULL);
  g_autofree char *relative = g_build_filename ("Eigene Entwürfe (é)", new_name, NULL);
  g_autoptr (GString) text = g_string_new (clean);
  g_autofree char *bytes = NULL;
  gsize size;

  g_string_replace (text, "\n", "\r\n\r\n", 0);
  g_string_replace (text, "GLT240128", "glt240128", 0);
  g_string_replace (text, "\"right\"", "\"Right\"", 0);
  g_string_replace (text, "=paper", "=PAPER", 0);
  g_string_prepend (text, mark);
  bytes = g_convert (text->str, -1, encoding, "UTF-8", NULL, &size, NULL);
  return test_scratch_file (relative, bytes, (gssize) size);
}

static void
test_as_saved_on_windows (void)
{
  static const char *const forms[][2] = { { "UTF-8", "\ufeff" },
                                          { "UTF-16LE", "\ufeff" },
                                          { "WINDOWS-1252", "" } };
  g_autofree char *clean = test_scratch_path ("clean.bin");
  g_autoptr (TestRun) first =
      TEST_CLI ("script", FORMAT_1 ("script.lcd"), "--model", "GLT24064", "-o", clean);

  assert_status (first, 0);
  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autofree char *project = save_again ("touch.panel", "A.PANEL", forms[i][0], forms[i][1]);
      g_autofree char *script = save_again ("script.lcd", "A.Lcd", forms[i][0], forms[i][1]);
      g_autofree char *picture = g_strconcat (project, ".PBM", NULL);
      g_autofree char *stream = g_strconcat (script, ".BIN", NULL);
      g_autoptr (TestRun) render = TEST_CLI ("render", project, "-o", picture);
      g_autoptr (TestRun) convert =
          TEST_CLI ("script", script, "--model", "glt24064", "-o", stream);

      assert_status (render, 0);
      assert_same_file (picture, FORMAT_1 ("live.pbm"));
      assert_status (convert, 0);
      assert_same_file (stream, clean);
    }
}

static void
test_c_locale (void)
{
  g_autofree char *path =
      test_scratch_file ("é.panel", HEAD "\"screens\": [{ \"name\": \"Größe\" }] }", -1);
  g_autofree char *picture = test_scratch_path ("é.png");
  const char *cli = g_getenv ("PANELSMITH_CLI");
  g_autoptr (TestRun) usual = TEST_CLI ("check", path);
  g_autoptr (TestRun) plain = TEST_RUN ("env", "LC_ALL=C", cli, "check", path);
  g_autoptr (TestRun) render =
      TEST_RUN ("env", "LC_ALL=C", cli, "render", path, "--screen", "Größe", "-o", picture);

  assert_contains (plain->out, "Größe");
  g_assert_cmpstr (plain->out, ==, usual->out);
  assert_status (render, 0);
}

static guint
count_entries (const char *folder, gboolean only_files)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *name;
  guint count = 0;

  for (; (name = g_dir_read_name (listing)) != NULL; count++)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      g_assert_true (!only_files || g_file_test (path, G_FILE_TEST_IS_REGULAR));
      g_assert_null (strpbrk (name, "\\:"));
    }
  return count;
}

static void
test_names_stay_in_folder (void)
{
  static const char *const formats[] = { "c", "header", "script", "mts", "bin" };
  g_autofree char *path = test_scratch_file (
      "names.panel",
      HEAD "\"name\": \"../up\", \"bitmaps\": [{ \"name\": \"../b\", \"rows\": [\"#\"] }], "
           "\"screens\": [{ \"name\": \"x/../../up\" }, { \"name\": \"..\\\\C:up\" }] }",
      -1);
  g_autofree char *out = test_scratch_path ("names/out");
  g_autofree char *parent = g_path_get_dirname (out);

  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autoptr (TestRun) run = TEST_CLI ("export", path, "--format", formats[i], "-o", out);

      assert_status (run, 0);
      g_assert_null (strstr (run->out, "/../"));
    }
  g_assert_cmpuint (count_entries (parent, FALSE), ==, 1);
  g_assert_cmpuint (count_entries (out, TRUE), >=, 8);
}

static void
test_limits_under_memory_cap (void)
{
  static const struct
  {
    const char *name, *head, *item;
    gsize count;
  } cases[] = {
    { "size.panel", HEAD, "                ", (1 << 20) + 1 },
    { "depth.panel", HEAD "\"a\": ", "[", 1000000 },
    { "values.panel", HEAD "\"a\": [", "{},", 5000000 },
    { "size.lcd", "", "clear\n", 12000000 },
  };

  if (HAS_ASAN)
    {
      g_test_skip ("AddressSanitizer reserves more address space than the cap");
      return;
    }
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GString) text = g_string_new (cases[i].head);
      g_autofree char *out = test_scratch_path ("limit.pbm");
      g_autofree char *path = NULL;
      g_autoptr (TestRun) run = NULL;

      for (gsize n = 0; n < cases[i].count; n++)
        g_string_append (text, cases[i].item);
      path = test_scratch_file (cases[i].name, text->str, (gssize) text->len);
      run = TEST_RUN ("sh", "-c", "ulimit -v 1000000 && exec \"$@\"", "sh",
                      g_getenv ("PANELSMITH_CLI"), "render", path, "-o", out,
                      g_str_has_suffix (path, ".lcd") ? "--model=GLT24064" : NULL);
      g_remove (path);
      assert_status (run, 1);
      assert_contains (run->err, "limit of");
      assert_contains (run->err, cases[i].name);
      g_assert_false (g_file_test (out, G_FILE_TEST_EXISTS));
    }
}

void
add_input_tests (void)
{
  g_test_add_func ("/system/input/as-saved-on-windows", test_as_saved_on_windows);
  g_test_add_func ("/system/input/c-locale", test_c_locale);
  g_test_add_func ("/system/input/names-stay-in-folder", test_names_stay_in_folder);
  g_test_add_func ("/system/input/limits-under-memory-cap", test_limits_under_memory_cap);
}
