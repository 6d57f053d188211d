#include "palette.h"

#include "assets-page.h"
#include "badges.h"
#include "controls.h"
#include "edit-assets.h"

#define ROWS 2

struct _PsPalette
{
  GtkBox parent_instance;

  PsDocument *document;
  PsCanvas *canvas;
  GPtrArray *tiles;
  gboolean carrying;
};

G_DEFINE_FINAL_TYPE (PsPalette, ps_palette, GTK_TYPE_BOX)

static const PsKind *
get_kind (gpointer tile)
{
  return g_object_get_data (tile, "kind");
}

static const PsProperty *
find_lacking_asset (PsPalette *self)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);

  return selection->len == 1 ? ps_widget_find_lacking_asset (selection->pdata[0]) : NULL;
}

static void
on_asset_added (gpointer owner, PsAssetType type, const char *name)
{
  PsPalette *self = owner;
  const PsProperty *property = find_lacking_asset (self);

  if (property != NULL && property->asset_type == type)
    ps_edit_give_asset (self->document, property, name);
}

/* A new image, frame or animation is only an error until it has a picture. */
static void
ask_for_asset (PsPalette *self, const PsKind *kind)
{
  const PsProperty *property = find_lacking_asset (self);

  if (property != NULL && ps_kind_find_property (kind, property->name) == property)
    ps_assets_add (self, self->document, property->asset_type, on_asset_added);
}

static void
add (PsPalette *self, GtkWidget *tile)
{
  gtk_widget_activate_action (tile, "design.add", "s", get_kind (tile)->name);
  ask_for_asset (self, get_kind (tile));
}

static void
on_drag_begin (PsPalette *self, double x, double y, GtkGesture *gesture)
{
  self->carrying = FALSE;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
on_drag_update (PsPalette *self, double dx, double dy, GtkGestureDrag *gesture)
{
  GtkWidget *tile = gtk_event_controller_get_widget (GTK_EVENT_CONTROLLER (gesture));
  double x, y;

  if (!gtk_gesture_drag_get_start_point (gesture, &x, &y)
      || (!self->carrying && gtk_widget_contains (tile, x + dx, y + dy)))
    return;

  self->carrying = TRUE;
  gtk_widget_set_cursor_from_name (tile, "grabbing");
  if (gtk_widget_translate_coordinates (tile, GTK_WIDGET (self->canvas), x + dx, y + dy, &x, &y))
    ps_canvas_carry (self->canvas, get_kind (tile), x, y);
}

static void
on_drag_end (PsPalette *self, double dx, double dy, GtkEventController *gesture)
{
  GtkWidget *tile = gtk_event_controller_get_widget (gesture);

  gtk_widget_set_cursor (tile, NULL);
  if (!self->carrying)
    add (self, tile);
  else if (ps_canvas_end_drag (self->canvas, TRUE))
    ask_for_asset (self, get_kind (tile));
}

static GtkWidget *
tile_new (PsPalette *self, const PsKind *kind)
{
  GtkWidget *tile = gtk_flow_box_child_new (), *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);
  GtkWidget *icon = gtk_image_new ();
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", _ (kind->label), "wrap", TRUE,
                                   "justify", GTK_JUSTIFY_CENTER, "max-width-chars", 9, NULL);
  GtkGesture *drag = gtk_gesture_drag_new ();

  ps_image_show_kind (GTK_IMAGE (icon), kind);
  gtk_box_append (GTK_BOX (box), icon);
  gtk_box_append (GTK_BOX (box), label);
  gtk_flow_box_child_set_child (GTK_FLOW_BOX_CHILD (tile), box);
  gtk_widget_set_name (tile, kind->name);
  ps_set_name (tile, _ (kind->label));
  g_object_set_data (G_OBJECT (tile), "kind", (gpointer) kind);

  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  gtk_widget_add_controller (tile, GTK_EVENT_CONTROLLER (drag));
  g_ptr_array_add (self->tiles, tile);
  return tile;
}

static void
add_category (PsPalette *self, PsCategory category, const char *title)
{
  GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *tiles =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                    "vexpand", TRUE, "min-children-per-line", 2, NULL);
  guint count = 0;

  for (const PsKind *const *kind = ps_catalog (); *kind != NULL; kind++)
    if ((*kind)->category == category)
      {
        gtk_flow_box_append (GTK_FLOW_BOX (tiles), tile_new (self, *kind));
        count++;
      }
  gtk_flow_box_set_max_children_per_line (GTK_FLOW_BOX (tiles), MAX (2, (count + ROWS - 1) / ROWS));
  g_signal_connect_swapped (tiles, "child-activated", G_CALLBACK (add), self);
  ps_set_name (tiles, title);

  gtk_widget_set_hexpand (column, TRUE);
  gtk_box_append (GTK_BOX (column), ps_label_new (title, "section-title"));
  gtk_box_append (GTK_BOX (column), tiles);
  gtk_box_append (GTK_BOX (self), column);
}

static void
update (PsPalette *self)
{
  const PsModel *model = ps_document_get_project (self->document)->target->model;

  for (guint i = 0; i < self->tiles->len; i++)
    {
      const PsKind *kind = get_kind (self->tiles->pdata[i]);
      PsFeatures lacking = kind->needs & ~model->features;

      gtk_widget_set_sensitive (self->tiles->pdata[i], lacking == 0);
      gtk_widget_set_tooltip_text (
          self->tiles->pdata[i],
          (lacking & PS_FEATURE_TOUCH) != 0    ? _ ("This display has no touch screen.")
          : (lacking & PS_FEATURE_KEYPAD) != 0 ? _ ("This display has no keypad.")
                                               : _ (kind->hint));
    }
}

static void
ps_palette_finalize (GObject *object)
{
  PsPalette *self = PS_PALETTE (object);

  g_object_unref (self->document);
  g_ptr_array_unref (self->tiles);
  G_OBJECT_CLASS (ps_palette_parent_class)->finalize (object);
}

static void
ps_palette_class_init (PsPaletteClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_palette_finalize;
}

static void
ps_palette_init (PsPalette *self)
{
  self->tiles = g_ptr_array_new ();
  gtk_widget_add_css_class (GTK_WIDGET (self), "palette");
  add_category (self, PS_CATEGORY_STATIC, _ ("Drawing"));
  add_category (self, PS_CATEGORY_LIVE, _ ("Live Values"));
  add_category (self, PS_CATEGORY_INPUT, _ ("Input"));
}

GtkWidget *
ps_palette_new (PsDocument *document, PsCanvas *canvas)
{
  PsPalette *self = g_object_new (PS_TYPE_PALETTE, "vexpand", FALSE, NULL);

  self->document = g_object_ref (document);
  self->canvas = canvas;
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
