/* device ls, put, get, rm, mv, backup, restore and wipe. */
#include "device-verbs.h"

#include "asset.h"
#include "device-file.h"
#include "file-io.h"
#include "words.h"

#define MAX_ID 1023

/* `type_name` may be NULL, to leave the type as it is. */
static PsExit
parse_file (const char *type_name, const char *id_text, PsFileType *type, guint *id)
{
  g_autoptr (GError) error = NULL;
  gint64 number;

  if (type_name != NULL && !ps_file_type_parse (type_name, type, &error))
    return ps_cli_usage ("%s", error->message);
  if (!ps_word_to_int (id_text, &number) || number < 0 || number > MAX_ID)
    return ps_cli_usage (_ ("“%s” is not a file's ID: give a number from 0 to %d"), id_text,
                         MAX_ID);
  *id = (guint) number;
  return PS_EXIT_DONE;
}

PsExit
ps_prepare_file (PsRequest *request)
{
  return parse_file (request->args[0], request->args[1], &request->type, &request->id);
}

PsExit
ps_prepare_get (PsRequest *request)
{
  if (request->options.output == NULL)
    return ps_cli_usage (_ ("Name the file to write with -o"));
  return ps_prepare_file (request);
}

PsExit
ps_prepare_mv (PsRequest *request)
{
  char **rest = request->args + 2;
  PsExit status = ps_prepare_file (request);

  request->new_type = request->type;
  if (status != PS_EXIT_DONE)
    return status;
  return rest[1] != NULL ? parse_file (rest[0], rest[1], &request->new_type, &request->new_id)
                         : parse_file (NULL, rest[0], &request->new_type, &request->new_id);
}

gboolean
ps_run_ls (PsErrand *errand, GError **error)
{
  g_autoptr (PsDirectory) directory = ps_link_list (errand->link, error);

  if (directory == NULL)
    return FALSE;
  json_builder_begin_array (json_builder_set_member_name (errand->json, "files"));
  for (guint i = 0; i < directory->entries->len; i++)
    {
      const PsListedFile *entry = &g_array_index (directory->entries, PsListedFile, i);

      g_string_append_printf (errand->text, "%-11s %4u %7u\n", ps_file_type_name (entry->type),
                              entry->id, entry->size);
      json_builder_begin_object (errand->json);
      ps_json_add_string (errand->json, "type", ps_file_type_name (entry->type));
      ps_json_add_int (errand->json, "id", entry->id);
      ps_json_add_int (errand->json, "size", entry->size);
      json_builder_end_object (errand->json);
    }
  json_builder_end_array (errand->json);
  ps_json_add_int (errand->json, "free", (gint64) directory->free_size);
  g_string_append_printf (
      errand->text,
      ngettext ("%u file, %u bytes free\n", "%u files, %u bytes free\n", directory->entries->len),
      directory->entries->len, (guint) directory->free_size);
  return TRUE;
}

static gboolean
needs_conversion (const char *path)
{
  static const char *const extensions[] = { ".png",  ".bmp", ".jpg", ".jpeg", ".gif", ".tif",
                                            ".tiff", ".pbm", ".pgm", ".ppm",  ".xbm", ".svg",
                                            ".ttf",  ".otf", ".ttc", ".bdf",  ".pcf", ".gz",
                                            ".fon",  ".mgf", ".lcd", ".mts" };

  for (gsize i = 0; i < G_N_ELEMENTS (extensions); i++)
    if (ps_path_has_extension (path, extensions[i]))
      return TRUE;
  return FALSE;
}

static GBytes *
load_file (PsErrand *errand, const char *path, PsFileType type, GError **error)
{
  const PsTarget *target = ps_link_get_target (errand->link);
  g_autoptr (PsScript) script = NULL;
  GBytes *data;

  if (needs_conversion (path) && type != PS_FILE_SCRIPT)
    return ps_asset_convert_file (path, type, target->generation, error);
  if (needs_conversion (path))
    {
      script = ps_script_load (path, target, error);
      return script != NULL ? ps_script_flatten (script) : NULL;
    }
  data = ps_file_read (path, PS_MAX_DEVICE_FILE_SIZE, error);
  if (data != NULL && g_bytes_get_size (data) > 0 && type <= PS_FILE_BITMAP
      && (ps_guess_generation (data) == PS_GENERATION_CLASSIC)
             != (target->generation == PS_GENERATION_CLASSIC))
    ps_errand_tell (errand, "%s",
                    _ ("The file seems to be for another generation of firmware; “panelsmith-cli "
                       "font” and “panelsmith-cli image” convert it"));
  return data;
}

/* Begins an operation, at the speed that the options ask for. */
static gboolean
begin (PsErrand *errand, GError **error)
{
  ps_link_begin (errand->link);
  return !errand->request->options.fast || ps_link_speed_up (errand->link, error);
}

