/* One line of text that scrolls when it is too long. */
#include "kind.h"

#include "text-layout.h"

static void
draw (PsScene *scene)
{
  PsPart *part = ps_scene_line_part (scene, TRUE);

  if (part == NULL)
    return;
  part->style = ps_scene_int (scene, "direction");
  part->interval_ms = ps_scene_int (scene, "interval");
  part->capacity = ps_scene_int (scene, "length");
  ps_scene_check_glyphs (scene, &part->typeface, part->text);
  ps_scene_check_fit (scene, part->box.width, part->typeface.font->height, part->box);
  if ((guint) g_utf8_strlen (part->text, -1) > part->capacity)
    ps_scene_report (scene, PS_SEVERITY_WARNING, "clipped-text",
                     _ ("The text is clipped: it is longer than “length”, which is %u."),
                     part->capacity);
  if (part->type != PS_PART_SCROLLER)
    {
      ps_scene_needs_tick (scene);
      return;
    }
  PS_ENCODE (ps_scene_commands (scene, part->box, NULL), scene->target, PS_CMD_INIT_SCROLLING_LABEL,
             part->id, PS_CORNERS (part->box), ps_scene_int (scene, "valign"), part->style,
             part->typeface.id, part->inverted, part->typeface.spacing, part->interval_ms);
  ps_scene_assume (scene, _ ("The firmware scrolls it: how the text moves is assumed."));
}

static void
survey (const PsWidget *widget, const PsTarget *target, PsLeftovers *leftovers)
{
  if (ps_widget_get_int (widget, "native") && ps_target_has (target, PS_CMD_INIT_SCROLLING_LABEL))
    leftovers->n_scrollers++;
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  ps_widget_set_string (widget, "text", _ ("This text scrolls by"));
}

static const PsOption directions[] = {
  { "left", N_ ("Left") },
  { "right", N_ ("Right") },
  { "bounce", N_ ("Bounce") },
  { NULL },
};

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (60, 7),
  PS_TEXT ("text", N_ ("Text")),
  PS_FONT,
  PS_CHOICE ("direction", N_ ("Direction"), directions, 0),
  PS_INT ("interval", N_ ("Interval"), 20, 30000, 300, .hint = N_ ("Milliseconds for each character.")),
  PS_INT ("length", N_ ("Length"), 1, 250, 64, .hint = N_ ("The most characters that it takes.")),
  PS_VALIGN,
  PS_INVERTED,
  PS_SPACING,
  PS_NATIVE_WIDGET,
  { NULL },
};

const PsKind ps_kind_scrolling_label = {
  "scrolling-label", N_ ("Scrolling label"),
  N_ ("One line of text that scrolls when it is too long."),
  PS_CATEGORY_LIVE, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .sample = sample, .survey = survey },
};
/* clang-format on */
