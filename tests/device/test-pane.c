/* The device pane in the real window, against an emulator on a pty. */
#include "device-pane.h"
#include "file-chooser.h"
#include "file-io.h"
#include "files-page.h"
#include "paint.h"
#include "panel-view.h"
#include "playback.h"
#include "preferences.h"
#include "rig.h"
#include "served.h"
#include "window-support.h"
#include "window.h"

static const char project_text[] =
    "{ \"format\": 1, \"name\": \"demo\","
    "  \"display\": { \"model\": \"GLT24064\", \"firmware\": \"8.5\" },"
    "  \"bitmaps\": [ { \"name\": \"logo\", \"id\": 10, \"rows\": [\"#.......\"] } ],"
    "  \"screens\": [ { \"name\": \"home\", \"widgets\": ["
    "    { \"kind\": \"label\", \"name\": \"temp\", \"x\": 20, \"y\": 20, \"width\": 40,"
    "      \"height\": 9, \"text\": \"21.5 C\" },"
    "    { \"kind\": \"image\", \"name\": \"badge\", \"x\": 2, \"y\": 2, \"bitmap\": \"logo\" },"
    "    { \"kind\": \"touch-region\", \"name\": \"more\", \"x\": 200, \"y\": 22, \"width\": 40,"
    "      \"height\": 40 } ] } ] }";

typedef struct
{
  PsWindow *window;
  PsDevicePane *pane;
  PsSession *session;
  PsDocument *document;
  Served *display;
} Desk;

static void
open_window (Desk *desk, const char *page, gboolean with_project)
{
  g_autofree char *path = test_scratch_file ("demo.panel", project_text, -1);

  desk->window = ps_window_new (NULL);
  if (with_project)
    ps_window_open (desk->window, path);
  desk->document = ps_window_get_document (desk->window);
  gtk_window_present (GTK_WINDOW (desk->window));
  gtk_widget_activate_action (GTK_WIDGET (desk->window), "win.page", "s", "device");
  desk->pane = test_find (desk->window, "PsDevicePane");
  desk->session = ps_device_pane_get_session (desk->pane);
  ps_device_pane_show_page (desk->pane, page);
}

static void
wait_for_display (Desk *desk)
{
  WAIT_UNTIL (ps_session_get_state (desk->session) == PS_SESSION_CONNECTED
              && !ps_session_is_busy (desk->session));
}

static void
set_up (Desk *desk, const char *model, const char *firmware, const char *page,
        gboolean with_project)
{
  desk->display = served_new_pty (model, firmware);
  open_window (desk, page, with_project);
  ps_window_connect (desk->window, desk->display->port);
  test_wait_for_paint (desk->pane);
  wait_for_display (desk);
}

static void
tear_down (Desk *desk)
{
  if (desk->window != NULL)
    ps_window_close_keeping_work (desk->window);
  g_clear_pointer (&desk->display, served_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Desk, tear_down)

static void
activate (Desk *desk, const char *page_type, const char *action)
{
  g_assert_true (gtk_widget_activate_action (test_find (desk->pane, page_type), action, NULL));
}

/* Waits for a dialog that says `text`, and presses one of its buttons. */
static void
answer (Desk *desk, const char *text, const char *button)
{
  WAIT_UNTIL (test_find_dialog (desk->window) != NULL
              && test_find_text (test_find_dialog (desk->window), text) != NULL);
  assert_controls_named (test_find_dialog (desk->window));
  test_press (test_find_dialog (desk->window), button);
}

static gboolean
holds (Desk *desk, PsFileType type, guint id)
{
  g_autoptr (GBytes) data = served_dup_file (desk->display, type, id);

  return data != NULL;
}

static gboolean
shows_canvas (Desk *desk)
{
  const PsBuiltScreen *screen = ps_document_get_preview (desk->document)->screens->pdata[0];
  gboolean same =
      ps_image_equal (ps_emulator_get_frame (served_lock (desk->display)), screen->frame);

  served_unlock (desk->display);
  return same;
}

/* FALSE until the list has the file as one that is on the display. */
static gboolean
select_file (Desk *desk, PsFileType type, guint id)
{
  GtkSelectionModel *rows = gtk_column_view_get_model (test_find (desk->pane, "table"));

  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (rows)); i++)
    {
      g_autoptr (PsFileRow) row = g_list_model_get_item (G_LIST_MODEL (rows), i);

      if (row->on_display && row->file.type == type && row->file.id == id)
        return gtk_selection_model_select_item (rows, i, TRUE);
    }
  return FALSE;
}

