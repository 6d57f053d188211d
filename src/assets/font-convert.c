/* Chooses a font's characters, finds a shape for each and gives each a code. */
#include "font-convert.h"

#include "device-file.h"
#include "font-layout.h"

#define OUTLINE_RANGE "32-126"
#define BITMAP_RANGE "32-255"
/* All but those that ps_code_is_text () rules out. */
#define N_TEXT_CODES 252

typedef struct
{
  const PsRecipe *recipe;
  PsEncoding encoding;
  PsTypeface *typeface, *fallback;
  GArray *sorts;
  GString *missing;
} Conversion;

static void
conversion_clear (Conversion *self)
{
  ps_typeface_free (self->typeface);
  ps_typeface_free (self->fallback);
  g_array_unref (self->sorts);
  g_string_free (self->missing, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Conversion, conversion_clear)

static void
clear_sort (gpointer sort)
{
  ps_image_free (((PsSort *) sort)->shape.pixels);
}

static int
compare_characters (gconstpointer a, gconstpointer b)
{
  return (int) *(const gunichar *) a - (int) *(const gunichar *) b;
}

GArray *
ps_characters_collect (const char *text, const char *more)
{
  g_autofree char *both = g_strconcat (text != NULL ? text : "", "\n", more, NULL);
  g_autofree char *composed = ps_text_compose (both);
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GArray *characters = g_array_new (FALSE, FALSE, sizeof (gunichar));

  for (const char *next = composed; *next != '\0'; next = g_utf8_next_char (next))
    {
      gunichar character = g_utf8_get_char (next);

      if (!g_unichar_iscntrl (character) && g_hash_table_add (seen, GUINT_TO_POINTER (character)))
        g_array_append_val (characters, character);
    }
  g_array_sort (characters, compare_characters);
  return characters;
}

/* The sort that can be typed as this character; by code if the character is not known. */
static PsSort *
find_sort (const Conversion *self, gunichar character, int code)
{
  for (guint i = 0; i < self->sorts->len; i++)
    {
      PsSort *sort = &g_array_index (self->sorts, PsSort, i);

      if (character == 0
              ? sort->code == code
              : sort->character == character && (sort->code < 0 || ps_code_is_text (sort->code)))
        return sort;
    }
  return NULL;
}

/* Adds the glyph if a source has it. `code` is the character's in the encoding, or -1. */
static gboolean
add_sort (Conversion *self, gunichar character, int code, gboolean expected, GError **error)
{
  PsSort sort = { character, ps_code_is_text (code) ? code : -1 };
  PsTypeface *typeface = self->typeface;

  if (!ps_typeface_load (typeface, character, code, &sort.shape, error))
    return FALSE;
  if (sort.shape.pixels == NULL && self->fallback != NULL)
    {
      typeface = self->fallback;
      if (!ps_typeface_load (typeface, character, code, &sort.shape, error))
        return FALSE;
    }
  sort.thicken = self->recipe->bold && !typeface->bold;
  if (sort.shape.pixels != NULL)
    g_array_append_val (self->sorts, sort);
  else if (expected && character != 0 && !g_unichar_iscntrl (character)
           && g_utf8_strchr (self->missing->str, -1, character) == NULL)
    g_string_append_unichar (self->missing, character);
  return TRUE;
}

static gboolean
add_range (Conversion *self, const char *range, gboolean expected, GError **error)
{
  gboolean selected[PS_N_CODES];

  if (!ps_range_parse (range, selected, error))
    return FALSE;
  for (int code = 0; code < PS_N_CODES; code++)
    {
      gunichar character = self->encoding.characters[code];

      if (selected[code] && (ps_code_is_text (code) || !g_unichar_iscntrl (character))
          && !add_sort (self, character, code, expected, error))
        return FALSE;
    }
  return TRUE;
}

/* A font that was made for a display keeps every glyph where it is. */
static void
add_display_font (Conversion *self)
{
  const PsFont *font = self->typeface->font;

  for (int code = 0; code < PS_N_CODES; code++)
    if (font->glyphs[code] != NULL)
      {
        PsSort sort = { self->typeface->by_code ? self->encoding.characters[code]
                                                : font->unicode[code],
                        code, FALSE, self->recipe->bold, ps_shape_from_glyph (font, code) };

        g_array_append_val (self->sorts, sort);
      }
}

static gboolean
add_codes (Conversion *self, GError **error)
{
  const char *range = self->recipe->range;

  if (ps_recipe_follows_text (self->recipe))
    return TRUE;
  if (range != NULL || self->typeface->outlines)
    return add_range (self, range != NULL ? range : OUTLINE_RANGE, TRUE, error);
  if (self->typeface->font == NULL)
    return add_range (self, BITMAP_RANGE, FALSE, error);
  add_display_font (self);
  return TRUE;
}

static gboolean
check_count (guint count, GError **error)
{
  if (count > N_TEXT_CODES)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("The font needs codes for %u characters, and the limit is %d"), count,
                    N_TEXT_CODES);
  return TRUE;
}

static gboolean
add_characters (Conversion *self, const char *used_text, GError **error)
{
  g_autoptr (GArray) characters = ps_characters_collect (
      ps_recipe_follows_text (self->recipe) ? used_text : NULL, self->recipe->characters);

  if (!check_count (characters->len, error))
    return FALSE;
  for (guint i = 0; i < characters->len; i++)
    {
      gunichar character = g_array_index (characters, gunichar, i);

      if (find_sort (self, character, -1) == NULL
          && !add_sort (self, character, ps_encoding_find (&self->encoding, character), TRUE,
                        error))
        return FALSE;
    }
  return TRUE;
}

