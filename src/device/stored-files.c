#include "stored-files.h"

#include "device-file.h"
#include "file-io.h"
#include "filesystem-image.h"
#include "reader.h"
#include "upload.h"

#define SIZE_FIELD 4
#define MODERN_IMAGE_SIZE (256 * 1024)

static int
compare_entries (gconstpointer a, gconstpointer b)
{
  const PsListedFile *first = a, *second = b;

  return first->type != second->type ? (int) first->type - (int) second->type
                                     : (int) first->id - (int) second->id;
}

static PsDirectory *
list (PsLink *link, GError **error)
{
  g_autoptr (GBytes) entries = NULL;
  g_autoptr (GBytes) space = NULL;
  PsDirectory *directory;
  PsReader reader;

  ps_link_set_step (link, "%s", _ ("Reading the directory"));
  entries = PS_LINK_QUERY (link, error, PS_CMD_GET_DIRECTORY);
  space = entries != NULL ? PS_LINK_QUERY (link, error, PS_CMD_GET_FREE_SPACE) : NULL;
  if (space == NULL)
    {
      ps_fail_while (error, "%s", _ ("Cannot read the directory"));
      return NULL;
    }
  reader = ps_reader_from_bytes (space);
  directory = g_new (PsDirectory, 1);
  directory->entries = ps_reply_read_directory (
      link->identity.target, g_bytes_get_data (entries, NULL), g_bytes_get_size (entries));
  directory->free_size = ps_reader_le (&reader, SIZE_FIELD);
  g_array_sort (directory->entries, compare_entries);
  return directory;
}

PsDirectory *
ps_link_list (PsLink *link, GError **error)
{
  g_autoptr (PsDirectory) directory = NULL;

  ps_link_begin (link);
  directory = list (link, error);
  return ps_link_end (link, directory != NULL, error) ? g_steal_pointer (&directory) : NULL;
}

const PsListedFile *
ps_directory_find (const PsDirectory *directory, PsFileType type, guint id)
{
  guint index;

  return g_array_binary_search (directory->entries, &(PsListedFile){ type, id }, compare_entries,
                                &index)
             ? &g_array_index (directory->entries, PsListedFile, index)
             : NULL;
}

void
ps_directory_free (PsDirectory *directory)
{
  if (directory != NULL)
    g_array_unref (directory->entries);
  g_free (directory);
}

gboolean
ps_file_check_id (const PsTarget *target, PsFileType type, guint id, GError **error)
{
  if (ps_file_type_to_wire (target, type) < 0)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("Firmware %s has no files of the type “%s”"),
                    ps_firmware_name (target->firmware), ps_file_type_name (type));
  if (id > target->max_file_id)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("This display's IDs go from 0 to %u, so %u is too high"),
                    target->max_file_id, id);
  return TRUE;
}

gboolean
ps_file_check (const PsTarget *target, const PsFile *file, GError **error)
{
  gsize size = g_bytes_get_size (file->data);

  if (!ps_file_check_id (target, file->type, file->id, error))
    return FALSE;
  if (size == 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The file is empty"));
  if (size > target->memory_size)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("The file has %u bytes, and the display's whole memory %u"), (guint) size,
                    target->memory_size);
  return TRUE;
}

static gboolean
fail_missing (PsFileType type, guint id, GError **error)
{
  return ps_fail (error, PS_ERROR_NOT_FOUND, _ ("The display has no %s %u"),
                  ps_file_type_name (type), id);
}

static gboolean
fail_locked (GError **error)
{
  return ps_fail (error, PS_ERROR_DECLINED,
                  _ ("The display did not do it. Its files may be locked, by the lock setting or "
                     "by a jumper."));
}

/* Sends a command that changes the files, and waits for it. */
static gboolean
change_files (PsLink *link, const gint64 *values, gsize count, GError **error)
{
  return ps_link_check (link, error) && ps_link_recover (link, error)
         && ps_link_write_command (link, values, count, error)
         && ps_link_fence (link, PS_FLASH_TIMEOUT_MS, FALSE, error);
}

