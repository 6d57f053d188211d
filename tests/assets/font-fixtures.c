#include "font-fixtures.h"

#include "common.h"
#include "reader.h"

#include <gio/gio.h>

#define N_LETTERS 3
#define N_TABLES 7
#define HEIGHT 7
#define PIXEL 128

#define BE16(out, ...)                                                                             \
  append_words (out, (const int[]){ __VA_ARGS__ }, G_N_ELEMENTS (((const int[]){ __VA_ARGS__ })))

static const char *const letters[N_LETTERS] = { ART_H, ART_I, ART_J };
static const char tags[N_TABLES][5] = { "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp" };

const char fixture_bdf[] =
    "STARTFONT 2.1\nFONT -Test-Hij-Medium-R-Normal--7-70-72-72-P-40-ISO10646-1\nSIZE 7 72 72\n"
    "FONTBOUNDINGBOX 5 7 0 -1\nSTARTPROPERTIES 7\nFAMILY_NAME \"Hij\"\nPIXEL_SIZE 7\n"
    "POINT_SIZE 70\nFONT_ASCENT 6\nFONT_DESCENT 1\nCHARSET_REGISTRY \"ISO10646\"\n"
    "CHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS 3\n"
    "STARTCHAR h\nENCODING 104\nSWIDTH 714 0\nDWIDTH 5 0\nBBX 5 7 0 -1\nBITMAP\n"
    "80\n80\nB0\nC8\n88\n88\n88\nENDCHAR\n"
    "STARTCHAR i\nENCODING 105\nSWIDTH 428 0\nDWIDTH 3 0\nBBX 3 7 0 -1\nBITMAP\n"
    "40\n00\nC0\n40\n40\n40\nE0\nENDCHAR\n"
    "STARTCHAR j\nENCODING 106\nSWIDTH 571 0\nDWIDTH 4 0\nBBX 4 7 0 -1\nBITMAP\n"
    "10\n00\n30\n10\n10\n90\n60\nENDCHAR\nENDFONT\n";

static void
append_words (GByteArray *out, const int *words, gsize count)
{
  for (gsize i = 0; i < count; i++)
    ps_append_be (out, (guint16) words[i], 2);
}

static void
pad_to (GByteArray *out, guint size)
{
  while (out->len < size)
    ps_append_be (out, 0, 1);
}

static void
append_outline (GByteArray *glyf, const PsImage *image)
{
  g_autoptr (GByteArray) xs = g_byte_array_new ();
  g_autoptr (GByteArray) ys = g_byte_array_new ();
  int count = (int) ps_image_count_ink (image, ps_image_bounds (image)), pen_x = 0, pen_y = 0;

  BE16 (glyf, count, 0, 0, image->width * PIXEL, HEIGHT * PIXEL);
  for (int i = 0; i < count; i++)
    BE16 (glyf, 4 * i + 3);
  BE16 (glyf, 0);
  for (int i = 0; i < 4 * count; i++)
    ps_append_be (glyf, 1, 1);
  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < image->width; x++)
      if (ps_image_get (image, x, HEIGHT - 1 - y))
        {
          BE16 (xs, (x - pen_x) * PIXEL, 0, PIXEL, 0);
          BE16 (ys, (y - pen_y) * PIXEL, PIXEL, 0, -PIXEL);
          pen_x = x + 1;
          pen_y = y;
        }
  g_byte_array_append (glyf, xs->data, xs->len);
  g_byte_array_append (glyf, ys->data, ys->len);
}

/* In the order of `tags`. */
static GPtrArray *
make_tables (void)
{
  GPtrArray *tables = g_ptr_array_new_with_free_func ((GDestroyNotify) g_byte_array_unref);
  GByteArray *glyf, *hmtx, *loca;

  for (int i = 0; i < N_TABLES; i++)
    g_ptr_array_add (tables, g_byte_array_new ());
  glyf = tables->pdata[1];
  hmtx = tables->pdata[4];
  loca = tables->pdata[5];
  BE16 (tables->pdata[0], 0, 1, 3, 1, 0, 12, 6, 16, 0, 'h', N_LETTERS, 1, 2, 3);
  BE16 (tables->pdata[2], 1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 8 * PIXEL, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 5 * PIXEL, HEIGHT * PIXEL, 0, 8, 2, 0, 0);
  BE16 (tables->pdata[3], 1, 0, HEIGHT * PIXEL, -PIXEL, 0, 5 * PIXEL, 0, 0, 5 * PIXEL, 1, 0, 0, 0,
        0, 0, 0, 0, N_LETTERS + 1);
  BE16 (tables->pdata[6], 1, 0, N_LETTERS + 1, 140, 35, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0);
  BE16 (hmtx, PIXEL, 0);
  BE16 (loca, 0, 0);
  for (int i = 0; i < N_LETTERS; i++)
    {
      g_autoptr (PsImage) image = ps_image_from_art (letters[i]);

      append_outline (glyf, image);
      BE16 (hmtx, image->width * PIXEL, 0);
      BE16 (loca, (int) glyf->len / 2);
    }
  for (int i = 0; i < N_TABLES; i++)
    pad_to (tables->pdata[i], (((GByteArray *) tables->pdata[i])->len + 3) / 4 * 4);
  return tables;
}

