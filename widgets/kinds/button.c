/* A touch button that looks pressed while it is. */
#include "kind.h"

#include "shape.h"
#include "text-layout.h"

static void
draw_face (PsScene *scene, PsRect box, const PsAsset *slice, gboolean dark)
{
  int radius = ps_scene_int (scene, "radius");

  if (slice != NULL)
    {
      ps_shape_draw_nine_slice (scene, slice, box);
      return;
    }
  ps_shape_draw_rounded (scene, box, radius, TRUE, dark);
  if (!dark && ps_scene_int (scene, "border"))
    ps_shape_draw_rounded (scene, box, radius, FALSE, TRUE);
}

/* How far to lower the text so that its capitals are centred, and not their descenders too. */
static int
optical_shift (const PsTextLayout *layout, int room)
{
  const PsFont *font = layout->typeface.font;
  int code = ps_font_find_code (font, 'H'), spare = room - layout->height;
  PsRect capital = code >= 0 ? ps_image_ink_bounds (font->glyphs[code]) : (PsRect){ 0 };
  int lopsided = capital.height > 0 ? font->height - capital.height - 2 * capital.y : 0;

  return spare > 0 ? CLAMP ((spare + lopsided) / 2, 0, spare) : spare / 2;
}

/* The icon stands to the left of the text, and the two are centred together. */
static void
draw_contents (PsScene *scene, PsRect box, const PsTextLayout *layout, const PsAsset *icon,
               gboolean ink)
{
  int gap = layout->width > 0 ? 3 : 0, before = icon != NULL ? icon->image->width + gap : 0;
  int x = box.x + ps_align_offset (PS_ALIGN_CENTRE, box.width, before + layout->width);
  PsRect text_box = { x + before, box.y + optical_shift (layout, box.height), layout->width,
                      layout->height };

  if (icon != NULL)
    {
      int y = box.y + ps_align_offset (PS_ALIGN_CENTRE, box.height, icon->image->height);
      PsRect area = ps_rect_intersect ((PsRect){ x, y, before - gap, icon->image->height }, box);
      PsImage *art = ps_scene_art (scene, &area, ink);

      ps_image_blit (art, icon->image, x - area.x, y - area.y, PS_BLIT_COPY);
    }
  ps_text_layout_draw (layout, scene, ps_rect_intersect (text_box, box), PS_ALIGN_CENTRE,
                       PS_ALIGN_CENTRE, ink);
  if (scene->look == 0)
    ps_scene_check_fit (scene, before + layout->width, layout->width > 0 ? layout->height : 0, box);
}

static void
draw (PsScene *scene)
{
  const char *text = ps_widget_get_string (scene->widget, "text");
  PsTypeface typeface = ps_scene_typeface (scene);
  g_autoptr (PsTextLayout) layout =
      ps_text_layout_new (&typeface, text, ps_scene_int (scene, "line_spacing"), 0);
  const PsAsset *icon = ps_scene_asset (scene, "bitmap", FALSE);
  const PsAsset *slice = ps_scene_asset (scene, "9slice", FALSE);
  gboolean inverted = ps_scene_int (scene, "inverted");
  PsPart *part = ps_scene_touch_part (scene, PS_PART_BUTTON);

  if (part == NULL)
    return;
  ps_scene_check_glyphs (scene, &typeface, text);
  part->n_looks = 2;
  for (scene->look = 0; scene->look < 2; scene->look++)
    {
      gboolean dark = scene->look != inverted;

      draw_face (scene, part->box, scene->look == 0 ? slice : NULL, dark);
      draw_contents (scene, part->box, layout, icon, !dark);
    }
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  ps_widget_set_string (widget, "text", _ ("Button"));
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (52, 19),
  PS_TEXT ("text", N_ ("Text"), .multiline = TRUE),
  PS_FONT,
  PS_ASSET ("bitmap", N_ ("Icon"), PS_ASSET_BITMAP),
  PS_GOTO,
  PS_INT ("radius", N_ ("Radius"), 0, 255, 3),
  PS_BOOL ("border", N_ ("Border"), TRUE),
  PS_INVERTED,
  PS_ASSET ("9slice", N_ ("9-slice"), PS_ASSET_NINE_SLICE, .hint = N_ ("Its face while it is not pressed.")),
  PS_SPACING,
  PS_LINE_SPACING,
  { NULL },
};

const PsKind ps_kind_button = {
  "button", N_ ("Button"),
  N_ ("A touch button that looks pressed while it is."),
  PS_CATEGORY_INPUT, PS_FEATURE_TOUCH, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .sample = sample },
};
/* clang-format on */
