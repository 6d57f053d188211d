#include "compile.h"

#include "export.h"

char *
export_to (const PsBuild *build, const char *format, const char *folder)
{
  char *path = test_scratch_path (folder);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) files = ps_export (build, format, &error);

  g_assert_no_error (error);
  g_assert_true (ps_export_write (files, path, NULL));
  return path;
}

char *
export_example (const char *name, const char *folder)
{
  g_autoptr (PsProject) project = bench_example (name);
  g_autoptr (PsBuild) build = ps_build_new (project);

  return export_to (build, "c", folder);
}

char *
shell (const char *folder, const char *format, ...)
{
  g_autofree char *command = NULL;
  g_autofree char *script = NULL;
  g_autoptr (TestRun) run = NULL;
  va_list args;

  va_start (args, format);
  command = g_strdup_vprintf (format, args);
  va_end (args);
  script = g_strconcat ("cd \"$1\" && TESTS=\"$G_TEST_SRCDIR/codegen/programs\" && "
                        "DOCS=\"$G_TEST_SRCDIR/../docs/samples\" && ",
                        command, NULL);
  run = TEST_RUN ("sh", "-c", script, "sh", folder);
  assert_status (run, 0);
  return g_strconcat (run->out, run->err, NULL);
}
