/* Assets in the project file. */
#include "common.h"

#include "asset-json.h"
#include "font-fixtures.h"

#include <glib/gstdio.h>

/* `text` may have ' for ". */
static PsAsset *
try_parse (PsAssetType type, const char *text, const char *used, GPtrArray *warnings,
           GError **error)
{
  g_autofree char *json = g_strdelimit (g_strdup (text), "'", '"');
  g_autofree char *path = test_scratch_path ("project/a.panel");
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (JsonNode) node = json_from_string (json, NULL);

  g_assert_nonnull (node);
  return ps_asset_from_json (type, json_node_get_object (node), folder, used, 10, warnings, error);
}

static PsAsset *
parse (PsAssetType type, const char *text, const char *used)
{
  g_autoptr (GError) error = NULL;
  PsAsset *asset = try_parse (type, text, used, NULL, &error);

  g_assert_no_error (error);
  return asset;
}

static GString *
save (const PsAsset *asset)
{
  g_autofree char *path = test_scratch_path ("project/a.panel");
  g_autofree char *folder = g_path_get_dirname (path);
  GString *text = g_string_new (NULL);

  ps_asset_to_json (asset, folder, text);
  g_strdelimit (text->str, "\"", '\'');
  return text;
}

/* The saved entry gives this device file, and the same text again. */
static void
assert_survives (const PsAsset *asset, const char *used, const char *hex)
{
  g_autoptr (GString) text = save (asset);
  g_autoptr (PsAsset) back = parse (asset->type, text->str, used);
  g_autoptr (GString) again = save (back);
  g_autoptr (GBytes) file = ps_asset_encode (back, PS_GENERATION_MODERN, NULL);

  g_assert_cmpstr (again->str, ==, text->str);
  assert_bytes (file, hex);
}

static void
test_source_gone (void)
{
  g_autofree char *bdf = test_scratch_file ("fonts/hij.bdf", fixture_bdf, -1);
  g_autofree char *pbm =
      test_scratch_file ("project/art/dot.pbm", "P1 9 2 100000001 000000000", -1);
  g_autoptr (PsAsset) font = parse (PS_ASSET_FONT, "{'name':'f','source':'../fonts/hij.bdf'}", "");
  g_autoptr (PsAsset) bitmap =
      parse (PS_ASSET_BITMAP, "{'name':'b','id':3,'source':'art\\\\dot.pbm','invert':true}", "");
  g_autoptr (PsAsset) animation = parse (
      PS_ASSET_ANIMATION,
      "{'name':'a','source':['art/dot.pbm','art/dot.pbm'],'crop':[0,0,2,1],'time':[200,300]}", "");
  g_autoptr (GString) font_text = save (font);
  g_autoptr (GString) bitmap_text = save (bitmap);

  assert_contains (font_text->str, "{ 'name': 'f', 'id': 10, 'source': '../fonts/hij.bdf',\n");
  assert_contains (font_text->str, "\n      { 'char': 'i', 'width': 3, 'hex': '4324B8' },\n");
  assert_contains (bitmap_text->str, "'id': 3, 'source': 'art/dot.pbm', 'invert': true,\n");
  assert_contains (bitmap_text->str, "'width': 9, 'rows': [\n      '7F00',\n      'FF80'\n    ] }");
  g_assert_no_errno (g_remove (bdf));
  g_assert_no_errno (g_remove (pbm));
  assert_survives (font, "", HIJ_FILE);
  assert_survives (bitmap, "", "09 02 7F 7F C0");
  assert_survives (animation, "", "02 0D000000 10000000 0200 0300 020180 020180");
}

static void
test_recipe_changed (void)
{
  g_autofree char *path = test_scratch_file ("project/dot.pbm", "P1 2 1 10", -1);
  g_autoptr (PsAsset) bitmap = parse (PS_ASSET_BITMAP, "{'name':'b','source':'dot.pbm'}", "");
  g_autoptr (GString) text = save (bitmap);
  g_autoptr (PsAsset) changed = NULL;
  GError *error = NULL;

  g_string_replace (text, "'id': 10", "'id': 10, 'rotate': 180", 1);
  changed = parse (PS_ASSET_BITMAP, text->str, "");
  assert_is_art (changed->image, ".#");
  g_assert_no_errno (g_remove (path));
  g_assert_null (try_parse (PS_ASSET_BITMAP, text->str, "", NULL, &error));
  assert_fails (&error, "dot.pbm: No such file");
}

