/* The displays' file formats, against the manuals' examples and files from a real display. */
#include "common.h"

#include "bitmap-file.h"
#include "filesystem-image.h"

/* The classic manual's example, cut after its i: its j has a stray pixel. */
#define CLASSIC_HI "FFFF 05 07 68 69 000C05 001103 7F04818007 C43E10"
#define SLICE_FILE "05 03 01 01 01 02 FD CA"
#define ANIMATION_FILE "02 0D000000 10000000 0100 2C01 080180 0109FF80"

static void
test_font (void)
{
  g_autoptr (GBytes) file = test_hex (HIJ_FILE);
  g_autoptr (GBytes) old_file = test_hex (CLASSIC_HI);
  g_autoptr (PsFont) font = ps_font_decode (file, PS_GENERATION_MODERN, NULL);
  g_autoptr (PsFont) old = ps_font_decode (old_file, PS_GENERATION_CLASSIC, NULL);
  g_autoptr (GBytes) legacy = ps_font_encode (font, PS_GENERATION_LEGACY, NULL);
  g_autoptr (GBytes) classic = NULL;

  assert_is_art (font->glyphs['h'], ART_H);
  assert_is_art (font->glyphs['i'], ART_I);
  assert_is_art (font->glyphs['j'], ART_J);
  assert_is_art (old->glyphs['h'], ART_H);
  assert_is_art (old->glyphs['i'], ART_I);
  assert_bytes (legacy, HIJ_FILE);
  ps_font_set_glyph (font, 'j', 0, NULL);
  classic = ps_font_encode (font, PS_GENERATION_CLASSIC, NULL);
  assert_bytes (classic, CLASSIC_HI);
}

static void
test_font_gaps (void)
{
  g_autoptr (PsFont) font = ps_font_new (1);
  g_autoptr (PsFont) back = NULL;
  g_autoptr (GBytes) file = NULL;

  ps_font_set_glyph (font, 'a', 'a', ps_image_from_art ("#."));
  ps_font_set_glyph (font, 'c', 'c', ps_image_from_art (".#."));
  file = ps_font_encode (font, PS_GENERATION_MODERN, NULL);
  assert_bytes (file, "03 01 61 63 000D02 000E00 000E03 80 40");
  back = ps_font_decode (file, PS_GENERATION_MODERN, NULL);
  g_assert_null (back->glyphs['b']);
  g_assert_cmpint (ps_font_measure (back, (const guint8 *) "abc", 3, 1), ==, 6);
}

static void
test_builtin_font (void)
{
  const PsFont *font = ps_font_get_builtin ();
  g_autoptr (GString) missing = g_string_new (NULL);
  g_autoptr (GByteArray) codes = ps_font_map_text (font, "A\u0308°\n漢漢þ", missing);
  g_autoptr (PsImage) line = ps_font_render (font, (const guint8 *) "T-", 2, 0);

  for (gunichar character = ' '; character <= 0xFF; character++)
    {
      int code = ps_font_find_code (font, character);

      if (g_unichar_iscntrl (character))
        continue;
      g_assert_cmpint (code, ==, character == 0xFE ? 0x81 : (int) character);
      g_assert_cmpint (font->glyphs[code]->width, ==, 6);
      g_assert_cmpuint (ps_image_count_ink (font->glyphs[code], (PsRect){ 5, 0, 1, 7 }), ==, 0);
      for (int other = '!'; other < code && character != 0xA0; other++)
        g_assert_false (font->glyphs[other] != NULL
                        && ps_image_equal (font->glyphs[other], font->glyphs[code]));
    }
  assert_hex (codes->data, codes->len, "C4 B0 81");
  g_assert_cmpstr (missing->str, ==, "\n漢");
  assert_is_art (line, "#####.......\n..#.........\n..#.........\n..#...#####.\n"
                       "..#.........\n..#.........\n..#.........\n");
}

static void
test_bitmap (void)
{
  static const struct
  {
    PsGeneration generation;
    const char *art, *hex;
  } cases[] = {
    { PS_GENERATION_MODERN, ".#.#.\n.....\n#...#\n.###.\n", "05 04 50 22 E0" },
    { PS_GENERATION_CLASSIC, ART_H, "FFFF 05 07 7F04818007" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PsImage) image = ps_image_from_art (cases[i].art);
      g_autoptr (GBytes) file = ps_bitmap_encode (image, cases[i].generation, NULL);
      g_autoptr (PsImage) back = ps_bitmap_decode (file, cases[i].generation, NULL);

      assert_bytes (file, cases[i].hex);
      assert_is_art (back, cases[i].art);
    }
}

