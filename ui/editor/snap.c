#include "snap.h"

#include <math.h>

static double
locate (PsRect box, PsAxis axis, PsSnapParts part)
{
  int start = axis == PS_AXIS_X ? box.x : box.y, size = axis == PS_AXIS_X ? box.width : box.height;

  return start + (part == PS_SNAP_START ? 0 : part == PS_SNAP_END ? size : size / 2.0);
}

/* Centres meet centres, to within half a dot; edges meet either edge. */
static int
distance (PsRect box, PsRect target, PsAxis axis, PsSnapParts part)
{
  double position = locate (box, axis, part);
  int to_start = (int) (locate (target, axis, PS_SNAP_START) - position);
  int to_end = (int) (locate (target, axis, PS_SNAP_END) - position);

  if (part == PS_SNAP_CENTRE)
    return (int) floor (locate (target, axis, part) - position);
  return ABS (to_start) <= ABS (to_end) ? to_start : to_end;
}

int
ps_snap (PsRect box, PsAxis axis, PsSnapParts parts, const GArray *targets, int reach, int grid)
{
  int best = G_MAXINT;
  double edge = locate (box, axis, (parts & PS_SNAP_START) != 0 ? PS_SNAP_START : PS_SNAP_END);

  for (guint i = 0; i < targets->len; i++)
    for (guint part = PS_SNAP_START; part <= PS_SNAP_END; part <<= 1)
      if ((parts & part) != 0)
        {
          int shift = distance (box, g_array_index (targets, PsRect, i), axis, part);

          if (ABS (shift) < ABS (best))
            best = shift;
        }

  if (ABS (best) <= reach)
    return best;
  return grid > 0 && parts != 0 ? (int) (floor (edge / grid + 0.5) * grid - edge) : 0;
}

void
ps_snap_add_guides (PsRect box, PsAxis axis, PsSnapParts parts, const GArray *targets,
                    GArray *guides)
{
  for (guint part = PS_SNAP_START; part <= PS_SNAP_END; part <<= 1)
    {
      PsRect span = { 0 };

      for (guint i = 0; (parts & part) != 0 && i < targets->len; i++)
        if (distance (box, g_array_index (targets, PsRect, i), axis, part) == 0)
          span = ps_rect_union (span, ps_rect_union (box, g_array_index (targets, PsRect, i)));

      if (!ps_rect_is_empty (span))
        {
          PsAxis other = axis == PS_AXIS_X ? PS_AXIS_Y : PS_AXIS_X;
          PsGuide guide = { axis, locate (box, axis, part),
                            (int) locate (span, other, PS_SNAP_START),
                            (int) locate (span, other, PS_SNAP_END) };

          g_array_append_val (guides, guide);
        }
    }
}
