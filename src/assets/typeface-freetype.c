/* Glyphs from the font formats that FreeType reads. */
#include "typeface.h"

#include "file-io.h"
#include "image-bits.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H
#include FT_WINFONTS_H
#include <gio/gio.h>
#include <string.h>

#define DEFAULT_SIZE 12
#define MAX_FILE_SIZE ((gsize) 256 * 1024 * 1024)
#define MAX_GLYPH_SIDE 2048
#define SYMBOL_BASE 0xF000
/* FreeType's lengths are in 64ths of a pixel. */
#define UNIT 64
#define GRID_TOLERANCE 3

struct PsFreeType
{
  FT_Library library;
  FT_Face face;
  GBytes *file;
  FT_Int32 load_flags;
  int threshold;
  gboolean has_charset;
  PsEncoding charset; /* Of a font with a single-byte character map. */
};

static int
to_pixels (FT_Pos length)
{
  return (int) ((length + (length < 0 ? -UNIT : UNIT) / 2) / UNIT);
}

static GBytes *
gunzip (GBytes *packed, GError **error)
{
  g_autoptr (GZlibDecompressor) zlib = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  g_autoptr (GInputStream) source = g_memory_input_stream_new_from_bytes (packed);
  g_autoptr (GInputStream) stream = g_converter_input_stream_new (source, G_CONVERTER (zlib));
  g_autoptr (GByteArray) data = g_byte_array_new ();
  guint8 block[16384];
  gssize count;

  while ((count = g_input_stream_read (stream, block, sizeof block, NULL, error)) > 0)
    if (g_byte_array_append (data, block, count)->len > MAX_FILE_SIZE)
      {
        ps_fail (error, PS_ERROR_LIMIT, _ ("Unpacked, the font is larger than the limit of %lu MB"),
                 (gulong) (MAX_FILE_SIZE >> 20));
        return NULL;
      }
  if (count < 0)
    g_prefix_error_literal (error, _ ("The font cannot be unpacked: "));
  return count == 0 ? g_byte_array_free_to_bytes (g_steal_pointer (&data)) : NULL;
}

/* Large fonts are mapped, since few of their pages are needed. */
static GBytes *
read_font_file (const char *path, GError **error)
{
  g_autoptr (GMappedFile) mapped =
      g_file_test (path, G_FILE_TEST_IS_REGULAR) ? g_mapped_file_new (path, FALSE, NULL) : NULL;
  g_autoptr (GBytes) file =
      mapped != NULL ? g_mapped_file_get_bytes (mapped) : ps_file_read (path, MAX_FILE_SIZE, error);

  if (file != NULL && g_bytes_get_size (file) > 2
      && memcmp (g_bytes_get_data (file, NULL), "\x1F\x8B", 2) == 0)
    return gunzip (file, error);
  return g_steal_pointer (&file);
}

static FT_Error
open_face (PsFreeType *self, int index)
{
  g_clear_pointer (&self->face, FT_Done_Face);
  return FT_New_Memory_Face (self->library, g_bytes_get_data (self->file, NULL),
                             (FT_Long) g_bytes_get_size (self->file), index, &self->face);
}

/* FreeType reads a BDF font only as plain bytes that start with its first keyword. */
static gboolean
recode_bdf (PsFreeType *self)
{
  g_autofree char *text = ps_text_decode (self->file, NULL);
  const char *start = text != NULL ? strstr (text, "STARTFONT") : NULL;
  char *plain;

  if (start == NULL)
    return FALSE;
  plain = g_strconcat (start, "\n", NULL);
  g_bytes_unref (self->file);
  self->file = g_bytes_new_take (plain, strlen (plain));
  return TRUE;
}

