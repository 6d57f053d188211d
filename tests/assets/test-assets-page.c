/* The assets page and its dialogs. */
#include "window-support.h"

#include "assets-page.h"
#include "catalog.h"
#include "common.h"
#include "file-chooser.h"
#include "pixel-canvas.h"
#include "preview.h"
#include "project-file.h"

#define PROJECT                                                                                    \
  "{'format':1,'name':'p','display':{'model':'GLT24064'},"                                         \
  "'fonts':[{'name':'body','source':'Panelsmith 6x7','range':'65-66'}],"                           \
  "'bitmaps':[{'name':'icon','rows':'.... .... ....'}],"                                           \
  "'9slices':[{'name':'box','rows':'###### #....# ######'}],"                                      \
  "'animations':[{'name':'spin','frames':['#.']}],"                                                \
  "'screens':[{'name':'home','widgets':[{'kind':'image','name':'i','x':0,'y':0,'bitmap':'icon'}]}" \
  "]}"

typedef struct
{
  GtkWindow *window;
  PsAssetsPage *page;
  PsDocument *document;
  char *saved;
} Fixture;

static char *
to_text (Fixture *fixture)
{
  return ps_project_to_text (ps_document_get_project (fixture->document), "p.panel");
}

static void
set_up (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *text = g_strdelimit (g_strdup (PROJECT), "'", '"');

  fixture->document =
      ps_document_new (ps_project_parse (text, "p.panel", ps_catalog (), NULL, NULL), NULL);
  fixture->saved = to_text (fixture);
  fixture->page = PS_ASSETS_PAGE (ps_assets_page_new ());
  fixture->window = g_object_new (GTK_TYPE_WINDOW, "default-width", 1000, "default-height", 560,
                                  "child", fixture->page, NULL);
  ps_assets_page_set_document (fixture->page, fixture->document);
  gtk_window_present (fixture->window);
  test_wait_for_paint (fixture->page);
}

/* Whatever a test has done, undo takes it all back. */
static void
tear_down (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *text = NULL;

  while (ps_document_get_undo_label (fixture->document) != NULL)
    ps_document_undo (fixture->document);
  text = to_text (fixture);
  g_assert_cmpstr (text, ==, fixture->saved);
  gtk_window_destroy (fixture->window);
  g_object_unref (fixture->document);
  g_free (fixture->saved);
}

static const PsAsset *
find (Fixture *fixture, PsAssetType type, const char *name)
{
  return ps_project_find_asset (ps_document_get_project (fixture->document), type, name);
}

static void
show (Fixture *fixture, PsAssetType type, const char *name)
{
  ps_assets_page_show (fixture->page, type, name);
  test_wait_for_paint (fixture->page);
  assert_controls_named (fixture->page);
}

static GtkWindow *
wait_for_dialog (Fixture *fixture, const char *text)
{
  WAIT_UNTIL (test_find_dialog (fixture->window) != NULL
              && test_find_text (test_find_dialog (fixture->window), text) != NULL);
  return test_find_dialog (fixture->window);
}

static void
answer (Fixture *fixture, const char *label)
{
  test_press (test_find_dialog (fixture->window), label);
  WAIT_UNTIL (test_find_dialog (fixture->window) == NULL);
}

static void
drag (Fixture *fixture, int button, double x1, double y1, double x2, double y2)
{
  PsPixelCanvas *canvas = test_find (fixture->page, "PsPixelCanvas");
  graphene_point_t from = ps_pixel_canvas_locate (canvas, x1, y1);
  graphene_point_t to = ps_pixel_canvas_locate (canvas, x2, y2);

  test_point_at (canvas, from.x, from.y);
  test_xdotool ("mousedown %d", button);
  test_point_at (canvas, to.x, to.y);
  test_xdotool ("mouseup %d", button);
}

