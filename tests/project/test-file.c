/* The file's layout, and the forms in which people write it. */
#include "project-tests.h"

#include <glib/gstdio.h>

static const char canonical[] =
    "{\n"
    "  'format': 1,\n"
    "  'name': 'Größe',\n"
    "  'display': { 'model': 'GLK19264A-7T-1U', 'firmware': '8.5' },\n"
    "  'settings': { 'contrast': 0, 'brightness': 255, 'backlight': 5 },\n"
    "  'start_screen': 'b',\n"
    "  'stored_screens': true,\n"
    "  'builtin_font_id': 9,\n"
    "  'first_generated_id': 200,\n"
    "  'background': [\n"
    "    { 'kind': 'box', 'name': 'frame', 'x': 0 }\n"
    "  ],\n"
    "  'screens': [\n"
    "    { 'name': 'a', 'id': 7, 'background': false, 'widgets': [\n"
    "      { 'kind': 'box', 'name': 'all', 'x': -3, 'width': 9, 'filled': true, "
    "'side': 'top-right', 'samples': [1, -2], 'frames': ['p', 'q'], 'goto': 'b', 'key': 'up', "
    "'group': 'g', 'locked': true, 'hidden': true },\n"
    "      { 'kind': 'caption', 'name': 'c', 'text': '21°C € \\'\\\\\\n\\u0007' }\n"
    "    ] },\n"
    "    { 'name': 'b', 'id': 2, 'widgets': [] }\n"
    "  ]\n"
    "}\n";

static void
assert_saved_as (const PsProject *project, const char *expected)
{
  g_autofree char *text = ps_project_to_text (project, "a.panel");
  g_autofree char *json = test_json (expected);

  g_assert_cmpstr (text, ==, json);
}

static void
test_round_trip (void)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (PsProject) project = test_parse (canonical, warnings);

  g_assert_cmpuint (warnings->len, ==, 0);
  g_assert_cmpstr (ps_widget_get_string (test_widget (project, 1), "text"), ==, "21°C € \"\\\n\a");
  assert_saved_as (project, canonical);
}

static void
test_move_changes_one_line (void)
{
  g_autoptr (PsProject) project = test_parse (canonical, NULL);
  g_autoptr (GString) expected = g_string_new (canonical);

  ps_widget_set_int (test_widget (project, 0), "x", 0);
  g_assert_cmpuint (g_string_replace (expected, "'x': -3", "'x': 0", 0), ==, 1);
  assert_saved_as (project, expected->str);
}

static void
test_least_project (void)
{
  g_autoptr (PsProject) project = test_parse (HEAD "}", NULL);

  assert_saved_as (project, "{\n  'format': 1,\n  'name': 'a',\n"
                            "  'display': { 'model': 'GLT24064', 'firmware': '8.6' },\n"
                            "  'screens': [\n    { 'name': 'home', 'widgets': [] }\n  ]\n}\n");
}

static void
test_loose_spelling (void)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (PsProject) project = test_parse (
      "{ 'Display': { 'MODEL': 'glk19264a-7t-1u', 'firmware': 8.5 }, 'Stored-Screens': true,"
      "  'screens': [{ 'widgets': [{ 'kind': 'Box', 'X': 4.0, 'side': 'Center', 'key': 'UP' },"
      "    { 'kind': 'box', 'side': 'TOP_RIGHT', 'name': 'box1' }, { 'kind': 'box', 'side': 90 }"
      "] }] }",
      warnings);

  g_assert_cmpuint (warnings->len, ==, 0);
  assert_saved_as (
      project, "{\n  'format': 1,\n  'name': 'a',\n"
               "  'display': { 'model': 'GLK19264A-7T-1U', 'firmware': '8.5' },\n"
               "  'stored_screens': true,\n"
               "  'screens': [\n    { 'name': 'screen1', 'id': 1, 'widgets': [\n"
               "      { 'kind': 'box', 'name': 'box2', 'x': 4, 'side': 'centre', 'key': 'up' },\n"
               "      { 'kind': 'box', 'name': 'box1', 'x': 0, 'side': 'top-right' },\n"
               "      { 'kind': 'box', 'name': 'box3', 'x': 0, 'side': '90' }\n"
               "    ] }\n  ]\n}\n");
}

static void
test_encodings (void)
{
  static const struct
  {
    const char *encoding, *mark, *line_end;
  } forms[] = {
    { "UTF-8", "\ufeff", "\n" },      { "UTF-8", "", "\r\n" },        { "UTF-8", "\n\n", "\n\n" },
    { "UTF-16LE", "\ufeff", "\r\n" }, { "UTF-16BE", "\ufeff", "\n" }, { "UTF-16LE", "", "\r" },
    { "WINDOWS-1252", "", "\r\n" },
  };
  g_autofree char *json = test_json (canonical);

  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autoptr (GString) text = g_string_new (json);
      g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
      g_autofree char *bytes = NULL, *path = NULL;
      g_autoptr (PsProject) project = NULL;
      g_autoptr (GError) error = NULL;
      gsize size;

      g_string_replace (text, "\n", forms[i].line_end, 0);
      g_string_prepend (text, forms[i].mark);
      bytes = g_convert (text->str, -1, forms[i].encoding, "UTF-8", NULL, &size, NULL);
      path = test_scratch_file ("Mes écrans/A.PANEL", bytes, (gssize) size);
      project = ps_project_load (path, test_kinds, warnings, &error);
      g_assert_no_error (error);
      assert_saved_as (project, canonical);
      g_assert_cmpuint (warnings->len, ==, g_str_equal (forms[i].encoding, "WINDOWS-1252"));
      if (warnings->len > 0)
        assert_contains (warnings->pdata[0], "A.PANEL:3: This is not UTF-8");
    }
}

