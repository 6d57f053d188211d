/* The changed area is cut in two along its widest unchanged band, again and again. Each piece is
 * then sent in the cheapest of three ways: as its halves, as rectangles, or as a direct bitmap. */
#include "paint.h"

#include "image-bits.h"

#define RECTANGLE_COST 7
#define DIRECT_HEADER_COST 6
/* Pieces with no unchanged band are halved down to this many pixels, which finds the hollow of a
 * frame or the empty corners beside a slanted line. */
#define MIN_HALVED_AREA 160

typedef struct
{
  const PsTarget *target;
  const PsImage *after;
  const PsImage *changed;
  gboolean direct;
  GByteArray *out;
} Painter;

static gsize
direct_cost (PsRect area)
{
  return DIRECT_HEADER_COST + ps_packed_size (area.width, area.height, PS_PACK_ROWS);
}

gsize
ps_paint_frame_cost (const PsTarget *target)
{
  return direct_cost ((PsRect){ 0, 0, target->model->width, target->model->height });
}

static void
send_direct (const Painter *painter, PsRect area)
{
  g_autoptr (PsImage) part = ps_image_crop (painter->after, area);
  g_autoptr (GByteArray) pixels = g_byte_array_new ();

  ps_image_pack (part, PS_PACK_ROWS, pixels);
  PS_ENCODE_DATA (painter->out, painter->target, pixels->data, pixels->len, PS_CMD_DIRECT_BITMAP,
                  area.x, area.y, area.width, area.height);
}

/* How many pixels from (x, y) rightwards have this colour, up to `limit`. */
static int
run_length (const PsImage *image, int x, int y, gboolean ink, int limit)
{
  int length = 0;

  while (length < limit)
    {
      guint64 other = ps_image_get_word (image, x + length, y) ^ (ink ? G_MAXUINT64 : 0);

      if (other != 0)
        return MIN (length + __builtin_clzll (other), limit);
      length += 64;
    }
  return limit;
}

/* The rectangle of one colour, with its top left corner at (x, y), that covers most of `todo`. */
static PsRect
grow_rectangle (const PsImage *wanted, const PsImage *todo, int x, int y, gboolean ink)
{
  PsRect best = { x, y, 1, 1 };
  int width = run_length (wanted, x, y, ink, wanted->width - x);
  guint most = 0;

  for (int end = y + 1; width > 0; end++)
    {
      int next = end < wanted->height ? run_length (wanted, x, end, ink, width) : 0;
      PsRect candidate = { x, y, width, end - y };
      guint covered = next < width ? ps_image_count_ink (todo, candidate) : 0;

      if (covered > most)
        {
          most = covered;
          best = candidate;
        }
      width = next;
    }
  return best;
}

static void
send_rectangle (const Painter *painter, PsCommandId command, PsRect box, gboolean ink)
{
  PS_ENCODE (painter->out, painter->target, command, ink, box.x, box.y, box.x + box.width - 1,
             box.y + box.height - 1);
}

/* Covers the ink of `todo` with rectangles in the colours of `wanted`, and returns their cost.
 * It only counts, and gives up beyond `budget`, unless `send` is set. */
static gsize
cover (const Painter *painter, PsRect area, const PsImage *wanted, const PsImage *changed,
       gsize budget, gboolean send)
{
  g_autoptr (PsImage) todo = ps_image_copy (changed);
  gsize cost = 0;

  for (int y = 0; y < area.height && cost <= budget; y++)
    for (int x = 0; cost <= budget; x++)
      {
        PsRect box;
        gboolean ink;

        x += run_length (todo, x, y, FALSE, area.width - x);
        if (x >= area.width)
          break;
        ink = ps_image_get (wanted, x, y);
        box = grow_rectangle (wanted, todo, x, y, ink);
        ps_image_fill (todo, box, FALSE);
        cost += RECTANGLE_COST;
        if (send)
          send_rectangle (painter, PS_CMD_FILL_RECTANGLE,
                          (PsRect){ area.x + x, area.y + y, box.width, box.height }, ink);
      }
  return cost;
}

/* Replaces what was sent from `start` on, if rectangles cost less than `best`. They either patch
 * the old picture or draw on a cleared or a filled area. */
static gsize
try_rectangles (const Painter *painter, PsRect area, const PsImage *changed, guint start,
                gsize best)
{
  g_autoptr (PsImage) wanted = ps_image_crop (painter->after, area);
  g_autoptr (PsImage) paper = ps_image_copy (wanted);
  const PsImage *todo[] = { changed, wanted, paper };

  ps_image_invert (paper, ps_image_bounds (paper));
  for (gsize way = 0; way < G_N_ELEMENTS (todo); way++)
    {
      gsize cost = way > 0 ? RECTANGLE_COST : 0;

      if (cost >= best || (way > 0 && ps_image_equal (todo[way], changed)))
        continue;
      cost += cover (painter, area, wanted, todo[way], best - cost, FALSE);
      if (cost >= best)
        continue;
      best = cost;
      g_byte_array_set_size (painter->out, start);
      if (way > 0)
        send_rectangle (painter, PS_CMD_FILL_RECTANGLE, area, todo[way] == paper);
      cover (painter, area, wanted, todo[way], G_MAXSIZE, TRUE);
    }
  return best;
}

