/* A save that fails leaves the old file whole. */
#include "project-tests.h"

#include <signal.h>
#include <sys/resource.h>

static void
assert_only_old_file (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_cmpstr (text, ==, "old");
  g_assert_cmpstr (g_dir_read_name (listing), ==, "a.panel");
  g_assert_null (g_dir_read_name (listing));
}

static void
test_disk_fills_halfway (void)
{
  g_autoptr (PsProject) project = test_parse (HEAD "}", NULL);
  g_autofree char *path = test_scratch_file ("full/a.panel", "old", -1);
  g_autoptr (GError) error = NULL;
  struct rlimit limit;
  gboolean saved;

  g_assert_cmpint (getrlimit (RLIMIT_FSIZE, &limit), ==, 0);
  signal (SIGXFSZ, SIG_IGN);
  g_assert_cmpint (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 60, limit.rlim_max }), ==, 0);
  saved = ps_project_save (project, path, &error);
  setrlimit (RLIMIT_FSIZE, &limit);
  g_assert_false (saved);
  assert_contains (error->message, "a.panel");
  assert_only_old_file (path);
}

static void
test_too_large_to_reopen (void)
{
  g_autoptr (PsProject) project = test_parse (HEAD "}", NULL);
  g_autofree char *path = test_scratch_file ("large/a.panel", "old", -1);
  g_autoptr (GError) error = NULL;

  for (int i = 0; i <= PS_MAX_WIDGETS; i++)
    g_ptr_array_add (project->background->widgets, ps_widget_new (test_kinds[0], "b"));
  g_assert_false (ps_project_save (project, path, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_LIMIT);
  assert_only_old_file (path);
}

void
add_save_tests (void)
{
  g_test_add_func ("/project/save/disk-fills-halfway", test_disk_fills_halfway);
  g_test_add_func ("/project/save/too-large-to-reopen", test_too_large_to_reopen);
}
