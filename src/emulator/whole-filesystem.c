/* The whole filesystem as one image. The layout of the 256 KB one is unpublished, so the emulator
 * has its own: a mark, the number of files, then type, ID, size and data of each. */
#include "emulator-state.h"

#include "filesystem-image.h"
#include "reader.h"

#include <string.h>

#define MARK "PSFS"
#define MARK_SIZE 4
#define ENTRY_SIZE 7

gsize
ps_emu_image_size (const PsEmulator *self)
{
  if (self->target->generation == PS_GENERATION_LEGACY)
    return PS_FILESYSTEM_IMAGE_SIZE;
  return self->target->memory_size + MARK_SIZE + 2 + (gsize) ENTRY_SIZE * self->target->max_files;
}

static GBytes *
encode_own (const PsFileSet *files, guint min_size)
{
  GByteArray *out = g_byte_array_append (g_byte_array_new (), (const guint8 *) MARK, MARK_SIZE);
  guint used;

  ps_append_le (out, ps_file_set_count (files), 2);
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);
      guint size = (guint) g_bytes_get_size (file->data);

      ps_append_le (out, file->type, 1);
      ps_append_le (out, file->id, 2);
      ps_append_le (out, size, 4);
      g_byte_array_append (out, g_bytes_get_data (file->data, NULL), size);
    }
  used = out->len;
  g_byte_array_set_size (out, MAX (used, min_size));
  memset (out->data + used, 0xff, out->len - used);
  return g_byte_array_free_to_bytes (out);
}

static PsFileSet *
decode_own (GBytes *image)
{
  g_autoptr (PsFileSet) files = ps_file_set_new ();
  PsReader reader = ps_reader_from_bytes (image);
  const guint8 *mark = ps_reader_take (&reader, MARK_SIZE);

  if (mark == NULL || memcmp (mark, MARK, MARK_SIZE) != 0)
    return NULL;
  for (guint left = ps_reader_le (&reader, 2); left > 0; left--)
    {
      guint type = ps_reader_le (&reader, 1), id = ps_reader_le (&reader, 2);
      gsize size = ps_reader_le (&reader, 4);
      const guint8 *bytes = ps_reader_take (&reader, size);
      g_autoptr (GBytes) data = NULL;

      if (bytes == NULL || type >= PS_N_FILE_TYPES)
        return NULL;
      data = g_bytes_new (bytes, size);
      ps_file_set_put (files, (PsFileType) type, id, data);
    }
  return g_steal_pointer (&files);
}

GBytes *
ps_emu_save_image (PsEmulator *self)
{
  if (self->foreign_image != NULL)
    return g_bytes_ref (self->foreign_image);
  if (self->target->generation == PS_GENERATION_LEGACY)
    return ps_filesystem_image_encode (self->files, NULL);
  return encode_own (self->files, self->target->memory_size);
}

void
ps_emu_load_image (PsEmulator *self, GBytes *image)
{
  g_autoptr (PsFileSet) files = self->target->generation == PS_GENERATION_LEGACY
                                    ? ps_filesystem_image_decode (image, NULL)
                                    : decode_own (image);

  if (files != NULL && ps_emu_check_files (self->target, files, NULL))
    {
      ps_emu_replace_files (self, g_steal_pointer (&files));
      return;
    }
  ps_emu_warn (self, _ ("The filesystem image is kept, but the emulator cannot read its files"));
  ps_emu_replace_files (self, ps_file_set_new ());
  self->foreign_image = g_bytes_ref (image);
}
