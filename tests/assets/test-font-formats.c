/* Every format of font, in and out, gives the manuals' example bit for bit. */
#include "common.h"

#include "font-fixtures.h"

#include <glib/gstdio.h>

static void
assert_hij (const char *path, const char *options)
{
  g_autoptr (PsFont) font = convert_font (path, options);
  g_autoptr (GBytes) file = ps_font_encode (font, PS_GENERATION_MODERN, NULL);

  assert_bytes (file, HIJ_FILE);
}

static void
test_built_formats (void)
{
  static const struct
  {
    const char *name;
    GBytes *(*make) (void);
    const char *options;
  } cases[] = {
    { "hij.ttf", fixture_ttf, "size=8" },        { "hij.ttf", fixture_ttf, "size=8 threshold=128" },
    { "hij.ttc", fixture_ttc, "size=8 face=1" }, { "hij.woff", fixture_woff, "size=8" },
    { "hij.fon", fixture_fon, "size=7" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) bytes = cases[i].make ();
      g_autofree char *path = write_bytes (cases[i].name, bytes);

      assert_hij (path, cases[i].options);
    }
}

static void
test_cut_ttf (void)
{
  /* Read as a display font, this has one glyph. */
  g_autofree char *path =
      write_hex ("cut.ttf", "0001 0000 0014 0100 0004 0040 4646544D 0000000000000000");

  assert_refused ("font", path, "", 1, "cut.ttf: The file is damaged");
}

static void
assert_hij_gzipped (const char *path, const char *name)
{
  g_autoptr (GBytes) plain = read_file (path);
  g_autoptr (GBytes) packed = fixture_gzip (plain);
  g_autofree char *packed_path = write_bytes (name, packed);

  assert_hij (packed_path, "");
}

static void
test_bdf (void)
{
  g_autofree char *path = test_scratch_file ("hij.bdf", fixture_bdf, -1);
  g_autoptr (GString) text = g_string_new (fixture_bdf);
  g_autofree char *windows = NULL;
  g_autofree char *cut = test_scratch_file ("cut.bdf", fixture_bdf, 400);

  assert_converts ("font", path, "", HIJ_FILE);
  assert_hij_gzipped (path, "hij.bdf.gz");
  g_string_replace (text, "\n", "\r\n", 0);
  windows = test_scratch_file ("windows.bdf", g_string_prepend (text, "\xEF\xBB\xBF")->str, -1);
  assert_hij (windows, "");
  assert_refused ("font", path, "--size 12", 1, "no size 12; it has: 7");
  assert_refused ("font", path, "--face 1", 1, "no face 1");
  assert_refused ("font", cut, "", 1, "cut.bdf: The font is damaged");
}

static void
test_bdf_charset (void)
{
  g_autoptr (GString) text = g_string_new (fixture_bdf);
  g_autoptr (PsFont) font = NULL;
  g_autofree char *path = NULL;

  g_string_replace (text, "REGISTRY \"ISO10646\"", "REGISTRY \"KOI8\"", 0);
  g_string_replace (text, "ENCODING \"1\"", "ENCODING \"R\"", 0);
  g_string_replace (text, "ENCODING 106", "ENCODING 246", 0);
  path = test_scratch_file ("koi8.bdf", text->str, -1);
  font = convert_font (path, "encoding=CP1251");
  g_assert_cmpint (ps_font_find_code (font, 0x416), ==, 0xC6);
  assert_is_art (font->glyphs[0xC6], ART_J);
}

static void
test_x11_formats (gconstpointer program)
{
  g_autofree char *bdf = test_scratch_file ("hij.bdf", fixture_bdf, -1);
  g_autofree char *path =
      test_scratch_path (g_str_equal (program, "bdftopcf") ? "hij.pcf" : "hij.otb");
  g_autoptr (TestRun) run = NULL;

  if (!test_need_program (program))
    return;
  run = TEST_RUN (program, "-o", path, bdf);
  assert_status (run, 0);
  assert_hij (path, "size=7");
  assert_hij_gzipped (path, "hij.gz");
}

static void
test_device_fonts (void)
{
  g_autofree char *path = write_hex ("hij.bin", HIJ_FILE);
  g_autofree char *nameless = write_hex ("hij.dat", HIJ_FILE);
  g_autofree char *cut = write_hex ("cut.bin", "05 07 68 6A 000D05 001203 001504 842D98C620 43");
  g_autoptr (GBytes) classic = convert ("font", path, "--firmware classic");
  g_autofree char *classic_path = write_bytes ("classic.bin", classic);

  assert_hex (g_bytes_get_data (classic, NULL), 23,
              "FFFF 05 07 68 6A 000F05 001403 001704 7F04818007 C43E10");
  assert_hij (classic_path, "");
  assert_hij (nameless, "");
  assert_refused ("font", cut, "", 1, "Glyph 105: The file is cut short: its size is 19 bytes");
  assert_refused ("font", path, "--size 8", 1, "its only size is 7");
}

