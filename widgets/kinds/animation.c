/* Frames that play in a loop. */
#include "kind.h"

static PsRect
measure (const PsWidget *widget, const PsProject *project)
{
  const PsAsset *asset = ps_widget_get_asset (widget, project, "animation");
  int width = 0, height = 0;

  if (asset == NULL)
    return ps_widget_place (widget, PS_PLACEHOLDER_SIZE, PS_PLACEHOLDER_SIZE);
  for (guint i = 0; i < asset->animation->n_frames; i++)
    {
      width = MAX (width, asset->animation->frames[i]->width);
      height = MAX (height, asset->animation->frames[i]->height);
    }
  return ps_widget_place (widget, width, height);
}

/* One version's command names no file, so it is of no use here. */
static gboolean
is_native (const PsWidget *widget, const PsTarget *target)
{
  const PsCommand *command = ps_command_get (target, PS_CMD_SHOW_ANIMATION);

  return ps_widget_get_int (widget, "native") && command != NULL
         && ps_command_find_param (command, "file") >= 0;
}

static void
draw (PsScene *scene)
{
  const PsAsset *asset = ps_scene_asset (scene, "animation", TRUE);
  int x = ps_scene_int (scene, "x"), y = ps_scene_int (scene, "y");
  PsPart *part;
  PsRect box;

  if (!ps_scene_live_box (scene, &box) || asset == NULL)
    return;
  part = ps_scene_part (scene, PS_PART_DRAWN_ANIMATION, box);
  part->assets[0] = asset;
  part->max = 1;
  part->value = ps_scene_int (scene, "playing");
  ps_scene_fill (scene, box, FALSE);
  if (is_native (scene->widget, scene->target) && x >= 0 && y >= 0
      && ps_scene_claim (scene, PS_RESOURCE_ANIMATION, &part->id))
    {
      part->type = PS_PART_ANIMATION;
      PS_ENCODE (ps_scene_commands (scene, box, asset), scene->target, PS_CMD_SHOW_ANIMATION,
                 part->id, asset->id, x, y);
      ps_scene_assume (scene, _ ("The firmware plays it, from a file whose layout is assumed."));
      return;
    }
  part->n_looks = asset->animation->n_frames;
  for (scene->look = 0; scene->look < (int) part->n_looks; scene->look++)
    ps_scene_picture (scene, asset->animation->frames[scene->look], NULL, x, y);
  ps_scene_needs_tick (scene);
}

static void
survey (const PsWidget *widget, const PsTarget *target, PsLeftovers *leftovers)
{
  if (is_native (widget, target))
    leftovers->n_animations++;
}

/* clang-format off */
static const PsProperty properties[] = {
  PS_POSITION,
  PS_ASSET ("animation", N_ ("Animation"), PS_ASSET_ANIMATION, .always_saved = TRUE),
  PS_BOOL ("playing", N_ ("Playing"), TRUE),
  PS_NATIVE_WIDGET,
  { NULL },
};

const PsKind ps_kind_animation = {
  "animation", N_ ("Animation"),
  N_ ("Frames that play in a loop."),
  PS_CATEGORY_LIVE, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .measure = measure, .survey = survey },
};
/* clang-format on */
