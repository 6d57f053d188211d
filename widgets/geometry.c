/* The place and size of a widget of any kind. */
#include "kind.h"

PsRect
ps_rect_inset (PsRect box, int inset)
{
  return (PsRect){ box.x + inset, box.y + inset, box.width - 2 * inset, box.height - 2 * inset };
}

int
ps_align_offset (PsAlign align, int room, int size)
{
  return (room - size) * (int) align / 2;
}

static gboolean
has (const PsWidget *widget, const char *property)
{
  return ps_kind_find_property (widget->kind, property) != NULL;
}

PsRect
ps_widget_place (const PsWidget *widget, int width, int height)
{
  return (PsRect){ ps_widget_get_int (widget, "x"), ps_widget_get_int (widget, "y"), MAX (width, 1),
                   MAX (height, 1) };
}

PsRect
ps_widget_get_bounds (const PsWidget *widget, const PsProject *project)
{
  if (widget->kind->class->measure != NULL)
    return widget->kind->class->measure (widget, project);
  if (!has (widget, "x"))
    return (PsRect){ 0, 0, 0, 0 };
  return ps_widget_place (widget, ps_widget_get_int (widget, "width"),
                          ps_widget_get_int (widget, "height"));
}

void
ps_widget_move (PsWidget *widget, int dx, int dy)
{
  if (!has (widget, "x"))
    return;
  ps_widget_set_int (widget, "x", ps_widget_get_int (widget, "x") + dx);
  ps_widget_set_int (widget, "y", ps_widget_get_int (widget, "y") + dy);
  if (widget->kind->class->move != NULL)
    widget->kind->class->move (widget, dx, dy);
}

gboolean
ps_widget_can_resize (const PsWidget *widget)
{
  return widget->kind->class->resize != NULL || has (widget, "width");
}

void
ps_widget_set_bounds (PsWidget *widget, const PsProject *project, PsRect bounds)
{
  PsRect before = ps_widget_get_bounds (widget, project);

  ps_widget_move (widget, bounds.x - before.x, bounds.y - before.y);
  before.x = bounds.x;
  before.y = bounds.y;
  bounds.width = MAX (bounds.width, 1);
  bounds.height = MAX (bounds.height, 1);
  if (ps_rect_equal (before, bounds) || !ps_widget_can_resize (widget))
    return;
  if (widget->kind->class->resize != NULL)
    {
      widget->kind->class->resize (widget, before, bounds);
      return;
    }
  ps_widget_set_int (widget, "width", bounds.width);
  ps_widget_set_int (widget, "height", bounds.height);
}
