#include "thumbnail.h"

#include <math.h>

#define BORDER 3

struct _PsThumbnail
{
  GtkWidget parent_instance;

  int max_width, max_height;
  PsPanelLook look;
  PsImage *frame;
};

G_DEFINE_FINAL_TYPE (PsThumbnail, ps_thumbnail, GTK_TYPE_WIDGET)

static double
get_factor (PsThumbnail *self)
{
  double factor = MIN ((self->max_width - 2.0 * BORDER) / MAX (self->look.width, 1),
                       (self->max_height - 2.0 * BORDER) / MAX (self->look.height, 1));

  return factor > 1 ? floor (factor) : factor;
}

static void
ps_thumbnail_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                      int *natural, int *minimum_baseline, int *natural_baseline)
{
  PsThumbnail *self = PS_THUMBNAIL (widget);
  int dots = orientation == GTK_ORIENTATION_HORIZONTAL ? self->look.width : self->look.height;

  *minimum = *natural = (int) ceil (dots * get_factor (self)) + 2 * BORDER;
}

static void
ps_thumbnail_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PsThumbnail *self = PS_THUMBNAIL (widget);
  int width = gtk_widget_get_width (widget), height = gtk_widget_get_height (widget);
  int scale = gtk_widget_get_scale_factor (widget);
  double factor = get_factor (self);
  PsPanelLook look = self->look;
  cairo_t *cr;

  if (look.colour == NULL)
    return;

  cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, width, height));
  ps_cairo_rounded_rectangle (cr, (PsRect){ 0, 0, width, height }, BORDER + 1);
  ps_cairo_set_colour (cr, look.colour->paper, 1);
  cairo_fill (cr);
  look.zoom = (int) ceil (factor);
  cairo_translate (cr, floor ((width - look.width * factor) / 2),
                   floor ((height - look.height * factor) / 2));
  cairo_scale (cr, factor / look.zoom, factor / look.zoom);
  ps_panel_look_draw (&look, cr, self->frame, scale);
  cairo_destroy (cr);
}

static void
ps_thumbnail_finalize (GObject *object)
{
  g_clear_pointer (&PS_THUMBNAIL (object)->frame, ps_image_free);
  G_OBJECT_CLASS (ps_thumbnail_parent_class)->finalize (object);
}

static void
ps_thumbnail_class_init (PsThumbnailClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_thumbnail_finalize;
  GTK_WIDGET_CLASS (class)->measure = ps_thumbnail_measure;
  GTK_WIDGET_CLASS (class)->snapshot = ps_thumbnail_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
ps_thumbnail_init (PsThumbnail *self)
{
}

GtkWidget *
ps_thumbnail_new (int max_width, int max_height)
{
  PsThumbnail *self = g_object_new (PS_TYPE_THUMBNAIL, "halign", GTK_ALIGN_CENTER, "valign",
                                    GTK_ALIGN_CENTER, NULL);

  self->max_width = max_width;
  self->max_height = max_height;
  return GTK_WIDGET (self);
}

void
ps_thumbnail_set (PsThumbnail *self, const PsModel *model, const PsPanelColour *colour,
                  const PsImage *frame)
{
  gboolean resized = model->width != self->look.width || model->height != self->look.height;
  gboolean same = frame != NULL && self->frame != NULL ? ps_image_equal (frame, self->frame)
                                                       : frame == self->frame;

  if (same && !resized && colour == self->look.colour)
    return;

  self->look = (PsPanelLook){ .colour = colour, .width = model->width, .height = model->height };
  g_clear_pointer (&self->frame, ps_image_free);
  self->frame = frame != NULL ? ps_image_copy (frame) : NULL;
  if (resized)
    gtk_widget_queue_resize (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}
