#include "input-events.h"

#include <string.h>

#define MAX_REGIONS 32
#define MAX_MATRIX 25
#define KEEP_CODE 0xff
#define TOUCH_SIZE 3
#define SLIDER_SIZE 6
/* A stored screen sends this, and then its ID. */
#define SCREEN_NOTICE 0xc8

typedef enum
{
  UNUSED,
  REGION,
  SLIDER,
} Use;

typedef struct
{
  Use use;
  PsRect area;
  guint8 down, up;
} Region;

typedef enum
{
  MODE_UNKNOWN,
  MODE_REGION,
  MODE_COORDINATE,
} Mode;

struct PsInputDecoder
{
  const PsTarget *target;
  guint8 down[MAX_MATRIX], up[MAX_MATRIX]; /* In the order of the model's keys. */
  Region regions[MAX_REGIONS];
  Mode mode;
};

PsInputDecoder *
ps_input_decoder_new (const PsTarget *target)
{
  PsInputDecoder *decoder = g_new0 (PsInputDecoder, 1);

  decoder->target = target;
  for (guint i = 0; i < target->model->n_keys; i++)
    {
      decoder->down[i] = target->model->keys[i].code;
      decoder->up[i] = decoder->down[i] + PS_KEY_UP_OFFSET;
    }
  return decoder;
}

void
ps_input_decoder_free (PsInputDecoder *decoder)
{
  g_free (decoder);
}

static void
learn_key_codes (PsInputDecoder *decoder, const guint8 *codes)
{
  const PsModel *model = decoder->target->model;

  for (guint i = 0; i < model->n_keys; i++)
    {
      guint place = (model->keys[i].row - 1) * model->key_columns + model->keys[i].column - 1;
      guint8 down = codes[place], up = codes[model->key_rows * model->key_columns + place];

      decoder->down[i] = down != KEEP_CODE ? down : decoder->down[i];
      decoder->up[i] = up != KEEP_CODE ? up : decoder->up[i];
    }
}

static int
get_arg (const PsCall *call, const char *name)
{
  int index = ps_command_find_param (call->command, name);

  return index >= 0 ? (int) call->args[index] : 0;
}

static void
learn_region (PsInputDecoder *decoder, const PsCall *call, Use use)
{
  int id = get_arg (call, "id");

  if (id < MAX_REGIONS)
    decoder->regions[id] = (Region){ use,
                                     { get_arg (call, "x"), get_arg (call, "y"),
                                       get_arg (call, "width"), get_arg (call, "height") },
                                     (guint8) get_arg (call, "down"),
                                     (guint8) get_arg (call, "up") };
}

static void
forget_all (PsInputDecoder *decoder, Use use)
{
  for (int id = 0; id < MAX_REGIONS; id++)
    if (decoder->regions[id].use == use)
      decoder->regions[id].use = UNUSED;
}

void
ps_input_decoder_observe (PsInputDecoder *decoder, const PsCall *call)
{
  switch (call->command->id)
    {
    case PS_CMD_SET_KEY_CODES:
      learn_key_codes (decoder, call->data);
      break;
    case PS_CMD_SET_TOUCH_MODE:
      decoder->mode = call->args[0] != 0 ? MODE_COORDINATE : MODE_REGION;
      break;
    case PS_CMD_SET_REGION:
      learn_region (decoder, call, REGION);
      break;
    case PS_CMD_CREATE_SLIDER:
      learn_region (decoder, call, SLIDER);
      break;
    case PS_CMD_DELETE_REGION:
    case PS_CMD_DELETE_SLIDER:
      learn_region (decoder, call, UNUSED);
      break;
    case PS_CMD_DELETE_REGIONS:
      forget_all (decoder, REGION);
      break;
    case PS_CMD_DELETE_SLIDERS:
      forget_all (decoder, SLIDER);
      break;
    default:
      break;
    }
}

void
ps_input_decoder_observe_stream (PsInputDecoder *decoder, GBytes *stream)
{
  gsize size, used = 1;
  const guint8 *bytes = g_bytes_get_data (stream, &size);
  PsCall call;

  for (gsize done = 0; done < size && used > 0; done += used)
    if (ps_decode (decoder->target, bytes + done, size - done, &call, &used) == PS_DECODED_COMMAND)
      ps_input_decoder_observe (decoder, &call);
}

static void
decode_key (const PsInputDecoder *decoder, guint8 code, PsInputEvent *event)
{
  const PsModel *model = decoder->target->model;

  for (guint i = 0; i < model->n_keys && event->key == NULL; i++)
    if (code == decoder->down[i] || code == decoder->up[i])
      {
        event->kind = PS_INPUT_KEY;
        event->key = &model->keys[i];
        event->action = code == decoder->down[i] ? PS_TOUCH_PRESS : PS_TOUCH_RELEASE;
      }
}

static gboolean
decode_region (const PsInputDecoder *decoder, guint8 code, PsInputEvent *event)
{
  for (int id = 0; id < MAX_REGIONS; id++)
    {
      const Region *region = &decoder->regions[id];

      if (region->use == REGION && (code == region->down || code == region->up))
        {
          event->kind = PS_INPUT_REGION;
          event->id = id;
          event->area = region->area;
          event->action = code == region->down ? PS_TOUCH_PRESS : PS_TOUCH_RELEASE;
          return TRUE;
        }
    }
  return FALSE;
}

