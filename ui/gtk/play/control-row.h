/* Gives one live widget its values in play mode. It emits "changed" after it has sent any. */
#pragma once

#include "simulation.h"

#include <gtk/gtk.h>

#define PS_TYPE_CONTROL_ROW (ps_control_row_get_type ())
G_DECLARE_FINAL_TYPE (PsControlRow, ps_control_row, PS, CONTROL_ROW, GtkBox)

/* It must leave the window before the simulation ends. */
GtkWidget *ps_control_row_new (PsSimulation *simulation, const PsControl *control);
/* Shows the value and the signal that the simulation has now. */
void ps_control_row_update (PsControlRow *self);
