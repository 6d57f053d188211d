/* Reads and checks the properties that many kinds share. */
#include "kind.h"

#include "encoding.h"

int
ps_scene_int (const PsScene *scene, const char *property)
{
  return ps_widget_get_int (scene->widget, property);
}

const PsAsset *
ps_scene_named_asset (PsScene *scene, PsAssetType type, const char *name)
{
  const PsAsset *asset = ps_project_find_asset (scene->project, type, name);

  if (asset == NULL)
    ps_scene_report (scene, PS_SEVERITY_ERROR, "missing-asset",
                     type == PS_ASSET_FONT        ? _ ("The project has no font “%s”.")
                     : type == PS_ASSET_BITMAP    ? _ ("The project has no bitmap “%s”.")
                     : type == PS_ASSET_ANIMATION ? _ ("The project has no animation “%s”.")
                                                  : _ ("The project has no 9-slice “%s”."),
                     name);
  return asset;
}

const PsAsset *
ps_scene_asset (PsScene *scene, const char *property, gboolean required)
{
  const char *name = ps_widget_get_string (scene->widget, property);
  const PsProperty *info = ps_kind_find_property (scene->widget->kind, property);

  if (*name != '\0')
    return ps_scene_named_asset (scene, info->asset_type, name);
  if (required)
    ps_scene_report (scene, PS_SEVERITY_ERROR, "missing-asset",
                     _ ("Nothing is chosen for “%s”. Add an asset to the project, and choose it."),
                     property);
  return NULL;
}

PsTypeface
ps_widget_get_typeface (const PsWidget *widget, const PsProject *project)
{
  const char *name = ps_widget_get_string (widget, "font");
  const PsAsset *asset = ps_project_find_asset (project, PS_ASSET_FONT, name);
  int spacing = ps_widget_get_int (widget, "spacing");

  if (asset == NULL)
    return (PsTypeface){ ps_font_get_builtin (), NULL, project->builtin_font_id, spacing };
  return (PsTypeface){ asset->font, asset, asset->id, spacing };
}

PsTypeface
ps_scene_typeface (PsScene *scene)
{
  PsTypeface typeface = ps_widget_get_typeface (scene->widget, scene->project);

  if (typeface.asset == NULL)
    ps_scene_asset (scene, "font", FALSE);
  /* The check of the project reports such an ID. Commands must still be valid meanwhile. */
  typeface.id = MIN (typeface.id, ps_command_get (scene->target, PS_CMD_SET_FONT)->params[0].max);
  return typeface;
}

void
ps_scene_check_glyphs (PsScene *scene, const PsTypeface *typeface, const char *text)
{
  g_autoptr (GString) missing = g_string_new (NULL);
  g_autofree char *list = NULL;

  g_byte_array_unref (ps_font_map_text (typeface->font, text, missing));
  g_string_replace (missing, "\n", "", 0);
  if (missing->len == 0)
    return;
  list = ps_characters_describe (missing->str);
  if (typeface->asset == NULL)
    ps_scene_report (scene, PS_SEVERITY_ERROR, "missing-glyph",
                     _ ("The built-in font has no glyph for %s. Add a font that has."), list);
  else
    ps_scene_report (scene, PS_SEVERITY_ERROR, "missing-glyph",
                     _ ("The font “%s” has no glyph for %s. Widen its range, or set it to “used”."),
                     typeface->asset->name, list);
}

gboolean
ps_scene_holds (const PsScene *scene, PsRect box)
{
  return ps_rect_equal (ps_rect_intersect (box, scene->screen), box);
}

static PsRect
checked_bounds (PsScene *scene, PsSeverity severity)
{
  PsRect box = ps_widget_get_bounds (scene->widget, scene->project);

  if (!ps_scene_holds (scene, box))
    ps_scene_report (scene, severity, "off-screen",
                     _ ("It reaches off the screen: it covers %d, %d to %d, %d, and the screen is "
                        "%d×%d."),
                     PS_CORNERS (box), scene->screen.width, scene->screen.height);
  return box;
}

PsRect
ps_scene_static_box (PsScene *scene)
{
  return checked_bounds (scene, PS_SEVERITY_WARNING);
}

gboolean
ps_scene_live_box (PsScene *scene, PsRect *box)
{
  *box = ps_rect_intersect (checked_bounds (scene, PS_SEVERITY_ERROR), scene->screen);
  return !ps_rect_is_empty (*box);
}

PsPart *
ps_scene_part (PsScene *scene, PsPartType type, PsRect box)
{
  PsPart *part = g_new0 (PsPart, 1);
  const char *target = type >= PS_PART_KEY ? ps_widget_get_string (scene->widget, "goto") : "";

  part->type = type;
  part->box = box;
  scene->drawing->part = part;
  if (*target == '\0')
    return part;
  part->target = ps_project_find_screen (scene->project, target);
  if (part->target == NULL || part->target == scene->project->background)
    {
      part->target = NULL;
      ps_scene_report (scene, PS_SEVERITY_ERROR, "missing-screen",
                       _ ("Its “goto” leads nowhere: the project has no screen “%s”."), target);
    }
  return part;
}

PsPart *
ps_scene_touch_part (PsScene *scene, PsPartType type)
{
  PsPart *part;
  PsRect box;

  if (!ps_scene_live_box (scene, &box))
    return NULL;
  part = ps_scene_part (scene, type, box);
  /* Without a region it still shows, and an error has been reported. */
  if (!ps_scene_claim (scene, PS_RESOURCE_REGION, &part->id))
    part->id = 0;
  return part;
}

void
ps_scene_read_range (PsScene *scene, PsPart *part)
{
  part->min = ps_scene_int (scene, "min");
  part->max = ps_scene_int (scene, "max");
  if (part->max <= part->min)
    {
      ps_scene_report (scene, PS_SEVERITY_ERROR, "empty-range",
                       _ ("The maximum, %d, must be greater than the minimum, %d."), part->max,
                       part->min);
      part->max = part->min + 1;
    }
  if (ps_kind_find_property (scene->widget->kind, "value") != NULL)
    part->value = ps_scene_int (scene, "value");
  part->value = CLAMP (part->value, part->min, part->max);
}
