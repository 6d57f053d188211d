/* Pixels, lines, shapes and scrolled areas. The shapes' pixels are those of src/base. */
#include "emulator-state.h"

#include "shapes.h"

#define STRIP_STEP 8
#define STRIP_RIGHTWARDS 0x80

static void
set_colour (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->settings.ink = call->args[0] != 0;
}

static void
line_to (PsEmulator *self, Point to)
{
  Point from = self->ram.pen;

  ps_draw_line (self->frame, from.x, from.y, to.x, to.y, self->live.settings.ink);
  ps_emu_drawn (self, (PsRect){ 0, 0, MAX (ABS (to.x - from.x), ABS (to.y - from.y)) + 1, 1 });
  self->ram.pen = to;
}

static Point
point_at (const PsCall *call, guint first)
{
  return (Point){ (int) call->args[first], (int) call->args[first + 1] };
}

static void
draw_pixel (PsEmulator *self, const PsCall *call)
{
  Point point = self->ram.pen = point_at (call, 0);

  ps_image_set (self->frame, point.x, point.y, self->live.settings.ink);
  ps_emu_drawn (self, (PsRect){ point.x, point.y, 1, 1 });
}

static void
draw_line (PsEmulator *self, const PsCall *call)
{
  self->ram.pen = point_at (call, 0);
  line_to (self, point_at (call, 2));
}

static void
continue_line (PsEmulator *self, const PsCall *call)
{
  line_to (self, point_at (call, 0));
}

static void
draw_rectangle (PsEmulator *self, const PsCall *call)
{
  PsRect box = ps_emu_corners (call, 1);

  if (call->command->id == PS_CMD_FILL_RECTANGLE)
    ps_image_fill (self->frame, box, call->args[0] != 0);
  else
    ps_draw_frame (self->frame, box, call->args[0] != 0);
  ps_emu_drawn (self, box);
}

static void
draw_rounded (PsEmulator *self, const PsCall *call)
{
  PsRect box = ps_emu_corners (call, 0);

  ps_draw_rounded (self->frame, box, (int) call->args[4],
                   call->command->id == PS_CMD_FILL_ROUNDED_RECTANGLE, self->live.settings.ink);
  ps_emu_drawn (self, box);
}

static void
draw_ellipse (PsEmulator *self, const PsCall *call)
{
  PsCommandId id = call->command->id;
  Point centre = point_at (call, 0), radius = point_at (call, 2);
  PsRect box;

  if (id == PS_CMD_CIRCLE || id == PS_CMD_FILL_CIRCLE)
    radius.y = radius.x;
  box = (PsRect){ centre.x - radius.x, centre.y - radius.y, 2 * radius.x + 1, 2 * radius.y + 1 };
  ps_draw_ellipse (self->frame, box, id == PS_CMD_FILL_CIRCLE || id == PS_CMD_FILL_ELLIPSE,
                   self->live.settings.ink);
  ps_emu_drawn (self, box);
}

static void
scroll (PsEmulator *self, const PsCall *call)
{
  ps_image_scroll (self->frame, ps_emu_corners (call, 0), (int) call->args[4], (int) call->args[5]);
  ps_emu_drawn (self, ps_emu_corners (call, 0));
}

static void
define_strip (PsEmulator *self, const PsCall *call)
{
  PsRect area = ps_emu_corners (call, 1);
  int left = area.x / STRIP_STEP * STRIP_STEP;
  int right = ((area.x + area.width - 1) / STRIP_STEP + 1) * STRIP_STEP;

  self->ram.strips[call->args[0]] = (PsRect){ left, area.y, right - left, area.height };
}

static void
shift_strip (PsEmulator *self, const PsCall *call)
{
  guint id = (guint) call->args[0] & ~(guint) STRIP_RIGHTWARDS;

  if (id >= N_STRIPS || ps_rect_is_empty (self->ram.strips[id]))
    {
      ps_emu_warn (self, _ ("Strip chart %u is not defined"), id);
      return;
    }
  ps_image_scroll (self->frame, self->ram.strips[id],
                   (call->args[0] & STRIP_RIGHTWARDS) != 0 ? STRIP_STEP : -STRIP_STEP, 0);
  ps_emu_drawn (self, self->ram.strips[id]);
}

const Handler ps_emu_drawing_handlers[] = {
  { PS_CMD_SET_COLOUR, .set = set_colour },
  { PS_CMD_PIXEL, draw_pixel, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_LINE, draw_line, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_LINE_TO, continue_line, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_RECTANGLE, draw_rectangle, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_FILL_RECTANGLE, draw_rectangle, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_ROUNDED_RECTANGLE, draw_rounded, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_FILL_ROUNDED_RECTANGLE, draw_rounded, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_CIRCLE, draw_ellipse, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_FILL_CIRCLE, draw_ellipse, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_ELLIPSE, draw_ellipse, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_FILL_ELLIPSE, draw_ellipse, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_SCROLL, scroll, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_INIT_STRIP, define_strip },
  { PS_CMD_SHIFT_STRIP, shift_strip, .lock = PS_LOCK_DISPLAY },
  { PS_N_COMMANDS },
};
