/* Walks a screen's widgets, and hands out the display's labels, graphs and regions. */
#include "kind.h"

static void
survey_layer (const PsProject *project, const PsScreen *layer, PsLeftovers *leftovers)
{
  for (guint i = 0; i < layer->widgets->len; i++)
    {
      const PsWidget *widget = layer->widgets->pdata[i];

      if (widget->hidden)
        continue;
      if (widget->kind->needs & project->target->model->features & PS_FEATURE_TOUCH)
        leftovers->regions = TRUE;
      if (widget->kind->class->survey != NULL)
        widget->kind->class->survey (widget, project->target, leftovers);
    }
}

PsLeftovers
ps_scene_survey (const PsProject *project)
{
  PsLeftovers background = { 0 }, most = { 0 };

  survey_layer (project, project->background, &background);
  for (guint i = 0; i < project->screens->len; i++)
    {
      PsLeftovers here = background;

      survey_layer (project, project->screens->pdata[i], &here);
      most.n_scrollers = MIN (MAX (most.n_scrollers, here.n_scrollers), PS_MAX_LABELS);
      most.n_animations = MIN (MAX (most.n_animations, here.n_animations), PS_MAX_ANIMATIONS);
      most.regions |= here.regions;
      most.sliders |= here.sliders;
      most.goto_keys |= here.goto_keys;
    }
  return most;
}

static void
check_hardware (PsScene *scene)
{
  const PsModel *model = scene->target->model;
  PsFeatures lacking = scene->widget->kind->needs & ~model->features;

  if (lacking & PS_FEATURE_TOUCH)
    ps_scene_report (scene, PS_SEVERITY_ERROR, "unsupported",
                     _ ("The %s has no touch screen. Use a key binding instead."), model->name);
  else if (lacking != 0)
    ps_scene_report (scene, PS_SEVERITY_ERROR, "unsupported",
                     _ ("The %s has no keypad. Use a button instead."), model->name);
}

static void
draw_layer (PsScene *scene, const PsScreen *layer, GPtrArray *drawings)
{
  scene->screen_name = layer->name;
  for (guint i = 0; i < layer->widgets->len; i++)
    {
      const PsWidget *widget = layer->widgets->pdata[i];

      if (widget->hidden)
        continue;
      scene->widget = widget;
      scene->look = PS_NO_LOOK;
      scene->drawing = ps_drawing_new (widget);
      scene->drawing->in_background = layer == scene->project->background;
      g_ptr_array_add (drawings, scene->drawing);
      check_hardware (scene);
      widget->kind->class->draw (scene);
    }
}

GPtrArray *
ps_scene_draw (const PsProject *project, const PsScreen *screen, GPtrArray *problems)
{
  const PsModel *model = project->target->model;
  GPtrArray *drawings = g_ptr_array_new_with_free_func ((GDestroyNotify) ps_drawing_free);
  PsScene scene = { project, project->target, { 0, 0, model->width, model->height } };

  if (screen != project->background && screen->use_background)
    draw_layer (&scene, project->background, drawings);
  scene.problems = problems;
  draw_layer (&scene, screen, drawings);
  return drawings;
}

void
ps_scene_report (PsScene *scene, PsSeverity severity, const char *code, const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list args;

  if (scene->problems == NULL)
    return;
  va_start (args, format);
  message = g_strdup_vprintf (format, args);
  va_end (args);
  ps_problems_add (scene->problems, severity, code, scene->screen_name, scene->widget->name, "%s",
                   message);
}

void
ps_scene_assume (PsScene *scene, const char *message)
{
  ps_scene_report (scene, PS_SEVERITY_NOTE, "assumed", "%s", message);
}

void
ps_scene_needs_tick (PsScene *scene)
{
  ps_scene_report (scene, PS_SEVERITY_NOTE, "needs-tick",
                   _ ("It moves only while your program calls the generated tick function."));
}

gboolean
ps_scene_is_native (const PsScene *scene, PsCommandId command)
{
  return ps_scene_int (scene, "native") && ps_target_has (scene->target, command);
}

static void
report_shortage (PsScene *scene, PsResource resource, guint count)
{
  const char *code = "too-many-labels", *what = _ ("labels");

  if (resource == PS_RESOURCE_REGION)
    {
      ps_scene_report (
          scene, PS_SEVERITY_ERROR, "too-many-regions",
          _ ("Too many touch regions, buttons, toggles and sliders: a screen holds %u."), count);
      return;
    }
  if (resource == PS_RESOURCE_WINDOW)
    code = "too-many-windows", what = _ ("text windows");
  else if (resource == PS_RESOURCE_CHART)
    code = "too-many-charts", what = _ ("strip charts");
  else if (resource == PS_RESOURCE_ANIMATION)
    code = "too-many-animations", what = _ ("animations");
  /* Translators: %s is "labels", "text windows", "strip charts" or "animations". */
  ps_scene_report (
      scene, PS_SEVERITY_ERROR, code,
      _ ("Too many %s: the firmware draws %u on a screen. Turn “native” off for the rest."), what,
      count);
}

gboolean
ps_scene_claim (PsScene *scene, PsResource resource, guint *id)
{
  /* The first parameter of each is the ID. */
  static const PsCommandId commands[PS_N_RESOURCES] = {
    [PS_RESOURCE_LABEL] = PS_CMD_INIT_LABEL,   [PS_RESOURCE_SCROLLER] = PS_CMD_INIT_LABEL,
    [PS_RESOURCE_WINDOW] = PS_CMD_INIT_WINDOW, [PS_RESOURCE_BAR] = PS_CMD_INIT_BAR,
    [PS_RESOURCE_CHART] = PS_CMD_INIT_CHART,   [PS_RESOURCE_ANIMATION] = PS_CMD_SHOW_ANIMATION,
    [PS_RESOURCE_REGION] = PS_CMD_SET_REGION,
  };
  const PsCommand *command = ps_command_get (scene->target, commands[resource]);
  /* Window 0 is the whole screen. */
  guint first = resource == PS_RESOURCE_WINDOW ? 1 : 0, taken = scene->used[resource], count;

  if (command == NULL)
    return FALSE;
  count = (guint) command->params[0].max + 1 - first;
  if (commands[resource] == PS_CMD_INIT_LABEL)
    taken = scene->used[PS_RESOURCE_LABEL] + scene->used[PS_RESOURCE_SCROLLER];
  if (taken >= count)
    {
      if (resource != PS_RESOURCE_BAR)
        report_shortage (scene, resource, count);
      return FALSE;
    }
  *id = first + scene->used[resource]++;
  if (resource == PS_RESOURCE_SCROLLER)
    *id = count - 1 - *id;
  return TRUE;
}