static void
test_by_hand (void)
{
  g_autoptr (PsAsset) font =
      parse (PS_ASSET_FONT,
             "{'name':'f','glyphs':[{'char':'♥','rows':'#.# .#.'},{'char':' ','width':2},"
             "{'code':128,'rows':['#','#']}]}",
             "");
  g_autoptr (PsAsset) icon = parse (PS_ASSET_BITMAP, "{'name':'b','rows':['-#','.#']}", "");
  g_autoptr (PsAsset) slice =
      parse (PS_ASSET_NINE_SLICE, "{'name':'s','right':2,'rows':['#####','#.###','--#.#']}", "");
  g_autoptr (PsAsset) animation = parse (
      PS_ASSET_ANIMATION, "{'name':'a','time':200,'frames':['##',{'time':1000,'rows':'#.'}]}", "");
  g_autoptr (PsFileSet) modern = ps_file_set_new ();
  g_autoptr (PsFileSet) legacy = ps_file_set_new ();
  g_autoptr (PsAsset) back = NULL;
  g_autoptr (GString) text = NULL;

  g_assert_cmpint (ps_font_find_code (font->font, 0x2665), ==, 129);
  assert_is_art (font->font->glyphs[' '], "..\n..\n");
  assert_survives (icon, "", "02 02 50");
  assert_survives (slice, "", "05 03 01 01 01 02 FD CA");
  assert_survives (animation, "", "02 0D000000 10000000 0200 0A00 0201C0 020180");

  g_assert_true (ps_asset_add_files (icon, test_target ("GLT24064", "8.5"), modern, NULL));
  g_assert_true (ps_asset_add_files (slice, test_target ("GLT24064", "8.5"), modern, NULL));
  assert_bytes (ps_file_set_lookup (modern, PS_FILE_MASK, 10), "02 02 70");
  assert_bytes (ps_file_set_lookup (modern, PS_FILE_NINE_SLICE_MASK, 10),
                "05 03 01 01 01 02 FF CE");
  g_assert_true (ps_asset_add_files (icon, test_target ("GLK24064-25", "classic"), legacy, NULL));
  g_assert_true (ps_asset_add_files (slice, test_target ("GLK24064-25", "classic"), legacy, NULL));
  g_assert_cmpuint (ps_file_set_count (legacy), ==, 1);
  back = ps_asset_new_from_files (modern, PS_ASSET_BITMAP, 10, "b", PS_GENERATION_MODERN, NULL);
  text = save (back);
  g_assert_cmpstr (text->str, ==,
                   "{ 'name': 'b', 'id': 10, 'rows': [\n      '-#',\n      '.#'\n    ] }");
}

static void
test_used (void)
{
  g_autofree char *path = test_scratch_file ("project/hij.bdf", fixture_bdf, -1);
  g_autoptr (PsAsset) font = parse (
      PS_ASSET_FONT, "{'name':'f','source':'hij.bdf','range':'used','characters':'j'}", "h\nЖh");
  g_autoptr (PsAsset) same = ps_asset_refresh (font, "Жjh");
  g_autoptr (PsAsset) grown = ps_asset_refresh (font, "hi");
  g_autoptr (PsAsset) shrunk = ps_asset_refresh (grown, "");
  g_autoptr (PsAsset) unused =
      parse (PS_ASSET_FONT, "{'name':'f','source':'hij.bdf','range':'used'}", "");
  g_autoptr (PsAsset) still_unused = ps_asset_refresh (unused, "");
  g_autoptr (PsAsset) stranded = NULL;

  g_assert_cmpuint (ps_font_count_glyphs (font->font), ==, 2);
  g_assert_cmpstr (font->missing, ==, "Ж");
  g_assert_true (same == font);
  g_assert_true (still_unused == unused);
  g_assert_cmpuint (ps_font_count_glyphs (shrunk->font), ==, 1);
  g_assert_no_errno (g_remove (path));
  assert_survives (grown, "hi", HIJ_FILE);
  stranded = ps_asset_refresh (font, "hi");
  g_assert_true (stranded == font);
}

static void
test_edit_survives (void)
{
  g_autoptr (PsAsset) font = NULL;
  g_autoptr (PsAsset) again = NULL;
  g_autoptr (GString) text = NULL;

  g_free (test_scratch_file ("project/hij.bdf", fixture_bdf, -1));
  font = parse (PS_ASSET_FONT, "{'name':'f','source':'hij.bdf'}", "");
  ps_font_set_glyph (font->font, 'i', 'i', ps_image_from_art ("#.\n..\n#.\n#.\n#.\n#.\n.#\n"));
  font->edited_glyphs['i'] = TRUE;
  text = save (font);
  assert_contains (text->str, "{ 'char': 'i', 'edited': true, 'rows': '#. .. #. #. #. #. .#' }");
  /* The fallback's glyph adds a row at the top. */
  g_string_replace (text, "'id': 10",
                    "'id': 10, 'spacing': 1, 'characters': 'A', 'fallback': 'Panelsmith 6x7'", 1);
  again = parse (PS_ASSET_FONT, text->str, "");
  g_assert_cmpint (again->font->glyphs['h']->width, ==, 6);
  g_assert_true (again->edited_glyphs['i']);
  assert_is_art (again->font->glyphs['i'], "..\n#.\n..\n#.\n#.\n#.\n#.\n.#\n");
}

