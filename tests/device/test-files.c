/* Directory, download, delete, move, wipe, backups and the screen. */
#include "device-screen.h"
#include "device-tests.h"
#include "playback.h"
#include "rig.h"

static void
test_directory_replies (void)
{
  g_autoptr (Rig) legacy = rig_new ("GLT240128", "5.9");
  g_autoptr (Rig) modern = rig_new ("GLT24064", "8.5");
  g_autoptr (PsDirectory) old = NULL;
  g_autoptr (PsDirectory) new = NULL;

  /* Bitmap 1, an unused slot, font 2. */
  rig_answer (legacy, "FE B3", "03  09 81 02 06  00 05 10 00  08 02 88 03");
  old = ps_link_list (legacy->link, NULL);
  g_assert_cmpuint (old->entries->len, ==, 2);
  g_assert_cmpuint (ps_directory_find (old, PS_FILE_BITMAP, 1)->size, ==, 1538);
  g_assert_cmpuint (g_array_index (old->entries, PsListedFile, 0).size, ==, 904);

  rig_answer (modern, "FE B3", "01 00  20 00 FF 23 00 00 01 00");
  new = ps_link_list (modern->link, NULL);
  g_assert_cmpuint (ps_directory_find (new, PS_FILE_SCRIPT, 1023)->size, ==, 65536);
}

static void
test_manage (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", firmware);
  g_autoptr (GBytes) data = test_noise (200, 1);
  g_autoptr (GError) missing = NULL;
  g_autoptr (GError) taken = NULL;

  rig_store (rig, PS_FILE_BITMAP, 4, data);
  g_assert_null (ps_link_get (rig->link, PS_FILE_BITMAP, 5, &missing));
  g_assert_error (missing, PS_ERROR, PS_ERROR_NOT_FOUND);
  g_assert_false (ps_link_move (rig->link, PS_FILE_BITMAP, 4, PS_FILE_FONT, 1, &taken));
  assert_contains (taken->message, "already has a font 1");
  g_assert_true (ps_link_move (rig->link, PS_FILE_BITMAP, 4, PS_FILE_FONT, 9, NULL));
  g_assert_true (rig_holds (rig, PS_FILE_FONT, 9, data));
  g_assert_false (ps_link_delete (rig->link, PS_FILE_BITMAP, 4, NULL));
  g_assert_true (ps_link_delete (rig->link, PS_FILE_FONT, 9, NULL));
  g_assert_cmpuint (ps_file_set_count (ps_emulator_get_files (rig->emulator)), ==, 1);
  g_assert_true (ps_link_change_baud (rig->link, 57600, NULL));
  g_assert_true (ps_link_wipe (rig->link, NULL));
  g_assert_cmpuint (ps_file_set_count (ps_emulator_get_files (rig->emulator)), ==, 0);
}

static void
test_locked (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GBytes) lock = test_hex ("FE CA F5 A0 20");
  g_autoptr (GError) error = NULL;

  g_assert_true (ps_link_send_bytes (rig->link, lock, NULL));
  g_assert_false (ps_link_delete (rig->link, PS_FILE_FONT, 1, NULL));
  g_assert_false (ps_link_move (rig->link, PS_FILE_FONT, 1, PS_FILE_FONT, 2, NULL));
  g_assert_false (ps_link_wipe (rig->link, NULL));
  g_assert_false (ps_link_put (rig->link, &(PsFile){ PS_FILE_FONT, 3, lock }, &error));
  assert_contains (error->message, "locked");
}

static void
test_classic_limits (void)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", "classic");
  g_autoptr (GBytes) data = test_noise (20, 1);
  g_autoptr (GError) error = NULL;

  g_assert_null (ps_link_list (rig->link, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_UNSUPPORTED);
  g_assert_null (ps_link_get (rig->link, PS_FILE_FONT, 1, NULL));
  g_assert_null (ps_link_get_image (rig->link, NULL));
  g_assert_null (ps_link_read_screen (rig->link, NULL));
  g_assert_false (ps_link_move (rig->link, PS_FILE_FONT, 1, PS_FILE_FONT, 2, NULL));
  g_assert_false (ps_link_put (rig->link, &(PsFile){ PS_FILE_SCRIPT, 1, data }, NULL));
  g_assert_false (ps_link_put (rig->link, &(PsFile){ PS_FILE_FONT, 128, data }, NULL));
  g_assert_cmpuint (rig->sent->len, ==, 0);
  g_assert_true (ps_link_delete (rig->link, PS_FILE_BITMAP, 2, NULL));
  g_assert_true (rig_has_sent (rig, "FE AD 05 02"));
}

