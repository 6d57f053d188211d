/* What a display sends by itself: keys, touches, regions, sliders and notices. */
#pragma once

#include "call.h"
#include "image.h"
#include "wire.h"

#define PS_MAX_EVENT_SIZE 6

typedef enum
{
  PS_INPUT_KEY,
  PS_INPUT_TOUCH,
  PS_INPUT_REGION,
  PS_INPUT_OUTSIDE, /* A touch outside all regions. */
  PS_INPUT_SLIDER,
  PS_INPUT_SCREEN, /* One of a project's stored screens has come up. */
  PS_INPUT_RESET,
  PS_INPUT_UNKNOWN,
} PsInputKind;

typedef struct
{
  PsInputKind kind;
  PsTouch action;   /* Keys and regions too. 0 where the bytes do not tell. */
  const PsKey *key; /* For a key. */
  int id;           /* A region's, a slider's or a screen's; -1 if it is not known. */
  int x, y;         /* For a touch or a slider. */
  PsRect area;      /* A region's or a slider's; empty if it is not known. */
  guint8 bytes[PS_MAX_EVENT_SIZE];
  guint size;
} PsInputEvent;

/* No display can be asked for its key codes, regions or touch mode. So the decoder starts from the
 * factory's, and learns from the commands that it is shown. */
typedef struct PsInputDecoder PsInputDecoder;

PsInputDecoder *ps_input_decoder_new (const PsTarget *target);
void ps_input_decoder_free (PsInputDecoder *decoder);
void ps_input_decoder_observe (PsInputDecoder *decoder, const PsCall *call);
void ps_input_decoder_observe_stream (PsInputDecoder *decoder, GBytes *stream);
/* Decodes the event that `bytes`, at least one, start with; `event->size` is its length. Returns
 * FALSE if it is incomplete, unless `final` says that no more bytes will come. */
gboolean ps_input_decode (const PsInputDecoder *decoder, const guint8 *bytes, gsize size,
                          gboolean final, PsInputEvent *event);

/* Stable, for programs: "key", "press". The action's is NULL for 0. */
const char *ps_input_kind_name (PsInputKind kind);
const char *ps_input_action_name (PsTouch action);
/* Translated: "Key Down pressed". */
char *ps_input_event_describe (const PsInputEvent *event);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsInputDecoder, ps_input_decoder_free)
