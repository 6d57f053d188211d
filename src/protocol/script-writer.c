/* Writes scripts as .lcd and .mts text. */
#include "script.h"

#include "stream-split.h"

void
ps_append_hex (GString *out, const guint8 *bytes, gsize size, gsize limit)
{
  static const char digits[] = "0123456789ABCDEF";

  for (gsize i = 0; i < MIN (size, limit); i++)
    {
      if (i > 0)
        g_string_append_c (out, ' ');
      g_string_append_c (out, digits[bytes[i] >> 4]);
      g_string_append_c (out, digits[bytes[i] & 0xf]);
    }
  if (size > limit)
    g_string_append (out, " …");
}

static void
append_block (GString *out, const char *prefix, const guint8 *bytes, gsize size)
{
  g_string_append (out, prefix);
  g_string_append_c (out, '[');
  ps_append_hex (out, bytes, size, size);
  g_string_append_c (out, ']');
}

/* Codes beyond ASCII are escaped, since only the font knows what they stand for. */
void
ps_append_quoted (GString *out, const guint8 *bytes, gsize size)
{
  g_string_append_c (out, '"');
  for (gsize i = 0; i < size; i++)
    if (bytes[i] == '"' || bytes[i] == '\\')
      g_string_append_printf (out, "\\%c", bytes[i]);
    else if (bytes[i] == '\n')
      g_string_append (out, "\\n");
    else if (g_ascii_isprint (bytes[i]))
      g_string_append_c (out, (char) bytes[i]);
    else
      g_string_append_printf (out, "\\x%02X", bytes[i]);
  g_string_append_c (out, '"');
}

static void
append_argument (GString *out, const PsCall *call, guint index)
{
  const PsParam *param = &call->command->params[index];
  const PsChoice *choice = ps_param_choice_by_value (param, call->args[index]);

  g_string_append_printf (out, " %s=", param->name);
  if (param->type == PS_PARAM_STRING)
    ps_append_quoted (out, call->data, call->data_size);
  else if (param->type == PS_PARAM_DATA)
    append_block (out, "", call->data, call->data_size);
  else if (choice != NULL)
    g_string_append (out, choice->name);
  else
    g_string_append_printf (out, "%" G_GINT64_FORMAT, call->args[index]);
}

void
ps_call_describe (const PsCall *call, const PsTarget *target, GString *out)
{
  g_autoptr (GByteArray) raw = NULL;

  if (call->command == NULL)
    {
      g_string_append (out, PS_LCD_TEXT " ");
      ps_append_quoted (out, call->data, call->data_size);
    }
  else if (ps_call_check (call, target, NULL))
    {
      g_string_append (out, ps_command_info[call->command->id].name);
      for (guint i = 0; call->command->params[i].name != NULL; i++)
        if (!call->command->params[i].derived)
          append_argument (out, call, i);
    }
  else
    {
      raw = g_byte_array_new ();
      ps_call_encode (call, raw);
      append_block (out, PS_LCD_BYTES " ", raw->data, raw->len);
    }
}

static gboolean
reads_well (const PsPiece *piece, const PsTarget *target)
{
  const PsCall *call = &piece->call;

  if (piece->raw || call->command != NULL)
    return !piece->raw && ps_call_check (call, target, NULL);
  for (gsize i = 0; i < call->data_size; i++)
    if (call->data[i] >= ' ' || call->data[i] == '\n')
      return TRUE;
  return FALSE;
}

/* Writes the bytes that have been gathered, and forgets them. */
static void
flush_sent (GString *out, GByteArray *sent, const PsTarget *target)
{
  PsSplitter splitter = { target, sent->data, sent->len };
  PsPiece piece;

  while (ps_splitter_next (&splitter, &piece))
    {
      if (reads_well (&piece, target))
        ps_call_describe (&piece.call, target, out);
      else
        append_block (out, PS_LCD_BYTES " ", sent->data + piece.offset, piece.size);
      g_string_append_c (out, '\n');
    }
  g_byte_array_set_size (sent, 0);
}

static void
write_lcd (GString *out, const PsScript *script, const PsTarget *target)
{
  /* A command may be spread over several steps. */
  g_autoptr (GByteArray) sent = g_byte_array_new ();

  for (guint i = 0; i < ps_script_count (script); i++)
    {
      const PsStep *step = ps_script_get (script, i);
      gsize size = 0;
      const guint8 *bytes = step->bytes != NULL ? g_bytes_get_data (step->bytes, &size) : NULL;

      if (step->kind == PS_STEP_SEND)
        {
          g_byte_array_append (sent, bytes, (guint) size);
          continue;
        }
      flush_sent (out, sent, target);
      if (step->kind == PS_STEP_WAIT)
        g_string_append_printf (out, PS_LCD_WAIT " %u", step->wait_ms);
      else
        append_block (out, PS_LCD_EXPECT " ", bytes, size);
      g_string_append_c (out, '\n');
    }
  flush_sent (out, sent, target);
}

/* With the line ends of Windows, where MOGD# runs. */
static void
write_mts (GString *out, const PsScript *script)
{
  for (guint i = 0; i < ps_script_count (script); i++)
    {
      const PsStep *step = ps_script_get (script, i);
      gsize size = 0;
      const guint8 *bytes = step->bytes != NULL ? g_bytes_get_data (step->bytes, &size) : NULL;

      for (gsize k = 0; k < size; k++)
        if (step->kind == PS_STEP_EXPECT)
          g_string_append_printf (out, PS_MTS_EXPECT " %u\r\n", bytes[k]);
        else
          g_string_append_printf (out, "%s %u%s", k == 0 ? PS_MTS_SEND : "", bytes[k],
                                  k + 1 == size ? "\r\n" : "");
    }
}

GBytes *
ps_script_write (const PsScript *script, PsScriptFormat format, const PsTarget *target)
{
  GString *out;

  if (format == PS_SCRIPT_BIN)
    return ps_script_flatten (script);
  out = g_string_new (NULL);
  if (format == PS_SCRIPT_LCD)
    write_lcd (out, script, target);
  else
    write_mts (out, script);
  return g_string_free_to_bytes (out);
}
