/* Strip charts. Samples are placed by age (pixels from the edge where new ones appear) and level
 * (pixels from the origin), which serves all eight directions. */
#include "emulator-state.h"

#include "shapes.h"

#define TYPE_MASK 0x0f
#define DIRECTION_SHIFT 5

typedef enum
{
  CHART_BAR,
  CHART_LINE,
  CHART_STEP,
  CHART_BOX,
  CHART_NINE_SLICE,
  CHART_SEPARATED_BAR,
  CHART_SEPARATED_BOX,
  N_CHART_TYPES
} ChartType;

/* Where the picture moves, and where values grow. */
static const struct
{
  Point shift, growth;
} directions[] = {
  { { -1, 0 }, { 0, -1 } }, { { 0, -1 }, { 1, 0 } },  { { 1, 0 }, { 0, 1 } },
  { { 0, 1 }, { -1, 0 } },  { { 1, 0 }, { 0, -1 } },  { { 0, 1 }, { 1, 0 } },
  { { -1, 0 }, { 0, 1 } },  { { 0, -1 }, { -1, 0 } },
};

static Point
locate (const Chart *chart, int age, int level)
{
  Point shift = directions[chart->style >> DIRECTION_SHIFT].shift;
  Point growth = directions[chart->style >> DIRECTION_SHIFT].growth;
  PsRect area = chart->area;
  int x = shift.x + growth.x < 0 ? area.x + area.width - 1 : area.x;
  int y = shift.y + growth.y < 0 ? area.y + area.height - 1 : area.y;

  return (Point){ x + age * shift.x + level * growth.x, y + age * shift.y + level * growth.y };
}

static PsRect
span (const Chart *chart, int age1, int level1, int age2, int level2)
{
  Point a = locate (chart, age1, level1), b = locate (chart, age2, level2);

  return ps_rect_from_corners (a.x, a.y, b.x, b.y);
}

/* The value's share of `pixels`, rounded down. */
static int
scale (const Chart *chart, gint64 value, int pixels)
{
  if (chart->max <= chart->min)
    return 0;
  return (int) ((CLAMP (value, chart->min, chart->max) - chart->min) * pixels
                / (chart->max - chart->min));
}

static void
draw_column (PsEmulator *self, const Chart *chart, ChartType type, int step, int height)
{
  gboolean separated = type == CHART_SEPARATED_BAR || type == CHART_SEPARATED_BOX;
  PsRect column = span (chart, 0, 0, MAX (step - 1 - separated, 0), height - 1);

  if (height == 0)
    return;
  if (type == CHART_NINE_SLICE)
    ps_emu_draw_nine_slice (self, chart->slice, column);
  else if (type == CHART_BOX || type == CHART_SEPARATED_BOX)
    ps_draw_frame (self->frame, column, TRUE);
  else
    ps_image_fill (self->frame, column, TRUE);
}

static void
draw_trace (PsEmulator *self, Chart *chart, ChartType type, int step, int length, int level)
{
  int last = chart->last >= 0 ? chart->last : level;

  if (type == CHART_STEP)
    {
      ps_image_fill (self->frame, span (chart, step - 1, last, step - 1, level), TRUE);
      ps_image_fill (self->frame, span (chart, step - 1, level, 0, level), TRUE);
    }
  else
    {
      Point from = locate (chart, chart->last >= 0 ? MIN (step, length - 1) : 0, last);
      Point to = locate (chart, 0, level);

      ps_draw_line (self->frame, from.x, from.y, to.x, to.y, TRUE);
    }
  chart->last = level;
}

static void
update_chart (PsEmulator *self, const PsCall *call)
{
  Chart *chart = &self->live.charts[call->args[0]];
  ChartType type = chart->style & TYPE_MASK;
  Point shift = directions[chart->style >> DIRECTION_SHIFT].shift;
  int length = shift.x != 0 ? chart->area.width : chart->area.height;
  int levels = shift.x != 0 ? chart->area.height : chart->area.width;
  int step = MIN (MAX (chart->step, 1), length);

  if (ps_rect_is_empty (chart->area))
    {
      ps_emu_warn (self, _ ("Strip chart %u is not defined"), (guint) call->args[0]);
      return;
    }
  ps_image_scroll (self->frame, chart->area, shift.x * step, shift.y * step);
  ps_emu_drawn (self, chart->area);
  if (type == CHART_LINE || type == CHART_STEP)
    draw_trace (self, chart, type, step, length, scale (chart, call->args[1], levels - 1));
  else if (type < N_CHART_TYPES)
    draw_column (self, chart, type, step, scale (chart, call->args[1], levels));
}

static void
define_chart (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->charts[call->args[0]] = (Chart){ .area = ps_emu_corners (call, 1),
                                           .min = (guint16) call->args[5],
                                           .max = (guint16) call->args[6],
                                           .step = (guint8) call->args[7],
                                           .style = (guint8) call->args[8],
                                           .slice = (guint16) call->args[9],
                                           .last = -1 };
}

static void
check_chart (PsEmulator *self, const PsCall *call)
{
  guint type = (guint) call->args[8] & TYPE_MASK;

  if (type >= N_CHART_TYPES)
    ps_emu_warn (self, _ ("Strip charts have no type %u"), type);
}

const Handler ps_emu_chart_handlers[] = {
  { PS_CMD_INIT_CHART, check_chart, define_chart },
  { PS_CMD_UPDATE_CHART, update_chart, .lock = PS_LOCK_DISPLAY },
  { PS_N_COMMANDS },
};
