#include "call.h"

#include "command-index.h"
#include "reader.h"

#include <string.h>

gsize
ps_call_data_size (const PsCall *call, const PsTarget *target)
{
  const gint64 *args = call->args;

  switch (call->command->data)
    {
    case PS_DATA_COUNTED:
      return (gsize) args[ps_command_count_params (call->command) - 2];
    case PS_DATA_PIXELS:
      return (gsize) (args[2] * args[3] + 7) / 8;
    case PS_DATA_BYTE_COLUMNS:
      return (gsize) (MAX (args[2] / 8 - args[0] / 8 + 1, 0) * MAX (args[3] - args[1] + 1, 0));
    case PS_DATA_BITS:
      return (gsize) (args[1] + 7) / 8;
    case PS_DATA_KEY_CODES:
      return (gsize) 2 * target->model->key_rows * target->model->key_columns;
    case PS_DATA_CUSTOMER:
      return PS_CUSTOMER_DATA_SIZE;
    case PS_DATA_NONE:
    default:
      return 0;
    }
}

static gboolean
check_number (const PsParam *param, gint64 value, GError **error)
{
  g_autoptr (GString) names = NULL;

  if (!param->only_choices && (value < param->min || value > param->max))
    return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is %.0f, but must be from %.0f to %.0f"),
                    param->name, (double) value, (double) param->min, (double) param->max);
  if (!param->only_choices || ps_param_choice_by_value (param, value) != NULL)
    return TRUE;

  names = g_string_new (NULL);
  ps_param_describe_range (param, names);
  return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is %.0f, but must be one of: %s"), param->name,
                  (double) value, names->str);
}

static gboolean
check_string (const PsCall *call, GError **error)
{
  if (call->data_size >= PS_MAX_STRING)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("The text has %u bytes, and the limit is %u"),
                    (guint) call->data_size, PS_MAX_STRING - 1U);
  if (call->data_size > 0 && memchr (call->data, 0, call->data_size) != NULL)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The text cannot hold a zero byte"));
  return TRUE;
}

gboolean
ps_call_check (const PsCall *call, const PsTarget *target, GError **error)
{
  for (guint i = 0; call->command->params[i].name != NULL; i++)
    {
      const PsParam *param = &call->command->params[i];

      if (param->type == PS_PARAM_STRING)
        return check_string (call, error);
      if (param->type == PS_PARAM_DATA)
        return call->data_size == ps_call_data_size (call, target)
               || ps_fail (error, PS_ERROR_INVALID, _ ("The data has %u bytes, but must have %u"),
                           (guint) call->data_size, (guint) ps_call_data_size (call, target));
      if (!check_number (param, call->args[i], error))
        return FALSE;
    }
  return TRUE;
}

void
ps_call_encode (const PsCall *call, GByteArray *out)
{
  const PsCommand *command = call->command;

  ps_append_le (out, PS_COMMAND_PREFIX, 1);
  g_byte_array_append (out, command->opcode, command->opcode_size);
  for (guint i = 0; command->params[i].name != NULL; i++)
    {
      const PsParam *param = &command->params[i];

      if (ps_param_size (param) > 0)
        ps_append_le (out, (guint32) call->args[i], ps_param_size (param));
      else
        g_byte_array_append (out, call->data, (guint) call->data_size);
      if (param->type == PS_PARAM_STRING)
        ps_append_le (out, 0, 1);
    }
}

void
ps_encode (GByteArray *out, const PsTarget *target, const gint64 *values, gsize count,
           const guint8 *data, gsize data_size)
{
  PsCall call = { ps_command_get (target, (PsCommandId) values[0]), { 0 }, data, data_size };
  g_autoptr (GError) error = NULL;
  gsize numbers = 0;

  g_return_if_fail (call.command != NULL);

  for (const PsParam *param = call.command->params; param->name != NULL; param++)
    numbers += ps_param_size (param) > 0;
  g_return_if_fail (count == numbers + 1);

  memcpy (call.args, values + 1, numbers * sizeof *values);
  if (ps_call_check (&call, target, &error))
    ps_call_encode (&call, out);
  else
    g_critical ("Cannot encode %s: %s", ps_command_info[call.command->id].name, error->message);
}

static PsDecoded
decode_params (const PsTarget *target, PsReader *reader, PsCall *call)
{
  for (guint i = 0; call->command->params[i].name != NULL && !reader->overrun; i++)
    {
      const PsParam *param = &call->command->params[i];
      const guint8 *rest = reader->data + reader->offset, *end;
      gsize left = MIN (reader->size - reader->offset, PS_MAX_STRING);

      switch (param->type)
        {
        case PS_PARAM_STRING:
          end = memchr (rest, 0, left);
          call->data_size = end != NULL ? (gsize) (end - rest) : PS_MAX_STRING;
          call->data = ps_reader_take (reader, call->data_size + (end != NULL));
          break;
        case PS_PARAM_DATA:
          call->data_size = ps_call_data_size (call, target);
          call->data = ps_reader_take (reader, call->data_size);
          break;
        case PS_PARAM_S16:
          call->args[i] = (gint16) ps_reader_le (reader, 2);
          break;
        default:
          call->args[i] = ps_reader_le (reader, ps_param_size (param));
          break;
        }
    }
  return reader->overrun ? PS_DECODED_INCOMPLETE : PS_DECODED_COMMAND;
}

PsDecoded
ps_decode (const PsTarget *target, const guint8 *bytes, gsize size, PsCall *call, gsize *used)
{
  const PsCommandIndex *index = target->commands;

  *call = (PsCall){ NULL };
  *used = 0;
  if (bytes[0] != PS_COMMAND_PREFIX)
    {
      const guint8 *end = memchr (bytes, PS_COMMAND_PREFIX, size);

      call->data = bytes;
      call->data_size = *used = end != NULL ? (gsize) (end - bytes) : size;
      return PS_DECODED_TEXT;
    }
  if (size < 2)
    return PS_DECODED_INCOMPLETE;

  for (const PsCommand *row = index->by_opcode[bytes[1]]; row != NULL; row = index->next[row->id])
    {
      PsReader reader = { bytes, size, 1 + row->opcode_size };

      if (row->opcode_size > 1
          && memcmp (bytes + 1, row->opcode, MIN (row->opcode_size, size - 1)) != 0)
        continue;
      if (size < reader.offset)
        return PS_DECODED_INCOMPLETE;
      call->command = row;
      if (decode_params (target, &reader, call) == PS_DECODED_INCOMPLETE)
        return PS_DECODED_INCOMPLETE;
      *used = reader.offset;
      return PS_DECODED_COMMAND;
    }
  *used = 2;
  return PS_DECODED_UNKNOWN;
}