static void
test_connect (void)
{
  g_auto (Desk) desk = { .display = served_new_pty ("GLK24064-25", "5.9") };

  ps_emulator_add_fault (served_lock (desk.display), &(PsFault){ PS_FAULT_NO_IDENTITY });
  served_unlock (desk.display);
  open_window (&desk, "connect", FALSE);
  test_wait_for_paint (desk.pane);
  assert_controls_named (desk.pane);
  gtk_editable_set_text (test_find (desk.pane, "port"), "tcp://127.0.0.1");
  test_press (desk.pane, "connect");
  WAIT_UNTIL (test_find_text (desk.pane, "Write a network port as") != NULL);

  gtk_editable_set_text (test_find (desk.pane, "port"), desk.display->port);
  test_choose (test_find (desk.pane, "model"), "GLK24064-25");
  test_choose (test_find (desk.pane, "firmware"), "5.9");
  test_choose (test_find (desk.pane, "speed"), "57600 baud");
  test_press (desk.pane, "connect");
  wait_for_display (&desk);
  g_assert_nonnull (test_find_text (desk.pane, "GLK24064-25, firmware 5.9"));
  g_assert_nonnull (test_find_text (desk.pane, " at 57600 baud"));
  test_press (desk.pane, "Disconnect");
  g_assert_nonnull (test_find_text (desk.pane, "No display connected"));
}

static void
test_deploy (void)
{
  g_auto (Desk) desk = { NULL };
  g_autofree char *other = test_scratch_file ("other.pbm", "P1 8 1 0 0 0 0 0 0 0 1\n", -1);
  g_autofree char *folder = test_scratch_path ("backups");
  g_autoptr (GDir) backups = NULL;
  g_autofree char *saved = NULL;
  g_autoptr (GBytes) bytes = NULL;

  set_up (&desk, "GLT24064", "8.6", "files", TRUE);
  WAIT_UNTIL (test_find_text (desk.pane, "missing") != NULL);
  ps_choose_file_preset (other);
  test_press (desk.pane, "Upload…");
  answer (&desk, "other.pbm", "Upload");
  WAIT_UNTIL (test_find_text (desk.pane, "different") != NULL
              && !ps_session_is_busy (desk.session));
  assert_controls_named (desk.pane);

  gtk_widget_activate_action (GTK_WIDGET (desk.window), "win.deploy", NULL);
  ps_choose_file_preset (folder);
  answer (&desk, "1 file on the display will be replaced", "Back Up First…");
  WAIT_UNTIL (shows_canvas (&desk) && !ps_session_is_busy (desk.session));
  WAIT_UNTIL (test_find_text (desk.pane, "missing") == NULL
              && test_find_text (desk.pane, "different") == NULL
              && test_find_text (desk.pane, "same") != NULL);
  backups = g_dir_open (folder, 0, NULL);
  saved = g_build_filename (folder, g_dir_read_name (backups), "bitmap-10.bin", NULL);
  bytes = ps_file_read (saved, G_MAXINT, NULL);
  assert_hex (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), "08 01 01");
}

static void
test_wrong_display (void)
{
  g_auto (Desk) desk = { NULL };

  set_up (&desk, "GLT240128", "8.5", "live", TRUE);
  g_assert_nonnull (test_find_text (desk.pane, "another size"));
  gtk_widget_activate_action (GTK_WIDGET (desk.window), "win.deploy", NULL);
  answer (&desk, "240x128, not 240x64", "Close");
  g_assert_false (holds (&desk, PS_FILE_BITMAP, 10));
}