static void
test_mgf (void)
{
  g_autofree char *source = write_hex ("hij.bin", HIJ_FILE);
  g_autoptr (TestRun) run = run_verb ("font", source, "--range 104,106", "My Font.mgf");
  g_autofree char *path = test_scratch_path ("My Font.mgf");
  g_autofree char *lower = test_scratch_path ("My Font/104.bmp");
  g_autofree char *upper = test_scratch_path ("My Font/104.BMP");
  g_autoptr (GBytes) header = read_file (path);
  g_autoptr (PsImage) glyph = convert_image (lower, "");

  assert_status (run, 0);
  assert_bytes (header, "07 4D7920466F6E74 00000000000000000000000000 07 05 68 6A");
  assert_is_art (glyph, ART_H);
  g_assert_no_errno (g_rename (lower, upper));
  assert_converts ("font", path, "", "05 07 68 6A 000D05 001200 001204 842D98C620 10311960");
  g_assert_no_errno (g_remove (upper));
  assert_refused ("font", path, "", 1, "no glyph 104.bmp");
}

static void
test_mgf_sample (void)
{
  g_autofree char *path = test_sample_path ("SmallFilled Russian.mgf");
  g_autoptr (PsFont) font =
      path != NULL ? convert_font (path, "encoding=CP1251 characters=ю") : NULL;
  int code;

  if (font == NULL)
    return;
  g_assert_cmpuint (ps_font_count_glyphs (font), ==, 225);
  g_assert_cmpint (font->nominal_width, ==, 6);
  g_assert_cmpint (font->height, ==, 7);
  g_assert_cmpuint (ps_image_count_ink (font->glyphs[' '], (PsRect){ 0, 0, 6, 7 }), ==, 0);
  g_assert_cmpuint (ps_image_count_ink (font->glyphs['L'], (PsRect){ 0, 0, 6, 7 }), ==, 11);
  code = ps_font_find_code (font, 0x44E);
  g_assert_cmpint (code, ==, 31);
  assert_same_image (font->glyphs[code], font->glyphs[0xFE]);
}

static void
test_bdf_output (void)
{
  g_autofree char *source = test_scratch_file ("hij.bdf", fixture_bdf, -1);
  g_autoptr (TestRun) run = run_verb ("font", source, "", "out.bdf");
  g_autofree char *path = test_scratch_path ("out.bdf");
  g_autofree char *pcf = test_scratch_path ("out.pcf");
  g_autoptr (TestRun) compiled = NULL;

  assert_status (run, 0);
  assert_hij (path, "");
  if (!test_need_program ("bdftopcf"))
    return;
  compiled = TEST_RUN ("bdftopcf", "-o", pcf, path);
  assert_status (compiled, 0);
  assert_hij (pcf, "");
}

static void
test_specimen (void)
{
  g_autofree char *source = write_hex ("hij.bin", HIJ_FILE);
  g_autoptr (TestRun) run = run_verb ("font", source, "", "specimen.png");
  g_autofree char *path = test_scratch_path ("specimen.png");
  /* At twice the size, in column 8 of the only row. */
  g_autoptr (PsImage) h = convert_image (path, "crop=350,32,10,14 fit=5x7");

  assert_status (run, 0);
  assert_is_art (h, ART_H);
}

static void
test_c_output (void)
{
  static const char program[] =
      "#include \"1st größe.h\"\n#include <stdio.h>\nint main (void) {\n"
      "  for (unsigned i = 0; i < sizeof font_1st_grosse; i++)\n"
      "    printf (\"%02X\", font_1st_grosse[i]);\n  return FONT_1ST_GROSSE_HEIGHT;\n}\n";
  g_autofree char *source = write_hex ("hij.bin", HIJ_FILE);
  g_autofree char *c_path = test_scratch_file ("main.c", program, -1);
  g_autofree char *binary = test_scratch_path ("main");
  g_autoptr (TestRun) run = run_verb ("font", source, "", "1st größe.h");
  g_autoptr (TestRun) compiled = NULL;
  g_autoptr (TestRun) result = NULL;
  g_autoptr (GBytes) printed = NULL;

  assert_status (run, 0);
  if (!test_need_program ("cc"))
    return;
  compiled =
      TEST_RUN ("cc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-o", binary, c_path);
  assert_status (compiled, 0);
  result = TEST_RUN (binary);
  assert_status (result, 7);
  printed = test_hex (result->out);
  assert_bytes (printed, HIJ_FILE);
}

void
add_font_format_tests (void)
{
  g_test_add_func ("/font-formats/ttf-ttc-woff-fon", test_built_formats);
  g_test_add_func ("/font-formats/cut-ttf", test_cut_ttf);
  g_test_add_func ("/font-formats/bdf", test_bdf);
  g_test_add_func ("/font-formats/bdf-charset", test_bdf_charset);
  g_test_add_data_func ("/font-formats/pcf", "bdftopcf", test_x11_formats);
  g_test_add_data_func ("/font-formats/otb", "fonttosfnt", test_x11_formats);
  g_test_add_func ("/font-formats/device", test_device_fonts);
  g_test_add_func ("/font-formats/mgf", test_mgf);
  g_test_add_func ("/font-formats/mgf-sample", test_mgf_sample);
  g_test_add_func ("/font-formats/bdf-output", test_bdf_output);
  g_test_add_func ("/font-formats/specimen", test_specimen);
  g_test_add_func ("/font-formats/c-output", test_c_output);
}
