/* The touch screen: coordinates, regions, scripted buttons and sliders. */
#include "emulator-state.h"

#include "shapes.h"

#define TOUCH_BEEP_MS 50
/* Older firmware deletes regions only while Remember is on. */
#define PLAIN_DELETE_FIRMWARE 0x80

enum
{
  SLIDER_VERTICAL = 1,
  SLIDER_AT_MAX = 32,
  SLIDER_AT_MIDDLE = 64,
};

/* How far the knob can move. */
static int
travel_of (const TouchRegion *slider)
{
  return MAX ((slider->vertical ? slider->area.height : slider->area.width) - slider->knob_size, 0);
}

/* A frame with a solid knob. */
static void
draw_slider (PsEmulator *self, const TouchRegion *slider)
{
  PsRect area = slider->area, knob = area;

  if (slider->vertical)
    knob = (PsRect){ area.x, area.y + slider->knob, area.width, slider->knob_size };
  else
    knob = (PsRect){ area.x + slider->knob, area.y, slider->knob_size, area.height };
  ps_image_fill (self->frame, area, FALSE);
  ps_draw_frame (self->frame, area, TRUE);
  ps_image_fill (self->frame, ps_rect_intersect (knob, area), TRUE);
  ps_emu_drawn (self, area);
}

void
ps_emu_draw_sliders (PsEmulator *self)
{
  for (guint id = 0; id < N_REGIONS; id++)
    if (self->live.regions[id].kind == REGION_SLIDER)
      draw_slider (self, &self->live.regions[id]);
}

static void
move_slider (PsEmulator *self, TouchRegion *slider, Point point)
{
  int along = slider->vertical ? point.y - slider->area.y : point.x - slider->area.x;

  slider->knob = CLAMP (along - slider->knob_size / 2, 0, travel_of (slider));
  draw_slider (self, slider);
  ps_emu_send_number (self, PS_EVENT_SLIDER, 1);
  ps_emu_send_number (self, (guint32) (slider - self->live.regions), 1);
  ps_emu_send_number (self, (guint32) point.x, 2);
  ps_emu_send_number (self, (guint32) point.y, 2);
}

static void
report_by_region (PsEmulator *self, PsTouch touch, Point point)
{
  guint reporting = self->live.settings.region_reporting;
  TouchRegion *region = self->live.regions, *end = region + N_REGIONS;

  while (region < end && !ps_rect_contains (region->area, point.x, point.y))
    region++;
  if (region == end)
    {
      if ((reporting & PS_REPORT_OUTSIDE) != 0)
        ps_emu_send_number (self, PS_EVENT_OUTSIDE, 1);
    }
  else if (region->kind == REGION_SLIDER && touch != PS_TOUCH_RELEASE)
    move_slider (self, region, point);
  else if (region->kind == REGION_BUTTON && touch != PS_TOUCH_DRAG)
    ps_emu_queue_script (self, touch == PS_TOUCH_PRESS ? region->down : region->up);
  else if (region->kind == REGION_PLAIN && (reporting & touch) != 0)
    ps_emu_send_number (self, touch == PS_TOUCH_RELEASE ? region->up : region->down, 1);
}

static gboolean
is_event (const PsEmulator *self, PsTouch touch, Point point)
{
  int dx = point.x - self->ram.touch.x, dy = point.y - self->ram.touch.y;
  int threshold = self->live.settings.drag_threshold;

  if (touch == PS_TOUCH_PRESS)
    return TRUE;
  return self->ram.touching
         && (touch == PS_TOUCH_RELEASE || dx * dx + dy * dy > threshold * threshold);
}

void
ps_emulator_touch (PsEmulator *emulator, PsTouch touch, int x, int y)
{
  const PsModel *model = emulator->target->model;
  const PsSettings *settings = &emulator->live.settings;
  Point point = { CLAMP (x, 0, model->width - 1), CLAMP (y, 0, model->height - 1) };
  guint hz = settings->touch_beep[touch == PS_TOUCH_RELEASE];

  if ((model->features & PS_FEATURE_TOUCH) == 0 || ps_emu_is_dead (emulator)
      || !is_event (emulator, touch, point))
    return;
  emulator->ram.touching = touch != PS_TOUCH_RELEASE;
  emulator->ram.touch = point;
  if (touch != PS_TOUCH_DRAG && hz > 0)
    ps_emu_beep (emulator, hz, TOUCH_BEEP_MS);
  if (settings->touch_coordinates)
    ps_emu_send (emulator, (const guint8[]){ touch, (guint8) point.x, (guint8) point.y }, 3);
  else
    report_by_region (emulator, touch, point);
  ps_emu_pump (emulator);
}