/* The longest blank run in the first row of `profile`: returns its length and sets its start. */
static int
widest_gap (const PsImage *profile, int *start)
{
  int widest = 0;

  for (int x = 0; x < profile->width;)
    {
      int gap = run_length (profile, x, 0, FALSE, profile->width - x);

      if (gap > widest)
        {
          widest = gap;
          *start = x;
        }
      x += gap;
      x += run_length (profile, x, 0, TRUE, profile->width - x);
    }
  return widest;
}

static gboolean
split (const Painter *painter, PsRect area, const PsImage *changed, PsRect halves[2])
{
  g_autoptr (PsImage) columns = ps_image_new (area.width, 1);
  g_autoptr (PsImage) rows = ps_image_new (area.height, 1);
  int x = area.width / 2, y = area.height / 2, column_gap, row_gap;
  gboolean across;

  for (int row = 0; row < area.height; row++)
    {
      guint64 any = 0;

      for (int i = 0; i < changed->stride; i++)
        {
          columns->words[i] |= changed->words[row * changed->stride + i];
          any |= changed->words[row * changed->stride + i];
        }
      ps_image_set (rows, row, 0, any != 0);
    }
  column_gap = widest_gap (columns, &x) * area.height;
  row_gap = widest_gap (rows, &y) * area.width;
  if (!painter->direct || MAX (column_gap, row_gap) < 8 * DIRECT_HEADER_COST)
    {
      gboolean no_gap = column_gap == 0 && row_gap == 0;

      if (area.width * area.height < MIN_HALVED_AREA || (no_gap && !painter->direct))
        return FALSE;
      if (painter->direct)
        {
          x = area.width / 2;
          y = area.height / 2;
          column_gap = area.width;
          row_gap = area.height;
        }
    }
  across = row_gap > column_gap;
  halves[0] = (PsRect){ area.x, area.y, across ? area.width : x, across ? y : area.height };
  halves[1] = across ? (PsRect){ area.x, area.y + y, area.width, area.height - y }
                     : (PsRect){ area.x + x, area.y, area.width - x, area.height };
  return TRUE;
}

static void
paint_area (const Painter *painter, PsRect outer)
{
  g_autoptr (PsImage) loose = ps_image_crop (painter->changed, outer);
  PsRect area = ps_image_ink_bounds (loose), halves[2];
  g_autoptr (PsImage) changed = ps_image_crop (loose, area);
  guint start = painter->out->len;
  gsize best = G_MAXSIZE / 2;

  if (ps_rect_is_empty (area))
    return;
  area.x += outer.x;
  area.y += outer.y;
  if (ps_image_count_ink (painter->after, area) % (guint) (area.width * area.height) == 0)
    {
      send_rectangle (painter, PS_CMD_FILL_RECTANGLE, area,
                      ps_image_get (painter->after, area.x, area.y));
      return;
    }
  if (split (painter, area, changed, halves))
    {
      paint_area (painter, halves[0]);
      paint_area (painter, halves[1]);
      best = painter->out->len - start;
    }
  if (painter->direct && direct_cost (area) <= best)
    {
      g_byte_array_set_size (painter->out, start);
      send_direct (painter, area);
      best = direct_cost (area);
    }
  try_rectangles (painter, area, changed, start, best);
}

void
ps_paint_frame (GByteArray *out, const PsTarget *target, const PsImage *frame)
{
  send_direct (&(Painter){ target, frame, .out = out }, ps_image_bounds (frame));
}

void
ps_paint (GByteArray *out, const PsTarget *target, const PsImage *before, const PsImage *after,
          PsPaintFlags flags)
{
  g_autoptr (PsImage) changed = before != NULL ? ps_image_difference (before, after) : NULL;
  const PsCommand *direct = ps_command_get (target, PS_CMD_DIRECT_BITMAP);
  /* Which columns the classic form of the command covers is only assumed. */
  Painter painter = { target, after, changed != NULL ? changed : after,
                      direct->data == PS_DATA_PIXELS && (flags & PS_PAINT_NO_DIRECT) == 0, out };
  guint start = out->len;

  if (before == NULL)
    PS_ENCODE (out, target, PS_CMD_CLEAR);
  paint_area (&painter, ps_image_bounds (after));
  if (painter.direct && out->len - start > ps_paint_frame_cost (target))
    {
      g_byte_array_set_size (out, start);
      ps_paint_frame (out, target, after);
    }
}
