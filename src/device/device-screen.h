/* The picture on a display: showing one, and reading it back. */
#pragma once

#include "device-link.h"

/* Needs firmware 8.1. */
PsImage *ps_link_read_screen (PsLink *link, GError **error);
/* Sends only what differs from the last frame, if nothing else has been sent since, and the whole
 * frame otherwise. `frame` has the display's size. `cost`, unless NULL, is set to the bytes of
 * drawing commands. */
gboolean ps_link_show_frame (PsLink *link, const PsImage *frame, gsize *cost, GError **error);
/* Makes the next frame a whole one. A power cycle, for one, goes unnoticed. */
void ps_link_forget_frame (PsLink *link);
/* Ink wherever the screen that `stream` draws changes by itself, as in an animation or a scrolling
 * label. `files` are those that it uses. */
PsImage *ps_find_moving_pixels (const PsTarget *target, const PsFileSet *files, GBytes *stream);
/* The expected picture, the actual one and their difference, one below the other. */
PsImage *ps_compare_screens (const PsImage *expected, const PsImage *actual);
