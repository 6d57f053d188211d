/* A straight line between two points. */
#include "kind.h"

#include "shape.h"

static PsRect
measure (const PsWidget *widget, const PsProject *project)
{
  return ps_rect_from_corners (ps_widget_get_int (widget, "x"), ps_widget_get_int (widget, "y"),
                               ps_widget_get_int (widget, "x2"), ps_widget_get_int (widget, "y2"));
}

static void
move (PsWidget *widget, int dx, int dy)
{
  ps_widget_set_int (widget, "x2", ps_widget_get_int (widget, "x2") + dx);
  ps_widget_set_int (widget, "y2", ps_widget_get_int (widget, "y2") + dy);
}

/* The line keeps its slant: the end that was further along stays so. */
static void
stretch (PsWidget *widget, const char *first, const char *second, int start, int size)
{
  gboolean forwards = ps_widget_get_int (widget, first) <= ps_widget_get_int (widget, second);

  ps_widget_set_int (widget, forwards ? first : second, start);
  ps_widget_set_int (widget, forwards ? second : first, start + size - 1);
}

static void
resize (PsWidget *widget, PsRect before, PsRect after)
{
  stretch (widget, "x", "x2", after.x, after.width);
  stretch (widget, "y", "y2", after.y, after.height);
}

static void
draw (PsScene *scene)
{
  int points[] = { ps_scene_int (scene, "x"), ps_scene_int (scene, "y"), ps_scene_int (scene, "x2"),
                   ps_scene_int (scene, "y2") };

  ps_shape_draw_lines (scene, 0, 0, points, 2);
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  ps_widget_set_int (widget, "x2", 39);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_POSITION,
  PS_COORDINATE ("x2", N_ ("End X")),
  PS_COORDINATE ("y2", N_ ("End Y")),
  PS_COLOUR,
  PS_NATIVE_SHAPE,
  { NULL },
};

const PsKind ps_kind_line = {
  "line", N_ ("Line"),
  N_ ("A straight line between two points."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .measure = measure, .move = move, .resize = resize, .sample = sample },
};
/* clang-format on */
