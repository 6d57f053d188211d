/* Pulls what is dragged to the edges and centres of other things, or to a grid. */
#pragma once

#include "image.h"

typedef enum
{
  PS_AXIS_X,
  PS_AXIS_Y,
} PsAxis;

typedef enum
{
  PS_SNAP_START = 1 << 0,
  PS_SNAP_CENTRE = 1 << 1,
  PS_SNAP_END = 1 << 2,
  PS_SNAP_ALL = PS_SNAP_START | PS_SNAP_CENTRE | PS_SNAP_END,
} PsSnapParts;

/* A line that shows what lines up. */
typedef struct
{
  PsAxis axis; /* PS_AXIS_X for an upright line, whose position is an X. */
  double position;
  int from, to;
} PsGuide;

/* The shift along `axis` that lines up one of the `parts` of `box` with one of the PsRects in
 * `targets`, if one is within `reach`; or else with the grid, if `grid` is not 0. */
int ps_snap (PsRect box, PsAxis axis, PsSnapParts parts, const GArray *targets, int reach,
             int grid);
/* Adds a PsGuide for each of those parts that lines up. */
void ps_snap_add_guides (PsRect box, PsAxis axis, PsSnapParts parts, const GArray *targets,
                         GArray *guides);
