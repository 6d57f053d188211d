/* The recent history of a value. */
#include "kind.h"

static void
define (PsScene *scene, const PsPart *part)
{
  /* By the way that values grow, and then whether the chart is reversed. */
  static const guint8 directions[4][2] = { { 0, 128 }, { 32, 160 }, { 192, 64 }, { 224, 96 } };
  gboolean upright = part->mode == PS_DIRECTION_UP || part->mode == PS_DIRECTION_DOWN;
  int depth = upright ? part->box.height : part->box.width;

  /* The runtime sends pixels, which leaves the firmware nothing to round. */
  PS_ENCODE (ps_scene_commands (scene, part->box, NULL), scene->target, PS_CMD_INIT_CHART, part->id,
             PS_CORNERS (part->box), 0, MAX (depth - 1, 1), part->size,
             directions[part->mode][part->reversed] | part->style,
             part->assets[0] != NULL ? part->assets[0]->id : 0);
  ps_scene_assume (scene, _ ("The firmware draws the chart: its pixels are assumed."));
}

static void
draw (PsScene *scene)
{
  PsPart *part;
  PsRect box;
  guint length;

  if (!ps_scene_live_box (scene, &box))
    return;
  part = ps_scene_part (scene, PS_PART_DRAWN_CHART, ps_scene_border (scene, box));
  part->mode = ps_scene_int (scene, "direction");
  part->reversed = ps_scene_int (scene, "reversed");
  part->style = ps_scene_int (scene, "style");
  length = part->mode % 2 == 0 ? part->box.width : part->box.height;
  part->size = MIN ((guint) ps_scene_int (scene, "step"), length);
  /* Enough for a cell that is cut off, and for the start of its line. */
  part->capacity = (length + part->size - 1) / part->size + 1;
  part->samples = ps_widget_get_numbers (scene->widget, "samples", &part->n_samples);
  ps_scene_read_range (scene, part);
  if (part->style == PS_CHART_NINE_SLICE)
    part->assets[0] = ps_scene_asset (scene, "9slice", TRUE);
  if (part->assets[0] != NULL)
    part->type = PS_PART_SLICE_CHART;
  else if (part->style == PS_CHART_NINE_SLICE)
    part->style = PS_CHART_BOX;
  if (ps_scene_is_native (scene, PS_CMD_INIT_CHART)
      && ps_scene_claim (scene, PS_RESOURCE_CHART, &part->id))
    {
      part->type = PS_PART_CHART;
      define (scene, part);
    }
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  static const int wave[] = { 20, 28, 45, 62, 70, 66, 50, 38, 35, 48, 68, 85, 90, 78, 64 };

  ps_widget_set_numbers (widget, "samples", wave, G_N_ELEMENTS (wave));
  ps_widget_set_int (widget, "step", 4);
  ps_widget_set_int (widget, "border", TRUE);
}

static const PsOption styles[] = {
  { "bar", N_ ("Bar") },
  { "line", N_ ("Line") },
  { "step", N_ ("Step") },
  { "box", N_ ("Box") },
  { "9slice", N_ ("9-slice"), "9-slice" },
  { "separated-bar", N_ ("Separated bar") },
  { "separated-box", N_ ("Separated box") },
  { NULL },
};

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (64, 28),
  PS_CHOICE ("style", N_ ("Style"), styles, PS_CHART_LINE),
  PS_DIRECTION (PS_DIRECTION_UP),
  PS_BOOL ("reversed", N_ ("Reversed"), FALSE,
    .hint = N_ ("New samples come in at the left or the top, instead of the right or the bottom.")),
  PS_INT ("step", N_ ("Step"), 1, 255, 2, .hint = N_ ("Pixels for each sample.")),
  PS_RANGE,
  { "samples", N_ ("Samples"), PS_PROPERTY_NUMBERS, -PS_MAX_RANGE, PS_MAX_RANGE,
    .hint = N_ ("What it shows at first, the oldest first.") },
  PS_BORDER,
  PS_ASSET ("9slice", N_ ("9-slice"), PS_ASSET_NINE_SLICE),
  PS_NATIVE_WIDGET,
  { NULL },
};

const PsKind ps_kind_strip_chart = {
  "strip-chart", N_ ("Strip chart"),
  N_ ("The recent history of a value."),
  PS_CATEGORY_LIVE, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .sample = sample },
};
/* clang-format on */
