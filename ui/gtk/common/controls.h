/* Small things that every view needs: named controls, and the platform's shortcut key. */
#pragma once

#include "errors.h"

#include <gtk/gtk.h>

/* Call before GTK starts. */
void ps_choose_renderer (void);
/* Loads the style sheet and the icons for the default display, once. */
void ps_style_install (void);

/* Sets the accessible name. */
void ps_set_name (gpointer widget, const char *name);
/* Flat, with `name` as its tooltip and accessible name. `action` is detailed, and may be NULL. */
GtkWidget *ps_icon_button_new (const char *icon, const char *name, const char *action);
/* Aligned to the start. `style` is a CSS class, or NULL. */
GtkWidget *ps_label_new (const char *text, const char *style);
/* These do nothing, and so cost no new layout, if nothing changes. */
void ps_label_update (gpointer label, const char *text);
void ps_editable_update (gpointer editable, const char *text);
void ps_set_style (gpointer widget, const char *css_class, gboolean on);
/* Adds a row to a two-column form; the label names the control. Returns the label. */
GtkWidget *ps_form_add (GtkGrid *form, const char *label, gpointer control);
/* Removes the children of a box, a list box, a flow box or a grid. */
void ps_remove_children (gpointer container);
/* Changes only the items that differ, so that the other rows keep their focus. */
void ps_string_list_update (GtkStringList *list, const char *const *strings);
/* Its labels shorten when it is narrow. Its model is an empty GtkStringList. */
GtkWidget *ps_drop_down_new (void);
/* For a drop-down whose model is a GtkStringList. */
void ps_drop_down_fill (gpointer drop_down, const char *const *labels, guint selected);
/* A child of `parent`, to be shown at a point of it. */
GtkWidget *ps_context_menu_new (gpointer parent, GMenuModel *model);
void ps_context_menu_show (GtkWidget *menu, double x, double y);
/* Gives each control under `root` that has only an icon its tooltip as its accessible name. */
void ps_name_from_tooltips (gpointer root);

/* Command on macOS, Control elsewhere. */
GdkModifierType ps_primary_mask (void);
/* `accelerator` with "<Primary>" spelt out for this platform. */
char *ps_accelerator_resolve (const char *accelerator);
/* The same as the user reads it: "Ctrl+S". Of alternatives, the first. */
char *ps_accelerator_label (const char *accelerator);
/* While the focus is within `widget`, `accelerator` activates the detailed `action`. It may list
 * alternatives: "<Primary>y|<Primary><Shift>z". */
void ps_add_shortcut (gpointer widget, const char *accelerator, const char *action);
/* Makes the widget's shortcuts go before the keys of what has the focus. */
void ps_capture_shortcuts (gpointer widget);
