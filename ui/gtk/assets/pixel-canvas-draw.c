#include "pixel-canvas-private.h"

#include "panel-look.h"

#define MIN_GRID_ZOOM 5
#define GUIDE_COLOUR 0xE0309A
#define BASELINE_COLOUR 0x3584E4
#define HANDLE_RADIUS 5
#define HANDLE_DISTANCE 10

/* Adds each run of ink to the path. */
static void
trace (cairo_t *cr, const PsImage *image, int zoom)
{
  for (int y = 0; y < image->height; y++)
    for (int x = 0, start = 0; x <= image->width; x++)
      if (!ps_image_get (image, x, y))
        {
          if (x > start)
            cairo_rectangle (cr, start * zoom, y * zoom, (x - start) * zoom, zoom);
          start = x + 1;
        }
}

static void
fill_chequered (cairo_t *cr, int zoom)
{
  cairo_surface_t *tile = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 2, 2);
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (tile);
  double scale = 1.0 / CLAMP (zoom >> 1, 2, 8);
  cairo_matrix_t matrix;

  pixels[0] = pixels[3] = 0x999999;
  pixels[1] = pixels[2] = 0x777777;
  cairo_surface_mark_dirty (tile);
  cairo_set_source_surface (cr, tile, 0, 0);
  cairo_matrix_init_scale (&matrix, scale, scale);
  cairo_pattern_set_matrix (cairo_get_source (cr), &matrix);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_REPEAT);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_NEAREST);
  cairo_fill (cr);
  cairo_surface_destroy (tile);
}

static void
draw_pixels (cairo_t *cr, const PsSketch *sketch, const PsPanelColour *colour, int zoom)
{
  int width = sketch->ink->width * zoom, height = sketch->ink->height * zoom;

  ps_cairo_set_colour (cr, 0x808080, 0.6);
  cairo_rectangle (cr, -1, -1, width + 2, height + 2);
  cairo_fill (cr);
  ps_cairo_set_colour (cr, colour->paper, 1);
  cairo_rectangle (cr, 0, 0, width, height);
  cairo_fill (cr);
  ps_cairo_set_colour (cr, colour->ink, 1);
  trace (cr, sketch->ink, zoom);
  cairo_fill (cr);
  trace (cr, sketch->clear, zoom);
  fill_chequered (cr, zoom);
  ps_cairo_set_colour (cr, 0x808080, 0.35);
  for (int x = zoom; zoom >= MIN_GRID_ZOOM && x < width; x += zoom)
    {
      cairo_rectangle (cr, x, 0, 1, height);
      cairo_fill (cr);
    }
  for (int y = zoom; zoom >= MIN_GRID_ZOOM && y < height; y += zoom)
    {
      cairo_rectangle (cr, 0, y, width, 1);
      cairo_fill (cr);
    }
}

static void
draw_guides (PsPixelCanvas *self, cairo_t *cr, int zoom)
{
  int width = self->sketch->ink->width * zoom, height = self->sketch->ink->height * zoom;

  ps_cairo_set_colour (cr, GUIDE_COLOUR, 1);
  for (PsGuideSide side = 0; side < PS_GUIDE_NONE; side++)
    {
      int at = self->guides[side] * zoom;
      gboolean across = side <= PS_GUIDE_BOTTOM;

      if (across)
        cairo_rectangle (cr, -HANDLE_DISTANCE, at - 1, width + HANDLE_DISTANCE, 2);
      else
        cairo_rectangle (cr, at - 1, -HANDLE_DISTANCE, 2, height + HANDLE_DISTANCE);
      cairo_fill (cr);
      cairo_arc (cr, across ? -HANDLE_DISTANCE : at, across ? at : -HANDLE_DISTANCE, HANDLE_RADIUS,
                 0, 2 * G_PI);
      cairo_fill (cr);
    }
}

static void
draw_mark (PsPixelCanvas *self, cairo_t *cr, int zoom)
{
  cairo_rectangle (cr, self->x * zoom + 0.5, self->y * zoom + 0.5, zoom, zoom);
  ps_cairo_set_colour (cr, 0x000000, 0.7);
  cairo_set_line_width (cr, 3);
  cairo_stroke_preserve (cr);
  ps_cairo_set_colour (cr, 0xFFFFFF, 1);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

/* The part of the widget that its viewport shows, since the whole can be vast. */
static graphene_rect_t
get_visible_area (GtkWidget *widget)
{
  graphene_rect_t area = GRAPHENE_RECT_INIT (0, 0, 0, 0);

  if (!gtk_widget_compute_bounds (gtk_widget_get_parent (widget), widget, &area))
    g_warn_if_reached ();
  return area;
}

void
ps_pixel_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PsPixelCanvas *self = PS_PIXEL_CANVAS (widget);
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  graphene_rect_t area = get_visible_area (widget);
  graphene_point_t origin;
  cairo_t *cr;
  int zoom, x, y;

  if (self->sketch == NULL)
    return;
  zoom = ps_pixel_canvas_get_zoom (self);
  origin = ps_pixel_canvas_locate (self, 0, 0);
  cr = gtk_snapshot_append_cairo (snapshot, &area);
  cairo_translate (cr, origin.x, origin.y);
  draw_pixels (cr, self->sketch, ps_asset_cursor_get_project (self->cursor)->colour, zoom);
  if (asset->font != NULL && asset->font->baseline > 0
      && asset->font->baseline < asset->font->height)
    {
      ps_cairo_set_colour (cr, BASELINE_COLOUR, 1);
      cairo_rectangle (cr, -HANDLE_DISTANCE, asset->font->baseline * zoom,
                       self->sketch->ink->width * zoom + 2 * HANDLE_DISTANCE, 1);
      cairo_fill (cr);
    }
  if (self->has_guides)
    draw_guides (self, cr, zoom);
  if (ps_pixel_canvas_get_point (self, &x, &y))
    draw_mark (self, cr, zoom);
  cairo_destroy (cr);
}
