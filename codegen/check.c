/* Checks that no single widget can make: of the project as a whole, and between widgets. */
#include "compiler.h"

#include <string.h>

/* The two IDs above this are the flow control codes, which a host could not tell from them. */
#define LAST_STORED_SCREEN_ID 253

#define REPORT(severity, code, ...)                                                                \
  ps_problems_add (problems, severity, code, NULL, NULL, __VA_ARGS__)

static void
check_id (const PsProject *project, PsFileType type, guint id, const char *name, GHashTable *owners,
          GPtrArray *problems)
{
  gpointer key = GUINT_TO_POINTER (id * PS_N_FILE_TYPES + type);
  const char *owner = g_hash_table_lookup (owners, key), *type_name = ps_file_type_name (type);
  guint last = ps_target_last_usable_id (project->target, type);

  if (ps_file_type_to_wire (project->target, type) < 0)
    return;
  if (owner != NULL)
    REPORT (PS_SEVERITY_ERROR, "id-clash", _ ("“%s” and “%s” are both %s %u. Give one another ID."),
            owner, name, type_name, id);
  if (id > last)
    REPORT (PS_SEVERITY_ERROR, "id-range",
            _ ("“%s” has the ID %u, and this firmware takes up to %u."), name, id, last);
  if ((type == PS_FILE_FONT && (id == 1 || id == 2)) || (type == PS_FILE_BITMAP && id == 1))
    REPORT (PS_SEVERITY_NOTE, "factory-file", _ ("“%s” replaces the factory’s %s %u."), name,
            type_name, id);
  g_hash_table_insert (owners, key, (gpointer) name);
}

static void
check_ids (const PsProject *project, GPtrArray *problems)
{
  g_autoptr (GHashTable) owners = g_hash_table_new (NULL, NULL);

  check_id (project, PS_FILE_FONT, project->builtin_font_id, "builtin_font_id", owners, problems);
  for (guint i = 0; i < project->assets->len; i++)
    {
      const PsAsset *asset = project->assets->pdata[i];

      check_id (project, ps_asset_file_type (asset->type), asset->id, asset->name, owners,
                problems);
    }
  for (guint i = 0; project->stored_screens && i < project->screens->len; i++)
    {
      const PsScreen *screen = project->screens->pdata[i];

      check_id (project, PS_FILE_SCRIPT, screen->id, screen->name, owners, problems);
      if (screen->id > LAST_STORED_SCREEN_ID)
        REPORT (PS_SEVERITY_ERROR, "id-range",
                _ ("“%s” has the ID %u, and a stored screen takes up to %u."), screen->name,
                screen->id, LAST_STORED_SCREEN_ID);
    }
}

static void
check_setting (const PsProject *project, const char *name, gboolean used, PsCommandId command,
               PsSeverity severity, GPtrArray *problems)
{
  g_autoptr (GError) error = NULL;

  if (used && !ps_target_require (project->target, command, &error))
    REPORT (severity, "unsupported", _ ("“%s” cannot be used: %s"), name, error->message);
}

void
ps_check_project (const PsProject *project, GPtrArray *problems)
{
  check_ids (project, problems);
  check_setting (project, "stored_screens", project->stored_screens, PS_CMD_RUN_SCRIPT,
                 PS_SEVERITY_ERROR, problems);
  check_setting (project, "contrast", project->contrast != PS_SETTING_UNSET, PS_CMD_SET_CONTRAST,
                 PS_SEVERITY_WARNING, problems);
  check_setting (project, "brightness", project->brightness != PS_SETTING_UNSET,
                 PS_CMD_SET_BRIGHTNESS, PS_SEVERITY_WARNING, problems);
  if (project->start_screen != NULL
      && !g_ptr_array_find (project->screens,
                            ps_project_find_screen (project, project->start_screen), NULL))
    REPORT (PS_SEVERITY_ERROR, "missing-screen",
            _ ("“start_screen” leads nowhere: the project has no screen “%s”."),
            project->start_screen);
}

