#include "editor-tests.h"

#include "clipboard.h"
#include "consequences.h"
#include "decimal.h"
#include "edit-arrange.h"
#include "edit-assets.h"
#include "edit-properties.h"
#include "edit-screens.h"
#include "edit-widgets.h"
#include "exports.h"
#include "selection.h"

static PsDocument *
document_with_logo (const char *rows)
{
  g_autofree char *text = g_strdup_printf (
      "{ 'format': 1, 'name': 'test', 'display': { 'model': 'GLT24064' }, 'start_screen': 'setup',"
      "  'bitmaps': [ { 'name': 'logo', 'id': 10, 'rows': '%s' } ],"
      "  'screens': [ { 'name': 'home', 'widgets': ["
      "    { 'kind': 'image', 'name': 'badge', 'x': 200, 'y': 40, 'bitmap': 'logo' },"
      "    { 'kind': 'touch-region', 'name': 'more', 'x': 0, 'y': 0, 'width': 20, 'height': 20,"
      "      'goto': 'setup' } ] }, { 'name': 'setup', 'widgets': [] } ] }",
      rows);
  PsDocument *document = document_from (text);

  g_assert_cmpstr (ps_document_get_screen (document)->name, ==, "setup");
  ps_document_set_screen_index (document, 0);
  return document;
}

static void
test_add_finds_room (void)
{
  g_autoptr (PsDocument) document = document_with ("");
  const PsProject *project = ps_document_get_project (document);
  PsWidget *first = ps_edit_add_widget (document, ps_catalog_find ("bar"));
  PsWidget *second = ps_edit_add_widget (document, ps_catalog_find ("bar"));

  assert_order (document, "bar bar-2");
  assert_selection (document, "bar-2");
  g_assert_true (ps_rect_is_empty (ps_rect_intersect (ps_widget_get_bounds (first, project),
                                                      ps_widget_get_bounds (second, project))));

  /* The background shares its names with every screen. */
  ps_document_set_screen_index (document, PS_BACKGROUND);
  g_assert_cmpstr (ps_edit_add_widget (document, ps_catalog_find ("bar"))->name, ==, "bar-3");
  g_assert_false (ps_edit_rename_widget (document, "bar-3", "bar", NULL));
  g_assert_false (ps_edit_rename_widget (document, "bar-3", "", NULL));
  g_assert_true (ps_edit_rename_widget (document, "bar-3", "größe", NULL));
  assert_selection (document, "größe");
}

static void
test_align (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  select_names (document, "a b");
  ps_edit_align (document, PS_AXIS_X, PS_SNAP_END);
  assert_bounds (document, "a", "60,10 20x10");
  ps_edit_align (document, PS_AXIS_Y, PS_SNAP_START);
  assert_bounds (document, "b", "50,10 30x6");

  select_names (document, "c");
  ps_edit_align (document, PS_AXIS_X, PS_SNAP_CENTRE);
  ps_edit_align (document, PS_AXIS_Y, PS_SNAP_END);
  assert_bounds (document, "c", "115,44 10x20");

  /* A group goes to the screen's edge as one. */
  select_names (document, "a b");
  ps_edit_group (document);
  ps_edit_align (document, PS_AXIS_X, PS_SNAP_START);
  assert_bounds (document, "a", "10,10 20x10");
  assert_bounds (document, "b", "0,10 30x6");
}

static void
test_distribute (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  /* From 30 to 120 is 90, of which "b" takes 30. */
  ps_select_all (document);
  ps_edit_distribute (document, PS_AXIS_X);
  assert_bounds (document, "a", "10,10 20x10");
  assert_bounds (document, "b", "60,30 30x6");
  assert_bounds (document, "c", "120,4 10x20");
}

static void
test_reorder (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  select_names (document, "a");
  ps_edit_reorder (document, PS_ORDER_FORWARD);
  assert_order (document, "b a c");
  select_names (document, "a c");
  ps_edit_reorder (document, PS_ORDER_BACKWARD);
  assert_order (document, "a c b");
  ps_edit_reorder (document, PS_ORDER_FRONT);
  assert_order (document, "b a c");
  select_names (document, "c");
  ps_edit_restack (document, 1);
  assert_order (document, "b c a");
  ps_edit_reorder (document, PS_ORDER_BACK);
  assert_order (document, "c b a");
}

static void
test_lock (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  ps_edit_set_locked (document, (const char *[]){ "b", NULL }, TRUE);
  ps_select_all (document);
  assert_selection (document, "a c");
  select_names (document, "a b");
  ps_edit_nudge (document, 8, 0);
  assert_bounds (document, "a", "18,10 20x10");
  assert_bounds (document, "b", "50,30 30x6");
  ps_edit_delete (document);
  assert_order (document, "b c");
}