static void
test_backup (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", firmware);
  g_autoptr (GBytes) data = test_noise (700, 1);
  g_autoptr (PsFileSet) files = NULL;
  g_autoptr (GBytes) image = NULL;

  /* The time that a byte takes is of no interest here, and there are many. */
  ps_emulator_set_timing (rig->emulator, NULL);
  rig_store (rig, PS_FILE_BITMAP, 4, data);
  files = ps_link_back_up (rig->link, NULL);
  image = ps_link_get_image (rig->link, NULL);
  g_assert_cmpuint (ps_file_set_count (files), ==, 2);
  g_assert_true (ps_link_wipe (rig->link, NULL));
  g_assert_true (ps_link_deploy (rig->link, files, PS_DEPLOY_DEFAULT, NULL, NULL));
  g_assert_true (rig_holds (rig, PS_FILE_BITMAP, 4, data));
  g_assert_true (ps_link_wipe (rig->link, NULL));
  g_assert_false (ps_link_put_image (rig->link, data, NULL));
  g_assert_true (ps_link_put_image (rig->link, image, NULL));
  g_assert_true (rig_holds (rig, PS_FILE_BITMAP, 4, data));
  g_assert_cmpstr (rig->notes->str, ==, "");
}

static void
test_factory_image (void)
{
  g_autofree char *path = test_sample_path ("GLK19264-7T-1U.ebin");
  g_autoptr (Rig) rig = rig_new ("GLK19264-7T-1U", "5.9");
  g_autoptr (PsDirectory) directory = NULL;
  g_autoptr (GBytes) image = NULL;

  if (path == NULL)
    return;
  image = ps_filesystem_image_read (path, NULL);
  rig_add_fault (rig, PS_FAULT_NO_XMODEM, 0, 0);
  g_assert_true (ps_link_put_image (rig->link, image, NULL));
  directory = ps_link_list (rig->link, NULL);
  g_assert_cmpuint (ps_directory_find (directory, PS_FILE_FONT, 1)->size, ==, 904);
  g_assert_cmpuint (ps_directory_find (directory, PS_FILE_BITMAP, 1)->size, ==, 1538);
}

static gsize
cancel_on_read (Rig *rig, guint8 *bytes, gsize size)
{
  if (rig_now_s (rig) > 1)
    g_cancellable_cancel (rig->cancellable);
  return size;
}

static void
test_cancel_download (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GBytes) data = test_noise (20000, 1);
  g_autoptr (GError) error = NULL;
  PsInputEvent event;

  rig_store (rig, PS_FILE_BITMAP, 4, data);
  rig->on_read = cancel_on_read;
  g_assert_null (ps_link_get (rig->link, PS_FILE_BITMAP, 4, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpfloat (rig_now_s (rig), <, 1.2);
  rig->on_read = NULL;
  g_cancellable_reset (rig->cancellable);
  /* The rest of the file is not taken for touches. */
  g_assert_true (ps_link_next_event (rig->link, 10, &event, NULL));
  g_assert_cmpuint (event.size, ==, 0);
}

static void
test_query_keeps_touch_mode (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GBytes) regions = test_hex ("FE 87 00 FE 88 03");
  const PsSettings *settings = ps_emulator_get_settings (rig->emulator);
  g_autoptr (PsDirectory) directory = NULL;

  g_assert_true (ps_link_send_bytes (rig->link, regions, NULL));
  g_assert_true (ps_link_put (rig->link, &(PsFile){ PS_FILE_SCRIPT, 3, regions }, NULL));
  rig_reopen (rig);
  rig_connect (rig);
  directory = ps_link_list (rig->link, NULL);
  g_assert_nonnull (directory);
  g_assert_false (settings->touch_coordinates);
  g_assert_cmpuint (settings->region_reporting, ==, 3);
}

/* The OLED sends no size first, and this picture starts with the bytes of one. */
static void
test_screen (gconstpointer model)
{
  g_autoptr (Rig) rig = rig_new (model, NULL);
  const PsModel *panel = ps_link_get_target (rig->link)->model;
  g_autoptr (GBytes) noise = test_noise (4000, 1);
  g_autofree guint8 *bits = g_memdup2 (g_bytes_get_data (noise, NULL), 4000);
  g_autoptr (PsImage) frame = NULL;
  g_autoptr (PsImage) read = NULL;

  bits[0] = (guint8) panel->width;
  bits[1] = (guint8) panel->height;
  frame = ps_image_unpack (bits, panel->width, panel->height, PS_PACK_ROWS);
  g_assert_true (ps_link_show_frame (rig->link, frame, NULL, NULL));
  assert_same_image (ps_emulator_get_frame (rig->emulator), frame);
  read = ps_link_read_screen (rig->link, NULL);
  assert_same_image (read, frame);
}

void
add_file_tests (void)
{
  g_test_add_func ("/files/directory-replies", test_directory_replies);
  g_test_add_data_func ("/files/manage/legacy", "5.9", test_manage);
  g_test_add_data_func ("/files/manage/modern", "8.5", test_manage);
  g_test_add_func ("/files/locked", test_locked);
  g_test_add_func ("/files/classic-limits", test_classic_limits);
  g_test_add_data_func ("/files/backup/legacy", "5.9", test_backup);
  g_test_add_data_func ("/files/backup/modern", "8.5", test_backup);
  g_test_add_func ("/files/factory-image", test_factory_image);
  g_test_add_func ("/files/cancel-download", test_cancel_download);
  g_test_add_func ("/files/query-keeps-touch-mode", test_query_keeps_touch_mode);
  g_test_add_data_func ("/screen/with-size", "GLT24064", test_screen);
  g_test_add_data_func ("/screen/without-size", "GOK12832A-25-SM", test_screen);
}