static void
test_pointer (Fixture *fixture, gconstpointer unused)
{
  if (!test_need_program ("xdotool"))
    return;
  show (fixture, PS_ASSET_BITMAP, "icon");
  test_press (fixture->page, "Filled Rectangle (B)");
  drag (fixture, 1, 0.5, 0.5, 2.5, 1.5);
  assert_is_art (find (fixture, PS_ASSET_BITMAP, "icon")->image, "###.\n###.\n....\n");
  test_press (fixture->page, "Pencil (P)");
  drag (fixture, 3, 1.5, 0.5, 1.5, 2.5);
  assert_is_art (find (fixture, PS_ASSET_BITMAP, "icon")->image, "#.#.\n#.#.\n....\n");
  ps_document_undo (fixture->document);
  assert_is_art (find (fixture, PS_ASSET_BITMAP, "icon")->image, "###.\n###.\n....\n");

  show (fixture, PS_ASSET_NINE_SLICE, "box");
  drag (fixture, 1, 2, -0.3, 1, -0.3);
  g_assert_cmpint (find (fixture, PS_ASSET_NINE_SLICE, "box")->nine_slice->left, ==, 1);
  g_assert_cmpstr (ps_document_get_undo_label (fixture->document), ==, "Move Guide");
}

static void
test_keyboard (Fixture *fixture, gconstpointer unused)
{
  if (!test_need_program ("xdotool"))
    return;
  show (fixture, PS_ASSET_BITMAP, "icon");
  test_point_at (fixture->page, 5, 5);
  gtk_widget_grab_focus (GTK_WIDGET (fixture->page));
  test_keys (fixture->page, "l space Right Right space shift+Down i");
  assert_is_art (find (fixture, PS_ASSET_BITMAP, "icon")->image, "####\n...#\n####\n");
}

static void
test_glyph_edit (Fixture *fixture, gconstpointer unused)
{
  GtkWindow *dialog;

  show (fixture, PS_ASSET_FONT, "body");
  test_press (fixture->page, "Invert (I)");
  test_press (fixture->page, "Settings…");
  dialog = wait_for_dialog (fixture, "2 glyphs of up to 6×7 pixels · 22 bytes");
  assert_controls_named (dialog);
  gtk_spin_button_set_value (test_find (dialog, "spacing"), 2);
  gtk_editable_set_text (test_find (dialog, "characters"), "漢");
  wait_for_dialog (fixture, "no glyph for: 漢");
  answer (fixture, "Apply");
  g_assert_cmpint (find (fixture, PS_ASSET_FONT, "body")->font->glyphs['B']->width, ==, 8);
  assert_art (find (fixture, PS_ASSET_FONT, "body")->font->glyphs['A'], 0, 0, "#...##\n.###.#\n");
  test_press (fixture->page, "Revert Glyph");
  assert_art (find (fixture, PS_ASSET_FONT, "body")->font->glyphs['A'], 0, 0, ".###....\n");
}

static void
test_add_image (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *path = test_scratch_file ("My Ramp.pgm", "P2 3 1 255 0 150 255", -1);
  GtkWindow *dialog;
  PsPreview *preview;

  ps_assets_add_file (fixture->page, fixture->document, path, NULL);
  dialog = wait_for_dialog (fixture, "3×1 pixels · 3 bytes");
  preview = test_find (dialog, "preview");
  assert_controls_named (dialog);
  assert_is_art (ps_preview_get_image (preview), "#..");
  gtk_range_set_value (test_find (dialog, "threshold"), 200);
  WAIT_UNTIL (ps_image_get (ps_preview_get_image (preview), 1, 0));
  gtk_editable_set_text (test_find (dialog, "fit"), "900x1");
  wait_for_dialog (fixture, "from 1 to 255");
  g_assert_false (gtk_widget_is_sensitive (test_find (dialog, "Add")));
  gtk_editable_set_text (test_find (dialog, "fit"), "");
  wait_for_dialog (fixture, "3 bytes");
  answer (fixture, "Add");
  assert_is_art (find (fixture, PS_ASSET_BITMAP, "my-ramp")->image, "##.");
  g_assert_cmpuint (find (fixture, PS_ASSET_BITMAP, "my-ramp")->id, ==, 11);
}

