#include "runtime.h"

#include "wire.h"

#include <string.h>

/* What an export has as constants is looked up here, through the `lcd` of each function. */
#define RUNTIME ((const PsRuntime *) lcd)
#define TABLE(type, name) ((const type *) (gconstpointer) RUNTIME->program->name->data)
#define OPCODE(name) ps_program_opcode (RUNTIME->program, PS_CMD_##name)
#define MODEL_HAS(name) ((RUNTIME->program->target->model->features & PS_FEATURE_##name) != 0)

#define panel_parts TABLE (panel_part_t, parts)
#define panel_screens TABLE (panel_screen_t, screens)
#define panel_streams TABLE (panel_stream_t, streams)
#define panel_fonts TABLE (panel_font_t, fonts)
#define panel_ranges TABLE (panel_range_t, ranges)
#define PANEL_WIDGET_COUNT ((uint16_t) RUNTIME->program->parts->len)
#define PANEL_SCREEN_COUNT ((uint8_t) RUNTIME->program->screens->len)
#define PANEL_START_SCREEN ((int) RUNTIME->program->start_screen)
#define PANEL_STREAM_STARTUP PS_STREAM_STARTUP
#define PANEL_BURST ps_program_burst (RUNTIME->program)
#define PANEL_DIRECT_BITMAPS RUNTIME->direct_bitmaps
#define PANEL_KEYPAD MODEL_HAS (KEYPAD)
/* On a keypad, the same byte is a key. */
#define PANEL_SLIDER_NOTICE (MODEL_HAS (TOUCH) ? PS_EVENT_SLIDER : -1)
#define PANEL_RESET_NOTICE PS_NOTICE_RESET
#define PANEL_OLED_RESET_NOTICE PS_NOTICE_RESET_OLED
#define PANEL_OP_DIRECT_BITMAP OPCODE (DIRECT_BITMAP)
#define PANEL_OP_FILL_RECTANGLE OPCODE (FILL_RECTANGLE)
#define PANEL_OP_SET_CURSOR OPCODE (SET_CURSOR)
#define PANEL_OP_UPDATE_BAR OPCODE (UPDATE_BAR)
#define PANEL_OP_UPDATE_CHART OPCODE (UPDATE_CHART)
#define PANEL_OP_UPDATE_LABEL OPCODE (UPDATE_LABEL)

#include "runtime/flash.inc"

#include "runtime/output.inc"
#include "runtime/screens.inc"
#include "runtime/state.inc"
#include "runtime/text.inc"
#include "runtime/label.inc"
#include "runtime/scroller.inc"
#include "runtime/window.inc"
#include "runtime/axis.inc"
#include "runtime/slice.inc"
#include "runtime/bar.inc"
#include "runtime/chart.inc"
#include "runtime/slider.inc"
#include "runtime/values.inc"
#include "runtime/tick.inc"
#include "runtime/input.inc"
#include "runtime/feed.inc"

/* Beyond any position; and as the high byte of a number, beyond any range. */
#define NOT_DRAWN 0xff
#define NOT_A_NUMBER 0x7f

void
ps_runtime_set (PsRuntime *runtime, guint widget, gint32 value)
{
  panel_give_value (&runtime->lcd, value, (panel_index_t) widget);
}

void
ps_runtime_set_text (PsRuntime *runtime, guint widget, const char *text)
{
  panel_give_text (&runtime->lcd, text, (panel_index_t) widget);
}

guint
ps_runtime_state_size (const PsPart *part)
{
  switch (part->type)
    {
    case PS_PART_LABEL:
    case PS_PART_DRAWN_LABEL:
      return part->numeric ? 4 : 0;
    case PS_PART_DRAWN_SCROLLER:
      return PANEL_SCROLLER_CODES + part->capacity;
    case PS_PART_DRAWN_WINDOW:
    case PS_PART_DRAWN_CHART:
    case PS_PART_SLICE_CHART:
      return part->capacity + 1;
    case PS_PART_DRAWN_ANIMATION:
      return 4;
    case PS_PART_DRAWN_SLIDER:
      return 5;
    case PS_PART_BAR:
    case PS_PART_DRAWN_BAR:
    case PS_PART_SLICE_BAR:
    case PS_PART_INDICATOR:
    case PS_PART_ANIMATION:
    case PS_PART_BUTTON:
    case PS_PART_TOGGLE:
      return 1;
    default:
      return 0;
    }
}

/* A chart that the runtime draws is drawn once, not again for each sample. */
static void
prime_chart (panel_t *lcd, const PsPart *part)
{
  static const uint8_t no_samples[G_MAXUINT8 + 1];
  guint count = MIN (part->n_samples, part->capacity);

  for (guint age = count; age-- > 0;)
    {
      lcd->value = CLAMP (part->samples[part->n_samples - 1 - age], part->min, part->max);
      if (part->type == PS_PART_CHART)
        panel_add_sample (lcd);
      else
        lcd->memory[age] = panel_level (lcd) + 1;
    }
  if (part->type == PS_PART_DRAWN_CHART)
    panel_redraw_chart (lcd, no_samples, lcd->memory);
  else if (part->type == PS_PART_SLICE_CHART)
    panel_redraw_slice_chart (lcd, no_samples, lcd->memory);
}

void
ps_runtime_prime (PsRuntime *runtime, const panel_part_t *entry, const PsPart *part)
{
  panel_t *lcd = &runtime->lcd;
  PsPartType type = part->type;

  lcd->part = *entry;
  lcd->font = panel_fonts[entry->font];
  lcd->memory = &lcd->state[entry->state];
  lcd->value = part->value;
  lcd->text = part->text;
  memset (lcd->memory, 0, ps_runtime_state_size (part));
  if (part->numeric)
    lcd->memory[3] = NOT_A_NUMBER;
  else if (type == PS_PART_DRAWN_SLIDER)
    lcd->memory[4] = NOT_DRAWN;
  else if (type == PS_PART_BAR || type == PS_PART_SLICE_BAR)
    lcd->memory[0] = NOT_DRAWN;
  else if (part->n_looks > 0 && type != PS_PART_DRAWN_ANIMATION)
    lcd->memory[0] = (uint8_t) part->value; /* The look is part of the screen's artwork. */

  if (type >= PS_PART_CHART && type <= PS_PART_SLICE_CHART)
    prime_chart (lcd, part);
  else if (part->text != NULL && !part->numeric)
    panel_apply_text (lcd);
  else
    panel_apply_value (lcd);
  panel_flush (lcd);
}
