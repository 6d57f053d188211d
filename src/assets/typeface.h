/* A source of glyphs at one size: a font that FreeType reads, or one made for a display. */
#pragma once

#include "encoding.h"
#include "recipe.h"

typedef struct
{
  PsImage *pixels;
  int left, top; /* From the pen to the top left pixel; `top` counts upwards from the baseline. */
  int advance;
} PsShape;

typedef struct PsFreeType PsFreeType;

typedef struct
{
  PsFreeType *freetype; /* One of these two is set. */
  PsFont *font;
  int size, ascent, descent;
  gboolean outlines, bold;
  /* Whether it has only codes, which are then taken to be in the recipe's encoding. */
  gboolean by_code;
} PsTypeface;

/* `source` is a file or a family name. A `size` of 0 takes the font's own, or the default. */
PsTypeface *ps_typeface_open (const char *source, int face, int size, const PsRecipe *recipe,
                              GError **error);
void ps_typeface_free (PsTypeface *typeface);
/* `code` is the character's in the recipe's encoding, or -1. Leaves `shape->pixels` NULL if the
 * typeface has no such glyph, and fails if it has a damaged one. */
gboolean ps_typeface_load (PsTypeface *typeface, gunichar character, int code, PsShape *shape,
                           GError **error);
/* A display font's glyph as a shape. */
PsShape ps_shape_from_glyph (const PsFont *font, guint code);

/* FreeType's part. A file in none of its formats gives PS_ERROR_UNSUPPORTED. */
gboolean ps_freetype_open (PsTypeface *typeface, const char *path, int face, int size,
                           const PsRecipe *recipe, GError **error);
gboolean ps_freetype_load (PsTypeface *typeface, gunichar character, int code, PsShape *shape,
                           GError **error);
void ps_freetype_free (PsFreeType *freetype);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsTypeface, ps_typeface_free)
