/* The script console, on its emulator and on a connected display. */
#include "console-private.h"
#include "controls.h"
#include "file-chooser.h"
#include "script-vocabulary.h"
#include "window-support.h"

typedef struct
{
  GtkWindow *window;
  PsSession *session;
  PsConsole *console;
} Fixture;

static void
set_up (Fixture *fixture, gconstpointer data)
{
  fixture->session = ps_session_new ();
  fixture->console = PS_CONSOLE (ps_console_new (fixture->session));
  fixture->window = g_object_new (GTK_TYPE_WINDOW, "child", fixture->console, "default-width", 1000,
                                  "default-height", 560, NULL);
  gtk_window_present (fixture->window);
  test_wait_for_paint (fixture->console);
}

static void
tear_down (Fixture *fixture, gconstpointer data)
{
  gtk_window_destroy (fixture->window);
  g_object_run_dispose (G_OBJECT (fixture->session));
  g_object_unref (fixture->session);
}

static void
press_and_wait (PsConsole *console, const char *button)
{
  test_press (console, button);
  WAIT_UNTIL (!ps_script_runner_is_running (console->runner));
}

static void
assert_text (PsConsole *console, const char *expected)
{
  g_autofree char *text = ps_script_editor_get_text (console->editor);

  g_assert_cmpstr (text, ==, expected);
}

static void
activate (PsConsole *console, const char *action, const char *file)
{
  if (file != NULL)
    ps_choose_file_preset (file);
  g_assert_true (gtk_widget_activate_action (GTK_WIDGET (console), action, NULL));
}

static void
answer (const Fixture *fixture, const char *button)
{
  WAIT_UNTIL (test_find_dialog (fixture->window) != NULL);
  test_press (test_find_dialog (fixture->window), button);
}

