/* The one table of keyboard shortcuts, which also feeds tooltips and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

/* Where the focus must be. */
typedef enum
{
  PS_SCOPE_WINDOW = 1 << 0,
  PS_SCOPE_DESIGN = 1 << 1,
  PS_SCOPE_CANVAS = 1 << 2,
  PS_SCOPE_SCREENS = 1 << 3,
  PS_SCOPE_INSPECTOR = 1 << 4, /* These go before the keys of its text fields. */
} PsScope;

void ps_shortcuts_install (GtkWidget *widget, PsScope scope);
/* `text`, followed by the shortcut of a detailed action if it has one. */
char *ps_shortcuts_describe (const char *text, const char *action);
/* Does that to the tooltip of each button under `root`. */
void ps_shortcuts_add_to_tooltips (GtkWidget *root);
void ps_shortcuts_present (GtkWidget *owner);
