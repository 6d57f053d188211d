/* The pixel editor's tools, and changes to glyphs and frames. */
#include "common.h"

#include "asset-edit.h"
#include "font-family.h"

static PsSketch *
sketch_from_art (const char *art)
{
  g_autoptr (PsImage) image = ps_image_from_art (art);

  return ps_sketch_new (image, NULL);
}

static void
test_tools (void)
{
  static const struct
  {
    PsSketchTool tool;
    int x1, y1, x2, y2;
    const char *art;
  } cases[] = {
    { PS_SKETCH_PENCIL, 0, 0, 0, 0, "#.#.\n.#..\n#...\n" },
    { PS_SKETCH_LINE, 3, -5, 3, 1, "..##\n.#.#\n#...\n" },
    { PS_SKETCH_RECTANGLE, 3, 2, 0, 0, "####\n##.#\n####\n" },
    { PS_SKETCH_BOX, 2, 1, 9, 9, "..#.\n.###\n#.##\n" },
    /* It does not leak through a diagonal. */
    { PS_SKETCH_FILL, 0, 0, 0, 0, "###.\n##..\n#...\n" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PsSketch) sketch = sketch_from_art ("..#.\n.#..\n#...\n");

      ps_sketch_draw (sketch, cases[i].tool, PS_PEN_INK, cases[i].x1, cases[i].y1, cases[i].x2,
                      cases[i].y2);
      assert_is_art (sketch->ink, cases[i].art);
    }
}

static void
test_transparency (void)
{
  g_autoptr (PsSketch) sketch = sketch_from_art ("##.\n...\n");
  g_autoptr (PsImage) mask = NULL;

  g_assert_null (ps_sketch_make_mask (sketch));
  ps_sketch_draw (sketch, PS_SKETCH_PENCIL, PS_PEN_CLEAR, 0, 0, 0, 0);
  ps_sketch_invert (sketch);
  assert_is_art (sketch->ink, "..#\n###\n");
  ps_sketch_shift (sketch, -1, 1);
  assert_is_art (sketch->ink, "###\n.#.\n");
  ps_sketch_resize (sketch, 4, 2);
  mask = ps_sketch_make_mask (sketch);
  assert_is_art (mask, "####\n##.#\n");
}

static void
test_glyphs (void)
{
  g_autoptr (PsAsset) asset = ps_asset_new (PS_ASSET_FONT, "font", 10);
  g_autoptr (PsSketch) sketch = sketch_from_art ("#\n#\n#\n#\n#\n#\n#\n");
  GError *error = NULL;

  ps_recipe_set_sources (asset->recipe, (const char *const[]){ PS_BUILTIN_FAMILY, NULL });
  asset->recipe->range = g_strdup ("65");
  g_assert_true (ps_asset_convert (asset, NULL, NULL));
  g_assert_cmpint (ps_asset_add_glyph (asset, 0x2665, NULL), ==, 128);
  ps_asset_set_sketch (asset, 'A', sketch);
  ps_asset_set_sketch (asset, 128, sketch);
  g_assert_true (ps_asset_reset_glyph (asset, 'A', NULL, NULL));
  assert_same_image (asset->font->glyphs['A'], ps_font_get_builtin ()->glyphs['A']);
  assert_same_image (asset->font->glyphs[ps_font_find_code (asset->font, 0x2665)], sketch->ink);

  ps_recipe_set_sources (asset->recipe, NULL);
  ps_sketch_resize (sketch, 1, 2);
  ps_asset_set_sketch (asset, 128, sketch);
  assert_is_art (asset->font->glyphs['A'], ".###..\n#...#.\n");
  g_assert_true (ps_asset_reset_glyph (asset, 128, NULL, NULL));
  g_assert_false (ps_asset_reset_glyph (asset, 'A', NULL, &error));
  assert_fails (&error, "at least one glyph");
}

static void
test_frames_and_guides (void)
{
  g_autoptr (PsAsset) animation = ps_asset_new_blank (PS_ASSET_ANIMATION, "a", 10);
  g_autoptr (PsAsset) slice = ps_asset_new_blank (PS_ASSET_NINE_SLICE, "s", 10);
  g_autoptr (PsSketch) sketch = sketch_from_art ("#.");
  g_autoptr (GBytes) file = NULL;

  ps_asset_duplicate_frame (animation, 0);
  ps_asset_set_sketch (animation, 0, sketch);
  ps_asset_set_frame_time (animation, 0, 480);
  ps_asset_duplicate_frame (animation, 0);
  ps_asset_swap_frames (animation, 0, 2);
  ps_asset_remove_frame (animation, 1);
  file = ps_asset_encode (animation, PS_GENERATION_MODERN, NULL);
  assert_bytes (file, "02 0D000000 10000000 0200 0500 020100 020180");
  ps_asset_set_sketch (slice, 0, sketch);
  g_assert_true (ps_nine_slice_check (slice->nine_slice, NULL));
}

void
add_drawing_tests (void)
{
  g_test_add_func ("/drawing/tools", test_tools);
  g_test_add_func ("/drawing/transparency", test_transparency);
  g_test_add_func ("/drawing/glyphs", test_glyphs);
  g_test_add_func ("/drawing/frames-and-guides", test_frames_and_guides);
}
