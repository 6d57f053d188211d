/* Bar graphs. */
#include "emulator-state.h"

enum
{
  BAR_UP,
  BAR_RIGHT,
  BAR_DOWN,
  BAR_LEFT,
};

static int
full_length (const Bar *bar)
{
  return bar->direction == BAR_UP || bar->direction == BAR_DOWN ? bar->area.height
                                                                : bar->area.width;
}

/* The part of the bar between two distances from its base. */
static PsRect
part_of (const Bar *bar, int from, int to)
{
  PsRect area = bar->area;
  gboolean reversed = bar->direction == BAR_UP || bar->direction == BAR_LEFT;
  int start = reversed ? full_length (bar) - to : from;

  if (bar->direction == BAR_UP || bar->direction == BAR_DOWN)
    return (PsRect){ area.x, area.y + start, area.width, to - from };
  return (PsRect){ area.x + start, area.y, to - from, area.height };
}

static void
define_bar (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->bars[call->args[0]] = (Bar){ .direction = (guint8) call->args[1],
                                       .area = ps_emu_corners (call, 2),
                                       .fore = (guint16) call->args[6],
                                       .back = (guint16) call->args[7],
                                       .sliced = call->command->id == PS_CMD_INIT_NINE_SLICE_BAR };
}

static void
update_bar (PsEmulator *self, const PsCall *call)
{
  Bar *bar = &self->live.bars[call->args[0]];
  int length = (int) MIN (call->args[1], full_length (bar));

  if (ps_rect_is_empty (bar->area))
    ps_emu_warn (self, _ ("Bar graph %u is not defined"), (guint) call->args[0]);
  else if (bar->sliced)
    {
      ps_emu_draw_nine_slice (self, bar->back, bar->area);
      ps_emu_draw_nine_slice (self, bar->fore, part_of (bar, 0, length));
    }
  else
    {
      /* The firmware draws only what has changed; 0 restores a damaged bar. */
      PsRect change = length == 0
                          ? bar->area
                          : part_of (bar, MIN (length, bar->length), MAX (length, bar->length));

      ps_image_fill (self->frame, change, length > bar->length);
      ps_emu_drawn (self, change);
    }
  bar->length = (guint8) length;
}

const Handler ps_emu_bar_handlers[] = {
  { PS_CMD_INIT_BAR, .set = define_bar },
  { PS_CMD_INIT_NINE_SLICE_BAR, .set = define_bar },
  { PS_CMD_UPDATE_BAR, update_bar, .lock = PS_LOCK_DISPLAY },
  { PS_N_COMMANDS },
};
