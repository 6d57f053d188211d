/* A trial for each assumed fact. Drawings fit the smallest panel, and use the highest IDs. */
#include "selftest-trials.h"

#include "device-screen.h"
#include "image-bits.h"
#include "script.h"

#include <string.h>

#define SCROLL_WATCH_US 400000
#define SLIDER_ID 31
#define HEX_LIMIT 32

static void
judge (PsFinding *finding, gboolean agrees)
{
  finding->outcome = agrees ? PS_FINDING_AGREES : PS_FINDING_DIFFERS;
}

static void
append_art (PsFinding *finding, const char *title, const PsImage *image, PsRect area)
{
  g_autoptr (PsImage) part = ps_image_crop (image, area);
  g_autofree char *art = ps_image_to_art (part);

  g_string_append_printf (finding->detail, "%s (%d, %d):\n%s", title, area.x, area.y, art);
}

/* Draws on the display and on `emulator`, and reads the display's picture. */
static PsImage *
draw (PsBench *bench, const PsTrial *trial, PsEmulator *emulator, GError **error)
{
  gboolean has_file = strchr (trial->script, '@') != NULL;

  if (!ps_target_require (ps_link_get_target (bench->link), PS_CMD_READ_SCREEN, error)
      || (has_file && !ps_bench_upload (bench, trial->file, error))
      || (has_file && emulator != NULL && !ps_emulator_put_files (emulator, bench->uploaded, error))
      || !ps_bench_play (bench, "clear\nset-colour ink", emulator, error)
      || !ps_bench_play (bench, trial->script, emulator, error))
    return NULL;
  return ps_link_read_screen (bench->link, error);
}

static gboolean
tidy (PsBench *bench, const PsTrial *trial, gboolean ok, GError **error)
{
  if (trial->tidy == NULL || bench->link->lost)
    return ok;
  bench->link->shielded = TRUE;
  ok = ps_bench_play (bench, trial->tidy, NULL, ok ? error : NULL) && ok;
  bench->link->shielded = FALSE;
  return ok;
}

static gboolean
try_pixels (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  g_autoptr (PsEmulator) emulator = ps_emulator_new (ps_link_get_target (bench->link));
  g_autoptr (PsImage) actual = draw (bench, trial, emulator, error);
  const PsImage *expected = ps_emulator_get_frame (emulator);
  PsRect area;

  if (!tidy (bench, trial, actual != NULL, error))
    return FALSE;
  judge (finding, ps_image_equal (actual, expected));
  if (finding->outcome == PS_FINDING_DIFFERS)
    {
      area = ps_rect_union (ps_image_ink_bounds (actual), ps_image_ink_bounds (expected));
      g_string_append_printf (finding->detail, "%s\n", trial->script);
      append_art (finding, _ ("Expected"), expected, area);
      append_art (finding, _ ("Shown"), actual, area);
    }
  return TRUE;
}

/* Firmware 8.4 takes no file's ID here: it would have to be that of the animation. */
static gboolean
try_animation (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  const PsCommand *show = ps_command_get (ps_link_get_target (bench->link), trial->command);

  if (ps_command_find_param (show, "file") < 0)
    return ps_fail (error, PS_ERROR_UNSUPPORTED,
                    _ ("Trying it could harm the display's files or settings."));
  return try_pixels (bench, trial, finding, error);
}

static gboolean
try_motion (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  const PsRect area = { 0, 0, 42, 10 };
  g_autoptr (PsImage) first = draw (bench, trial, NULL, error);
  g_autoptr (PsImage) second = first != NULL && ps_link_pause (bench->link, SCROLL_WATCH_US, error)
                                   ? ps_link_read_screen (bench->link, error)
                                   : NULL;

  if (!tidy (bench, trial, second != NULL, error))
    return FALSE;
  finding->outcome = PS_FINDING_RECORDED;
  append_art (finding, _ ("Shown"), first, area);
  append_art (finding, _ ("Shown later"), second, area);
  return TRUE;
}

static gboolean
try_memory (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  const PsTarget *target = ps_link_get_target (bench->link);
  g_autoptr (PsDirectory) directory = ps_link_list (bench->link, error);
  gsize total;

  if (directory == NULL)
    return FALSE;
  total = directory->free_size;
  for (guint i = 0; i < directory->entries->len; i++)
    {
      guint size = g_array_index (directory->entries, PsListedFile, i).size;

      total += ps_target_stored_size (target, size);
      g_string_append_printf (finding->detail, "%u + ", size);
    }
  g_string_append_printf (finding->detail, _ ("%u free; assumed: %u in all, in pages of %u"),
                          (guint) directory->free_size, target->memory_size, target->page_size);
  judge (finding, total == target->memory_size);
  return TRUE;
}

