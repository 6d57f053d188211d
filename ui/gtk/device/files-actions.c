/* The commands of the Files page. */
#include "files-page.h"

#include "deploy-dialog.h"
#include "device-file.h"
#include "edit-assets.h"
#include "file-chooser.h"
#include "file-id-dialog.h"
#include "file-io.h"
#include "file-preview.h"

#include <string.h>

#define ALL_TYPES ((1U << PS_N_FILE_TYPES) - 1)
#define PICTURE_TYPES (ALL_TYPES & ~(1U << PS_FILE_FONT | 1U << PS_FILE_SCRIPT))
#define FONT_SUFFIXES "ttf otf ttc bdf pcf gz fon mgf"
#define PICTURE_SUFFIXES "png bmp jpg jpeg gif tif tiff pbm pgm ppm xbm svg"
#define START_SCREEN_ID 1

typedef struct
{
  PsFile file;
  PsFileSet *files;
  PsGeneration generation;
} Import;

/* NULL if the display has gone while a dialog was up. It takes over what `fields` holds. */
static PsFileTask *
new_task (PsFilesPage *self, PsFileTask fields)
{
  g_autoptr (PsFileTask) task = ps_file_task_new (ps_page_get_session (self), fields);

  if (task->target == NULL)
    ps_toast (self, "%s", _ ("No display is connected"));
  return task->target != NULL ? g_steal_pointer (&task) : NULL;
}

static void
start (PsFilesPage *self, PsFileTask fields)
{
  g_autoptr (PsFileTask) task = new_task (self, fields);

  if (task != NULL)
    ps_file_task_start (self, task);
}

static void
confirm (PsFilesPage *self, PsFileTask fields, const char *heading, const char *body,
         const char *label)
{
  g_autoptr (PsFileTask) task = new_task (self, fields);

  if (task != NULL)
    ps_file_task_confirm (self, task, heading, body, label);
}

static void
upload (PsFilesPage *self, PsFileTask fields)
{
  const char *type = ps_file_type_name (fields.type);
  g_autofree char *heading = g_strdup_printf (_ ("Replace %s %u?"), type, fields.id);
  g_autofree char *body =
      g_strdup_printf (_ ("What the display holds as %s %u will be lost."), type, fields.id);

  if (self->directory != NULL && !self->stale
      && ps_directory_find (self->directory, fields.type, fields.id) == NULL)
    start (self, fields);
  else
    confirm (self, fields, heading, body, _ ("_Replace"));
}

static void
upload_source (gpointer self, PsFileType type, guint id)
{
  upload (self, (PsFileTask){ PS_TASK_UPLOAD, .type = type, .id = id,
                              .path = g_strdup (PS_FILES_PAGE (self)->source) });
}

static gboolean
has_suffix (const char *path, const char *suffixes)
{
  g_auto (GStrv) list = g_strsplit (suffixes, " ", -1);
  const char *dot = strrchr (path, '.');
  g_autofree char *suffix = g_ascii_strdown (dot != NULL ? dot + 1 : "", -1);

  return g_strv_contains ((const char *const *) list, suffix);
}

/* A device file tells its type by a name such as font-10.bin, or else by being a valid font. */
static void
guess_device_file (const char *path, PsFileIdRequest *request)
{
  g_autofree char *name = g_path_get_basename (path);
  g_autoptr (GBytes) data = ps_file_read (path, PS_MAX_DEVICE_FILE_SIZE, NULL);
  g_autoptr (PsFont) font =
      data != NULL ? ps_font_decode (data, request->target->generation, NULL) : NULL;
  char *dash = strrchr (name, '-');

  request->types = ALL_TYPES;
  request->type = font != NULL ? PS_FILE_FONT : PS_FILE_BITMAP;
  if (dash == NULL || !g_ascii_isdigit (dash[1]))
    return;
  *dash = '\0';
  if (ps_file_type_parse (name, &request->type, NULL))
    request->id = (int) MIN (g_ascii_strtoull (dash + 1, NULL, 10), request->target->max_file_id);
}

