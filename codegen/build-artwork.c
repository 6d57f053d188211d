/* Chooses the commands for fixed artwork. Rectangles, stored bitmaps and text are sent as such
 * where that is certain to give the wanted pixels; the frame-difference encoder does the rest. */
#include "compiler.h"

#include "bitmap-file.h"
#include "paint.h"

/* Below this, a file of its own is not worth a directory entry. */
#define MIN_BITMAP_FILE_COST 96

void
ps_writer_init (PsWriter *writer)
{
  *writer = (PsWriter){ g_byte_array_new (), .font_id = -1, .spacing = -1 };
}

static void
select_window_0 (PsWriter *writer, const PsTarget *target)
{
  if (!writer->in_window_0 && ps_target_has (target, PS_CMD_SET_WINDOW))
    PS_ENCODE (writer->out, target, PS_CMD_SET_WINDOW, 0);
  writer->in_window_0 = TRUE;
}

void
ps_writer_prepare_text (PsWriter *writer, const PsTarget *target)
{
  select_window_0 (writer, target);
  if (!writer->text_ready)
    PS_ENCODE (writer->out, target, PS_CMD_AUTO_SCROLL_OFF);
  writer->text_ready = TRUE;
}

void
ps_encode_typeface (GByteArray *out, const PsTarget *target, const PsTypeface *typeface)
{
  PS_ENCODE (out, target, PS_CMD_SET_FONT, typeface->id);
  PS_ENCODE (out, target, PS_CMD_SET_FONT_METRICS, 0, 0, typeface->spacing, 1,
             target->model->height);
}

static void
send_as_file (PsCompiler *compiler, GByteArray *out, const PsImage *image, PsRect area)
{
  g_autoptr (PsImage) part = ps_image_crop (image, area);
  guint id = ps_compiler_generate (compiler, PS_FILE_BITMAP,
                                   ps_bitmap_encode (part, compiler->target->generation, NULL));

  PS_ENCODE (out, compiler->target, PS_CMD_BITMAP, id, area.x, area.y);
}

void
ps_compiler_send_change (PsCompiler *compiler, GByteArray *out, const PsImage *before,
                         const PsImage *after, gboolean in_script)
{
  g_autoptr (PsImage) changed = NULL;
  guint start = out->len;
  PsRect area;

  ps_paint (out, compiler->target, before, after, in_script ? PS_PAINT_NO_DIRECT : 0);
  if (!in_script || out->len - start < MIN_BITMAP_FILE_COST)
    return;
  changed = ps_image_difference (before, after);
  area = ps_image_ink_bounds (changed);
  if (out->len - start > (guint) (area.width * area.height) / 8)
    {
      g_byte_array_set_size (out, start);
      send_as_file (compiler, out, after, area);
    }
}

/* The spacing after the last glyph may be cleared along with it. */
static PsRect
text_cells (const PsItem *item)
{
  return (PsRect){ item->x, item->y, item->box.width + item->typeface.spacing, item->box.height };
}

/* Whether the text stands whole on paper, short of the edge where the firmware would wrap. */
static gboolean
stands_alone (const PsItem *item, const PsImage *wanted)
{
  const PsTypeface *typeface = &item->typeface;
  PsRect cells = text_cells (item);
  g_autoptr (PsImage) found = NULL;
  g_autoptr (PsImage) alone = NULL;
  PsItem moved = *item;

  if (!item->ink || item->box.x != item->x || item->box.y != item->y
      || cells.height != typeface->font->height || cells.x + cells.width >= wanted->width
      || item->box.width
             != ps_font_measure (typeface->font, item->bytes->data, item->bytes->len,
                                 typeface->spacing))
    return FALSE;
  found = ps_image_crop (wanted, cells);
  alone = ps_image_new (cells.width, cells.height);
  moved.x = moved.y = moved.box.x = moved.box.y = 0;
  ps_item_paint (&moved, alone);
  return ps_image_equal (found, alone);
}

