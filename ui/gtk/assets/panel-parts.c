#include "panel-parts.h"

#include "thumbnail.h"

#define HEADING_HEIGHT 30

GtkBox *
ps_panel_add_heading (gpointer panel, const char *title)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2);
  GtkWidget *label = ps_label_new (title, "section-title");

  gtk_widget_set_hexpand (label, TRUE);
  gtk_widget_set_size_request (row, -1, HEADING_HEIGHT);
  gtk_widget_add_css_class (row, "tools");
  gtk_box_append (GTK_BOX (row), label);
  gtk_box_append (panel, row);
  return GTK_BOX (row);
}

GtkWidget *
ps_panel_add_note (gpointer panel, const char *text)
{
  GtkWidget *note = ps_label_new (text, "caption");

  g_object_set (note, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 20, NULL);
  gtk_box_append (panel, note);
  return note;
}

GtkSpinButton *
ps_spin_new (int min, int max, int step, GCallback func, gpointer object)
{
  GtkWidget *spin = gtk_spin_button_new_with_range (min, max, step);

  gtk_spin_button_set_snap_to_ticks (GTK_SPIN_BUTTON (spin), TRUE);
  gtk_editable_set_width_chars (GTK_EDITABLE (spin), 3);
  g_signal_connect_object (spin, "value-changed", func, object, G_CONNECT_SWAPPED);
  return GTK_SPIN_BUTTON (spin);
}

void
ps_spin_update (GtkSpinButton *spin, int value, int max, gpointer object)
{
  g_signal_handlers_block_matched (spin, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, object);
  gtk_adjustment_set_upper (gtk_spin_button_get_adjustment (spin), max);
  gtk_spin_button_set_value (spin, value);
  g_signal_handlers_unblock_matched (spin, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, object);
}

GtkFlowBox *
ps_tiles_new (gpointer panel, const char *name, GCallback selected)
{
  GtkWidget *tiles =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_BROWSE, "homogeneous", TRUE,
                    "max-children-per-line", 16, "valign", GTK_ALIGN_START, NULL);
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                      GTK_POLICY_NEVER, "vexpand", TRUE, "child", tiles, NULL);

  ps_set_name (tiles, name);
  gtk_viewport_set_scroll_to_focus (GTK_VIEWPORT (gtk_widget_get_parent (tiles)), TRUE);
  g_signal_connect_object (tiles, "selected-children-changed", selected, panel, G_CONNECT_SWAPPED);
  gtk_box_append (panel, scroller);
  return GTK_FLOW_BOX (tiles);
}

void
ps_tiles_set_count (GtkFlowBox *tiles, guint count, int size)
{
  GtkFlowBoxChild *extra;

  while ((extra = gtk_flow_box_get_child_at_index (tiles, (int) count)) != NULL)
    gtk_flow_box_remove (tiles, GTK_WIDGET (extra));
  while (count > 0 && gtk_flow_box_get_child_at_index (tiles, (int) count - 1) == NULL)
    {
      GtkWidget *tile = gtk_box_new (GTK_ORIENTATION_VERTICAL, 1);
      GtkWidget *thumbnail = ps_thumbnail_new (size, size);
      GtkWidget *caption = gtk_label_new (NULL);

      gtk_widget_set_size_request (thumbnail, size, size);
      gtk_widget_set_halign (thumbnail, GTK_ALIGN_CENTER);
      gtk_widget_add_css_class (caption, "caption");
      gtk_box_append (GTK_BOX (tile), thumbnail);
      gtk_box_append (GTK_BOX (tile), caption);
      gtk_flow_box_append (tiles, tile);
    }
}

void
ps_tiles_update (GtkFlowBox *tiles, guint index, const PsImage *image, const PsPanelColour *colour,
                 const char *caption, const char *tooltip)
{
  GtkFlowBoxChild *child = gtk_flow_box_get_child_at_index (tiles, (int) index);
  GtkWidget *tile = gtk_flow_box_child_get_child (child);

  ps_thumbnail_show (gtk_widget_get_first_child (tile), image, colour);
  ps_label_update (gtk_widget_get_last_child (tile), caption);
  if (g_strcmp0 (gtk_widget_get_tooltip_text (GTK_WIDGET (child)), tooltip) == 0)
    return;
  gtk_widget_set_tooltip_text (GTK_WIDGET (child), tooltip);
  ps_set_name (child, tooltip);
}

void
ps_tiles_select (GtkFlowBox *tiles, guint index, gpointer panel)
{
  GtkFlowBoxChild *child = gtk_flow_box_get_child_at_index (tiles, (int) index);
  GtkScrollable *viewport = GTK_SCROLLABLE (gtk_widget_get_parent (GTK_WIDGET (tiles)));
  graphene_rect_t area;

  if (gtk_flow_box_child_is_selected (child))
    return;
  g_signal_handlers_block_matched (tiles, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, panel);
  gtk_flow_box_select_child (tiles, child);
  g_signal_handlers_unblock_matched (tiles, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, panel);
  if (gtk_widget_get_height (GTK_WIDGET (child)) > 0
      && gtk_widget_compute_bounds (GTK_WIDGET (child), GTK_WIDGET (tiles), &area))
    gtk_adjustment_clamp_page (gtk_scrollable_get_vadjustment (viewport), area.origin.y,
                               area.origin.y + area.size.height);
}

int
ps_tiles_get_selected (GtkFlowBox *tiles)
{
  g_autoptr (GList) selected = gtk_flow_box_get_selected_children (tiles);

  return selected != NULL ? gtk_flow_box_child_get_index (selected->data) : -1;
}
