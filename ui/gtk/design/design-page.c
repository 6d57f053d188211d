#include "controls.h"
#include "design-page-private.h"
#include "name-list.h"
#include "palette.h"
#include "shortcuts.h"

G_DEFINE_FINAL_TYPE (PsDesignPage, ps_design_page, GTK_TYPE_BOX)

static gboolean
show_zoom (gpointer data)
{
  PsDesignPage *self = data;
  g_autofree char *text = NULL;

  self->zoom_source = 0;
  text = g_strdup_printf ("%d×", ps_canvas_get_zoom (self->canvas));
  if (g_strcmp0 (text, gtk_menu_button_get_label (self->zoom)) != 0)
    gtk_menu_button_set_label (self->zoom, text);
  return G_SOURCE_REMOVE;
}

/* The zoom may change during layout, when no label may. */
static void
on_view_changed (PsDesignPage *self)
{
  if (self->zoom_source == 0)
    self->zoom_source = g_idle_add (show_zoom, self);
}

static gboolean
ps_design_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PS_DESIGN_PAGE (widget)->canvas));
}

static void
ps_design_page_dispose (GObject *object)
{
  PsDesignPage *self = PS_DESIGN_PAGE (object);

  g_clear_handle_id (&self->zoom_source, g_source_remove);
  G_OBJECT_CLASS (ps_design_page_parent_class)->dispose (object);
}

static void
ps_design_page_finalize (GObject *object)
{
  PsDesignPage *self = PS_DESIGN_PAGE (object);

  g_object_unref (self->actions);
  g_object_unref (self->document);
  G_OBJECT_CLASS (ps_design_page_parent_class)->finalize (object);
}

static void
ps_design_page_class_init (PsDesignPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_design_page_dispose;
  G_OBJECT_CLASS (class)->finalize = ps_design_page_finalize;
  widget_class->grab_focus = ps_design_page_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/design/design-page.ui");
  gtk_widget_class_bind_template_child (widget_class, PsDesignPage, screens_box);
  gtk_widget_class_bind_template_child (widget_class, PsDesignPage, layers_box);
  gtk_widget_class_bind_template_child (widget_class, PsDesignPage, centre);
  gtk_widget_class_bind_template_child (widget_class, PsDesignPage, overlay);
  gtk_widget_class_bind_template_child (widget_class, PsDesignPage, zoom);
  gtk_widget_class_bind_template_child (widget_class, PsDesignPage, context_menu);
  gtk_widget_class_bind_template_child (widget_class, PsDesignPage, screen_menu);
}

static void
ps_design_page_init (PsDesignPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->actions = g_simple_action_group_new ();
  ps_name_from_tooltips (self);
  ps_shortcuts_add_to_tooltips (GTK_WIDGET (self));
}

GtkWidget *
ps_design_page_new (PsDocument *document)
{
  PsDesignPage *self = g_object_new (PS_TYPE_DESIGN_PAGE, NULL);
  GtkWidget *screens = ps_screen_list_new (document, self->screen_menu);

  self->document = g_object_ref (document);
  self->canvas = PS_CANVAS (ps_canvas_new (document, self->context_menu));
  self->inspector = PS_INSPECTOR (ps_inspector_new (document));
  self->problems = PS_PROBLEM_LIST (ps_problem_list_new (document));
  self->text_editor = PS_TEXT_EDITOR (ps_text_editor_new (document, self->canvas));

  gtk_box_append (self->screens_box, screens);
  gtk_box_append (self->layers_box, ps_layer_list_new (document, self->context_menu));
  gtk_overlay_set_child (self->overlay, GTK_WIDGET (self->canvas));
  gtk_overlay_add_overlay (self->overlay, GTK_WIDGET (self->problems));
  gtk_overlay_add_overlay (self->overlay, GTK_WIDGET (self->text_editor));
  gtk_box_append (self->centre, ps_palette_new (document, self->canvas));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->inspector));

  g_signal_connect_object (self->canvas, "view-changed", G_CALLBACK (on_view_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->canvas, "edit-text", G_CALLBACK (ps_text_editor_start),
                           self->text_editor, G_CONNECT_SWAPPED);
  ps_design_page_add_actions (self);
  ps_shortcuts_install (GTK_WIDGET (self), PS_SCOPE_DESIGN);
  ps_shortcuts_install (GTK_WIDGET (self->canvas), PS_SCOPE_CANVAS);
  ps_shortcuts_install (screens, PS_SCOPE_SCREENS);
  ps_shortcuts_install (GTK_WIDGET (self->inspector), PS_SCOPE_INSPECTOR);
  return GTK_WIDGET (self);
}

PsCanvas *
ps_design_page_get_canvas (PsDesignPage *self)
{
  return self->canvas;
}

GActionGroup *
ps_design_page_get_actions (PsDesignPage *self)
{
  return G_ACTION_GROUP (self->actions);
}
