#include "name-list.h"

#include "controls.h"

struct _PsNameList
{
  GtkBox parent_instance;

  PsDocument *document;
  const PsNameListRules *rules;
  GtkStringList *names;
  GtkSelectionModel *selection;
  GtkWidget *view, *menu;
  GHashTable *items; /* The GtkListItems in use. */
  gboolean updating, selecting;
};

G_DEFINE_FINAL_TYPE (PsNameList, ps_name_list, GTK_TYPE_BOX)

static GtkListItem *
get_item (GtkWidget *widget)
{
  while (widget != NULL && g_object_get_data (G_OBJECT (widget), "item") == NULL)
    widget = gtk_widget_get_parent (widget);
  return widget != NULL ? g_object_get_data (G_OBJECT (widget), "item") : NULL;
}

const char *
ps_name_list_get_row_name (GtkWidget *widget)
{
  GtkListItem *item = get_item (widget);

  return item != NULL ? gtk_string_object_get_string (gtk_list_item_get_item (item)) : NULL;
}

static void
update_row (PsNameList *self, GtkListItem *item)
{
  self->rules->update_row (self->document, GTK_BOX (gtk_list_item_get_child (item)),
                           gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

static void
update_rows (PsNameList *self)
{
  GHashTableIter iter;
  gpointer item;

  g_hash_table_iter_init (&iter, self->items);
  while (g_hash_table_iter_next (&iter, &item, NULL))
    update_row (self, item);
}

static void
update_list (PsNameList *self)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autoptr (GtkBitset) selected = gtk_bitset_new_empty ();

  g_autoptr (GtkBitset) all = NULL;

  self->rules->list (self->document, names, selected);

  all = gtk_bitset_new_range (0, names->len);
  g_ptr_array_add (names, NULL);

  self->updating = TRUE;
  ps_string_list_update (self->names, (const char *const *) names->pdata);
  if (self->rules->multiple)
    gtk_selection_model_set_selection (self->selection, selected, all);
  else
    gtk_selection_model_select_item (self->selection, gtk_bitset_get_minimum (selected), TRUE);
  self->updating = FALSE;
}

/* Brings what was selected elsewhere into view. */
static void
follow_selection (PsNameList *self)
{
  g_autoptr (GtkBitset) selected = NULL;

  update_list (self);
  selected = gtk_selection_model_get_selection (self->selection);
  if (!self->selecting && !gtk_bitset_is_empty (selected) && gtk_widget_get_mapped (self->view))
    gtk_widget_activate_action (self->view, "list.scroll-to-item", "u",
                                gtk_bitset_get_minimum (selected));
}

static void
update (PsNameList *self)
{
  update_list (self);
  update_rows (self);
}

static void
on_selection_changed (PsNameList *self)
{
  g_autoptr (GtkBitset) selected = NULL;

  if (self->updating || ps_document_is_editing (self->document))
    return;
  selected = gtk_selection_model_get_selection (self->selection);
  self->selecting = TRUE;
  self->rules->select (self->document, selected);
  self->selecting = FALSE;
}

static void
include_in_selection (PsNameList *self, GtkListItem *item)
{
  if (!gtk_list_item_get_selected (item))
    gtk_selection_model_select_item (self->selection, gtk_list_item_get_position (item), TRUE);
}

/* After a click, keys go to the canvas, so that the arrows nudge what was just selected. */
static void
on_pressed (PsNameList *self, int count, double x, double y, GtkEventController *gesture)
{
  GtkWidget *row = gtk_event_controller_get_widget (gesture);
  GdkEvent *event = gtk_event_controller_get_current_event (gesture);

  if (count == 1)
    gtk_widget_activate_action (row, "design.focus-canvas", NULL);
  if (event == NULL || !gdk_event_triggers_context_menu (event) || get_item (row) == NULL)
    return;
  gtk_widget_translate_coordinates (row, GTK_WIDGET (self), x, y, &x, &y);
  include_in_selection (self, get_item (row));
  ps_context_menu_show (self->menu, x, y);
}

static GdkContentProvider *
on_drag_prepare (PsNameList *self, double x, double y, GtkEventController *source)
{
  GtkWidget *row = gtk_event_controller_get_widget (source);
  GtkListItem *item = get_item (row);

  if (item == NULL)
    return NULL;
  include_in_selection (self, item);

  return gdk_content_provider_new_typed (PS_TYPE_NAME_LIST, self);
}

static void
on_drag_begin (GtkEventController *source, GdkDrag *drag)
{
  const char *name = ps_name_list_get_row_name (gtk_event_controller_get_widget (source));

  gtk_drag_icon_set_child (GTK_DRAG_ICON (gtk_drag_icon_get_for_drag (drag)),
                           ps_label_new (name, "dragged"));
  gdk_drag_set_hotspot (drag, -12, -12);
}

static gboolean
on_drop (PsNameList *self, const GValue *value, double x, double y, GtkEventController *target)
{
  GtkWidget *row = gtk_event_controller_get_widget (target);
  GtkListItem *item = get_item (row);

  if (item == NULL || g_value_get_object (value) != self)
    return FALSE;
  self->rules->move (self->document,
                     gtk_list_item_get_position (item) + (2 * y > gtk_widget_get_height (row)));
  return TRUE;
}

static void
on_set_up (PsNameList *self, GtkListItem *item)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkDragSource *source = gtk_drag_source_new ();
  GtkDropTarget *target = gtk_drop_target_new (PS_TYPE_NAME_LIST, GDK_ACTION_MOVE);
  GtkGesture *click = g_object_new (GTK_TYPE_GESTURE_CLICK, "button", 0, NULL);

  self->rules->set_up_row (self->document, GTK_BOX (row));
  gtk_drag_source_set_actions (source, GDK_ACTION_MOVE);
  g_signal_connect_swapped (source, "prepare", G_CALLBACK (on_drag_prepare), self);
  g_signal_connect (source, "drag-begin", G_CALLBACK (on_drag_begin), NULL);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (row, GTK_EVENT_CONTROLLER (source));
  gtk_widget_add_controller (row, GTK_EVENT_CONTROLLER (target));
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  gtk_widget_add_controller (row, GTK_EVENT_CONTROLLER (click));
  gtk_list_item_set_child (item, row);
}

