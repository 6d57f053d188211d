#include "drawing.h"

#include "shapes.h"

static void
item_clear (gpointer data)
{
  PsItem *item = data;

  g_clear_pointer (&item->image, ps_image_free);
  g_clear_pointer (&item->bytes, g_byte_array_unref);
}

PsDrawing *
ps_drawing_new (const PsWidget *widget)
{
  PsDrawing *drawing = g_new0 (PsDrawing, 1);

  drawing->widget = widget;
  drawing->items = g_array_new (FALSE, FALSE, sizeof (PsItem));
  g_array_set_clear_func (drawing->items, item_clear);
  return drawing;
}

void
ps_drawing_free (PsDrawing *drawing)
{
  g_array_unref (drawing->items);
  g_free (drawing->part);
  g_free (drawing);
}

gboolean
ps_item_in_look (const PsItem *item, int look)
{
  return item->look == PS_NO_LOOK || item->look == look;
}

int
ps_drawing_first_look (const PsDrawing *drawing)
{
  const PsPart *part = drawing->part;

  if (part == NULL || part->n_looks == 0)
    return PS_NO_LOOK;
  /* An animation's value says whether it plays. */
  return part->type == PS_PART_DRAWN_ANIMATION ? 0 : part->value;
}

static void
paint_text (const PsItem *item, PsImage *image, PsBlit blit)
{
  int x = item->x;

  for (guint i = 0; i < item->bytes->len && x < item->box.x + item->box.width; i++)
    {
      const PsImage *glyph = item->typeface.font->glyphs[item->bytes->data[i]];

      ps_image_blit_clipped (image, glyph, x, item->y, blit, item->box);
      x += glyph->width + item->typeface.spacing;
    }
}

static void
paint_bitmap (const PsItem *item, PsImage *image)
{
  const PsAsset *asset = item->asset;
  g_autoptr (PsImage) change = NULL;
  g_autoptr (PsImage) outside = NULL;

  if (asset->mask == NULL)
    {
      ps_image_blit (image, asset->image, item->x, item->y, PS_BLIT_COPY);
      return;
    }
  change = ps_image_copy (asset->image);
  outside = ps_image_copy (asset->mask);
  ps_image_invert (outside, ps_image_bounds (outside));
  ps_image_blit (change, outside, 0, 0, PS_BLIT_ERASE);
  ps_image_blit (image, asset->mask, item->x, item->y, PS_BLIT_ERASE);
  ps_image_blit (image, change, item->x, item->y, PS_BLIT_INK);
}

void
ps_item_paint (const PsItem *item, PsImage *image)
{
  PsBlit blit = item->ink ? PS_BLIT_INK : PS_BLIT_ERASE;

  switch (item->type)
    {
    case PS_ITEM_FILL:
      ps_image_fill (image, item->box, item->ink);
      break;
    case PS_ITEM_OUTLINE:
      ps_draw_frame (image, item->box, item->ink);
      break;
    case PS_ITEM_ART:
      ps_image_blit (image, item->image, item->box.x, item->box.y, blit);
      break;
    case PS_ITEM_TEXT:
      paint_text (item, image, blit);
      break;
    case PS_ITEM_BITMAP:
      paint_bitmap (item, image);
      break;
    case PS_ITEM_COMMANDS:
      break;
    }
}

void
ps_drawing_paint (const PsDrawing *drawing, int look, PsImage *image)
{
  for (guint i = 0; i < drawing->items->len; i++)
    if (ps_item_in_look (&g_array_index (drawing->items, PsItem, i), look))
      ps_item_paint (&g_array_index (drawing->items, PsItem, i), image);
}

static gboolean
item_touches (const PsItem *item, const PsImage *area)
{
  guint inside = ps_image_count_ink (area, item->box);
  g_autoptr (PsImage) rest = NULL;
  PsItem eraser = *item;

  if (inside == 0 || item->type == PS_ITEM_FILL || item->type == PS_ITEM_COMMANDS)
    return inside > 0;
  if (item->type == PS_ITEM_BITMAP && item->asset->mask == NULL)
    return TRUE;
  rest = ps_image_crop (area, item->box);
  eraser.ink = FALSE;
  eraser.x -= item->box.x;
  eraser.y -= item->box.y;
  eraser.box = ps_image_bounds (rest);
  if (item->type == PS_ITEM_BITMAP)
    ps_image_blit (rest, item->asset->mask, eraser.x, eraser.y, PS_BLIT_ERASE);
  else
    ps_item_paint (&eraser, rest);
  return ps_image_count_ink (rest, eraser.box) < inside;
}

gboolean
ps_drawing_touches (const PsDrawing *drawing, const PsImage *area)
{
  for (guint i = 0; i < drawing->items->len; i++)
    if (item_touches (&g_array_index (drawing->items, PsItem, i), area))
      return TRUE;
  return ps_drawing_is_live (drawing) && ps_image_count_ink (area, drawing->part->box) > 0;
}

gboolean
ps_drawing_is_live (const PsDrawing *drawing)
{
  const PsPart *part = drawing->part;

  return part != NULL && part->type != PS_PART_KEY && part->type != PS_PART_REGION;
}
