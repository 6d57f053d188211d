/* panelsmith-cli unpack: extracts the files of a legacy filesystem image. */
#include "cli.h"

#include "device-file.h"
#include "file-io.h"
#include "filesystem-image.h"

static PsFileSet *
read_image (const char *path, GError **error)
{
  g_autoptr (GBytes) file = ps_file_read (path, PS_MAX_DEVICE_FILE_SIZE, error);
  g_autoptr (GBytes) image = file != NULL ? ps_ebin_split (file, NULL, error) : NULL;
  PsFileSet *files = image != NULL ? ps_filesystem_image_decode (image, error) : NULL;

  ps_prefix_path (error, path);
  return files;
}

static void
list_files (const PsFileSet *files, gboolean json)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  json_builder_begin_array (builder);
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);
      g_autofree char *name = ps_file_name (file->type, file->id);
      gulong size = g_bytes_get_size (file->data);

      json_builder_begin_object (builder);
      ps_json_add_string (builder, "file", name);
      ps_json_add_string (builder, "type", ps_file_type_name (file->type));
      ps_json_add_int (builder, "id", file->id);
      ps_json_add_int (builder, "size", (gint64) size);
      json_builder_end_object (builder);
      if (!json)
        g_print (ngettext ("%-16s %5lu byte\n", "%-16s %5lu bytes\n", size), name, size);
    }
  json_builder_end_array (builder);
  if (json)
    ps_cli_print_json (builder, TRUE);
}

PsExit
ps_verb_unpack (char **args)
{
  g_autofree char *folder = NULL;
  gboolean json = FALSE;
  const GOptionEntry options[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &folder, N_ ("The folder to write the files to"),
      N_ ("DIR") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("List the files as JSON"), NULL },
    { NULL },
  };
  g_auto (GStrv) rest = ps_cli_parse (
      args, _ ("IMAGE.ebin|.bin -o DIR"),
      _ ("Extracts the fonts and bitmaps of a legacy filesystem image, as TYPE-ID.bin."), options,
      1, 1);
  g_autoptr (PsFileSet) files = NULL;
  g_autoptr (GError) error = NULL;

  if (rest == NULL)
    return PS_EXIT_USAGE;
  if (folder == NULL)
    return ps_cli_usage (_ ("Name the folder to write to with -o"));
  files = read_image (rest[0], &error);
  if (files == NULL || !ps_file_set_save (files, folder, &error))
    return ps_cli_fail (error);
  if (ps_file_set_count (files) == 0)
    ps_cli_warn (_ ("The image holds no files"));
  list_files (files, json);
  return PS_EXIT_DONE;
}