void
ps_files_page_offer (gpointer owner, const char *path)
{
  PsFilesPage *self = owner;
  g_autofree char *name = g_filename_display_basename (path);
  PsFileIdRequest request = { _ ("Upload"),    name,
                              _ ("_Upload"),   ps_page_get_target (self),
                              self->directory, PICTURE_TYPES,
                              PS_FILE_BITMAP,  -1 };
  g_autoptr (GError) error = NULL;

  if (request.target == NULL)
    return;
  if (has_suffix (path, "bin"))
    guess_device_file (path, &request);
  else if (has_suffix (path, FONT_SUFFIXES " lcd mts"))
    {
      request.type = has_suffix (path, FONT_SUFFIXES) ? PS_FILE_FONT : PS_FILE_SCRIPT;
      request.types = 1U << request.type;
    }
  else if (!has_suffix (path, PICTURE_SUFFIXES))
    ps_fail (&error, PS_ERROR_INVALID, _ ("“%s” is not a font, an image or a script."), name);
  if (error == NULL)
    ps_file_check_id (request.target, request.type, 0, &error);
  if (ps_report_failure (self, _ ("Cannot Upload the File"), error))
    return;
  g_free (self->source);
  self->source = g_strdup (path);
  ps_ask_file_id (self, &request, upload_source);
}

static void
choose_upload (PsFilesPage *self)
{
  ps_choose_file (self,
                  &(PsFileRequest){ PS_CHOOSE_OPEN, _ ("Upload a File"), NULL,
                                    _ ("Fonts, images and scripts"),
                                    FONT_SUFFIXES " " PICTURE_SUFFIXES " lcd mts bin" },
                  ps_files_page_offer);
}

static void
download_to (gpointer owner, const char *path)
{
  PsFilesPage *self = owner;

  start (self, (PsFileTask){ PS_TASK_DOWNLOAD, .type = self->subject.type, .id = self->subject.id,
                             .path = g_strdup (path) });
}

static void
download (PsFilesPage *self)
{
  g_autofree char *name = ps_file_name (self->subject.type, self->subject.id);

  ps_choose_file (self, &(PsFileRequest){ PS_CHOOSE_SAVE, _ ("Download a File"), .name = name },
                  download_to);
}

static gboolean
fetch (PsLink *link, gpointer data, GError **error)
{
  Import *import = data;
  g_autoptr (PsDirectory) directory = ps_link_list (link, error);
  PsAssetType wanted, each;

  ps_file_get_asset_type (import->file.type, &wanted);
  /* An asset is a file and its mask. */
  for (PsFileType type = 0; directory != NULL && type < PS_N_FILE_TYPES; type++)
    if (ps_file_get_asset_type (type, &each) && each == wanted
        && ps_directory_find (directory, type, import->file.id) != NULL)
      {
        g_autoptr (GBytes) bytes = ps_link_get (link, type, import->file.id, error);

        if (bytes == NULL)
          return FALSE;
        ps_file_set_put (import->files, type, import->file.id, bytes);
      }
  return directory != NULL;
}

static void
on_fetched (gpointer self, gpointer data, const GError *error)
{
  const Import *import = data;
  PsDocument *document = ps_page_get_document (self);
  const PsAsset *old = ps_find_file_asset (document, import->file.type, import->file.id);
  g_autofree char *wanted = NULL;
  g_autofree char *name = NULL;
  g_autoptr (GError) cause = NULL;
  PsAssetType type;
  PsAsset *asset;

  if (ps_report_failure (self, _ ("Cannot Download the File"), error) || document == NULL)
    return;
  ps_file_get_asset_type (import->file.type, &type);
  wanted =
      g_strdup_printf ("%s-%u", ps_file_type_name (ps_asset_file_type (type)), import->file.id);
  name = old != NULL
             ? g_strdup (old->name)
             : ps_project_unique_asset_name (ps_document_get_project (document), type, wanted);
  asset = ps_asset_new_from_files (import->files, type, import->file.id, name, import->generation,
                                   &cause);
  if (ps_report_failure (self, _ ("Cannot Read the File"), cause))
    return;
  ps_toast (self,
            old != NULL ? _ ("“%s” is now as on the display; Undo takes that back")
                        : _ ("“%s” is now among the project’s assets"),
            name);
  ps_edit_put_asset (document, old != NULL ? name : NULL, asset, _ ("Bring into Project"), NULL);
}

static void
free_import (gpointer import)
{
  ps_file_set_free (((Import *) import)->files);
  g_free (import);
}

static void
import_file (PsFilesPage *self)
{
  Import import = { self->subject, ps_file_set_new (), ps_page_get_target (self)->generation };

  ps_session_run (ps_page_get_session (self),
                  &(PsJob){ _ ("Downloading"), PS_JOB_DEFAULT, fetch, on_fetched, self,
                            g_memdup2 (&import, sizeof import), free_import });
}

static void
move_to (gpointer owner, PsFileType type, guint id)
{
  PsFilesPage *self = owner;

  start (self, (PsFileTask){ PS_TASK_MOVE, self->subject.type, type, self->subject.id, id });
}