static void
test_manage_files (void)
{
  g_auto (Desk) desk = { NULL };
  g_autofree char *copy = test_scratch_path ("copies/font-1.bin");
  g_autofree char *folder = g_path_get_dirname (copy);

  set_up (&desk, "GLT24064", "5.9", "files", TRUE);
  WAIT_UNTIL (select_file (&desk, PS_FILE_FONT, 1));
  ps_choose_file_preset (copy);
  test_press (desk.pane, "Download…");
  test_press (desk.pane, "Bring into Project");
  WAIT_UNTIL (
      ps_project_find_asset (ps_document_get_project (desk.document), PS_ASSET_FONT, "font-1"));
  g_assert_true (g_file_test (copy, G_FILE_TEST_EXISTS));

  test_press (desk.pane, "Move…");
  answer (&desk, "Move font 1", "Move");
  WAIT_UNTIL (holds (&desk, PS_FILE_FONT, 10) && !ps_session_is_busy (desk.session));
  WAIT_UNTIL (select_file (&desk, PS_FILE_FONT, 10));
  test_press (desk.pane, "Delete…");
  answer (&desk, "Delete font 10?", "Delete");
  WAIT_UNTIL (!holds (&desk, PS_FILE_FONT, 10) && !ps_session_is_busy (desk.session));

  activate (&desk, "PsFilesPage", "files.start-screen");
  answer (&desk, "bitmap 1", "Use This Screen");
  WAIT_UNTIL (holds (&desk, PS_FILE_BITMAP, 1) && !ps_session_is_busy (desk.session));
  ps_emulator_power_cycle (served_lock (desk.display));
  served_unlock (desk.display);
  g_assert_true (shows_canvas (&desk));

  /* A backup that fails stops the wipe. */
  activate (&desk, "PsFilesPage", "files.wipe");
  ps_choose_file_preset (copy);
  answer (&desk, "bitmap 1", "Back Up First…");
  answer (&desk, "Cannot Wipe", "Close");
  g_assert_true (holds (&desk, PS_FILE_BITMAP, 1));
  activate (&desk, "PsFilesPage", "files.wipe");
  answer (&desk, "Wipe the Display?", "Wipe");
  WAIT_UNTIL (!holds (&desk, PS_FILE_BITMAP, 1) && !ps_session_is_busy (desk.session));

  ps_choose_file_preset (folder);
  activate (&desk, "PsFilesPage", "files.restore");
  answer (&desk, "1 file to upload", "Upload");
  WAIT_UNTIL (holds (&desk, PS_FILE_FONT, 1));
}

/* Starts a fast upload that takes many seconds, and waits until it is under way. */
static void
start_long_upload (Desk *desk)
{
  g_autoptr (GBytes) data = test_noise (100000, 1);
  g_autofree char *path =
      test_scratch_file ("large/bitmap-20.bin", g_bytes_get_data (data, NULL), 100000);
  g_autofree char *folder = g_path_get_dirname (path);
  guint64 before;

  set_up (desk, "GLK24064-25", "8.5", "files", FALSE);
  WAIT_UNTIL (test_find_text (desk->pane, "bytes free") != NULL
              && !ps_session_is_busy (desk->session));
  ps_emulator_set_timing (served_lock (desk->display), &PS_TIMING_TYPICAL);
  served_unlock (desk->display);
  ps_preferences_set_int ("deploy-fast", TRUE);
  ps_choose_file_preset (folder);
  activate (desk, "PsFilesPage", "files.restore");
  answer (desk, "1 file to upload", "Upload");
  ps_preferences_set_int ("deploy-fast", FALSE);
  before = served_count_received (desk->display);
  WAIT_UNTIL (served_count_received (desk->display) > before + 1000
              && test_find_text (desk->pane, "Uploading bitmap 20") != NULL);
  g_assert_cmpuint (served_get_settings (desk->display).baud, ==, 115200);
}

static void
assert_left_in_order (Desk *desk)
{
  g_assert_false (holds (desk, PS_FILE_BITMAP, 20));
  g_assert_cmpuint (served_get_settings (desk->display).baud, ==, 19200);
  g_assert_true (served_get_settings (desk->display).auto_transmit);
}

static void
test_cancel_upload (void)
{
  g_auto (Desk) desk = { NULL };

  start_long_upload (&desk);
  WAIT_UNTIL (test_find_text (desk.pane, " left") != NULL);
  test_press (desk.pane, "Cancel");
  wait_for_display (&desk);
  g_assert_null (test_find_dialog (desk.window));
  assert_left_in_order (&desk);
}

static void
test_display_vanishes (void)
{
  g_auto (Desk) desk = { NULL };

  start_long_upload (&desk);
  served_unplug (desk.display);
  answer (&desk, "unplugged", "Close");
  g_assert_cmpint (ps_session_get_state (desk.session), ==, PS_SESSION_LOST);
  ps_emulator_power_cycle (desk.display->emulator);
  served_plug (desk.display);
  test_press (desk.pane, "Reconnect");
  wait_for_display (&desk);
  WAIT_UNTIL (test_find_text (desk.pane, "bytes free") != NULL);
}

static void
test_close_during_upload (void)
{
  g_auto (Desk) desk = { NULL };
  gpointer pane;

  start_long_upload (&desk);
  pane = desk.pane;
  g_object_add_weak_pointer (pane, &pane);
  gtk_window_close (GTK_WINDOW (desk.window));
  answer (&desk, "Stop the Transfer?", "Stop and Quit");
  desk.window = NULL;
  WAIT_UNTIL (pane == NULL);
  assert_left_in_order (&desk);
}