gboolean
ps_emulator_get_region (const PsEmulator *emulator, guint id, PsRect *area)
{
  if (id >= N_REGIONS || ps_rect_is_empty (emulator->live.regions[id].area))
    return FALSE;
  *area = emulator->live.regions[id].area;
  return TRUE;
}

static PsRect
box_at (const PsCall *call, guint first)
{
  const gint64 *args = call->args + first;

  return (PsRect){ (int) args[0], (int) args[1], (int) args[2], (int) args[3] };
}

static void
define_region (PsEmulator *self, Memory *memory, const PsCall *call)
{
  gboolean scripted = call->command->id == PS_CMD_SET_SCRIPTED_BUTTON;
  const gint64 *actions = call->args + (scripted ? 6 : 5);

  memory->regions[call->args[0]] =
      (TouchRegion){ box_at (call, 1), scripted ? REGION_BUTTON : REGION_PLAIN,
                     (guint16) actions[0], (guint16) actions[1] };
}

/* A vertical slider has its minimum at the bottom. */
static void
define_slider (PsEmulator *self, Memory *memory, const PsCall *call)
{
  gint64 type = call->args[1];
  TouchRegion slider = { .area = box_at (call, 2),
                         .kind = REGION_SLIDER,
                         .vertical = (type & SLIDER_VERTICAL) != 0,
                         .knob_size = (guint8) call->args[6] };

  if ((type & SLIDER_AT_MIDDLE) != 0)
    slider.knob = travel_of (&slider) / 2;
  else if (((type & SLIDER_AT_MAX) != 0) != slider.vertical)
    slider.knob = travel_of (&slider);
  memory->regions[call->args[0]] = slider;
}

static void
show_slider (PsEmulator *self, const PsCall *call)
{
  draw_slider (self, &self->live.regions[call->args[0]]);
}

static void
delete_regions (PsEmulator *self, Memory *memory, const PsCall *call)
{
  PsCommandId command = call->command->id;
  gboolean sliders = command == PS_CMD_DELETE_SLIDER || command == PS_CMD_DELETE_SLIDERS;
  gboolean all = command == PS_CMD_DELETE_REGIONS || command == PS_CMD_DELETE_SLIDERS;

  if (self->target->firmware < PLAIN_DELETE_FIRMWARE && !self->ram.remember)
    {
      ps_emu_warn (self, _ ("This firmware deletes touch regions only while Remember is on"));
      return;
    }
  for (guint id = 0; id < N_REGIONS; id++)
    if ((all || id == call->args[0]) && (memory->regions[id].kind == REGION_SLIDER) == sliders)
      memory->regions[id] = (TouchRegion){ 0 };
}

/* The emulator's touches are exact, so there is nothing to ask the user for. */
static void
calibrate (PsEmulator *self, const PsCall *call)
{
  ps_emu_send (self, (const guint8[]){ PS_COMMAND_PREFIX, PS_NOTICE_CALIBRATED }, 2);
}

const Handler ps_emu_touch_handlers[] = {
  { PS_CMD_SET_REGION, .set = define_region },
  { PS_CMD_SET_SCRIPTED_BUTTON, .set = define_region },
  { PS_CMD_CREATE_SLIDER, show_slider, define_slider, PS_LOCK_DISPLAY },
  { PS_CMD_DELETE_REGION, .set = delete_regions },
  { PS_CMD_DELETE_REGIONS, .set = delete_regions },
  { PS_CMD_DELETE_SLIDER, .set = delete_regions },
  { PS_CMD_DELETE_SLIDERS, .set = delete_regions },
  { PS_CMD_CALIBRATE, calibrate },
  { PS_N_COMMANDS },
};
