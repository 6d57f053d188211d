/* A bar that fills its box in proportion to a value. */
#include "kind.h"

static void
draw_plain (PsScene *scene, PsPart *part)
{
  /* Rectangles give the same pixels when the firmware's bars run out. */
  if (!ps_scene_is_native (scene, PS_CMD_INIT_BAR)
      || !ps_scene_claim (scene, PS_RESOURCE_BAR, &part->id))
    return;
  part->type = PS_PART_BAR;
  PS_ENCODE (ps_scene_commands (scene, part->box, NULL), scene->target, PS_CMD_INIT_BAR, part->id,
             part->mode, PS_CORNERS (part->box));
}

static void
draw_sliced (PsScene *scene, PsPart *part)
{
  const PsAsset *fore = part->assets[0], *back = part->assets[1];

  part->type = PS_PART_SLICE_BAR;
  /* The firmware's command needs both. */
  if (back == NULL || !ps_scene_is_native (scene, PS_CMD_INIT_NINE_SLICE_BAR)
      || !ps_scene_claim (scene, PS_RESOURCE_BAR, &part->id))
    return;
  part->type = PS_PART_BAR;
  PS_ENCODE (ps_scene_commands (scene, part->box, NULL), scene->target, PS_CMD_INIT_NINE_SLICE_BAR,
             part->id, part->mode, PS_CORNERS (part->box), fore->id, back->id);
  ps_scene_assume (scene, _ ("The firmware is assumed to repeat a 9-slice’s edges and centre."));
}

static void
draw (PsScene *scene)
{
  PsPart *part;
  PsRect box;

  if (!ps_scene_live_box (scene, &box))
    return;
  part = ps_scene_part (scene, PS_PART_DRAWN_BAR, ps_scene_border (scene, box));
  part->mode = ps_scene_int (scene, "direction");
  part->assets[1] = ps_scene_asset (scene, "back_9slice", FALSE);
  part->assets[0] = ps_scene_asset (scene, "9slice", part->assets[1] != NULL);
  ps_scene_read_range (scene, part);
  if (part->assets[0] != NULL)
    draw_sliced (scene, part);
  else
    draw_plain (scene, part);
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  ps_widget_set_int (widget, "value", 60);
  ps_widget_set_int (widget, "border", TRUE);
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_BOX (64, 9),
  PS_DIRECTION (PS_DIRECTION_RIGHT),
  PS_RANGE,
  PS_VALUE,
  PS_BORDER,
  PS_ASSET ("9slice", N_ ("9-slice"), PS_ASSET_NINE_SLICE, .hint = N_ ("Draws the filled part.")),
  PS_ASSET ("back_9slice", N_ ("9-slice behind"), PS_ASSET_NINE_SLICE),
  PS_NATIVE_WIDGET,
  { NULL },
};

const PsKind ps_kind_bar = {
  "bar", N_ ("Bar graph"),
  N_ ("A bar that fills its box in proportion to a value."),
  PS_CATEGORY_LIVE, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .sample = sample },
};
/* clang-format on */