gboolean
ps_link_send_delete (PsLink *link, PsFileType type, guint id, GError **error)
{
  const gint64 call[] = { PS_CMD_DELETE_FILE, ps_file_type_to_wire (link->identity.target, type),
                          id };

  ps_link_set_step (link, _ ("Deleting %s %u"), ps_file_type_name (type), id);
  return change_files (link, call, G_N_ELEMENTS (call), error);
}

static gboolean
answer_refusal (PsLink *link, const PsFile *file, GError **error)
{
  const PsTarget *target = link->identity.target;
  gsize size = g_bytes_get_size (file->data), needed = ps_target_stored_size (target, size);
  g_autoptr (PsDirectory) directory = NULL;
  const PsListedFile *old;

  if (!ps_target_has (target, PS_CMD_GET_DIRECTORY))
    return ps_fail (error, PS_ERROR_DECLINED,
                    _ ("The display declines the file's %u bytes; its memory of about %u is too "
                       "full"),
                    (guint) size, target->memory_size);
  directory = list (link, error);
  if (directory == NULL)
    return FALSE;
  old = ps_directory_find (directory, file->type, file->id);
  if (needed <= directory->free_size)
    return ps_fail (error, PS_ERROR_DECLINED,
                    _ ("The display declines the file's %u bytes, although %u are free. Its files "
                       "may be locked, or its directory full."),
                    (guint) size, (guint) directory->free_size);
  if (old == NULL || needed > directory->free_size + ps_target_stored_size (target, old->size))
    return ps_fail (error, PS_ERROR_DECLINED,
                    _ ("The display declines the file: it has %u bytes, and %u are free"),
                    (guint) size, (guint) directory->free_size);
  return ps_link_send_delete (link, file->type, file->id, error)
         && ps_upload_file (link, file, FALSE, error);
}

gboolean
ps_link_store (PsLink *link, const PsFile *file, gboolean replaces, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (ps_upload_file (link, file, replaces, &cause))
    return TRUE;
  if (!g_error_matches (cause, PS_ERROR, PS_ERROR_DECLINED))
    g_propagate_error (error, g_steal_pointer (&cause));
  else if (answer_refusal (link, file, error))
    return TRUE;
  return ps_fail_while (error, _ ("Cannot upload %s %u"), ps_file_type_name (file->type), file->id);
}

static gboolean
put (PsLink *link, const PsFile *file, GError **error)
{
  const PsTarget *target = link->identity.target;
  g_autoptr (PsDirectory) directory = NULL;

  if (!ps_file_check (target, file, error))
    return FALSE;
  if (ps_target_has (target, PS_CMD_GET_DIRECTORY) && (directory = list (link, error)) == NULL)
    return FALSE;
  ps_link_plan_work (link, ps_upload_count_work (target, file));
  return ps_link_store (
      link, file, directory == NULL || ps_directory_find (directory, file->type, file->id) != NULL,
      error);
}

gboolean
ps_link_put (PsLink *link, const PsFile *file, GError **error)
{
  ps_link_begin (link);
  return ps_link_end (link, put (link, file, error), error);
}

/* Takes a reply of a size and that many bytes, and returns the bytes. */
static GBytes *
strip_size (GBytes *reply)
{
  GBytes *data;

  if (reply == NULL)
    return NULL;
  data = g_bytes_new_from_bytes (reply, SIZE_FIELD, g_bytes_get_size (reply) - SIZE_FIELD);
  g_bytes_unref (reply);
  return data;
}

GBytes *
ps_link_get (PsLink *link, PsFileType type, guint id, GError **error)
{
  const PsTarget *target = link->identity.target;
  g_autoptr (GBytes) data = NULL;

  if (!ps_file_check_id (target, type, id, error))
    return NULL;
  ps_link_begin (link);
  ps_link_set_step (link, _ ("Downloading %s %u"), ps_file_type_name (type), id);
  data = strip_size (
      PS_LINK_QUERY (link, error, PS_CMD_DOWNLOAD_FILE, ps_file_type_to_wire (target, type), id));
  if (!ps_link_end (link, data != NULL, error))
    ps_fail_while (error, _ ("Cannot download %s %u"), ps_file_type_name (type), id);
  else if (g_bytes_get_size (data) == 0)
    fail_missing (type, id, error);
  else
    return g_steal_pointer (&data);
  return NULL;
}

