/* One use of the pointer on the canvas, from press to release: it selects, moves, resizes or places
 * widgets, as one undo step. Positions are in dots. */
#pragma once

#include "document.h"
#include "geometry.h"
#include "snap.h"

/* The share of the reach within which the pointer picks a thin widget. */
#define PS_PICK_REACH 0.6

typedef struct PsDrag PsDrag;

typedef enum
{
  PS_DRAG_EXTEND = 1 << 0, /* Shift: adds to the selection; keeps to an axis or a proportion. */
  PS_DRAG_EXACT = 1 << 1,  /* Picks within a group, and does not snap. */
} PsDragFlags;

typedef struct
{
  double reach;  /* How near the pointer must come to a handle or an edge. */
  gboolean snap; /* To other widgets and the screen. */
  int grid;      /* 0 for none. */
} PsDragOptions;

/* The handle of the selection at a position. */
gboolean ps_find_handle (PsDocument *document, double x, double y, double reach, PsHandle *handle);

PsDrag *ps_drag_begin (PsDocument *document, double x, double y, PsDragFlags flags,
                       const PsDragOptions *options);
/* Carries a new widget, centred on the pointer. NULL if the project is full. */
PsDrag *ps_drag_begin_placing (PsDocument *document, const PsKind *kind, double x, double y,
                               const PsDragOptions *options);
void ps_drag_update (PsDrag *drag, double x, double y, PsDragFlags flags);
/* Both free it. */
void ps_drag_finish (PsDrag *drag);
void ps_drag_cancel (PsDrag *drag);

/* Whether widgets are being changed. */
gboolean ps_drag_is_editing (const PsDrag *drag);
/* The rubber band; empty if there is none. */
PsRect ps_drag_get_band (const PsDrag *drag);
/* PsGuide */
const GArray *ps_drag_get_guides (const PsDrag *drag);
