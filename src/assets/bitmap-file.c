#include "bitmap-file.h"

#include "device-file.h"

PsImage *
ps_bitmap_decode (GBytes *file, PsGeneration generation, GError **error)
{
  PsReader reader = ps_reader_from_bytes (file);
  g_autoptr (PsImage) image = NULL;

  if (!ps_read_file_start (&reader, generation, error))
    return NULL;
  image = ps_read_bitmap (&reader, ps_generation_packing (generation), error);
  if (image == NULL || !ps_reader_need_end (&reader, error))
    return NULL;
  return g_steal_pointer (&image);
}

GBytes *
ps_bitmap_encode (const PsImage *image, PsGeneration generation, GError **error)
{
  g_autoptr (GByteArray) out = g_byte_array_new ();

  ps_append_file_start (out, generation);
  if (!ps_append_size (out, image, error))
    return NULL;
  ps_image_pack (image, ps_generation_packing (generation), out);
  return g_byte_array_free_to_bytes (g_steal_pointer (&out));
}
