#include "consequences.h"

static const struct
{
  PsFeatures feature;
  const char *lost, *gained;
} features[] = {
  { PS_FEATURE_TOUCH, N_ ("There is no touch screen."), N_ ("There is a touch screen.") },
  { PS_FEATURE_KEYPAD, N_ ("There is no keypad."), N_ ("There is a keypad.") },
  { PS_FEATURE_LEDS, N_ ("There are no LEDs."), N_ ("There are LEDs.") },
  { PS_FEATURE_CONTRAST, N_ ("The contrast cannot be set."), N_ ("The contrast can be set.") },
};

static void
consequence_free (gpointer data)
{
  g_free (((PsConsequence *) data)->text);
  g_free (data);
}

/* Takes `text`. */
static void
add (GPtrArray *list, PsSeverity severity, char *text)
{
  PsConsequence *consequence = g_new (PsConsequence, 1);

  *consequence = (PsConsequence){ severity, text };
  g_ptr_array_add (list, consequence);
}

static void
compare_targets (GPtrArray *list, const PsTarget *old, const PsTarget *new)
{
  const PsModel *from = old->model, *to = new->model;

  if (from->width != to->width || from->height != to->height)
    add (list,
         to->width < from->width || to->height < from->height ? PS_SEVERITY_WARNING
                                                              : PS_SEVERITY_NOTE,
         g_strdup_printf (_ ("The screen goes from %d × %d to %d × %d pixels. Widgets keep their "
                             "places."),
                          from->width, from->height, to->width, to->height));

  for (gsize i = 0; i < G_N_ELEMENTS (features); i++)
    {
      gboolean has = (to->features & features[i].feature) != 0;

      if (((from->features ^ to->features) & features[i].feature) != 0)
        add (list, has ? PS_SEVERITY_NOTE : PS_SEVERITY_WARNING,
             g_strdup (has ? _ (features[i].gained) : _ (features[i].lost)));
    }

  if (old->memory_size != new->memory_size)
    add (list, PS_SEVERITY_NOTE,
         g_strdup_printf (_ ("The memory for files goes from %u to %u bytes."), old->memory_size,
                          new->memory_size));
  if (old->generation != new->generation)
    add (list, PS_SEVERITY_NOTE,
         g_strdup (_ ("This firmware takes other commands and files: export and deploy again.")));
}

static char *
identify (const PsProblem *problem)
{
  return g_strjoin ("\n", problem->code, problem->screen != NULL ? problem->screen : "",
                    problem->widget, NULL);
}

GPtrArray *
ps_list_consequences (const PsBuild *before, const PsProject *changed)
{
  GPtrArray *list = g_ptr_array_new_with_free_func (consequence_free);
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (PsBuild) after = ps_build_new (changed);

  compare_targets (list, before->target, changed->target);
  for (guint i = 0; i < before->problems->len; i++)
    g_hash_table_add (known, identify (before->problems->pdata[i]));

  for (int severity = PS_SEVERITY_ERROR; severity >= PS_SEVERITY_NOTE; severity--)
    for (guint i = 0; i < after->problems->len; i++)
      {
        const PsProblem *problem = after->problems->pdata[i];
        g_autofree char *key = identify (problem);

        if ((int) problem->severity == severity && !g_hash_table_contains (known, key))
          add (list, problem->severity, ps_problem_describe (problem));
      }
  return list;
}

char *
ps_model_describe (const PsModel *model)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%d × %d %s", model->width, model->height,
                   (model->features & PS_FEATURE_OLED) != 0 ? "OLED" : "LCD");
  if ((model->features & PS_FEATURE_TOUCH) != 0)
    g_string_append_printf (text, ", %s", _ ("touch screen"));
  if (model->n_keys > 0)
    g_string_append_printf (g_string_append (text, ", "),
                            ngettext ("%u key", "%u keys", model->n_keys), model->n_keys);
  if (model->n_leds > 0)
    g_string_append_printf (g_string_append (text, ", "),
                            ngettext ("%u LED", "%u LEDs", model->n_leds), model->n_leds);
  return g_string_free (text, FALSE);
}
