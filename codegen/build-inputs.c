/* Sets up a screen's keys and touch areas.
 *
 * Touches come as one byte for each region, unless a slider needs coordinates; the runtime then
 * finds the widget. Legacy firmware always gives coordinates, since some of it deletes regions only
 * by writing to its EEPROM.
 *
 * On a stored screen, an input with a "goto" runs a script, which echoes the byte that the input
 * would have sent. */
#include "compiler.h"

/* Smaller moves of a finger are not reported. */
#define DRAG_THRESHOLD 2

guint8
ps_part_code (const PsPart *part)
{
  return part->type == PS_PART_KEY ? part->id : PANEL_FIRST_REGION + part->id;
}

gboolean
ps_compiler_is_scripted (const PsCompiler *compiler, const PsPart *part)
{
  return compiler->stored && part->target != NULL && part->type < PS_PART_SLIDER;
}

/* Each of `look` and `target` may be NULL, and a `code` of 0 is not echoed. */
static guint
make_script (PsCompiler *compiler, guint8 code, const GByteArray *look, const PsScreen *target)
{
  GByteArray *script = g_byte_array_new ();

  if (code != 0)
    PS_ENCODE_DATA (script, compiler->target, &code, 1, PS_CMD_ECHO, 1);
  if (look != NULL)
    g_byte_array_append (script, look->data, look->len);
  if (target != NULL)
    PS_ENCODE (script, compiler->target, PS_CMD_RUN_SCRIPT, target->id);
  /* A file cannot be empty. */
  if (script->len == 0)
    PS_ENCODE (script, compiler->target, PS_CMD_DELAY, 0);
  return ps_compiler_generate (compiler, PS_FILE_SCRIPT, g_byte_array_free_to_bytes (script));
}

/* No command unbinds a key, so each that any screen binds is bound on all of them. */
static void
send_scripted_keys (PsCompiler *compiler, GByteArray *out, const GPtrArray *drawings)
{
  const PsModel *model = compiler->target->model;

  for (guint index = 0; index < model->n_keys; index++)
    {
      const PsKey *key = &model->keys[index];
      const PsScreen *target = NULL;
      guint down;

      if ((compiler->leftovers.goto_keys & (1u << index)) == 0)
        continue;
      for (guint i = 0; i < drawings->len; i++)
        {
          const PsPart *part = ((PsDrawing *) drawings->pdata[i])->part;

          if (part != NULL && part->type == PS_PART_KEY && part->id == key->code)
            target = part->target;
        }
      down = make_script (compiler, key->code, NULL, target);
      PS_ENCODE (out, compiler->target, PS_CMD_SET_SCRIPTED_KEY, index, key->row, key->column, down,
                 make_script (compiler, 0, NULL, NULL));
    }
}

static void
send_region (PsCompiler *compiler, GByteArray *out, const PsPart *part, const GPtrArray *looks)
{
  guint8 down = ps_part_code (part), up = down + PANEL_RELEASED;
  PsRect box = part->box;
  guint script;

  if (!ps_compiler_is_scripted (compiler, part))
    {
      PS_ENCODE (out, compiler->target, PS_CMD_SET_REGION, part->id, box.x, box.y, box.width,
                 box.height, down, up);
      return;
    }
  script = make_script (
      compiler, down, part->type == PS_PART_BUTTON && looks != NULL ? looks->pdata[1] : NULL, NULL);
  PS_ENCODE (out, compiler->target, PS_CMD_SET_SCRIPTED_BUTTON, part->id, box.x, box.y, box.width,
             box.height, 1, script, make_script (compiler, up, NULL, part->target));
}

static void
send_coordinate_mode (GByteArray *out, const PsTarget *target, gboolean drags)
{
  PS_ENCODE (out, target, PS_CMD_SET_TOUCH_MODE, 1);
  if (drags)
    PS_ENCODE (out, target, PS_CMD_SET_DRAG_THRESHOLD, DRAG_THRESHOLD);
}

GByteArray *
ps_compiler_send_inputs (PsCompiler *compiler, GByteArray *out, const GPtrArray *drawings,
                         const GPtrArray *looks)
{
  const PsTarget *target = compiler->target;
  GByteArray *takeover = g_byte_array_new ();
  guint32 types = 0;
  gboolean drags;

  for (guint i = 0; i < drawings->len; i++)
    if (((PsDrawing *) drawings->pdata[i])->part != NULL)
      types |= 1u << ((PsDrawing *) drawings->pdata[i])->part->type;
  drags = (types & (1u << PS_PART_DRAWN_SLIDER)) != 0;

  if (compiler->stored)
    send_scripted_keys (compiler, out, drawings);
  if (types >> PS_PART_REGION == 0 || !ps_target_has (target, PS_CMD_SET_REGION))
    return takeover;
  if (target->generation != PS_GENERATION_MODERN || (drags && !compiler->stored))
    {
      send_coordinate_mode (out, target, drags);
      return takeover;
    }

  PS_ENCODE (out, target, PS_CMD_SET_TOUCH_MODE, 0);
  /* A finger that slides off a button must be heard of, to raise the button again. */
  PS_ENCODE (out, target, PS_CMD_SET_REGION_REPORTING,
             PS_TOUCH_PRESS | PS_TOUCH_RELEASE
                 | (types & (1u << PS_PART_BUTTON) ? PS_REPORT_OUTSIDE : 0));
  for (guint i = 0; i < drawings->len; i++)
    {
      const PsPart *part = ((PsDrawing *) drawings->pdata[i])->part;

      if (part != NULL && part->type >= PS_PART_REGION && part->type < PS_PART_SLIDER)
        send_region (compiler, out, part, looks->pdata[i]);
    }
  /* The regions let the user leave the screen if there is no host to work its slider. */
  if (drags)
    {
      PS_ENCODE (takeover, target, PS_CMD_DELETE_REGIONS);
      send_coordinate_mode (takeover, target, TRUE);
    }
  return takeover;
}
