/* The page where the project runs in the emulator, as its generated C would run it. It starts when
 * it is shown, on the screen being edited, and stops when it is hidden. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

#define PS_TYPE_PLAY_PAGE (ps_play_page_get_type ())
G_DECLARE_FINAL_TYPE (PsPlayPage, ps_play_page, PS, PLAY_PAGE, GtkBox)

GtkWidget *ps_play_page_new (PsDocument *document);
