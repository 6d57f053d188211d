#include "geometry.h"

#include <math.h>

#define ROOM_MARGIN 2
#define CASCADE_STEP 3
#define CASCADE_LENGTH 6

PsRect
ps_project_get_area (const PsProject *project)
{
  return (PsRect){ 0, 0, project->target->model->width, project->target->model->height };
}

PsRect
ps_widgets_get_bounds (const GPtrArray *widgets, const PsProject *project)
{
  PsRect bounds = { 0 };

  for (guint i = 0; i < widgets->len; i++)
    bounds = ps_rect_union (bounds, ps_widget_get_bounds (widgets->pdata[i], project));
  return bounds;
}

gboolean
ps_widget_is_pickable (const PsWidget *widget)
{
  return !widget->locked && !widget->hidden;
}

const PsProperty *
ps_widget_find_property_of_type (const PsWidget *widget, PsPropertyType type)
{
  for (const PsProperty *property = widget->kind->properties; property->name != NULL; property++)
    if (property->type == type)
      return property;
  return NULL;
}

static void
add_point (GArray *points, int x, int y)
{
  PsDot dot = { x, y };

  g_array_append_val (points, dot);
}

GArray *
ps_widget_get_points (const PsWidget *widget)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (PsDot));

  if (ps_kind_find_property (widget->kind, "x2") != NULL)
    {
      add_point (points, ps_widget_get_int (widget, "x"), ps_widget_get_int (widget, "y"));
      add_point (points, ps_widget_get_int (widget, "x2"), ps_widget_get_int (widget, "y2"));
    }
  else if (ps_kind_find_property (widget->kind, "points") != NULL)
    {
      int x = ps_widget_get_int (widget, "x"), y = ps_widget_get_int (widget, "y");
      guint count;
      const int *numbers = ps_widget_get_numbers (widget, "points", &count);

      for (guint i = 0; i + 1 < count; i += 2)
        add_point (points, x + numbers[i], y + numbers[i + 1]);
    }
  return points;
}

void
ps_widget_set_points (PsWidget *widget, const GArray *points)
{
  const PsDot *dots = (const PsDot *) points->data;
  PsDot origin;

  g_return_if_fail (points->len > 0);

  origin = dots[0];
  if (ps_kind_find_property (widget->kind, "x2") != NULL)
    {
      ps_widget_set_int (widget, "x2", dots[points->len - 1].x);
      ps_widget_set_int (widget, "y2", dots[points->len - 1].y);
    }
  else
    {
      g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (int));

      for (guint i = 1; i < points->len; i++)
        origin = (PsDot){ MIN (origin.x, dots[i].x), MIN (origin.y, dots[i].y) };
      for (guint i = 0; i < points->len; i++)
        {
          int pair[] = { dots[i].x - origin.x, dots[i].y - origin.y };

          g_array_append_vals (numbers, pair, 2);
        }
      ps_widget_set_numbers (widget, "points", (const int *) numbers->data, numbers->len);
    }
  ps_widget_set_int (widget, "x", origin.x);
  ps_widget_set_int (widget, "y", origin.y);
}

double
ps_points_distance (const GArray *points, double x, double y, guint *segment)
{
  double nearest = G_MAXDOUBLE;

  for (guint i = 0; i + 1 < points->len; i++)
    {
      PsDot a = g_array_index (points, PsDot, i), b = g_array_index (points, PsDot, i + 1);
      double dx = b.x - a.x, dy = b.y - a.y, px = x - a.x - 0.5, py = y - a.y - 0.5;
      double along = dx == 0 && dy == 0 ? 0 : (px * dx + py * dy) / (dx * dx + dy * dy);
      double distance = hypot (px - CLAMP (along, 0, 1) * dx, py - CLAMP (along, 0, 1) * dy);

      if (distance < nearest && segment != NULL)
        *segment = i;
      nearest = MIN (nearest, distance);
    }
  return nearest;
}

