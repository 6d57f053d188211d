#include "device-screen.h"

#include "image-bits.h"
#include "link-private.h"
#include "paint.h"
#include "playback.h"

#define COMPARISON_GAP 5
#define MAX_MOVES 2000

PsImage *
ps_link_read_screen (PsLink *link, GError **error)
{
  const PsModel *model = link->identity.target->model;
  gsize size = ps_packed_size (model->width, model->height, PS_PACK_ROWS);
  g_autoptr (GBytes) reply = NULL;
  const guint8 *pixels;
  PsImage *image;

  ps_link_begin (link);
  ps_link_plan_work (link, size);
  ps_link_set_step (link, "%s", _ ("Reading the screen"));
  reply = PS_LINK_QUERY (link, error, PS_CMD_READ_SCREEN);
  if (!ps_link_end (link, reply != NULL, error))
    {
      ps_fail_while (error, "%s", _ ("Cannot read the screen"));
      return NULL;
    }
  /* Some displays send the width and height first. */
  pixels = (const guint8 *) g_bytes_get_data (reply, NULL) + (g_bytes_get_size (reply) - size);
  image = ps_image_unpack (pixels, model->width, model->height, PS_PACK_ROWS);
  if (link->frame != NULL && !ps_image_equal (link->frame, image))
    ps_link_forget_frame (link);
  return image;
}

void
ps_link_forget_frame (PsLink *link)
{
  g_clear_pointer (&link->frame, ps_image_free);
}

gboolean
ps_link_show_frame (PsLink *link, const PsImage *frame, gsize *cost, GError **error)
{
  const PsTarget *target = link->identity.target;
  g_autoptr (GByteArray) bytes = g_byte_array_new ();

  g_return_val_if_fail (frame->width == target->model->width, FALSE);
  g_return_val_if_fail (frame->height == target->model->height, FALSE);
  if (!ps_link_recover (link, error))
    return FALSE;
  ps_paint (bytes, target, link->frame, frame, PS_PAINT_DEFAULT);
  if (cost != NULL)
    *cost = bytes->len;
  if (!ps_link_send (link, bytes->data, bytes->len, error))
    return FALSE;
  g_clear_pointer (&link->frame, ps_image_free);
  link->frame = ps_image_copy (frame);
  return TRUE;
}

PsImage *
ps_find_moving_pixels (const PsTarget *target, const PsFileSet *files, GBytes *stream)
{
  g_autoptr (PsEmulator) emulator = ps_emulator_new (target);
  PsImage *moving = ps_image_new (target->model->width, target->model->height);
  g_autoptr (PsImage) first = NULL;
  gint64 next_us;

  ps_emulator_put_files (emulator, files, NULL);
  ps_emulator_feed (emulator, g_bytes_get_data (stream, NULL), g_bytes_get_size (stream));
  ps_emulator_finish (emulator);
  first = ps_image_copy (ps_emulator_get_frame (emulator));
  for (int i = 0; i < MAX_MOVES && (next_us = ps_emulator_get_next_event_us (emulator)) >= 0; i++)
    {
      g_autoptr (PsImage) change = NULL;

      ps_emulator_advance (emulator, next_us);
      change = ps_image_difference (first, ps_emulator_get_frame (emulator));
      ps_image_blit (moving, change, 0, 0, PS_BLIT_INK);
    }
  return moving;
}

PsImage *
ps_compare_screens (const PsImage *expected, const PsImage *actual)
{
  g_autoptr (PsImage) difference = ps_image_difference (expected, actual);
  const PsImage *parts[] = { expected, actual, difference };
  int pitch = expected->height + COMPARISON_GAP;
  PsImage *sheet = ps_image_new (expected->width, 3 * pitch - COMPARISON_GAP);

  for (int i = 0; i < 3; i++)
    {
      ps_image_blit (sheet, parts[i], 0, i * pitch, PS_BLIT_COPY);
      for (int x = 0; x < sheet->width; x += 2)
        ps_image_set (sheet, x, i * pitch - COMPARISON_GAP / 2 - 1, TRUE);
    }
  return sheet;
}
