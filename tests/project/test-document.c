/* Widgets, screens and assets in memory. */
#include "project-tests.h"

static void
test_setters_clamp (void)
{
  g_autoptr (PsWidget) box = ps_widget_new (test_kinds[0], "b");
  g_autoptr (PsWidget) caption = ps_widget_new (test_kinds[1], "c");
  g_autoptr (GString) text = g_string_new (NULL);
  const int *samples;
  guint count;

  g_assert_cmpint (ps_widget_get_int (box, "width"), ==, 8);
  ps_widget_set_int (box, "x", -11);
  ps_widget_set_int (box, "side", 99);
  ps_widget_set_int (box, "filled", 7);
  ps_widget_set_numbers (box, "samples", (const int[]){ 101, -5 }, 2);
  g_assert_cmpint (ps_widget_get_int (box, "x"), ==, -10);
  g_assert_cmpint (ps_widget_get_int (box, "side"), ==, 3);
  g_assert_cmpint (ps_widget_get_int (box, "filled"), ==, 1);
  samples = ps_widget_get_numbers (box, "samples", &count);
  g_assert_cmpuint (count, ==, 2);
  g_assert_cmpint (samples[0], ==, 100);
  g_assert_cmpint (samples[1], ==, -5);

  for (int i = 0; i <= PS_MAX_VALUE_LENGTH; i++)
    g_string_append (text, "é");
  ps_widget_set_string (caption, "text", text->str);
  g_assert_cmpstr (ps_widget_get_string (caption, "text"), ==, text->str + strlen ("é"));
}

static void
test_copy_is_independent (void)
{
  g_autoptr (PsProject) project = test_parse (
      WITH_WIDGETS ("{ 'kind': 'box', 'samples': [1], 'frames': ['a'], 'goto': 'b', 'odd': 1 }"),
      NULL);
  g_autofree char *before = ps_project_to_text (project, "a.panel");
  g_autofree char *after = NULL;

  for (int change = 0; change < 4; change++)
    {
      g_autoptr (PsProject) copy = ps_project_copy (project);
      PsWidget *widget = test_widget (copy, 0);

      g_assert_true (ps_screen_equal (project->screens->pdata[0], copy->screens->pdata[0]));
      if (change == 0)
        ps_widget_set_numbers (widget, "samples", (const int[]){ 2 }, 1);
      else if (change == 1)
        ps_widget_set_names (widget, "frames", NULL);
      else if (change == 2)
        ps_widget_set_string (widget, "goto", "c");
      else
        widget->locked = TRUE;
      g_assert_false (ps_screen_equal (project->screens->pdata[0], copy->screens->pdata[0]));
    }
  after = ps_project_to_text (project, "a.panel");
  g_assert_cmpstr (after, ==, before);
}

/* A stored screen's ID is on the display, and in the user's firmware. */
static void
test_screen_ids_stay (void)
{
  g_autoptr (PsProject) project =
      test_parse (HEAD ", 'screens': [{ 'name': 'a' }, { 'name': 'b' }, { 'name': 'c' }] }", NULL);
  g_autoptr (PsProject) reloaded = NULL;
  g_autofree char *text = NULL;

  g_ptr_array_remove_index (project->screens, 0);
  ps_project_insert_screen (project, ps_screen_new ("d"), -1);
  text = ps_project_to_text (project, "a.panel");
  reloaded = test_parse (text, NULL);
  g_assert_cmpuint (ps_project_find_screen (reloaded, "b")->id, ==, 2);
  g_assert_cmpuint (ps_project_find_screen (reloaded, "c")->id, ==, 3);
  g_assert_cmpuint (ps_project_find_screen (reloaded, "d")->id, ==, 1);
  g_assert_cmpstr (ps_project_get_start_screen (reloaded)->name, ==, "b");
}

static void
test_collect_text (void)
{
  g_autoptr (PsProject) project =
      test_parse (WITH_WIDGETS ("{ 'kind': 'caption', 'text': 'ab' },"
                                "{ 'kind': 'caption', 'text': '°', 'font': 'f', 'number': true },"
                                "{ 'kind': 'caption', 'text': 'c' }"),
                  NULL);
  g_autofree char *builtin = ps_project_collect_text (project, "");
  g_autofree char *own = ps_project_collect_text (project, "f");

  g_assert_cmpstr (builtin, ==, "abc");
  g_assert_cmpstr (own, ==, "°0123456789.-");
}

void
add_document_tests (void)
{
  g_test_add_func ("/project/document/setters-clamp", test_setters_clamp);
  g_test_add_func ("/project/document/copy-is-independent", test_copy_is_independent);
  g_test_add_func ("/project/document/screen-ids-stay", test_screen_ids_stay);
  g_test_add_func ("/project/document/collect-text", test_collect_text);
}
