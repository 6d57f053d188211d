/* The conversion of images. ImageMagick writes the formats that are not spelt out here. */
#include "common.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define ARROW "P1 5 7 00100 01110 10101 00100 00100 00100 00100"
#define ARROW_FILE "05 07 23 AA 42 10 80"
#define CORNER "P1 3 2 110 001"

/* Runs `convert SOURCE OPTIONS NAME`, and returns the path of the result. */
static char *
magick (const char *source, const char *options, const char *name)
{
  g_autofree char *quoted = g_shell_quote (source);
  char *path = test_scratch_path (name);
  g_autofree char *output = g_shell_quote (path);
  g_autofree char *command = g_strdup_printf ("convert %s %s%s", quoted, options, output);
  g_autoptr (TestRun) run = NULL;
  g_auto (GStrv) argv = NULL;

  g_assert_true (g_shell_parse_argv (command, NULL, &argv, NULL));
  run = test_run ((const char *const *) argv);
  assert_status (run, 0);
  return path;
}

static void
assert_image (const char *path, const char *options, const char *art)
{
  g_autoptr (PsImage) image = convert_image (path, options);

  assert_is_art (image, art);
}

static void
test_bytes (void)
{
  static const char *const cases[][3] = {
    { ARROW, "", ARROW_FILE },
    { ARROW, "--firmware 5.9", ARROW_FILE },
    { "P1 8 1 10000000", "", "08 01 80" },
    { "\xEF\xBB\xBFP1\r# Typed\r8 1\r1 0 0 0 0 0 0 0", "", "08 01 80" },
    { "P1 8 1 10000000", "--invert", "08 01 7F" },
    { "P1 1 9 111111111", "", "01 09 FF 80" },
    { "P1 1 9 111111111", "--firmware classic", "FFFF 01 09 FF 01" },
    { "P1 5 3 11111 10111 00101", "--slice 1,1,1,2", "05 03 01 01 01 02 FD CA" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = test_scratch_file ("in.pbm", cases[i][0], -1);

      assert_converts ("image", path, cases[i][1], cases[i][2]);
    }
}

static void
test_formats (void)
{
  static const char *const cases[][2] = {
    { "PNG24:", "a.png" },
    { "-interlace PNG ", "b.png" },
    { "PNG48:", "c.png" },
    { "BMP3:", "a.bmp" },
    { "-type truecolor BMP:", "b.bmp" },
    { "-quality 100 ", "a.jpg" },
    { "", "a.gif" },
    { "-compress lzw ", "a.tiff" },
    { "", "a.pgm" },
    { "", "a.ppm" },
    { "", "a.xbm" },
    { "PNG:", "png.jpg" },
  };
  g_autofree char *source = test_scratch_file ("arrow.pbm", ARROW, -1);
  g_autoptr (PsImage) arrow = convert_image (source, "");

  for (gsize i = 0; i < G_N_ELEMENTS (cases) && test_need_program ("convert"); i++)
    {
      g_autofree char *path = magick (source, cases[i][0], cases[i][1]);
      g_autoptr (PsImage) image = convert_image (path, "");

      assert_same_image (image, arrow);
    }
}

static void
test_svg (void)
{
  g_autofree char *path = test_scratch_file (
      "a.svg",
      "<?xml version='1.0'?>\n<svg xmlns='http://www.w3.org/2000/svg' width='2' height='1'>"
      "<rect x='0.5' width='0.5' height='0.5'/></svg>",
      -1);

  assert_converts ("image", path, "--fit 4x4", "04 02 40");
}

static void
test_transparency (void)
{
  static const char *const forms[] = { "PNG32:", "PNG8:" };

  for (gsize i = 0; i < G_N_ELEMENTS (forms) && test_need_program ("convert"); i++)
    {
      g_autofree char *options = g_strconcat (
          "-scale 4x1! -fill black -draw 'color 1,0 point' -fill white -draw 'color 2,0 point' ",
          forms[i], NULL);
      g_autofree char *path = magick ("xc:rgba(0,0,0,0)", options, "dot.png");
      g_autofree char *mask_path = test_scratch_path ("out-mask.bin");
      g_autoptr (GBytes) mask = NULL;

      assert_image (path, "", ".#..");
      assert_image (path, "invert", "#.##");
      assert_converts ("image", path, "--mask --invert", "04 01 20");
      mask = read_file (mask_path);
      assert_bytes (mask, "04 01 60");
    }
}

static void
test_threshold (void)
{
  /* The lumas are 127, 128, 76, 150 and 29. */
  g_autofree char *path = test_scratch_file (
      "a.ppm", "P3 5 1 255  127 127 127  128 128 128  255 0 0  0 255 0  0 0 255", -1);

  assert_image (path, "", "#.#.#");
  assert_image (path, "threshold=76", "....#");
  assert_image (path, "threshold=77", "..#.#");
  assert_image (path, "threshold=151", "#####");
  assert_image (path, "threshold=0", ".....");
}

static void
test_dither (void)
{
  g_autofree char *grey = test_scratch_file ("grey.pgm", "P2 1 1 255 100", -1);
  g_autofree char *half = test_scratch_file ("half.pgm", "P2 1 1 255 128", -1);
  g_autofree char *sharp = test_scratch_file ("sharp.pbm", CORNER, -1);
  g_autoptr (PsImage) field = convert_image (grey, "fit=100x100 dither=floyd-steinberg");

  /* 100, 143.75, 51.3, 122.5; and 100, 112.5, 126.6, 129.9. */
  assert_image (grey, "fit=4x1 scaling=stretch dither=floyd-steinberg", "#.##");
  assert_image (grey, "fit=4x1 scaling=stretch dither=atkinson", "###.");
  assert_image (half, "fit=4x2 scaling=stretch dither=bayer", ".#.#\n#.#.\n");
  g_assert_cmpfloat_with_epsilon (ps_image_count_ink (field, ps_image_bounds (field)),
                                  10000 * 155 / 255.0, 50);
  assert_image (sharp, "dither=floyd-steinberg threshold=200", "##.\n..#\n");
  assert_image (sharp, "dither=bayer threshold=30", "##.\n..#\n");
}

static void
test_geometry (void)
{
  static const char *const cases[][2] = {
    { "rotate=90", ".#\n.#\n#.\n" },
    { "rotate=180", "#..\n.##\n" },
    { "rotate=270", ".#\n#.\n#.\n" },
    { "flip=horizontal", ".##\n#..\n" },
    { "flip=vertical", "..#\n##.\n" },
    { "crop=1,0,2,2", "#.\n.#\n" },
    { "crop=0,0,3,1 rotate=90 flip=vertical", ".\n#\n#\n" },
    { "fit=6x100", "####..\n####..\n....##\n....##\n" },
    { "fit=1x2 scaling=cover", "#\n.\n" },
    { "fit=6x2 scaling=stretch", "####..\n....##\n" },
    { "fit=1x2 scaling=stretch", "#\n.\n" },
  };
  g_autofree char *path = test_scratch_file ("corner.pbm", CORNER, -1);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_image (path, cases[i][0], cases[i][1]);
}

/* The corner at 64 times its size, which is decoded at an eighth. */
static char *
write_photo (guint orientation)
{
  g_autofree char *hex = g_strdup_printf (
      "FFD8 FFE1 0022 457869660000 4D4D002A00000008 0001 0112 0003 00000001 %04X0000 00000000",
      orientation);
  g_autoptr (GByteArray) file = g_bytes_unref_to_array (test_hex (hex));
  g_autoptr (GdkPixbuf) photo = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, 192, 128);
  g_autoptr (GdkPixbuf) top = gdk_pixbuf_new_subpixbuf (photo, 0, 0, 128, 64);
  g_autoptr (GdkPixbuf) bottom = gdk_pixbuf_new_subpixbuf (photo, 128, 64, 64, 64);
  g_autofree char *jpeg = NULL;
  gsize size;

  gdk_pixbuf_fill (photo, 0xFFFFFFFF);
  gdk_pixbuf_fill (top, 0);
  gdk_pixbuf_fill (bottom, 0);
  g_assert_true (gdk_pixbuf_save_to_buffer (photo, &jpeg, &size, "jpeg", NULL, NULL));
  g_byte_array_append (file, (guint8 *) jpeg + 2, size - 2);
  return test_scratch_file ("photo.jpg", file->data, file->len);
}