GArray *
ps_widget_get_handles (const PsWidget *widget, const PsProject *project)
{
  static const PsDot sides[] = { { 1, 1 }, { -1, 1 }, { 1, -1 }, { -1, -1 },
                                 { 1, 0 }, { 0, 1 },  { -1, 0 }, { 0, -1 } };
  GArray *handles = g_array_new (FALSE, FALSE, sizeof (PsHandle));
  g_autoptr (GArray) points = ps_widget_get_points (widget);
  PsRect box = ps_widget_get_bounds (widget, project);

  for (guint i = 0; i < points->len; i++)
    {
      PsDot dot = g_array_index (points, PsDot, i);
      PsHandle handle = { dot.x + 0.5, dot.y + 0.5, 0, 0, (int) i };

      g_array_append_val (handles, handle);
    }
  if (points->len > 0 || !ps_widget_can_resize (widget))
    return handles;

  for (gsize i = 0; i < G_N_ELEMENTS (sides); i++)
    {
      PsHandle handle = { box.x + box.width * (sides[i].x + 1) / 2.0,
                          box.y + box.height * (sides[i].y + 1) / 2.0, sides[i].x, sides[i].y, -1 };

      g_array_append_val (handles, handle);
    }
  return handles;
}

/* Lower is better; negative is a miss. */
static double
rate_hit (const PsWidget *widget, const PsProject *project, double x, double y, double reach)
{
  PsRect box = ps_widget_get_bounds (widget, project);
  double dx = MAX (box.x - x, x - box.x - box.width), dy = MAX (box.y - y, y - box.y - box.height);
  g_autoptr (GArray) points = NULL;

  if (ps_rect_is_empty (box) || dx > reach || dy > reach)
    return -1;

  points = ps_widget_get_points (widget);
  if (points->len > 1)
    return ps_points_distance (points, x, y, NULL) <= MAX (reach, 0.75) ? box.width + box.height
                                                                        : -1;
  /* Only what is too thin to hit is given room around it. */
  if ((dx > 0 && box.width > 2 * reach) || (dy > 0 && box.height > 2 * reach))
    return -1;
  return (double) box.width * box.height;
}

PsWidget *
ps_screen_pick (const PsScreen *screen, const PsProject *project, double x, double y, double reach,
                const GPtrArray *preferred)
{
  PsWidget *best = NULL;
  double best_rating = G_MAXDOUBLE;

  for (guint i = 0; i < screen->widgets->len; i++)
    {
      PsWidget *widget = screen->widgets->pdata[i];
      double rating = ps_widget_is_pickable (widget) ? rate_hit (widget, project, x, y, reach) : -1;

      if (rating < 0)
        continue;
      if (preferred != NULL && g_ptr_array_find ((GPtrArray *) preferred, widget, NULL))
        rating -= 0.5;
      if (rating <= best_rating)
        {
          best = widget;
          best_rating = rating;
        }
    }
  return best;
}

static void
add_visible (GPtrArray *list, const PsScreen *screen)
{
  for (guint i = 0; i < screen->widgets->len; i++)
    if (!((PsWidget *) screen->widgets->pdata[i])->hidden)
      g_ptr_array_add (list, screen->widgets->pdata[i]);
}

GPtrArray *
ps_screen_list_visible (const PsScreen *screen, const PsProject *project)
{
  GPtrArray *list = g_ptr_array_new ();

  if (screen != project->background && screen->use_background)
    add_visible (list, project->background);
  add_visible (list, screen);
  return list;
}

PsDot
ps_screen_find_room (const PsScreen *screen, const PsProject *project, int width, int height)
{
  PsRect area = ps_project_get_area (project);
  g_autoptr (GPtrArray) widgets = ps_screen_list_visible (screen, project);
  g_autoptr (PsImage) taken = ps_image_new (area.width, area.height);
  int offset = CASCADE_STEP * (int) (widgets->len % CASCADE_LENGTH);

  for (guint i = 0; i < widgets->len; i++)
    {
      PsRect box = ps_widget_get_bounds (widgets->pdata[i], project);

      /* What covers most of the screen is a backdrop. */
      if (!ps_rect_is_empty (box) && 2 * box.width * box.height <= area.width * area.height)
        ps_image_fill (taken,
                       (PsRect){ box.x - ROOM_MARGIN, box.y - ROOM_MARGIN,
                                 box.width + 2 * ROOM_MARGIN, box.height + 2 * ROOM_MARGIN },
                       TRUE);
    }

  for (int y = ROOM_MARGIN; y + height <= area.height; y++)
    for (int x = ROOM_MARGIN; x + width <= area.width; x++)
      if (!ps_image_get (taken, x, y)
          && ps_image_count_ink (taken, (PsRect){ x, y, width, height }) == 0)
        return (PsDot){ x, y };

  return (PsDot){ MAX (0, MIN ((area.width - width) / 2 + offset, area.width - width)),
                  MAX (0, MIN ((area.height - height) / 2 + offset, area.height - height)) };
}
