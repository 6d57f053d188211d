#include "command.h"

#include "command-index.h"
#include "words.h"

static gboolean
fits_model (const PsCommand *command, const PsModel *model)
{
  return (model->features & command->needs) == command->needs
         && (model->features & command->lacks) == 0;
}

PsCommandIndex *
ps_command_index_new (const PsModel *model, PsFirmware firmware)
{
  PsCommandIndex *index = g_new0 (PsCommandIndex, 1);
  guint count;
  const PsCommand *table = ps_commands (&count);

  for (const PsCommand *row = table; row < table + count; row++)
    if (fits_model (row, model) && firmware >= row->since && firmware <= row->until)
      {
        index->by_id[row->id] = row;
        index->next[row->id] = index->by_opcode[row->opcode[0]];
        index->by_opcode[row->opcode[0]] = row;
      }
  return index;
}

const PsCommand *
ps_command_get (const PsTarget *target, PsCommandId id)
{
  return target->commands->by_id[id];
}

gboolean
ps_target_has (const PsTarget *target, PsCommandId id)
{
  return ps_command_get (target, id) != NULL;
}

gboolean
ps_target_require (const PsTarget *target, PsCommandId id, GError **error)
{
  const char *name = ps_command_info[id].name, *current = ps_firmware_name (target->firmware);
  int since = G_MAXINT, until = -1;
  guint count;
  const PsCommand *table = ps_commands (&count);

  if (ps_target_has (target, id))
    return TRUE;
  for (const PsCommand *row = table; row < table + count; row++)
    if (row->id == id && fits_model (row, target->model))
      {
        since = MIN (since, row->since);
        until = MAX (until, row->until);
      }
  if (until < 0)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The %s has no command “%s”"),
                    target->model->name, name);
  if (target->firmware < since)
    return ps_fail (error, PS_ERROR_UNSUPPORTED,
                    _ ("“%s” needs firmware %s or later, and this is %s"), name,
                    ps_firmware_name ((PsFirmware) since), current);
  if (until < PS_FIRMWARE_LEGACY)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("“%s” needs classic firmware, and this is %s"),
                    name, current);
  return ps_fail (error, PS_ERROR_UNSUPPORTED,
                  _ ("“%s” needs firmware %s or earlier, and this is %s"), name,
                  ps_firmware_name ((PsFirmware) until), current);
}

void
ps_target_explain_opcode (const PsTarget *target, guint8 opcode, GError **error)
{
  const PsCommand *found = NULL;
  guint count;
  const PsCommand *table = ps_commands (&count);

  for (const PsCommand *row = table; row < table + count; row++)
    if (row->opcode[0] == opcode && !ps_target_has (target, row->id)
        && (found == NULL
            || (fits_model (row, target->model) && !fits_model (found, target->model))))
      found = row;
  if (found != NULL && target->commands->by_opcode[opcode] == NULL)
    ps_target_require (target, found->id, error);
  else
    ps_fail (error, PS_ERROR_INVALID, _ ("Unknown command %02X %02X"), (guint) PS_COMMAND_PREFIX,
             opcode);
}

PsCommandId
ps_command_for_upload (PsFileType type)
{
  static const PsCommandId uploads[PS_N_FILE_TYPES] = {
    [PS_FILE_FONT] = PS_CMD_UPLOAD_FONT,
    [PS_FILE_BITMAP] = PS_CMD_UPLOAD_BITMAP,
    [PS_FILE_SCRIPT] = PS_CMD_UPLOAD_SCRIPT,
    [PS_FILE_NINE_SLICE] = PS_CMD_UPLOAD_NINE_SLICE,
    [PS_FILE_ANIMATION] = PS_CMD_UPLOAD_ANIMATION,
    [PS_FILE_MASK] = PS_CMD_UPLOAD_MASK,
    [PS_FILE_NINE_SLICE_MASK] = PS_CMD_UPLOAD_NINE_SLICE_MASK,
  };

  return uploads[type];
}

gboolean
ps_command_works_in_scripts (const PsCommand *command)
{
  return !command->not_in_scripts && command->transfer == PS_TRANSFER_NONE;
}

guint
ps_command_count_params (const PsCommand *command)
{
  guint count = 0;

  while (command->params[count].name != NULL)
    count++;
  return count;
}

int
ps_command_find_param (const PsCommand *command, const char *name)
{
  for (int i = 0; command->params[i].name != NULL; i++)
    if (ps_word_equal (name, command->params[i].name))
      return i;
  return -1;
}

guint
ps_param_size (const PsParam *param)
{
  static const guint sizes[PS_PARAM_DATA + 1] = {
    [PS_PARAM_U8] = 1, [PS_PARAM_U16] = 2, [PS_PARAM_S16] = 2, [PS_PARAM_U32] = 4
  };

  return sizes[param->type];
}

const PsChoice *
ps_param_choice_by_name (const PsParam *param, const char *name)
{
  for (const PsChoice *choice = param->choices; choice != NULL && choice->name != NULL; choice++)
    if (ps_word_equal (name, choice->name))
      return choice;
  return NULL;
}

const PsChoice *
ps_param_choice_by_value (const PsParam *param, gint64 value)
{
  for (const PsChoice *choice = param->choices; choice != NULL && choice->name != NULL; choice++)
    if (choice->value == value)
      return choice;
  return NULL;
}

void
ps_param_describe_range (const PsParam *param, GString *out)
{
  for (const PsChoice *choice = param->choices; choice != NULL && choice->name != NULL; choice++)
    g_string_append_printf (out, "%s%s", choice > param->choices ? ", " : "", choice->name);
  if (param->only_choices)
    return;
  g_string_append_printf (out, "%s%" G_GINT64_FORMAT, param->choices != NULL ? ", " : "",
                          param->min);
  if (param->max > param->min)
    g_string_append_printf (out, "%s%" G_GINT64_FORMAT, param->min < 0 ? "…" : "–", param->max);
}

void
ps_command_describe_synopsis (const PsCommand *command, GString *out)
{
  g_string_append (out, ps_command_info[command->id].name);
  for (const PsParam *param = command->params; param->name != NULL; param++)
    if (!param->derived)
      g_string_append_printf (out, " %s", param->name);
}