/* Fails unless the file is there, or is not, as a command should have left it. */
static gboolean
confirm (PsLink *link, PsFileType type, guint id, gboolean present, GError **error)
{
  g_autoptr (PsDirectory) directory = list (link, error);

  return directory != NULL
         && ((ps_directory_find (directory, type, id) != NULL) == present || fail_locked (error));
}

static gboolean
delete_file (PsLink *link, PsFileType type, guint id, GError **error)
{
  g_autoptr (PsDirectory) directory = NULL;

  if (!ps_file_check_id (link->identity.target, type, id, error))
    return FALSE;
  if (!ps_target_has (link->identity.target, PS_CMD_GET_DIRECTORY))
    return ps_link_send_delete (link, type, id, error);
  directory = list (link, error);
  if (directory == NULL)
    return FALSE;
  if (ps_directory_find (directory, type, id) == NULL)
    return fail_missing (type, id, error);
  return (ps_link_send_delete (link, type, id, error) && confirm (link, type, id, FALSE, error))
         || ps_fail_while (error, _ ("Cannot delete %s %u"), ps_file_type_name (type), id);
}

gboolean
ps_link_delete (PsLink *link, PsFileType type, guint id, GError **error)
{
  ps_link_begin (link);
  return ps_link_end (link, delete_file (link, type, id, error), error);
}

static gboolean
move (PsLink *link, PsFileType type, guint id, PsFileType new_type, guint new_id, GError **error)
{
  const PsTarget *target = link->identity.target;
  const gint64 call[] = { PS_CMD_MOVE_FILE, ps_file_type_to_wire (target, type), id,
                          ps_file_type_to_wire (target, new_type), new_id };
  g_autoptr (PsDirectory) directory = NULL;

  if (!ps_target_require (target, PS_CMD_MOVE_FILE, error)
      || !ps_file_check_id (target, type, id, error)
      || !ps_file_check_id (target, new_type, new_id, error)
      || (directory = list (link, error)) == NULL)
    return FALSE;
  if (ps_directory_find (directory, type, id) == NULL)
    return fail_missing (type, id, error);
  if (ps_directory_find (directory, new_type, new_id) != NULL)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The display already has a %s %u; delete it first"),
                    ps_file_type_name (new_type), new_id);
  ps_link_set_step (link, _ ("Moving %s %u"), ps_file_type_name (type), id);
  return (change_files (link, call, G_N_ELEMENTS (call), error)
          && confirm (link, new_type, new_id, TRUE, error))
         || ps_fail_while (error, _ ("Cannot move %s %u"), ps_file_type_name (type), id);
}

gboolean
ps_link_move (PsLink *link, PsFileType type, guint id, PsFileType new_type, guint new_id,
              GError **error)
{
  ps_link_begin (link);
  return ps_link_end (link, move (link, type, id, new_type, new_id, error), error);
}

static gboolean
wipe (PsLink *link, GError **error)
{
  const PsTarget *target = link->identity.target;
  g_autoptr (PsDirectory) directory = NULL;

  /* Older firmware forgets its baud rate too, now or at the next start: be there already. */
  if (target->generation != PS_GENERATION_MODERN && link->identity.baud != 0
      && link->identity.baud != PS_DEFAULT_BAUD)
    {
      if (!ps_link_change_baud (link, PS_DEFAULT_BAUD, error))
        return FALSE;
      link->slow_baud = 0;
      ps_link_note (link, _ ("Wiping also erases this display's settings: it is now at %u baud"),
                    PS_DEFAULT_BAUD);
    }
  ps_link_set_step (link, "%s", _ ("Erasing all files"));
  if (!change_files (link, &(gint64){ PS_CMD_WIPE }, 1, error))
    return FALSE;
  if (!ps_target_has (target, PS_CMD_GET_DIRECTORY))
    return TRUE;
  directory = list (link, error);
  return directory != NULL && (directory->entries->len == 0 || fail_locked (error));
}

