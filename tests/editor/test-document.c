#include "editor-tests.h"

#include "clipboard.h"
#include "drag.h"
#include "edit-arrange.h"
#include "edit-assets.h"
#include "edit-properties.h"
#include "edit-screens.h"
#include "edit-widgets.h"
#include "project-file.h"
#include "selection.h"

#define N_SEEDS 12
#define N_EDITS 120

static void
set_property (PsDocument *document, const char *widget, const char *name, const char *value)
{
  g_assert_true (ps_edit_set_property (
      document, ps_kind_find_property (widget_named (document, widget)->kind, name), value, NULL));
}

static void
test_undo_restores_place (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  g_assert_null (ps_document_get_undo_label (document));
  select_names (document, "a c");
  ps_edit_delete (document);
  ps_edit_add_screen (document);
  g_assert_cmpint (ps_document_get_screen_index (document), ==, 1);

  ps_document_undo (document);
  g_assert_cmpint (ps_document_get_screen_index (document), ==, 0);
  g_assert_cmpstr (ps_document_get_undo_label (document), ==, "Delete");
  g_assert_true (ps_document_is_modified (document));
  ps_document_undo (document);
  assert_order (document, "a b c");
  assert_selection (document, "a c");
  g_assert_false (ps_document_is_modified (document));

  ps_document_redo (document);
  assert_order (document, "b");
  select_names (document, "b");
  ps_edit_nudge (document, 1, 0);
  g_assert_null (ps_document_get_redo_label (document));
}

static void
test_no_empty_steps (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  ps_edit_nudge (document, 1, 0);
  select_names (document, "c");
  ps_edit_reorder (document, PS_ORDER_FRONT);
  set_property (document, "c", "x", "120");
  g_assert_null (ps_document_get_undo_label (document));
  g_assert_false (ps_document_is_modified (document));
}

static void
test_typing_merges_until_saved (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();
  g_autofree char *path = test_scratch_path ("merge.panel");

  select_names (document, "a");
  set_property (document, "a", "x", "1");
  set_property (document, "a", "x", "12");
  g_assert_true (ps_document_save (document, path, NULL));
  set_property (document, "a", "x", "123");

  ps_document_undo (document);
  assert_bounds (document, "a", "12,10 20x10");
  g_assert_false (ps_document_is_modified (document));
  ps_document_undo (document);
  assert_bounds (document, "a", "10,10 20x10");
  g_assert_true (ps_document_is_modified (document));
  g_assert_null (ps_document_get_undo_label (document));
}

static void
test_failed_save (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();
  g_autofree char *file = test_scratch_file ("not-a-folder", "", 0);
  g_autofree char *path = g_build_filename (file, "x.panel", NULL);
  g_autoptr (GError) error = NULL;

  ps_edit_add_screen (document);
  g_assert_false (ps_document_save (document, path, &error));
  assert_contains (error->message, "x.panel");
  g_assert_true (ps_document_is_modified (document));
  g_assert_null (ps_document_get_path (document));
}

static guint
count_ink (const PsBuild *build)
{
  const PsImage *frame = ((PsBuiltScreen *) build->screens->pdata[0])->frame;

  return ps_image_count_ink (frame, ps_image_bounds (frame));
}

static void
test_builds_follow_edits (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();

  g_assert_cmpuint (count_ink (ps_document_get_preview (document)), ==, 200 + 180 + 200);
  while (ps_document_peek_build (document) == NULL)
    g_main_context_iteration (NULL, TRUE);

  select_names (document, "b");
  ps_edit_delete (document);
  g_assert_cmpuint (count_ink (ps_document_get_preview (document)), ==, 400);
  g_assert_cmpuint (count_ink (ps_document_peek_build (document)), ==, 580);
  while (count_ink (ps_document_peek_build (document)) != 400)
    g_main_context_iteration (NULL, TRUE);
  ps_document_undo (document);
  g_assert_cmpuint (count_ink (ps_document_get_build (document)), ==, 580);
}

static int
roll (GRand *random, guint count)
{
  return g_rand_int_range (random, 0, (int) count);
}

static void
drag_at_random (PsDocument *document, GRand *random)
{
  PsDragOptions options = { 2, roll (random, 2), 4 * roll (random, 2) };
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  PsRect box = ps_widgets_get_bounds (selection, ps_document_get_project (document));
  PsDrag *drag = roll (random, 2) ? ps_drag_begin (document, box.x, box.y, 0, &options)
                                  : ps_drag_begin (document, roll (random, 240), roll (random, 64),
                                                   roll (random, 4), &options);

  for (int i = 0; i < 3; i++)
    ps_drag_update (drag, roll (random, 280) - 20, roll (random, 100) - 20, roll (random, 4));
  (roll (random, 5) > 0 ? ps_drag_finish : ps_drag_cancel) (drag);
}

static void
set_at_random (PsDocument *document, GRand *random)
{
  static const char *const texts[] = { "", "1", "home", "dot-2", "3, 4, 5, 6", "\"°\\\n" };
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  g_autoptr (GPtrArray) properties = ps_widgets_list_common_properties (selection);
  g_autofree char *number = g_strdup_printf ("%d", roll (random, 70));

  if (properties->len > 0)
    ps_edit_set_property (document, properties->pdata[roll (random, properties->len)],
                          roll (random, 2) ? number : texts[roll (random, G_N_ELEMENTS (texts))],
                          NULL);
}

