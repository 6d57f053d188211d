#include "assets-page.h"

#include "alert.h"
#include "asset-list.h"
#include "asset-view.h"
#include "controls.h"
#include "convert-dialog.h"
#include "edit-assets.h"

struct _PsAssetsPage
{
  GtkBox parent_instance;

  GtkWidget *start, *start_font, *start_draw, *view;
  GtkBox *work;
  GtkScrolledWindow *scroller;
  PsAssetCursor *cursor; /* NULL without a project. */
};

G_DEFINE_FINAL_TYPE (PsAssetsPage, ps_assets_page, GTK_TYPE_BOX)

static PsDocument *
get_document (PsAssetsPage *self)
{
  return self->cursor != NULL ? ps_asset_cursor_get_document (self->cursor) : NULL;
}

static PsAsset *
get_asset (PsAssetsPage *self)
{
  return self->cursor != NULL ? ps_asset_cursor_get_asset (self->cursor) : NULL;
}

static void
update (PsAssetsPage *self)
{
  gboolean has_asset = get_asset (self) != NULL;

  gtk_widget_set_visible (self->start, !has_asset);
  gtk_widget_set_visible (self->start_draw, self->cursor != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->work), has_asset);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "assets.draw", self->cursor != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "assets.convert", has_asset);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "assets.delete", has_asset);
}

/* The views are made when they are first seen, so that they cost a project's opening nothing. */
static void
make_views (PsAssetsPage *self)
{
  if (self->cursor == NULL || self->view != NULL)
    return;
  self->view = ps_asset_view_new (self->cursor);
  gtk_box_append (self->work, self->view);
  gtk_scrolled_window_set_child (self->scroller, ps_asset_list_new (self->cursor));
}

static void
on_added (gpointer owner, PsAssetType type, const char *name)
{
  ps_assets_page_show (owner, type, name);
  gtk_widget_grab_focus (owner);
}

static void
add (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ps_assets_add (widget, get_document (PS_ASSETS_PAGE (widget)), g_variant_get_int32 (parameter),
                 on_added);
}

static void
draw (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsDocument *document = get_document (PS_ASSETS_PAGE (widget));
  const PsProject *project = ps_document_get_project (document);
  PsAssetType type = g_variant_get_int32 (parameter);
  g_autofree char *name = ps_project_unique_asset_name (
      project, type,
      type == PS_ASSET_NINE_SLICE ? "frame" : ps_file_type_name (ps_asset_file_type (type)));

  ps_edit_put_asset (document, NULL,
                     ps_asset_new_blank (type, name, ps_project_free_asset_id (project, type)),
                     _ ("Add Asset"), NULL);
  on_added (widget, type, name);
}

static void
convert (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsAssetsPage *self = PS_ASSETS_PAGE (widget);

  ps_convert_dialog_change (self, get_document (self), get_asset (self));
}

static void
remove_asset (gpointer owner, gpointer data)
{
  PsAsset *asset = data;

  ps_edit_remove_asset (get_document (owner), asset->type, asset->name);
}

static void
delete_asset (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsAssetsPage *self = PS_ASSETS_PAGE (widget);
  g_autoptr (PsAsset) asset = ps_asset_ref (get_asset (self));
  guint users = ps_project_count_asset_users (ps_asset_cursor_get_project (self->cursor),
                                              asset->type, asset->name);
  g_autofree char *heading = g_strdup_printf (_ ("Delete “%s”?"), asset->name);
  g_autofree char *body =
      g_strdup_printf (ngettext ("%u widget uses it, and will need another.",
                                 "%u widgets use it, and will need another.", users),
                       users);

  if (users > 0)
    ps_confirm (self, heading, body, _ ("_Delete"), remove_asset, ps_asset_ref (asset),
                (GDestroyNotify) ps_asset_unref);
  else
    remove_asset (self, asset);
}

static gboolean
ps_assets_page_grab_focus (GtkWidget *widget)
{
  PsAssetsPage *self = PS_ASSETS_PAGE (widget);

  make_views (self);
  return gtk_widget_grab_focus (get_asset (self) != NULL ? self->view : self->start_font);
}

static void
ps_assets_page_finalize (GObject *object)
{
  g_clear_object (&PS_ASSETS_PAGE (object)->cursor);
  G_OBJECT_CLASS (ps_assets_page_parent_class)->finalize (object);
}

static void
ps_assets_page_class_init (PsAssetsPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_assets_page_finalize;
  widget_class->grab_focus = ps_assets_page_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/assets/assets-page.ui");
  gtk_widget_class_bind_template_child (widget_class, PsAssetsPage, start);
  gtk_widget_class_bind_template_child (widget_class, PsAssetsPage, start_font);
  gtk_widget_class_bind_template_child (widget_class, PsAssetsPage, start_draw);
  gtk_widget_class_bind_template_child (widget_class, PsAssetsPage, work);
  gtk_widget_class_bind_template_child (widget_class, PsAssetsPage, scroller);
  gtk_widget_class_install_action (widget_class, "assets.add", "i", add);
  gtk_widget_class_install_action (widget_class, "assets.draw", "i", draw);
  gtk_widget_class_install_action (widget_class, "assets.convert", NULL, convert);
  gtk_widget_class_install_action (widget_class, "assets.delete", NULL, delete_asset);
}

static void
ps_assets_page_init (PsAssetsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_after (self, "map", G_CALLBACK (make_views), NULL);
  update (self);
}

GtkWidget *
ps_assets_page_new (void)
{
  return g_object_new (PS_TYPE_ASSETS_PAGE, NULL);
}

void
ps_assets_page_set_document (PsAssetsPage *self, PsDocument *document)
{
  if (self->view != NULL)
    gtk_box_remove (self->work, g_steal_pointer (&self->view));
  gtk_scrolled_window_set_child (self->scroller, NULL);
  if (self->cursor != NULL)
    g_signal_handlers_disconnect_by_data (self->cursor, self);
  g_clear_object (&self->cursor);
  if (document != NULL)
    {
      self->cursor = ps_asset_cursor_new (document);
      ps_asset_cursor_watch (self->cursor, G_CALLBACK (update), self);
    }
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    make_views (self);
  update (self);
}

void
ps_assets_page_show (PsAssetsPage *self, PsAssetType type, const char *name)
{
  if (self->cursor != NULL)
    ps_asset_cursor_select (self->cursor, type, name);
}