static void
test_exif (void)
{
  static const char *const upright[] = { "##.\n..#\n",   ".##\n#..\n",   "#..\n.##\n",
                                         "..#\n##.\n",   "#.\n#.\n.#\n", ".#\n.#\n#.\n",
                                         "#.\n.#\n.#\n", ".#\n#.\n#.\n" };

  for (guint i = 0; i < G_N_ELEMENTS (upright); i++)
    {
      g_autofree char *path = write_photo (i + 1);

      assert_image (path, "fit=3x3", upright[i]);
      if (i + 1 == 6)
        assert_image (path, "crop=0,64,128,128 fit=2x2", ".#\n#.\n");
    }
}

static void
test_animation (void)
{
  g_autofree char *black = test_scratch_file ("black.pbm", "P1 2 1 11", -1);
  g_autofree char *half = test_scratch_file ("half.pbm", "P1 2 1 10", -1);
  g_autofree char *options = g_strconcat (half, " --time 200,1000", NULL);
  g_autofree char *gif = NULL;
  g_autofree char *long_gif = NULL;

  assert_converts ("image", black, options, "02 0D000000 10000000 0200 0A00 0201C0 020180");
  assert_refused ("image", black, "--time 100,200", 1, "times (2) is not the number of frames (1)");
  assert_refused ("image", black, "--animation --firmware 8.1", 2, "8.3 or later");
  if (!test_need_program ("convert"))
    return;
  gif = magick ("xc:black", "-set delay 30 -delay 3 xc:white -delay 126 xc:black ", "three.gif");
  assert_converts ("image", gif, "--animation",
                   "03 13000000 16000000 19000000 0300 0100 0D00 010180 010100 010180");
  assert_converts ("image", gif, "", "01 01 80");
  long_gif = magick ("xc:black", "-duplicate 32 ", "long.gif");
  assert_refused ("image", long_gif, "--animation", 1, "1 to 32 frames, not 33");
}

