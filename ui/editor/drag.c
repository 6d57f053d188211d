#include "drag.h"

#include "edit-widgets.h"
#include "selection.h"

#include <math.h>

typedef enum
{
  MODE_BAND,
  MODE_MOVE,
  MODE_PLACE,
  MODE_RESIZE,
  MODE_POINT,
} Mode;

struct PsDrag
{
  PsDocument *document;
  PsDragOptions options;
  Mode mode;
  double start_x, start_y;
  gboolean moved, editing;

  GStrv kept;    /* The selection that a rubber band adds to. */
  GStrv clicked; /* The selection, should this turn out to be a click. */
  PsRect band;

  PsHandle handle;
  GPtrArray *originals; /* Copies of the PsWidgets as they were. */
  PsRect bounds;        /* Theirs. */
  GArray *targets, *guides;
};

gboolean
ps_find_handle (PsDocument *document, double x, double y, double reach, PsHandle *handle)
{
  const PsProject *project = ps_document_get_project (document);
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  g_autoptr (GArray) handles = NULL;
  double nearest = G_MAXDOUBLE;
  PsRect box;

  if (selection->len != 1 || !ps_widget_is_pickable (selection->pdata[0]))
    return FALSE;

  handles = ps_widget_get_handles (selection->pdata[0], project);
  box = ps_widget_get_bounds (selection->pdata[0], project);
  for (guint i = 0; i < handles->len; i++)
    {
      PsHandle candidate = g_array_index (handles, PsHandle, i);
      double dx = x - candidate.x, dy = y - candidate.y;

      /* However small a widget is, its middle is for moving it. */
      if (-dx * candidate.side_x > box.width / 4.0 || -dy * candidate.side_y > box.height / 4.0)
        continue;
      if (MAX (fabs (dx), fabs (dy)) <= MAX (reach, 0.5) && hypot (dx, dy) < nearest)
        {
          nearest = hypot (dx, dy);
          *handle = candidate;
        }
    }
  return nearest < G_MAXDOUBLE;
}

static PsDrag *
drag_new (PsDocument *document, double x, double y, const PsDragOptions *options)
{
  PsDrag *drag = g_new0 (PsDrag, 1);

  drag->document = g_object_ref (document);
  drag->options = *options;
  drag->start_x = x;
  drag->start_y = y;
  drag->originals = g_ptr_array_new_with_free_func ((GDestroyNotify) ps_widget_free);
  drag->targets = g_array_new (FALSE, FALSE, sizeof (PsRect));
  drag->guides = g_array_new (FALSE, FALSE, sizeof (PsGuide));
  return drag;
}

static void
drag_free (PsDrag *drag)
{
  g_object_unref (drag->document);
  g_strfreev (drag->kept);
  g_strfreev (drag->clicked);
  g_ptr_array_unref (drag->originals);
  g_array_unref (drag->targets);
  g_array_unref (drag->guides);
  g_free (drag);
}

static void
take_originals (PsDrag *drag)
{
  const PsProject *project = ps_document_get_project (drag->document);
  g_autoptr (GPtrArray) selection = ps_selection_get_unlocked (drag->document);
  g_autoptr (GPtrArray) others =
      ps_screen_list_visible (ps_document_get_screen (drag->document), project);
  PsRect area = ps_project_get_area (project);

  for (guint i = 0; i < selection->len; i++)
    g_ptr_array_add (drag->originals, ps_widget_copy (selection->pdata[i]));
  drag->bounds = ps_widgets_get_bounds (selection, project);
  if (!drag->options.snap)
    return;

  g_array_append_val (drag->targets, area);
  for (guint i = 0; i < others->len; i++)
    {
      PsRect box = ps_widget_get_bounds (others->pdata[i], project);

      if (!ps_rect_is_empty (box) && !g_ptr_array_find (selection, others->pdata[i], NULL))
        g_array_append_val (drag->targets, box);
    }
}

