#include "asset-list.h"

#include "asset-look.h"
#include "thumbnail.h"

#define THUMBNAIL_WIDTH 56
#define THUMBNAIL_HEIGHT 38
#define ASSET_KEY "asset"

struct _PsAssetList
{
  GtkBox parent_instance;

  GtkListBox *list;
  PsAssetCursor *cursor;
  const PsPanelColour *colour;
  const PsTarget *target;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (PsAssetList, ps_asset_list, GTK_TYPE_BOX)

static PsAsset *
asset_of (GtkListBoxRow *row)
{
  return row != NULL ? g_object_get_data (G_OBJECT (row), ASSET_KEY) : NULL;
}

/* The first of a font's glyphs that show what it is like. */
static PsImage *
draw_letters (const PsFont *font)
{
  PsImage *letters = ps_font_draw_sample (font, "Ag", NULL);
  guint8 codes[2];
  gsize count = 0;

  if (ps_font_find_code (font, 'A') >= 0 && ps_font_find_code (font, 'g') >= 0)
    return letters;
  ps_image_free (letters);
  for (guint code = 0; code < PS_N_CODES && count < sizeof codes; code++)
    if (font->glyphs[code] != NULL && (g_unichar_isalnum (font->unicode[code]) || code >= 128))
      codes[count++] = code;
  return ps_font_render (font, codes, count, 0);
}

static GtkWidget *
make_contents (PsAssetList *self, const PsAsset *asset)
{
  GtkWidget *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 10, "margin-top", 5,
                                  "margin-bottom", 5, "row-homogeneous", TRUE, NULL);
  GtkWidget *thumbnail = ps_thumbnail_new (THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  g_autoptr (PsImage) letters = asset->font != NULL ? draw_letters (asset->font) : NULL;
  g_autofree char *size = ps_asset_describe_size (asset, self->target->generation, NULL);
  g_autofree char *details =
      g_strdup_printf (_ ("ID %u · %s"), asset->id, size != NULL ? size : _ ("too large"));
  GtkWidget *labels[] = { ps_label_new (asset->name, NULL), ps_label_new (details, "caption") };

  gtk_widget_set_size_request (thumbnail, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  ps_thumbnail_show (thumbnail, letters != NULL ? letters : ps_asset_get_image (asset, 0),
                     self->colour);
  gtk_grid_attach (GTK_GRID (grid), thumbnail, 0, 0, 1, 2);
  for (int i = 0; i < 2; i++)
    {
      g_object_set (labels[i], "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, "hexpand",
                    TRUE, NULL);
      gtk_grid_attach (GTK_GRID (grid), labels[i], 1, i, 1, 1);
    }
  return grid;
}

/* Rows are kept, so that the focus stays where it is. */
static void
update_row (PsAssetList *self, int index, PsAsset *asset, gboolean restyle)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, index);

  if (row == NULL)
    {
      row = GTK_LIST_BOX_ROW (gtk_list_box_row_new ());
      gtk_list_box_append (self->list, GTK_WIDGET (row));
    }
  if (asset_of (row) != asset || restyle)
    {
      g_object_set_data_full (G_OBJECT (row), ASSET_KEY, ps_asset_ref (asset),
                              (GDestroyNotify) ps_asset_unref);
      gtk_list_box_row_set_child (row, make_contents (self, asset));
      ps_set_name (row, asset->name);
      gtk_list_box_row_changed (row);
    }
  if (asset == ps_asset_cursor_get_asset (self->cursor))
    gtk_list_box_select_row (self->list, row);
}

static void
update (PsAssetList *self)
{
  const PsProject *project = ps_asset_cursor_get_project (self->cursor);
  gboolean restyle = project->colour != self->colour || project->target != self->target;
  GtkListBoxRow *extra;
  int count = 0;

  self->updating = TRUE;
  self->colour = project->colour;
  self->target = project->target;
  for (PsAssetType type = 0; type < PS_N_ASSET_TYPES; type++)
    for (guint i = 0; i < project->assets->len; i++)
      if (((PsAsset *) project->assets->pdata[i])->type == type)
        update_row (self, count++, project->assets->pdata[i], restyle);
  while ((extra = gtk_list_box_get_row_at_index (self->list, count)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (extra));
  self->updating = FALSE;
}

static void
update_header (GtkListBoxRow *row, GtkListBoxRow *before, gpointer unused)
{
  static const char *const titles[PS_N_ASSET_TYPES] = { N_ ("Fonts"), N_ ("Bitmaps"),
                                                        N_ ("9-Slices"), N_ ("Animations") };
  const PsAsset *asset = asset_of (row), *previous = asset_of (before);
  GtkWidget *header = NULL;

  if (asset != NULL && (previous == NULL || previous->type != asset->type))
    {
      header = ps_label_new (_ (titles[asset->type]), "section-title");
      g_object_set (header, "margin-start", 12, "margin-top", 10, "margin-bottom", 4, NULL);
    }
  gtk_list_box_row_set_header (row, header);
}

static void
on_selected (PsAssetList *self, GtkListBoxRow *row)
{
  const PsAsset *asset = asset_of (row);

  if (asset != NULL && !self->updating)
    ps_asset_cursor_select (self->cursor, asset->type, asset->name);
}

static void
ps_asset_list_finalize (GObject *object)
{
  g_object_unref (PS_ASSET_LIST (object)->cursor);
  G_OBJECT_CLASS (ps_asset_list_parent_class)->finalize (object);
}

static void
ps_asset_list_class_init (PsAssetListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_asset_list_finalize;
}

static void
ps_asset_list_init (PsAssetList *self)
{
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_BROWSE, "hexpand",
                             TRUE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->list), "navigation-sidebar");
  gtk_list_box_set_header_func (self->list, update_header, NULL, NULL);
  ps_set_name (self->list, _ ("Assets"));
  ps_add_shortcut (self, "Delete", "assets.delete");
  g_signal_connect_swapped (self->list, "row-selected", G_CALLBACK (on_selected), self);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->list));
}

GtkWidget *
ps_asset_list_new (PsAssetCursor *cursor)
{
  PsAssetList *self = g_object_new (PS_TYPE_ASSET_LIST, NULL);

  self->cursor = g_object_ref (cursor);
  g_signal_connect_object (ps_asset_cursor_get_document (cursor), "changed", G_CALLBACK (update),
                           self, G_CONNECT_SWAPPED);
  ps_asset_cursor_watch (cursor, G_CALLBACK (update), self);
  return GTK_WIDGET (self);
}
