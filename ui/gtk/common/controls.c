#include "controls.h"

#include "platform.h"

static void
add_style_sheet (GdkDisplay *display, const char *resource)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  gtk_css_provider_load_from_resource (provider, resource);
  gtk_style_context_add_provider_for_display (display, GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

/* All that matters is drawn with Cairo anyway, and this needs nothing of a graphics driver. */
void
ps_choose_renderer (void)
{
  if (g_getenv ("GSK_RENDERER") != NULL)
    return;
  g_setenv ("GSK_RENDERER", "cairo", TRUE);
  /* GTK would load OpenGL all the same, which doubles the memory used. 4.16 dropped this flag. */
  if (gtk_get_minor_version () < 16)
    g_setenv ("GDK_DEBUG", "gl-disable", FALSE);
}

void
ps_style_install (void)
{
  static gboolean installed;
  GdkDisplay *display = gdk_display_get_default ();

  if (installed)
    return;
  installed = TRUE;
  add_style_sheet (display, "/org/panelsmith/Panelsmith/common/style.css");
  if (!gdk_display_is_composited (display))
    add_style_sheet (display, "/org/panelsmith/Panelsmith/common/uncomposited.css");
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

void
ps_label_update (gpointer label, const char *text)
{
  if (!g_str_equal (gtk_label_get_text (label), text))
    gtk_label_set_text (label, text);
}

void
ps_editable_update (gpointer editable, const char *text)
{
  if (!g_str_equal (gtk_editable_get_text (editable), text))
    gtk_editable_set_text (editable, text);
}

void
ps_set_style (gpointer widget, const char *css_class, gboolean on)
{
  if (on)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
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
ps_string_list_update (GtkStringList *list, const char *const *strings)
{
  guint old = g_list_model_get_n_items (G_LIST_MODEL (list)), new = g_strv_length ((GStrv) strings);
  g_autofree const char **middle = NULL;
  guint same = 0;

  while (same < MIN (old, new)
         && g_str_equal (gtk_string_list_get_string (list, same), strings[same]))
    same++;
  while (same < MIN (old, new)
         && g_str_equal (gtk_string_list_get_string (list, old - 1), strings[new - 1]))
    {
      old--;
      new --;
    }
  if (same == old && same == new)
    return;

  middle = g_new0 (const char *, new - same + 1);
  memcpy (middle, strings + same, (new - same) * sizeof *middle);
  gtk_string_list_splice (list, same, old - same, middle);
}

static void
set_up_item (GtkListItemFactory *factory, GtkListItem *item, gpointer shorten)
{
  GtkWidget *label = ps_label_new (NULL, NULL);

  if (shorten != NULL)
    gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
  gtk_list_item_set_child (item, label);
}

static void
bind_item (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

static GtkListItemFactory *
label_factory_new (gboolean shorten)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_item), GINT_TO_POINTER (shorten));
  g_signal_connect (factory, "bind", G_CALLBACK (bind_item), NULL);
  return factory;
}

GtkWidget *
ps_drop_down_new (void)
{
  GtkWidget *drop_down = gtk_drop_down_new (G_LIST_MODEL (gtk_string_list_new (NULL)), NULL);
  g_autoptr (GtkListItemFactory) button = label_factory_new (TRUE);
  g_autoptr (GtkListItemFactory) list = label_factory_new (FALSE);

  gtk_drop_down_set_factory (GTK_DROP_DOWN (drop_down), button);
  gtk_drop_down_set_list_factory (GTK_DROP_DOWN (drop_down), list);
  return drop_down;
}

void
ps_drop_down_fill (gpointer drop_down, const char *const *labels, guint selected)
{
  ps_string_list_update (GTK_STRING_LIST (gtk_drop_down_get_model (drop_down)), labels);
  gtk_drop_down_set_selected (drop_down, selected);
}

GtkWidget *
ps_context_menu_new (gpointer parent, GMenuModel *model)
{
  GtkWidget *menu = gtk_popover_menu_new_from_model_full (model, GTK_POPOVER_MENU_NESTED);

  gtk_popover_set_has_arrow (GTK_POPOVER (menu), FALSE);
  gtk_widget_set_halign (menu, GTK_ALIGN_START);
  gtk_widget_set_parent (menu, parent);
  return menu;
}

void
ps_context_menu_show (GtkWidget *menu, double x, double y)
{
  gtk_popover_set_pointing_to (GTK_POPOVER (menu), &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (menu));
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

void
ps_capture_shortcuts (gpointer widget)
{
  gtk_event_controller_set_propagation_phase (g_object_get_data (widget, "ps-shortcuts"),
                                              GTK_PHASE_CAPTURE);
}
