/* Real pointer and key events, from xdotool. */

#include "panel-view.h"
#include "window-tests.h"

static void
drag (PsWindow *window, double x, double y, double to_x, double to_y)
{
  point_at_dot (window, x, y);
  test_xdotool ("mousedown 1");
  point_at_dot (window, (x + to_x) / 2, (y + to_y) / 2);
  point_at_dot (window, to_x, to_y);
  test_xdotool ("mouseup 1");
}

static void
test_keyboard (void)
{
  PsWindow *window;
  PsDocument *document;

  if (!test_need_program ("xdotool"))
    return;
  window = window_open_sample ();
  document = ps_window_get_document (window);

  test_keys (window, "ctrl+a Right Right shift+Down Left ctrl+z ctrl+s");
  assert_selection (window, "a b title level more");
  assert_file_contains (ps_document_get_path (document), "\"name\": \"a\", \"x\": 12, \"y\": 18,");
  g_assert_false (ps_document_is_modified (document));

  test_keys (window, "Escape period period ctrl+c Page_Down ctrl+v");
  WAIT_UNTIL (get_widget (window, "b") != NULL);
  g_assert_cmpstr (ps_document_get_screen (document)->name, ==, "setup");

  /* In a text field, keys edit the text, and undo is still the project's. */
  test_keys (window, "F2 x y z BackSpace");
  assert_selection (window, "xy");
  test_keys (window, "ctrl+z");
  assert_selection (window, "b");
  test_keys (window, "Return Delete");
  g_assert_null (get_widget (window, "b"));
  window_close (window);
}

static void
test_pointer (void)
{
  PsWindow *window;

  if (!test_need_program ("xdotool"))
    return;
  window = window_open_sample ();

  drag (window, 20.5, 15.5, 25.5, 48.5);
  g_assert_cmpint (get_int (window, "a", "x"), ==, 15);
  g_assert_cmpint (get_int (window, "a", "y"), ==, 43);
  g_assert_cmpstr (gtk_editable_get_text (find_field (window, "y", "GtkText")), ==, "43");
  g_assert_nonnull (test_find_text (window, "X 25   Y 48"));
  drag (window, 35, 48, 44, 48);
  g_assert_cmpint (get_int (window, "a", "width"), ==, 29);
  window_do (window, "win.undo");
  window_do (window, "win.undo");
  g_assert_false (ps_document_is_modified (ps_window_get_document (window)));

  drag (window, 90, 45, 25, 15);
  assert_selection (window, "a b");
  point_at_dot (window, 150, 54);
  test_xdotool ("keydown shift click --delay 0 1 keyup shift");
  assert_selection (window, "a b level");

  point_at_dot (window, 110, 5);
  test_xdotool ("click --repeat 2 --delay 1 1");
  test_keys (window, "H i Return");
  g_assert_cmpstr (ps_widget_get_string (get_widget (window, "title"), "text"), ==, "Hi");
  test_keys (window, "Return N o Escape");
  g_assert_cmpstr (ps_widget_get_string (get_widget (window, "title"), "text"), ==, "Hi");
  window_do (window, "win.undo");
  g_assert_cmpstr (ps_widget_get_string (get_widget (window, "title"), "text"), ==, "Boiler");
  window_close (window);
}

static void
test_palette_and_view (void)
{
  PsWindow *window;
  PsCanvas *canvas;
  PsRect box;
  PsDot dot;
  float left;

  if (!test_need_program ("xdotool"))
    return;
  window = window_open_sample ();
  canvas = test_find (window, "PsCanvas");

  test_click (test_find (window, "circle"));
  assert_selection (window, "circle");
  test_point_at (test_find (window, "ellipse"), 10, 10);
  test_xdotool ("mousedown 1");
  point_at_dot (window, 160, 28);
  test_xdotool ("mouseup 1");
  box = ps_widget_get_bounds (get_widget (window, "ellipse"),
                              ps_document_get_project (ps_window_get_document (window)));
  g_assert_true (ps_rect_contains (box, 160, 28));

  /* Zooming keeps the dot under the pointer, and panning moves it. */
  point_at_dot (window, 60.5, 20.5);
  g_assert_cmpint (ps_canvas_get_zoom (canvas), ==, 3);
  test_xdotool ("keydown ctrl click --delay 0 4 keyup ctrl");
  g_assert_cmpint (ps_canvas_get_zoom (canvas), ==, 4);
  g_assert_true (ps_canvas_get_pointer (canvas, &dot));
  g_assert_cmpint (dot.x, ==, 60);
  left = ps_canvas_locate (canvas, 0, 0).x;
  test_xdotool ("mousedown 2 mousemove_relative 40 0 mouseup 2");
  g_assert_cmpfloat (ps_canvas_locate (canvas, 0, 0).x, ==, left + 40);
  test_xdotool ("mousemove_relative -- -40 0");
  /* Nothing follows this motion, so GDK may hold it back for more than a frame. */
  WAIT_UNTIL (ps_canvas_get_pointer (canvas, &dot) && dot.x == 50);
  test_keys (window, "ctrl+9");
  g_assert_cmpint (ps_canvas_get_zoom (canvas), ==, 1);
  window_close (window);
}

