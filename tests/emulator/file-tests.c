/* Files, transfers and their faults. */
#include "rig.h"

#include "filesystem-image.h"
#include "xmodem.h"

#define UPLOAD_FACE "upload-bitmap 9 5 \n expect 1 \n bytes 5 1 4 1"

static void
echo_bytes (Rig *rig, const char *hex)
{
  g_autoptr (GBytes) file = test_hex (hex);
  const guint8 *bytes = g_bytes_get_data (file, NULL);

  for (gsize i = 0; i < g_bytes_get_size (file); i++)
    rig_runf (rig, "bytes %u \n expect %u \n bytes 1", bytes[i], bytes[i]);
}

static void
test_manual_uploads (void)
{
  g_autoptr (Rig) modern = rig_new ("GLT24064", "8.5");
  g_autoptr (Rig) legacy = rig_new ("GLT240128", "5.9");
  g_autoptr (Rig) classic = rig_new ("GLK24064-25", "classic");

  rig_run (modern, "bytes 254 94 1 0 5 0 0 0 \n expect 1");
  echo_bytes (modern, MANUAL_BITMAP);
  assert_file (modern, PS_FILE_BITMAP, 1, MANUAL_BITMAP);

  rig_run (legacy, "bytes [FE 24 01 19 00] \n expect 1");
  echo_bytes (legacy, MANUAL_FONT);
  assert_file (legacy, PS_FILE_FONT, 1, MANUAL_FONT);

  rig_run (classic,
           "bytes [FE 6E 02] \n expect 2 \n bytes 1 5 \n expect 5 \n bytes 1 0 \n expect 0 1");
  echo_bytes (classic, "FF FF 01 01 01");
  assert_file (classic, PS_FILE_BITMAP, 2, "FF FF 01 01 01");
  rig_run (classic, "delete-file bitmap 2 \n bytes [FE 24 02 01 00 01 7F] \n expect [02 00 7F 08]");
  assert_warning (classic, "declines an upload of 32512 bytes");
  assert_file (classic, PS_FILE_BITMAP, 2, NULL);
}

static void
test_abort_and_watchdog (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  rig_put (rig, PS_FILE_BITMAP, 9, MANUAL_BITMAP);
  rig_run (rig, UPLOAD_FACE " 80 8 \n expect 5 4 80 \n get-type \n expect 105");
  assert_file (rig, PS_FILE_BITMAP, 9, NULL);

  rig_run (rig,
           "pixel 0 0 \n" UPLOAD_FACE "\n wait 2099 \n expect 5 4 \n wait 1 \n expect 254 212");
  assert_warning (rig, "stalled");
  assert_screen (rig, 0, 0, "");
  rig_run (rig, UPLOAD_FACE "\n expect 5 4");
  rig_finish (rig);
  assert_warning (rig, "“upload-bitmap” is cut off");
}

static void
test_limits (void)
{
  g_autoptr (Rig) modern = rig_new ("GLT24064", NULL);
  g_autoptr (Rig) legacy = rig_new ("GLT24064", "5.9");
  g_autoptr (PsFileSet) files = ps_file_set_new ();
  g_autoptr (GBytes) data = test_hex ("FE 58");
  g_autoptr (GError) error = NULL;

  /* 256 KB, less 904 bytes of font 1, which makes room when it is replaced. */
  rig_run (modern, "get-free-space \n expect [78 FC 03 00] \n upload-bitmap 2 261241 \n expect 8");
  assert_warning (modern, "declines");
  rig_run (modern, "upload-font 1 262144 \n expect 1 \n bytes 0 8 \n expect 0");
  rig_run (modern, "bytes [FE 5E 00 04 01 00 00 00] \n expect 8");
  assert_warning (modern, "“id” is 1024");

  /* 248 pages of 64 bytes, and 64 slots. */
  rig_run (legacy, "wipe \n get-free-space \n expect [00 3E 00 00]");
  for (guint id = 0; id < 64; id++)
    rig_put (legacy, PS_FILE_BITMAP, id, MANUAL_BITMAP);
  rig_run (legacy, "get-free-space \n expect [00 2E 00 00] \n upload-font 1 25 \n expect 8");
  assert_warning (legacy, "declines");
  ps_file_set_put (files, PS_FILE_SCRIPT, 1, data);
  g_assert_false (ps_emulator_put_files (legacy->whole, files, &error));
  assert_contains (error->message, "cannot store script 1");
}

