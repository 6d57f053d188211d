#include "reader.h"

PsReader
ps_reader_from_bytes (GBytes *bytes)
{
  return (PsReader){ .data = g_bytes_get_data (bytes, NULL), .size = g_bytes_get_size (bytes) };
}

const guint8 *
ps_reader_take (PsReader *reader, gsize count)
{
  if (reader->offset > reader->size || count > reader->size - reader->offset)
    reader->overrun = TRUE;
  if (reader->overrun || reader->data == NULL)
    return NULL;
  reader->offset += count;
  return reader->data + reader->offset - count;
}

guint32
ps_reader_le (PsReader *reader, guint size)
{
  const guint8 *bytes = ps_reader_take (reader, size);
  guint32 value = 0;

  for (guint i = 0; bytes != NULL && i < size; i++)
    value |= (guint32) bytes[i] << (8 * i);
  return value;
}

guint32
ps_reader_be (PsReader *reader, guint size)
{
  const guint8 *bytes = ps_reader_take (reader, size);
  guint32 value = 0;

  for (guint i = 0; bytes != NULL && i < size; i++)
    value = value << 8 | bytes[i];
  return value;
}

void
ps_append_le (GByteArray *out, guint32 value, guint size)
{
  guint32 bytes = GUINT32_TO_LE (value);

  g_byte_array_append (out, (const guint8 *) &bytes, size);
}

void
ps_append_be (GByteArray *out, guint32 value, guint size)
{
  guint32 bytes = GUINT32_TO_BE (value);

  g_byte_array_append (out, (const guint8 *) &bytes + sizeof bytes - size, size);
}
