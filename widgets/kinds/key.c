/* Gives a key of the keypad a name and, if you like, a screen to go to. */
#include "kind.h"

static void
draw (PsScene *scene)
{
  const PsModel *model = scene->target->model;
  const char *name = ps_widget_get_string (scene->widget, "key");
  const PsKey *key = ps_model_find_key (model, name);
  g_autoptr (GString) names = g_string_new (NULL);

  if (key != NULL)
    {
      ps_scene_part (scene, PS_PART_KEY, (PsRect){ 0, 0, 0, 0 })->id = key->code;
      return;
    }
  for (guint i = 0; i < model->n_keys; i++)
    g_string_append_printf (names, i > 0 ? ", %s" : "%s", model->keys[i].name);
  if (model->n_keys > 0)
    ps_scene_report (scene, PS_SEVERITY_ERROR, "missing-key",
                     _ ("The %s has no key “%s”. Its keys are %s."), model->name, name, names->str);
}

static void
survey (const PsWidget *widget, const PsTarget *target, PsLeftovers *leftovers)
{
  const PsKey *key = ps_model_find_key (target->model, ps_widget_get_string (widget, "key"));

  if (key != NULL && *ps_widget_get_string (widget, "goto") != '\0')
    leftovers->goto_keys |= 1u << (key - target->model->keys);
}

static void
sample (PsWidget *widget, const PsProject *project)
{
  const PsModel *model = project->target->model;

  if (model->n_keys > 0)
    ps_widget_set_string (widget, "key", model->keys[0].name);
}

/* clang-format off */
static const PsProperty properties[] = {
  { "key", N_ ("Key"), PS_PROPERTY_KEY, .always_saved = TRUE },
  PS_GOTO,
  { NULL },
};

const PsKind ps_kind_key = {
  "key", N_ ("Key binding"),
  N_ ("Gives a key of the keypad a name and, if you like, a screen to go to."),
  PS_CATEGORY_INPUT, PS_FEATURE_KEYPAD, .overlay = TRUE, .properties = properties,
  .class = &(const struct PsKindClass){ draw, .sample = sample, .survey = survey },
};
/* clang-format on */