static void
test_lists (void)
{
  PsWindow *window;

  if (!test_need_program ("xdotool"))
    return;
  window = window_open_sample ();
  test_click (test_find (test_find (window, "layers_box"), "level"));
  test_keys (window, "Up");
  assert_selection (window, "level");
  g_assert_cmpint (get_int (window, "level", "y"), ==, 49);

  test_click (test_find (test_find (window, "screens_box"), "setup"));
  g_assert_cmpint (ps_document_get_screen_index (ps_window_get_document (window)), ==, 1);
  test_click (test_find (test_find (window, "screens_box"), "home"));
  test_keys (window, "ctrl+a");
  assert_selection (window, "a b title level more");
  window_close (window);
}

static gboolean
log_contains (GtkWidget *page, const char *part)
{
  g_autofree char *text = NULL;

  g_object_get (gtk_text_view_get_buffer (test_find (page, "log")), "text", &text, NULL);
  return strstr (text, part) != NULL;
}

static void
test_play_touch (void)
{
  PsWindow *window;
  GtkWidget *page;
  PsPanelView *panel;
  graphene_point_t point;

  if (!test_need_program ("xdotool"))
    return;
  window = window_open_sample ();
  test_keys (window, "F5");
  page = test_find (window, "PsPlayPage");
  panel = test_find (page, "panel");
  assert_controls_named (window);

  gtk_range_set_value (test_find (page, "GtkScale"), 25);
  g_assert_cmpuint (
      ps_image_count_ink (ps_panel_view_get_image (panel), (PsRect){ 100, 52, 100, 1 }), ==, 25);
  test_press (page, "Animate");
  WAIT_UNTIL (gtk_range_get_value (test_find (page, "GtkScale")) != 25);

  point = ps_panel_view_locate (panel, 215, 25);
  test_point_at (panel, point.x, point.y);
  test_xdotool ("click --delay 0 1");
  g_assert_true (log_contains (page, "“more” pressed"));
  g_assert_true (log_contains (page, "Screen “setup”"));
  g_assert_true (ps_rect_is_empty (ps_image_ink_bounds (ps_panel_view_get_image (panel))));
  test_keys (window, "Escape");
  g_assert_true (gtk_widget_is_focus (test_find (window, "PsCanvas")));
  window_close (window);
}

static void
test_play_keys (void)
{
  PsWindow *window;

  if (!test_need_program ("xdotool"))
    return;
  window = window_open_text (
      "{ 'format': 1, 'name': 'keys', 'display': { 'model': 'GLK19264A-7T-1U' }, 'screens': ["
      "{ 'name': 'home', 'widgets': [ { 'kind': 'key', 'name': 'on', 'key': 'right', 'goto': 'two' "
      "} ] },"
      "{ 'name': 'two', 'widgets': [] } ] }");

  /* The centre key of the bezel. */
  point_at_dot (window, 192 + 6 + 19, 32);
  test_xdotool ("click --repeat 2 --delay 1 1");
  g_assert_cmpstr (ps_widget_get_string (get_widget (window, "key"), "key"), ==, "centre");

  test_keys (window, "F5 Return Right");
  g_assert_true (log_contains (test_find (window, "PsPlayPage"), "“key” pressed"));
  g_assert_true (log_contains (test_find (window, "PsPlayPage"), "Screen “two”"));
  window_close (window);
}

void
add_input_tests (void)
{
  g_test_add_func ("/input/keyboard", test_keyboard);
  g_test_add_func ("/input/pointer", test_pointer);
  g_test_add_func ("/input/palette-and-view", test_palette_and_view);
  g_test_add_func ("/input/lists", test_lists);
  g_test_add_func ("/input/play-touch", test_play_touch);
  g_test_add_func ("/input/play-keys", test_play_keys);
}
