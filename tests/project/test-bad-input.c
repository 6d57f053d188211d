/* Each mistake gets a message with its place and its cause. */
#include "project-tests.h"

static void
assert_refused (const char *text, const char *place, const char *cause)
{
  g_autofree char *json = test_json (text);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsProject) project = ps_project_parse (json, "a.panel", test_kinds, NULL, &error);

  g_assert_null (project);
  assert_contains (error->message, place);
  assert_contains (error->message, cause);
}

static void
test_syntax (void)
{
  static const char *const cases[][3] = {
    { " \n", "a.panel:2: ", "empty" },
    { "[]", "a.panel:1: ", "not a project" },
    { "{\n'a': 1", "a.panel:2: ", "ends too early" },
    { "{\n'a': 1,\n}", "a.panel:2: ", "No comma" },
    { "{\n'a': 1\n'b': 2 }", "a.panel:2: ", "comma or “}”" },
    { "{\n// Hello\n}", "a.panel:2: ", "no comments" },
    { "{\n“a”: 1 }", "a.panel:2: ", "straight double quotes" },
    { "{\n<<<<<<< HEAD\n}", "a.panel:2: ", "merge conflict" },
    { "{\n'a': 'x\n' }", "a.panel:2: ", "closing quote" },
    { "{\n'a': 'images\\logo.png' }", "a.panel:2: ", "forward slashes" },
    { "{\n'a': '\\u0000' }", "a.panel:2: ", "escape" },
    { "{\n'a': '\\ud800' }", "a.panel:2: ", "escape" },
    { "{\n'a': 0x10 }", "a.panel:2: ", "decimal" },
    { "{\n'a': 010 }", "a.panel:2: ", "leading zero" },
    { "{\n'a': 18446744073709551617 }", "a.panel:2: ", "too large" },
    { "{ 'a': 1,\n'a': 2 }", "a.panel:2: ", "twice" },
    { "{}\n{}", "a.panel:2: ", "follows" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused (cases[i][0], cases[i][1], cases[i][2]);
}

static void
test_values (void)
{
  static const char *const cases[][3] = {
    { "{}", "a.panel: ", "“display” is missing" },
    { "{ 'format': 3, 'display': 1 }", "has format 3", "up to format 1" },
    { "{ 'display': {\n'model': 'GLT2406' } }", ":2: display.model: ", "GLT24064" },
    { "{ 'display': { 'model': 'GLT24064',\n'firmware': 'new' } }",
      ":2: display.firmware: ", "new" },
    { "{ 'display': { 'model': 'GLT24064', 'firmware': 8.54 } }", "display.firmware: ", "8.54" },
    { "{ 'display': { 'model': 'GLT24064', 'colour': 'x' } }", "display.colour: ", "choose from" },
    { HEAD ", 'settings': { 'contrast': 256 } }", "settings.contrast: ", "0 to 255" },
    { HEAD ", 'screens': {} }", "screens: ", "must be a list" },
    { HEAD ", 'screens': [null] }", "screens[0]: ", "must be an object" },
    { HEAD ", 'screens': [{ 'name': 'a' }, { 'name': 'a' }] }", "screens[1].name: ", "Another" },
    { HEAD ", 'screens': [{ 'id': 4 }, { 'id': 4 }] }", "screens[1].id: ", "Another" },
    { HEAD ",\n'bitmaps': [{ 'name': 'b', 'source': 'no.png' }] }", ":2: bitmaps[0]: ", "no.png" },
    { HEAD ", 'fonts': [{}] }", "fonts[0]: ", "“name” is missing" },
    { WITH_WIDGETS ("{}"), ":2: screens[0].widgets[0]: ", "“kind” is missing" },
    { WITH_WIDGETS ("{ 'kind': 'captoin' }"), "[0].kind: ", "did you mean “caption”" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'x': '4' }"), "[0].x: ", "without quotes" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'x': 4.5 }"), "[0].x: ", "whole number" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'x': null }"), "[0].x: ", "whole number" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'x': 4294967296 }"), "[0].x: ", "4294967296 is outside" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'x': 1, 'X': 2 }"), "[0].X: ", "twice" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'filled': 1 }"), "[0].filled: ", "true or false" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'side': 'beneath' }"), "[0].side: ", "left, centre" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'samples': [1,\n101] }"), ":3: ", "samples[1]: 101" },
    { WITH_WIDGETS ("{ 'kind': 'box', 'name': 'b' },\n{ 'kind': 'box', 'name': 'b' }"),
      ":3: screens[0].widgets[1].name: ", "Another widget" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused (cases[i][0], cases[i][1], cases[i][2]);
}

static char *
repeat (const char *head, const char *item, guint count, const char *tail)
{
  GString *text = g_string_new (head);

  for (guint i = 0; i < count; i++)
    g_string_append (text, item);
  return g_string_free (g_string_append (text, tail), FALSE);
}

/* Each row is at its limit with `count` items, and beyond it with one more. */
static void
test_limits (void)
{
  static const struct
  {
    const char *head, *item, *tail, *limit;
    guint count;
  } cases[] = {
    { HEAD ", 'screens': [", "{},", "{}] }", "255", 254 },
    { HEAD ", 'background': [", "{'kind':'box'},", "{'kind':'box'}] }", "10000", 9999 },
    { HEAD ", 'name': '", "é", "' }", "4096", 4096 },
    { HEAD ", 'background': [{ 'kind': 'box', 'samples': [", "1,", "1] }] }", "4096", 4095 },
  };
  g_autofree char *deep = repeat ("{ 'a': ", "[", 100000, "");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *most = repeat (cases[i].head, cases[i].item, cases[i].count, cases[i].tail);
      g_autofree char *more =
          repeat (cases[i].head, cases[i].item, cases[i].count + 1, cases[i].tail);

      ps_project_free (test_parse (most, NULL));
      assert_refused (more, "limit", cases[i].limit);
    }
  assert_refused (deep, "nested", "32");
}

static void
test_pixel_limit (void)
{
  g_autoptr (GString) text = g_string_new (HEAD ", 'fonts': [");

  for (int i = 0; i < 100; i++)
    g_string_append_printf (text, "{ 'name': 'f%d', 'source': 'DejaVu Sans', 'size': 200 },", i);
  g_string_append (text, "{}] }");
  assert_refused (text->str, "fonts[", "limit of 68 million");
}

void
add_bad_input_tests (void)
{
  g_test_add_func ("/project/bad-input/syntax", test_syntax);
  g_test_add_func ("/project/bad-input/values", test_values);
  g_test_add_func ("/project/bad-input/limits", test_limits);
  g_test_add_func ("/project/bad-input/pixel-limit", test_pixel_limit);
}