static void
test_duplicate_group (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  select_names (document, "a b");
  ps_edit_group (document);
  ps_edit_duplicate (document);
  assert_selection (document, "a-2 b-2");
  assert_bounds (document, "a-2", "14,14 20x10");
  g_assert_cmpstr (widget_named (document, "a")->group, ==, "group");
  g_assert_cmpstr (widget_named (document, "a-2")->group, ==, "group-2");
  g_assert_cmpstr (widget_named (document, "b-2")->group, ==, "group-2");
}

static void
test_several_at_once (void)
{
  g_autoptr (PsDocument) document = document_with (
      "{ 'kind': 'bar', 'name': 'bar', 'x': 4, 'y': 2, 'width': 50, 'height': 8 },"
      "{ 'kind': 'strip-chart', 'name': 'chart', 'x': 4, 'y': 20, 'width': 60, 'height': 30 }");
  const PsKind *chart = widget_named (document, "chart")->kind;
  const PsProperty *width = ps_kind_find_property (chart, "width");
  const PsProperty *samples = ps_kind_find_property (chart, "samples");
  const GPtrArray *both = ps_document_get_screen (document)->widgets;
  g_autoptr (GPtrArray) common = ps_widgets_list_common_properties (both);
  g_autofree char *x = ps_widgets_format_property (both, ps_kind_find_property (chart, "x")),
                  *list = NULL;
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < common->len; i++)
    g_assert_nonnull (ps_kind_find_property (chart, ((PsProperty *) common->pdata[i])->name));
  g_assert_cmpstr (x, ==, "4");
  g_assert_null (ps_widgets_format_property (both, width));

  ps_select_all (document);
  g_assert_true (ps_edit_set_property (document, width, "70", NULL));
  assert_bounds (document, "bar", "4,2 70x8");
  assert_bounds (document, "chart", "4,20 70x30");
  g_assert_false (ps_edit_set_property (document, width, "99999999999", NULL));

  g_assert_true (ps_edit_set_property (document, samples, " 1,2;  -3 ", NULL));
  g_assert_false (ps_edit_set_property (document, samples, "1, two", &error));
  assert_contains (error->message, "“two”");
  list = ps_widget_format_property (widget_named (document, "chart"), samples);
  g_assert_cmpstr (list, ==, "1, 2, -3");
}

static void
test_decimals (void)
{
  static const char *const bad[] = { "", "-", ".", "1.234", "1.2.3", "1e3", "99999999999" };
  g_autofree char *small = ps_decimal_format (-5, 2), *whole = ps_decimal_format (215, 0);
  int value = 0;

  g_assert_cmpstr (small, ==, "-0.05");
  g_assert_cmpstr (whole, ==, "215");
  g_assert_true (ps_decimal_parse (" 22,5 ", 2, &value, NULL));
  g_assert_cmpint (value, ==, 2250);
  g_assert_true (ps_decimal_parse ("-7", 1, &value, NULL));
  g_assert_cmpint (value, ==, -70);
  for (gsize i = 0; i < G_N_ELEMENTS (bad); i++)
    g_assert_false (ps_decimal_parse (bad[i], 2, &value, NULL));
}

static void
test_screens (void)
{
  g_autoptr (PsDocument) document = document_with_logo ("##");
  const PsProject *project = ps_document_get_project (document);

  ps_document_set_screen_index (document, 1);
  g_assert_false (ps_edit_rename_screen (document, "home", NULL));
  g_assert_false (ps_edit_rename_screen (document, "background", NULL));
  g_assert_true (ps_edit_rename_screen (document, "menu", NULL));
  g_assert_cmpstr (project->start_screen, ==, "menu");

  ps_edit_move_screen (document, 0);
  ps_document_set_screen_index (document, 1);
  g_assert_cmpstr (ps_widget_get_string (widget_named (document, "more"), "goto"), ==, "menu");
  ps_edit_move_screen (document, 0);
  g_assert_cmpstr (ps_project_get_start_screen (project)->name, ==, "menu");

  g_assert_true (ps_edit_duplicate_screen (document));
  g_assert_cmpstr (ps_document_get_screen (document)->name, ==, "home-2");
  assert_order (document, "badge more");
  for (int i = 0; i < 5; i++)
    ps_edit_delete_screen (document);
  g_assert_cmpuint (project->screens->len, ==, 1);
  g_assert_cmpstr (ps_project_get_start_screen (project)->name, ==, "home");

  while (ps_edit_add_screen (document))
    ;
  g_assert_cmpuint (project->screens->len, ==, PS_MAX_SCREENS);
}

static void
test_assets (void)
{
  g_autoptr (PsDocument) document = document_with_logo ("##");
  PsAsset *renamed = ps_asset_new (PS_ASSET_BITMAP, "crest", 10);

  renamed->image = ps_image_new (3, 2);
  ps_edit_put_asset (document, "logo", renamed, "Rename", NULL);
  g_assert_cmpstr (ps_widget_get_string (widget_named (document, "badge"), "bitmap"), ==, "crest");
  g_assert_true (ps_edit_use_asset (document, PS_ASSET_BITMAP, "crest"));
  assert_selection (document, "image");
  g_assert_cmpuint (
      ps_project_count_asset_users (ps_document_get_project (document), PS_ASSET_BITMAP, "crest"),
      ==, 2);

  ps_edit_remove_asset (document, PS_ASSET_BITMAP, "crest");
  g_assert_false (ps_build_check (ps_document_get_build (document), NULL));
  ps_document_undo (document);
  g_assert_true (ps_build_check (ps_document_get_build (document), NULL));
}

