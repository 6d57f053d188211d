#include "font-picker.h"

#include "controls.h"
#include "font-family.h"

struct _PsFontPicker
{
  GtkBox parent_instance;

  GtkSingleSelection *selection;
  GtkWidget *list;
  gboolean selecting;
};

G_DEFINE_FINAL_TYPE (PsFontPicker, ps_font_picker, GTK_TYPE_BOX)

static guint picked_signal;

static void
set_up_item (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *label = ps_label_new (NULL, NULL);

  g_object_set (label, "ellipsize", PANGO_ELLIPSIZE_END, "margin-start", 6, "margin-top", 2,
                "margin-bottom", 2, NULL);
  gtk_list_item_set_child (item, label);
}

static void
bind_item (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

static void
on_selected (PsFontPicker *self)
{
  GtkStringObject *item = gtk_single_selection_get_selected_item (self->selection);

  if (item != NULL && !self->selecting)
    g_signal_emit (self, picked_signal, 0, gtk_string_object_get_string (item));
}

static void
select_first (PsFontPicker *self)
{
  gtk_single_selection_set_selected (self->selection, 0);
}

/* The search entry takes Escape, which should still close the dialog. */
static void
on_stop (GtkWidget *search)
{
  if (*gtk_editable_get_text (GTK_EDITABLE (search)) == '\0')
    gtk_widget_activate_action (search, "window.close", NULL);
  else
    gtk_editable_set_text (GTK_EDITABLE (search), "");
}

static void
ps_font_picker_class_init (PsFontPickerClass *class)
{
  picked_signal = g_signal_new ("picked", PS_TYPE_FONT_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
ps_font_picker_init (PsFontPicker *self)
{
  g_auto (GStrv) families = ps_font_family_list ();
  GtkWidget *search =
      g_object_new (GTK_TYPE_SEARCH_ENTRY, "placeholder-text", _ ("Search families"), NULL);
  GtkStringFilter *filter =
      gtk_string_filter_new (gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkFilterListModel) matches = gtk_filter_list_model_new (
      G_LIST_MODEL (gtk_string_list_new ((const char *const *) families)), GTK_FILTER (filter));

  self->selection = g_object_new (GTK_TYPE_SINGLE_SELECTION, "autoselect", FALSE, "can-unselect",
                                  TRUE, "model", matches, NULL);
  g_signal_connect (factory, "setup", G_CALLBACK (set_up_item), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_item), NULL);
  self->list = gtk_list_view_new (GTK_SELECTION_MODEL (self->selection), factory);
  g_object_bind_property (search, "text", filter, "search", G_BINDING_DEFAULT);
  g_signal_connect_swapped (search, "activate", G_CALLBACK (select_first), self);
  g_signal_connect_object (self->selection, "notify::selected-item", G_CALLBACK (on_selected), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (search, "stop-search", G_CALLBACK (on_stop), NULL);
  ps_set_name (search, _ ("Search families"));
  ps_set_name (self->list, _ ("Installed families"));
  gtk_box_append (GTK_BOX (self), search);
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                "has-frame", TRUE, "vexpand", TRUE, "child", self->list, NULL));
}

GtkWidget *
ps_font_picker_new (void)
{
  return g_object_new (PS_TYPE_FONT_PICKER, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6,
                       "width-request", 230, NULL);
}

void
ps_font_picker_select (PsFontPicker *self, const char *family)
{
  GListModel *model = G_LIST_MODEL (self->selection);
  guint found = GTK_INVALID_LIST_POSITION;

  for (guint i = 0; i < g_list_model_get_n_items (model); i++)
    {
      g_autoptr (GtkStringObject) item = g_list_model_get_item (model, i);

      if (g_ascii_strcasecmp (gtk_string_object_get_string (item), family) == 0)
        found = i;
    }
  self->selecting = TRUE;
  gtk_single_selection_set_selected (self->selection, found);
  self->selecting = FALSE;
  if (found != GTK_INVALID_LIST_POSITION && gtk_widget_get_mapped (self->list))
    gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", found);
}
