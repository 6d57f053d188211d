#include "file-preview.h"

#include "bitmap-file.h"

#define SHEET_WIDTH 130
#define IMAGE_KEY "image"

static PsImage *
draw_sample (const PsFont *font)
{
  g_autoptr (GByteArray) codes = ps_font_map_text (font, "AaBb 0123", NULL);

  for (guint code = '!'; code <= G_MAXUINT8 && codes->len < 4; code++)
    if (font->glyphs[code] != NULL)
      g_byte_array_append (codes, &(guint8){ code }, 1);
  return ps_font_render (font, codes->data, codes->len, 0);
}

/* Lays out all glyphs in lines, draws them unless `sheet` is NULL, and returns their height. */
static int
lay_out (const PsFont *font, PsImage *sheet, int width)
{
  int x = 0, y = 0;

  for (guint code = 0; code <= G_MAXUINT8; code++)
    {
      const PsImage *glyph = font->glyphs[code];

      if (glyph == NULL)
        continue;
      if (x > 0 && x + glyph->width > width)
        {
          x = 0;
          y += font->height + 1;
        }
      if (sheet != NULL)
        ps_image_blit (sheet, glyph, x, y, PS_BLIT_COPY);
      x += glyph->width;
    }
  return y + font->height;
}

static PsImage *
draw_font (GBytes *data, PsGeneration generation, gboolean small)
{
  g_autoptr (PsFont) font = ps_font_decode (data, generation, NULL);
  PsImage *sheet;
  int width;

  if (font == NULL || small)
    return font != NULL ? draw_sample (font) : NULL;
  width = font->height > 8 ? 2 * SHEET_WIDTH : SHEET_WIDTH;
  sheet = ps_image_new (width, lay_out (font, NULL, width));
  lay_out (font, sheet, width);
  return sheet;
}

PsImage *
ps_file_draw (const PsFile *file, PsGeneration generation, gboolean small)
{
  g_autoptr (PsNineSlice) slice = NULL;
  g_autoptr (PsAnimation) animation = NULL;

  switch (file->type)
    {
    case PS_FILE_FONT:
      return draw_font (file->data, generation, small);
    case PS_FILE_BITMAP:
    case PS_FILE_MASK:
      return ps_bitmap_decode (file->data, generation, NULL);
    case PS_FILE_NINE_SLICE:
    case PS_FILE_NINE_SLICE_MASK:
      slice = ps_nine_slice_decode (file->data, NULL);
      return slice != NULL ? ps_image_copy (slice->image) : NULL;
    case PS_FILE_ANIMATION:
      animation = ps_animation_decode (file->data, NULL);
      return animation != NULL ? ps_image_copy (animation->frames[0]) : NULL;
    default:
      return NULL;
    }
}

static void
draw_miniature (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  cairo_surface_t *surface = g_object_get_data (G_OBJECT (area), IMAGE_KEY);
  int image_width = surface != NULL ? cairo_image_surface_get_width (surface) : 0;
  int image_height = surface != NULL ? cairo_image_surface_get_height (surface) : 0;
  double scale;

  if (image_width == 0 || image_height == 0)
    return;
  scale = MIN ((double) width / image_width, (double) height / image_height);
  scale = scale >= 2 && image_width <= height ? 2 : MIN (scale, 1);
  cairo_translate (cr, 0, (int) ((height - image_height * scale) / 2));
  cairo_scale (cr, scale, scale);
  cairo_set_source_surface (cr, surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr),
                            scale < 1 ? CAIRO_FILTER_GOOD : CAIRO_FILTER_NEAREST);
  cairo_paint (cr);
}

GtkWidget *
ps_miniature_new (int width, int height)
{
  GtkWidget *area =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", width, "content-height", height,
                    "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw_miniature, NULL, NULL);
  return area;
}

static cairo_surface_t *
make_surface (const PsImage *image)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, image->width, image->height);
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (surface);
  int stride = cairo_image_surface_get_stride (surface) / (int) sizeof *pixels;

  for (int y = 0; pixels != NULL && y < image->height; y++)
    for (int x = 0; x < image->width; x++)
      pixels[y * stride + x] = ps_image_get (image, x, y) ? 0x000000 : 0xffffff;
  cairo_surface_mark_dirty (surface);
  return surface;
}

void
ps_miniature_set (GtkWidget *miniature, const PsImage *image)
{
  g_object_set_data_full (G_OBJECT (miniature), IMAGE_KEY,
                          image != NULL ? make_surface (image) : NULL,
                          (GDestroyNotify) cairo_surface_destroy);
  gtk_widget_queue_draw (miniature);
}

gboolean
ps_file_get_asset_type (PsFileType type, PsAssetType *asset_type)
{
  PsFileType main_type = type == PS_FILE_MASK              ? PS_FILE_BITMAP
                         : type == PS_FILE_NINE_SLICE_MASK ? PS_FILE_NINE_SLICE
                                                           : type;

  for (*asset_type = 0; *asset_type < PS_N_ASSET_TYPES; (*asset_type)++)
    if (ps_asset_file_type (*asset_type) == main_type)
      return TRUE;
  return FALSE;
}

const PsAsset *
ps_find_file_asset (PsDocument *document, PsFileType type, guint id)
{
  const GPtrArray *assets = document != NULL ? ps_document_get_project (document)->assets : NULL;
  PsAssetType asset_type;

  if (assets == NULL || !ps_file_get_asset_type (type, &asset_type))
    return NULL;
  for (guint i = 0; i < assets->len; i++)
    {
      const PsAsset *asset = g_ptr_array_index (assets, i);

      if (asset->type == asset_type && asset->id == id)
        return asset;
    }
  return NULL;
}

const char *
ps_name_project_file (PsDocument *document, PsFileType type, guint id)
{
  const PsAsset *asset = ps_find_file_asset (document, type, id);

  if (asset != NULL || document == NULL)
    return asset != NULL ? asset->name : "";
  if (type == PS_FILE_FONT && id == ps_document_get_project (document)->builtin_font_id)
    return _ ("(built-in font)");
  return _ ("(generated)");
}
