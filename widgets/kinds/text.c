/* Fixed text, on one line or several. */
#include "kind.h"

#include "text-layout.h"

static PsTextLayout *
lay_out (const PsWidget *widget, const PsTypeface *typeface)
{
  int wrap_width = ps_widget_get_int (widget, "wrap") ? ps_widget_get_int (widget, "width") : 0;

  return ps_text_layout_new (typeface, ps_widget_get_string (widget, "text"),
                             ps_widget_get_int (widget, "line_spacing"), wrap_width);
}

static PsRect
place (const PsWidget *widget, const PsTextLayout *layout)
{
  int width = ps_widget_get_int (widget, "width"), height = ps_widget_get_int (widget, "height");

  return ps_widget_place (widget, width > 0 ? width : layout->width,
                          height > 0 ? height : layout->height);
}

static PsRect
measure (const PsWidget *widget, const PsProject *project)
{
  PsTypeface typeface = ps_widget_get_typeface (widget, project);
  g_autoptr (PsTextLayout) layout = lay_out (widget, &typeface);

  return place (widget, layout);
}

/* A side that is not dragged goes on following the text. */
static void
resize (PsWidget *widget, PsRect before, PsRect after)
{
  if (after.width != before.width)
    ps_widget_set_int (widget, "width", after.width);
  if (after.height != before.height)
    ps_widget_set_int (widget, "height", after.height);
}

static void
draw (PsScene *scene)
{
  PsTypeface typeface = ps_scene_typeface (scene);
  g_autoptr (PsTextLayout) layout = lay_out (scene->widget, &typeface);
  PsRect box = place (scene->widget, layout);
  gboolean inverted = ps_scene_int (scene, "inverted");

  if (!ps_scene_holds (scene, box))
    ps_scene_report (scene, PS_SEVERITY_WARNING, "clipped-text",
                     _ ("The text is clipped: it reaches off the screen."));
  ps_scene_check_glyphs (scene, &typeface, ps_widget_get_string (scene->widget, "text"));
  ps_scene_check_fit (scene, layout->width, layout->height, box);
  if (inverted)
    ps_scene_fill (scene, box, TRUE);
  ps_text_layout_draw (layout, scene, box, ps_scene_int (scene, "align"),
                       ps_scene_int (scene, "valign"), !inverted);
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  ps_widget_set_string (widget, "text", _ ("Text"));
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_POSITION,
  PS_INT ("width", N_ ("Width"), 0, PS_MAX_COORDINATE, 0, .hint = N_ ("0 follows the text.")),
  PS_INT ("height", N_ ("Height"), 0, PS_MAX_COORDINATE, 0, .hint = N_ ("0 follows the text.")),
  PS_TEXT ("text", N_ ("Text"), .multiline = TRUE),
  PS_FONT,
  PS_ALIGN,
  PS_VALIGN,
  PS_INVERTED,
  PS_BOOL ("wrap", N_ ("Wrap words"), FALSE),
  PS_SPACING,
  PS_LINE_SPACING,
  { NULL },
};

const PsKind ps_kind_text = {
  "text", N_ ("Text"),
  N_ ("Fixed text, on one line or several."),
  PS_CATEGORY_STATIC, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .measure = measure, .resize = resize, .sample = sample },
};
/* clang-format on */