static void
test_every_option (void)
{
  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    {
      const char *const values[] = {
        [PS_RECIPE_FLAG] = "true",
        [PS_RECIPE_INT] = option->step == 90 ? "90" : "7",
        [PS_RECIPE_CHOICE] = option->choices != NULL ? option->choices[1] : NULL,
        [PS_RECIPE_TEXT] = "CP1251",
        [PS_RECIPE_SOURCE] = "Some Family",
        [PS_RECIPE_NUMBERS] = option->count == 2 ? "3x4" : "1, 2, 3, 4",
      };
      PsAssetType type = option->use & PS_RECIPE_FOR_FONT    ? PS_ASSET_FONT
                         : option->use & PS_RECIPE_FOR_STILL ? PS_ASSET_BITMAP
                                                             : PS_ASSET_ANIMATION;
      g_autoptr (PsAsset) asset = parse (
          type, "{'name':'a','rows':'#-','frames':['#'],'glyphs':[{'char':'a','rows':'#'}]}", "");
      g_autoptr (PsAsset) back = NULL;
      g_autoptr (GString) text = NULL;
      g_autofree char *value = NULL;

      ps_recipe_set_sources (asset->recipe, (const char *const[]){ "gone", NULL });
      g_assert_true (ps_recipe_option_parse (option, asset->recipe, values[option->type], NULL));
      text = save (asset);
      back = parse (type, text->str, "");
      value = ps_recipe_option_format (option, back->recipe);
      g_assert_cmpstr (value, ==, values[option->type]);
    }
}

static void
test_unknown_key (void)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (PsAsset) asset =
      try_parse (PS_ASSET_BITMAP, "{'name':'b','ditter':[1],'rows':'#'}", "", warnings, NULL);
  g_autoptr (GString) text = save (asset);

  g_assert_cmpuint (warnings->len, ==, 1);
  assert_contains (warnings->pdata[0], "“ditter”; did you mean “dither”");
  assert_contains (text->str, "'ditter': [1]");
}

static void
test_malformed (void)
{
  static const struct
  {
    PsAssetType type;
    const char *members, *message;
  } cases[] = {
    { PS_ASSET_FONT, "'size':12", "needs a “source” or “glyphs”" },
    { PS_ASSET_FONT, "'id':1024", "id: “1024” is not a whole number from 0 to 1023" },
    { PS_ASSET_FONT, "'source':7", "source: Expected text" },
    { PS_ASSET_FONT, "'source':'a','size':1.5", "size: “1.5”" },
    { PS_ASSET_FONT, "'glyphs':[]", "glyphs: Expected a list" },
    { PS_ASSET_FONT, "'glyphs':[{'char':'ab','rows':'#'}]", "glyphs[0]: A glyph needs a “char”" },
    { PS_ASSET_FONT, "'glyphs':[{'char':'a','row':'#'}]", "“row” is not one of" },
    { PS_ASSET_FONT, "'glyphs':[{'char':'a','rows':'#'},{'char':'b','rows':'# #'}]",
      "glyphs[1]: Its height is 2, and the font’s is 1" },
    { PS_ASSET_FONT, "'glyphs':[{'char':'a','rows':'#'},{'code':97,'rows':'#'}]", "Code 97" },
    { PS_ASSET_FONT, "'height':9,'glyphs':[{'char':'a','width':1,'hex':'FF'}]", "must be 4" },
    { PS_ASSET_BITMAP, "'rows':['##','#']", "rows: Row 2: Its width is 1, not 2" },
    { PS_ASSET_BITMAP, "'rows':['#x']", "Row 1: Use only #" },
    { PS_ASSET_BITMAP, "'rows':[1]", "rows: Expected text" },
    { PS_ASSET_BITMAP, "'rows':''", "0×0" },
    { PS_ASSET_BITMAP, "'source':'a','fit':[1,2,3]", "fit: “1,2,3” does not have 2 numbers" },
    { PS_ASSET_NINE_SLICE, "'rows':'##','left':2", "leave no centre" },
    { PS_ASSET_ANIMATION, "'frames':['#',{'time':1}]", "frames[1]: A frame needs “rows”" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf ("{'name':'a',%s}", cases[i].members);
      GError *error = NULL;

      g_assert_null (try_parse (cases[i].type, text, "", NULL, &error));
      assert_fails (&error, cases[i].message);
    }
}

void
add_entry_tests (void)
{
  g_test_add_func ("/entries/source-gone", test_source_gone);
  g_test_add_func ("/entries/recipe-changed", test_recipe_changed);
  g_test_add_func ("/entries/by-hand", test_by_hand);
  g_test_add_func ("/entries/used", test_used);
  g_test_add_func ("/entries/edit-survives", test_edit_survives);
  g_test_add_func ("/entries/every-option", test_every_option);
  g_test_add_func ("/entries/unknown-key", test_unknown_key);
  g_test_add_func ("/entries/malformed", test_malformed);
}
