#include "font-layout.h"

#include "bitmap-file.h"

/* Synthetic bold adds a pixel to each stroke for every so many of the size. */
#define BOLD_STEP 24

/* Cuts the shape down to its ink, and moves it so that none lies before the pen. */
static void
trim (PsShape *shape)
{
  PsRect ink = ps_image_ink_bounds (shape->pixels);
  PsImage *trimmed = ps_image_crop (shape->pixels, ink);

  ps_image_free (shape->pixels);
  shape->pixels = trimmed;
  shape->left = ps_rect_is_empty (ink) ? 0 : shape->left + ink.x;
  shape->top -= ink.y;
  shape->advance -= MIN (shape->left, 0);
  shape->left = MAX (shape->left, 0);
}

static void
thicken (PsShape *shape, int extra)
{
  PsImage *thick = ps_image_new (shape->pixels->width + extra, shape->pixels->height);

  for (int x = 0; x <= extra; x++)
    ps_image_blit (thick, shape->pixels, x, 0, PS_BLIT_INK);
  ps_image_free (shape->pixels);
  shape->pixels = thick;
  shape->advance += extra;
}

static gboolean
is_in_group (const PsSort *sort, gboolean digits_only)
{
  return !digits_only || (sort->character >= '0' && sort->character <= '9');
}

static void
equalise (GArray *sorts, gboolean digits_only)
{
  int width = 0;

  for (guint i = 0; i < sorts->len; i++)
    if (is_in_group (&g_array_index (sorts, PsSort, i), digits_only))
      width = MAX (width, g_array_index (sorts, PsSort, i).shape.advance);
  for (guint i = 0; i < sorts->len; i++)
    {
      PsSort *sort = &g_array_index (sorts, PsSort, i);

      if (!is_in_group (sort, digits_only))
        continue;
      sort->shape.left += (width - sort->shape.advance) / 2;
      sort->shape.advance = width;
    }
}

/* The rows that the cells span, with y counting downwards from the baseline. */
static PsRect
measure_cell (GArray *sorts, const PsTypeface *typeface, PsCell cell)
{
  PsRect line = { 0, -typeface->ascent, 1, MAX (typeface->ascent + typeface->descent, 1) };
  PsRect ink = { 0 };

  for (guint i = 0; i < sorts->len; i++)
    {
      const PsShape *shape = &g_array_index (sorts, PsSort, i).shape;

      ink = ps_rect_union (ink, (PsRect){ 0, -shape->top, 1, shape->pixels->height });
    }
  if (cell == PS_CELL_AUTO)
    cell = typeface->outlines ? PS_CELL_INK : PS_CELL_LINE;
  return cell == PS_CELL_INK && !ps_rect_is_empty (ink) ? ink : ps_rect_union (ink, line);
}

PsFont *
ps_font_layout (GArray *sorts, const PsTypeface *typeface, const PsRecipe *recipe, GError **error)
{
  int width = 0;
  PsFont *font;
  PsRect cell;

  for (guint i = 0; i < sorts->len; i++)
    {
      PsSort *sort = &g_array_index (sorts, PsSort, i);
      PsShape *shape = &sort->shape;

      if (sort->thicken)
        thicken (shape, MAX (typeface->size / BOLD_STEP, 1));
      trim (shape);
      shape->advance += sort->edited ? 0 : recipe->spacing;
      shape->advance = MAX (shape->advance, MAX (shape->left + shape->pixels->width, 1));
      width = MAX (width, shape->advance);
    }
  if (recipe->fixed_width || recipe->equal_digits)
    equalise (sorts, !recipe->fixed_width);
  cell = measure_cell (sorts, typeface, recipe->cell);
  if (width > PS_MAX_BITMAP_SIZE || cell.height > PS_MAX_BITMAP_SIZE)
    {
      ps_fail (error, PS_ERROR_LIMIT,
               _ ("The font’s glyphs need %d×%d pixels, and the limit is %d each way"), width,
               cell.height, PS_MAX_BITMAP_SIZE);
      return NULL;
    }

  font = ps_font_new (cell.height);
  font->baseline = -cell.y;
  font->nominal_width = width;
  for (guint i = 0; i < sorts->len; i++)
    {
      const PsSort *sort = &g_array_index (sorts, PsSort, i);
      PsImage *glyph = ps_image_new (sort->shape.advance, font->height);

      ps_image_blit (glyph, sort->shape.pixels, sort->shape.left, font->baseline - sort->shape.top,
                     PS_BLIT_INK);
      ps_font_set_glyph (font, sort->code, sort->character, glyph);
    }
  return font;
}
