#include "file-io.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

#define MAX_LINK_DEPTH 16

static gboolean
fail_with_errno (GError **error, const char *path, int code)
{
  g_autofree char *name = g_filename_display_name (path);

  g_set_error (error, G_FILE_ERROR, (int) g_file_error_from_errno (code), "%s: %s", name,
               g_strerror (code));
  return FALSE;
}

GBytes *
ps_file_read (const char *path, gsize max_size, GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  FILE *file = g_fopen (path, "rb");
  int code = file == NULL ? errno : 0;

  while (code == 0 && contents->len <= max_size && !feof (file))
    {
      guint8 block[16384];

      g_byte_array_append (contents, block, (guint) fread (block, 1, sizeof block, file));
      code = ferror (file) ? errno : 0;
    }
  if (file != NULL)
    fclose (file);
  if (code != 0)
    {
      fail_with_errno (error, path, code);
      return NULL;
    }
  if (contents->len > max_size)
    {
      g_autofree char *name = g_filename_display_name (path);
      g_autofree char *limit = g_format_size_full (max_size, G_FORMAT_SIZE_IEC_UNITS);

      ps_fail (error, PS_ERROR_LIMIT, _ ("%s: The file is larger than the limit of %s"), name,
               limit);
      return NULL;
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&contents));
}

char *
ps_file_read_text (const char *path, gsize max_size, GError **error)
{
  g_autoptr (GBytes) bytes = ps_file_read (path, max_size, error);
  char *text = bytes != NULL ? ps_text_decode (bytes, error) : NULL;

  if (bytes != NULL && text == NULL)
    {
      g_autofree char *name = g_filename_display_name (path);

      g_prefix_error (error, "%s: ", name);
    }
  return text;
}

static char *
follow_links (const char *path)
{
  char *current = g_strdup (path);

  for (int depth = 0; depth < MAX_LINK_DEPTH; depth++)
    {
      g_autofree char *target = g_file_read_link (current, NULL);
      g_autofree char *folder = g_path_get_dirname (current);

      if (target == NULL)
        break;
      g_free (current);
      current = g_path_is_absolute (target) ? g_steal_pointer (&target)
                                            : g_build_filename (folder, target, NULL);
    }
  return current;
}

static gboolean
write_in_place (const char *path, gconstpointer data, gsize size, GError **error)
{
  FILE *file = g_fopen (path, "wb");
  int code = file == NULL || fwrite (data, 1, size, file) != size ? errno : 0;

  if (file != NULL && fclose (file) != 0 && code == 0)
    code = errno;
  return code == 0 || fail_with_errno (error, path, code);
}

gboolean
ps_file_write (const char *path, gconstpointer data, gsize size, GError **error)
{
  g_autofree char *target = follow_links (path);
  g_autofree char *folder = g_path_get_dirname (target);
  const char *contents = size > 0 ? data : "";
  GStatBuf status;
  gboolean exists = g_stat (path, &status) == 0;

  if (exists && !S_ISREG (status.st_mode))
    return write_in_place (path, contents, size, error);
  if (!g_file_test (folder, G_FILE_TEST_IS_DIR))
    return fail_with_errno (error, path, ENOENT);
  return g_file_set_contents_full (target, contents, (gssize) size,
                                   G_FILE_SET_CONTENTS_CONSISTENT
                                       | G_FILE_SET_CONTENTS_ONLY_EXISTING,
                                   exists ? (int) (status.st_mode & 0777) : 0666, error);
}

gboolean
ps_file_write_bytes (const char *path, GBytes *bytes, GError **error)
{
  return ps_file_write (path, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error);
}

gboolean
ps_folder_make (const char *path, GError **error)
{
  return g_mkdir_with_parents (path, 0777) == 0 || fail_with_errno (error, path, errno);
}

gboolean
ps_path_has_extension (const char *path, const char *extension)
{
  gsize length = strlen (path), tail = strlen (extension);

  return length >= tail && g_ascii_strcasecmp (path + length - tail, extension) == 0;
}

/* Without a mark, wide text shows by the zero bytes of its first character, which is ASCII. */
static const char *
guess_encoding (const guint8 *data, gsize size, gsize *mark_size)
{
  static const struct
  {
    const char *mark, *encoding;
    gsize size;
  } marks[] = {
    { "\xff\xfe\0\0", "UTF-32LE", 4 }, { "\0\0\xfe\xff", "UTF-32BE", 4 },
    { "\xff\xfe", "UTF-16LE", 2 },     { "\xfe\xff", "UTF-16BE", 2 },
    { "\xef\xbb\xbf", "UTF-8", 3 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (size >= marks[i].size && memcmp (data, marks[i].mark, marks[i].size) == 0)
      {
        *mark_size = marks[i].size;
        return marks[i].encoding;
      }
  *mark_size = 0;
  if (size >= 4 && data[0] != 0 && data[1] == 0)
    return data[2] == 0 && data[3] == 0 ? "UTF-32LE" : "UTF-16LE";
  if (size >= 4 && data[0] == 0)
    return data[1] == 0 ? "UTF-32BE" : "UTF-16BE";
  return g_utf8_validate_len ((const char *) data, size, NULL) ? "UTF-8" : "WINDOWS-1252";
}

static void
unify_line_ends (char *text)
{
  char *to = text;

  for (const char *from = text; *from != '\0'; from++)
    if (*from != '\r')
      *to++ = *from;
    else if (from[1] != '\n')
      *to++ = '\n';
  *to = '\0';
}

char *
ps_text_decode (GBytes *bytes, GError **error)
{
  gsize size, mark_size, length = 0;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  const char *encoding = guess_encoding (data, size, &mark_size);
  g_autofree char *text = NULL;

  if (size == mark_size)
    return g_strdup ("");
  text = g_convert ((const char *) data + mark_size, (gssize) (size - mark_size), "UTF-8", encoding,
                    NULL, &length, NULL);
  if (text == NULL || !g_utf8_validate_len (text, length, NULL))
    {
      ps_fail (error, PS_ERROR_INVALID,
               _ ("This is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8"));
      return NULL;
    }
  unify_line_ends (text);
  return g_steal_pointer (&text);
}
