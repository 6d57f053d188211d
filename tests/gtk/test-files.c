/* Exporting, and the ways in which work could be lost. */

#include "file-chooser.h"
#include "window-tests.h"

static void
test_export (void)
{
  PsWindow *window = window_open_sample ();
  g_autofree char *folder =
      g_path_get_dirname (ps_document_get_path (ps_window_get_document (window)));
  g_autofree char *header = g_build_filename (folder, "out", "sample.h", NULL);
  g_autofree char *picture = g_build_filename (folder, "out", "screen-setup.png", NULL);
  g_autofree char *shown = NULL;
  GtkWindow *dialog;

  window_do (window, "win.export-again");
  dialog = wait_for_dialog (window);
  assert_controls_named (dialog);
  g_object_get (gtk_text_view_get_buffer (test_find (dialog, "code")), "text", &shown, NULL);
  assert_contains (shown, "sample_set_home_level");
  gtk_editable_set_text (test_find (dialog, "folder"), "out");
  test_press (dialog, "export");
  assert_file_contains (header, shown);

  window_do (window, "design.add::label");
  window_do (window, "win.export-again");
  g_assert_null (test_find_dialog (window));
  assert_file_contains (header, "sample_set_home_label");

  window_do (window, "win.export");
  dialog = wait_for_dialog (window);
  gtk_list_box_select_row (test_find (dialog, "formats"), test_find (dialog, "png"));
  test_press (dialog, "Copy");
  g_assert_true (gdk_content_formats_contain_gtype (
      gdk_clipboard_get_formats (gtk_widget_get_clipboard (GTK_WIDGET (window))),
      GDK_TYPE_TEXTURE));
  test_press (dialog, "export");
  assert_file_contains (picture, "PNG");
  window_close (window);
}

static void
test_question_on_closing (void)
{
  g_autoptr (PsDocument) untitled =
      ps_document_new (ps_project_new ("new", test_target ("GLT24064", NULL)), NULL);
  g_autofree char *stem = test_scratch_path ("closing"), *path = g_strconcat (stem, ".panel", NULL);
  g_autofree char *bad = g_build_filename (stem, "no", "such.panel", NULL);
  PsWindow *window = window_open_sample ();

  window_do (window, "design.add::circle");
  ps_window_switch_to (window, untitled);
  test_press (wait_for_dialog (window), "Cancel");
  g_assert_nonnull (get_widget (window, "circle"));
  ps_window_switch_to (window, untitled);
  test_press (wait_for_dialog (window), "Discard");
  g_assert_true (ps_window_get_document (window) == untitled);

  /* A save that fails keeps the window. */
  window_do (window, "design.add::ellipse");
  gtk_window_close (GTK_WINDOW (window));
  ps_choose_file_preset (bad);
  test_press (wait_for_dialog (window), "Save");
  g_assert_nonnull (test_find_text (wait_for_dialog (window), "such.panel"));
  test_press (test_find_dialog (window), "Close");

  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  gtk_window_close (GTK_WINDOW (window));
  ps_choose_file_preset (stem);
  test_press (wait_for_dialog (window), "Save");
  WAIT_UNTIL (window == NULL);
  assert_file_contains (path, "\"ellipse\"");
}

static void
test_changed_on_disk (void)
{
  static const char other[] =
      "{ \"format\": 1, \"name\": \"other\", \"display\": { \"model\": \"GLT240128\" },"
      "  \"screens\": [ { \"name\": \"only\", \"widgets\": [] } ] }";
  PsWindow *window = window_open_sample ();
  PsDocument *document = ps_window_get_document (window);
  g_autofree char *path = g_strdup (ps_document_get_path (document));

  g_assert_true (g_file_set_contents (path, other, -1, NULL));
  WAIT_UNTIL (test_find_text (window, "Another program has changed") != NULL);
  window_do (window, "win.save");
  test_press (wait_for_dialog (window), "Cancel");
  assert_file_contains (path, other);

  test_press (window, "Reload");
  g_assert_cmpstr (ps_document_get_screen (document)->name, ==, "only");
  window_do (window, "win.undo");
  g_assert_nonnull (get_widget (window, "level"));

  g_assert_true (g_file_set_contents (path, "{ \"format\": 1,\n oops", -1, NULL));
  ps_window_open (window, path);
  g_assert_nonnull (test_find_text (wait_for_dialog (window), "test.panel:2"));
  test_press (test_find_dialog (window), "Close");
  g_assert_true (ps_window_get_document (window) == document);
  window_close (window);
}

static gboolean
has_autosave (void)
{
  g_autofree char *folder =
      g_build_filename (g_get_user_state_dir (), "panelsmith", "recovery", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (name, ".panel"))
      return TRUE;
  return FALSE;
}

/* The program itself, killed with unsaved work. */
static void
test_crash (void)
{
  g_autoptr (GSubprocess) program = NULL;
  g_autofree char *path = NULL;
  PsWindow *window;

  if (!test_need_program ("xdotool"))
    return;
  window = window_open_sample ();
  path = g_strdup (ps_document_get_path (ps_window_get_document (window)));
  window_close (window);

  /* GTK 4.8 leaks a list whenever another program asks what its clipboards hold. */
  gdk_clipboard_set_content (gdk_display_get_clipboard (gdk_display_get_default ()), NULL);
  gdk_clipboard_set_content (gdk_display_get_primary_clipboard (gdk_display_get_default ()), NULL);
  program = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, PANELSMITH_PROGRAM, path, NULL);
  test_xdotool ("search --sync --onlyvisible --name test.panel windowfocus key ctrl+a shift+Right");
  WAIT_UNTIL (has_autosave ());
  g_subprocess_force_exit (program);
  g_assert_true (g_subprocess_wait (program, NULL, NULL));

  window = window_open (NULL);
  g_assert_nonnull (test_find_text (window, "Unsaved changes to “test.panel”"));
  test_press (window, "Recover");
  g_assert_cmpint (get_int (window, "a", "x"), ==, 18);
  window_do (window, "win.save");
  assert_file_contains (path, "\"name\": \"a\", \"x\": 18,");
  g_assert_false (has_autosave ());

  window_do (window, "win.close-project");
  test_press (window, "test.panel");
  g_assert_cmpstr (ps_document_get_path (ps_window_get_document (window)), ==, path);
  window_close (window);
}

static void
test_command_line (void)
{
  g_autoptr (TestRun) help = TEST_RUN (PANELSMITH_PROGRAM, "--help");
  g_autoptr (TestRun) wrong = TEST_RUN (PANELSMITH_PROGRAM, "--frobnicate");
  g_autoptr (TestRun) blind = TEST_RUN ("env", "-u", "DISPLAY", PANELSMITH_PROGRAM);

  assert_status (help, 0);
  assert_contains (help->out, "--port");
  assert_status (wrong, 2);
  assert_status (blind, 1);
  assert_contains (blind->err, "panelsmith-cli");
}

void
add_file_tests (void)
{
  g_test_add_func ("/file/export", test_export);
  g_test_add_func ("/file/question-on-closing", test_question_on_closing);
  g_test_add_func ("/file/changed-on-disk", test_changed_on_disk);
  g_test_add_func ("/file/crash", test_crash);
  g_test_add_func ("/file/command-line", test_command_line);
}
