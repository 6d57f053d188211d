/* One line of text, or a number, that your program changes. */
#include "kind.h"

#include "text-layout.h"

/* As the runtime writes it. */
static char *
format_number (gint32 value, int decimals)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%0*d", decimals + 1, ABS (value));
  if (decimals > 0)
    g_string_insert_c (text, (gssize) text->len - decimals, '.');
  if (value < 0)
    g_string_prepend_c (text, '-');
  return g_string_free (text, FALSE);
}

static void
check_text (PsScene *scene, const PsPart *part)
{
  g_autofree char *number = format_number (part->value, (int) part->style);
  g_autofree char *shown = g_strconcat (part->numeric ? number : part->text, part->unit, NULL);
  const char *digits = part->style > 0 ? "-.0123456789" : "-0123456789";

  ps_scene_check_glyphs (scene, &part->typeface, part->numeric ? digits : part->text);
  ps_scene_check_glyphs (scene, &part->typeface, part->unit);
  ps_scene_check_fit (scene, ps_typeface_measure (&part->typeface, shown),
                      part->typeface.font->height, part->box);
}

static void
draw (PsScene *scene)
{
  PsPart *part = ps_scene_line_part (scene, FALSE);

  if (part == NULL)
    return;
  part->mode = ps_scene_int (scene, "align");
  part->unit = ps_widget_get_string (scene->widget, "unit");
  part->numeric = ps_scene_int (scene, "number");
  if (part->numeric)
    {
      part->style = ps_scene_int (scene, "decimals");
      ps_scene_read_range (scene, part);
    }
  check_text (scene, part);
  if (part->type != PS_PART_LABEL)
    return;
  PS_ENCODE (ps_scene_commands (scene, part->box, NULL), scene->target, PS_CMD_INIT_LABEL, part->id,
             PS_CORNERS (part->box), ps_scene_int (scene, "valign"), part->mode, part->typeface.id,
             part->inverted, part->typeface.spacing);
  if (part->mode == PS_ALIGN_CENTRE || ps_scene_int (scene, "valign") == PS_ALIGN_CENTRE)
    ps_scene_assume (scene, _ ("The firmware centres the text, perhaps one pixel from here."));
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  ps_widget_set_string (widget, "text", _ ("Label"));
}

#define LIMIT 999999999

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (60, 7),
  PS_TEXT ("text", N_ ("Text")),
  PS_FONT,
  PS_ALIGN,
  PS_VALIGN,
  PS_INVERTED,
  PS_BOOL ("number", N_ ("Number"), FALSE, .hint = N_ ("Show the value instead of the text.")),
  PS_INT ("value", N_ ("Value"), -LIMIT, LIMIT, 0,
    .hint = N_ ("Without the point: with one decimal, 215 shows as 21.5.")),
  PS_INT ("decimals", N_ ("Decimals"), 0, 8, 0),
  PS_TEXT ("unit", N_ ("Unit"), .hint = N_ ("Written after the number or the text.")),
  PS_INT ("min", N_ ("Minimum"), -LIMIT, LIMIT, -LIMIT),
  PS_INT ("max", N_ ("Maximum"), -LIMIT, LIMIT, LIMIT),
  PS_SPACING,
  PS_NATIVE_WIDGET,
  { NULL },
};

const PsKind ps_kind_label = {
  "label", N_ ("Label"),
  N_ ("One line of text, or a number, that your program changes."),
  PS_CATEGORY_LIVE, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .sample = sample },
};
/* clang-format on */
