#include "controls.h"

#include "platform.h"

void
ps_style_install (void)
{
  static gboolean installed;
  GdkDisplay *display = gdk_display_get_default ();
  g_autoptr (GtkCssProvider) provider = NULL;

  if (installed)
    return;
  installed = TRUE;
  provider = gtk_css_provider_new ();
  gtk_css_provider_load_from_resource (provider, "/org/panelsmith/Panelsmith/common/style.css");
  gtk_style_context_add_provider_for_display (display, GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  gtk_icon_theme_add_resource_path (gtk_icon_theme_get_for_display (display),
                                    "/org/panelsmith/Panelsmith/icons");
}

void
ps_set_name (gpointer widget, const char *name)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

GtkWidget *
ps_icon_button_new (const char *icon, const char *name, const char *action)
{
  GtkWidget *button = gtk_button_new_from_icon_name (icon);

  gtk_button_set_has_frame (GTK_BUTTON (button), FALSE);
  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_widget_set_focus_on_click (button, FALSE);
  gtk_widget_set_tooltip_text (button, name);
  ps_set_name (button, name);
  if (action != NULL)
    gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (button), action);
  return button;
}

GtkWidget *
ps_label_new (const char *text, const char *style)
{
  GtkWidget *label = gtk_label_new (text);

  gtk_label_set_xalign (GTK_LABEL (label), 0);
  if (style != NULL)
    gtk_widget_add_css_class (label, style);
  return label;
}

GtkWidget *
ps_form_add (GtkGrid *form, const char *label, gpointer control)
{
  GtkWidget *caption = ps_label_new (label, "dim-label");
  int row = 0;

  while (gtk_grid_get_child_at (form, 0, row) || gtk_grid_get_child_at (form, 1, row))
    row++;
  gtk_widget_set_hexpand (control, TRUE);
  ps_set_name (control, label);
  gtk_grid_attach (form, caption, 0, row, 1, 1);
  gtk_grid_attach (form, control, 1, row, 1, 1);
  return caption;
}

void
ps_remove_children (gpointer container)
{
  GtkWidget *next;

  for (GtkWidget *child = gtk_widget_get_first_child (container); child != NULL; child = next)
    {
      next = gtk_widget_get_next_sibling (child);
      if (GTK_IS_BOX (container))
        gtk_box_remove (container, child);
      else if (GTK_IS_GRID (container))
        gtk_grid_remove (container, child);
      else if (GTK_IS_FLOW_BOX (container))
        gtk_flow_box_remove (container, child);
      else if (GTK_IS_LIST_BOX_ROW (child)) /* Not the placeholder. */
        gtk_list_box_remove (container, child);
    }
}

void
ps_name_from_tooltips (gpointer root)
{
  const char *tooltip = gtk_widget_get_tooltip_text (root);

  if (tooltip != NULL
      && ((GTK_IS_BUTTON (root) && gtk_button_get_label (root) == NULL)
          || (GTK_IS_MENU_BUTTON (root) && gtk_menu_button_get_label (root) == NULL)))
    {
      ps_set_name (root, tooltip);
      if (GTK_IS_MENU_BUTTON (root))
        ps_set_name (gtk_widget_get_first_child (root), tooltip);
    }
  for (GtkWidget *child = gtk_widget_get_first_child (root); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    ps_name_from_tooltips (child);
}

GdkModifierType
ps_primary_mask (void)
{
  return g_str_equal (ps_platform_command_modifier (), "<Meta>") ? GDK_META_MASK : GDK_CONTROL_MASK;
}

char *
ps_accelerator_resolve (const char *accelerator)
{
  GString *text = g_string_new (accelerator);

  g_string_replace (text, "<Primary>", ps_platform_command_modifier (), 0);
  return g_string_free (text, FALSE);
}

char *
ps_accelerator_label (const char *accelerator)
{
  g_autofree char *resolved = ps_accelerator_resolve (accelerator);
  GdkModifierType modifiers;
  guint key;

  resolved[strcspn (resolved, "|")] = '\0';
  gtk_accelerator_parse (resolved, &key, &modifiers);
  return gtk_accelerator_get_label (key, modifiers);
}

void
ps_add_shortcut (gpointer widget, const char *accelerator, const char *action)
{
  GtkShortcutController *controller = g_object_get_data (widget, "ps-shortcuts");
  g_autofree char *resolved = ps_accelerator_resolve (accelerator);
  g_auto (GStrv) alternatives = g_strsplit (resolved, "|", -1);
  g_autoptr (GVariant) target = NULL;
  g_autofree char *name = NULL;

  if (!g_action_parse_detailed_name (action, &name, &target, NULL))
    g_return_if_reached ();
  if (controller == NULL)
    {
      controller = GTK_SHORTCUT_CONTROLLER (gtk_shortcut_controller_new ());
      gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (controller));
      g_object_set_data (widget, "ps-shortcuts", controller);
    }

  /* Menus show the one that was added last. */
  for (guint i = g_strv_length (alternatives); i-- > 0;)
    {
      GtkShortcut *shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (alternatives[i]),
                                                gtk_named_action_new (name));

      gtk_shortcut_set_arguments (shortcut, target);
      gtk_shortcut_controller_add_shortcut (controller, shortcut);
    }
}
