/* Bitmaps, 9-slices and their masks. */
#include "emulator-state.h"

#include "image-bits.h"

/* (image & mask) | (screen & ~mask). Where there is no mask, or it ends, the image is opaque. */
static void
draw_masked (PsEmulator *self, const PsImage *image, const PsImage *mask, int x, int y, PsRect clip)
{
  g_autoptr (PsImage) cover = NULL;
  g_autoptr (PsImage) blend = NULL;
  PsRect area = { x, y, image->width, image->height };

  if (mask != NULL)
    {
      cover = ps_image_new (image->width, image->height);
      ps_image_blit (cover, mask, 0, 0, PS_BLIT_INVERTED);
      blend = ps_image_copy (image);
      ps_image_blit (blend, cover, 0, 0, PS_BLIT_ERASE);
      ps_image_invert (cover, ps_image_bounds (cover));
      ps_image_blit_clipped (self->frame, cover, x, y, PS_BLIT_ERASE, clip);
      ps_image_blit_clipped (self->frame, blend, x, y, PS_BLIT_INK, clip);
    }
  else
    ps_image_blit_clipped (self->frame, image, x, y, PS_BLIT_COPY, clip);
  ps_emu_drawn (self, ps_rect_intersect (area, clip));
}

void
ps_emu_draw_bitmap (PsEmulator *self, guint id, int x, int y, PsRect clip)
{
  const PsImage *image = ps_emu_get_bitmap (self, PS_FILE_BITMAP, id);

  if (image != NULL)
    draw_masked (self, image, ps_emu_get_bitmap (self, PS_FILE_MASK, id), x, y, clip);
}

void
ps_emu_draw_nine_slice (PsEmulator *self, guint id, PsRect area)
{
  const PsNineSlice *slice = ps_emu_get_nine_slice (self, PS_FILE_NINE_SLICE, id);
  const PsNineSlice *mask_slice = ps_emu_get_nine_slice (self, PS_FILE_NINE_SLICE_MASK, id);
  g_autoptr (PsImage) image = NULL;
  g_autoptr (PsImage) mask = NULL;

  if (slice == NULL || ps_rect_is_empty (area))
    return;
  image = ps_nine_slice_render (slice, area.width, area.height);
  if (mask_slice != NULL)
    mask = ps_nine_slice_render (mask_slice, area.width, area.height);
  draw_masked (self, image, mask, area.x, area.y, area);
}

static void
draw_bitmap (PsEmulator *self, const PsCall *call)
{
  ps_emu_draw_bitmap (self, (guint) call->args[0], (int) call->args[1], (int) call->args[2],
                      ps_image_bounds (self->frame));
}

static void
draw_partial_bitmap (PsEmulator *self, const PsCall *call)
{
  int x = (int) call->args[1], y = (int) call->args[2];
  PsRect clip = { x, y, (int) call->args[5], (int) call->args[6] };

  /* The short form gives corners on the screen, and starts at the bitmap's top left. */
  if (ps_command_find_param (call->command, "width") < 0)
    ps_emu_draw_bitmap (self, (guint) call->args[0], x, y, ps_emu_corners (call, 1));
  else
    ps_emu_draw_bitmap (self, (guint) call->args[0], x - (int) call->args[3],
                        y - (int) call->args[4], clip);
}

static void
draw_direct_bitmap (PsEmulator *self, const PsCall *call)
{
  PsRect area = { (int) call->args[0], (int) call->args[1], (int) call->args[2],
                  (int) call->args[3] };
  g_autoptr (PsImage) image = NULL;

  if (call->data_size == 0)
    return;
  if (call->command->data == PS_DATA_BYTE_COLUMNS)
    {
      if (call->args[0] % 8 != 0 || call->args[2] % 8 != 0)
        ps_emu_warn (self, _ ("The columns of a direct bitmap must be multiples of 8"));
      area.x = area.x / 8 * 8;
      area.height = area.height - area.y + 1;
      area.width = (int) call->data_size * 8 / area.height;
    }
  image = ps_image_unpack (call->data, area.width, area.height, PS_PACK_ROWS);
  draw_masked (self, image, NULL, area.x, area.y, area);
}

static void
draw_nine_slice (PsEmulator *self, const PsCall *call)
{
  ps_emu_draw_nine_slice (self, (guint) call->args[0], ps_emu_corners (call, 1));
}

const Handler ps_emu_bitmap_handlers[] = {
  { PS_CMD_BITMAP, draw_bitmap, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_PARTIAL_BITMAP, draw_partial_bitmap, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_DIRECT_BITMAP, draw_direct_bitmap, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_NINE_SLICE, draw_nine_slice, .lock = PS_LOCK_DISPLAY },
  { PS_N_COMMANDS },
};
