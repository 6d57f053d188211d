/* Undoable edits that line up and reorder the selection. A group counts as one thing. */
#pragma once

#include "document.h"
#include "snap.h"

typedef enum
{
  PS_ORDER_FRONT,
  PS_ORDER_FORWARD,
  PS_ORDER_BACKWARD,
  PS_ORDER_BACK,
} PsOrder;

/* How many things would move. */
guint ps_selection_count_units (PsDocument *document);
/* Lines up one `part` of several things with each other, or of one thing with the screen. */
void ps_edit_align (PsDocument *document, PsAxis axis, PsSnapParts part);
/* Evens the gaps between three or more things. */
void ps_edit_distribute (PsDocument *document, PsAxis axis);
void ps_edit_reorder (PsDocument *document, PsOrder order);
/* Puts the selection just behind the widget that is now at `index`; the count is the front. */
void ps_edit_restack (PsDocument *document, guint index);