static void
test_nine_slice (void)
{
  g_autoptr (GBytes) file = test_hex (SLICE_FILE);
  g_autoptr (PsNineSlice) slice = ps_nine_slice_decode (file, NULL);
  g_autoptr (GBytes) back = ps_nine_slice_encode (slice, NULL);
  g_autoptr (PsImage) large = ps_nine_slice_render (slice, 8, 4);
  g_autoptr (PsImage) small = ps_nine_slice_render (slice, 2, 2);

  assert_is_art (slice->image, "#####\n#.###\n..#.#\n");
  assert_bytes (back, SLICE_FILE);
  assert_is_art (large, "########\n#.#.#.##\n#.#.#.##\n..#.#..#\n");
  assert_is_art (small, "##\n.#\n");
}

static void
test_animation (void)
{
  g_autoptr (GBytes) file = test_hex (ANIMATION_FILE);
  g_autoptr (PsAnimation) animation = ps_animation_decode (file, NULL);
  g_autoptr (GBytes) back = ps_animation_encode (animation, NULL);

  g_assert_cmpuint (animation->n_frames, ==, 2);
  g_assert_cmpuint (animation->times_ms[0], ==, 100);
  g_assert_cmpuint (animation->times_ms[1], ==, 30000);
  assert_is_art (animation->frames[0], "#.......");
  assert_bytes (back, ANIMATION_FILE);
}

static gboolean
decodes (PsAssetType type, GBytes *file, GError **error)
{
  g_autoptr (PsFileSet) files = ps_file_set_new ();
  g_autoptr (PsAsset) asset = NULL;

  ps_file_set_put (files, ps_asset_file_type (type), 1, file);
  asset = ps_asset_new_from_files (files, type, 1, "test", PS_GENERATION_MODERN, error);
  return asset != NULL;
}

static void
test_truncated (void)
{
  static const char *const files[PS_N_ASSET_TYPES] = { HIJ_FILE, "05 04 50 22 E0", SLICE_FILE,
                                                       ANIMATION_FILE };

  for (PsAssetType type = 0; type < PS_N_ASSET_TYPES; type++)
    {
      g_autoptr (GBytes) file = test_hex (files[type]);

      for (gsize size = 0; size <= g_bytes_get_size (file); size++)
        {
          g_autoptr (GBytes) part = g_bytes_new (g_bytes_get_data (file, NULL), size);
          g_autoptr (GError) error = NULL;

          g_assert_cmpint (decodes (type, part, &error), ==, size == g_bytes_get_size (file));
          g_assert_cmpint (error == NULL, ==, size == g_bytes_get_size (file));
        }
    }
}

static void
test_inconsistent (void)
{
  static const struct
  {
    PsAssetType type;
    const char *hex, *message;
  } cases[] = {
    { PS_ASSET_FONT, "05 07 6A 68", "codes from 106 to 104" },
    { PS_ASSET_FONT, "01 01 41 41 000201 80", "Glyph 65: Its offset is 2" },
    { PS_ASSET_FONT, "01 01 41 41 100001 80", "its size is 8 bytes, and it needs 4097" },
    { PS_ASSET_FONT, "01 01 41 41 000700", "no glyphs" },
    { PS_ASSET_BITMAP, "00 04", "0×4" },
    { PS_ASSET_BITMAP, "08 01 80 00", "4 bytes, but its header accounts for 3" },
    { PS_ASSET_NINE_SLICE, "02 02 00 00 01 01 F0", "(1 and 1) leave no centre in a width of 2" },
    { PS_ASSET_ANIMATION, "21", "1 to 32 frames, not 33" },
    { PS_ASSET_ANIMATION, "01 FFFFFFFF 0100 080180", "Frame 1: Its offset is 4294967295" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) file = test_hex (cases[i].hex);
      GError *error = NULL;

      g_assert_false (decodes (cases[i].type, file, &error));
      assert_fails (&error, cases[i].message);
    }
}

static GBytes *
make_filesystem (GBytes *font)
{
  g_autoptr (PsFileSet) files = ps_file_set_new ();
  g_autoptr (GBytes) bitmap = test_hex ("08 01 80");

  ps_file_set_put (files, PS_FILE_FONT, 2, font);
  ps_file_set_put (files, PS_FILE_BITMAP, 127, bitmap);
  return ps_filesystem_image_encode (files, NULL);
}

static void
test_filesystem (void)
{
  g_autoptr (GBytes) font = g_bytes_new_take (g_strnfill (130, 'x'), 130);
  g_autoptr (GBytes) image = make_filesystem (font);
  g_autoptr (PsFileSet) files = ps_filesystem_image_decode (image, NULL);
  g_autoptr (GBytes) huge = g_bytes_new_take (g_malloc0 (15873), 15873);
  g_autofree guint8 *data = g_memdup2 (g_bytes_get_data (image, NULL), PS_FILESYSTEM_IMAGE_SIZE);
  g_autoptr (GBytes) changed = g_bytes_new_static (data, PS_FILESYSTEM_IMAGE_SIZE);
  GError *error = NULL;

  assert_hex (data, 13, "0101010101010101 09 0A 01 01 00");
  assert_hex (data + 256, 12, "08 02 8200 0B FF 0300 00000000");
  assert_hex (data + 11 * 64, 4, "08 01 80 FF");
  g_assert_true (g_bytes_equal (ps_file_set_lookup (files, PS_FILE_FONT, 2), font));

  data[9] = 8;
  g_assert_null (ps_filesystem_image_decode (changed, &error));
  assert_fails (&error, "font 2: Page 8 is used twice");
  data[9] = 1;
  g_assert_null (ps_filesystem_image_decode (changed, &error));
  assert_fails (&error, "after 128 of its 130 bytes");
  ps_file_set_put (files, PS_FILE_FONT, 2, huge);
  g_assert_null (ps_filesystem_image_encode (files, &error));
  assert_fails (&error, "16000 bytes, and the limit is 15872");
}