static PsSettings
get_saved (Desk *desk)
{
  PsSettings settings = *ps_emulator_get_saved_settings (served_lock (desk->display));

  served_unlock (desk->display);
  return settings;
}

static void
test_settings (void)
{
  g_auto (Desk) desk = { NULL };
  GtkWidget *speed;
  GtkRange *slider;
  guint64 before;

  set_up (&desk, "GOK12832A-25-SM", NULL, "settings", FALSE);
  assert_controls_named (desk.pane);
  g_assert_null (test_find (desk.pane, "contrast"));
  g_assert_null (test_find (desk.pane, "touch-mode"));
  g_assert_null (test_find (desk.pane, "gpo3"));
  g_assert_cmpstr (
      gtk_editable_get_text (test_find (test_find (desk.pane, "key-codes"), "GtkEntry")), ==,
      "ABCDEFGHIJKLMNOPQRSTUVWXY");
  slider = test_find (test_find (desk.pane, "brightness"), "GtkScale");
  before = served_count_received (desk.display);
  for (int level = 254; level >= 40; level--)
    gtk_range_set_value (slider, level);
  WAIT_UNTIL (served_get_settings (desk.display).brightness == 40
              && !ps_session_is_busy (desk.session));
  g_assert_cmpuint (served_count_received (desk.display) - before, <, 30);
  g_assert_cmpuint (get_saved (&desk).brightness, ==, 255);
  test_press (desk.pane, "Save to Display");
  WAIT_UNTIL (get_saved (&desk).brightness == 40);

  speed = test_find (desk.pane, "baud");
  gtk_editable_set_text (test_find (speed, "GtkEntry"), "fast");
  test_press (speed, "Set");
  answer (&desk, "no value for baud", "Close");
  gtk_editable_set_text (test_find (speed, "GtkEntry"), "57600");
  test_press (speed, "Set");
  WAIT_UNTIL (test_find_text (desk.pane, " at 57600 baud") != NULL);
  g_assert_cmpuint (get_saved (&desk).baud, ==, 57600);
}

static void
tap (Desk *desk, int x, int y)
{
  ps_emulator_touch (served_lock (desk->display), PS_TOUCH_PRESS, x, y);
  ps_emulator_touch (desk->display->emulator, PS_TOUCH_RELEASE, x, y);
  served_unlock (desk->display);
}

static void
count_event (guint *count)
{
  (*count)++;
}

static void
test_input (void)
{
  g_auto (Desk) desk = { NULL };
  g_autofree char *path = test_scratch_path ("events.tsv");
  g_autofree char *text = NULL;
  GListModel *log;
  guint count = 0;

  set_up (&desk, "GLT24064", "8.5", "input", TRUE);
  log = G_LIST_MODEL (gtk_column_view_get_model (test_find (desk.pane, "log")));
  g_signal_connect_swapped (desk.session, "input", G_CALLBACK (count_event), &count);
  test_press (desk.pane, "Show This Screen");
  wait_for_display (&desk);
  tap (&desk, 210, 30);
  WAIT_UNTIL (test_find_text (desk.pane, "released: more") != NULL);
  assert_controls_named (desk.pane);
  ps_choose_file_preset (path);
  test_press (desk.pane, "Save…");
  WAIT_UNTIL ((text = ps_file_read_text (path, G_MAXINT, NULL)) != NULL);
  g_assert_true (g_regex_match_simple ("\\A[0-9:.]{12}\t[0-9A-F]{2}\tRegion \\d+ pressed: more\n",
                                       text, 0, 0));

  test_press (desk.pane, "Clear");
  gtk_toggle_button_set_active (test_find (desk.pane, "pause"), TRUE);
  tap (&desk, 210, 30);
  WAIT_UNTIL (count == 4);
  g_assert_cmpuint (g_list_model_get_n_items (log), ==, 0);
  gtk_toggle_button_set_active (test_find (desk.pane, "pause"), FALSE);
  for (int i = 0; i < 550; i++)
    tap (&desk, 210, 30);
  WAIT_UNTIL (count == 1104);
  g_assert_cmpuint (g_list_model_get_n_items (log), ==, 1000);
}

static void
move_label (Desk *desk, int x)
{
  ps_document_begin (desk->document);
  ps_widget_set_int (ps_screen_find_widget (ps_document_get_screen (desk->document), "temp"), "x",
                     x);
  ps_document_commit (desk->document, "Move", NULL);
}

