#include "export-shared.h"

#include "call.h"

void
ps_export_add (GPtrArray *files, char *name, GBytes *contents, gboolean is_text)
{
  PsExportFile *file = g_new (PsExportFile, 1);

  *file = (PsExportFile){ name, contents, is_text };
  g_ptr_array_add (files, file);
}

GBytes *
ps_upload_header (const PsTarget *target, const PsFile *file)
{
  PsCommandId command = ps_command_for_upload (file->type);
  gsize size = g_bytes_get_size (file->data);
  GByteArray *out = g_byte_array_new ();

  if (ps_command_get (target, command)->transfer == PS_TRANSFER_CLASSIC_ECHO)
    {
      const guint8 size_bytes[] = { size & 0xff, size >> 8 };

      PS_ENCODE (out, target, command, file->id);
      g_byte_array_append (out, size_bytes, sizeof size_bytes);
    }
  else
    PS_ENCODE (out, target, command, file->id, size);
  return g_byte_array_free_to_bytes (out);
}
