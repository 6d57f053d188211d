#include "text-layout.h"

#include "kind.h"

#include <string.h>

static int
measure (const PsTypeface *typeface, const guint8 *codes, guint count)
{
  return ps_font_measure (typeface->font, codes, count, typeface->spacing);
}

int
ps_typeface_measure (const PsTypeface *typeface, const char *text)
{
  g_autoptr (GByteArray) codes = ps_font_map_text (typeface->font, text, NULL);

  return measure (typeface, codes->data, codes->len);
}

static void
add_line (PsTextLayout *layout, const guint8 *codes, guint count)
{
  g_ptr_array_add (layout->lines, g_byte_array_append (g_byte_array_new (), codes, count));
  layout->width = MAX (layout->width, measure (&layout->typeface, codes, count));
}

/* A word that is too long for a line is broken where the line ends. */
static void
add_paragraph (PsTextLayout *layout, const GByteArray *codes, int wrap_width)
{
  const PsTypeface *typeface = &layout->typeface;
  int space = ps_font_find_code (typeface->font, ' '), width = 0;
  guint start = 0, last_space = 0;

  for (guint i = 0; wrap_width > 0 && i < codes->len; i++)
    {
      guint end;

      if (codes->data[i] == space)
        last_space = i;
      width += typeface->font->glyphs[codes->data[i]]->width + typeface->spacing;
      if (width - typeface->spacing <= wrap_width || i == start)
        continue;
      end = last_space > start ? last_space : i;
      add_line (layout, codes->data + start, end - start);
      start = end + (codes->data[end] == space);
      i = start - 1;
      width = 0;
    }
  if (start < codes->len || start == 0)
    add_line (layout, codes->len > 0 ? codes->data + start : NULL, codes->len - start);
}

PsTextLayout *
ps_text_layout_new (const PsTypeface *typeface, const char *text, int line_spacing, int wrap_width)
{
  PsTextLayout *layout = g_new0 (PsTextLayout, 1);
  g_autofree char *copy = g_strdup (text);

  layout->typeface = *typeface;
  layout->line_spacing = line_spacing;
  layout->lines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_byte_array_unref);
  for (char *line = copy, *next; line != NULL; line = next)
    {
      g_autoptr (GByteArray) codes = NULL;

      next = strchr (line, '\n');
      if (next != NULL)
        *next++ = '\0';
      codes = ps_font_map_text (typeface->font, line, NULL);
      add_paragraph (layout, codes, wrap_width);
    }
  layout->height =
      (int) layout->lines->len * (typeface->font->height + line_spacing) - line_spacing;
  return layout;
}

void
ps_text_layout_free (PsTextLayout *layout)
{
  g_ptr_array_unref (layout->lines);
  g_free (layout);
}

void
ps_text_layout_draw (const PsTextLayout *layout, PsScene *scene, PsRect box, PsAlign align,
                     PsAlign valign, gboolean ink)
{
  int y = box.y + ps_align_offset (valign, box.height, layout->height);

  for (guint i = 0; i < layout->lines->len; i++)
    {
      GByteArray *codes = layout->lines->pdata[i];
      int width = measure (&layout->typeface, codes->data, codes->len);

      ps_scene_text (scene, &layout->typeface, g_byte_array_ref (codes),
                     box.x + ps_align_offset (align, box.width, width), y, box, ink);
      y += layout->typeface.font->height + layout->line_spacing;
    }
}

void
ps_scene_check_fit (PsScene *scene, int width, int height, PsRect box)
{
  if (width > box.width || height > box.height)
    ps_scene_report (scene, PS_SEVERITY_WARNING, "clipped-text",
                     _ ("The text is clipped: it needs %d×%d pixels and has %d×%d."), width, height,
                     box.width, box.height);
}

gboolean
ps_scene_check_height (PsScene *scene, const PsTypeface *typeface, PsRect box)
{
  if (typeface->font->height > box.height)
    ps_scene_report (scene, PS_SEVERITY_ERROR, "clipped-text",
                     _ ("The font is %d pixels high, and there is room for only %d."),
                     typeface->font->height, box.height);
  return typeface->font->height <= box.height;
}

PsPart *
ps_scene_line_part (PsScene *scene, gboolean scrolls)
{
  gboolean drawn;
  PsPart *part;
  PsRect box;
  int height;

  if (!ps_scene_live_box (scene, &box))
    return NULL;
  part = ps_scene_part (scene, scrolls ? PS_PART_SCROLLER : PS_PART_LABEL, box);
  drawn = !ps_scene_is_native (scene, scrolls ? PS_CMD_INIT_SCROLLING_LABEL : PS_CMD_INIT_LABEL)
          || !ps_scene_claim (scene, scrolls ? PS_RESOURCE_SCROLLER : PS_RESOURCE_LABEL, &part->id);
  if (drawn)
    part->type = scrolls ? PS_PART_DRAWN_SCROLLER : PS_PART_DRAWN_LABEL;
  part->typeface = ps_scene_typeface (scene);
  part->text = ps_widget_get_string (scene->widget, "text");
  part->inverted = ps_scene_int (scene, "inverted");
  height = part->typeface.font->height;
  if (drawn && !ps_scene_check_height (scene, &part->typeface, box))
    {
      part->box.height = height;
      part->box = ps_rect_intersect (part->box, scene->screen);
    }
  part->size = MAX (ps_align_offset (ps_scene_int (scene, "valign"), box.height, height), 0);
  if (part->inverted && !drawn)
    ps_scene_assume (scene, _ ("The firmware is assumed to invert the text along with the box."));
  return part;
}
