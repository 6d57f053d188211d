/* Makes a display font from any font. */
#pragma once

#include "font.h"
#include "recipe.h"

typedef struct
{
  PsFont *font;
  gboolean edited[PS_N_CODES]; /* By code: the glyph was drawn by hand. */
  char *missing;               /* The characters asked for that no source has; never NULL. */
} PsConvertedFont;

/* `used_text` counts if the recipe follows the text, and may be NULL. The glyphs of `previous`
 * that `edited` marks replace the source's, on the same baseline; both may be NULL. */
PsConvertedFont *ps_font_convert (const PsRecipe *recipe, const char *used_text,
                                  const PsFont *previous, const gboolean *edited, GError **error);
void ps_converted_font_free (PsConvertedFont *converted);

/* The characters of both texts, either of which may be NULL: each once, in order, without
 * control characters. */
GArray *ps_characters_collect (const char *text, const char *more);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsConvertedFont, ps_converted_font_free)
