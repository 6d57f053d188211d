/* Lines through a list of points. */
#include "kind.h"

#include "shape.h"

static PsRect
measure (const PsWidget *widget, const PsProject *project)
{
  PsRect origin = ps_widget_place (widget, 1, 1), box = { 0, 0, 0, 0 };
  guint count;
  const int *points = ps_widget_get_numbers (widget, "points", &count);

  for (guint i = 0; i + 1 < count; i += 2)
    box = ps_rect_union (box, (PsRect){ origin.x + points[i], origin.y + points[i + 1], 1, 1 });
  return count < 2 ? origin : box;
}

static int
scale (int offset, int before, int after)
{
  return before > 1 ? (offset * (after - 1) + (before - 1) / 2) / (before - 1) : 0;
}

static void
resize (PsWidget *widget, PsRect before, PsRect after)
{
  PsRect origin = ps_widget_place (widget, 1, 1);
  guint count;
  const int *points = ps_widget_get_numbers (widget, "points", &count);
  g_autofree int *scaled = g_memdup2 (points, count * sizeof (int));

  for (guint i = 0; i + 1 < count; i += 2)
    {
      scaled[i] = scale (origin.x + points[i] - before.x, before.width, after.width);
      scaled[i + 1] = scale (origin.y + points[i + 1] - before.y, before.height, after.height);
    }
  ps_widget_set_int (widget, "x", after.x);
  ps_widget_set_int (widget, "y", after.y);
  ps_widget_set_numbers (widget, "points", scaled, count);
}

static void
draw (PsScene *scene)
{
  guint count;
  const int *points = ps_widget_get_numbers (scene->widget, "points", &count);
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (int));

  if (count < 4 || count % 2 != 0)
    {
      ps_scene_report (scene, PS_SEVERITY_ERROR, "bad-points",
                       _ ("“points” needs two numbers for each of at least two points."));
      return;
    }
  g_array_append_vals (path, points, count);
  if (ps_scene_int (scene, "closed"))
    g_array_append_vals (path, points, 2);
  ps_shape_draw_lines (scene, ps_scene_int (scene, "x"), ps_scene_int (scene, "y"),
                       &g_array_index (path, int, 0), path->len / 2);
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  static const int zigzag[] = { 0, 15, 12, 3, 24, 12, 39, 0 };

  ps_widget_set_numbers (widget, "points", zigzag, G_N_ELEMENTS (zigzag));
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_POSITION,
  { "points", N_ ("Points"), PS_PROPERTY_NUMBERS, -PS_MAX_COORDINATE, PS_MAX_COORDINATE,
    .hint = N_ ("X and Y of each point, counted from the widget’s own X and Y.") },
  PS_BOOL ("closed", N_ ("Closed"), FALSE),
  PS_COLOUR,
  PS_NATIVE_SHAPE,
  { NULL },
};

const PsKind ps_kind_polyline = {
  "polyline", N_ ("Polyline"),
  N_ ("Lines through a list of points."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .measure = measure, .resize = resize, .sample = sample },
};
/* clang-format on */
