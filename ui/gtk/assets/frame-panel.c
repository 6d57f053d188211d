#include "panels.h"

#include "panel-parts.h"
#include "preview.h"

#define TILE_SIZE 56

struct _PsFramePanel
{
  GtkBox parent_instance;

  PsAssetCursor *cursor;
  GtkFlowBox *tiles;
  GtkSpinButton *time;
  PsPreview *preview;
};

G_DEFINE_FINAL_TYPE (PsFramePanel, ps_frame_panel, GTK_TYPE_BOX)

static void
update (PsFramePanel *self)
{
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  const PsAnimation *animation = asset != NULL ? asset->animation : NULL;
  const PsPanelColour *colour = ps_asset_cursor_get_project (self->cursor)->colour;
  guint part = ps_asset_cursor_get_part (self->cursor);
  GtkWidget *widget = GTK_WIDGET (self);

  gtk_widget_set_visible (widget, animation != NULL);
  if (animation == NULL)
    return;
  ps_tiles_set_count (self->tiles, animation->n_frames, TILE_SIZE);
  for (guint i = 0; i < animation->n_frames; i++)
    {
      g_autofree char *caption = g_strdup_printf (_ ("%u ms"), animation->times_ms[i]);
      g_autofree char *tooltip = g_strdup_printf (_ ("Frame %u"), i + 1);

      ps_tiles_update (self->tiles, i, animation->frames[i], colour, caption, tooltip);
    }
  ps_tiles_select (self->tiles, part, self);
  ps_spin_update (self->time, (int) animation->times_ms[part], PS_MAX_FRAME_TIME_MS, self);
  ps_preview_play (self->preview, animation, colour);
  gtk_widget_action_set_enabled (widget, "frame.duplicate", animation->n_frames < PS_MAX_FRAMES);
  gtk_widget_action_set_enabled (widget, "frame.remove", animation->n_frames > 1);
  gtk_widget_action_set_enabled (widget, "frame.earlier", part > 0);
  gtk_widget_action_set_enabled (widget, "frame.later", part + 1 < animation->n_frames);
}

static void
on_selected (PsFramePanel *self)
{
  if (ps_tiles_get_selected (self->tiles) >= 0)
    ps_asset_cursor_set_part (self->cursor, ps_tiles_get_selected (self->tiles));
}

static void
on_time (PsFramePanel *self)
{
  PsAsset *asset = ps_asset_cursor_begin (self->cursor);

  ps_asset_set_frame_time (asset, ps_asset_cursor_get_part (self->cursor),
                           gtk_spin_button_get_value_as_int (self->time));
  ps_asset_cursor_commit (self->cursor, asset, _ ("Change Frame Time"), TRUE);
}

static void
duplicate (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsAssetCursor *cursor = PS_FRAME_PANEL (widget)->cursor;
  PsAsset *asset = ps_asset_cursor_begin (cursor);
  guint part = ps_asset_cursor_get_part (cursor);

  ps_asset_duplicate_frame (asset, part);
  ps_asset_cursor_commit (cursor, asset, _ ("Add Frame"), FALSE);
  ps_asset_cursor_set_part (cursor, part + 1);
}

static void
remove_frame (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsAssetCursor *cursor = PS_FRAME_PANEL (widget)->cursor;
  PsAsset *asset = ps_asset_cursor_begin (cursor);

  ps_asset_remove_frame (asset, ps_asset_cursor_get_part (cursor));
  ps_asset_cursor_commit (cursor, asset, _ ("Remove Frame"), FALSE);
}

static void
move (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsAssetCursor *cursor = PS_FRAME_PANEL (widget)->cursor;
  PsAsset *asset = ps_asset_cursor_begin (cursor);
  guint part = ps_asset_cursor_get_part (cursor);
  guint other = g_str_equal (action, "frame.later") ? part + 1 : part - 1;

  ps_asset_swap_frames (asset, part, other);
  ps_asset_cursor_commit (cursor, asset, _ ("Move Frame"), FALSE);
  ps_asset_cursor_set_part (cursor, other);
}

static void
ps_frame_panel_class_init (PsFramePanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_install_action (widget_class, "frame.duplicate", NULL, duplicate);
  gtk_widget_class_install_action (widget_class, "frame.remove", NULL, remove_frame);
  gtk_widget_class_install_action (widget_class, "frame.earlier", NULL, move);
  gtk_widget_class_install_action (widget_class, "frame.later", NULL, move);
}

static void
ps_frame_panel_init (PsFramePanel *self)
{
  GtkBox *heading = ps_panel_add_heading (self, _ ("Frames"));
  GtkWidget *form = g_object_new (GTK_TYPE_GRID, "column-spacing", 12, NULL);

  gtk_box_append (heading, ps_icon_button_new ("go-previous-symbolic", _ ("Move Frame Earlier"),
                                               "frame.earlier"));
  gtk_box_append (heading,
                  ps_icon_button_new ("go-next-symbolic", _ ("Move Frame Later"), "frame.later"));
  gtk_box_append (heading,
                  ps_icon_button_new ("list-add-symbolic", _ ("Add Frame"), "frame.duplicate"));
  gtk_box_append (heading,
                  ps_icon_button_new ("list-remove-symbolic", _ ("Remove Frame"), "frame.remove"));
  self->tiles = ps_tiles_new (self, _ ("Frames"), G_CALLBACK (on_selected));
  self->time = ps_spin_new (PS_FRAME_TICK_MS, PS_MAX_FRAME_TIME_MS, PS_FRAME_TICK_MS,
                            G_CALLBACK (on_time), self);
  ps_form_add (GTK_GRID (form), _ ("Time in ms"), self->time);
  self->preview = PS_PREVIEW (ps_preview_new (140));
  gtk_box_append (GTK_BOX (self), form);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->preview));
}

GtkWidget *
ps_frame_panel_new (PsAssetCursor *cursor)
{
  PsFramePanel *self = g_object_new (PS_TYPE_FRAME_PANEL, "orientation", GTK_ORIENTATION_VERTICAL,
                                     "spacing", 8, NULL);

  self->cursor = cursor;
  ps_asset_cursor_watch (cursor, G_CALLBACK (update), self);
  return GTK_WIDGET (self);
}