static void
test_dropped_files (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *font = write_hex ("font-3.bin", HIJ_FILE);
  g_autofree char *animation = write_hex ("a.bin", "02 0D000000 10000000 0200 0A00 0201C0 020180");
  g_autofree char *other = test_scratch_file ("notes.txt", "Nothing to see", -1);

  ps_assets_add_file (fixture->page, fixture->document, font, NULL);
  wait_for_dialog (fixture, "3 glyphs");
  answer (fixture, "Add");
  assert_is_art (find (fixture, PS_ASSET_FONT, "font-3")->font->glyphs['j'], ART_J);
  ps_assets_add_file (fixture->page, fixture->document, animation, NULL);
  wait_for_dialog (fixture, "2 frames");
  answer (fixture, "Add");
  g_assert_cmpuint (find (fixture, PS_ASSET_ANIMATION, "a")->animation->times_ms[1], ==, 1000);
  ps_assets_add_file (fixture->page, fixture->document, other, NULL);
  wait_for_dialog (fixture, "“notes.txt” is not a font or an image");
  answer (fixture, "Close");
}

static void
test_frames (Fixture *fixture, gconstpointer unused)
{
  const PsAnimation *animation;

  show (fixture, PS_ASSET_ANIMATION, "spin");
  test_press (fixture->page, "Add Frame");
  test_press (fixture->page, "Shift Right (Shift+Right)");
  test_press (fixture->page, "Move Frame Earlier");
  animation = find (fixture, PS_ASSET_ANIMATION, "spin")->animation;
  assert_is_art (animation->frames[0], ".#");
  assert_is_art (animation->frames[1], "#.");
}

static void
test_rename_and_delete (Fixture *fixture, gconstpointer unused)
{
  GtkEditable *name;

  show (fixture, PS_ASSET_BITMAP, "icon");
  name = test_find (fixture->page, "name");
  gtk_editable_set_text (name, "badge");
  g_signal_emit_by_name (name, "activate");
  test_press (fixture->page, "Delete Asset");
  wait_for_dialog (fixture, "1 widget uses it");
  answer (fixture, "Delete");
  WAIT_UNTIL (find (fixture, PS_ASSET_BITMAP, "badge") == NULL);
  g_assert_cmpstr (gtk_editable_get_text (name), ==, "body");
}

static void
test_without_project (Fixture *fixture, gconstpointer unused)
{
  g_autofree char *source = write_hex ("hij.bin", HIJ_FILE);
  g_autofree char *output = test_scratch_path ("exported.bin");
  g_autoptr (GBytes) file = NULL;
  GtkWindow *dialog;

  ps_assets_page_set_document (fixture->page, NULL);
  test_press (fixture->page, "Convert a Font…");
  dialog = wait_for_dialog (fixture, " glyphs ");
  g_assert_null (test_find (dialog, "Add"));
  ps_choose_file_preset (source);
  test_press (dialog, "Choose a File…");
  wait_for_dialog (fixture, "3 glyphs");
  ps_choose_file_preset (output);
  gtk_widget_activate_action (test_find (dialog, "export"), "asset.export", "u", 0);
  WAIT_UNTIL (g_file_test (output, G_FILE_TEST_EXISTS));
  file = read_file (output);
  assert_bytes (file, HIJ_FILE);
  /* With a conversion under way. */
  gtk_spin_button_set_value (test_find (dialog, "spacing"), 1);
  g_object_add_weak_pointer (G_OBJECT (dialog), (gpointer *) &dialog);
  answer (fixture, "Close");
  WAIT_UNTIL (dialog == NULL);
}

int
main (int argc, char **argv)
{
  static const struct
  {
    const char *path;
    void (*func) (Fixture *, gconstpointer);
  } tests[] = {
    { "/assets-page/pointer", test_pointer },
    { "/assets-page/keyboard", test_keyboard },
    { "/assets-page/glyph-edit", test_glyph_edit },
    { "/assets-page/add-image", test_add_image },
    { "/assets-page/dropped-files", test_dropped_files },
    { "/assets-page/frames", test_frames },
    { "/assets-page/rename-and-delete", test_rename_and_delete },
    { "/assets-page/without-project", test_without_project },
  };

  test_window_init (&argc, &argv);
  for (gsize i = 0; i < G_N_ELEMENTS (tests); i++)
    g_test_add (tests[i].path, Fixture, NULL, set_up, tests[i].func, tear_down);
  return g_test_run ();
}
