#include "asset-view.h"

#include "alert.h"
#include "encoding.h"
#include "export-button.h"
#include "names.h"
#include "panel-parts.h"
#include "panels.h"
#include "pixel-editor.h"

struct _PsAssetView
{
  GtkBox parent_instance;

  GtkEditable *name;
  GtkSpinButton *id;
  GtkLabel *summary, *banner;
  GtkBox *body, *panels;
  PsExportButton *export;
  GtkWidget *editor;
  PsAssetCursor *cursor;
};

G_DEFINE_FINAL_TYPE (PsAssetView, ps_asset_view, GTK_TYPE_BOX)

static char *
find_trouble (const PsProject *project, const PsAsset *asset)
{
  g_autofree char *names = asset->missing != NULL ? ps_characters_describe (asset->missing) : NULL;

  for (guint i = 0; i < project->assets->len; i++)
    {
      const PsAsset *other = project->assets->pdata[i];

      if (other != asset && other->type == asset->type && other->id == asset->id)
        return g_strdup_printf (_ ("“%s” has the same ID"), other->name);
    }
  return names != NULL ? g_strdup_printf (_ ("The font has no glyph for: %s"), names) : NULL;
}

static void
update (PsAssetView *self)
{
  const PsProject *project = ps_asset_cursor_get_project (self->cursor);
  PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  g_autoptr (GError) error = NULL;
  g_autofree char *description = NULL;
  g_autofree char *size = NULL;
  g_autofree char *summary = NULL;
  g_autofree char *trouble = NULL;

  ps_export_button_set_asset (self->export, asset, project->target);
  if (asset == NULL)
    return;
  description = ps_asset_describe (asset);
  size = ps_asset_describe_size (asset, project->target->generation, &error);
  summary = g_strjoin (" · ", description, size, NULL);
  trouble = error != NULL ? g_strdup (error->message) : find_trouble (project, asset);
  ps_editable_update (self->name, asset->name);
  ps_spin_update (self->id, (int) asset->id, (int) MAX (project->target->max_file_id, asset->id),
                  self);
  ps_label_update (self->summary, summary);
  ps_label_update (self->banner, trouble != NULL ? trouble : "");
  gtk_widget_set_visible (GTK_WIDGET (self->banner), trouble != NULL);
}

static void
on_name (PsAssetView *self)
{
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  g_autofree char *name = g_strstrip (g_strdup (gtk_editable_get_text (self->name)));
  g_autoptr (GError) error = NULL;
  PsAsset *renamed;

  if (asset == NULL || g_str_equal (name, asset->name))
    return;
  if (ps_name_check (name, &error)
      && ps_project_find_asset (ps_asset_cursor_get_project (self->cursor), asset->type, name))
    ps_fail (&error, PS_ERROR_INVALID, _ ("Another asset is named “%s”"), name);
  if (error != NULL)
    {
      ps_toast (self, "%s", error->message);
      ps_editable_update (self->name, asset->name);
      return;
    }
  renamed = ps_asset_cursor_begin (self->cursor);
  g_free (renamed->name);
  renamed->name = g_strdup (name);
  ps_asset_cursor_commit (self->cursor, renamed, _ ("Rename Asset"), FALSE);
}

static void
on_id (PsAssetView *self)
{
  PsAsset *asset = ps_asset_cursor_begin (self->cursor);

  asset->id = gtk_spin_button_get_value_as_int (self->id);
  ps_asset_cursor_commit (self->cursor, asset, _ ("Change ID"), TRUE);
}

static gboolean
ps_asset_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (PS_ASSET_VIEW (widget)->editor);
}

static void
ps_asset_view_finalize (GObject *object)
{
  g_object_unref (PS_ASSET_VIEW (object)->cursor);
  G_OBJECT_CLASS (ps_asset_view_parent_class)->finalize (object);
}

static void
ps_asset_view_class_init (PsAssetViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_asset_view_finalize;
  widget_class->grab_focus = ps_asset_view_grab_focus;
  g_type_ensure (PS_TYPE_EXPORT_BUTTON);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/assets/asset-view.ui");
  gtk_widget_class_bind_template_child (widget_class, PsAssetView, name);
  gtk_widget_class_bind_template_child (widget_class, PsAssetView, id);
  gtk_widget_class_bind_template_child (widget_class, PsAssetView, summary);
  gtk_widget_class_bind_template_child (widget_class, PsAssetView, banner);
  gtk_widget_class_bind_template_child (widget_class, PsAssetView, body);
  gtk_widget_class_bind_template_child (widget_class, PsAssetView, panels);
  gtk_widget_class_bind_template_child (widget_class, PsAssetView, export);
  gtk_widget_class_bind_template_callback (widget_class, on_name);
  gtk_widget_class_bind_template_callback (widget_class, on_id);
}

static void
ps_asset_view_init (PsAssetView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ps_name_from_tooltips (self);
}

GtkWidget *
ps_asset_view_new (PsAssetCursor *cursor)
{
  PsAssetView *self = g_object_new (PS_TYPE_ASSET_VIEW, NULL);

  self->cursor = g_object_ref (cursor);
  self->editor = ps_pixel_editor_new (cursor);
  gtk_box_prepend (self->body, self->editor);
  gtk_box_append (self->panels, ps_glyph_panel_new (cursor));
  gtk_box_append (self->panels, ps_still_panel_new (cursor));
  gtk_box_append (self->panels, ps_frame_panel_new (cursor));
  ps_asset_cursor_watch (cursor, G_CALLBACK (update), self);
  return GTK_WIDGET (self);
}
