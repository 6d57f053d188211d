#include "edit-arrange.h"

#include "geometry.h"
#include "selection.h"

#include <math.h>

/* What moves as one, seen along an axis. */
typedef struct
{
  const char *group;
  GPtrArray *widgets;
  int start, size;
} Unit;

static void
unit_clear (gpointer unit)
{
  g_ptr_array_unref (((Unit *) unit)->widgets);
}

static int
compare_units (gconstpointer first, gconstpointer second)
{
  const Unit *a = first, *b = second;

  return (2 * a->start + a->size) - (2 * b->start + b->size);
}

static void
measure (Unit *unit, PsRect box, PsAxis axis)
{
  unit->start = axis == PS_AXIS_X ? box.x : box.y;
  unit->size = axis == PS_AXIS_X ? box.width : box.height;
}

/* In order of their centres. */
static GArray *
list_units (PsDocument *document, PsAxis axis)
{
  const PsProject *project = ps_document_get_project (document);
  g_autoptr (GPtrArray) widgets = ps_selection_get_unlocked (document);
  GArray *units = g_array_new (FALSE, FALSE, sizeof (Unit));

  g_array_set_clear_func (units, unit_clear);
  for (guint i = 0; i < widgets->len; i++)
    {
      PsWidget *widget = widgets->pdata[i];
      guint index = widget->group != NULL ? 0 : units->len;
      Unit *unit;

      if (ps_rect_is_empty (ps_widget_get_bounds (widget, project)))
        continue;
      while (index < units->len
             && g_strcmp0 (g_array_index (units, Unit, index).group, widget->group) != 0)
        index++;
      if (index == units->len)
        {
          Unit added = { widget->group, g_ptr_array_new () };

          g_array_append_val (units, added);
        }
      unit = &g_array_index (units, Unit, index);
      g_ptr_array_add (unit->widgets, widget);
      measure (unit, ps_widgets_get_bounds (unit->widgets, project), axis);
    }
  g_array_sort (units, compare_units);
  return units;
}

static void
place (const Unit *unit, PsAxis axis, int start)
{
  int shift = start - unit->start;

  for (guint i = 0; i < unit->widgets->len; i++)
    ps_widget_move (unit->widgets->pdata[i], axis == PS_AXIS_X ? shift : 0,
                    axis == PS_AXIS_Y ? shift : 0);
}

guint
ps_selection_count_units (PsDocument *document)
{
  g_autoptr (GArray) units = list_units (document, PS_AXIS_X);

  return units->len;
}

void
ps_edit_align (PsDocument *document, PsAxis axis, PsSnapParts part)
{
  const PsProject *project = ps_document_begin (document);
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  g_autoptr (GPtrArray) unlocked = ps_selection_get_unlocked (document);
  g_autoptr (GArray) units = list_units (document, axis);
  gboolean alone = units->len == 1 && selection->len == unlocked->len;
  Unit frame;

  measure (&frame,
           alone ? ps_project_get_area (project) : ps_widgets_get_bounds (selection, project),
           axis);
  for (guint i = 0; i < units->len; i++)
    {
      const Unit *unit = &g_array_index (units, Unit, i);
      int room = frame.size - unit->size;

      place (unit, axis,
             frame.start
                 + (part == PS_SNAP_START ? 0
                    : part == PS_SNAP_END ? room
                                          : room / 2));
    }
  ps_document_commit (document, _ ("Align"), NULL);
}

void
ps_edit_distribute (PsDocument *document, PsAxis axis)
{
  g_autoptr (GArray) array = list_units (document, axis);
  const Unit *units = (const Unit *) array->data;
  guint last = array->len - 1;
  int room, filled = 0;

  if (array->len < 3)
    return;

  room = units[last].start - units[0].start;
  for (guint i = 0; i < last; i++)
    room -= units[i].size;

  ps_document_begin (document);
  for (guint i = 1; i < last; i++)
    {
      filled += units[i - 1].size;
      place (&units[i], axis, units[0].start + filled + (int) round ((double) room * i / last));
    }
  ps_document_commit (document, _ ("Distribute"), NULL);
}

static gboolean
is_selected (PsDocument *document, const PsWidget *widget)
{
  return ps_document_is_selected (document, widget->name);
}

void
ps_edit_restack (PsDocument *document, guint index)
{
  GPtrArray *widgets = ps_document_get_screen (document)->widgets;
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  g_autoptr (GPtrArray) order = g_ptr_array_new ();

  for (guint i = 0; i <= widgets->len; i++)
    {
      if (i == MIN (index, widgets->len))
        g_ptr_array_extend (order, selection, NULL, NULL);
      if (i < widgets->len && !is_selected (document, widgets->pdata[i]))
        g_ptr_array_add (order, widgets->pdata[i]);
    }

  ps_document_begin (document);
  for (guint i = 0; i < widgets->len; i++)
    widgets->pdata[i] = order->pdata[i];
  ps_document_commit (document, _ ("Reorder"), NULL);
}

void
ps_edit_reorder (PsDocument *document, PsOrder order)
{
  GPtrArray *widgets = ps_document_get_screen (document)->widgets;
  gboolean forward = order == PS_ORDER_FORWARD;

  if (order == PS_ORDER_FRONT || order == PS_ORDER_BACK)
    {
      ps_edit_restack (document, order == PS_ORDER_FRONT ? widgets->len : 0);
      return;
    }

  ps_document_begin (document);
  for (guint i = 1; i < widgets->len; i++)
    {
      gpointer *from = &widgets->pdata[forward ? widgets->len - 1 - i : i];
      gpointer *to = forward ? from + 1 : from - 1, passed = *to;

      if (is_selected (document, *from) && !is_selected (document, passed))
        {
          *to = *from;
          *from = passed;
        }
    }
  ps_document_commit (document, _ ("Reorder"), NULL);
}
