/* The connected display as a picture, with its keys and touches lit as they come. The virtual
 * display shows its own frame and takes clicks; a real one shows the screen being edited. */
#pragma once

#include "device-page.h"

#define PS_TYPE_DISPLAY_VIEW (ps_display_view_get_type ())
G_DECLARE_FINAL_TYPE (PsDisplayView, ps_display_view, PS, DISPLAY_VIEW, GtkBox)

/* `page` is the one that it is in. */
void ps_display_view_bind (PsDisplayView *self, PsDevicePage *page);
void ps_display_view_refresh (PsDisplayView *self);
