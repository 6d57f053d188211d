#include "editor-tests.h"

#include "project-file.h"
#include "selection.h"

#include <locale.h>

PsDocument *
document_from (const char *text)
{
  g_autofree char *json = g_strdelimit (g_strdup (text), "'", '"');
  g_autofree char *path = test_scratch_path ("test.panel");
  g_autoptr (GError) error = NULL;
  PsProject *project = ps_project_parse (json, path, ps_catalog (), NULL, &error);

  g_assert_no_error (error);
  return ps_document_new (project, NULL);
}

PsDocument *
document_with (const char *widgets)
{
  g_autofree char *text =
      g_strdup_printf ("{ 'format': 1, 'name': 'test', 'display': { 'model': 'GLT24064' },"
                       "  'screens': [ { 'name': 'home', 'widgets': [ %s ] } ] }",
                       widgets);

  return document_from (text);
}

PsDocument *
document_with_boxes (void)
{
  return document_with ("{ 'kind': 'rectangle', 'name': 'a', 'x': 10, 'y': 10, 'width': 20, "
                        "'height': 10, 'filled': true },"
                        "{ 'kind': 'rectangle', 'name': 'b', 'x': 50, 'y': 30, 'width': 30, "
                        "'height': 6, 'filled': true },"
                        "{ 'kind': 'rectangle', 'name': 'c', 'x': 120, 'y': 4, 'width': 10, "
                        "'height': 20, 'filled': true }");
}

char *
saved_text (PsDocument *document)
{
  g_autofree char *path = test_scratch_path ("test.panel");

  return ps_project_to_text (ps_document_get_project (document), path);
}

PsWidget *
widget_named (PsDocument *document, const char *name)
{
  PsWidget *widget = ps_screen_find_widget (ps_document_get_screen (document), name);

  g_assert_nonnull (widget);
  return widget;
}

void
select_names (PsDocument *document, const char *names)
{
  g_auto (GStrv) list = g_strsplit (names, " ", -1);

  ps_document_select (document, (const char *const *) list);
}

static void
assert_names (const GPtrArray *widgets, const char *expected)
{
  g_auto (GStrv) list = ps_widgets_get_names (widgets);
  g_autofree char *names = g_strjoinv (" ", list);

  g_assert_cmpstr (names, ==, expected);
}

void
assert_selection (PsDocument *document, const char *names)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);

  assert_names (selection, names);
}

void
assert_order (PsDocument *document, const char *names)
{
  assert_names (ps_document_get_screen (document)->widgets, names);
}

void
assert_bounds (PsDocument *document, const char *name, const char *bounds)
{
  PsRect box =
      ps_widget_get_bounds (widget_named (document, name), ps_document_get_project (document));
  g_autofree char *text = g_strdup_printf ("%d,%d %dx%d", box.x, box.y, box.width, box.height);

  g_assert_cmpstr (text, ==, bounds);
}

int
main (int argc, char **argv)
{
  g_autofree char *home = test_scratch_path ("home");

  setlocale (LC_ALL, "");
  g_setenv ("XDG_CONFIG_HOME", home, TRUE);
  g_setenv ("XDG_STATE_HOME", home, TRUE);
  g_test_init (&argc, &argv, NULL);
  add_document_tests ();
  add_drag_tests ();
  add_edit_tests ();
  add_safety_tests ();
  add_simulation_tests ();
  return g_test_run ();
}
