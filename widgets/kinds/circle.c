/* A circle. Like all widgets, it is placed by the top left corner of its box. */
#include "kind.h"

#include "shape.h"

static PsRect
measure (const PsWidget *widget, const PsProject *project)
{
  int diameter = ps_widget_get_int (widget, "diameter");

  return ps_widget_place (widget, diameter, diameter);
}

/* The side that changed more decides. */
static void
resize (PsWidget *widget, PsRect before, PsRect after)
{
  gboolean by_width = ABS (after.width - before.width) >= ABS (after.height - before.height);

  ps_widget_set_int (widget, "diameter", by_width ? after.width : after.height);
}

static void
draw (PsScene *scene)
{
  ps_shape_draw_ellipse (scene);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_POSITION,
  PS_INT ("diameter", N_ ("Diameter"), 1, PS_MAX_COORDINATE, 21, .always_saved = TRUE),
  PS_FILLED,
  PS_COLOUR,
  PS_NATIVE_SHAPE,
  { NULL },
};

const PsKind ps_kind_circle = {
  "circle", N_ ("Circle"),
  N_ ("A circle, outlined or filled."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .measure = measure, .resize = resize },
};
/* clang-format on */