PsDrag *
ps_drag_begin (PsDocument *document, double x, double y, PsDragFlags flags,
               const PsDragOptions *options)
{
  PsDrag *drag = drag_new (document, x, y, options);
  PsScreen *screen = ps_document_get_screen (document);
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  g_autoptr (GPtrArray) picked = g_ptr_array_new ();
  gboolean extend = (flags & PS_DRAG_EXTEND) != 0, selected;
  PsWidget *hit;

  if (ps_find_handle (document, x, y, options->reach, &drag->handle))
    {
      drag->mode = drag->handle.point >= 0 ? MODE_POINT : MODE_RESIZE;
      return drag;
    }

  hit = ps_screen_pick (screen, ps_document_get_project (document), x, y,
                        options->reach * PS_PICK_REACH, selection);
  if (hit == NULL)
    {
      if (!extend)
        ps_document_select (document, NULL);
      drag->kept = ps_widgets_get_names (extend ? selection : picked);
      return drag;
    }

  drag->mode = MODE_MOVE;
  selected = ps_document_is_selected (document, hit->name);
  g_ptr_array_add (picked, hit);
  if ((flags & PS_DRAG_EXACT) == 0)
    ps_widgets_add_groups (picked, screen);
  for (guint i = 0; extend && i < picked->len; i++)
    if (!g_ptr_array_remove (selection, picked->pdata[i]) && !selected)
      g_ptr_array_add (selection, picked->pdata[i]);

  /* A press on the selection may start to move all of it, so only a click narrows it. */
  if (selected)
    drag->clicked = ps_widgets_get_names (extend ? selection : picked);
  else
    ps_select_widgets (document, extend ? selection : picked);
  return drag;
}

PsDrag *
ps_drag_begin_placing (PsDocument *document, const PsKind *kind, double x, double y,
                       const PsDragOptions *options)
{
  PsDrag *drag;

  if (ps_project_count_widgets (ps_document_get_project (document)) >= PS_MAX_WIDGETS)
    return NULL;

  drag = drag_new (document, x, y, options);
  drag->mode = MODE_PLACE;
  drag->moved = drag->editing = TRUE;
  ps_document_begin (document);
  ps_edit_add_widget (document, kind);
  take_originals (drag);
  drag->start_x = drag->bounds.x + drag->bounds.width / 2.0;
  drag->start_y = drag->bounds.y + drag->bounds.height / 2.0;
  ps_drag_update (drag, x, y, 0);
  return drag;
}

static void
update_band (PsDrag *drag, double x, double y)
{
  const PsScreen *screen = ps_document_get_screen (drag->document);
  const PsProject *project = ps_document_get_project (drag->document);
  g_autoptr (GPtrArray) caught = g_ptr_array_new ();

  drag->band = ps_rect_from_corners ((int) floor (drag->start_x), (int) floor (drag->start_y),
                                     (int) floor (x), (int) floor (y));
  for (guint i = 0; i < screen->widgets->len; i++)
    {
      PsWidget *widget = screen->widgets->pdata[i];
      PsRect common = ps_rect_intersect (drag->band, ps_widget_get_bounds (widget, project));

      if (g_strv_contains ((const char *const *) drag->kept, widget->name)
          || (ps_widget_is_pickable (widget) && !ps_rect_is_empty (common)))
        g_ptr_array_add (caught, widget);
    }
  ps_widgets_add_groups (caught, screen);
  ps_select_widgets (drag->document, caught);
}

/* Puts a widget back as it was, so that clamping and rounding never add up. NULL if it has gone. */
static PsWidget *
reset_widget (PsDrag *drag, guint index)
{
  const PsWidget *original = drag->originals->pdata[index];
  PsScreen *screen = ps_document_get_screen (drag->document);
  PsWidget *widget = ps_screen_find_widget (screen, original->name);
  guint position;

  if (widget == NULL || !g_ptr_array_find (screen->widgets, widget, &position))
    return NULL;
  ps_widget_free (widget);
  screen->widgets->pdata[position] = ps_widget_copy (original);
  return screen->widgets->pdata[position];
}