static void
put_bitmap (PsDocument *document, GRand *random)
{
  const PsProject *project = ps_document_get_project (document);
  g_autofree char *name = ps_project_unique_asset_name (project, PS_ASSET_BITMAP, "dot");
  PsAsset *asset =
      ps_asset_new (PS_ASSET_BITMAP, name, ps_project_free_asset_id (project, PS_ASSET_BITMAP));

  asset->image = ps_image_new (4, 4);
  ps_image_set (asset->image, roll (random, 4), roll (random, 4), TRUE);
  ps_edit_put_asset (document, roll (random, 2) ? "dot" : NULL, asset, "Put", NULL);
}

static void
edit_at_random (PsDocument *document, GRand *random)
{
  guint n_screens = ps_document_get_project (document)->screens->len, n_kinds = 0;
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  g_auto (GStrv) names = ps_widgets_get_names (selection);
  g_autofree char *name = g_strdup_printf ("n%d", roll (random, 6)), *clip = NULL;

  while (ps_catalog ()[n_kinds] != NULL)
    n_kinds++;

  /* clang-format off */
  switch (roll (random, 28))
    {
    case 0: ps_select_all (document); break;
    case 1: ps_select_next (document, 1); break;
    case 2: ps_edit_delete (document); break;
    case 3: ps_edit_duplicate (document); break;
    case 4: ps_edit_nudge (document, roll (random, 17) - 8, roll (random, 3) - 1); break;
    case 5: ps_edit_align (document, roll (random, 2), 1 << roll (random, 3)); break;
    case 6: ps_edit_distribute (document, roll (random, 2)); break;
    case 7: ps_edit_reorder (document, roll (random, 4)); break;
    case 8: (roll (random, 2) ? ps_edit_group : ps_edit_ungroup) (document); break;
    case 9: ps_edit_set_locked (document, (const char *const *) names, roll (random, 2)); break;
    case 10: ps_edit_set_hidden (document, (const char *const *) names, roll (random, 2)); break;
    case 11: ps_edit_rename_widget (document, names[0] != NULL ? names[0] : "", name, NULL); break;
    case 12: (roll (random, 2) ? ps_edit_add_screen : ps_edit_duplicate_screen) (document); break;
    case 13: ps_edit_delete_screen (document); break;
    case 14: ps_edit_rename_screen (document, name, NULL); break;
    case 15: ps_edit_move_screen (document, roll (random, n_screens)); break;
    case 16: ps_document_set_screen_index (document, roll (random, n_screens + 1) - 1); break;
    case 17: put_bitmap (document, random); break;
    case 18: ps_edit_remove_asset (document, PS_ASSET_BITMAP, "dot"); break;
    case 19: ps_document_undo (document); break;
    case 20: ps_edit_use_background (document, roll (random, 2)); break;
    case 21:
      clip = ps_clipboard_copy (document);
      if (clip != NULL)
        g_assert_true (ps_clipboard_paste (document, clip, NULL));
      break;
    case 22: case 23: drag_at_random (document, random); break;
    case 24: case 25: set_at_random (document, random); break;
    default: ps_edit_add_widget (document, ps_catalog ()[roll (random, n_kinds)]); break;
    }
  /* clang-format on */
}

/* Any run of edits gives a file that loads, undoes to the first bytes and redoes to the last. */
static void
test_random_edits (void)
{
  for (guint seed = 1; seed <= N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (PsDocument) document = document_with_boxes ();
      g_autofree char *path = test_scratch_path ("test.panel");
      g_autofree char *first = saved_text (document), *last = NULL, *undone = NULL, *redone = NULL;
      g_autoptr (PsProject) loaded = NULL;
      g_autoptr (GError) error = NULL;
      guint steps = 0;

      for (int i = 0; i < N_EDITS; i++)
        edit_at_random (document, random);
      last = saved_text (document);
      loaded = ps_project_parse (last, path, ps_catalog (), NULL, &error);
      g_assert_no_error (error);
      g_assert_cmpuint (ps_document_get_build (document)->screens->len, ==, loaded->screens->len);

      for (; ps_document_get_undo_label (document) != NULL; steps++)
        ps_document_undo (document);
      g_assert_cmpuint (steps, >, N_EDITS / 5);
      undone = saved_text (document);
      g_assert_cmpstr (undone, ==, first);
      g_assert_false (ps_document_is_modified (document));

      while (steps-- > 0)
        ps_document_redo (document);
      redone = saved_text (document);
      g_assert_cmpstr (redone, ==, last);
    }
}

void
add_document_tests (void)
{
  g_test_add_func ("/document/undo-restores-place", test_undo_restores_place);
  g_test_add_func ("/document/no-empty-steps", test_no_empty_steps);
  g_test_add_func ("/document/typing-merges-until-saved", test_typing_merges_until_saved);
  g_test_add_func ("/document/failed-save", test_failed_save);
  g_test_add_func ("/document/builds-follow-edits", test_builds_follow_edits);
  g_test_add_func ("/document/random-edits", test_random_edits);
}
