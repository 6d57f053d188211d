#include "editor-tests.h"

#include "drag.h"
#include "edit-widgets.h"

static const PsDragOptions loose = { .reach = 1.5 };
static const PsDragOptions snapping = { .reach = 2, .snap = TRUE };

static void
click (PsDocument *document, double x, double y, PsDragFlags flags)
{
  ps_drag_finish (ps_drag_begin (document, x, y, flags, &loose));
}

/* By way of a point far off, which must leave no trace. */
static void
drag_by (PsDocument *document, double x, double y, int dx, int dy, PsDragFlags flags,
         const PsDragOptions *options)
{
  PsDrag *drag = ps_drag_begin (document, x, y, 0, options);

  ps_drag_update (drag, -5000, 5000, flags);
  ps_drag_update (drag, x + dx, y + dy, flags);
  ps_drag_finish (drag);
}

static void
test_click (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  click (document, 20, 15, 0);
  assert_selection (document, "a");
  click (document, 60, 33, PS_DRAG_EXTEND);
  click (document, 125, 14, PS_DRAG_EXTEND);
  assert_selection (document, "a b c");
  click (document, 60, 33, PS_DRAG_EXTEND);
  assert_selection (document, "a c");
  click (document, 125, 14, 0);
  assert_selection (document, "c");
  click (document, 200, 50, 0);
  assert_selection (document, "");
  g_assert_false (ps_document_is_modified (document));
}

static void
test_pick (void)
{
  g_autoptr (PsDocument) document = document_with (
      "{ 'kind': 'rectangle', 'name': 'small', 'x': 30, 'y': 5, 'width': 8, 'height': 8 },"
      "{ 'kind': 'line', 'name': 'slope', 'x': 0, 'y': 0, 'x2': 60, 'y2': 60 },"
      "{ 'kind': 'rectangle', 'name': 'border', 'x': 0, 'y': 0, 'width': 240, 'height': 64 }");

  click (document, 33, 8, 0);
  assert_selection (document, "small");
  click (document, 30.5, 30.5, 0);
  assert_selection (document, "slope");
  click (document, 10, 40, 0);
  assert_selection (document, "border");

  ps_edit_set_locked (document, (const char *[]){ "border", NULL }, TRUE);
  ps_edit_set_hidden (document, (const char *[]){ "small", NULL }, TRUE);
  click (document, 33, 8, 0);
  assert_selection (document, "");
}

static void
test_groups (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  select_names (document, "a c");
  ps_edit_group (document);
  select_names (document, "");
  drag_by (document, 20, 15, 3, 1, 0, &loose);
  assert_selection (document, "a c");
  assert_bounds (document, "c", "123,5 10x20");
  click (document, 20, 15, PS_DRAG_EXACT);
  assert_selection (document, "a");
}

static void
test_band (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();
  PsDrag *drag;

  select_names (document, "c");
  drag_by (document, 100, 50, -75, -32, 0, &loose);
  assert_selection (document, "a b");

  drag = ps_drag_begin (document, 200, 0, PS_DRAG_EXTEND, &loose);
  ps_drag_update (drag, 129.5, 4.5, 0);
  g_assert_true (ps_rect_equal (ps_drag_get_band (drag), (PsRect){ 129, 0, 72, 5 }));
  ps_drag_finish (drag);
  assert_selection (document, "a b c");
}

static void
test_move_is_one_step (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();
  PsDrag *drag;

  drag_by (document, 20, 15, 7, -3, 0, &loose);
  assert_bounds (document, "a", "17,7 20x10");
  ps_document_undo (document);
  assert_bounds (document, "a", "10,10 20x10");
  g_assert_null (ps_document_get_undo_label (document));

  drag_by (document, 20, 15, 9, 4, PS_DRAG_EXTEND, &loose);
  assert_bounds (document, "a", "19,10 20x10");

  drag = ps_drag_begin (document, 60, 33, 0, &loose);
  ps_drag_update (drag, 90, 40, 0);
  assert_bounds (document, "b", "80,37 30x6");
  ps_drag_cancel (drag);
  assert_bounds (document, "b", "50,30 30x6");
}