static gboolean
try_xmodem (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  bench->link->xmodem_failed = FALSE;
  /* The font takes several blocks. */
  if (!ps_bench_upload (bench, PS_FILE_FONT, error))
    return FALSE;
  judge (finding, !bench->link->xmodem_failed);
  return TRUE;
}

static gboolean
try_mask (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  g_autoptr (PsDirectory) directory = NULL;

  if (!ps_bench_upload (bench, PS_FILE_MASK, error)
      || (directory = ps_link_list (bench->link, error)) == NULL)
    return FALSE;
  judge (finding, ps_directory_find (directory, PS_FILE_MASK, bench->file_id) != NULL);
  return TRUE;
}

/* A reset of the bus and a byte that no device takes for a command. */
static gboolean
try_one_wire (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  PsLink *link = bench->link;
  g_autoptr (GByteArray) bytes = g_byte_array_new ();

  PS_ENCODE_DATA (bytes, link->identity.target, &(guint8){ 0 }, 1, trial->command, 1, 8, 0);
  if (!ps_link_sync (link, error) || !ps_link_write (link, bytes->data, bytes->len, NULL, error)
      || !ps_link_fill (link, 1, ps_link_deadline_us (link, PS_GAP_TIMEOUT_MS), error)
      || !ps_link_await_quiet (link, 50, ps_link_deadline_us (link, PS_GAP_TIMEOUT_MS), error))
    return FALSE;
  judge (finding,
         link->input->len > 2
             && (link->input->data[0] << 8 | link->input->data[1]) == PS_ONE_WIRE_PREAMBLE);
  ps_append_hex (finding->detail, link->input->data, link->input->len, HEX_LIMIT);
  link->confused = TRUE;
  /* If the count is of bytes after all, the display is waiting for seven more. */
  return link->input->len > 0 || ps_link_write (link, (const guint8[7]){ 0 }, 7, "padding", error);
}

/* Plays the script and leaves in the link's input what the user's press brings. */
static gboolean
ask_for_press (PsBench *bench, const PsTrial *trial, const char *request, GError **error)
{
  PsLink *link = bench->link;
  PsReporting reporting = link->reporting;
  gboolean ok;

  if (bench->patience_s == 0)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("It needs somebody to press the display."));
  if (strchr (trial->script, '@') != NULL && !ps_bench_upload (bench, trial->file, error))
    return FALSE;
  ok = ps_bench_play (bench, trial->script, NULL, error);
  link->reporting = reporting;
  if (!ok)
    return FALSE;
  ps_link_note (link, "%s", request);
  link->confused = TRUE;
  if (!ps_link_fill (link, 1, ps_link_deadline_us (link, bench->patience_s * 1000), error)
      || !ps_link_await_quiet (link, 100, ps_link_deadline_us (link, PS_GAP_TIMEOUT_MS), error))
    return FALSE;
  return link->input->len > 0 || ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("Nothing was pressed."));
}

static gboolean
try_slider_event (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  const GByteArray *input = bench->link->input;
  gboolean ok = ask_for_press (bench, trial, _ ("Tap the slider on the display"), error);

  if (ok)
    {
      judge (finding, input->len >= PS_MAX_EVENT_SIZE && input->data[0] == PS_EVENT_SLIDER
                          && input->data[1] == SLIDER_ID && input->data[3] == 0
                          && input->data[5] == 0);
      ps_append_hex (finding->detail, input->data, input->len, HEX_LIMIT);
    }
  return tidy (bench, trial, ok, error) && ps_link_mute (bench->link, error);
}

static gboolean
try_scripted_key (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  const GByteArray *input = bench->link->input;

  /* No command takes a script off a key. */
  bench->needs_reset = bench->patience_s > 0;
  if (!ask_for_press (bench, trial, _ ("Press the display's first key, at the top left"), error))
    return FALSE;
  judge (finding, memchr (input->data, '*', input->len) != NULL);
  ps_append_hex (finding->detail, input->data, input->len, HEX_LIMIT);
  return ps_link_mute (bench->link, error);
}

#define SLIDER                                                                                     \
  "create-slider id=31 type=horizontal-middle x=4 y=8 width=100 height=14 knob=9 min=0 max=90"
#define LABEL                                                                                      \
  "init-label id=15 x1=0 y1=0 x2=40 y2=9 vertical=middle horizontal=centre font=@ background=off " \
  "spacing=0"

