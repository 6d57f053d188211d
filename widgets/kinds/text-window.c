/* Lines of text that your program adds to, like a log. */
#include "kind.h"

#include "text-layout.h"

/* What a runtime that draws the window must remember: its lines, were they full of digits, each
 * with its line break. Narrower text pushes the oldest line out a little sooner. */
static guint
capacity (const PsPart *part)
{
  const PsFont *font = part->typeface.font;
  int digit = ps_typeface_measure (&part->typeface, "0");
  int columns = part->box.width / MAX (digit > 0 ? digit : font->nominal_width, 1);
  int rows = (part->box.height - font->height) / (int) part->size + 1;

  return MIN (rows * (columns + 1), 1024);
}

static void
draw (PsScene *scene)
{
  int line_spacing = ps_scene_int (scene, "line_spacing");
  PsTypeface typeface = ps_scene_typeface (scene);
  gboolean native;
  guint id = 0;
  GByteArray *out;
  PsPart *part;
  PsRect box;

  if (!ps_scene_live_box (scene, &box))
    return;
  box = ps_scene_border (scene, box);
  if (!ps_scene_check_height (scene, &typeface, box))
    return;
  native = ps_scene_is_native (scene, PS_CMD_INIT_WINDOW)
           && ps_scene_claim (scene, PS_RESOURCE_WINDOW, &id);
  part = ps_scene_part (scene, native ? PS_PART_WINDOW : PS_PART_DRAWN_WINDOW, box);
  part->id = id;
  part->typeface = typeface;
  part->text = ps_widget_get_string (scene->widget, "text");
  part->size = MIN (typeface.font->height + line_spacing, G_MAXUINT8);
  part->capacity = capacity (part);
  ps_scene_check_glyphs (scene, &typeface, part->text);
  if (!native)
    return;
  out = ps_scene_commands (scene, box, NULL);
  PS_ENCODE (out, scene->target, PS_CMD_INIT_WINDOW, id, PS_CORNERS (box), typeface.id,
             typeface.spacing, line_spacing, box.height);
  PS_ENCODE (out, scene->target, PS_CMD_CLEAR_WINDOW, id);
  ps_scene_assume (scene, _ ("The firmware wraps and scrolls the text: just where is assumed."));
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  ps_widget_set_string (widget, "text", _ ("Ready"));
  ps_widget_set_int (widget, "border", TRUE);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (88, 27),
  PS_TEXT ("text", N_ ("Text"), .multiline = TRUE),
  PS_FONT,
  PS_BORDER,
  PS_SPACING,
  PS_LINE_SPACING,
  PS_NATIVE_WIDGET,
  { NULL },
};

const PsKind ps_kind_text_window = {
  "text-window", N_ ("Text window"),
  N_ ("Lines of text that your program adds to, like a log."),
  PS_CATEGORY_LIVE, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .sample = sample },
};
/* clang-format on */