static int
snap (PsDrag *drag, PsRect box, PsAxis axis, PsSnapParts parts, PsDragFlags flags)
{
  if ((flags & PS_DRAG_EXACT) != 0)
    return 0;
  return ps_snap (box, axis, parts, drag->targets, (int) drag->options.reach, drag->options.grid);
}

static void
add_guides (PsDrag *drag, PsRect box, PsSnapParts along_x, PsSnapParts along_y)
{
  ps_snap_add_guides (box, PS_AXIS_X, along_x, drag->targets, drag->guides);
  ps_snap_add_guides (box, PS_AXIS_Y, along_y, drag->targets, drag->guides);
}

static void
update_move (PsDrag *drag, int dx, int dy, PsDragFlags flags)
{
  gboolean straight = (flags & PS_DRAG_EXTEND) != 0 && drag->mode == MODE_MOVE;
  gboolean across = ABS (dx) >= ABS (dy);
  PsRect box = drag->bounds;

  if (!straight || across)
    {
      box.x += dx;
      box.x += snap (drag, box, PS_AXIS_X, PS_SNAP_ALL, flags);
    }
  if (!straight || !across)
    {
      box.y += dy;
      box.y += snap (drag, box, PS_AXIS_Y, PS_SNAP_ALL, flags);
    }
  if (!ps_rect_is_empty (box))
    add_guides (drag, box, PS_SNAP_ALL, PS_SNAP_ALL);

  for (guint i = 0; i < drag->originals->len; i++)
    {
      PsWidget *widget = reset_widget (drag, i);

      if (widget != NULL)
        ps_widget_move (widget, box.x - drag->bounds.x, box.y - drag->bounds.y);
    }
}

static PsSnapParts
side_to_parts (int side)
{
  return side < 0 ? PS_SNAP_START : side > 0 ? PS_SNAP_END : 0;
}

/* A box of this size whose edges opposite the handle are where they were. */
static PsRect
anchor (const PsDrag *drag, int width, int height)
{
  PsRect old = drag->bounds;

  width = MAX (width, 1);
  height = MAX (height, 1);
  return (PsRect){ drag->handle.side_x < 0 ? old.x + old.width - width : old.x,
                   drag->handle.side_y < 0 ? old.y + old.height - height : old.y, width, height };
}

static PsRect
keep_proportion (const PsDrag *drag, PsRect box)
{
  double across = (double) box.width / drag->bounds.width;
  double down = (double) box.height / drag->bounds.height;
  double factor = drag->handle.side_y == 0   ? across
                  : drag->handle.side_x == 0 ? down
                                             : MAX (across, down);

  return anchor (drag, (int) round (drag->bounds.width * factor),
                 (int) round (drag->bounds.height * factor));
}

static void
update_resize (PsDrag *drag, PsWidget *widget, int dx, int dy, PsDragFlags flags)
{
  const PsProject *project = ps_document_get_project (drag->document);
  int side_x = drag->handle.side_x, side_y = drag->handle.side_y;
  PsRect box = anchor (drag, drag->bounds.width + side_x * dx, drag->bounds.height + side_y * dy);
  PsRect taken;

  box =
      anchor (drag, box.width + side_x * snap (drag, box, PS_AXIS_X, side_to_parts (side_x), flags),
              box.height + side_y * snap (drag, box, PS_AXIS_Y, side_to_parts (side_y), flags));
  /* What has no width of its own, a circle, has only one proportion. */
  if ((flags & PS_DRAG_EXTEND) != 0 || ps_kind_find_property (widget->kind, "width") == NULL)
    box = keep_proportion (drag, box);
  ps_widget_set_bounds (widget, project, box);

  /* The widget may have limits to its size. */
  taken = ps_widget_get_bounds (widget, project);
  box = anchor (drag, taken.width, taken.height);
  ps_widget_move (widget, box.x - taken.x, box.y - taken.y);
  add_guides (drag, box, side_to_parts (side_x), side_to_parts (side_y));
}