static void
add_edit (Conversion *self, const PsFont *previous, int old_code)
{
  gunichar character = previous->unicode[old_code];
  int code = character != 0 ? ps_encoding_find (&self->encoding, character) : old_code;
  PsSort sort = { character, ps_code_is_text (code) ? code : -1, TRUE, FALSE,
                  ps_shape_from_glyph (previous, old_code) };
  PsSort *replaced = find_sort (self, character, old_code);
  char bytes[8] = "";

  if (previous->baseline == 0)
    sort.shape.top -= self->typeface->outlines ? 0 : self->typeface->descent;
  if (replaced != NULL)
    {
      sort.code = replaced->code;
      clear_sort (replaced);
      *replaced = sort;
    }
  else
    g_array_append_val (self->sorts, sort);
  if (character != 0 && g_unichar_to_utf8 (character, bytes) > 0)
    g_string_replace (self->missing, bytes, "", 0);
}

/* A project's font has to exist before any text uses it. */
static gboolean
ensure_glyph (Conversion *self, GError **error)
{
  g_autofree char *names = ps_characters_describe (self->missing->str);
  PsSort space = { ' ', ' ', .shape.advance = self->typeface->size / 3 };

  if (self->sorts->len > 0)
    return TRUE;
  if (!ps_recipe_follows_text (self->recipe))
    return *names == '\0'
               ? ps_fail (error, PS_ERROR_INVALID, _ ("The font has no glyphs for these codes"))
               : ps_fail (error, PS_ERROR_INVALID, _ ("The font has none of the characters: %s"),
                          names);
  g_string_replace (self->missing, " ", "", 0);
  space.shape.pixels = ps_image_new (0, 0);
  g_array_append_val (self->sorts, space);
  return TRUE;
}

static gboolean
assign_codes (GArray *sorts, GError **error)
{
  gboolean taken[PS_N_CODES] = { FALSE };

  for (guint i = 0; i < sorts->len; i++)
    {
      PsSort *sort = &g_array_index (sorts, PsSort, i);

      if (sort->code >= 0 && taken[sort->code])
        sort->code = -1;
      else if (sort->code >= 0)
        taken[sort->code] = TRUE;
    }
  for (guint i = 0; i < sorts->len; i++)
    {
      PsSort *sort = &g_array_index (sorts, PsSort, i);

      if (sort->code < 0)
        sort->code = ps_code_find_free (taken);
      if (sort->code < 0)
        return check_count (MAX (sorts->len, N_TEXT_CODES + 1), error);
      taken[sort->code] = TRUE;
    }
  return TRUE;
}

static gboolean
open_sources (Conversion *self, GError **error)
{
  const PsRecipe *recipe = self->recipe;

  self->typeface = ps_typeface_open (recipe->sources[0], recipe->face, recipe->size, recipe, error);
  if (self->typeface == NULL)
    return FALSE;
  if (recipe->fallback == NULL)
    return TRUE;
  /* A bitmap font serves as a fallback at the size that it has. */
  self->fallback = ps_typeface_open (recipe->fallback, 0, self->typeface->size, recipe, NULL);
  if (self->fallback == NULL)
    self->fallback = ps_typeface_open (recipe->fallback, 0, 0, recipe, error);
  return self->fallback != NULL;
}

static PsFont *
convert (Conversion *self, const char *used_text, const PsFont *previous, const gboolean *edited,
         GError **error)
{
  const PsFont *original = self->typeface->font;
  PsFont *font;

  if (!add_codes (self, error) || !add_characters (self, used_text, error))
    return NULL;
  for (int code = 0; previous != NULL && code < PS_N_CODES; code++)
    if (edited[code] && previous->glyphs[code] != NULL)
      add_edit (self, previous, code);
  if (!ensure_glyph (self, error) || !assign_codes (self->sorts, error))
    return NULL;
  font = ps_font_layout (self->sorts, self->typeface, self->recipe, error);
  /* The header's width sets the columns of the text cursor, whatever the glyphs' widths. */
  if (font != NULL && original != NULL && font->nominal_width == ps_font_max_width (original))
    font->nominal_width = original->nominal_width;
  return font;
}

PsConvertedFont *
ps_font_convert (const PsRecipe *recipe, const char *used_text, const PsFont *previous,
                 const gboolean *edited, GError **error)
{
  g_auto (Conversion) self = { recipe, .sorts = g_array_new (FALSE, FALSE, sizeof (PsSort)),
                               .missing = g_string_new (NULL) };
  PsConvertedFont *converted;
  PsFont *font;

  g_array_set_clear_func (self.sorts, clear_sort);
  if (!ps_encoding_init (&self.encoding, recipe->encoding, error) || !open_sources (&self, error))
    return NULL;
  font = convert (&self, used_text, previous, edited, error);
  if (font == NULL)
    {
      ps_prefix_path (error, recipe->sources[0]);
      return NULL;
    }
  converted = g_new0 (PsConvertedFont, 1);
  converted->font = font;
  converted->missing = g_strdup (self.missing->str);
  for (guint i = 0; i < self.sorts->len; i++)
    {
      const PsSort *sort = &g_array_index (self.sorts, PsSort, i);

      converted->edited[sort->code] = sort->edited;
    }
  return converted;
}

void
ps_converted_font_free (PsConvertedFont *converted)
{
  if (converted == NULL)
    return;
  ps_font_free (converted->font);
  g_free (converted->missing);
  g_free (converted);
}
