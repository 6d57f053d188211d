/* A program finds its data wherever it is put. */
#include "system-tests.h"

#include <glib/gstdio.h>

static void
assert_finds (const char *program, const char *expected)
{
  g_autoptr (TestRun) run = TEST_RUN (program);

  assert_status (run, 0);
  if (!g_str_has_suffix (run->out, expected))
    g_error ("%s finds %s, not %s", program, run->out, expected);
}

static void
test_layouts (void)
{
  static const char *const layouts[][2] = {
    { "Größe/bin/p", "Größe/bin/" PS_BINDIR_TO_DATADIR "/panelsmith/examples" },
    { "zip file/p", "zip file/share/panelsmith/examples" },
    { "P.app/Contents/MacOS/p", "P.app/Contents/Resources/share/panelsmith/examples" },
  };
  const char *built = g_test_get_filename (G_TEST_BUILT, "system/print-examples", NULL);
  g_autoptr (GBytes) binary = ps_file_read (built, G_MAXINT, NULL);

  assert_finds (built, "/data/examples");
  for (gsize i = 0; i < G_N_ELEMENTS (layouts); i++)
    {
      g_autofree char *program = test_scratch_path (layouts[i][0]);
      g_autofree char *way = NULL, *expected = g_canonicalize_filename (layouts[i][1], "/");

      g_assert_true (ps_file_write_bytes (program, binary, NULL));
      g_assert_cmpint (g_chmod (program, 0755), ==, 0);
      assert_finds (program, "none");
      way = test_scratch_path (layouts[i][1]);
      g_assert_true (ps_folder_make (way, NULL));
      assert_finds (program, expected);
    }
}

void
add_layout_tests (void)
{
  g_test_add_func ("/system/layouts", test_layouts);
}