/* The nearest point that is level with, above or diagonal to `from`. */
static PsDot
keep_angle (PsDot from, PsDot to)
{
  int dx = to.x - from.x, dy = to.y - from.y, length = MAX (ABS (dx), ABS (dy));

  if (ABS (dx) > 2 * ABS (dy))
    return (PsDot){ to.x, from.y };
  if (ABS (dy) > 2 * ABS (dx))
    return (PsDot){ from.x, to.y };
  return (PsDot){ from.x + (dx < 0 ? -length : length), from.y + (dy < 0 ? -length : length) };
}

static void
update_point (PsDrag *drag, PsWidget *widget, int dx, int dy, PsDragFlags flags)
{
  g_autoptr (GArray) points = ps_widget_get_points (widget);
  guint index = (guint) drag->handle.point;
  PsDot *dot = &g_array_index (points, PsDot, index);
  PsRect box = { dot->x + dx, dot->y + dy, 1, 1 };

  dot->x = box.x + snap (drag, box, PS_AXIS_X, PS_SNAP_ALL, flags);
  dot->y = box.y + snap (drag, box, PS_AXIS_Y, PS_SNAP_ALL, flags);
  if ((flags & PS_DRAG_EXTEND) != 0 && points->len > 1)
    *dot = keep_angle (g_array_index (points, PsDot, index > 0 ? index - 1 : 1), *dot);
  ps_widget_set_points (widget, points);
  add_guides (drag, (PsRect){ dot->x, dot->y, 1, 1 }, PS_SNAP_ALL, PS_SNAP_ALL);
}

void
ps_drag_update (PsDrag *drag, double x, double y, PsDragFlags flags)
{
  int dx = (int) round (x - drag->start_x), dy = (int) round (y - drag->start_y);
  PsWidget *widget;

  /* A hand shakes a little in a click. */
  if (!drag->moved && hypot (x - drag->start_x, y - drag->start_y) < drag->options.reach / 2)
    return;
  drag->moved = TRUE;
  if (drag->mode == MODE_BAND)
    {
      update_band (drag, x, y);
      return;
    }

  if (!drag->editing)
    {
      ps_document_begin (drag->document);
      take_originals (drag);
      drag->editing = TRUE;
    }
  g_array_set_size (drag->guides, 0);
  widget = drag->originals->len > 0 ? reset_widget (drag, 0) : NULL;
  if (drag->mode == MODE_MOVE || drag->mode == MODE_PLACE)
    update_move (drag, dx, dy, flags);
  else if (widget != NULL && drag->mode == MODE_RESIZE)
    update_resize (drag, widget, dx, dy, flags);
  else if (widget != NULL)
    update_point (drag, widget, dx, dy, flags);
  ps_document_preview (drag->document);
}

void
ps_drag_finish (PsDrag *drag)
{
  static const char *const labels[] = {
    [MODE_MOVE] = N_ ("Move"),
    [MODE_PLACE] = N_ ("Add Widget"),
    [MODE_RESIZE] = N_ ("Resize"),
    [MODE_POINT] = N_ ("Move Point"),
  };

  if (drag->editing)
    ps_document_commit (drag->document, _ (labels[drag->mode]), NULL);
  else if (drag->clicked != NULL)
    ps_document_select (drag->document, (const char *const *) drag->clicked);
  drag_free (drag);
}

void
ps_drag_cancel (PsDrag *drag)
{
  if (drag->editing)
    ps_document_cancel (drag->document);
  drag_free (drag);
}

gboolean
ps_drag_is_editing (const PsDrag *drag)
{
  return drag->editing;
}

PsRect
ps_drag_get_band (const PsDrag *drag)
{
  return drag->band;
}

const GArray *
ps_drag_get_guides (const PsDrag *drag)
{
  return drag->guides;
}
