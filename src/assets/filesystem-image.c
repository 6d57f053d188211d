#include "filesystem-image.h"

#include "reader.h"

#include <string.h>

/* The image starts with each page's next page, then the slots; files follow. */
#define PAGE_BYTES 64
#define N_PAGES 256
#define FIRST_DATA_PAGE 8
#define PAGE_FREE 0
#define PAGE_LAST 1
#define N_SLOTS 64
#define SLOT_SIZE 4
#define BITMAP_FLAG 0x80
#define MAX_ID 0x7F
#define MODERN_IMAGE_SIZE ((gsize) 256 * 1024)

static GBytes *
read_chain (const guint8 *image, guint page, guint size, gboolean *taken, GError **error)
{
  g_autoptr (GByteArray) data = g_byte_array_new ();

  for (; data->len < size; page = image[page])
    {
      if (page < FIRST_DATA_PAGE || image[page] == PAGE_FREE)
        {
          ps_fail (error, PS_ERROR_INVALID, _ ("Its pages end after %u of its %u bytes"), data->len,
                   size);
          return NULL;
        }
      if (taken[page])
        {
          ps_fail (error, PS_ERROR_INVALID, _ ("Page %u is used twice"), page);
          return NULL;
        }
      taken[page] = TRUE;
      g_byte_array_append (data, image + page * PAGE_BYTES, MIN (size - data->len, PAGE_BYTES));
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&data));
}

PsFileSet *
ps_filesystem_image_decode (GBytes *image, GError **error)
{
  g_autoptr (PsFileSet) files = ps_file_set_new ();
  PsReader slots = ps_reader_from_bytes (image);
  gboolean taken[N_PAGES] = { FALSE };

  if (slots.size != PS_FILESYSTEM_IMAGE_SIZE)
    {
      ps_fail (error, PS_ERROR_INVALID, _ ("A legacy filesystem image has %d bytes, not %lu"),
               PS_FILESYSTEM_IMAGE_SIZE, (gulong) slots.size);
      return NULL;
    }
  ps_reader_take (&slots, N_PAGES);
  for (guint i = 0; i < N_SLOTS; i++)
    {
      guint page = ps_reader_le (&slots, 1), key = ps_reader_le (&slots, 1);
      guint size = ps_reader_le (&slots, 2);
      PsFileType type = key & BITMAP_FLAG ? PS_FILE_BITMAP : PS_FILE_FONT;
      g_autoptr (GBytes) data = NULL;

      if (page == PAGE_FREE)
        continue;
      if (ps_file_set_lookup (files, type, key & MAX_ID) != NULL)
        ps_fail (error, PS_ERROR_INVALID, _ ("It is in the directory twice"));
      else
        data = read_chain (slots.data, page, size, taken, error);
      if (data == NULL)
        {
          g_prefix_error (error, "%s %u: ", ps_file_type_name (type), key & MAX_ID);
          return NULL;
        }
      ps_file_set_put (files, type, key & MAX_ID, data);
    }
  return g_steal_pointer (&files);
}

/* Even an empty file has a page, since a slot without one is unused. */
static gsize
count_pages (const PsFile *file)
{
  return MAX ((g_bytes_get_size (file->data) + PAGE_BYTES - 1) / PAGE_BYTES, 1);
}

static gboolean
check_fit (const PsFileSet *files, GError **error)
{
  gsize pages = 0;

  if (ps_file_set_count (files) > N_SLOTS)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("There are %u files, and the limit is %d"),
                    ps_file_set_count (files), N_SLOTS);
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);

      if ((file->type != PS_FILE_FONT && file->type != PS_FILE_BITMAP) || file->id > MAX_ID)
        return ps_fail (error, PS_ERROR_UNSUPPORTED,
                        _ ("%s %u: a legacy filesystem holds only fonts and bitmaps with IDs up "
                           "to %d"),
                        ps_file_type_name (file->type), file->id, MAX_ID);
      pages += count_pages (file);
    }
  if (pages > N_PAGES - FIRST_DATA_PAGE)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("The files take %lu bytes, and the limit is %d"),
                    (gulong) pages * PAGE_BYTES, (N_PAGES - FIRST_DATA_PAGE) * PAGE_BYTES);
  return TRUE;
}

GBytes *
ps_filesystem_image_encode (const PsFileSet *files, GError **error)
{
  gsize page = FIRST_DATA_PAGE;
  guint8 *image;

  if (!check_fit (files, error))
    return NULL;
  image = memset (g_malloc (PS_FILESYSTEM_IMAGE_SIZE), 0xFF, PS_FILESYSTEM_IMAGE_SIZE);
  memset (image, PAGE_FREE, FIRST_DATA_PAGE * PAGE_BYTES);
  memset (image, PAGE_LAST, FIRST_DATA_PAGE);
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);
      gsize size = g_bytes_get_size (file->data), end = page + count_pages (file);
      const guint8 slot[SLOT_SIZE] = { page,
                                       file->id | (file->type == PS_FILE_BITMAP ? BITMAP_FLAG : 0),
                                       size, size >> 8 };

      memcpy (image + N_PAGES + i * SLOT_SIZE, slot, SLOT_SIZE);
      if (size > 0)
        memcpy (image + page * PAGE_BYTES, g_bytes_get_data (file->data, NULL), size);
      for (; page < end; page++)
        image[page] = page + 1 < end ? page + 1 : PAGE_LAST;
    }
  return g_bytes_new_take (image, PS_FILESYSTEM_IMAGE_SIZE);
}

GBytes *
ps_ebin_split (GBytes *file, GBytes **settings, GError **error)
{
  PsReader reader = ps_reader_from_bytes (file);
  gsize length = ps_reader_be (&reader, 2), start = 2 + length;

  if (settings != NULL)
    *settings = NULL;
  if (reader.size == PS_FILESYSTEM_IMAGE_SIZE)
    return g_bytes_ref (file);
  if (reader.size == MODERN_IMAGE_SIZE || reader.size == start + MODERN_IMAGE_SIZE)
    {
      ps_fail (error, PS_ERROR_UNSUPPORTED,
               _ ("This is the 256 KB filesystem of firmware 8.1 or later, whose layout is not "
                  "published; read the files from the display with “device backup”"));
      return NULL;
    }
  if (reader.size != start + PS_FILESYSTEM_IMAGE_SIZE)
    {
      ps_fail (error, PS_ERROR_INVALID,
               _ ("The file’s size is %lu bytes, but a filesystem image has %d, and an .ebin file "
                  "with this header has %lu"),
               (gulong) reader.size, PS_FILESYSTEM_IMAGE_SIZE,
               (gulong) start + PS_FILESYSTEM_IMAGE_SIZE);
      return NULL;
    }
  if (settings != NULL)
    *settings = g_bytes_new_from_bytes (file, 2, length);
  return g_bytes_new_from_bytes (file, start, PS_FILESYSTEM_IMAGE_SIZE);
}

GBytes *
ps_ebin_join (GBytes *settings, GBytes *image)
{
  GByteArray *out = g_byte_array_new ();

  ps_append_be (out, g_bytes_get_size (settings), 2);
  g_byte_array_append (out, g_bytes_get_data (settings, NULL), g_bytes_get_size (settings));
  g_byte_array_append (out, g_bytes_get_data (image, NULL), g_bytes_get_size (image));
  return g_byte_array_free_to_bytes (out);
}
