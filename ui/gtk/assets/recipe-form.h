/* Controls for a recipe's settings, made from their table.
 *
 * Signal: "changed", when the user has changed one. */
#pragma once

#include "recipe.h"

#include <gtk/gtk.h>

#define PS_TYPE_RECIPE_FORM (ps_recipe_form_get_type ())
G_DECLARE_FINAL_TYPE (PsRecipeForm, ps_recipe_form, PS, RECIPE_FORM, GtkGrid)

/* Has the settings for any of `uses`. */
GtkWidget *ps_recipe_form_new (PsRecipeOptionUse uses);
/* Shows the recipe. Settings that are not for `use` are insensitive. */
void ps_recipe_form_load (PsRecipeForm *self, const PsRecipe *recipe, PsRecipeOptionUse use);
/* Sets the recipe from the controls. The error names the setting. */
gboolean ps_recipe_form_store (PsRecipeForm *self, PsRecipe *recipe, GError **error);