static void
send_text (PsCompiler *compiler, PsWriter *writer, const PsItem *item)
{
  const PsTypeface *typeface = &item->typeface;

  ps_writer_prepare_text (writer, compiler->target);
  if (writer->font_id != (int) typeface->id || writer->spacing != typeface->spacing)
    ps_encode_typeface (writer->out, compiler->target, typeface);
  writer->font_id = (int) typeface->id;
  writer->spacing = typeface->spacing;
  PS_ENCODE (writer->out, compiler->target, PS_CMD_SET_CURSOR, item->x, item->y);
  g_byte_array_append (writer->out, item->bytes->data, item->bytes->len);
}

/* Sends the item if one command draws it, and keeps `shown` in step. */
static void
send_simple (PsCompiler *compiler, GByteArray *out, const PsItem *item, PsImage *shown)
{
  const PsTarget *target = compiler->target;
  PsRect box = item->box;

  if (item->type == PS_ITEM_BITMAP)
    {
      if (item->asset->id > target->max_file_id
          || (item->asset->mask != NULL && !ps_target_has (target, PS_CMD_UPLOAD_MASK)))
        return;
      ps_compiler_use_asset (compiler, item->asset);
      PS_ENCODE (out, target, PS_CMD_BITMAP, item->asset->id, box.x, box.y);
    }
  else if (item->type == PS_ITEM_FILL || item->type == PS_ITEM_OUTLINE)
    {
      if (ps_image_count_ink (shown, box) == (guint) (item->ink ? box.width * box.height : 0))
        return;
      PS_ENCODE (out, target, item->type == PS_ITEM_FILL ? PS_CMD_FILL_RECTANGLE : PS_CMD_RECTANGLE,
                 item->ink, PS_CORNERS (box));
    }
  else
    return;
  ps_item_paint (item, shown);
}

static int
compare_typefaces (gconstpointer a, gconstpointer b)
{
  const PsTypeface *first = &(*(const PsItem *const *) a)->typeface;
  const PsTypeface *second = &(*(const PsItem *const *) b)->typeface;

  return first->id != second->id ? (int) first->id - (int) second->id
                                 : first->spacing - second->spacing;
}

static void
send_whole_frame (PsCompiler *compiler, GByteArray *out, const PsImage *wanted)
{
  if (compiler->stored || !ps_target_has_direct_bitmaps (compiler->target))
    send_as_file (compiler, out, wanted, ps_image_bounds (wanted));
  else
    ps_paint_frame (out, compiler->target, wanted);
}

void
ps_compiler_send_artwork (PsCompiler *compiler, PsWriter *writer, const GPtrArray *items,
                          const PsImage *wanted)
{
  g_autoptr (PsImage) shown = ps_image_new (wanted->width, wanted->height);
  g_autoptr (PsImage) under_text = ps_image_copy (wanted);
  g_autoptr (GPtrArray) texts = g_ptr_array_new ();
  const PsWriter before = *writer;
  guint start = writer->out->len;

  select_window_0 (writer, compiler->target);
  PS_ENCODE (writer->out, compiler->target, PS_CMD_CLEAR);
  for (guint i = 0; i < items->len; i++)
    {
      const PsItem *item = items->pdata[i];

      if (item->type != PS_ITEM_TEXT)
        send_simple (compiler, writer->out, item, shown);
      else if (item->typeface.id <= ps_target_last_usable_id (compiler->target, PS_FILE_FONT)
               && stands_alone (item, wanted))
        {
          ps_image_fill (under_text, text_cells (item), FALSE);
          g_ptr_array_add (texts, (gpointer) item);
        }
    }
  ps_compiler_send_change (compiler, writer->out, shown, under_text, compiler->stored);
  g_ptr_array_sort (texts, compare_typefaces);
  for (guint i = 0; i < texts->len; i++)
    send_text (compiler, writer, texts->pdata[i]);

  if (writer->out->len - start > ps_paint_frame_cost (compiler->target))
    {
      *writer = before;
      g_byte_array_set_size (writer->out, start);
      send_whole_frame (compiler, writer->out, wanted);
      return;
    }
  for (guint i = 0; i < texts->len; i++)
    ps_compiler_use_typeface (compiler, &((const PsItem *) texts->pdata[i])->typeface);
}
