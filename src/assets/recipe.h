/* How a source becomes pixels. One table of settings drives the project file's keys, the command
 * line's options and the dialogs' forms. */
#pragma once

#include "animation.h"

/* The range of a font that holds just the characters that its project uses. */
#define PS_RANGE_USED "used"

typedef enum
{
  PS_HINTING_FONT,
  PS_HINTING_AUTO,
  PS_HINTING_NONE,
} PsHinting;

typedef enum
{
  PS_CELL_AUTO, /* Ink for outline fonts, line for bitmap fonts. */
  PS_CELL_INK,
  PS_CELL_LINE,
} PsCell;

typedef enum
{
  PS_FLIP_NONE = 0,
  PS_FLIP_HORIZONTAL = 1 << 0,
  PS_FLIP_VERTICAL = 1 << 1,
} PsFlip;

typedef enum
{
  PS_SCALING_CONTAIN,
  PS_SCALING_COVER,
  PS_SCALING_STRETCH,
} PsScaling;

typedef enum
{
  PS_DITHER_NONE,
  PS_DITHER_FLOYD_STEINBERG,
  PS_DITHER_ATKINSON,
  PS_DITHER_BAYER,
} PsDither;

typedef struct
{
  guint count; /* 0 if the setting is not given. */
  int values[PS_MAX_FRAMES];
} PsNumbers;

/* Strings are NULL where they are not given. */
typedef struct
{
  /* Files, or a font's family name. Only an animation has several. NULL for drawn pixels. */
  GStrv sources;

  char *fallback, *range, *characters, *encoding;
  int size, face, hinting, font_threshold, spacing, cell;
  gboolean bold, fixed_width, equal_digits;

  PsNumbers crop, fit, time;
  int rotate, flip, scaling, dither, threshold;
  gboolean invert, mask;
} PsRecipe;

typedef enum
{
  PS_RECIPE_FLAG,    /* A gboolean. */
  PS_RECIPE_INT,     /* An int from `min` to `max`, a multiple of `step`. */
  PS_RECIPE_CHOICE,  /* An int, the index in `choices`. */
  PS_RECIPE_TEXT,    /* A string. */
  PS_RECIPE_SOURCE,  /* A string that names a font file or family. */
  PS_RECIPE_NUMBERS, /* PsNumbers: `count` of them, or any number for 0. */
} PsRecipeOptionType;

typedef enum
{
  PS_RECIPE_FOR_FONT = 1 << 0,
  PS_RECIPE_FOR_STILL = 1 << 1,
  PS_RECIPE_FOR_ANIMATION = 1 << 2,
} PsRecipeOptionUse;

typedef struct
{
  const char *key; /* In project files; an option's name has `-` for `_`. */
  PsRecipeOptionUse use;
  PsRecipeOptionType type;
  gsize offset;
  const char *label, *help; /* Untranslated. */
  const char *form;         /* The value as the usage shows it. */
  int min, max, step, initial;
  guint count;
  const char *const *choices, *const *choice_labels;
} PsRecipeOption;

/* Ends with an entry whose key is NULL. */
const PsRecipeOption *ps_recipe_options (void);
/* NULL if there is none. */
const PsRecipeOption *ps_recipe_option_find (const char *key, PsRecipeOptionUse use);
/* Sets the option from what a user typed; "true" or "false" for a flag. */
gboolean ps_recipe_option_parse (const PsRecipeOption *option, PsRecipe *recipe, const char *text,
                                 GError **error);
/* The reverse; NULL if the option has its default. */
char *ps_recipe_option_format (const PsRecipeOption *option, const PsRecipe *recipe);
/* The value of a flag, an int or a choice. */
int ps_recipe_option_get_int (const PsRecipeOption *option, const PsRecipe *recipe);

/* `source` may be NULL. */
PsRecipe *ps_recipe_new (const char *source);
PsRecipe *ps_recipe_copy (const PsRecipe *recipe);
void ps_recipe_free (PsRecipe *recipe);
void ps_recipe_set_sources (PsRecipe *recipe, const char *const *sources);
gboolean ps_recipe_follows_text (const PsRecipe *recipe);

/* Reads "1,2,3" or "240x128": `count` numbers, or up to PS_MAX_FRAMES for 0. */
gboolean ps_numbers_parse (const char *text, guint count, int min, int max, PsNumbers *numbers,
                           GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsRecipe, ps_recipe_free)
