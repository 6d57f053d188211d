/* Labels, still and scrolling. */
#include "emulator-state.h"

enum
{
  SCROLL_LEFT,
  SCROLL_RIGHT,
  SCROLL_BOUNCE,
};

/* For alignment 0, 1 and 2: none, half or all of the slack. Halves round down. */
static int
align (int slack, int alignment)
{
  int twice = slack * alignment;

  return (twice - (twice < 0)) / 2;
}

static void
draw_label (PsEmulator *self, const Label *label, const PsFont *font, const guint8 *codes,
            gsize count, int x)
{
  PsRect area = label->area;
  int y = area.y + align (area.height - font->height, label->vertical);

  ps_image_fill (self->frame, area, label->inverted);
  for (gsize i = 0; i < count && x < area.width; i++)
    {
      const PsImage *glyph = font->glyphs[codes[i]];

      if (glyph == NULL)
        continue;
      ps_image_blit_clipped (self->frame, glyph, area.x + x, y,
                             label->inverted ? PS_BLIT_ERASE : PS_BLIT_INK, area);
      x += glyph->width + label->spacing;
    }
  ps_emu_drawn (self, area);
}

/* Moves the text on by a character cell. It leaves at one edge and comes back at the other, or
 * bounces between standing flush left and flush right. */
static void
move_marquee (Marquee *marquee, const Label *label, int cell, int width)
{
  int box = label->area.width, low = MIN (box - width, 0), high = MAX (box - width, 0);

  if (label->horizontal == SCROLL_BOUNCE && (marquee->x <= low || marquee->x >= high))
    marquee->rightwards = marquee->x <= low;
  marquee->x += marquee->rightwards ? cell : -cell;
  if (label->horizontal == SCROLL_BOUNCE)
    marquee->x = CLAMP (marquee->x, low, high);
  else if (marquee->x <= -width)
    marquee->x = box - cell;
  else if (marquee->x >= box)
    marquee->x = cell - width;
}

void
ps_emu_label_tick (PsEmulator *self, guint id)
{
  const Label *label = &self->live.labels[id];
  const PsFont *font = ps_emu_get_font (self, label->font);
  Marquee *marquee = &self->ram.marquees[id];
  gsize count;
  const guint8 *codes = g_bytes_get_data (marquee->text, &count);

  if (font == NULL)
    return;
  move_marquee (marquee, label, MAX (font->nominal_width + label->spacing, 1),
                ps_font_measure (font, codes, count, label->spacing));
  draw_label (self, label, font, codes, count, marquee->x);
  ps_emu_start_timer (self, TIMER_LABEL + id, label->step_ms * MILLISECOND);
}

static void
define_label (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->labels[call->args[0]] = (Label){
    .area = ps_emu_corners (call, 1),
    .vertical = (guint8) call->args[5],
    .horizontal = (guint8) call->args[6],
    .font = (guint16) call->args[7],
    .inverted = (guint8) call->args[8],
    .spacing = (guint8) call->args[9],
    .step_ms = (guint16) call->args[10],
    .scrolls = call->command->id == PS_CMD_INIT_SCROLLING_LABEL,
  };
}

static void
stop_marquee (PsEmulator *self, const PsCall *call)
{
  ps_emu_stop_timer (self, TIMER_LABEL + (guint) call->args[0]);
  g_clear_pointer (&self->ram.marquees[call->args[0]].text, g_bytes_unref);
}

static void
update_label (PsEmulator *self, const PsCall *call)
{
  guint id = (guint) call->args[0];
  const Label *label = &self->live.labels[id];
  const PsFont *font;
  int width;

  if (ps_rect_is_empty (label->area))
    {
      ps_emu_warn (self, _ ("Label %u is not defined"), id);
      return;
    }
  stop_marquee (self, call);
  font = ps_emu_get_font (self, label->font);
  if (font == NULL)
    return;
  width = ps_font_measure (font, call->data, call->data_size, label->spacing);
  draw_label (self, label, font, call->data, call->data_size,
              label->scrolls ? 0 : align (label->area.width - width, label->horizontal));
  if (label->step_ms == 0 || width == 0)
    return;
  self->ram.marquees[id] = (Marquee){ .text = g_bytes_new (call->data, call->data_size),
                                      .rightwards = label->horizontal == SCROLL_RIGHT };
  ps_emu_start_timer (self, TIMER_LABEL + id, label->step_ms * MILLISECOND);
}

const Handler ps_emu_label_handlers[] = {
  { PS_CMD_INIT_LABEL, stop_marquee, define_label },
  { PS_CMD_INIT_SCROLLING_LABEL, stop_marquee, define_label },
  { PS_CMD_UPDATE_LABEL, update_label, .lock = PS_LOCK_DISPLAY },
  { PS_N_COMMANDS },
};
