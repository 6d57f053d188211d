#include "exports.h"

#include "names.h"
#include "picture.h"

/* In characters, of up to four bytes each. */
#define MAX_STEM_LENGTH 48

static const PsExportFormat png = { PS_FORMAT_PNG, N_ ("Pictures"),
                                    N_ ("A PNG of each screen, in the panel’s colours.") };

GPtrArray *
ps_exports_list_formats (void)
{
  GPtrArray *formats = g_ptr_array_new ();

  for (const PsExportFormat *format = ps_export_formats (); format->name != NULL; format++)
    g_ptr_array_add (formats, (gpointer) format);
  g_ptr_array_add (formats, (gpointer) &png);
  return formats;
}

char *
ps_safe_file_name (const char *name)
{
  GString *safe = g_string_new (NULL);
  guint length = 0;

  for (const char *c = name; *c != '\0' && length++ < MAX_STEM_LENGTH; c = g_utf8_next_char (c))
    {
      gunichar character = g_utf8_get_char (c);

      g_string_append_unichar (safe,
                               g_unichar_isalnum (character) || character == '_' ? character : '-');
    }
  return g_string_free (safe, FALSE);
}

static void
file_free (gpointer data)
{
  PsExportFile *file = data;

  g_free (file->name);
  g_bytes_unref (file->contents);
  g_free (file);
}

/* Some file systems ignore letter case. */
static gboolean
stem_taken (const char *stem, gconstpointer stems)
{
  g_autofree char *folded = g_utf8_casefold (stem, -1);

  return g_hash_table_contains ((GHashTable *) stems, folded);
}

GPtrArray *
ps_exports_make (const PsBuild *build, const PsPanelColour *colour, const char *format, int scale,
                 GError **error)
{
  g_autoptr (GHashTable) stems = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (file_free);

  if (!g_str_equal (format, PS_FORMAT_PNG))
    return ps_export (build, format, error);

  for (guint i = 0; i < build->screens->len; i++)
    {
      const PsBuiltScreen *screen = build->screens->pdata[i];
      g_autofree char *safe = ps_safe_file_name (screen->name);
      g_autofree char *stem = ps_unique_name (safe, stem_taken, stems);
      GBytes *contents = ps_picture_encode_png (screen->frame, NULL, scale, colour, error);
      PsExportFile *file;

      if (contents == NULL)
        return NULL;
      file = g_new0 (PsExportFile, 1);
      file->name = g_strconcat ("screen-", stem, ".png", NULL);
      file->contents = contents;
      g_ptr_array_add (files, file);
      g_hash_table_add (stems, g_utf8_casefold (stem, -1));
    }
  return g_steal_pointer (&files);
}

char *
ps_exports_suggest_folder (const PsProject *project, const char *project_path)
{
  g_autofree char *safe = ps_safe_file_name (project->name);
  g_autofree char *name = g_strconcat (safe, "-export", NULL);
  g_autofree char *parent =
      project_path != NULL ? g_path_get_dirname (project_path) : g_strdup (g_get_home_dir ());

  return g_build_filename (parent, name, NULL);
}

char *
ps_path_abbreviate (const char *path)
{
  const char *home = g_get_home_dir ();
  const char *rest = g_str_has_prefix (path, home) ? path + strlen (home) : NULL;
  gboolean inside = rest != NULL && (*rest == '\0' || G_IS_DIR_SEPARATOR (*rest));
  g_autofree char *name = g_filename_display_name (inside ? rest : path);

  return g_strconcat (inside ? "~" : "", name, NULL);
}

char *
ps_path_expand (const char *text, const char *base)
{
  if (text[0] == '~' && (text[1] == '\0' || G_IS_DIR_SEPARATOR (text[1])))
    return g_build_filename (g_get_home_dir (), text + 1, NULL);
  return g_canonicalize_filename (text, base);
}
