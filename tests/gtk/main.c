#include "selection.h"
#include "window-tests.h"

PsWindow *
window_open_sample (void)
{
  return window_open_text (
      "{ 'format': 1, 'name': 'sample', 'display': { 'model': 'GLT24064' }, 'screens': ["
      "{ 'name': 'home', 'widgets': ["
      "{ 'kind': 'rectangle', 'name': 'a', 'x': 10, 'y': 10, 'width': 20, 'height': 10, 'filled': "
      "true },"
      "{ 'kind': 'rectangle', 'name': 'b', 'x': 50, 'y': 30, 'width': 30, 'height': 6, 'filled': "
      "true },"
      "{ 'kind': 'text', 'name': 'title', 'x': 100, 'y': 2, 'text': 'Boiler' },"
      "{ 'kind': 'bar', 'name': 'level', 'x': 100, 'y': 50, 'width': 100, 'height': 8 },"
      "{ 'kind': 'touch-region', 'name': 'more', 'x': 200, 'y': 10, 'width': 30, 'height': 30,"
      "  'goto': 'setup' } ] }, { 'name': 'setup', 'widgets': [] } ] }");
}

PsWidget *
get_widget (PsWindow *window, const char *name)
{
  return ps_screen_find_widget (ps_document_get_screen (ps_window_get_document (window)), name);
}

int
get_int (PsWindow *window, const char *name, const char *property)
{
  return ps_widget_get_int (get_widget (window, name), property);
}

void
assert_selection (PsWindow *window, const char *names)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (ps_window_get_document (window));
  g_auto (GStrv) list = ps_widgets_get_names (selection);
  g_autofree char *text = g_strjoinv (" ", list);

  g_assert_cmpstr (text, ==, names);
}

void
assert_file_contains (const char *path, const char *part)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  assert_contains (text, part);
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  add_view_tests ();
  add_input_tests ();
  add_file_tests ();
  return g_test_run ();
}
