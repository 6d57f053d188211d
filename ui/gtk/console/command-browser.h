/* The searchable list of commands, with the form of the chosen one. Its buttons activate
 * "console.insert" and "console.send-form". It emits "changed" when its line does. */
#pragma once

#include "model.h"

#include <gtk/gtk.h>

#define PS_TYPE_COMMAND_BROWSER (ps_command_browser_get_type ())
G_DECLARE_FINAL_TYPE (PsCommandBrowser, ps_command_browser, PS, COMMAND_BROWSER, GtkBox)

void ps_command_browser_set_target (PsCommandBrowser *self, const PsTarget *target);
/* The form as a line of .lcd; NULL unless it is right. */
const char *ps_command_browser_get_line (PsCommandBrowser *self);
