/* Opening, saving and leaving projects, so that no work is lost. */

#include "alert.h"
#include "controls.h"
#include "edit-assets.h"
#include "exports.h"
#include "file-chooser.h"
#include "file-io.h"
#include "preferences.h"
#include "project-file.h"
#include "window-private.h"

void
ps_window_forget_departure (PsWindow *self)
{
  g_clear_object (&self->departure.document);
  g_clear_pointer (&self->departure.recovery, g_free);
  self->departure = (PsDeparture){ 0 };
}

static void
close_window (PsWindow *self)
{
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  ps_preferences_set_int ("width", width);
  ps_preferences_set_int ("height", height);
  ps_preferences_set_int ("maximized", gtk_window_is_maximized (GTK_WINDOW (self)));
  ps_window_unguard (self, FALSE);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
depart (gpointer owner, gpointer data)
{
  PsWindow *self = owner;

  if (!self->departure.wanted)
    return;
  if (self->departure.quit)
    {
      close_window (self);
      return;
    }

  ps_window_set_document (self, self->departure.document);
  if (self->departure.recovery != NULL)
    {
      ps_recovery_discard (self->departure.recovery);
      ps_window_offer_recovery (self);
    }
  ps_window_forget_departure (self);
}

static void
stay (gpointer self, gpointer data)
{
  ps_window_forget_departure (self);
}

static void
save_to (gpointer owner, const char *path)
{
  PsWindow *self = owner;
  g_autoptr (GError) error = NULL;

  if (!ps_document_save (self->document, path, &error))
    {
      ps_window_forget_departure (self);
      ps_alert (self, _ ("Cannot Save the Project"), error->message);
      return;
    }
  path = ps_document_get_path (self->document);
  ps_recent_add (path);
  if (self->export_format != NULL)
    ps_last_export_set (path, self->export_format, self->export_folder);
  depart (self, NULL);
}

static void
on_save_path_chosen (gpointer self, const char *path)
{
  g_autofree char *name = g_path_get_basename (path);
  g_autofree char *whole = g_strconcat (path, ".panel", NULL);

  /* The chooser has asked about replacing only the name that was typed. */
  save_to (self,
           strchr (name, '.') == NULL && !g_file_test (whole, G_FILE_TEST_EXISTS) ? whole : path);
}

void
ps_window_save_as (PsWindow *self)
{
  const char *path = ps_document_get_path (self->document);
  g_autofree char *stem = ps_safe_file_name (ps_document_get_project (self->document)->name);
  g_autofree char *name =
      path != NULL ? g_filename_display_basename (path) : g_strconcat (stem, ".panel", NULL);
  g_autofree char *folder = path != NULL ? g_path_get_dirname (path) : NULL;
  PsFileRequest request = { .mode = PS_CHOOSE_SAVE,
                            .title = _ ("Save Project"),
                            .filter_name = _ ("Panelsmith Projects"),
                            .suffixes = "panel",
                            .folder = folder,
                            .name = name };

  ps_choose_file (self, &request, on_save_path_chosen);
}

static void
overwrite (gpointer self, gpointer data)
{
  save_to (self, ps_document_get_path (PS_WINDOW (self)->document));
}

static void
save_elsewhere (gpointer self, gpointer data)
{
  ps_window_save_as (self);
}

void
ps_window_save (PsWindow *self)
{
  const PsAnswer answers[] = { { _ ("_Cancel"), NULL, stay },
                               { _ ("Save _As…"), NULL, save_elsewhere },
                               { _ ("_Replace"), "destructive-action", overwrite },
                               { NULL } };

  if (ps_document_get_path (self->document) == NULL)
    ps_window_save_as (self);
  else if (ps_file_watch_check (self->watch) == PS_DISK_CHANGED)
    ps_ask (self, _ ("Replace the Changed File?"),
            _ ("Another program has changed the file since it was opened. Saving replaces those "
               "changes."),
            answers, NULL, NULL);
  else
    overwrite (self, NULL);
}

static void
save_and_depart (gpointer self, gpointer data)
{
  ps_window_save (self);
}

static void
leave_project (PsWindow *self, PsDeparture departure)
{
  const PsAnswer answers[] = { { _ ("_Cancel"), NULL, stay },
                               { _ ("_Discard"), "destructive-action", depart },
                               { _ ("_Save"), "suggested-action", save_and_depart },
                               { NULL } };
  g_autofree char *heading = NULL;

  ps_window_forget_departure (self);
  self->departure = departure;
  self->departure.wanted = TRUE;
  if (self->document != NULL)
    ps_canvas_end_drag (ps_design_page_get_canvas (self->design), TRUE);
  if (self->document == NULL
      || (!ps_document_is_modified (self->document)
          && ps_file_watch_check (self->watch) != PS_DISK_GONE))
    {
      depart (self, NULL);
      return;
    }

  heading = g_strdup_printf (_ ("Save the Changes to “%s”?"),
                             ps_document_get_project (self->document)->name);
  ps_ask (self, heading, _ ("Changes that are not saved will be lost."), answers, NULL, NULL);
}

void
ps_window_switch_to (PsWindow *self, PsDocument *document)
{
  leave_project (self,
                 (PsDeparture){ .document = document != NULL ? g_object_ref (document) : NULL });
}

static void
quit_past_script (gpointer self, gpointer data)
{
  leave_project (self, (PsDeparture){ .quit = TRUE });
}

static void
quit_past_transfer (gpointer owner, gpointer data)
{
  PsWindow *self = owner;

  if (!ps_console_is_modified (self->console))
    {
      quit_past_script (self, NULL);
      return;
    }
  ps_window_show_page (self, "console");
  ps_confirm (self, _ ("Discard the Script?"), _ ("The script in the console is not saved."),
              _ ("_Discard"), quit_past_script, NULL, NULL);
}

void
ps_window_quit (PsWindow *self)
{
  if (ps_session_get_job_title (self->session) != NULL)
    ps_confirm (self, _ ("Stop the Transfer?"), _ ("The display is still being worked on."),
                _ ("_Stop and Quit"), quit_past_transfer, NULL, NULL);
  else
    quit_past_transfer (self, NULL);
}

void
ps_window_close_keeping_work (PsWindow *self)
{
  if (self->document != NULL)
    ps_canvas_end_drag (ps_design_page_get_canvas (self->design), TRUE);
  ps_window_unguard (self, TRUE);
  close_window (self);
}

static void
open_project (PsWindow *self, const char *path)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsDocument) document = ps_document_open (path, warnings, &error);

  if (document == NULL)
    {
      ps_alert (self, _ ("Cannot Open the Project"), error->message);
      return;
    }
  if (self->document != NULL
      && g_strcmp0 (ps_document_get_path (document), ps_document_get_path (self->document)) == 0)
    {
      ps_toast (self, "%s", _ ("This project is already open"));
      ps_file_watch_check (self->watch);
      return;
    }

  ps_window_switch_to (self, document);
  if (warnings->len > 0)
    {
      g_autofree char *text = g_strjoinv ("\n", (GStrv) warnings->pdata);

      ps_toast (self, "%s", text);
    }
}

