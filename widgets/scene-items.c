/* Adds items to the drawing of the widget at hand. */
#include "kind.h"

/* Valid until the next one is added. */
static PsItem *
add_item (PsScene *scene, PsItemType type, PsRect box, gboolean ink)
{
  GArray *items = scene->drawing->items;
  PsItem item = { type, box, ink, scene->look, box.x, box.y };

  g_array_append_val (items, item);
  return &g_array_index (items, PsItem, items->len - 1);
}

void
ps_scene_fill (PsScene *scene, PsRect box, gboolean ink)
{
  box = ps_rect_intersect (box, scene->screen);
  if (!ps_rect_is_empty (box))
    add_item (scene, PS_ITEM_FILL, box, ink);
}

void
ps_scene_outline (PsScene *scene, PsRect box, gboolean ink)
{
  if (ps_scene_holds (scene, box) && MIN (box.width, box.height) > 2)
    {
      add_item (scene, PS_ITEM_OUTLINE, box, ink);
      return;
    }
  if (ps_rect_is_empty (box))
    return;
  ps_scene_fill (scene, (PsRect){ box.x, box.y, box.width, 1 }, ink);
  ps_scene_fill (scene, (PsRect){ box.x, box.y + box.height - 1, box.width, 1 }, ink);
  ps_scene_fill (scene, (PsRect){ box.x, box.y, 1, box.height }, ink);
  ps_scene_fill (scene, (PsRect){ box.x + box.width - 1, box.y, 1, box.height }, ink);
}

PsImage *
ps_scene_art (PsScene *scene, PsRect *box, gboolean ink)
{
  PsItem *item;

  *box = ps_rect_intersect (*box, scene->screen);
  if (ps_rect_is_empty (*box))
    *box = (PsRect){ 0, 0, 0, 0 };
  item = add_item (scene, PS_ITEM_ART, *box, ink);
  item->image = ps_image_new (box->width, box->height);
  return item->image;
}

void
ps_scene_picture (PsScene *scene, const PsImage *image, const PsImage *mask, int x, int y)
{
  PsRect box = { x, y, image->width, image->height };
  PsImage *paper = ps_scene_art (scene, &box, FALSE), *ink = ps_scene_art (scene, &box, TRUE);

  ps_image_blit (ink, image, x - box.x, y - box.y, PS_BLIT_COPY);
  if (mask != NULL)
    {
      ps_image_blit (paper, mask, x - box.x, y - box.y, PS_BLIT_INVERTED);
      ps_image_blit (ink, paper, 0, 0, PS_BLIT_ERASE);
    }
  ps_image_invert (paper, ps_image_bounds (paper));
}

void
ps_scene_bitmap (PsScene *scene, const PsAsset *asset, int x, int y)
{
  PsRect box = { x, y, asset->image->width, asset->image->height };

  /* What the firmware does with a bitmap that does not fit is not known. */
  if (ps_scene_holds (scene, box))
    add_item (scene, PS_ITEM_BITMAP, box, TRUE)->asset = asset;
  else
    ps_scene_picture (scene, asset->image, asset->mask, x, y);
}

void
ps_scene_text (PsScene *scene, const PsTypeface *typeface, GByteArray *codes, int x, int y,
               PsRect clip, gboolean ink)
{
  int width = ps_font_measure (typeface->font, codes->data, codes->len, typeface->spacing);
  PsRect box = { x, y, width, typeface->font->height };
  PsItem *item;

  box = ps_rect_intersect (box, ps_rect_intersect (clip, scene->screen));
  if (ps_rect_is_empty (box))
    {
      g_byte_array_unref (codes);
      return;
    }
  item = add_item (scene, PS_ITEM_TEXT, box, ink);
  item->x = x;
  item->y = y;
  item->bytes = codes;
  item->typeface = *typeface;
}

GByteArray *
ps_scene_commands (PsScene *scene, PsRect box, const PsAsset *asset)
{
  PsItem *item = add_item (scene, PS_ITEM_COMMANDS, box, TRUE);

  item->asset = asset;
  item->bytes = g_byte_array_new ();
  return item->bytes;
}

PsRect
ps_scene_border (PsScene *scene, PsRect box)
{
  /* The line, and a gap that keeps the contents off it. */
  int inset = MIN (box.width, box.height) > 4 ? 2 : 1;

  ps_scene_fill (scene, box, FALSE);
  if (!ps_scene_int (scene, "border") || MIN (box.width, box.height) <= 2)
    return box;
  ps_scene_outline (scene, box, TRUE);
  return ps_rect_inset (box, inset);
}
