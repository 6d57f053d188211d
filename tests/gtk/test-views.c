/* The pages and dialogs, worked through their controls. */

#include "file-chooser.h"
#include "panel-look.h"
#include "window-tests.h"

static void
assert_fits (gpointer window)
{
  GtkRequisition minimum;

  gtk_widget_get_preferred_size (window, &minimum, NULL);
  g_assert_cmpint (minimum.width, <=, 1366);
  g_assert_cmpint (minimum.height, <=, 700);
  assert_controls_named (window);
}

static void
test_start (void)
{
  PsWindow *window = window_open (NULL);
  const PsProject *project;
  GtkWindow *dialog;

  assert_fits (window);
  test_press (window, "thermostat");
  g_assert_null (ps_document_get_path (ps_window_get_document (window)));
  g_assert_true (gtk_widget_is_focus (test_find (window, "PsCanvas")));

  window_do (window, "win.new");
  dialog = wait_for_dialog (window);
  assert_fits (dialog);
  test_choose (test_find (dialog, "model"), "GLK24064-25");
  test_choose (test_find (dialog, "firmware"), "classic");
  test_choose (test_find (dialog, "colour"), "White on blue");
  gtk_editable_set_text (test_find (dialog, "name"), "pump");
  test_press (dialog, "Create");

  project = ps_document_get_project (ps_window_get_document (window));
  g_assert_cmpstr (project->name, ==, "pump");
  g_assert_true (project->target == test_target ("GLK24064-25", "classic"));
  g_assert_cmpstr (project->colour->name, ==, "white-blue");
  g_assert_false (gtk_widget_is_sensitive (test_find (window, "touch-region")));

  window_do (window, "win.shortcuts");
  assert_fits (wait_for_dialog (window));
  gtk_window_close (test_find_dialog (window));
  window_close (window);
}

static void
test_inspector_has_every_property (void)
{
  PsWindow *window = window_open_sample ();

  for (const PsKind *const *kind = ps_catalog (); *kind != NULL; kind++)
    {
      g_autofree char *action = g_strconcat ("design.add::", (*kind)->name, NULL);

      g_assert_nonnull (test_find (test_find (window, "PsPalette"), (*kind)->name));
      window_do (window, action);
      test_wait_for_paint (window);
      for (const PsProperty *property = (*kind)->properties; property->name != NULL; property++)
        g_assert_nonnull (test_find (test_find (window, "form"), property->name));
      assert_fits (window);
      /* Showing a widget must not change it. */
      window_do (window, "win.undo");
      g_assert_false (ps_document_is_modified (ps_window_get_document (window)));
    }
  window_close (window);
}

static void
test_inspector_edits (void)
{
  PsWindow *window = window_open_sample ();
  PsDocument *document = ps_window_get_document (window);

  ps_document_select (document, (const char *[]){ "a", "b", NULL });
  g_assert_cmpstr (gtk_editable_get_text (find_field (window, "width", "GtkText")), ==, "");
  gtk_spin_button_update (find_field (window, "width", "GtkSpinButton"));
  g_assert_false (ps_document_is_modified (document));
  set_field (window, "width", "20");
  gtk_check_button_set_active (find_field (window, "filled", "GtkCheckButton"), FALSE);
  g_assert_cmpint (get_int (window, "b", "width"), ==, 20);
  g_assert_false (get_int (window, "a", "filled") || get_int (window, "b", "filled"));

  ps_document_reveal (document, NULL, "more");
  test_choose (find_field (window, "goto", "GtkDropDown"), "home");
  g_assert_cmpstr (ps_widget_get_string (get_widget (window, "more"), "goto"), ==, "home");
  gtk_editable_set_text (test_find (window, "name"), "level");
  g_assert_nonnull (test_find_text (window, "Another widget is named “level”"));
  assert_selection (window, "more");

  test_press (test_find (window, "layers_box"), "Hide");
  g_assert_true (get_widget (window, "more")->hidden);
  window_close (window);
}

static void
accept_asset (PsWindow *window)
{
  test_press (wait_for_dialog (window), "Add");
  WAIT_UNTIL (test_find_dialog (window) == NULL);
  wait_for_build (window);
}

static void
test_first_image (void)
{
  g_autofree char *pixels = g_strnfill (64, '1');
  g_autofree char *text = g_strconcat ("P1 1 64 ", pixels, "\n", NULL);
  g_autofree char *path = test_scratch_file ("pole.pbm", text, -1);
  PsWindow *window = window_open_sample ();

  ps_choose_file_preset (path);
  gtk_widget_activate (test_find (test_find (window, "PsPalette"), "image"));
  g_assert_cmpint (get_int (window, "image", "y"), >, 0);
  accept_asset (window);
  g_assert_cmpstr (ps_widget_get_string (get_widget (window, "image"), "bitmap"), ==, "pole");
  g_assert_cmpint (get_int (window, "image", "y"), ==, 0);

  gtk_widget_activate (test_find (test_find (window, "PsPalette"), "image"));
  g_assert_cmpstr (ps_widget_get_string (get_widget (window, "image-2"), "bitmap"), ==, "pole");
  g_assert_null (test_find_dialog (window));
  window_close (window);
}

