/* The image against a pixel-by-pixel model, shapes, text decoding and files. */
#include "file-io.h"
#include "shapes.h"
#include "support.h"
#include "words.h"

#include <string.h>

static PsImage *
random_image (void)
{
  PsImage *image = ps_image_new (g_test_rand_int_range (0, 200), g_test_rand_int_range (0, 6));

  for (int i = 0; i < image->width * image->height; i++)
    ps_image_set (image, i % image->width, i / image->width, g_test_rand_bit ());
  return image;
}

static PsRect
random_rect (void)
{
  return (PsRect){ g_test_rand_int_range (-70, 200), g_test_rand_int_range (-3, 5),
                   g_test_rand_int_range (0, 250), g_test_rand_int_range (0, 9) };
}

static gboolean
combine (PsBlit mode, gboolean old, gboolean source)
{
  const gboolean results[] = { source, !source, old || source, old && !source, old != source };

  return results[mode];
}

static void
test_blit (void)
{
  for (int round = 0; round < 600; round++)
    {
      g_autoptr (PsImage) image = random_image ();
      g_autoptr (PsImage) source = random_image ();
      g_autoptr (PsImage) expected = ps_image_copy (image);
      PsRect clip = random_rect (), at = random_rect ();
      PsBlit mode = round % 5;

      for (int y = 0; y < source->height; y++)
        for (int x = 0; x < source->width; x++)
          if (ps_rect_contains (clip, at.x + x, at.y + y))
            ps_image_set (expected, at.x + x, at.y + y,
                          combine (mode, ps_image_get (image, at.x + x, at.y + y),
                                   ps_image_get (source, x, y)));
      ps_image_blit_clipped (image, source, at.x, at.y, mode, clip);
      assert_same_image (image, expected);
    }
}

static void
test_areas (void)
{
  for (int round = 0; round < 300; round++)
    {
      g_autoptr (PsImage) image = random_image ();
      g_autoptr (PsImage) inverted = ps_image_copy (image);
      g_autoptr (PsImage) scrolled = ps_image_copy (image);
      PsRect area = random_rect (), inside = ps_rect_intersect (area, ps_image_bounds (image));
      g_autoptr (PsImage) cropped = ps_image_crop (image, area);
      int dx = g_test_rand_int_range (-70, 70), dy = g_test_rand_int_range (-2, 3);
      guint ink = 0;

      ps_image_invert (inverted, area);
      ps_image_scroll (scrolled, inside, dx, dy);
      for (int i = 0; i < image->width * image->height; i++)
        {
          int x = i % image->width, y = i / image->width;
          gboolean in = ps_rect_contains (area, x, y), pixel = ps_image_get (image, x, y);
          gboolean moved =
              ps_rect_contains (inside, x - dx, y - dy) && ps_image_get (image, x - dx, y - dy);

          ink += in && pixel;
          g_assert_cmpint (ps_image_get (inverted, x, y), ==, pixel != in);
          g_assert_cmpint (ps_image_get (scrolled, x, y), ==, in ? moved : pixel);
          g_assert_cmpint (ps_image_get (cropped, x - area.x, y - area.y), ==, in && pixel);
        }
      g_assert_cmpuint (ps_image_count_ink (image, area), ==, ink);
      g_assert_cmpuint (ps_image_count_ink (cropped, ps_image_ink_bounds (cropped)), ==, ink);
    }
}

static void
test_packing (void)
{
  static const char *const expected[] = { "AC 80", "D1 01", "A0 60 20" };
  g_autoptr (PsImage) image = ps_image_from_art ("#.#\n.##\n..#\n");

  for (PsPacking packing = 0; packing <= PS_PACK_PADDED_ROWS; packing++)
    {
      g_autoptr (GByteArray) bytes = g_byte_array_new ();
      g_autoptr (PsImage) back = NULL;

      ps_image_pack (image, packing, bytes);
      assert_hex (bytes->data, bytes->len, expected[packing]);
      back = ps_image_unpack (bytes->data, 3, 3, packing);
      assert_same_image (back, image);
    }
}

