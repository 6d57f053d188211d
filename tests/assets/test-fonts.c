/* The settings of a font's conversion. */
#include "common.h"

#include "font-family.h"
#include "font-fixtures.h"

static PsImage *
ink_of (const PsImage *glyph)
{
  return ps_image_crop (glyph, ps_image_ink_bounds (glyph));
}

static guint
count_ink (const PsImage *glyph)
{
  return ps_image_count_ink (glyph, ps_image_bounds (glyph));
}

static char *
write_changed_bdf (const char *old, const char *replacement)
{
  g_autoptr (GString) text = g_string_new (fixture_bdf);

  g_string_replace (text, old, replacement, 0);
  return test_scratch_file ("changed.bdf", text->str, -1);
}

static void
test_bearings (void)
{
  g_autofree char *path =
      write_changed_bdf ("DWIDTH 4 0\nBBX 4 7 0 -1", "DWIDTH 1 0\nBBX 4 7 -2 -3");
  g_autoptr (PsFont) font = convert_font (path, "");

  assert_is_art (font->glyphs['i'], ART_I "...\n...\n");
  assert_is_art (font->glyphs['j'], "....\n....\n" ART_J);
}

static void
test_widths (void)
{
  g_autofree char *path = write_changed_bdf ("DWIDTH 3 0", "DWIDTH 4 0");
  g_autoptr (PsFont) wide = convert_font (path, "spacing=2");
  g_autoptr (PsFont) tight = convert_font (path, "spacing=-2");
  g_autoptr (PsFont) fixed = convert_font (path, "fixed_width bold");

  g_assert_cmpint (wide->glyphs['i']->width, ==, 6);
  assert_art (wide->glyphs['i'], 0, 0, ART_I);
  assert_is_art (tight->glyphs['i'], ART_I);
  assert_is_art (fixed->glyphs['i'], ".##...\n......\n###...\n.##...\n.##...\n.##...\n####..\n");
  g_assert_cmpint (fixed->glyphs['j']->width, ==, 6);
}

static void
test_equal_digits (void)
{
  g_autofree char *path = write_hex ("digits.bin", "03 01 2F 31 000D01 000E03 000F01 80 E0 80");
  g_autoptr (PsFont) font = convert_font (path, "equal_digits");

  assert_is_art (font->glyphs['/'], "#");
  assert_is_art (font->glyphs['0'], "###");
  assert_is_art (font->glyphs['1'], ".#.");
}

static void
test_cell (void)
{
  g_autoptr (PsFont) line = convert_font (PS_BUILTIN_FAMILY, "range=45-46");
  g_autoptr (PsFont) ink = convert_font (PS_BUILTIN_FAMILY, "range=45-46 cell=ink");

  g_assert_cmpint (line->height, ==, 7);
  assert_is_art (ink->glyphs['.'], "......\n......\n.##...\n.##...\n");
}

/* otf2bdf keeps bearings, so its glyphs are whole. Its bitmaps come from the same FreeType. */
static void
test_no_ink_lost (gconstpointer pattern)
{
  g_autofree char *bdf = test_scratch_path ("peer.bdf");
  g_autoptr (TestRun) found = NULL;
  g_autoptr (TestRun) run = NULL;
  g_autoptr (PsFont) font = NULL;
  g_autoptr (PsFont) peer = NULL;
  PsRect all = { 0 };

  if (!need_family (OUTLINE_FAMILY) || !test_need_program ("otf2bdf")
      || !test_need_program ("fc-match"))
    return;
  found = TEST_RUN ("fc-match", "-f", "%{file}", pattern);
  run = TEST_RUN ("otf2bdf", "-p", "16", "-r", "72", "-n", "-l", "32_255", "-o", bdf, found->out);
  font = convert_font (found->out, "size=16 hinting=none range=used characters=Ågjy,_f");
  peer = convert_font (bdf, "");
  for (const char *code = "\xC5gjy,_f"; *code != '\0'; code++)
    {
      g_autoptr (PsImage) ours = ink_of (font->glyphs[(guint8) *code]);
      g_autoptr (PsImage) theirs = ink_of (peer->glyphs[(guint8) *code]);

      assert_same_image (ours, theirs);
      all = ps_rect_union (all, ps_image_ink_bounds (font->glyphs[(guint8) *code]));
    }
  g_assert_cmpint (all.y, ==, 0);
  g_assert_cmpint (all.height, ==, font->height);
}

static void
test_outlines (void)
{
  g_autoptr (PsFont) font = NULL;
  g_autoptr (PsFont) bold = NULL;
  g_autoptr (PsFont) named = NULL;
  g_autoptr (PsFont) light = NULL;
  g_autoptr (PsFont) dark = NULL;
  g_autoptr (GByteArray) codes = NULL;

  if (!need_family (OUTLINE_FAMILY))
    return;
  font = convert_font (OUTLINE_FAMILY, "size=16 range=32-255");
  /* The font's space is 651 of 2048 units wide. */
  g_assert_cmpint (font->glyphs[' ']->width, ==, 5);
  g_assert_cmpuint (count_ink (font->glyphs[' ']), ==, 0);
  codes = ps_font_map_text (font, "ÄÖÜ 25°C", NULL);
  assert_hex (codes->data, codes->len, "C4 D6 DC 20 32 35 B0 43");
  /* 1401, 1612, 1499, 651, 1303, 1303, 1024 and 1430 units, each rounded. */
  g_assert_cmpint (ps_font_measure (font, codes->data, codes->len, 0), ==, 80);

  bold = convert_font (OUTLINE_FAMILY, "size=16 bold");
  named = convert_font (OUTLINE_FAMILY " Bold", "size=16");
  assert_same_image (bold->glyphs['S'], named->glyphs['S']);
  g_assert_cmpuint (count_ink (bold->glyphs['S']), >, count_ink (font->glyphs['S']));
  light = convert_font (OUTLINE_FAMILY, "size=16 threshold=60");
  dark = convert_font (OUTLINE_FAMILY, "size=16 threshold=220");
  g_assert_cmpuint (count_ink (dark->glyphs['S']), >, count_ink (light->glyphs['S']));
}