static void
on_asset_added (gpointer owner, PsAssetType type, const char *name)
{
  PsWindow *self = owner;

  if (self->document != NULL
      && g_str_equal (gtk_stack_get_visible_child_name (self->pages), "design")
      && ps_edit_use_asset (self->document, type, name))
    return;
  ps_window_show_page (self, "assets");
  ps_assets_page_show (self->assets, type, name);
}

/* What cannot be read counts as one too, for the sake of the message. */
static gboolean
is_project (const char *path)
{
  g_autofree char *text = NULL;

  if (ps_path_has_extension (path, ".panel") || !g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return TRUE;
  text = ps_file_read_text (path, PS_MAX_PROJECT_SIZE, NULL);
  return text != NULL && *g_strchug (text) == '{';
}

void
ps_window_open (PsWindow *self, const char *path)
{
  if (ps_path_has_extension (path, ".lcd") || ps_path_has_extension (path, ".mts"))
    {
      ps_window_show_page (self, "console");
      ps_console_open (self->console, path);
    }
  else if (is_project (path))
    open_project (self, path);
  else
    ps_assets_add_file (self, self->document, path, on_asset_added);
}

/* It has no path, so that saving cannot touch the example. */
void
ps_window_open_example (PsWindow *self, const char *path)
{
  g_autoptr (GError) error = NULL;
  PsProject *project = ps_project_load (path, ps_catalog (), NULL, &error);
  g_autoptr (PsDocument) document = project != NULL ? ps_document_new (project, NULL) : NULL;

  if (document != NULL)
    ps_window_switch_to (self, document);
  else
    ps_alert (self, _ ("Cannot Open the Project"), error->message);
}

static void
on_autosave_failed (gpointer self, const GError *error)
{
  ps_toast (self, _ ("Cannot keep a copy of unsaved work: %s"), error->message);
}

static void
on_disk_changed (gpointer data, PsDiskState state)
{
  PsWindow *self = data;

  gtk_revealer_set_reveal_child (self->disk_banner, state != PS_DISK_SAME);
  if (state == PS_DISK_SAME)
    return;
  gtk_widget_set_visible (self->reload, state == PS_DISK_CHANGED);
  ps_label_update (self->disk_text, state == PS_DISK_CHANGED
                                        ? _ ("Another program has changed the project’s file.")
                                        : _ ("The project’s file has been moved or deleted."));
}

void
ps_window_guard (PsWindow *self)
{
  self->autosave = ps_autosave_new (self->document, PS_AUTOSAVE_DELAY_MS, on_autosave_failed, self);
  self->watch = ps_file_watch_new (self->document, on_disk_changed, self);
}

void
ps_window_unguard (PsWindow *self, gboolean keep_work)
{
  if (self->autosave == NULL)
    return;
  ps_autosave_free (g_steal_pointer (&self->autosave), keep_work);
  ps_file_watch_free (g_steal_pointer (&self->watch));
  gtk_revealer_set_reveal_child (self->disk_banner, FALSE);
}

void
ps_window_offer_recovery (PsWindow *self)
{
  g_autoptr (GPtrArray) list = ps_recovery_list ();
  const PsRecovery *recovery = list->len > 0 ? list->pdata[0] : NULL;
  g_autofree char *name = NULL, *time = NULL, *text = NULL, *whole = NULL;

  g_clear_pointer (&self->recovery, g_free);
  gtk_revealer_set_reveal_child (self->recovery_banner, recovery != NULL);
  if (recovery == NULL)
    return;

  self->recovery = g_strdup (recovery->id);
  time = g_date_time_format (recovery->time, "%F %R");
  name = recovery->origin != NULL ? g_filename_display_basename (recovery->origin) : NULL;
  text = name != NULL
             ? g_strdup_printf (_ ("Unsaved changes to “%s” from %s can be recovered."), name, time)
             : g_strdup_printf (_ ("An unsaved project from %s can be recovered."), time);
  whole = g_strjoin (" ", text, recovery->outdated ? _ ("The file has changed since then.") : NULL,
                     NULL);
  ps_label_update (self->recovery_text, whole);
}

void
ps_window_recover (PsWindow *self)
{
  g_autoptr (GError) error = NULL;
  PsDocument *document;

  if (self->recovery == NULL)
    return;
  document = ps_recovery_open (self->recovery, &error);
  if (document != NULL)
    leave_project (self,
                   (PsDeparture){ .document = document, .recovery = g_strdup (self->recovery) });
  else
    ps_alert (self, _ ("Cannot Recover the Project"), error->message);
}

static void
discard_recovery (gpointer self, gpointer id)
{
  ps_recovery_discard (id);
  ps_window_offer_recovery (self);
}

void
ps_window_discard_recovery (PsWindow *self)
{
  if (self->recovery != NULL)
    ps_confirm (self, _ ("Discard the Unsaved Work?"), _ ("It cannot be recovered afterwards."),
                _ ("_Discard"), discard_recovery, g_strdup (self->recovery), g_free);
}