/* WOFF's directory differs in having a packed length, which is the same for stored tables. */
static GBytes *
finish_font (GByteArray *out, GPtrArray *tables, gboolean woff)
{
  guint offset = out->len + N_TABLES * (woff ? 20 : 16);

  for (int i = 0; i < N_TABLES; i++)
    {
      int length = (int) ((GByteArray *) tables->pdata[i])->len;

      g_byte_array_append (out, (const guint8 *) tags[i], 4);
      if (woff)
        BE16 (out, 0, (int) offset, 0, length, 0, length, 0, 0);
      else
        BE16 (out, 0, 0, 0, (int) offset, 0, length);
      offset += length;
    }
  for (int i = 0; i < N_TABLES; i++)
    g_byte_array_append (out, ((GByteArray *) tables->pdata[i])->data,
                         ((GByteArray *) tables->pdata[i])->len);
  return g_byte_array_free_to_bytes (out);
}

static GBytes *
append_sfnt (GByteArray *out)
{
  g_autoptr (GPtrArray) tables = make_tables ();

  BE16 (out, 1, 0, N_TABLES, 64, 2, 48);
  return finish_font (out, tables, FALSE);
}

GBytes *
fixture_ttf (void)
{
  return append_sfnt (g_byte_array_new ());
}

GBytes *
fixture_ttc (void)
{
  GByteArray *out = g_byte_array_append (g_byte_array_new (), (const guint8 *) "ttcf", 4);

  BE16 (out, 1, 0, 0, 2, 0, 20, 0, 20);
  return append_sfnt (out);
}

GBytes *
fixture_woff (void)
{
  GByteArray *out = g_byte_array_append (g_byte_array_new (), (const guint8 *) "wOFF", 4);
  g_autoptr (GPtrArray) tables = make_tables ();
  int size = 0;

  for (int i = 0; i < N_TABLES; i++)
    size += (int) ((GByteArray *) tables->pdata[i])->len;
  BE16 (out, 1, 0, 0, 44 + 20 * N_TABLES + size, N_TABLES, 0, 0, 12 + 16 * N_TABLES + size);
  pad_to (out, 44);
  return finish_font (out, tables, TRUE);
}

static void
put_at (GByteArray *out, guint offset, guint value, guint size)
{
  pad_to (out, offset);
  ps_append_le (out, value, size);
}

/* An NE executable with one resource: a version 2 FNT font. */
GBytes *
fixture_fon (void)
{
  const guint ne = 64, resources = 128, font = 256, size = 256, bits = 160, name = 200;
  const guint fields[][3] = {
    { 0, 0x5A4D, 2 },
    { 60, ne, 4 },
    { ne, 0x454E, 2 },
    { ne + 36, resources - ne, 2 },
    { ne + 38, font - ne, 2 },
    { resources + 2, 0x8008, 2 },
    { resources + 4, 1, 2 },
    { resources + 10, font, 2 },
    { resources + 12, size, 2 },
    { font, 0x200, 2 },
    { font + 2, size, 4 },
    { font + 68, HEIGHT, 2 },
    { font + 70, 72, 2 },
    { font + 72, 72, 2 },
    { font + 74, 6, 2 },
    { font + 88, HEIGHT, 2 },
    { font + 93, 5, 2 },
    { font + 95, 'h', 1 },
    { font + 96, 'j', 1 },
    { font + 105, name, 4 },
  };
  g_autoptr (GByteArray) rows = g_byte_array_new ();
  GByteArray *out = g_byte_array_new ();

  for (gsize i = 0; i < G_N_ELEMENTS (fields); i++)
    put_at (out, fields[i][0], fields[i][1], fields[i][2]);
  for (guint i = 0; i < N_LETTERS; i++)
    {
      g_autoptr (PsImage) image = ps_image_from_art (letters[i]);

      put_at (out, font + 118 + 4 * i, image->width, 2);
      ps_append_le (out, bits + rows->len, 2);
      ps_image_pack (image, PS_PACK_PADDED_ROWS, rows);
    }
  pad_to (out, font + bits);
  g_byte_array_append (out, rows->data, rows->len);
  put_at (out, font + name, 'H', 1);
  pad_to (out, font + size);
  return g_byte_array_free_to_bytes (out);
}

GBytes *
fixture_gzip (GBytes *plain)
{
  g_autoptr (GZlibCompressor) zlib = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  gsize size = g_bytes_get_size (plain), room = size + 256, taken, written;
  guint8 *packed = g_malloc (room);

  g_assert_cmpint (g_converter_convert (G_CONVERTER (zlib), g_bytes_get_data (plain, NULL), size,
                                        packed, room, G_CONVERTER_INPUT_AT_END, &taken, &written,
                                        NULL),
                   ==, G_CONVERTER_FINISHED);
  return g_bytes_new_take (packed, written);
}
