#include "project-tests.h"

char *
test_json (const char *text)
{
  return g_strdelimit (g_strdup (text), "'", '"');
}

PsProject *
test_parse (const char *text, GPtrArray *warnings)
{
  g_autofree char *json = test_json (text);
  g_autoptr (GError) error = NULL;
  PsProject *project = ps_project_parse (json, "a.panel", test_kinds, warnings, &error);

  g_assert_no_error (error);
  return project;
}

PsWidget *
test_widget (const PsProject *project, guint index)
{
  const PsScreen *screen = project->screens->pdata[0];

  g_assert_cmpuint (index, <, screen->widgets->len);
  return screen->widgets->pdata[index];
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_document_tests ();
  add_file_tests ();
  add_bad_input_tests ();
  add_save_tests ();
  return g_test_run ();
}
