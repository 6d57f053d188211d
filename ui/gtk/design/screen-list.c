/* The background and the screens, with their pictures. */

#include "controls.h"
#include "edit-screens.h"
#include "name-list.h"
#include "thumbnail.h"

#define THUMBNAIL_WIDTH 186
#define THUMBNAIL_HEIGHT 70

/* A row's position is one more than its screen's index. */

static void
list (PsDocument *document, GPtrArray *names, GtkBitset *selected)
{
  const PsProject *project = ps_document_get_project (document);

  g_ptr_array_add (names, project->background->name);
  for (guint i = 0; i < project->screens->len; i++)
    g_ptr_array_add (names, ((PsScreen *) project->screens->pdata[i])->name);
  gtk_bitset_add (selected, (guint) (ps_document_get_screen_index (document) + 1));
}

static void
select_row (PsDocument *document, GtkBitset *selected)
{
  if (!gtk_bitset_is_empty (selected))
    ps_document_set_screen_index (document, (int) gtk_bitset_get_minimum (selected) - 1);
}

static void
move (PsDocument *document, guint position)
{
  int index = MAX ((int) position - 1, 0);

  ps_edit_move_screen (document,
                       index > ps_document_get_screen_index (document) ? index - 1 : index);
}

static void
set_up_row (PsDocument *document, GtkBox *row)
{
  GtkWidget *caption = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6),
            *label = ps_label_new (NULL, NULL);

  gtk_orientable_set_orientation (GTK_ORIENTABLE (row), GTK_ORIENTATION_VERTICAL);
  gtk_box_set_spacing (row, 3);
  gtk_widget_add_css_class (GTK_WIDGET (row), "screen");
  g_object_set (label, "ellipsize", PANGO_ELLIPSIZE_END, "hexpand", TRUE, NULL);
  gtk_box_append (GTK_BOX (caption), label);
  gtk_box_append (GTK_BOX (caption), gtk_image_new ());
  gtk_box_append (row, ps_thumbnail_new (THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT));
  gtk_box_append (row, caption);
}

static void
update_badge (GtkWidget *badge, const char *icon, const char *name)
{
  if (g_strcmp0 (icon, gtk_image_get_icon_name (GTK_IMAGE (badge))) == 0)
    return;
  gtk_image_set_from_icon_name (GTK_IMAGE (badge), icon);
  gtk_widget_set_tooltip_text (badge, name);
  ps_set_name (badge, name != NULL ? name : "");
}

static void
update_row (PsDocument *document, GtkBox *row, const char *name)
{
  const PsProject *project = ps_document_get_project (document);
  const PsScreen *screen = ps_project_find_screen (project, name);
  const PsBuild *build = ps_document_peek_build (document);
  const PsBuiltScreen *built = NULL;
  GtkWidget *thumbnail = gtk_widget_get_first_child (GTK_WIDGET (row));
  GtkWidget *label = gtk_widget_get_first_child (gtk_widget_get_next_sibling (thumbnail));
  GtkWidget *badge = gtk_widget_get_next_sibling (label);
  gboolean background = g_str_equal (name, project->background->name);

  for (guint i = 0; build != NULL && built == NULL && i < build->screens->len; i++)
    if (g_str_equal (((PsBuiltScreen *) build->screens->pdata[i])->name, name))
      built = build->screens->pdata[i];

  ps_label_update (label, background ? _ ("Background") : name);
  gtk_widget_set_visible (thumbnail, !background);
  ps_thumbnail_set (PS_THUMBNAIL (thumbnail), project->target->model, project->colour,
                    built != NULL ? built->frame : NULL);
  if (background)
    update_badge (badge, "ps-background-symbolic", _ ("Shown behind every screen"));
  else if (screen == ps_project_get_start_screen (project))
    update_badge (badge, "go-home-symbolic", _ ("Start screen"));
  else
    update_badge (badge, NULL, NULL);
}

GtkWidget *
ps_screen_list_new (PsDocument *document, GMenuModel *menu)
{
  static const PsNameListRules rules = { N_ ("Screens"), FALSE,      list,      select_row,
                                         move,           set_up_row, update_row };

  return ps_name_list_new (document, &rules, menu);
}