static gboolean
is_touch_input (const PsDrawing *drawing)
{
  return drawing->part != NULL && drawing->part->type > PS_PART_KEY;
}

static gboolean
boxes_meet (const PsDrawing *a, const PsDrawing *b)
{
  return !ps_rect_is_empty (ps_rect_intersect (a->part->box, b->part->box));
}

/* The last live widget before `index` that the drawing lies over. One is known to exist. */
static const PsDrawing *
find_covered (const GPtrArray *drawings, guint index, const PsImage *live)
{
  const PsDrawing *drawing = drawings->pdata[index], *other = NULL;
  g_autoptr (PsImage) area = ps_image_new (live->width, live->height);
  PsRect bounds = ps_drawing_is_live (drawing) ? drawing->part->box : (PsRect){ 0, 0, 0, 0 };

  for (guint i = 0; i < drawing->items->len; i++)
    bounds = ps_rect_union (bounds, g_array_index (drawing->items, PsItem, i).box);
  while (index-- > 0)
    {
      other = drawings->pdata[index];
      if (!ps_drawing_is_live (other)
          || ps_rect_is_empty (ps_rect_intersect (bounds, other->part->box)))
        continue;
      ps_image_fill (area, other->part->box, TRUE);
      if (ps_drawing_touches (drawing, area))
        break;
    }
  return other;
}

typedef struct
{
  const PsScreen *screen;
  GPtrArray *problems;
} Checker;

#define WARN(checker, drawing, code, ...)                                                          \
  ps_problems_add ((checker)->problems, PS_SEVERITY_WARNING, code, (checker)->screen->name,        \
                   (drawing)->widget->name, __VA_ARGS__)

/* Between inputs. Only the first that it clashes with is named. */
static void
check_input (const Checker *checker, const GPtrArray *drawings, guint index)
{
  const PsDrawing *drawing = drawings->pdata[index];
  const PsPart *part = drawing->part;

  for (guint i = 0; i < index; i++)
    {
      const PsDrawing *other = drawings->pdata[i];

      if (other->part == NULL || other->part->type < PS_PART_KEY)
        continue;
      if (part->type == PS_PART_KEY && other->part->type == PS_PART_KEY
          && other->part->id == part->id && other->in_background == drawing->in_background)
        WARN (checker, drawing, "overlap", _ ("It takes the key away from “%s”."),
              other->widget->name);
      else if (part->type >= PS_PART_SLIDER && other->part->type >= PS_PART_SLIDER
               && part->type != other->part->type)
        ps_problems_add (checker->problems, PS_SEVERITY_ERROR, "unsupported", checker->screen->name,
                         drawing->widget->name, _ ("It and “%s” must both be native, or neither."),
                         other->widget->name);
      else if (is_touch_input (drawing) && is_touch_input (other) && boxes_meet (drawing, other)
               && !(ps_drawing_is_live (drawing) && ps_drawing_is_live (other)))
        WARN (checker, drawing, "overlap",
              _ ("It overlaps “%s”, and which of them gets a touch there is not known."),
              other->widget->name);
      else
        continue;
      return;
    }
}

void
ps_check_drawings (const PsProject *project, const PsScreen *screen, const GPtrArray *drawings,
                   GPtrArray *problems)
{
  const PsModel *model = project->target->model;
  g_autoptr (PsImage) live = ps_image_new (model->width, model->height);
  Checker checker = { screen, problems };

  for (guint i = 0; i < drawings->len; i++)
    {
      const PsDrawing *drawing = drawings->pdata[i];
      gboolean own = !drawing->in_background || screen == project->background;

      if (own && ps_drawing_touches (drawing, live))
        WARN (&checker, drawing, "overlap", _ ("It overlaps “%s”, which will draw over it."),
              find_covered (drawings, i, live)->widget->name);
      if (own && drawing->part != NULL && drawing->part->type >= PS_PART_KEY)
        check_input (&checker, drawings, i);
      if (ps_drawing_is_live (drawing))
        ps_image_fill (live, drawing->part->box, TRUE);
    }
}