/* An outline is the edge of the filled shape, which is symmetrical and touches its whole box. */
static void
test_round_shapes (void)
{
  for (int i = 0; i < 2 * 14 * 14; i++)
    {
      PsRect box = { 1, 1, i / 2 % 14 + 1, i / 28 + 1 };
      g_autoptr (PsImage) filled = ps_image_new (16, 16);
      g_autoptr (PsImage) outline = ps_image_new (16, 16);

      for (int fill = 0; fill < 2; fill++)
        if (i % 2 == 0)
          ps_draw_ellipse (fill ? filled : outline, box, fill, TRUE);
        else
          ps_draw_rounded (fill ? filled : outline, box, 4, fill, TRUE);
      g_assert_true (ps_rect_equal (ps_image_ink_bounds (filled), box));
      for (int y = 0; y < 16; y++)
        for (int x = 0; x < 16; x++)
          {
            gboolean ink = ps_image_get (filled, x, y);
            gboolean inner = ps_image_get (filled, x - 1, y) && ps_image_get (filled, x + 1, y)
                             && ps_image_get (filled, x, y - 1) && ps_image_get (filled, x, y + 1);

            g_assert_cmpint (ink, ==, ps_image_get (filled, box.width + 1 - x, y));
            g_assert_cmpint (ink, ==, ps_image_get (filled, x, box.height + 1 - y));
            g_assert_cmpint (ps_image_get (outline, x, y), ==, ink && !inner);
          }
    }
}

static void
test_text_decoding (void)
{
  static const char *const encodings[] = {
    "C3 A9 E2 82 AC 0A",
    "EF BB BF C3 A9 E2 82 AC 0D 0A",
    "E9 80 0D",
    "FF FE E9 00 AC 20 0D 00 0A 00",
    "FE FF 00 E9 20 AC 00 0A",
  };
  g_autoptr (GBytes) binary = test_hex ("89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49");

  for (gsize i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      g_autoptr (GBytes) bytes = test_hex (encodings[i]);
      g_autofree char *text = ps_text_decode (bytes, NULL);

      g_assert_cmpstr (text, ==, "é€\n");
    }
  g_assert_null (ps_text_decode (binary, NULL));
}

static void
test_files (void)
{
  g_autofree char *path = test_scratch_file ("a file", "12345", -1);
  g_autofree char *nowhere = g_build_filename (path, "inside", NULL);
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;

  g_assert_null (ps_file_read (path, 4, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_LIMIT);
  assert_contains (error->message, "a file");
  g_assert_true (ps_file_write (path, "ab", 2, NULL));
  g_assert_false (ps_file_write (nowhere, "cd", 2, NULL));
  text = ps_file_read_text (path, 2, NULL);
  g_assert_cmpstr (text, ==, "ab");
}

static void
test_words (void)
{
  static const char *const words[] = { "strip-chart", "slider", "label", NULL };
  gint64 value;

  g_assert_cmpint (ps_word_find ("Strip_Chart", words), ==, 0);
  g_assert_cmpint (ps_word_find ("slide", words), ==, -1);
  g_assert_cmpstr (ps_word_nearest ("lable", words), ==, "label");
  g_assert_null (ps_word_nearest ("rectangle", words));
  g_assert_true (ps_word_to_int ("0xfE", &value) && value == 254);
  g_assert_true (ps_word_to_int ("-010", &value) && value == -10);
  g_assert_false (ps_word_to_int ("12px", &value));
  g_assert_false (ps_word_to_int ("99999999999999999999", &value));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/base/blit", test_blit);
  g_test_add_func ("/base/areas", test_areas);
  g_test_add_func ("/base/packing", test_packing);
  g_test_add_func ("/base/round-shapes", test_round_shapes);
  g_test_add_func ("/base/text-decoding", test_text_decoding);
  g_test_add_func ("/base/files", test_files);
  g_test_add_func ("/base/words", test_words);
  return g_test_run ();
}