static void
test_snap (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();
  PsDrag *drag = ps_drag_begin (document, 20, 15, 0, &snapping);
  const GArray *guides;

  /* The left edge comes to 48, two from that of "b". */
  ps_drag_update (drag, 58, 50, 0);
  assert_bounds (document, "a", "50,45 20x10");
  guides = ps_drag_get_guides (drag);
  g_assert_cmpuint (guides->len, ==, 1);
  g_assert_cmpint (g_array_index (guides, PsGuide, 0).axis, ==, PS_AXIS_X);
  g_assert_cmpfloat (g_array_index (guides, PsGuide, 0).position, ==, 50);
  g_assert_cmpint (g_array_index (guides, PsGuide, 0).from, ==, 30);
  g_assert_cmpint (g_array_index (guides, PsGuide, 0).to, ==, 55);

  ps_drag_update (drag, 58, 50, PS_DRAG_EXACT);
  assert_bounds (document, "a", "48,45 20x10");
  /* Centre to centre with "b", and the bottom edge to the screen's. */
  ps_drag_update (drag, 66, 58, 0);
  assert_bounds (document, "a", "55,54 20x10");
  ps_drag_cancel (drag);

  drag_by (document, 20, 15, 11, 9, 0, &(PsDragOptions){ .reach = 2, .grid = 8 });
  assert_bounds (document, "a", "24,16 20x10");
}

static void
test_resize (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  select_names (document, "a");
  drag_by (document, 30, 20, 5, 2, 0, &loose);
  assert_bounds (document, "a", "10,10 25x12");
  drag_by (document, 10, 16, -4, 30, 0, &loose);
  assert_bounds (document, "a", "6,10 29x12");
  /* Past the opposite corner, which stays. */
  drag_by (document, 6, 10, 100, 100, 0, &loose);
  assert_bounds (document, "a", "34,21 1x1");
  drag_by (document, 34.5, 21.5, 3, 0, 0, &loose);
  assert_bounds (document, "a", "37,21 1x1");

  select_names (document, "c");
  drag_by (document, 130, 24, 5, 1, PS_DRAG_EXTEND, &loose);
  assert_bounds (document, "c", "120,4 15x30");
  select_names (document, "b");
  drag_by (document, 80, 33, 39, 0, 0, &snapping);
  assert_bounds (document, "b", "50,30 70x6");
}

static void
test_points (void)
{
  g_autoptr (PsDocument) document = document_with (
      "{ 'kind': 'line', 'name': 'line', 'x': 5, 'y': 5, 'x2': 25, 'y2': 5 },"
      "{ 'kind': 'polyline', 'name': 'path', 'x': 100, 'y': 10, 'points': [0, 0, 20, 0, 20, 20] }");
  g_autoptr (GArray) points = NULL;

  select_names (document, "line");
  drag_by (document, 25.5, 5.5, 0, 17, PS_DRAG_EXTEND, &loose);
  assert_bounds (document, "line", "5,5 21x21");

  select_names (document, "path");
  drag_by (document, 100.5, 10.5, -10, -5, 0, &loose);
  assert_bounds (document, "path", "90,5 31x26");
  g_assert_true (ps_edit_toggle_point (document, 120.5, 20.5, 1));
  g_assert_true (ps_edit_toggle_point (document, 90.5, 5.5, 1));
  points = ps_widget_get_points (widget_named (document, "path"));
  g_assert_cmpmem (points->data, points->len * sizeof (PsDot),
                   ((int[]){ 120, 10, 120, 20, 120, 30 }), 6 * sizeof (int));
}

static void
test_place_every_kind (void)
{
  for (const PsKind *const *kind = ps_catalog (); *kind != NULL; kind++)
    {
      g_autoptr (PsDocument) document = document_with ("");
      PsRect box;

      ps_drag_cancel (ps_drag_begin_placing (document, *kind, 10, 10, &loose));
      assert_order (document, "");
      ps_drag_finish (ps_drag_begin_placing (document, *kind, 150, 30, &loose));
      assert_selection (document, (*kind)->name);
      box = ps_widget_get_bounds (widget_named (document, (*kind)->name),
                                  ps_document_get_project (document));
      if (!ps_rect_is_empty (box))
        {
          g_assert_cmpint (ABS (2 * box.x + box.width - 300), <=, 1);
          g_assert_cmpint (ABS (2 * box.y + box.height - 60), <=, 1);
        }
      ps_document_undo (document);
      g_assert_false (ps_document_is_modified (document));
    }
}

void
add_drag_tests (void)
{
  g_test_add_func ("/drag/click", test_click);
  g_test_add_func ("/drag/pick", test_pick);
  g_test_add_func ("/drag/groups", test_groups);
  g_test_add_func ("/drag/band", test_band);
  g_test_add_func ("/drag/move-is-one-step", test_move_is_one_step);
  g_test_add_func ("/drag/snap", test_snap);
  g_test_add_func ("/drag/resize", test_resize);
  g_test_add_func ("/drag/points", test_points);
  g_test_add_func ("/drag/place-every-kind", test_place_every_kind);
}