static void
move (PsFilesPage *self)
{
  g_autofree char *heading = g_strdup_printf (
      _ ("Move %s %u to"), ps_file_type_name (self->subject.type), self->subject.id);

  ps_ask_file_id (self,
                  &(PsFileIdRequest){ _ ("Move"), heading, _ ("_Move"), ps_page_get_target (self),
                                      self->directory, ALL_TYPES, self->subject.type, -1, TRUE },
                  move_to);
}

static void
delete_file (gpointer self, PsFileType type, guint id)
{
  g_autofree char *heading = g_strdup_printf (_ ("Delete %s %u?"), ps_file_type_name (type), id);

  confirm (self, (PsFileTask){ PS_TASK_DELETE, .type = type, .id = id }, heading,
           type == PS_FILE_FONT && id == 1
               ? _ ("This is the font that the display starts with. Without it, text shows only "
                    "once another font is chosen.")
               : _ ("The file will be erased from the display. The project is not changed."),
           _ ("_Delete"));
}

static void
delete_selected (PsFilesPage *self)
{
  delete_file (self, self->subject.type, self->subject.id);
}

static void
delete_by_id (PsFilesPage *self)
{
  ps_ask_file_id (self,
                  &(PsFileIdRequest){ _ ("Delete"), _ ("Delete a file from the display"),
                                      _ ("_Delete…"), ps_page_get_target (self), self->directory,
                                      ALL_TYPES, PS_FILE_BITMAP, 0 },
                  delete_file);
}

/* `what` says why they will go. */
static char *
describe_loss (PsFilesPage *self, const char *what)
{
  GString *text = g_string_new (what);

  for (guint i = 0; self->directory != NULL && i < self->directory->entries->len; i++)
    {
      const PsListedFile *entry = &g_array_index (self->directory->entries, PsListedFile, i);

      g_string_append_printf (text, "%s%s %u", i > 0 ? ", " : "\n\n",
                              ps_file_type_name (entry->type), entry->id);
    }
  return g_string_free (text, FALSE);
}

static void
wipe (PsFilesPage *self)
{
  g_autofree char *body = describe_loss (
      self, ps_page_get_target (self)->generation == PS_GENERATION_MODERN
                ? _ ("Every file will be erased, the factory’s fonts and start screen too.")
                : _ ("Every file will be erased, the factory’s fonts and start screen too, and so "
                     "will the settings."));

  confirm (self, (PsFileTask){ PS_TASK_WIPE }, _ ("Wipe the Display?"), body, _ ("_Wipe"));
}

static void
back_up (PsFilesPage *self)
{
  g_autoptr (PsFileTask) task = new_task (self, (PsFileTask){ PS_TASK_BACK_UP });

  ps_file_task_back_up_and_start (self, task);
}

static void
restore_from (gpointer self, const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PsFileSet) files = ps_file_set_load (path, &error);

  if (files != NULL && ps_file_set_count (files) == 0)
    ps_fail (&error, PS_ERROR_NOT_FOUND, _ ("The folder has no files named like font-10.bin."));
  if (!ps_report_failure (self, _ ("Cannot Restore the Files"), error)
      && ps_page_get_target (self) != NULL)
    ps_restore_files (self, ps_page_get_session (self), files);
}

static void
restore (PsFilesPage *self)
{
  ps_choose_file (self, &(PsFileRequest){ PS_CHOOSE_FOLDER, _ ("Choose a Backup’s Folder") },
                  restore_from);
}

static void
save_image_to (gpointer self, const char *path)
{
  start (self, (PsFileTask){ PS_TASK_SAVE_IMAGE, .path = g_strdup (path) });
}

static void
save_image (PsFilesPage *self)
{
  g_autofree char *name = g_strconcat (ps_page_get_target (self)->model->name, ".bin", NULL);

  ps_choose_file (self,
                  &(PsFileRequest){ PS_CHOOSE_SAVE, _ ("Save a Filesystem Image"), .name = name },
                  save_image_to);
}

static void
restore_image_from (gpointer self, const char *path)
{
  g_autoptr (GError) error = NULL;
  GBytes *image = ps_filesystem_image_read (path, &error);
  g_autofree char *body =
      describe_loss (self, _ ("The image takes the place of every file on the display."));

  if (!ps_report_failure (self, _ ("Cannot Restore the Image"), error))
    confirm (self, (PsFileTask){ PS_TASK_RESTORE_IMAGE, .data = image }, _ ("Replace All Files?"),
             body, _ ("_Replace"));
}