/* Returns the length that the event needs, which may be more than there is. */
static gsize
decode_touch (const PsInputDecoder *decoder, const guint8 *bytes, gsize size, PsInputEvent *event)
{
  const PsModel *model = decoder->target->model;
  guint8 code = bytes[0];

  if (decoder->mode != MODE_COORDINATE && decode_region (decoder, code, event))
    return 1;
  /* The mode may have changed behind our back, so any byte that is no region's can start these. */
  event->kind = code == PS_EVENT_OUTSIDE ? PS_INPUT_OUTSIDE : PS_INPUT_REGION;
  if (code == PS_TOUCH_PRESS || code == PS_TOUCH_RELEASE || code == PS_TOUCH_DRAG)
    {
      if (size < TOUCH_SIZE)
        return TOUCH_SIZE;
      if (bytes[1] >= model->width || bytes[2] >= model->height)
        return 1;
      *event = (PsInputEvent){ PS_INPUT_TOUCH, code, .id = -1, .x = bytes[1], .y = bytes[2] };
      return TOUCH_SIZE;
    }
  if (code != PS_EVENT_SLIDER || !ps_target_has (decoder->target, PS_CMD_CREATE_SLIDER)
      || (size > 1 && bytes[1] >= MAX_REGIONS))
    return 1;
  if (size >= SLIDER_SIZE)
    {
      *event = (PsInputEvent){ PS_INPUT_SLIDER, .id = bytes[1], .x = bytes[2] | bytes[3] << 8,
                               .y = bytes[4] | bytes[5] << 8 };
      if (decoder->regions[event->id].use == SLIDER)
        event->area = decoder->regions[event->id].area;
    }
  return SLIDER_SIZE;
}

gboolean
ps_input_decode (const PsInputDecoder *decoder, const guint8 *bytes, gsize size, gboolean final,
                 PsInputEvent *event)
{
  gsize needed = 1;

  *event = (PsInputEvent){ PS_INPUT_UNKNOWN, .id = -1 };
  if (bytes[0] == PS_COMMAND_PREFIX
      && (size == 1 || bytes[1] == PS_NOTICE_RESET || bytes[1] == PS_NOTICE_RESET_OLED))
    {
      needed = 2;
      event->kind = size > 1 ? PS_INPUT_RESET : PS_INPUT_UNKNOWN;
    }
  else if ((decoder->target->model->features & PS_FEATURE_TOUCH) != 0)
    needed = decode_touch (decoder, bytes, size, event);
  else
    decode_key (decoder, bytes[0], event);
  if (bytes[0] == SCREEN_NOTICE && event->key == NULL && event->id < 0
      && ps_target_has (decoder->target, PS_CMD_RUN_SCRIPT))
    {
      needed = 2;
      if (size >= needed)
        *event = (PsInputEvent){ PS_INPUT_SCREEN, .id = bytes[1] };
    }
  if (needed > size && !final)
    return FALSE;
  event->size = needed > size ? 1 : (guint) needed;
  memcpy (event->bytes, bytes, event->size);
  return TRUE;
}

const char *
ps_input_kind_name (PsInputKind kind)
{
  static const char *const names[] = { "key",    "touch",  "region", "outside",
                                       "slider", "screen", "reset",  "unknown" };

  return names[kind];
}

const char *
ps_input_action_name (PsTouch action)
{
  static const char *const names[] = {
    [PS_TOUCH_PRESS] = "press", [PS_TOUCH_RELEASE] = "release", [PS_TOUCH_DRAG] = "drag"
  };

  return names[action];
}

char *
ps_input_event_describe (const PsInputEvent *event)
{
  gboolean pressed = event->action == PS_TOUCH_PRESS;

  switch (event->kind)
    {
    case PS_INPUT_KEY:
      return g_strdup_printf (pressed ? _ ("Key “%s” pressed") : _ ("Key “%s” released"),
                              event->key->label != NULL ? _ (event->key->label) : event->key->name);
    case PS_INPUT_TOUCH:
      return g_strdup_printf (pressed                          ? _ ("Touch at %d, %d")
                              : event->action == PS_TOUCH_DRAG ? _ ("Drag to %d, %d")
                                                               : _ ("Release at %d, %d"),
                              event->x, event->y);
    case PS_INPUT_REGION:
      if (event->id < 0)
        return g_strdup_printf (_ ("Region code %d"), event->bytes[0]);
      return g_strdup_printf (pressed ? _ ("Region %d pressed") : _ ("Region %d released"),
                              event->id);
    case PS_INPUT_OUTSIDE:
      return g_strdup (_ ("Touch outside the regions"));
    case PS_INPUT_SLIDER:
      return g_strdup_printf (_ ("Slider %d at %d, %d"), event->id, event->x, event->y);
    case PS_INPUT_SCREEN:
      return g_strdup_printf (_ ("Stored screen %d shown"), event->id);
    case PS_INPUT_RESET:
      return g_strdup (_ ("The display reset itself"));
    default:
      return g_strdup_printf (_ ("Code %d"), event->bytes[0]);
    }
}
