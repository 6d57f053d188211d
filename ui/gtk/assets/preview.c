#include "preview.h"

#include "controls.h"

#define MARGIN 6
#define MAX_ZOOM 5

struct _PsPreview
{
  GtkDrawingArea parent_instance;

  PsAnimation *animation;
  const PsPanelColour *colour;
  guint frame, timer;
};

G_DEFINE_FINAL_TYPE (PsPreview, ps_preview, GTK_TYPE_DRAWING_AREA)

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  PsPreview *self = PS_PREVIEW (area);
  const PsImage *image = ps_preview_get_image (self);
  PsPanelLook look = { .colour = self->colour };
  g_autoptr (PsImage) part = NULL;

  if (self->colour == NULL)
    return;
  ps_cairo_rounded_rectangle (cr, (PsRect){ 0, 0, width, height }, MARGIN);
  ps_cairo_set_colour (cr, self->colour->paper, 1);
  cairo_fill (cr);
  if (image == NULL || image->width == 0)
    return;
  look.width = MIN (image->width, MAX (width - 2 * MARGIN, 1));
  look.height = image->height;
  look.zoom = ps_panel_look_fit (&look, width - 2 * MARGIN, height - 2 * MARGIN, MAX_ZOOM);
  cairo_translate (cr, MAX (width - look.width * look.zoom, 0) >> 1,
                   MAX (height - look.height * look.zoom, 0) >> 1);
  part = ps_image_crop (image, (PsRect){ 0, 0, look.width, look.height });
  ps_panel_look_draw (&look, cr, part, gtk_widget_get_scale_factor (GTK_WIDGET (area)));
}

static gboolean advance (gpointer data);

/* Only while it is on the screen, so that an idle window stays idle. */
static void
schedule (PsPreview *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  if (self->animation != NULL && self->animation->n_frames > 1
      && gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->timer = g_timeout_add (MAX (self->animation->times_ms[self->frame], PS_FRAME_TICK_MS),
                                 advance, self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
advance (gpointer data)
{
  PsPreview *self = data;

  self->timer = 0;
  self->frame = (self->frame + 1) % self->animation->n_frames;
  schedule (self);
  return G_SOURCE_REMOVE;
}

static void
ps_preview_finalize (GObject *object)
{
  ps_animation_free (PS_PREVIEW (object)->animation);
  G_OBJECT_CLASS (ps_preview_parent_class)->finalize (object);
}

static void
ps_preview_class_init (PsPreviewClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_preview_finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
ps_preview_init (PsPreview *self)
{
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  ps_set_name (self, _ ("Preview"));
  g_signal_connect_after (self, "map", G_CALLBACK (schedule), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (schedule), NULL);
}

GtkWidget *
ps_preview_new (int height)
{
  return g_object_new (PS_TYPE_PREVIEW, "content-height", height, NULL);
}

void
ps_preview_play (PsPreview *self, const PsAnimation *animation, const PsPanelColour *colour)
{
  ps_animation_free (self->animation);
  self->animation = animation != NULL ? ps_animation_copy (animation) : NULL;
  self->colour = colour;
  self->frame = 0;
  schedule (self);
}

void
ps_preview_show (PsPreview *self, const PsImage *image, const PsPanelColour *colour)
{
  const PsAnimation still = { 1, { (PsImage *) image } };

  ps_preview_play (self, image != NULL ? &still : NULL, colour);
}

const PsImage *
ps_preview_get_image (PsPreview *self)
{
  return self->animation != NULL ? self->animation->frames[self->frame] : NULL;
}