static void
restore_image (PsFilesPage *self)
{
  ps_choose_file (self,
                  &(PsFileRequest){ PS_CHOOSE_OPEN, _ ("Restore a Filesystem Image"), NULL,
                                    _ ("Filesystem images"), "bin ebin" },
                  restore_image_from);
}

static void
start_with_file (gpointer self, const char *path)
{
  upload (self, (PsFileTask){ PS_TASK_UPLOAD, .type = PS_FILE_BITMAP, .id = START_SCREEN_ID,
                              .path = g_strdup (path) });
}

static void
choose_start_file (gpointer self, gpointer data)
{
  ps_choose_file (self,
                  &(PsFileRequest){ PS_CHOOSE_OPEN, _ ("Choose the Start Screen"), NULL,
                                    _ ("Images"), PICTURE_SUFFIXES " bin" },
                  start_with_file);
}

static void
start_with_canvas (gpointer self, gpointer data)
{
  const PsTarget *target = ps_page_get_target (self);
  const PsImage *frame = ps_page_get_frame (self);

  if (target != NULL && frame != NULL)
    upload (self, (PsFileTask){ PS_TASK_UPLOAD, .type = PS_FILE_BITMAP, .id = START_SCREEN_ID,
                                .data = ps_bitmap_encode (frame, target->generation, NULL) });
}

static void
set_start_screen (PsFilesPage *self)
{
  const PsAnswer answers[] = { { _ ("_Cancel") },
                               { _ ("Choose an _Image…"), NULL, choose_start_file },
                               { _ ("Use This _Screen"), "suggested-action", start_with_canvas },
                               { NULL } };

  if (ps_page_get_document (self) == NULL)
    choose_start_file (self, NULL);
  else
    ps_ask (self, _ ("Set the Start Screen"),
            _ ("The display shows bitmap 1 when it is switched on. That can be an image file, or a "
               "picture of the screen that you are editing."),
            answers, NULL, NULL);
}

static const struct
{
  const char *name;
  void (*func) (PsFilesPage *self);
  PsCommandId needs;
  gboolean on_selection;
} actions[] = {
  { "files.refresh", ps_files_page_invalidate, PS_CMD_GET_DIRECTORY },
  { "files.upload", choose_upload, PS_CMD_UPLOAD_FONT },
  { "files.download", download, PS_CMD_DOWNLOAD_FILE, TRUE },
  { "files.import", import_file, PS_CMD_DOWNLOAD_FILE, TRUE },
  { "files.move", move, PS_CMD_MOVE_FILE, TRUE },
  { "files.delete", delete_selected, PS_CMD_DELETE_FILE, TRUE },
  { "files.delete-by-id", delete_by_id, PS_CMD_DELETE_FILE },
  { "files.wipe", wipe, PS_CMD_WIPE },
  { "files.back-up", back_up, PS_CMD_DOWNLOAD_FILE },
  { "files.restore", restore, PS_CMD_UPLOAD_FONT },
  { "files.save-image", save_image, PS_CMD_DOWNLOAD_FILESYSTEM },
  { "files.restore-image", restore_image, PS_CMD_UPLOAD_FILESYSTEM },
  { "files.start-screen", set_start_screen, PS_CMD_UPLOAD_BITMAP },
};

static void
activate (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsFilesPage *self = PS_FILES_PAGE (widget);
  const PsFileRow *row = ps_files_page_get_selected (self);

  if (row != NULL)
    self->subject = (PsFile){ row->file.type, row->file.id };
  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    if (strcmp (name, actions[i].name) == 0 && ps_page_get_target (self) != NULL)
      actions[i].func (self);
}

void
ps_files_page_install_actions (GtkWidgetClass *widget_class)
{
  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_class_install_action (widget_class, actions[i].name, NULL, activate);
}

void
ps_files_page_update_actions (PsFilesPage *self)
{
  const PsTarget *target = ps_page_get_target (self);
  const PsFileRow *row = ps_files_page_get_selected (self);
  gboolean selected = row != NULL && (row->on_display || self->directory == NULL);
  gboolean importable =
      selected && ps_page_get_document (self) != NULL && row->file.type != PS_FILE_SCRIPT;

  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_action_set_enabled (GTK_WIDGET (self), actions[i].name,
                                   target != NULL && ps_target_has (target, actions[i].needs)
                                       && (selected || !actions[i].on_selection)
                                       && (importable || actions[i].func != import_file));
}
