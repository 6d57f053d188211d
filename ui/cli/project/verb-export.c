/* panelsmith-cli export: writes a project as C, scripts or raw files. */
#include "cli.h"

#include "export.h"
#include "words.h"

static gboolean
is_format (const char *name)
{
  for (const PsExportFormat *format = ps_export_formats (); format->name != NULL; format++)
    if (ps_word_equal (format->name, name))
      return TRUE;
  return FALSE;
}

static void
list_files (const GPtrArray *files, const char *folder, gboolean json)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  json_builder_begin_array (builder);
  for (guint i = 0; i < files->len; i++)
    {
      const PsExportFile *file = files->pdata[i];
      g_autofree char *path = g_build_filename (folder, file->name, NULL);
      g_autofree char *shown = g_filename_display_name (path);

      json_builder_begin_object (builder);
      ps_json_add_string (builder, "path", shown);
      ps_json_add_int (builder, "size", (gint64) g_bytes_get_size (file->contents));
      json_builder_end_object (builder);
      if (!json)
        g_print ("%s\n", shown);
    }
  json_builder_end_array (builder);
  if (json)
    ps_cli_print_json (builder, TRUE);
}

PsExit
ps_verb_export (char **args)
{
  g_autofree char *format = NULL;
  g_autofree char *folder = NULL;
  gboolean json = FALSE;
  const GOptionEntry options[] = {
    { "format", 0, 0, G_OPTION_ARG_STRING, &format,
      N_ ("c (the default), header, script, mts or bin"), N_ ("FORMAT") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &folder, N_ ("The folder to write to"), N_ ("DIR") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Write JSON"), NULL },
    { NULL },
  };
  g_auto (GStrv) rest = ps_cli_parse (
      args, _ ("PROJECT -o DIR"),
      _ ("Writes a project as C, scripts or raw files, and lists them."), options, 1, 1);
  g_autoptr (PsBuild) build = NULL;
  g_autoptr (GPtrArray) files = NULL;
  g_autoptr (GError) error = NULL;

  if (rest == NULL)
    return PS_EXIT_USAGE;
  if (format != NULL && !is_format (format))
    return ps_cli_usage (_ ("Unknown format “%s”. The formats are c, header, script, mts and bin."),
                         format);
  if (folder == NULL)
    return ps_cli_usage (_ ("Name the folder to write to with -o"));
  build = ps_cli_build (rest[0], &error);
  if (build != NULL)
    files = ps_export (build, format != NULL ? format : "c", &error);
  if (files == NULL || !ps_export_write (files, folder, &error))
    return ps_cli_fail (error);
  list_files (files, folder, json);
  return PS_EXIT_DONE;
}