static gboolean
open_chosen_face (PsFreeType *self, int index, GError **error)
{
  FT_Error status = open_face (self, 0);
  gboolean is_bdf = status != 0 && recode_bdf (self);

  if (is_bdf)
    status = open_face (self, 0);
  if (status != 0 && !is_bdf)
    return ps_fail (error, PS_ERROR_UNSUPPORTED,
                    _ ("The file is damaged, or not a TTF, OTF, TTC, WOFF, BDF, PCF, OTB, FON, MGF "
                       "or display font"));
  /* The high half of an index chooses an instance of a variable font. */
  if (status == 0 && (index & 0xFFFF) >= self->face->num_faces)
    return ps_fail (error, PS_ERROR_INVALID, _ ("There is no face %d; the last is %d"), index,
                    (int) self->face->num_faces - 1);
  if (status == 0 && index != 0)
    status = open_face (self, index);
  if (status != 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The font is damaged (FreeType error %d)"), status);
  return TRUE;
}

static int
strike_size (const FT_Bitmap_Size *strike)
{
  return strike->y_ppem != 0 ? to_pixels (strike->y_ppem) : strike->height;
}

/* People know a bitmap font by its nominal size or by its height. */
static int
find_strike (FT_Face face, int size)
{
  for (int i = 0; i < face->num_fixed_sizes; i++)
    if (size == 0 || strike_size (&face->available_sizes[i]) == size)
      return i;
  for (int i = 0; i < face->num_fixed_sizes; i++)
    if (face->available_sizes[i].height == size)
      return i;
  return -1;
}

/* A FON file holds each size as a face of its own. */
static gboolean
select_strike (PsTypeface *typeface, int size, GError **error)
{
  PsFreeType *self = typeface->freetype;
  g_autoptr (GString) sizes = g_string_new (NULL);
  int index = (int) self->face->face_index, n_faces = (int) self->face->num_faces;

  do
    {
      int strike = find_strike (self->face, size);

      if (strike >= 0 && FT_Select_Size (self->face, strike) == 0)
        {
          typeface->size = strike_size (&self->face->available_sizes[strike]);
          return TRUE;
        }
      for (int i = 0; i < self->face->num_fixed_sizes; i++)
        g_string_append_printf (sizes, "%s%d", sizes->len > 0 ? ", " : "",
                                strike_size (&self->face->available_sizes[i]));
    }
  while (++index < n_faces && open_face (self, index) == 0);
  return ps_fail (error, PS_ERROR_INVALID, _ ("This bitmap font has no size %d; it has: %s"), size,
                  sizes->str);
}

static char *
declared_charset (FT_Face face)
{
  static const guint16 code_pages[][2] = {
    { FT_WinFNT_ID_CP1250, 1250 }, { FT_WinFNT_ID_CP1251, 1251 }, { FT_WinFNT_ID_CP1252, 1252 },
    { FT_WinFNT_ID_CP1253, 1253 }, { FT_WinFNT_ID_CP1254, 1254 }, { FT_WinFNT_ID_CP1255, 1255 },
    { FT_WinFNT_ID_CP1256, 1256 }, { FT_WinFNT_ID_CP1257, 1257 }, { FT_WinFNT_ID_CP874, 874 },
  };
  const char *registry, *encoding;
  FT_WinFNT_HeaderRec header;

  if (FT_Get_WinFNT_Header (face, &header) == 0)
    for (gsize i = 0; i < G_N_ELEMENTS (code_pages); i++)
      if (header.charset == code_pages[i][0])
        return g_strdup_printf ("CP%u", code_pages[i][1]);
  if (FT_Get_BDF_Charset_ID (face, &encoding, &registry) != 0 || registry == NULL
      || encoding == NULL)
    return NULL;
  /* "microsoft" and "cp1251", but "KOI8" and "R". */
  return g_ascii_strncasecmp (encoding, "cp", 2) == 0 ? g_strdup (encoding)
                                                      : g_strconcat (registry, "-", encoding, NULL);
}

static void
select_charmap (PsTypeface *typeface)
{
  PsFreeType *self = typeface->freetype;
  g_autofree char *charset = NULL;

  if (FT_Select_Charmap (self->face, FT_ENCODING_UNICODE) == 0)
    return;
  if (FT_Select_Charmap (self->face, FT_ENCODING_MS_SYMBOL) != 0 && self->face->num_charmaps > 0)
    FT_Set_Charmap (self->face, self->face->charmaps[0]);
  charset = declared_charset (self->face);
  self->has_charset = charset != NULL && ps_encoding_init (&self->charset, charset, NULL);
  typeface->by_code = !self->has_charset;
}

static gboolean
is_on_grid (FT_Pos position)
{
  return ABS (position - (FT_Pos) to_pixels (position) * UNIT) <= GRID_TOLERANCE;
}

/* Whether the outlines already are squares of whole pixels, which hinting could only spoil. */
static gboolean
is_pixel_font (FT_Face face)
{
  int n_checked = 0;

  for (FT_Long index = 1; index < MIN (face->num_glyphs, 100) && n_checked < 32; index++)
    {
      const FT_Outline *outline = &face->glyph->outline;

      if (FT_Load_Glyph (face, index, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) != 0)
        continue;
      for (int i = 0; i < outline->n_points; i++)
        if (!is_on_grid (outline->points[i].x) || !is_on_grid (outline->points[i].y))
          return FALSE;
      n_checked += outline->n_points > 0;
    }
  return n_checked > 0;
}

static FT_Int32
choose_load_flags (FT_Face face, const PsRecipe *recipe)
{
  FT_Int32 flags = recipe->font_threshold > 0 ? FT_LOAD_TARGET_NORMAL : FT_LOAD_TARGET_MONO;

  if (recipe->hinting == PS_HINTING_AUTO)
    return flags | FT_LOAD_FORCE_AUTOHINT;
  if (recipe->hinting == PS_HINTING_NONE || (FT_IS_SCALABLE (face) && is_pixel_font (face)))
    return flags | FT_LOAD_NO_HINTING;
  return flags;
}

gboolean
ps_freetype_open (PsTypeface *typeface, const char *path, int face, int size,
                  const PsRecipe *recipe, GError **error)
{
  PsFreeType *self = typeface->freetype = g_new0 (PsFreeType, 1);

  if (FT_Init_FreeType (&self->library) != 0)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("FreeType cannot be started"));
  self->file = read_font_file (path, error);
  if (self->file == NULL || !open_chosen_face (self, face, error))
    {
      g_clear_pointer (&typeface->freetype, ps_freetype_free);
      return FALSE;
    }
  typeface->outlines = FT_IS_SCALABLE (self->face);
  typeface->size = size != 0 ? size : DEFAULT_SIZE;
  if (!typeface->outlines && !select_strike (typeface, size, error))
    return FALSE;
  if (typeface->outlines && FT_Set_Pixel_Sizes (self->face, 0, typeface->size) != 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The font cannot be scaled to %d pixels"),
                    typeface->size);
  select_charmap (typeface);
  typeface->ascent = to_pixels (self->face->size->metrics.ascender);
  typeface->descent = -to_pixels (self->face->size->metrics.descender);
  typeface->bold = (self->face->style_flags & FT_STYLE_FLAG_BOLD) != 0;
  self->threshold = recipe->font_threshold;
  self->load_flags = choose_load_flags (self->face, recipe);
  return TRUE;
}