static void
test_live_preview (void)
{
  g_auto (Desk) desk = { NULL };
  gsize full = ps_paint_frame_cost (test_target ("GLT24064", "8.5"));
  guint64 before, cost;

  set_up (&desk, "GLT24064", "8.5", "live", TRUE);
  test_press (desk.pane, "Read Back");
  WAIT_UNTIL (test_find_text (desk.pane, "pixels differ") != NULL);
  assert_controls_named (desk.pane);
  gtk_switch_set_active (test_find (desk.pane, "follow"), TRUE);
  WAIT_UNTIL (shows_canvas (&desk) && !ps_session_is_busy (desk.session));

  before = served_count_received (desk.display);
  move_label (&desk, 90);
  WAIT_UNTIL (shows_canvas (&desk) && !ps_session_is_busy (desk.session));
  cost = served_count_received (desk.display) - before;
  g_test_message ("Moving a label: %u of %u bytes", (guint) cost, (guint) full);
  g_assert_cmpuint (cost, <, full / 10);

  /* While the display is slow, the positions in between are dropped. */
  before = served_count_received (desk.display);
  served_lock (desk.display);
  for (int x = 91; x < 140; x++)
    {
      move_label (&desk, x);
      g_main_context_iteration (NULL, FALSE);
    }
  served_unlock (desk.display);
  WAIT_UNTIL (shows_canvas (&desk) && !ps_session_is_busy (desk.session));
  g_assert_cmpuint (served_count_received (desk.display) - before, <, 3 * cost);
  WAIT_UNTIL (ps_document_peek_build (desk.document) == ps_document_get_build (desk.document));
  test_press (desk.pane, "Read Back");
  WAIT_UNTIL (test_find_text (desk.pane, "exactly") != NULL);
}

static void
test_serve (gconstpointer kind)
{
  g_auto (Desk) desk = { NULL };
  g_autoptr (PsLink) program = NULL;
  g_autoptr (PsDirectory) directory = NULL;
  graphene_point_t point;
  PsPanelView *panel;
  PsInputEvent event;

  if (!test_need_program ("xdotool"))
    return;
  open_window (&desk, "connect", TRUE);
  gtk_widget_activate_action (GTK_WIDGET (desk.window), "win.deploy", NULL);
  answer (&desk, "No Display Connected", "Use the Virtual Display");
  answer (&desk, "files to upload", "Upload");
  wait_for_display (&desk);
  test_choose (test_find (desk.pane, "kind"), kind);
  test_press (desk.pane, "Serve");
  WAIT_UNTIL (ps_session_get_served_address (desk.session) != NULL);
  assert_controls_named (desk.pane);

  program =
      ps_link_new (ps_transport_open (ps_session_get_served_address (desk.session), NULL, NULL));
  g_assert_true (ps_link_connect (program, &(PsConnectOptions){ 0 }, NULL));
  directory = ps_link_list (program, NULL);
  g_assert_nonnull (ps_directory_find (directory, PS_FILE_BITMAP, 10));
  g_assert_true (ps_link_send (program, (const guint8 *) "\xfe\x70\x64\x32\xfe\x87\x01", 7, NULL));
  panel = test_find (desk.pane, "PsPanelView");
  WAIT_UNTIL (ps_image_get (ps_panel_view_get_image (panel), 100, 50));
  test_wait_for_paint (panel);
  point = ps_panel_view_locate (panel, 30, 40);
  test_point_at (panel, point.x, point.y);
  test_xdotool ("click 1");
  g_assert_true (ps_link_next_event (program, 60000, &event, NULL));
  assert_hex (event.bytes, event.size, "01 1E 28");
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  g_test_add_func ("/pane/connect", test_connect);
  g_test_add_func ("/pane/deploy", test_deploy);
  g_test_add_func ("/pane/wrong-display", test_wrong_display);
  g_test_add_func ("/pane/manage-files", test_manage_files);
  g_test_add_func ("/pane/cancel-upload", test_cancel_upload);
  g_test_add_func ("/pane/display-vanishes", test_display_vanishes);
  g_test_add_func ("/pane/close-during-upload", test_close_during_upload);
  g_test_add_func ("/pane/settings", test_settings);
  g_test_add_func ("/pane/input", test_input);
  g_test_add_func ("/pane/live-preview", test_live_preview);
  g_test_add_data_func ("/pane/serve/pty", "a pty", test_serve);
  g_test_add_data_func ("/pane/serve/tcp", "a loopback port", test_serve);
  return g_test_run ();
}
