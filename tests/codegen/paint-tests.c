/* The frame-difference encoder, which sends whatever artwork has no command of its own. */
#include "bench.h"

#include "paint.h"
#include "shapes.h"

static void
scribble (PsImage *image, int count)
{
  for (; count > 0; count--)
    {
      PsRect box = { g_test_rand_int_range (-9, 240), g_test_rand_int_range (-9, 64),
                     g_test_rand_int_range (1, 70), g_test_rand_int_range (1, 40) };

      if (count % 3 == 0)
        ps_image_invert (image, box);
      else if (count % 3 == 1)
        ps_draw_ellipse (image, box, g_test_rand_bit (), g_test_rand_bit ());
      else
        ps_draw_line (image, box.x, box.y, box.x + box.width, box.y + box.height, TRUE);
    }
}

static void
on_call (guint64 offset, const PsCall *call, gpointer direct)
{
  g_assert_true (call->command->id == PS_CMD_CLEAR || call->command->id == PS_CMD_FILL_RECTANGLE
                 || (direct != NULL && call->command->id == PS_CMD_DIRECT_BITMAP));
}

static void
test_any_change (void)
{
  for (int way = 0; way < 3; way++)
    {
      const PsTarget *target = test_target ("GLK24064-25", way == 0 ? "classic" : "8.6");
      g_autoptr (PsEmulator) emulator = ps_emulator_new (target);
      g_autoptr (PsImage) wanted = ps_image_new (240, 64);

      ps_emulator_set_trace_func (emulator, on_call, GINT_TO_POINTER (way == 1));
      for (int round = 0; round < 40; round++)
        {
          g_autoptr (GByteArray) out = g_byte_array_new ();

          scribble (wanted, round % 10 == 9 ? 200 : round % 4);
          ps_paint (out, target, round % 7 == 0 ? NULL : ps_emulator_get_frame (emulator), wanted,
                    way == 2 ? PS_PAINT_NO_DIRECT : PS_PAINT_DEFAULT);
          ps_emulator_feed (emulator, out->data, out->len);
          assert_same_image (ps_emulator_get_frame (emulator), wanted);
          if (way == 1)
            g_assert_cmpuint (out->len, <=, 6 + 240 * 64 / 8);
        }
    }
}

static void
test_bytes (void)
{
  const PsTarget *target = test_target ("GLT24064", "8.5");
  g_autoptr (PsImage) blank = ps_image_new (240, 64);
  g_autoptr (PsImage) wanted = ps_image_new (240, 64);
  g_autoptr (PsImage) arrow =
      ps_image_from_art ("..#..\n.###.\n#.#.#\n..#..\n..#..\n..#..\n..#..\n");
  g_autoptr (GByteArray) out = g_byte_array_new ();

  ps_paint (out, target, blank, wanted, PS_PAINT_DEFAULT);
  g_assert_cmpuint (out->len, ==, 0);
  ps_image_blit (wanted, arrow, 1, 2, PS_BLIT_INK);
  ps_image_fill (wanted, (PsRect){ 200, 0, 40, 64 }, TRUE);
  ps_paint (out, target, blank, wanted, PS_PAINT_DEFAULT);
  assert_hex (out->data, out->len, "FE 64 01 02 05 07 23 AA 42 10 80  FE 78 01 C8 00 EF 3F");
}

void
add_paint_tests (void)
{
  g_test_add_func ("/paint/any-change", test_any_change);
  g_test_add_func ("/paint/bytes", test_bytes);
}
