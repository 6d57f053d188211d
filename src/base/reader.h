/* Checked reading of bytes, and its counterpart for writing numbers. */
#pragma once

#include <glib.h>

/* Reading past the end gives 0 or NULL and sets `overrun`, so that one check serves many reads. */
typedef struct
{
  const guint8 *data;
  gsize size, offset;
  gboolean overrun;
} PsReader;

PsReader ps_reader_from_bytes (GBytes *bytes);
/* The next `count` bytes. */
const guint8 *ps_reader_take (PsReader *reader, gsize count);
/* An unsigned number of 1 to 4 bytes, little-endian or big-endian. */
guint32 ps_reader_le (PsReader *reader, guint size);
guint32 ps_reader_be (PsReader *reader, guint size);

void ps_append_le (GByteArray *out, guint32 value, guint size);
void ps_append_be (GByteArray *out, guint32 value, guint size);
