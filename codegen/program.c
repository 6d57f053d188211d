#include "program.h"

/* The largest object that avr-gcc takes. */
#define MAX_STREAM_SIZE G_MAXINT16

G_STATIC_ASSERT ((int) PANEL_KEY == PS_PART_KEY && PANEL_DRAWN_SLIDER == PS_N_PART_TYPES - 1);
G_STATIC_ASSERT ((int) PANEL_PREFIX == PS_COMMAND_PREFIX && PANEL_RELEASED == PS_KEY_UP_OFFSET);

PsProgram *
ps_program_new (const PsTarget *target)
{
  PsProgram *program = g_new0 (PsProgram, 1);

  program->target = target;
  program->parts = g_array_new (FALSE, FALSE, sizeof (panel_part_t));
  program->controls = g_array_new (FALSE, FALSE, sizeof (PsControl));
  program->screens = g_array_new (FALSE, FALSE, sizeof (panel_screen_t));
  /* The runtime loads a font for every widget, so there is one even without text. */
  program->fonts = g_array_new (TRUE, TRUE, sizeof (panel_font_t));
  program->ranges = g_array_new (TRUE, TRUE, sizeof (panel_range_t));
  program->streams = g_array_new (FALSE, FALSE, sizeof (panel_stream_t));
  program->blobs = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  program->remarks = g_ptr_array_new ();
  program->file_names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  program->strings = g_string_chunk_new (1024);
  ps_program_add_stream (program, g_byte_array_new (), "nothing");
  return program;
}

void
ps_program_free (PsProgram *program)
{
  g_array_unref (program->parts);
  g_array_unref (program->controls);
  g_array_unref (program->screens);
  g_array_unref (program->fonts);
  g_array_unref (program->ranges);
  g_array_unref (program->streams);
  g_ptr_array_unref (program->blobs);
  g_ptr_array_unref (program->remarks);
  g_hash_table_unref (program->file_names);
  g_string_chunk_free (program->strings);
  g_free (program);
}

guint16
ps_program_add_stream (PsProgram *program, GByteArray *bytes, const char *remark)
{
  /* The runtime may copy no bytes, but not from nowhere. */
  static const guint8 nothing[1];
  GBytes *blob = g_byte_array_free_to_bytes (bytes);
  gsize size;
  const guint8 *data = g_bytes_get_data (blob, &size);
  panel_stream_t stream = { size > 0 ? data : nothing, (guint16) size };

  g_array_append_val (program->streams, stream);
  g_ptr_array_add (program->blobs, blob);
  g_ptr_array_add (program->remarks, g_string_chunk_insert (program->strings, remark));
  return (guint16) (program->streams->len - 1);
}

gboolean
ps_program_fits (const PsProgram *program)
{
  for (guint i = 0; i < program->blobs->len; i++)
    if (g_bytes_get_size (program->blobs->pdata[i]) > MAX_STREAM_SIZE)
      return FALSE;
  /* An export adds a stream for each file. */
  return program->streams->len <= G_MAXUINT16 / 2 && program->ranges->len <= G_MAXUINT16
         && program->fonts->len <= G_MAXUINT8 + 1 && program->state_size < PS_MAX_STATE_SIZE;
}

guint8
ps_program_opcode (const PsProgram *program, PsCommandId id)
{
  const PsCommand *command = ps_command_get (program->target, id);

  return command != NULL ? command->opcode[0] : 0;
}

gboolean
ps_target_has_direct_bitmaps (const PsTarget *target)
{
  return ps_command_get (target, PS_CMD_DIRECT_BITMAP)->data == PS_DATA_PIXELS;
}

guint
ps_program_burst (const PsProgram *program)
{
  return program->target->buffer_size / 2;
}