void
ps_freetype_free (PsFreeType *freetype)
{
  FT_Done_FreeType (freetype->library);
  g_bytes_unref (freetype->file);
  g_free (freetype);
}

static FT_UInt
find_glyph (const PsTypeface *typeface, gunichar character, int code)
{
  const PsFreeType *self = typeface->freetype;
  FT_UInt index = 0;

  if (self->has_charset)
    code = ps_encoding_find (&self->charset, character);
  else if (!typeface->by_code)
    return character != 0 ? FT_Get_Char_Index (self->face, character) : 0;
  if (code >= 0)
    index = FT_Get_Char_Index (self->face, code);
  /* Symbol fonts keep their codes in the private use area. */
  if (index == 0 && self->face->charmap != NULL
      && self->face->charmap->encoding == FT_ENCODING_MS_SYMBOL)
    index = FT_Get_Char_Index (self->face, code >= 0 ? SYMBOL_BASE + (gunichar) code : character);
  return index;
}

static PsImage *
to_image (const PsFreeType *self, const FT_Bitmap *bitmap)
{
  PsImage *image = ps_image_new ((int) bitmap->width, (int) bitmap->rows);
  int threshold = self->threshold > 0 ? self->threshold : 128;
  FT_Bitmap grey;

  FT_Bitmap_Init (&grey);
  if (FT_Bitmap_Convert (self->library, bitmap, &grey, 1) == 0 && grey.num_grays > 1)
    for (int y = 0; y < image->height; y++)
      for (int x = 0; x < image->width; x++)
        if (255 - grey.buffer[y * grey.pitch + x] * 255 / (grey.num_grays - 1) < threshold)
          ps_image_set (image, x, y, TRUE);
  FT_Bitmap_Done (self->library, &grey);
  return image;
}

gboolean
ps_freetype_load (PsTypeface *typeface, gunichar character, int code, PsShape *shape,
                  GError **error)
{
  const PsFreeType *self = typeface->freetype;
  FT_UInt index = find_glyph (typeface, character, code);
  FT_GlyphSlot slot = self->face->glyph;
  FT_Error status;

  if (index == 0)
    return TRUE;
  status = FT_Load_Glyph (self->face, index, self->load_flags);
  if (status == 0 && MAX (slot->metrics.width, slot->metrics.height) > MAX_GLYPH_SIDE * UNIT)
    status = FT_Err_Raster_Overflow;
  if (status == 0)
    status =
        FT_Render_Glyph (slot, self->threshold > 0 ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO);
  if (status != 0)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("The glyph for U+%04X is damaged (FreeType error %d)"), character, status);
  *shape = (PsShape){ to_image (self, &slot->bitmap), slot->bitmap_left, slot->bitmap_top,
                      to_pixels (slot->advance.x) };
  return TRUE;
}