static void
on_bind (PsNameList *self, GtkListItem *item)
{
  GtkWidget *row = gtk_list_item_get_child (item);

  g_object_set_data (G_OBJECT (row), "item", item);
  g_hash_table_add (self->items, item);
  if (gtk_widget_get_parent (row) != NULL)
    gtk_widget_set_focus_on_click (gtk_widget_get_parent (row), FALSE);
  ps_set_name (row, ps_name_list_get_row_name (row));
  update_row (self, item);
}

static void
on_unbind (PsNameList *self, GtkListItem *item)
{
  g_object_set_data (G_OBJECT (gtk_list_item_get_child (item)), "item", NULL);
  g_hash_table_remove (self->items, item);
}

static void
on_activate (GtkWidget *view)
{
  gtk_widget_activate_action (view, "design.rename", NULL);
}

static void
ps_name_list_finalize (GObject *object)
{
  PsNameList *self = PS_NAME_LIST (object);

  g_object_unref (self->document);
  g_hash_table_unref (self->items);
  G_OBJECT_CLASS (ps_name_list_parent_class)->finalize (object);
}

static void
ps_name_list_class_init (PsNameListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_name_list_finalize;
}

static void
ps_name_list_init (PsNameList *self)
{
  self->items = g_hash_table_new (NULL, NULL);
  self->names = gtk_string_list_new (NULL);
}

GtkWidget *
ps_name_list_new (PsDocument *document, const PsNameListRules *rules, GMenuModel *menu)
{
  PsNameList *self = g_object_new (PS_TYPE_NAME_LIST, "vexpand", TRUE, NULL);
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  GListModel *model = G_LIST_MODEL (self->names);

  self->document = g_object_ref (document);
  self->rules = rules;
  self->menu = ps_context_menu_new (self, menu);
  self->selection = rules->multiple ? GTK_SELECTION_MODEL (gtk_multi_selection_new (model))
                                    : GTK_SELECTION_MODEL (gtk_single_selection_new (model));
  g_signal_connect_swapped (factory, "setup", G_CALLBACK (on_set_up), self);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (on_bind), self);
  g_signal_connect_swapped (factory, "unbind", G_CALLBACK (on_unbind), self);
  self->view = gtk_list_view_new (self->selection, factory);
  gtk_widget_add_css_class (self->view, "navigation-sidebar");
  ps_set_name (self->view, _ (rules->title));
  g_signal_connect (self->view, "activate", G_CALLBACK (on_activate), NULL);
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, "hexpand", TRUE,
                                "hscrollbar-policy", GTK_POLICY_NEVER, NULL));

  g_signal_connect_object (self->selection, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "screen-changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "built", G_CALLBACK (update_rows), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selection-changed", G_CALLBACK (follow_selection), self,
                           G_CONNECT_SWAPPED);
  update_list (self);
  return GTK_WIDGET (self);
}
