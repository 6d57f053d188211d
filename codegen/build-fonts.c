/* What the runtime must know of a font: the code of each character, and how far it advances. */
#include "compiler.h"

#include <stdlib.h>

static int
compare_ranges (gconstpointer a, gconstpointer b)
{
  const panel_range_t *one = a, *other = b;

  return one->plane != other->plane ? one->plane - other->plane : one->first - other->first;
}

static gboolean
is_usable (const PsTypeface *typeface, int code)
{
  const PsImage *glyph = typeface->font->glyphs[code];

  /* A glyph that advances by nothing could never fill a line. */
  return glyph != NULL && glyph->width > 0 && glyph->width + typeface->spacing <= G_MAXUINT8
         && ps_font_find_code (typeface->font, typeface->font->unicode[code]) == code;
}

static void
describe_codes (PsProgram *program, const PsTypeface *typeface, const char *name,
                panel_font_t *entry)
{
  g_autofree char *remark = g_strdup_printf ("%s: the advance of each code", name);
  GByteArray *advances = g_byte_array_new ();
  panel_range_t ranges[256], *last = NULL;
  guint count = 0;

  for (int code = 1; code < 256; code++)
    {
      gunichar character = typeface->font->unicode[code];
      guint8 advance, none = 0;

      if (!is_usable (typeface, code))
        continue;
      if (count == 0)
        entry->first_code = code;
      if (character == ' ')
        entry->space_code = code;
      if (last != NULL && character % 0x10000 != 0
          && (gunichar) (last->plane << 16 | last->first) + last->count == character
          && last->code + last->count == code)
        last->count++;
      else
        *(last = &ranges[count++]) =
            (panel_range_t){ character & 0xffff, character >> 16, 1, code };
      while (entry->first_code + advances->len < (guint) code)
        g_byte_array_append (advances, &none, 1);
      advance = typeface->font->glyphs[code]->width + typeface->spacing;
      g_byte_array_append (advances, &advance, 1);
    }
  /* The search ends soonest for ASCII. */
  qsort (ranges, count, sizeof *ranges, compare_ranges);
  entry->first_range = program->ranges->len;
  entry->range_count = count;
  g_array_append_vals (program->ranges, ranges, count);
  entry->advances = ps_program_add_stream (program, advances, remark);
}

/* Old firmware cannot invert text. The spacing becomes part of each glyph, to be inverted too. */
static PsFont *
invert_font (const PsTypeface *typeface)
{
  PsFont *font = ps_font_copy (typeface->font);

  for (int code = 0; code < 256; code++)
    {
      g_autoptr (PsImage) glyph = font->glyphs[code];

      if (glyph == NULL)
        continue;
      font->glyphs[code] = ps_image_crop (
          glyph, (PsRect){ 0, 0, MIN (glyph->width + typeface->spacing, 255), glyph->height });
      ps_image_invert (font->glyphs[code], ps_image_bounds (font->glyphs[code]));
    }
  return font;
}

static guint8
add_entry (PsCompiler *compiler, const PsTypeface *typeface, gboolean inverted)
{
  PsProgram *program = compiler->program;
  const char *font_name = typeface->asset != NULL ? typeface->asset->name : "built-in font";
  g_autofree char *name = g_strconcat (font_name, inverted ? ", inverted" : "", NULL);
  g_autofree char *remark = g_strdup_printf ("%s: selects it", name);
  panel_font_t entry = { .height = typeface->font->height, .spacing = typeface->spacing };
  GByteArray *select = g_byte_array_new ();

  describe_codes (program, typeface, name, &entry);
  ps_encode_typeface (select, compiler->target, typeface);
  entry.select = ps_program_add_stream (program, select, remark);
  g_array_append_val (program->fonts, entry);
  return (guint8) (program->fonts->len - 1);
}

guint8
ps_compiler_add_font (PsCompiler *compiler, const PsPart *part)
{
  gboolean inverted =
      part->inverted && (part->type == PS_PART_DRAWN_LABEL || part->type == PS_PART_DRAWN_SCROLLER);
  PsFontKey key = { part->typeface.font, part->typeface.spacing, inverted };
  PsTypeface typeface = part->typeface;
  g_autoptr (PsFont) inverse = NULL;

  if (!inverted)
    ps_compiler_use_typeface (compiler, &typeface);
  for (guint i = 0; i < compiler->font_keys->len; i++)
    {
      const PsFontKey *known = &g_array_index (compiler->font_keys, PsFontKey, i);

      if (known->font != key.font || known->spacing != key.spacing || known->inverted != inverted)
        continue;
      if (known->file != NULL)
        ps_compiler_generate (compiler, PS_FILE_FONT, g_bytes_ref (known->file));
      return (guint8) i;
    }
  if (inverted)
    {
      g_autoptr (GError) error = NULL;

      inverse = invert_font (&typeface);
      key.file = ps_font_encode (inverse, compiler->target->generation, &error);
      if (key.file != NULL)
        typeface =
            (PsTypeface){ inverse, typeface.asset,
                          ps_compiler_generate (compiler, PS_FILE_FONT, g_bytes_ref (key.file)) };
      else
        ps_problems_add (compiler->build->problems, PS_SEVERITY_ERROR, "bad-asset", NULL, NULL,
                         _ ("An inverted font cannot be stored: %s"), error->message);
    }
  g_array_append_val (compiler->font_keys, key);
  return add_entry (compiler, &typeface, inverted);
}