/* clang-format off */
static const PsTrial trials[] = {
  { "memory", N_ ("The size of the memory, and what a file takes of it"), PS_CMD_GET_DIRECTORY, try_memory },
  { "xmodem", N_ ("Uploads use standard XMODEM-CRC framing"), PS_CMD_XMODEM_UPLOAD, try_xmodem },
  { "mask", N_ ("Masks are listed in the directory"), PS_CMD_UPLOAD_MASK, try_mask },
  { "read-screen", N_ ("The screen is read back packed like a bitmap"), PS_CMD_READ_SCREEN, try_pixels,
    "fill-rectangle ink 1 2 11 4\npixel 13 0\npixel 0 9\npixel 121 31" },
  { "line", N_ ("The pixels of slanted lines"), PS_CMD_LINE, try_pixels,
    "line 0 0 20 7\nline 42 7 22 0\nline 46 0 51 20\nline 60 0 54 20\nline-to 70 25" },
  { "circle", N_ ("The pixels of circles"), PS_CMD_CIRCLE, try_pixels,
    "circle 15 15 13\ncircle 15 15 4\nfill-circle 42 15 10" },
  { "ellipse", N_ ("The pixels of ellipses"), PS_CMD_ELLIPSE, try_pixels,
    "ellipse 20 15 18 9\nfill-ellipse 50 15 7 13" },
  { "rounded-rectangle", N_ ("The pixels of rounded corners"), PS_CMD_ROUNDED_RECTANGLE, try_pixels,
    "rounded-rectangle 0 0 29 20 6\nfill-rounded-rectangle 33 0 60 20 4" },
  { "scroll", N_ ("Scrolling moves right and down, and clears what it uncovers"), PS_CMD_SCROLL, try_pixels,
    "fill-rectangle ink 0 0 9 5\npixel 19 11\nscroll 0 0 19 11 3 2" },
  { "strip", N_ ("A strip includes the 8 columns from its right edge"), PS_CMD_INIT_STRIP, try_pixels,
    "fill-rectangle ink 18 0 44 3\ninit-strip 6 8 0 32 7\nshift-strip 6" },
  { "label", N_ ("Rounding in centred labels"), PS_CMD_INIT_LABEL, try_pixels,
    LABEL "\nupdate-label 15 \"Hg1\"", .file = PS_FILE_FONT },
  { "scrolling-label", N_ ("How a scrolling label moves"), PS_CMD_INIT_SCROLLING_LABEL, try_motion,
    "init-scrolling-label 15 0 0 40 9 top left @ off 0 100\nupdate-label 15 \"0123456789\"", LABEL, PS_FILE_FONT },
  { "9slice", N_ ("A 9-slice's edges and centre are tiled"), PS_CMD_NINE_SLICE, try_pixels,
    "9slice @ 0 0 26 18", .file = PS_FILE_NINE_SLICE },
  { "9slice-bar", N_ ("The pixels of a 9-slice bar"), PS_CMD_INIT_NINE_SLICE_BAR, try_pixels,
    "init-9slice-bar 255 right 0 0 49 11 @ @\nupdate-bar 255 21", .file = PS_FILE_NINE_SLICE },
  { "chart", N_ ("The pixels of a strip chart"), PS_CMD_INIT_CHART, try_pixels,
    "init-chart 7 0 0 39 19 0 100 4 1 0\nupdate-chart 7 10\nupdate-chart 7 85\nupdate-chart 7 40" },
  { "animation", N_ ("An animation file has its offsets first, then its times"), PS_CMD_SHOW_ANIMATION, try_animation,
    "show-animation 15 @ 2 2\nset-animation-frame 15 1", "play-animation 15 off", PS_FILE_ANIMATION },
  { "slider", N_ ("A slider's size takes two bytes each way, and its pixels"), PS_CMD_CREATE_SLIDER, try_pixels,
    SLIDER, "delete-region 31" },
  { "slider-event", N_ ("A slider reports 83, its ID, and X and Y in two bytes each"), PS_CMD_CREATE_SLIDER, try_slider_event,
    "clear\nset-touch-mode region\nset-region-reporting 7\n" SLIDER, "delete-region 31" },
  { "scripted-key", N_ ("A scripted key's row and column count from 1"), PS_CMD_SET_SCRIPTED_KEY, try_scripted_key,
    "auto-transmit-on\nset-scripted-key 0 1 1 @ @", .file = PS_FILE_SCRIPT },
  { "1-wire", N_ ("A 1-Wire transaction counts bits, and answers with a packet"), PS_CMD_ONE_WIRE_TRANSACTION, try_one_wire },
  { "baud-divisor", N_ ("A non-standard baud rate is set by a divisor"), PS_CMD_SET_BAUD_DIVISOR },
  { "xmodem-filesystem", N_ ("Filesystem images use the same XModem framing"), PS_CMD_XMODEM_UPLOAD_FILESYSTEM },
};
/* clang-format on */

const PsTrial *
ps_trials (guint *count)
{
  *count = G_N_ELEMENTS (trials);
  return trials;
}
