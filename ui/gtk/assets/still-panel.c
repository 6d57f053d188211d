#include "panels.h"

#include "panel-parts.h"
#include "preview.h"

#define N_GUIDES 4

struct _PsStillPanel
{
  GtkBox parent_instance;

  PsAssetCursor *cursor;
  PsPreview *preview;
  GtkWidget *guides_box, *notes_box, *source;
  GtkSpinButton *guides[N_GUIDES]; /* Top, bottom, left, right. */
};

G_DEFINE_FINAL_TYPE (PsStillPanel, ps_still_panel, GTK_TYPE_BOX)

static void
update_guides (PsStillPanel *self, const PsNineSlice *slice)
{
  const int values[N_GUIDES] = { slice->top, slice->bottom, slice->left, slice->right };

  /* Each pair leaves a centre. */
  for (int i = 0; i < N_GUIDES; i++)
    ps_spin_update (self->guides[i], values[i],
                    (i < 2 ? slice->image->height : slice->image->width) - 1 - values[i ^ 1], self);
}

static void
update (PsStillPanel *self)
{
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  const PsImage *image =
      asset != NULL && asset->animation == NULL ? ps_asset_get_image (asset, 0) : NULL;
  g_autoptr (PsImage) stretched = NULL;
  g_autofree char *source = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), image != NULL);
  if (image == NULL)
    return;
  gtk_widget_set_visible (self->guides_box, asset->nine_slice != NULL);
  gtk_widget_set_visible (self->notes_box, asset->nine_slice == NULL);
  source =
      asset->recipe->sources != NULL ? g_filename_display_name (asset->recipe->sources[0]) : NULL;
  ps_label_update (self->source,
                   source != NULL ? source : _ ("None: the pixels are in the project."));
  if (asset->nine_slice != NULL)
    {
      update_guides (self, asset->nine_slice);
      stretched = ps_nine_slice_render (asset->nine_slice, MAX (image->width * 3 / 2, 84),
                                        MAX (image->height * 5 / 4, 36));
    }
  ps_preview_show (self->preview, stretched != NULL ? stretched : image,
                   ps_asset_cursor_get_project (self->cursor)->colour);
}

static void
on_guide (PsStillPanel *self)
{
  PsAsset *asset = ps_asset_cursor_begin (self->cursor);
  PsNineSlice *slice = asset->nine_slice;
  int *const values[N_GUIDES] = { &slice->top, &slice->bottom, &slice->left, &slice->right };

  for (int i = 0; i < N_GUIDES; i++)
    *values[i] = gtk_spin_button_get_value_as_int (self->guides[i]);
  ps_asset_cursor_commit (self->cursor, asset, _ ("Move Guide"), TRUE);
}

static void
ps_still_panel_class_init (PsStillPanelClass *class)
{
}

static void
ps_still_panel_init (PsStillPanel *self)
{
  const char *const labels[N_GUIDES] = { _ ("Top"), _ ("Bottom"), _ ("Left"), _ ("Right") };
  GtkWidget *form = g_object_new (GTK_TYPE_GRID, "column-spacing", 12, "row-spacing", 6, NULL);

  ps_panel_add_heading (self, _ ("Preview"));
  self->preview = PS_PREVIEW (ps_preview_new (150));
  self->guides_box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 8);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->preview));
  gtk_box_append (GTK_BOX (self), self->guides_box);
  ps_panel_add_heading (self->guides_box, _ ("Guides"));
  for (int i = 0; i < N_GUIDES; i++)
    {
      self->guides[i] = ps_spin_new (0, 1, 1, G_CALLBACK (on_guide), self);
      ps_form_add (GTK_GRID (form), labels[i], self->guides[i]);
    }
  gtk_box_append (GTK_BOX (self->guides_box), form);
  ps_panel_add_note (
      self->guides_box,
      _ ("Corners keep their size; edges and centre repeat. Drag the guides by their handles."));

  self->notes_box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 4);
  gtk_box_append (GTK_BOX (self), self->notes_box);
  ps_panel_add_heading (self->notes_box, _ ("Source"));
  self->source = ps_panel_add_note (self->notes_box, NULL);
  ps_panel_add_heading (self->notes_box, _ ("Drawing"));
  ps_panel_add_note (
      self->notes_box,
      _ ("The left button draws and the right one erases. On the keyboard, the arrow keys move and "
         "Space draws. Transparent pixels let the screen show through."));
}

GtkWidget *
ps_still_panel_new (PsAssetCursor *cursor)
{
  PsStillPanel *self = g_object_new (PS_TYPE_STILL_PANEL, "orientation", GTK_ORIENTATION_VERTICAL,
                                     "spacing", 8, NULL);

  self->cursor = cursor;
  ps_asset_cursor_watch (cursor, G_CALLBACK (update), self);
  return GTK_WIDGET (self);
}