gboolean
ps_run_put (PsErrand *errand, GError **error)
{
  const PsRequest *request = errand->request;
  g_autoptr (GBytes) data = load_file (errand, request->args[2], request->type, error);
  const PsFile file = { request->type, request->id, data };

  if (data == NULL || !ps_file_check (ps_link_get_target (errand->link), &file, error)
      || !ps_link_end (errand->link,
                       begin (errand, error) && ps_link_put (errand->link, &file, error), error))
    return FALSE;
  g_string_append_printf (errand->text, _ ("Uploaded %s %u (%u bytes)\n"),
                          ps_file_type_name (file.type), file.id, (guint) g_bytes_get_size (data));
  return TRUE;
}

gboolean
ps_run_get (PsErrand *errand, GError **error)
{
  const PsRequest *request = errand->request;
  g_autoptr (GBytes) data = ps_link_get (errand->link, request->type, request->id, error);

  return data != NULL && ps_file_write_bytes (request->options.output, data, error);
}

gboolean
ps_run_rm (PsErrand *errand, GError **error)
{
  return ps_link_delete (errand->link, errand->request->type, errand->request->id, error);
}

gboolean
ps_run_mv (PsErrand *errand, GError **error)
{
  const PsRequest *request = errand->request;

  return ps_link_move (errand->link, request->type, request->id, request->new_type, request->new_id,
                       error);
}

static gboolean
names_image (const char *path)
{
  return !g_file_test (path, G_FILE_TEST_IS_DIR)
         && (ps_path_has_extension (path, ".bin") || ps_path_has_extension (path, ".ebin"));
}

PsExit
ps_prepare_backup (PsRequest *request)
{
  const char *path = request->args[0];

  if (names_image (path) && !ps_path_has_extension (path, ".bin"))
    return ps_cli_usage (_ ("An .ebin file holds settings, which cannot be read from a display; "
                            "write a .bin"));
  return PS_EXIT_DONE;
}

/* A restore would bring these along. */
static void
mention_leftovers (PsErrand *errand, const char *folder, const PsFileSet *files)
{
  g_autoptr (PsFileSet) present = ps_file_set_load (folder, NULL);

  for (guint i = 0; present != NULL && i < ps_file_set_count (present); i++)
    {
      const PsFile *file = ps_file_set_get (present, i);
      g_autofree char *name = ps_file_name (file->type, file->id);

      if (ps_file_set_lookup (files, file->type, file->id) == NULL)
        ps_errand_tell (errand, _ ("The folder also holds %s, which is not on the display"), name);
    }
}

gboolean
ps_run_backup (PsErrand *errand, GError **error)
{
  const char *path = errand->request->args[0];
  g_autoptr (PsFileSet) files = NULL;
  g_autoptr (GBytes) image = NULL;
  guint count;

  if (begin (errand, error))
    {
      if (names_image (path))
        image = ps_link_get_image (errand->link, error);
      else
        files = ps_link_back_up (errand->link, error);
    }
  if (!ps_link_end (errand->link, image != NULL || files != NULL, error))
    return FALSE;
  if (image != NULL)
    return ps_file_write_bytes (path, image, error);
  if (!ps_file_set_save (files, path, error))
    return FALSE;
  mention_leftovers (errand, path, files);
  count = ps_file_set_count (files);
  g_string_append_printf (errand->text, ngettext ("Saved %u file\n", "Saved %u files\n", count),
                          count);
  return TRUE;
}

PsExit
ps_prepare_restore (PsRequest *request)
{
  const char *path = request->args[0];
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GError) error = NULL;

  if (names_image (path))
    request->image = ps_filesystem_image_read (path, &error);
  else
    request->files = ps_file_set_load (path, &error);
  if (request->files != NULL && ps_file_set_count (request->files) == 0)
    ps_fail (&error, PS_ERROR_NOT_FOUND, _ ("%s: The folder has no files named like font-10.bin"),
             name);
  return error != NULL ? ps_cli_fail (error) : PS_EXIT_DONE;
}

gboolean
ps_run_restore (PsErrand *errand, GError **error)
{
  const PsRequest *request = errand->request;

  if (request->files != NULL)
    return ps_errand_deploy (errand, request->files, error);
  if (request->options.dry_run)
    {
      g_string_append (errand->text, _ ("The image would replace all of the display's files\n"));
      return TRUE;
    }
  return ps_link_end (
      errand->link,
      begin (errand, error) && ps_link_put_image (errand->link, request->image, error), error);
}

PsExit
ps_prepare_wipe (PsRequest *request)
{
  if (request->options.yes)
    return PS_EXIT_DONE;
  return ps_cli_usage (
      _ ("This erases every file on the display, the factory's fonts too. “backup” "
         "saves them; add --yes to go on."));
}

gboolean
ps_run_wipe (PsErrand *errand, GError **error)
{
  if (!ps_link_wipe (errand->link, error))
    return FALSE;
  g_string_append (errand->text, _ ("Erased all files. Switch the display off and on.\n"));
  return TRUE;
}