static void
test_free_codes (void)
{
  g_autoptr (PsFont) latin = convert_font (PS_BUILTIN_FAMILY, "range=0-255 characters=€");
  g_autoptr (PsFont) windows = convert_font (PS_BUILTIN_FAMILY, "range=128,254 encoding=CP1252");

  g_assert_cmpint (ps_font_find_code (latin, 0xFE), ==, 128);
  g_assert_cmpint (ps_font_find_code (latin, 0x20AC), ==, 129);
  g_assert_null (latin->glyphs[0xFE]);
  g_assert_cmpint (ps_font_find_code (windows, 0x20AC), ==, 128);
  g_assert_cmpint (ps_font_find_code (windows, 0xFE), ==, 129);
}

static void
test_full_font (void)
{
  g_autoptr (GString) options = g_string_new ("range=used characters=");
  g_autoptr (PsFont) font = NULL;

  if (!need_family (OUTLINE_FAMILY))
    return;
  for (gunichar character = 0x400; character < 0x400 + 252; character++)
    g_string_append_unichar (options, character);
  font = convert_font (OUTLINE_FAMILY, options->str);
  for (guint code = 0; code < PS_N_CODES; code++)
    g_assert_cmpint (font->glyphs[code] == NULL, ==,
                     code == 0 || code == 7 || code == 10 || code == 0xFE);
  g_string_replace (options, "range=used ", "--range=65 --", 1);
  assert_refused ("font", OUTLINE_FAMILY, options->str, 1, "253 characters, and the limit is 252");
}

static void
test_fallback (void)
{
  g_autofree char *path = test_scratch_file ("hij.bdf", fixture_bdf, -1);
  g_autoptr (TestRun) run = run_verb ("font", path, "--range 104-107 --characters €", "out.bin");
  g_autoptr (PsFont) font = convert_font (path, "range=104 characters=€ fallback=panelsmith-6x7");
  const PsFont *builtin = ps_font_get_builtin ();

  assert_status (run, 0);
  assert_contains (run->err, "no glyph for: k (U+006B), € (U+20AC)");
  /* On one baseline, below which the source has a row and the fallback has none. */
  assert_is_art (font->glyphs['h'], ".....\n" ART_H);
  ps_image_blit (font->glyphs[128], builtin->glyphs[0x80], 0, 0, PS_BLIT_XOR);
  g_assert_cmpuint (count_ink (font->glyphs[128]), ==, 0);
}

static void
test_bad_calls (void)
{
  static const struct
  {
    const char *source, *options;
    int status;
    const char *message;
  } cases[] = {
    { PS_BUILTIN_FAMILY, "--range 126-32", 2, "not a range" },
    { PS_BUILTIN_FAMILY, "--range 32-1040", 2, "beyond code 255" },
    { PS_BUILTIN_FAMILY, "--encoding UTF-8", 2, "not a single-byte encoding" },
    { PS_BUILTIN_FAMILY, "--encoding nonesuch", 2, "Unknown encoding" },
    { PS_BUILTIN_FAMILY, "--size 256", 2, "--size: “256” is not a whole number from 0 to 255" },
    { PS_BUILTIN_FAMILY, "--range 1-5", 1, "no glyphs" },
    { "Panelsmith 6x8", "", 1, "did you mean “Panelsmith 6x7”" },
    { "gone.ttf", "", 1, "gone.ttf: No such file" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused ("font", cases[i].source, cases[i].options, cases[i].status, cases[i].message);
}

static void
test_limits (void)
{
  if (!need_family (OUTLINE_FAMILY))
    return;
  assert_refused ("font", OUTLINE_FAMILY, "--size 96 --range 32-255", 1,
                  " bytes, but its 16-bit offsets have a limit of 65535");
  assert_refused ("font", OUTLINE_FAMILY, "--size 255 --range 106,197", 1, "limit is 255 each way");
}

void
add_font_tests (void)
{
  g_test_add_func ("/fonts/bearings", test_bearings);
  g_test_add_func ("/fonts/widths", test_widths);
  g_test_add_func ("/fonts/equal-digits", test_equal_digits);
  g_test_add_func ("/fonts/cell", test_cell);
  g_test_add_data_func ("/fonts/no-ink-lost/upright", OUTLINE_FAMILY, test_no_ink_lost);
  g_test_add_data_func ("/fonts/no-ink-lost/italic", "DejaVu Serif:italic", test_no_ink_lost);
  g_test_add_data_func ("/fonts/no-ink-lost/otf", ":italic:fontformat=CFF:charset=20-7e c5",
                        test_no_ink_lost);
  g_test_add_func ("/fonts/outlines", test_outlines);
  g_test_add_func ("/fonts/free-codes", test_free_codes);
  g_test_add_func ("/fonts/full", test_full_font);
  g_test_add_func ("/fonts/fallback", test_fallback);
  g_test_add_func ("/fonts/bad-calls", test_bad_calls);
  g_test_add_func ("/fonts/limits", test_limits);
}