static void
test_unknown_keys (void)
{
  static const char text[] =
      "{\n  'format': 1,\n  'name': 'a',\n"
      "  'display': { 'model': 'GLT24064', 'firmware': '8.6', 'color': 'blue' },\n"
      "  'settings': { 'contrst': 0.1 },\n"
      "  'notes': { 'by': [null, true, 2.0, -7, 'é'], 'none': {} },\n"
      "  'screens': [\n    { 'name': 'home', 'todo': [], 'widgets': [\n"
      "      { 'kind': 'box', 'name': 'b', 'x': 0, 'widht': 3 }\n"
      "    ] }\n  ]\n}\n";
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (PsProject) project = test_parse (text, warnings);
  g_autofree char *all = g_strjoinv ("\n", (char **) warnings->pdata);

  g_assert_cmpuint (warnings->len, ==, 5);
  assert_contains (all, "a.panel:9: screens[0].widgets[0].widht: The unknown key “widht” has no "
                        "effect; did you mean “width”?");
  assert_contains (all, "“colour”?");
  assert_contains (all, "“contrast”?");
  assert_contains (all, "a.panel:6: notes: ");
  assert_saved_as (project, text);
}

static const char dot_pbm[] = "P1\n3 2\n1 0 1\n0 1 0\n";

static PsProject *
load_with_bitmaps (const char *folder, const char *bitmaps)
{
  g_autofree char *image_name = g_build_filename (folder, "Bilder für mich/dot.PBM", NULL);
  g_autofree char *image = test_scratch_file (image_name, dot_pbm, -1);
  g_autofree char *name = g_build_filename (folder, "a.panel", NULL);
  g_autofree char *text = g_strdup_printf (HEAD ", 'bitmaps': [%s] }", bitmaps);
  g_autofree char *json = test_json (text);
  g_autofree char *path = test_scratch_file (name, json, -1);
  g_autoptr (GError) error = NULL;
  PsProject *project = ps_project_load (path, test_kinds, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpint (g_remove (image), ==, 0);
  return project;
}

#define DOT "'source': 'Bilder für mich\\\\dot.PBM'"

static void
test_moved_without_source (void)
{
  g_autoptr (PsProject) project = load_with_bitmaps ("old", "{ 'name': 'dot', " DOT " }");
  g_autofree char *old_path = test_scratch_path ("old/a.panel");
  g_autofree char *text = ps_project_to_text (project, old_path);
  g_autofree char *new_path = test_scratch_file ("new/deeper/a.panel", text, -1);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsProject) moved = ps_project_load (new_path, test_kinds, NULL, &error);
  g_autofree char *again = NULL;

  g_assert_no_error (error);
  assert_contains (text, "\"Bilder für mich/dot.PBM\"");
  assert_art (ps_project_find_asset (moved, PS_ASSET_BITMAP, "dot")->image, 0, 0, "#.#\n.#.\n");
  again = ps_project_to_text (moved, new_path);
  g_assert_cmpstr (again, ==, text);
}

static void
test_asset_ids_stay (void)
{
  g_autoptr (PsProject) project =
      load_with_bitmaps ("ids", "{ 'name': 'a', " DOT " }, { 'name': 'b', 'id': 10, " DOT
                                " }, { 'name': 'c', " DOT "}");
  g_autofree char *path = test_scratch_path ("ids/a.panel");
  g_autoptr (PsProject) reloaded = NULL;

  g_assert_cmpuint (ps_project_find_asset (project, PS_ASSET_BITMAP, "a")->id, ==, 11);
  g_ptr_array_remove_index (project->assets, 0);
  g_assert_true (ps_project_save (project, path, NULL));
  reloaded = ps_project_load (path, test_kinds, NULL, NULL);
  g_assert_cmpuint (ps_project_find_asset (reloaded, PS_ASSET_BITMAP, "b")->id, ==, 10);
  g_assert_cmpuint (ps_project_find_asset (reloaded, PS_ASSET_BITMAP, "c")->id, ==, 12);
  g_assert_cmpuint (ps_project_free_asset_id (reloaded, PS_ASSET_BITMAP), ==, 11);
}

void
add_file_tests (void)
{
  g_test_add_func ("/project/file/round-trip", test_round_trip);
  g_test_add_func ("/project/file/move-changes-one-line", test_move_changes_one_line);
  g_test_add_func ("/project/file/least", test_least_project);
  g_test_add_func ("/project/file/loose-spelling", test_loose_spelling);
  g_test_add_func ("/project/file/encodings", test_encodings);
  g_test_add_func ("/project/file/unknown-keys", test_unknown_keys);
  g_test_add_func ("/project/file/moved-without-source", test_moved_without_source);
  g_test_add_func ("/project/file/asset-ids-stay", test_asset_ids_stay);
}