static void
test_directory (void)
{
  g_autoptr (Rig) modern = rig_new ("GLT24064", NULL);
  g_autoptr (Rig) legacy = rig_new ("GLT24064", "5.9");
  g_autoptr (GBytes) listing = NULL;

  rig_run (modern, "wipe");
  rig_put (modern, PS_FILE_FONT, 3, MANUAL_BITMAP);
  rig_run (modern, "move-file font 3 bitmap 258 \n"
                   "get-directory \n expect [01 00  01 00 02 11 05 00 00 00] \n"
                   "download-file bitmap 258 \n expect [05 00 00 00" MANUAL_BITMAP "] \n"
                   "move-file bitmap 258 bitmap 258");
  assert_warning (modern, "bitmap 258 exists");
  rig_run (modern, "delete-file bitmap 258 \n download-file bitmap 258 \n expect 0 0 0 0");
  assert_warning (modern, "There is no bitmap 258");

  rig_put (legacy, PS_FILE_BITMAP, 2, MANUAL_BITMAP);
  rig_run (legacy, "get-directory");
  listing = rig_take_reply (legacy);
  g_assert_cmpuint (g_bytes_get_size (listing), ==, 1 + 64 * 4);
  assert_hex (g_bytes_get_data (listing, NULL), 13, "40  01 01 88 03  01 82 05 00  00 00 00 00");
}

static void
send_block (Rig *rig, GBytes *file, gsize index, const char *answer)
{
  guint8 block[PS_XMODEM_BLOCK_SIZE];

  ps_xmodem_make_block (file, index, block);
  rig_feed (rig, block, sizeof block);
  assert_reply (rig, answer);
}

static void
upload_image (Rig *rig, GBytes *image)
{
  gsize size = g_bytes_get_size (image);

  rig_runf (rig, "xmodem-upload-filesystem %u \n expect \"C\"", (guint) size);
  for (gsize index = 0; index * PS_XMODEM_DATA_SIZE < size; index++)
    send_block (rig, image, index, "06");
  rig_run (rig, "bytes 4 \n expect 6");
}

static void
test_filesystem_round_trip (void)
{
  static const struct
  {
    const char *firmware;
    gsize size, kept;
  } cases[] = { { "5.9", 16384, 16384 }, { "8.5", 262144, 1024 } };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new ("GLT24064", cases[i].firmware);
      g_autoptr (GBytes) reply = NULL;
      g_autoptr (GBytes) image = NULL;

      rig_put (rig, PS_FILE_BITMAP, 4, MANUAL_BITMAP);
      rig_run (rig, "download-filesystem \n wipe");
      reply = rig_take_reply (rig);
      g_assert_cmpuint (g_bytes_get_size (reply), ==, 4 + cases[i].size);
      image = g_bytes_new_from_bytes (reply, 4, cases[i].kept);
      upload_image (rig, image);
      assert_file (rig, PS_FILE_BITMAP, 4, MANUAL_BITMAP);
    }
}

static void
test_foreign_filesystem (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  rig_run (rig, "upload-filesystem 2 \n bytes 7 1 9 1 \n expect 1 7 9 \n"
                "download-filesystem \n expect 2 0 0 0 7 9 \n get-directory \n expect 0 0");
  assert_warning (rig, "cannot read its files");
}

static void
test_real_filesystem (void)
{
  g_autofree char *path = test_sample_path ("GLK19264-7T-1U.ebin");
  g_autoptr (Rig) rig = rig_new ("GLK19264-7T-1U", NULL);
  g_autoptr (GMappedFile) mapped = path != NULL ? g_mapped_file_new (path, FALSE, NULL) : NULL;
  g_autoptr (GBytes) file = mapped != NULL ? g_mapped_file_get_bytes (mapped) : NULL;
  g_autoptr (GBytes) image = file != NULL ? ps_ebin_split (file, NULL, NULL) : NULL;
  const PsImage *frame = ps_emulator_get_frame (rig->whole);

  if (path == NULL)
    return;
  upload_image (rig, image);
  rig_power_cycle (rig);
  g_assert_cmpuint (ps_image_count_ink (frame, ps_image_bounds (frame)), >, 500);
  rig_run (rig, "clear \n set-font 2 \n text \"Hg\"");
  g_assert_cmpint (ps_image_ink_bounds (frame).height, >, 10);
}

