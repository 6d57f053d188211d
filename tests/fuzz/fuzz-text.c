/* Projects and scripts. */
#include "fuzz-targets.h"

#include "export.h"
#include "file-io.h"
#include "project-file.h"
#include "support.h"

static void
build_and_export (const PsProject *project)
{
  g_autoptr (PsBuild) build = ps_build_new (project);

  for (const PsExportFormat *format = ps_export_formats (); format->name != NULL; format++)
    {
      g_autoptr (GPtrArray) files = ps_export (build, format->name, NULL);

      for (guint i = 0; files != NULL && i < files->len; i++)
        {
          const char *name = ((const PsExportFile *) files->pdata[i])->name;

          g_assert_null (strpbrk (name, "/\\:"));
          g_assert_true (name[0] != '\0' && name[0] != '.');
        }
    }
}

gboolean
fuzz_project (GBytes *input)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *path = test_scratch_path ("fuzz.panel");
  g_autofree char *text = ps_text_decode (input, NULL);
  g_autofree char *saved = NULL, *saved_again = NULL;
  g_autoptr (PsProject) project = NULL;
  g_autoptr (PsProject) reloaded = NULL;
  g_autoptr (GError) error = NULL;

  /* Sources stay within the scratch folder: this machine's files are not under test. */
  if (text == NULL || strstr (text, "\"/") || strstr (text, "\"\\\\") || strstr (text, "\"\\/")
      || strstr (text, "../") || strstr (text, "..\\"))
    return FALSE;
  project = ps_project_parse (text, path, ps_catalog (), warnings, &error);
  g_assert_true ((project == NULL) == (error != NULL));
  if (project == NULL)
    return FALSE;

  saved = ps_project_to_text (project, path);
  reloaded = ps_project_parse (saved, path, ps_catalog (), NULL, &error);
  g_assert_no_error (error);
  saved_again = ps_project_to_text (reloaded, path);
  g_assert_cmpstr (saved_again, ==, saved);
  build_and_export (project);
  return TRUE;
}

void
fuzz_check_script (const PsScript *script, const PsTarget *display)
{
  g_autoptr (GBytes) stream = ps_script_flatten (script);

  for (PsScriptFormat format = PS_SCRIPT_LCD; format <= PS_SCRIPT_MTS; format++)
    {
      g_autoptr (GBytes) file = ps_script_write (script, format, display);
      g_autofree char *text = ps_text_decode (file, NULL);
      g_autoptr (GError) error = NULL;
      guint line;
      g_autoptr (PsScript) again = ps_script_parse (text, format, display, &line, &error);
      g_autoptr (GBytes) same = NULL;

      g_assert_no_error (error);
      same = ps_script_flatten (again);
      g_assert_true (g_bytes_equal (same, stream));
    }
}

static gboolean
try_script (GBytes *input, PsScriptFormat format)
{
  g_autofree char *text = ps_text_decode (input, NULL);
  gboolean accepted = FALSE;

  for (const PsTarget *const *display = fuzz_displays (); text && *display != NULL; display++)
    {
      g_autoptr (GError) error = NULL;
      guint line;
      g_autoptr (PsScript) script = ps_script_parse (text, format, *display, &line, &error);

      g_assert_true ((script == NULL) == (error != NULL));
      if (script != NULL)
        fuzz_check_script (script, *display);
      accepted |= script != NULL;
    }
  return accepted;
}

gboolean
fuzz_lcd (GBytes *input)
{
  return try_script (input, PS_SCRIPT_LCD);
}

gboolean
fuzz_mts (GBytes *input)
{
  return try_script (input, PS_SCRIPT_MTS);
}