static void
test_unpack (void)
{
  g_autoptr (GBytes) font = test_hex (HIJ_FILE);
  g_autoptr (GBytes) image = make_filesystem (font);
  g_autoptr (GBytes) ebin = ps_ebin_join (font, image);
  g_autoptr (GBytes) cut = g_bytes_new_from_bytes (ebin, 0, 9000);
  g_autofree char *cut_path = write_bytes ("cut.ebin", cut);
  GBytes *const forms[] = { image, ebin };

  assert_hex (g_bytes_get_data (ebin, NULL), 3, "0019 05");
  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autofree char *path = write_bytes ("image.ebin", forms[i]);
      g_autofree char *folder = test_scratch_path (i == 0 ? "bare" : "wrapped");
      g_autoptr (TestRun) run = TEST_CLI ("unpack", path, "-o", folder, "--json");
      g_autoptr (PsFileSet) files = ps_file_set_load (folder, NULL);

      assert_status (run, 0);
      assert_contains (run->out, "\"bitmap-127.bin\"");
      assert_bytes (ps_file_set_lookup (files, PS_FILE_FONT, 2), HIJ_FILE);
    }
  assert_refused ("unpack", cut_path, "", 1, "9000 bytes, but a filesystem image has 16384");
}

static void
assert_written_back (const char *verb, const char *sample, const char *via, GBytes *unpacked)
{
  g_autofree char *path = test_sample_path (sample);
  g_autofree char *between = test_scratch_path (via);
  g_autoptr (TestRun) run = run_verb (verb, path, "--firmware classic", via);
  g_autoptr (GBytes) original = read_file (path);
  g_autoptr (GBytes) back = convert (verb, between, "");

  assert_status (run, 0);
  g_assert_true (g_bytes_equal (original, unpacked));
  g_assert_true (g_bytes_equal (original, back));
}

static void
test_factory_files (void)
{
  g_autofree char *path = test_sample_path ("GLK19264-7T-1U.ebin");
  g_autoptr (GBytes) ebin = path != NULL ? read_file (path) : NULL;
  g_autoptr (GBytes) image = NULL;
  g_autoptr (GBytes) again = NULL;
  g_autoptr (PsFileSet) files = NULL;
  g_autoptr (PsFont) large = NULL;

  if (path == NULL)
    return;
  image = ps_ebin_split (ebin, NULL, NULL);
  files = ps_filesystem_image_decode (image, NULL);
  again = ps_filesystem_image_encode (files, NULL);
  g_assert_cmpmem (g_bytes_get_data (again, NULL), 512, g_bytes_get_data (image, NULL), 512);
  large = ps_font_decode (ps_file_set_lookup (files, PS_FILE_FONT, 2), PS_GENERATION_LEGACY, NULL);
  g_assert_cmpint (large->height, ==, 16);
  g_assert_cmpint (large->nominal_width, ==, 18);
  assert_written_back ("font", "factory-font-1.bin", "classic.bin",
                       ps_file_set_lookup (files, PS_FILE_FONT, 1));
  assert_written_back ("font", "factory-font-1.bin", "factory.mgf",
                       ps_file_set_lookup (files, PS_FILE_FONT, 1));
  assert_written_back ("image", "factory-bitmap-1.bin", "logo.png",
                       ps_file_set_lookup (files, PS_FILE_BITMAP, 1));
}

void
add_device_file_tests (void)
{
  g_test_add_func ("/device-files/font", test_font);
  g_test_add_func ("/device-files/font-gaps", test_font_gaps);
  g_test_add_func ("/device-files/builtin-font", test_builtin_font);
  g_test_add_func ("/device-files/bitmap", test_bitmap);
  g_test_add_func ("/device-files/nine-slice", test_nine_slice);
  g_test_add_func ("/device-files/animation", test_animation);
  g_test_add_func ("/device-files/truncated", test_truncated);
  g_test_add_func ("/device-files/inconsistent", test_inconsistent);
  g_test_add_func ("/device-files/filesystem", test_filesystem);
  g_test_add_func ("/device-files/unpack", test_unpack);
  g_test_add_func ("/device-files/factory", test_factory_files);
}