static void
test_xmodem_upload (void)
{
  static const guint8 zeros[200];
  g_autoptr (GBytes) file = g_bytes_new_static (zeros, sizeof zeros);
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  rig_fault (rig, (PsFault){ PS_FAULT_BAD_ECHO, 130, .times = 1 });
  rig_run (rig, "xmodem-upload 3 script 200 \n wait 1500 \n expect \"CC\"");
  send_block (rig, file, 1, "15");
  assert_warning (rig, "block 1 is damaged or out of turn");
  send_block (rig, file, 0, "06");
  send_block (rig, file, 0, "06");
  send_block (rig, file, 1, "15");
  send_block (rig, file, 1, "06");
  rig_run (rig, "bytes 4 \n expect 6");
  g_assert_true (g_bytes_equal (
      ps_file_set_lookup (ps_emulator_get_files (rig->whole), PS_FILE_SCRIPT, 3), file));

  rig_run (rig, "xmodem-upload 4 script 200 \n bytes 4 \n expect \"C\" 21");
  assert_warning (rig, "cut off");
  rig_run (rig, "xmodem-upload 4 script 200 \n get-type \n expect \"C\" 105");
  assert_warning (rig, "aborted");
  rig_run (rig, "xmodem-upload 4 script 300000 \n expect 21");
  assert_warning (rig, "declines");
  assert_file (rig, PS_FILE_SCRIPT, 4, NULL);
}

static void
test_xmodem_download (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);
  g_autoptr (GBytes) damaged = NULL;
  g_autoptr (GBytes) block = NULL;

  rig_put (rig, PS_FILE_BITMAP, 4, MANUAL_BITMAP);
  rig_fault (rig, (PsFault){ PS_FAULT_BAD_ECHO, .times = 1 });
  rig_run (rig, "xmodem-download 4 bitmap \n expect 5 0 0 0 \n bytes \"C\" \n wait 2");
  damaged = rig_take_reply (rig);
  g_assert_cmpint (ps_xmodem_check_block (g_bytes_get_data (damaged, NULL)), ==, -1);
  rig_run (rig, "bytes 21 \n wait 2");
  block = rig_take_reply (rig);
  assert_hex (g_bytes_get_data (block, NULL), 9, "01 01 FE" MANUAL_BITMAP "FF");
  rig_run (
      rig,
      "bytes 6 \n wait 1502 \n expect 4 4 \n bytes 6 \n xmodem-download 5 bitmap \n expect 21");
  assert_warning (rig, "There is no bitmap 5");
}

static void
test_faults (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", NULL);

  rig_fault (rig, (PsFault){ PS_FAULT_BAD_ECHO, 1, .times = 1 });
  rig_run (rig, "upload-bitmap 9 5 \n bytes 5 1 4 8 \n expect [01 05 FB]");
  rig_fault (rig, (PsFault){ PS_FAULT_RESET, 2, .times = 1 });
  rig_run (rig, UPLOAD_FACE " 80 \n expect 5 4 254 212");
  rig_fault (rig, (PsFault){ PS_FAULT_SILENCE, 1, .times = 1 });
  rig_run (rig, UPLOAD_FACE "\n wait 2000 \n get-type \n expect 5 \n wait 100 \n expect 254 212");
  assert_warning (rig, "stalled");
  rig_fault (rig, (PsFault){ PS_FAULT_DECLINE, .times = 1 });
  rig_run (rig, "upload-bitmap 9 5 \n expect 8");
  assert_warning (rig, "declines");

  rig_fault (rig, (PsFault){ PS_FAULT_SLOW_ACCEPT, .delay_ms = 10000, .times = 1 });
  rig_run (rig, "upload-bitmap 9 5 \n wait 9999");
  assert_reply (rig, "");
  rig_run (rig, "wait 1 \n expect 1");
  echo_bytes (rig, MANUAL_BITMAP);
  assert_file (rig, PS_FILE_BITMAP, 9, MANUAL_BITMAP);

  rig_fault (rig, (PsFault){ PS_FAULT_NO_XMODEM });
  rig_fault (rig, (PsFault){ PS_FAULT_NO_IDENTITY });
  rig_run (rig, "xmodem-upload 1 font 5 \n get-type \n get-version \n echo [01] \n expect 1");
  rig_fault (rig, (PsFault){ PS_FAULT_DEAD });
  rig_run (rig, "echo [01] \n pixel 0 0");
  assert_screen (rig, 0, 0, "");
}

void
add_file_tests (void)
{
  g_test_add_func ("/files/manual-uploads", test_manual_uploads);
  g_test_add_func ("/files/abort-and-watchdog", test_abort_and_watchdog);
  g_test_add_func ("/files/limits", test_limits);
  g_test_add_func ("/files/directory", test_directory);
  g_test_add_func ("/files/filesystem-round-trip", test_filesystem_round_trip);
  g_test_add_func ("/files/foreign-filesystem", test_foreign_filesystem);
  g_test_add_func ("/files/real-filesystem", test_real_filesystem);
  g_test_add_func ("/files/xmodem-upload", test_xmodem_upload);
  g_test_add_func ("/files/xmodem-download", test_xmodem_download);
  g_test_add_func ("/files/faults", test_faults);
}