static void
test_device_files (void)
{
  static const char *const cases[][3] = {
    { "05 07 842D98C620", "", ART_H },
    { "FFFF 05 07 7F04818007", "", ART_H },
    { "05 03 01 01 01 02 FD CA", "", "#####\n#.###\n..#.#\n" },
    { "02 0D000000 10000000 0200 0A00 0201C0 020180", "--animation", "###." },
  };
  g_autofree char *png = test_scratch_path ("back.png");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = write_hex ("device.bin", cases[i][0]);
      g_autoptr (TestRun) run = run_verb ("image", path, cases[i][1], "back.png");

      assert_status (run, 0);
      assert_image (png, "", cases[i][2]);
    }
}

static void
test_pbm_output (void)
{
  g_autofree char *source = test_scratch_file ("corner.pbm", CORNER, -1);
  g_autoptr (TestRun) run = run_verb ("image", source, "", "out.pbm");
  g_autofree char *path = test_scratch_path ("out.pbm");
  g_autoptr (GBytes) file = read_file (path);

  assert_status (run, 0);
  assert_bytes (file, "50340A 3320320A C0 20");
}

static void
test_refusals (void)
{
  static const struct
  {
    const char *name, *hex, *options;
    int status;
    const char *message;
  } cases[] = {
    { "cut.bin", "05 07 23 AA", "", 1, "its size is 4 bytes, and it needs 7" },
    { "cut.pbm", "50340A 3820330A FF", "", 1, "ends before the image does" },
    { "huge.pbm", "50340A 3135303030 20 3135303030 0A FFFF", "--fit 9x9", 1,
      "15000×15000 pixels (225 megapixels), and the limit is 200" },
    { "huge.gif", "474946383961 3075 3075 80 00 00 000000FFFFFF 2C", "--fit 9x9", 1,
      "900 megapixels" },
    { "words.png", "68656C6C6F", "", 1, "words.png: The file is not a PNG" },
    { "a.bin", ARROW_FILE, "--crop 1,1,5,5", 1, "not inside the image’s 5×7" },
    { "a.bin", ARROW_FILE, "--slice 3,4,1,1", 1, "no centre in a height of 7" },
    { "a.bin", ARROW_FILE, "--fit 300x40", 2, "from 1 to 255" },
    { "a.bin", ARROW_FILE, "--rotate 45", 2, "multiple of 90" },
    { "a.bin", ARROW_FILE, "--dither random", 2, "none, floyd-steinberg, atkinson, bayer" },
  };
  g_autofree char *pixels = g_strnfill (300 * 40, '1');
  g_autofree char *text = g_strconcat ("P1 300 40 ", pixels, NULL);
  g_autofree char *wide = test_scratch_file ("wide.pbm", text, -1);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = write_hex (cases[i].name, cases[i].hex);

      assert_refused ("image", path, cases[i].options, cases[i].status, cases[i].message);
    }
  assert_refused ("image", wide, "", 1,
                  "300×40 pixels, and the limit is 255 each way; scale it down with --fit");
}

static void
test_cut_pictures (void)
{
  static const char *const names[] = { "whole.png", "whole.jpg", "whole.bmp", "whole.gif" };

  for (gsize i = 0; i < G_N_ELEMENTS (names) && test_need_program ("convert"); i++)
    {
      g_autofree char *path = magick ("rose:", "", names[i]);
      g_autoptr (GBytes) whole = read_file (path);
      g_autoptr (GBytes) half = g_bytes_new_from_bytes (whole, 0, g_bytes_get_size (whole) / 2);
      g_autofree char *cut = write_bytes (names[i], half);

      assert_refused ("image", cut, "", 1, names[i]);
    }
}

void
add_image_tests (void)
{
  g_test_add_func ("/images/bytes", test_bytes);
  g_test_add_func ("/images/formats", test_formats);
  g_test_add_func ("/images/svg", test_svg);
  g_test_add_func ("/images/transparency", test_transparency);
  g_test_add_func ("/images/threshold", test_threshold);
  g_test_add_func ("/images/dither", test_dither);
  g_test_add_func ("/images/geometry", test_geometry);
  g_test_add_func ("/images/exif", test_exif);
  g_test_add_func ("/images/animation", test_animation);
  g_test_add_func ("/images/device-files", test_device_files);
  g_test_add_func ("/images/pbm-output", test_pbm_output);
  g_test_add_func ("/images/refusals", test_refusals);
  g_test_add_func ("/images/cut", test_cut_pictures);
}