static void
test_font_for_text (void)
{
  PsWindow *window = window_open_sample ();
  PsDocument *document = ps_window_get_document (window);
  const PsAsset *font;

  ps_document_reveal (document, NULL, "title");
  set_field (window, "text", "Größe 5°, ö");
  test_press (test_find (window, "form"), "Add a Font");
  accept_asset (window);
  font = ps_project_find_asset (ps_document_get_project (document), PS_ASSET_FONT,
                                ps_widget_get_string (get_widget (window, "title"), "font"));
  g_assert_cmpstr (font->recipe->characters, ==, "öß");
  g_assert_true (ps_build_check (ps_document_get_build (document), NULL));
  window_close (window);
}

static void
test_problems (void)
{
  PsWindow *window = window_open_sample ();
  PsDocument *document = ps_window_get_document (window);
  GtkWidget *list;

  WAIT_UNTIL (test_find_text (window, "No problems")
              && test_find_text (window, "ms at 19200 baud"));
  g_assert_null (test_find (window, "PsProblemList"));
  ps_document_reveal (document, NULL, "level");
  set_field (window, "x", "200");
  WAIT_UNTIL ((list = test_find (window, "PsProblemList")) != NULL);
  g_assert_nonnull (test_find (window, "problems"));

  window_do (window, "design.next-screen");
  gtk_widget_activate (gtk_widget_get_ancestor (GTK_WIDGET (test_find_text (list, "“level”")),
                                                GTK_TYPE_LIST_BOX_ROW));
  assert_selection (window, "level");
  window_do (window, "win.undo");
  WAIT_UNTIL (test_find (window, "PsProblemList") == NULL);
  window_close (window);
}

static void
test_settings (void)
{
  PsWindow *window = window_open_sample ();
  PsDocument *document = ps_window_get_document (window);
  const PsProject *project = ps_document_get_project (document);
  GtkWindow *dialog;

  window_do (window, "win.settings");
  test_press (wait_for_dialog (window), "Apply");
  g_assert_false (ps_document_is_modified (document));

  window_do (window, "win.settings");
  dialog = wait_for_dialog (window);
  assert_fits (dialog);
  test_choose (test_find (dialog, "model"), "GOK12832A-25-SM");
  g_assert_nonnull (test_find_text (dialog, "no touch screen"));
  g_assert_nonnull (test_find_text (dialog, "“level”"));
  test_choose (test_find (dialog, "start-screen"), "setup");
  test_press (dialog, "stored");
  test_press (dialog, "Brightness");
  test_press (dialog, "Apply");

  g_assert_cmpint (project->target->model->width, ==, 128);
  g_assert_cmpstr (project->colour->name, ==, "oled-yellow");
  g_assert_cmpstr (project->start_screen, ==, "setup");
  g_assert_true (project->stored_screens);
  g_assert_cmpint (project->brightness, ==, 255);
  g_assert_cmpint (project->contrast, ==, PS_SETTING_UNSET);

  window_do (window, "win.export");
  dialog = wait_for_dialog (window);
  g_assert_false (gtk_widget_is_sensitive (test_find (dialog, "export")));
  test_press (dialog, "Go to the Problem");
  g_assert_nonnull (test_find (window, "PsProblemList"));
  window_do (window, "win.undo");
  g_assert_false (ps_document_is_modified (document));
  window_close (window);
}

/* Each dot is a square of the ink's colour or of about the paper's, at any zoom and scale. */
static void
test_dots_are_exact (void)
{
  static const PsPanelColour colour = { "test", NULL, 0xffffff, 0x000000 };
  g_autoptr (PsImage) image = ps_image_new (9, 5);

  for (int i = 0; i < 9 * 5; i++)
    ps_image_set (image, i % 9, i / 9, i % 7 < 3);
  for (int trial = 0; trial < 2 * PS_MAX_ZOOM; trial++)
    {
      PsPanelLook look = { .colour = &colour, .width = 9, .height = 5, .zoom = 1 + trial / 2 };
      int scale = 1 + trial % 2, pitch = look.zoom * scale;
      cairo_surface_t *surface =
          cairo_image_surface_create (CAIRO_FORMAT_RGB24, 9 * pitch, 5 * pitch);
      const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (surface);
      cairo_t *cr;

      cairo_surface_set_device_scale (surface, scale, scale);
      cr = cairo_create (surface);
      ps_panel_look_draw (&look, cr, image, scale);
      cairo_destroy (cr);
      cairo_surface_flush (surface);
      for (int i = 0; i < 9 * pitch * 5 * pitch; i++)
        if (((pixels[i] & 0xff) < 0x80)
            != ps_image_get (image, i % (9 * pitch) / pitch, i / (9 * pitch) / pitch))
          g_error ("Pixel %d is wrong at zoom %d and scale %d", i, look.zoom, scale);
      cairo_surface_destroy (surface);
    }
}

void
add_view_tests (void)
{
  g_test_add_func ("/view/start", test_start);
  g_test_add_func ("/view/inspector-has-every-property", test_inspector_has_every_property);
  g_test_add_func ("/view/inspector-edits", test_inspector_edits);
  g_test_add_func ("/view/first-image", test_first_image);
  g_test_add_func ("/view/font-for-text", test_font_for_text);
  g_test_add_func ("/view/problems", test_problems);
  g_test_add_func ("/view/settings", test_settings);
  g_test_add_func ("/view/dots-are-exact", test_dots_are_exact);
}
