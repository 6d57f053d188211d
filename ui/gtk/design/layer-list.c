/* The widgets of the screen being edited, the front one first. */

#include "badges.h"
#include "controls.h"
#include "edit-arrange.h"
#include "edit-widgets.h"
#include "name-list.h"
#include "selection.h"

static void
list (PsDocument *document, GPtrArray *names, GtkBitset *selected)
{
  const GPtrArray *widgets = ps_document_get_screen (document)->widgets;

  for (guint i = widgets->len; i-- > 0;)
    {
      const PsWidget *widget = widgets->pdata[i];

      if (ps_document_is_selected (document, widget->name))
        gtk_bitset_add (selected, names->len);
      g_ptr_array_add (names, widget->name);
    }
}

static void
select_rows (PsDocument *document, GtkBitset *selected)
{
  const GPtrArray *widgets = ps_document_get_screen (document)->widgets;
  g_autoptr (GPtrArray) chosen = g_ptr_array_new ();

  for (guint i = 0; i < widgets->len; i++)
    if (gtk_bitset_contains (selected, widgets->len - 1 - i))
      g_ptr_array_add (chosen, widgets->pdata[i]);
  ps_select_widgets (document, chosen);
}

static void
move (PsDocument *document, guint position)
{
  ps_edit_restack (document, ps_document_get_screen (document)->widgets->len - position);
}

static const PsWidget *
find_widget (PsDocument *document, const char *name)
{
  return name != NULL ? ps_screen_find_widget (ps_document_get_screen (document), name) : NULL;
}

static void
on_lock_clicked (GtkWidget *button, PsDocument *document)
{
  const PsWidget *widget = find_widget (document, ps_name_list_get_row_name (button));

  if (widget != NULL)
    ps_edit_set_locked (document, (const char *[]){ widget->name, NULL }, !widget->locked);
}

static void
on_hide_clicked (GtkWidget *button, PsDocument *document)
{
  const PsWidget *widget = find_widget (document, ps_name_list_get_row_name (button));

  if (widget != NULL)
    ps_edit_set_hidden (document, (const char *[]){ widget->name, NULL }, !widget->hidden);
}

static void
add_switch (GtkBox *row, const char *icon, const char *name, GCallback func, PsDocument *document)
{
  GtkWidget *button = ps_icon_button_new (icon, name, NULL);

  /* The keyboard has shortcuts for these, and would otherwise stop twice in each row. */
  gtk_widget_set_focusable (button, FALSE);
  g_signal_connect (button, "clicked", func, document);
  gtk_box_append (row, button);
}

static void
set_up_row (PsDocument *document, GtkBox *row)
{
  GtkWidget *label = ps_label_new (NULL, NULL);

  g_object_set (label, "ellipsize", PANGO_ELLIPSIZE_END, "hexpand", TRUE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (row), "layer");
  gtk_box_append (row, gtk_image_new ());
  gtk_box_append (row, label);
  add_switch (row, "ps-unlocked-symbolic", _ ("Lock"), G_CALLBACK (on_lock_clicked), document);
  add_switch (row, "ps-shown-symbolic", _ ("Hide"), G_CALLBACK (on_hide_clicked), document);
}

static void
update_switch (GtkWidget *button, gboolean on, const char *icon, const char *name)
{
  if (on == gtk_widget_has_css_class (button, "on"))
    return;
  ps_set_style (button, "on", on);
  gtk_button_set_icon_name (GTK_BUTTON (button), icon);
  gtk_widget_set_tooltip_text (button, name);
  ps_set_name (button, name);
}

static void
update_row (PsDocument *document, GtkBox *row, const char *name)
{
  const PsWidget *widget = find_widget (document, name);
  GtkWidget *icon = gtk_widget_get_first_child (GTK_WIDGET (row));
  GtkWidget *label = gtk_widget_get_next_sibling (icon),
            *lock = gtk_widget_get_next_sibling (label);

  if (widget == NULL)
    return;
  ps_image_show_kind (GTK_IMAGE (icon), widget->kind);
  ps_label_update (label, name);
  ps_set_style (label, "dim-label", widget->hidden);
  ps_set_style (row, "grouped", widget->group != NULL);
  update_switch (lock, widget->locked,
                 widget->locked ? "ps-locked-symbolic" : "ps-unlocked-symbolic",
                 widget->locked ? _ ("Unlock") : _ ("Lock"));
  update_switch (gtk_widget_get_next_sibling (lock), widget->hidden,
                 widget->hidden ? "ps-hidden-symbolic" : "ps-shown-symbolic",
                 widget->hidden ? _ ("Show") : _ ("Hide"));
}

GtkWidget *
ps_layer_list_new (PsDocument *document, GMenuModel *menu)
{
  static const PsNameListRules rules = { N_ ("Layers"), TRUE,       list,      select_rows,
                                         move,          set_up_row, update_row };

  return ps_name_list_new (document, &rules, menu);
}
