/* The page where screens are laid out. Its commands are the actions "design.*". */
#pragma once

#include "canvas.h"

#define PS_TYPE_DESIGN_PAGE (ps_design_page_get_type ())
G_DECLARE_FINAL_TYPE (PsDesignPage, ps_design_page, PS, DESIGN_PAGE, GtkBox)

GtkWidget *ps_design_page_new (PsDocument *document);
PsCanvas *ps_design_page_get_canvas (PsDesignPage *self);
/* For the window to insert as "design", so that they work wherever the focus is. */
GActionGroup *ps_design_page_get_actions (PsDesignPage *self);
