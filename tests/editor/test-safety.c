/* Autosave, recovery, changes on disk and preferences. */

#include "editor-tests.h"

#include "autosave.h"
#include "edit-screens.h"
#include "file-watch.h"
#include "preferences.h"

#include <glib/gstdio.h>

static guint
count_recoveries (void)
{
  g_autoptr (GPtrArray) list = ps_recovery_list ();

  return list->len;
}

static gboolean
has_copy (void)
{
  g_autofree char *folder =
      g_build_filename (g_get_user_state_dir (), "panelsmith", "recovery", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  return dir != NULL && g_dir_read_name (dir) != NULL;
}

static void
test_recovery (void)
{
  g_autoptr (PsDocument) document = document_with_boxes (), recovered = NULL;
  g_autofree char *path = test_scratch_path ("kept é.panel"), *expected = NULL, *text = NULL;
  PsAutosave *autosave = ps_autosave_new (document, 1, NULL, NULL);
  g_autoptr (GPtrArray) list = NULL;
  const PsRecovery *recovery;

  g_assert_true (ps_document_save (document, path, NULL));
  ps_edit_add_screen (document);
  while (!has_copy ())
    g_main_context_iteration (NULL, TRUE);
  /* A running program's copy is not another's to recover. */
  g_assert_cmpuint (count_recoveries (), ==, 0);

  ps_autosave_free (autosave, TRUE);
  list = ps_recovery_list ();
  g_assert_cmpuint (list->len, ==, 1);
  recovery = list->pdata[0];
  recovered = ps_recovery_open (recovery->id, NULL);
  expected = saved_text (document);
  text = saved_text (recovered);
  g_assert_cmpstr (text, ==, expected);
  g_assert_cmpstr (ps_document_get_path (recovered), ==, path);
  g_assert_true (ps_document_is_modified (recovered));
  ps_recovery_discard (recovery->id);
  g_assert_false (has_copy ());
}

static void
test_no_copy_of_saved_work (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();
  g_autofree char *path = test_scratch_path ("saved.panel");
  PsAutosave *autosave = ps_autosave_new (document, PS_AUTOSAVE_DELAY_MS, NULL, NULL);

  ps_edit_add_screen (document);
  ps_autosave_flush (autosave);
  g_assert_true (has_copy ());
  ps_document_undo (document);
  g_assert_false (has_copy ());

  ps_document_redo (document);
  ps_autosave_flush (autosave);
  g_assert_true (ps_document_save (document, path, NULL));
  g_assert_false (has_copy ());

  ps_edit_add_screen (document);
  ps_autosave_flush (autosave);
  ps_autosave_free (autosave, FALSE);
  g_assert_false (has_copy ());
}

static void
count_failure (gpointer count, const GError *error)
{
  ++*(int *) count;
}

static void
test_autosave_failure (void)
{
  g_autoptr (PsDocument) document = document_with_boxes ();
  g_autofree char *parent = g_build_filename (g_get_user_state_dir (), "panelsmith", NULL);
  g_autofree char *obstacle = g_build_filename (parent, "recovery", NULL);
  int failures = 0;
  PsAutosave *autosave = ps_autosave_new (document, PS_AUTOSAVE_DELAY_MS, count_failure, &failures);

  g_mkdir_with_parents (parent, 0700);
  g_rmdir (obstacle);
  g_assert_true (g_file_set_contents (obstacle, "", 0, NULL));
  ps_edit_add_screen (document);
  ps_autosave_flush (autosave);
  ps_autosave_flush (autosave);
  g_assert_cmpint (failures, ==, 1);
  g_remove (obstacle);
  ps_autosave_free (autosave, FALSE);
}

static void
note_state (gpointer seen, PsDiskState state)
{
  *(PsDiskState *) seen = state;
}

static void
test_changed_on_disk (void)
{
  g_autoptr (PsDocument) document = document_with_boxes (), other = document_with ("");
  g_autofree char *path = test_scratch_path ("watched.panel");
  PsDiskState seen = PS_DISK_SAME;
  PsFileWatch *watch = ps_file_watch_new (document, note_state, &seen);

  g_assert_true (ps_document_save (document, path, NULL));
  g_assert_cmpint (ps_file_watch_check (watch), ==, PS_DISK_SAME);
  g_assert_true (ps_document_save (other, path, NULL));
  while (seen != PS_DISK_CHANGED)
    g_main_context_iteration (NULL, TRUE);

  g_assert_true (ps_document_reload (document, NULL));
  assert_order (document, "");
  g_assert_cmpint (seen, ==, PS_DISK_SAME);
  g_assert_false (ps_document_is_modified (document));
  ps_document_undo (document);
  assert_order (document, "a b c");

  g_assert_true (g_file_set_contents (path, "<<<<<<< HEAD", -1, NULL));
  g_assert_false (ps_document_reload (document, NULL));
  assert_order (document, "a b c");
  g_remove (path);
  g_assert_cmpint (ps_file_watch_check (watch), ==, PS_DISK_GONE);
  ps_file_watch_free (watch);
}

static void
test_preferences (void)
{
  g_autofree char *first = test_scratch_file ("a;[b] ü.panel", "", 0);
  g_autofree char *second = test_scratch_file ("second.panel", "", 0);
  g_autofree char *gone = test_scratch_path ("gone.panel"), *format = NULL, *folder = NULL;
  g_autofree char *file =
      g_build_filename (g_get_user_config_dir (), "panelsmith", "designer.ini", NULL);
  g_auto (GStrv) recent = NULL;

  ps_recent_add (first);
  ps_recent_add (second);
  ps_recent_add (gone);
  ps_recent_add (first);
  recent = ps_recent_list ();
  g_assert_cmpstrv (recent, ((const char *[]){ first, second, NULL }));

  ps_last_export_set (first, "header", gone);
  g_assert_false (ps_last_export_get (second, &format, &folder));
  g_assert_true (ps_last_export_get (first, &format, &folder));
  g_assert_cmpstr (format, ==, "header");
  g_assert_cmpstr (folder, ==, gone);

  g_assert_true (
      g_file_set_contents (file, "\xef\xbb\xbf[designer]\r\ngrid=4\r\nsnap=maybe\r\n", -1, NULL));
  g_assert_cmpint (ps_preferences_get_int ("grid", 0), ==, 4);
  g_assert_cmpint (ps_preferences_get_int ("snap", 1), ==, 1);
  g_assert_true (g_file_set_contents (file, "\0\1\2[", 4, NULL));
  ps_preferences_set_int ("grid", 8);
  g_assert_cmpint (ps_preferences_get_int ("grid", 0), ==, 8);
}

void
add_safety_tests (void)
{
  g_test_add_func ("/safety/recovery", test_recovery);
  g_test_add_func ("/safety/no-copy-of-saved-work", test_no_copy_of_saved_work);
  g_test_add_func ("/safety/autosave-failure", test_autosave_failure);
  g_test_add_func ("/safety/changed-on-disk", test_changed_on_disk);
  g_test_add_func ("/safety/preferences", test_preferences);
}