static void
test_completion (void)
{
  static const char *const cases[][2] = {
    { "line", "line |line-to |" },
    { "  CIRC", "circle |fill-circle |" },
    { "poll", "" },
    { "pixel ", "x=|y=|" },
    { "pixel y=1 ", "x=|" },
    { "pixel 1 2 ", "" },
    { "rectangle i", "ink|" },
    { "init-label horizontal=", "left|centre|right|" },
    { "update-label text=\"a b\" ", "id=|" },
    { "update-label 0 \"a ", "" },
    { "pixel # ", "" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const char *typed;
      g_autoptr (GArray) offers =
          ps_script_complete (test_target ("GLT24064", NULL), cases[i][0], &typed);
      g_autoptr (GString) all = g_string_new (NULL);

      for (guint k = 0; k < offers->len; k++)
        g_string_append_printf (all, "%s|", g_array_index (offers, PsCompletion, k).text);
      g_assert_cmpstr (all->str, ==, cases[i][1]);
    }
}

static void
test_typing (Fixture *fixture, gconstpointer data)
{
  if (!test_need_program ("xdotool"))
    return;
  gtk_widget_grab_focus (GTK_WIDGET (fixture->console));
  test_keys (fixture->console,
             "c l e a r Return p i x Tab Tab 3 space Tab 4 Return c i r c Return 1 F7");
  assert_text (fixture->console, "clear\npixel x=3 y=4\ncircle 1");
  g_assert_nonnull (test_find_text (fixture->console, "Line 3: “circle” lacks “y”"));
  g_assert_cmpuint (ps_script_editor_get_played (fixture->console->editor), ==, 0);
}

static GtkEditable *
field_for (PsConsole *console, const char *param)
{
  return GTK_EDITABLE (
      gtk_widget_get_next_sibling (test_find (test_find (console->browser, "form"), param)));
}

static void
test_forms (Fixture *fixture, gconstpointer data)
{
  PsConsole *console = fixture->console;
  GtkEditable *search = test_find (console->browser, "search");
  GtkSingleSelection *selection =
      GTK_SINGLE_SELECTION (gtk_list_view_get_model (test_find (console->browser, "list")));

  /* Every form starts out valid, unless the display lacks the command or it needs data. */
  for (guint i = 0; i < PS_N_SCRIPT_TERMS; i++)
    {
      PsScriptTerm term;

      gtk_single_selection_set_selected (selection, i);
      ps_script_term_find (
          console->target,
          gtk_string_object_get_string (gtk_single_selection_get_selected_item (selection)), &term);
      if (term.id != PS_N_COMMANDS)
        g_assert_true ((ps_command_browser_get_line (console->browser) != NULL)
                       == (term.params != NULL));
    }
  g_assert_nonnull (test_find_text (console, "The GLT24064 has no command"));

  gtk_editable_set_text (search, "filled rectangle");
  WAIT_UNTIL (test_find_text (console, "FE 78 01 00 00 18 10") != NULL);
  gtk_editable_set_text (field_for (console, "x2"), "1");
  gtk_editable_set_text (field_for (console, "y2"), "0");
  assert_controls_named (console);
  test_press (console, "Insert");
  press_and_wait (console, "Send");
  assert_art (ps_panel_view_get_image (console->panel), 0, 0, "##.\n...\n");

  gtk_editable_set_text (search, "text");
  WAIT_UNTIL (test_find (console->browser, "x2") == NULL);
  gtk_editable_set_text (field_for (console, "text"), "\"a\" # \\");
  test_press (console, "Insert");
  assert_text (console, "fill-rectangle colour=ink x1=0 y1=0 x2=1 y2=0\ntext \"\\\"a\\\" # \\\\\"");
}

static void
play_sample (PsConsole *console)
{
  ps_script_editor_set_text (console->editor,
                             "pixel 0 0\n# next\nget-type\nexpect 0x69\n"
                             "upload-bitmap 2 3\nexpect 1\nbytes 1 1 1 1 128 1\nexpect 1 1 128\n"
                             "wait 20\nbitmap 2 2 0\nget-version\nexpect 0x10\npixel 4 0\n");
  press_and_wait (console, "Step");
  g_assert_cmpuint (ps_script_editor_get_played (console->editor), ==, 1);
  assert_art (ps_panel_view_get_image (console->panel), 0, 0, "#....\n");
  press_and_wait (console, "Step");
  g_assert_cmpuint (ps_script_editor_get_played (console->editor), ==, 4);
  WAIT_UNTIL (test_find_text (console->log, "← GLT24064  [69]") != NULL);
  g_assert_nonnull (test_find_text (console->log, "FE 70 00 00"));
  press_and_wait (console, "Step");
  g_assert_cmpuint (ps_script_editor_get_played (console->editor), ==, 8);

  press_and_wait (console, "Play");
  g_assert_cmpuint (console->latest->line, ==, 12);
  g_assert_cmpstr (console->latest->problem->str, ==, "Expected 10, but the display sent 86");
  assert_art (ps_panel_view_get_image (console->panel), 0, 0, "#.#..\n");
  press_and_wait (console, "Play");
  assert_art (ps_panel_view_get_image (console->panel), 0, 0, "#.#.#\n");
}

static void
test_on_emulator (Fixture *fixture, gconstpointer data)
{
  PsConsole *console = fixture->console;

  play_sample (console);
  gtk_selection_model_select_item (
      gtk_list_view_get_model (test_find (console->log, "GtkListView")), 0, TRUE);
  assert_art (ps_panel_view_get_image (console->panel), 0, 0, "#....\n");
  g_assert_nonnull (test_find_text (console, "after line 1"));
  test_press (console, "Reset");
  assert_art (ps_panel_view_get_image (console->panel), 0, 0, ".....\n");

  g_signal_emit_by_name (console->panel, "touch", PS_TOUCH_PRESS, 5, 6);
  g_assert_cmpstr (console->latest->reply->str, ==, "01 05 06");
  ps_script_editor_set_text (console->editor, "bitmap 9 0 0\nwait 3600000\npixel 0 0");
  test_press (console, "Play");
  WAIT_UNTIL (test_find_text (console->log, "There is no bitmap 9") != NULL);
  press_and_wait (console, "Stop");
  assert_art (ps_panel_view_get_image (console->panel), 0, 0, ".\n");
}

static void
connect_display (const Fixture *fixture)
{
  test_choose (fixture->console->destination, "On the Display");
  g_assert_nonnull (test_find_text (fixture->console, "No display is connected"));
  ps_session_connect_virtual (fixture->session, test_target ("GLT24064", NULL));
  WAIT_UNTIL (ps_session_get_state (fixture->session) == PS_SESSION_CONNECTED);
}

static void
test_on_display (Fixture *fixture, gconstpointer data)
{
  PsConsole *console = fixture->console;

  connect_display (fixture);
  play_sample (console);
  g_assert_nonnull (test_find_text (console, "Read from the display"));
  WAIT_UNTIL (ps_image_get (ps_session_get_virtual_view (fixture->session)->frame, 4, 0));

  ps_script_editor_set_text (console->editor, "wipe");
  test_press (console, "Play");
  answer (fixture, "Cancel");
  g_assert_cmpuint (ps_script_editor_get_played (console->editor), ==, 0);

  ps_script_editor_set_text (console->editor, "clear\nwait 3600000");
  test_press (console, "Play");
  WAIT_UNTIL (ps_script_editor_get_played (console->editor) == 1);
  press_and_wait (console, "Stop");
  /* The window closes in the middle of a run. */
  test_press (console, "Play");
}

static void
test_store (Fixture *fixture, gconstpointer on_display)
{
  PsConsole *console = fixture->console;

  if (on_display != NULL)
    connect_display (fixture);
  for (guint round = 0; round < 2; round++)
    {
      ps_script_editor_set_text (console->editor, round == 0 ? "pixel 0 0" : "wait 1\npixel 1 0");
      activate (console, "console.store", NULL);
      answer (fixture, "Store");
      WAIT_UNTIL (!ps_session_is_busy (fixture->session));
      if (round == 1 && on_display != NULL)
        answer (fixture, "Replace");
      WAIT_UNTIL (!ps_session_is_busy (fixture->session));
    }
  test_press (console, "Reset");
  ps_script_editor_set_text (console->editor, "run-script 100");
  press_and_wait (console, "Play");
  assert_art (ps_panel_view_get_image (console->panel), 0, 0, ".#\n");
}

static void
test_files (Fixture *fixture, gconstpointer data)
{
  PsConsole *console = fixture->console;
  g_autofree char *mts = test_scratch_file ("old.mts", "SendNumeric 254 88\r\n", -1);
  g_autofree char *capture = test_scratch_file ("capture.log", "\xfe\x48Hi", -1);
  g_autofree char *lcd = test_scratch_path ("new.lcd");
  g_autofree char *saved_mts = NULL;
  g_autofree char *saved_lcd = NULL;

  activate (console, "console.open", mts);
  assert_text (console, "clear\n");
  ps_script_editor_insert_line (console->editor, "home");
  g_assert_true (ps_console_is_modified (console));
  activate (console, "console.save", NULL);
  g_assert_false (ps_console_is_modified (console));
  g_assert_true (g_file_get_contents (mts, &saved_mts, NULL, NULL));
  g_assert_cmpstr (saved_mts, ==, "SendNumeric 254 88\r\nSendNumeric 254 72\r\n");

  /* .mts cannot keep a comment, so the script stays unsaved. */
  ps_script_editor_insert_line (console->editor, "# note");
  activate (console, "console.save", NULL);
  activate (console, "console.import", capture);
  answer (fixture, "Cancel");
  activate (console, "console.save-as", lcd);
  g_assert_true (g_file_get_contents (lcd, &saved_lcd, NULL, NULL));
  g_assert_cmpstr (saved_lcd, ==, "clear\nhome\n# note\n");

  activate (console, "console.import", capture);
  assert_text (console, "home\ntext \"Hi\"\n");
  ps_console_open (console, capture);
  answer (fixture, "Close");
  assert_text (console, "home\ntext \"Hi\"\n");
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  ps_style_install ();
  g_test_add_func ("/console/completion", test_completion);
  g_test_add ("/console/typing", Fixture, NULL, set_up, test_typing, tear_down);
  g_test_add ("/console/forms", Fixture, NULL, set_up, test_forms, tear_down);
  g_test_add ("/console/on-emulator", Fixture, NULL, set_up, test_on_emulator, tear_down);
  g_test_add ("/console/on-display", Fixture, NULL, set_up, test_on_display, tear_down);
  g_test_add ("/console/store/on-emulator", Fixture, NULL, set_up, test_store, tear_down);
  g_test_add ("/console/store/on-display", Fixture, "display", set_up, test_store, tear_down);
  g_test_add ("/console/files", Fixture, NULL, set_up, test_files, tear_down);
  return g_test_run ();
}
