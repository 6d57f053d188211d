#include "recipe.h"

#include "words.h"

#include <string.h>

#define FIELD(type, recipe, option) G_STRUCT_MEMBER (type, recipe, (option)->offset)

static gboolean
is_string (const PsRecipeOption *option)
{
  return option->type == PS_RECIPE_TEXT || option->type == PS_RECIPE_SOURCE;
}

const PsRecipeOption *
ps_recipe_option_find (const char *key, PsRecipeOptionUse use)
{
  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    if ((option->use & use) != 0 && ps_word_equal (key, option->key))
      return option;
  return NULL;
}

static gboolean
parse_int (const char *text, int min, int max, int *value, GError **error)
{
  gint64 number;

  if (!ps_word_to_int (text, &number) || number < min || number > max)
    return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not a whole number from %d to %d"), text,
                    min, max);
  *value = (int) number;
  return TRUE;
}

gboolean
ps_numbers_parse (const char *text, guint count, int min, int max, PsNumbers *numbers,
                  GError **error)
{
  g_autoptr (GString) plain = g_string_new (text);
  g_auto (GStrv) words = NULL;
  PsNumbers parsed = { 0 };

  g_string_replace (plain, "×", "x", 0);
  words = g_strsplit_set (plain->str, ",xX", -1);
  parsed.count = g_strv_length (words);
  if (count > 0 && parsed.count != count)
    return ps_fail (
        error, PS_ERROR_INVALID,
        ngettext ("“%s” does not have %u number", "“%s” does not have %u numbers", count), text,
        count);
  if (!ps_animation_check_count (parsed.count, error))
    return FALSE;
  for (guint i = 0; i < parsed.count; i++)
    if (!parse_int (g_strstrip (words[i]), min, max, &parsed.values[i], error))
      return FALSE;
  *numbers = parsed;
  return TRUE;
}

static gboolean
parse_choice (const char *const *choices, const char *text, int *value, GError **error)
{
  g_autofree char *names = g_strjoinv (", ", (char **) choices);
  int index = ps_word_find (text, choices);

  if (index < 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not one of: %s"), text, names);
  *value = index;
  return TRUE;
}

gboolean
ps_recipe_option_parse (const PsRecipeOption *option, PsRecipe *recipe, const char *text,
                        GError **error)
{
  static const char *const truth[] = { "false", "true", NULL };
  int value = 0;

  if (is_string (option))
    {
      g_free (FIELD (char *, recipe, option));
      FIELD (char *, recipe, option) = *text != '\0' ? g_strdup (text) : NULL;
      return TRUE;
    }
  if (option->type == PS_RECIPE_NUMBERS && *text == '\0')
    {
      FIELD (PsNumbers, recipe, option).count = 0;
      return TRUE;
    }
  if (option->type == PS_RECIPE_NUMBERS)
    return ps_numbers_parse (text, option->count, option->min, option->max,
                             &FIELD (PsNumbers, recipe, option), error);
  if (option->type != PS_RECIPE_INT)
    return parse_choice (option->type == PS_RECIPE_FLAG ? truth : option->choices, text,
                         &FIELD (int, recipe, option), error);
  if (!parse_int (text, option->min, option->max, &value, error))
    return FALSE;
  if (value % option->step != 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("%d is not a multiple of %d"), value, option->step);
  FIELD (int, recipe, option) = value;
  return TRUE;
}

static char *
format_numbers (const PsNumbers *numbers, const char *separator)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < numbers->count; i++)
    g_string_append_printf (text, "%s%d", i > 0 ? separator : "", numbers->values[i]);
  return g_string_free (text, numbers->count == 0);
}

char *
ps_recipe_option_format (const PsRecipeOption *option, const PsRecipe *recipe)
{
  int value;

  if (is_string (option))
    return g_strdup (FIELD (char *, recipe, option));
  if (option->type == PS_RECIPE_NUMBERS)
    return format_numbers (&FIELD (PsNumbers, recipe, option), option->count == 2 ? "x" : ", ");
  value = ps_recipe_option_get_int (option, recipe);
  if (value == option->initial)
    return NULL;
  if (option->type == PS_RECIPE_INT)
    return g_strdup_printf ("%d", value);
  return g_strdup (option->type == PS_RECIPE_FLAG ? "true" : option->choices[value]);
}

int
ps_recipe_option_get_int (const PsRecipeOption *option, const PsRecipe *recipe)
{
  return FIELD (int, recipe, option);
}

PsRecipe *
ps_recipe_new (const char *source)
{
  PsRecipe *recipe = g_new0 (PsRecipe, 1);

  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    if (option->initial != 0)
      FIELD (int, recipe, option) = option->initial;
  ps_recipe_set_sources (recipe, (const char *const[]){ source, NULL });
  return recipe;
}

PsRecipe *
ps_recipe_copy (const PsRecipe *recipe)
{
  PsRecipe *copy = g_memdup2 (recipe, sizeof *recipe);

  copy->sources = g_strdupv (recipe->sources);
  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    if (is_string (option))
      FIELD (char *, copy, option) = g_strdup (FIELD (char *, recipe, option));
  return copy;
}

void
ps_recipe_free (PsRecipe *recipe)
{
  if (recipe == NULL)
    return;
  g_strfreev (recipe->sources);
  for (const PsRecipeOption *option = ps_recipe_options (); option->key != NULL; option++)
    if (is_string (option))
      g_free (FIELD (char *, recipe, option));
  g_free (recipe);
}

void
ps_recipe_set_sources (PsRecipe *recipe, const char *const *sources)
{
  GStrv copy = sources != NULL && sources[0] != NULL ? g_strdupv ((char **) sources) : NULL;

  g_strfreev (recipe->sources);
  recipe->sources = copy;
}

gboolean
ps_recipe_follows_text (const PsRecipe *recipe)
{
  return recipe->range != NULL && ps_word_equal (recipe->range, PS_RANGE_USED);
}
