/* Makes the built-in font from its drawing. */
#include "font.h"

#define WIDTH 6
#define HEIGHT 7

static const struct
{
  guint first_code;
  const char *characters;
  const char *rows[HEIGHT];
} strips[] = {
#define STRIP(first_code, characters, ...) { first_code, characters, { __VA_ARGS__ } },
#include "fonts/builtin-6x7.def"
#undef STRIP
};

static PsImage *
cut_glyph (const char *const *rows, int index)
{
  PsImage *glyph = ps_image_new (WIDTH, HEIGHT);

  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++)
      ps_image_set (glyph, x, y, rows[y][index * WIDTH + x] == '#');
  return glyph;
}

static gpointer
make_font (gpointer unused)
{
  PsFont *font = ps_font_new (HEIGHT);

  font->baseline = HEIGHT;
  font->nominal_width = WIDTH;
  for (gsize i = 0; i < G_N_ELEMENTS (strips); i++)
    {
      const char *next = strips[i].characters;

      for (int index = 0; *next != '\0'; index++, next = g_utf8_next_char (next))
        ps_font_set_glyph (font, strips[i].first_code + index, g_utf8_get_char (next),
                           cut_glyph (strips[i].rows, index));
    }
  return font;
}

const PsFont *
ps_font_get_builtin (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, make_font, NULL);
}
