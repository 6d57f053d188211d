#include "platform-private.h"

#include <libintl.h>
#include <locale.h>

/* Meson writes it into the build folder, with the path of the sources' data/. */
#define BUILD_MARKER "data/source-folder.txt"

static char *
find_folder (const char *base, const char *way, const char *name)
{
  g_autofree char *relative = g_build_filename (way, name, NULL);
  g_autofree char *path = g_canonicalize_filename (relative, base);

  return g_file_test (path, G_FILE_TEST_IS_DIR) ? g_steal_pointer (&path) : NULL;
}

static char *
get_program_folder (void)
{
  g_autofree char *program = ps_platform_get_program ();

  return program != NULL ? g_path_get_dirname (program) : NULL;
}

/* `name` is the folder's place in a bundle's `share`, and `way` leads to it from bindir. */
static char *
find_installed (const char *folder, const char *way, const char *name)
{
  char *path = find_folder (folder, "share", name);

  if (path == NULL)
    path = find_folder (folder, "../Resources/share", name);
  return path != NULL ? path : find_folder (folder, way, "");
}

/* Programs are built two folders below the top. Returns NULL outside a build folder. */
static char *
find_source_data (const char *folder)
{
  g_autofree char *marker = g_canonicalize_filename ("../../" BUILD_MARKER, folder);
  char *path;

  return g_file_get_contents (marker, &path, NULL, NULL) ? g_strchomp (path) : NULL;
}

static char *
find_translations (void)
{
  g_autofree char *folder = get_program_folder ();
  g_autofree char *sources = folder != NULL ? find_source_data (folder) : NULL;

  if (sources != NULL)
    return find_folder (folder, "../..", "po");
  return folder != NULL ? find_installed (folder, PS_BINDIR_TO_LOCALEDIR, "locale") : NULL;
}

GStrv
ps_platform_init (char **argv)
{
  g_autofree char *translations = NULL;
  g_autofree char *narrow = NULL;
  GStrv args;

  setlocale (LC_ALL, "");
  /* Results are read by programs too, so a decimal point stays a point. */
  setlocale (LC_NUMERIC, "C");
  args = ps_platform_init_text (argv);
  translations = find_translations ();
  narrow = translations != NULL ? ps_platform_narrow_path (translations) : NULL;
  if (narrow != NULL)
    bindtextdomain (GETTEXT_PACKAGE, narrow);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  return args;
}

char *
ps_platform_find_examples (void)
{
  const char *chosen = g_getenv ("PANELSMITH_EXAMPLES");
  g_autofree char *folder = get_program_folder ();
  g_autofree char *sources = folder != NULL ? find_source_data (folder) : NULL;

  if (chosen != NULL && *chosen != '\0')
    return g_strdup (chosen);
  if (sources != NULL)
    return find_folder (folder, sources, "examples");
  if (folder == NULL)
    return NULL;
  return find_installed (folder, PS_BINDIR_TO_DATADIR "/panelsmith/examples",
                         "panelsmith/examples");
}

const char *
ps_platform_command_modifier (void)
{
#ifdef __APPLE__
  return "<Meta>";
#else
  return "<Control>";
#endif
}
