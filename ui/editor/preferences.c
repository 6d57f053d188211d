#include "preferences.h"

#include "file-io.h"

#define GROUP "designer"
#define MAX_RECENT 8
#define MAX_SIZE (1 << 20)

static char *
get_path (void)
{
  return g_build_filename (g_get_user_config_dir (), "panelsmith", "designer.ini", NULL);
}

static GKeyFile *
load (void)
{
  GKeyFile *file = g_key_file_new ();
  g_autofree char *path = get_path ();
  g_autofree char *text = ps_file_read_text (path, MAX_SIZE, NULL);

  if (text != NULL)
    g_key_file_load_from_data (file, text, -1, G_KEY_FILE_NONE, NULL);
  return file;
}

/* A read-only home is no reason to trouble the user. */
static void
store (GKeyFile *file)
{
  g_autofree char *path = get_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  gsize size;
  g_autofree char *text = g_key_file_to_data (file, &size, NULL);

  if (ps_folder_make (folder, NULL))
    ps_file_write (path, text, size, NULL);
}

int
ps_preferences_get_int (const char *key, int initial)
{
  g_autoptr (GKeyFile) file = load ();
  g_autoptr (GError) error = NULL;
  int value = g_key_file_get_integer (file, GROUP, key, &error);

  return error == NULL ? value : initial;
}

void
ps_preferences_set_int (const char *key, int value)
{
  g_autofree char *text = g_strdup_printf ("%d", value);

  ps_preferences_set_string (key, text);
}

char *
ps_preferences_get_string (const char *key, const char *initial)
{
  g_autoptr (GKeyFile) file = load ();
  char *value = g_key_file_get_string (file, GROUP, key, NULL);

  return value != NULL ? value : g_strdup (initial);
}

void
ps_preferences_set_string (const char *key, const char *value)
{
  g_autoptr (GKeyFile) file = load ();

  g_key_file_set_string (file, GROUP, key, value);
  store (file);
}

/* Paths are kept as URIs, since a key file holds only UTF-8. */

GStrv
ps_recent_list (void)
{
  g_autoptr (GKeyFile) file = load ();
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();
  g_auto (GStrv) uris = g_key_file_get_string_list (file, GROUP, "recent", NULL, NULL);

  for (guint i = 0; uris != NULL && uris[i] != NULL && i < MAX_RECENT; i++)
    {
      g_autofree char *path = g_filename_from_uri (uris[i], NULL, NULL);

      if (path != NULL && g_file_test (path, G_FILE_TEST_IS_REGULAR))
        g_strv_builder_add (paths, path);
    }
  return g_strv_builder_end (paths);
}

void
ps_recent_add (const char *path)
{
  g_autoptr (GKeyFile) file = load ();
  g_auto (GStrv) old = g_key_file_get_string_list (file, GROUP, "recent", NULL, NULL);
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  const char *uris[MAX_RECENT] = { uri };
  gsize count = 1;

  if (uri == NULL)
    return;
  for (guint i = 0; old != NULL && old[i] != NULL && count < MAX_RECENT; i++)
    if (!g_str_equal (old[i], uri))
      uris[count++] = old[i];
  g_key_file_set_string_list (file, GROUP, "recent", uris, count);
  store (file);
}

static char *
get_export_group (const char *project_path)
{
  g_autofree char *escaped = g_uri_escape_string (project_path, "/", FALSE);

  return g_strconcat ("export ", escaped, NULL);
}

gboolean
ps_last_export_get (const char *project_path, char **format, char **folder)
{
  g_autoptr (GKeyFile) file = load ();
  g_autofree char *group = get_export_group (project_path);
  g_autofree char *name = g_key_file_get_string (file, group, "format", NULL);
  g_autofree char *uri = g_key_file_get_string (file, group, "folder", NULL);
  g_autofree char *path = uri != NULL ? g_filename_from_uri (uri, NULL, NULL) : NULL;

  if (name == NULL || path == NULL)
    return FALSE;
  *format = g_steal_pointer (&name);
  *folder = g_steal_pointer (&path);
  return TRUE;
}

void
ps_last_export_set (const char *project_path, const char *format, const char *folder)
{
  g_autoptr (GKeyFile) file = load ();
  g_autofree char *group = get_export_group (project_path);
  g_autofree char *uri = g_filename_to_uri (folder, NULL, NULL);

  if (uri == NULL)
    return;
  g_key_file_set_string (file, group, "format", format);
  g_key_file_set_string (file, group, "folder", uri);
  store (file);
}