static void
test_paste (void)
{
  g_autoptr (PsDocument) document = document_with_logo ("## #.");
  g_autoptr (PsDocument) other = document_with_logo ("#.#");
  g_autoptr (GError) error = NULL;
  g_autofree char *clip = NULL;
  const PsAsset *asset;

  g_assert_null (ps_clipboard_copy (document));
  select_names (document, "badge");
  clip = ps_clipboard_copy (document);
  g_assert_true (ps_clipboard_paste (document, clip, NULL));
  assert_bounds (document, "badge-2", "204,44 2x2");
  ps_document_set_screen_index (document, 1);
  g_assert_true (ps_clipboard_paste (document, clip, NULL));
  assert_bounds (document, "badge", "200,40 2x2");
  g_assert_cmpuint (ps_document_get_project (document)->assets->len, ==, 1);

  /* Another picture has the name there; a second paste adds no third one. */
  g_assert_true (ps_clipboard_paste (other, clip, NULL));
  g_assert_true (ps_clipboard_paste (other, clip, NULL));
  g_assert_cmpuint (ps_document_get_project (other)->assets->len, ==, 2);
  g_assert_cmpstr (ps_widget_get_string (widget_named (other, "badge-3"), "bitmap"), ==, "logo-2");
  asset = ps_project_find_asset (ps_document_get_project (other), PS_ASSET_BITMAP, "logo-2");
  g_assert_cmpuint (asset->id, ==, 11);
  assert_art (asset->image, 0, 0, "##\n#.\n");
  ps_document_undo (other);
  ps_document_undo (other);
  g_assert_cmpuint (ps_document_get_project (other)->assets->len, ==, 1);

  g_assert_false (ps_clipboard_paste (other, "Dear Sir", &error));
  assert_contains (error->message, "no widgets");
  g_assert_false (ps_document_is_modified (other));
}

static void
test_consequences (void)
{
  g_autoptr (PsDocument) document = document_with_logo ("##");
  g_autoptr (PsProject) changed = ps_project_copy (ps_document_get_project (document));
  g_autoptr (GPtrArray) none = ps_list_consequences (ps_document_get_build (document), changed);
  g_autoptr (GPtrArray) list = NULL;
  g_autoptr (GString) text = g_string_new (NULL);

  g_assert_cmpuint (none->len, ==, 0);
  changed->target = test_target ("GOK12832A-25-SM", NULL);
  list = ps_list_consequences (ps_document_get_build (document), changed);
  for (guint i = 0; i < list->len; i++)
    g_string_append (text, ((PsConsequence *) list->pdata[i])->text);
  assert_contains (text->str, "from 240 × 64 to 128 × 32");
  assert_contains (text->str, "no touch screen");
  assert_contains (text->str, "badge");
  assert_contains (text->str, "more");
}

static void
test_picture_names (void)
{
  g_autoptr (PsDocument) document = document_from (
      "{ 'format': 1, 'name': 'test', 'display': { 'model': 'GLT24064' }, 'screens': ["
      "  { 'name': '../a', 'widgets': [] }, { 'name': '::/A', 'widgets': [] } ] }");
  g_autoptr (GPtrArray) files =
      ps_exports_make (ps_document_get_build (document), NULL, PS_FORMAT_PNG, 2, NULL);
  const guint8 *png = g_bytes_get_data (((PsExportFile *) files->pdata[0])->contents, NULL);

  g_assert_cmpstr (((PsExportFile *) files->pdata[0])->name, ==, "screen----a.png");
  g_assert_cmpstr (((PsExportFile *) files->pdata[1])->name, ==, "screen----A-2.png");
  /* The header's width and height: 480 and 128. */
  assert_hex (png + 16, 8, "00 00 01 E0 00 00 00 80");
}

void
add_edit_tests (void)
{
  g_test_add_func ("/edit/add-finds-room", test_add_finds_room);
  g_test_add_func ("/edit/align", test_align);
  g_test_add_func ("/edit/distribute", test_distribute);
  g_test_add_func ("/edit/reorder", test_reorder);
  g_test_add_func ("/edit/lock", test_lock);
  g_test_add_func ("/edit/duplicate-group", test_duplicate_group);
  g_test_add_func ("/edit/several-at-once", test_several_at_once);
  g_test_add_func ("/edit/decimals", test_decimals);
  g_test_add_func ("/edit/screens", test_screens);
  g_test_add_func ("/edit/assets", test_assets);
  g_test_add_func ("/edit/paste", test_paste);
  g_test_add_func ("/edit/consequences", test_consequences);
  g_test_add_func ("/edit/picture-names", test_picture_names);
}
