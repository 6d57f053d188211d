#include "files.h"

#include "command.h"
#include "file-io.h"
#include "words.h"

#include <string.h>

#define MAX_FILE_SIZE ((gsize) 256 * 1024)
#define CLASSIC_FONT 1
#define CLASSIC_BITMAP 5

struct PsFileSet
{
  GArray *files;
};

static const char *const type_names[PS_N_FILE_TYPES + 1] = { "font",        "bitmap",    "script",
                                                             "9slice",      "animation", "mask",
                                                             "9slice-mask", NULL };

const char *
ps_file_type_name (PsFileType type)
{
  return type_names[type];
}

gboolean
ps_file_type_parse (const char *name, PsFileType *type, GError **error)
{
  int index = ps_word_find (name, type_names);

  if (index < 0)
    {
      g_autofree char *names = g_strjoinv (", ", (char **) type_names);

      return ps_fail (error, PS_ERROR_INVALID, _ ("Unknown file type “%s”; the types are: %s"),
                      name, names);
    }
  *type = (PsFileType) index;
  return TRUE;
}

int
ps_file_type_to_wire (const PsTarget *target, PsFileType type)
{
  if (!ps_target_has (target, ps_command_for_upload (type)))
    return -1;
  if (target->generation == PS_GENERATION_CLASSIC)
    return type == PS_FILE_FONT ? CLASSIC_FONT : CLASSIC_BITMAP;
  return (int) type;
}

gboolean
ps_file_type_from_wire (const PsTarget *target, guint code, PsFileType *type)
{
  for (PsFileType each = 0; each < PS_N_FILE_TYPES; each++)
    if (code <= G_MAXUINT8 && ps_file_type_to_wire (target, each) == (int) code)
      {
        *type = each;
        return TRUE;
      }
  return FALSE;
}

static void
clear_file (gpointer file)
{
  g_bytes_unref (((PsFile *) file)->data);
}

PsFileSet *
ps_file_set_new (void)
{
  PsFileSet *set = g_new (PsFileSet, 1);

  set->files = g_array_new (FALSE, FALSE, sizeof (PsFile));
  g_array_set_clear_func (set->files, clear_file);
  return set;
}

PsFileSet *
ps_file_set_copy (const PsFileSet *set)
{
  PsFileSet *copy = ps_file_set_new ();

  g_array_append_vals (copy->files, set->files->data, set->files->len);
  for (guint i = 0; i < copy->files->len; i++)
    g_bytes_ref (ps_file_set_get (copy, i)->data);
  return copy;
}

void
ps_file_set_free (PsFileSet *set)
{
  if (set != NULL)
    g_array_unref (set->files);
  g_free (set);
}

/* Sets `index` to where the file is, or to where it belongs. */
static gboolean
locate (const PsFileSet *set, PsFileType type, guint id, guint *index)
{
  guint low = 0, high = set->files->len;

  while (low < high)
    {
      const PsFile *file = ps_file_set_get (set, *index = (low + high) / 2);

      if (file->type == type && file->id == id)
        return TRUE;
      if (file->type < type || (file->type == type && file->id < id))
        low = *index + 1;
      else
        high = *index;
    }
  *index = low;
  return FALSE;
}

void
ps_file_set_put (PsFileSet *set, PsFileType type, guint id, GBytes *data)
{
  PsFile file = { type, id, g_bytes_ref (data) };
  guint index;

  if (locate (set, type, id, &index))
    g_array_remove_index (set->files, index);
  g_array_insert_val (set->files, index, file);
}

gboolean
ps_file_set_remove (PsFileSet *set, PsFileType type, guint id)
{
  guint index;

  if (!locate (set, type, id, &index))
    return FALSE;
  g_array_remove_index (set->files, index);
  return TRUE;
}

GBytes *
ps_file_set_lookup (const PsFileSet *set, PsFileType type, guint id)
{
  guint index;

  return locate (set, type, id, &index) ? ps_file_set_get (set, index)->data : NULL;
}

guint
ps_file_set_count (const PsFileSet *set)
{
  return set->files->len;
}

const PsFile *
ps_file_set_get (const PsFileSet *set, guint index)
{
  return &g_array_index (set->files, PsFile, index);
}

gsize
ps_file_set_stored_size (const PsFileSet *set, const PsTarget *target)
{
  gsize size = 0;

  for (guint i = 0; i < set->files->len; i++)
    size += ps_target_stored_size (target, g_bytes_get_size (ps_file_set_get (set, i)->data));
  return size;
}

char *
ps_file_name (PsFileType type, guint id)
{
  return g_strdup_printf ("%s-%u.bin", type_names[type], id);
}

static gboolean
parse_file_name (const char *name, PsFileType *type, guint *id)
{
  g_autofree char *stem = g_strdup (name);
  char *dash = strrchr (stem, '-');
  guint64 number;

  if (dash == NULL || !ps_path_has_extension (name, ".bin"))
    return FALSE;
  *strrchr (stem, '.') = '\0';
  *dash = '\0';
  if (!g_ascii_string_to_unsigned (dash + 1, 10, 0, G_MAXUINT16, &number, NULL))
    return FALSE;
  *id = (guint) number;
  return ps_file_type_parse (stem, type, NULL);
}

PsFileSet *
ps_file_set_load (const char *folder, GError **error)
{
  g_autoptr (PsFileSet) set = ps_file_set_new ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, error);
  const char *name;

  if (dir == NULL)
    return NULL;
  while ((name = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autoptr (GBytes) data = NULL;
      PsFileType type;
      guint id;

      if (!parse_file_name (name, &type, &id))
        continue;
      data = ps_file_read (path, MAX_FILE_SIZE, error);
      if (data == NULL)
        return NULL;
      ps_file_set_put (set, type, id, data);
    }
  return g_steal_pointer (&set);
}

gboolean
ps_file_set_save (const PsFileSet *set, const char *folder, GError **error)
{
  if (!ps_folder_make (folder, error))
    return FALSE;
  for (guint i = 0; i < set->files->len; i++)
    {
      const PsFile *file = ps_file_set_get (set, i);
      g_autofree char *name = ps_file_name (file->type, file->id);
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (!ps_file_write_bytes (path, file->data, error))
        return FALSE;
    }
  return TRUE;
}