gboolean
ps_link_wipe (PsLink *link, GError **error)
{
  ps_link_begin (link);
  return ps_link_end (link, wipe (link, error), error)
         || ps_fail_while (error, "%s", _ ("Cannot wipe the display"));
}

static gboolean
back_up (PsLink *link, PsFileSet *files, GError **error)
{
  g_autoptr (PsDirectory) directory = list (link, error);
  guint64 total = 0;

  if (directory == NULL)
    return FALSE;
  for (guint i = 0; i < directory->entries->len; i++)
    total += g_array_index (directory->entries, PsListedFile, i).size;
  ps_link_plan_work (link, total);
  for (guint i = 0; i < directory->entries->len; i++)
    {
      const PsListedFile *entry = &g_array_index (directory->entries, PsListedFile, i);
      g_autoptr (GBytes) data = NULL;

      if (entry->size == 0)
        continue;
      data = ps_link_get (link, entry->type, entry->id, error);
      if (data == NULL)
        return FALSE;
      ps_file_set_put (files, entry->type, entry->id, data);
    }
  return TRUE;
}

PsFileSet *
ps_link_back_up (PsLink *link, GError **error)
{
  g_autoptr (PsFileSet) files = ps_file_set_new ();

  ps_link_begin (link);
  return ps_link_end (link, back_up (link, files, error), error) ? g_steal_pointer (&files) : NULL;
}

GBytes *
ps_link_get_image (PsLink *link, GError **error)
{
  g_autoptr (GBytes) image = NULL;

  ps_link_begin (link);
  ps_link_set_step (link, "%s", _ ("Downloading the filesystem"));
  /* This takes too long to be done twice because of a key. */
  if (ps_target_require (link->identity.target, PS_CMD_DOWNLOAD_FILESYSTEM, error)
      && ps_link_mute (link, error))
    image = strip_size (PS_LINK_QUERY (link, error, PS_CMD_DOWNLOAD_FILESYSTEM));
  if (!ps_link_end (link, image != NULL, error))
    ps_fail_while (error, "%s", _ ("Cannot download the filesystem"));
  else if (g_bytes_get_size (image) == 0)
    ps_fail (error, PS_ERROR_NOT_FOUND, _ ("The display sent an empty filesystem image"));
  else
    return g_steal_pointer (&image);
  return NULL;
}

static gboolean
put_image (PsLink *link, GBytes *image, GError **error)
{
  const PsTarget *target = link->identity.target;
  gboolean modern = target->generation == PS_GENERATION_MODERN;
  gsize size = g_bytes_get_size (image);

  if (!ps_target_require (target, PS_CMD_UPLOAD_FILESYSTEM, error))
    return FALSE;
  /* Nothing is known of the modern image, but that it is the whole memory. */
  if (modern ? size < MODERN_IMAGE_SIZE : size != PS_FILESYSTEM_IMAGE_SIZE)
    return ps_fail (
        error, PS_ERROR_INVALID,
        _ ("An image for this display has %u bytes, and this one has %u. “panelsmith-cli "
           "unpack” takes the files out of a 16 KB image."),
        modern ? MODERN_IMAGE_SIZE : PS_FILESYSTEM_IMAGE_SIZE, (guint) size);
  return ps_upload_image (link, image, error);
}

gboolean
ps_link_put_image (PsLink *link, GBytes *image, GError **error)
{
  ps_link_begin (link);
  return ps_link_end (link, put_image (link, image, error), error)
         || ps_fail_while (error, "%s", _ ("Cannot restore the filesystem"));
}

GBytes *
ps_filesystem_image_read (const char *path, GError **error)
{
  g_autoptr (GBytes) file = ps_file_read (path, PS_MAX_DEVICE_FILE_SIZE, error);
  GBytes *image;

  if (file == NULL || !ps_path_has_extension (path, ".ebin"))
    return g_steal_pointer (&file);
  image = ps_ebin_split (file, NULL, error);
  if (image == NULL)
    ps_prefix_path (error, path);
  return image;
}
