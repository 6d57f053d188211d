#include "export-shared.h"

#include "c-writer.h"
#include "file-io.h"
#include "script.h"
#include "wire.h"
#include "words.h"

#include <string.h>

/* Leaves room for "screen-", a number and an extension in any filesystem's 255 bytes. */
#define MAX_NAME_CHARACTERS 56

enum
{
  FORMAT_C,
  FORMAT_HEADER,
  FORMAT_SCRIPT,
  FORMAT_MTS,
  FORMAT_BIN,
  N_FORMATS
};

/* clang-format off */
static const PsExportFormat formats[N_FORMATS + 1] = {
  { "c", N_ ("C source and header"), N_ ("Two files to add to your firmware.") },
  { "header", N_ ("Single C header"), N_ ("The same code in one file.") },
  { "script", N_ ("Scripts"), N_ ("A readable .lcd script for each screen, and the display’s files.") },
  { "mts", N_ ("MOGD# scripts"), N_ ("An .mts script for each screen, and one that uploads the files.") },
  { "bin", N_ ("Raw files"), N_ ("The bytes of each screen, and the display’s files.") },
};
/* clang-format on */

const PsExportFormat *
ps_export_formats (void)
{
  return formats;
}

static void
export_file_free (gpointer data)
{
  PsExportFile *file = data;

  g_free (file->name);
  g_bytes_unref (file->contents);
  g_free (file);
}

/* `taken` tells names apart as Windows and macOS do. */
static char *
screen_file_name (const char *screen, const char *extension, GHashTable *taken)
{
  g_autofree char *safe =
      g_utf8_substring (screen, 0, MIN (g_utf8_strlen (screen, -1), MAX_NAME_CHARACTERS));

  for (char *p = safe; *p != '\0'; p++)
    if (g_ascii_iscntrl (*p) || strchr ("/\\:*?\"<>|", *p) != NULL)
      *p = '_';
  for (guint number = 1;; number++)
    {
      g_autofree char *name = number > 1
                                  ? g_strdup_printf ("screen-%s-%u%s", safe, number, extension)
                                  : g_strconcat ("screen-", safe, extension, NULL);
      g_autofree char *folded = g_utf8_casefold (name, -1);

      if (g_hash_table_add (taken, g_utf8_normalize (folded, -1, G_NORMALIZE_NFD)))
        return g_steal_pointer (&name);
    }
}

static void
add_step (PsScript *script, PsStepKind kind, const guint8 *bytes, gsize size)
{
  g_autoptr (GBytes) copy = g_bytes_new (bytes, size);

  ps_script_append (script, &(PsStep){ kind, copy });
}

static void
add_exchange (PsScript *script, guint8 byte, gboolean confirm)
{
  add_step (script, PS_STEP_SEND, &byte, 1);
  add_step (script, PS_STEP_EXPECT, &byte, 1);
  if (confirm)
    add_step (script, PS_STEP_SEND, &(guint8){ PS_ECHO_CONFIRM }, 1);
}

static void
add_upload (PsScript *script, const PsTarget *target, const PsFile *file)
{
  g_autoptr (GBytes) header = ps_upload_header (target, file);
  gsize size;
  const guint8 *bytes = g_bytes_get_data (header, &size);
  /* Classic firmware echoes all that follows the command. */
  gsize plain = target->generation == PS_GENERATION_CLASSIC ? 2 : size;

  add_step (script, PS_STEP_SEND, bytes, plain);
  for (gsize i = plain; i < size; i++)
    add_exchange (script, bytes[i], i + 1 < size);
  add_step (script, PS_STEP_EXPECT, &(guint8){ PS_ECHO_CONFIRM }, 1);
  bytes = g_bytes_get_data (file->data, &size);
  for (gsize i = 0; i < size; i++)
    add_exchange (script, bytes[i], TRUE);
}

static void
add_stream (GPtrArray *files, char *name, GBytes *stream, PsScriptFormat format,
            const PsTarget *target)
{
  g_autoptr (PsScript) script = ps_script_from_bytes (stream, target);

  ps_export_add (files, name, ps_script_write (script, format, target), format != PS_SCRIPT_BIN);
}

static void
export_streams (const PsBuild *build, PsScriptFormat format, const char *extension,
                GPtrArray *files)
{
  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (PsScript) install = ps_script_new ();

  for (guint i = 0; i < build->screens->len; i++)
    {
      const PsBuiltScreen *screen = build->screens->pdata[i];

      add_stream (files, screen_file_name (screen->name, extension, taken), screen->stream, format,
                  build->target);
    }
  if (g_bytes_get_size (build->startup) > 0)
    add_stream (files, g_strconcat ("startup", extension, NULL), build->startup, format,
                build->target);
  for (guint i = 0; i < ps_file_set_count (build->files); i++)
    {
      const PsFile *file = ps_file_set_get (build->files, i);

      ps_export_add (files, ps_file_name (file->type, file->id), g_bytes_ref (file->data), FALSE);
      /* MOGD# cannot upload a device file, but it can play one. */
      if (format == PS_SCRIPT_MTS)
        add_upload (install, build->target, file);
    }
  if (ps_script_count (install) > 0)
    ps_export_add (files, g_strconcat ("install", extension, NULL),
                   ps_script_write (install, format, build->target), TRUE);
}

GPtrArray *
ps_export (const PsBuild *build, const char *format, GError **error)
{
  GPtrArray *files;
  int index = 0;

  while (index < N_FORMATS && !ps_word_equal (formats[index].name, format))
    index++;
  if (index == N_FORMATS)
    {
      ps_fail (error, PS_ERROR_INVALID,
               _ ("Unknown format “%s”. The formats are c, header, script, mts and bin."), format);
      return NULL;
    }
  if (!ps_build_check (build, error))
    return NULL;
  files = g_ptr_array_new_with_free_func (export_file_free);
  if (index == FORMAT_C || index == FORMAT_HEADER)
    ps_c_export (build, index == FORMAT_HEADER, files);
  else if (index == FORMAT_SCRIPT)
    export_streams (build, PS_SCRIPT_LCD, ".lcd", files);
  else if (index == FORMAT_MTS)
    export_streams (build, PS_SCRIPT_MTS, ".mts", files);
  else
    export_streams (build, PS_SCRIPT_BIN, ".bin", files);
  return files;
}

gboolean
ps_export_write (const GPtrArray *files, const char *folder, GError **error)
{
  if (!ps_folder_make (folder, error))
    return FALSE;
  for (guint i = 0; i < files->len; i++)
    {
      const PsExportFile *file = files->pdata[i];
      g_autofree char *path = g_build_filename (folder, file->name, NULL);

      if (!ps_file_write_bytes (path, file->contents, error))
        return FALSE;
    }
  return TRUE;
}
