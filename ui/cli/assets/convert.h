/* What the verbs font and image share: a recipe's settings as options, and the output. */
#pragma once

#include "asset-export.h"
#include "cli.h"

typedef struct
{
  PsRecipe *recipe;
  char *output;
  PsFirmware firmware;
} PsConvertCall;

/* Takes the options for `use`, the output's, and `more`. Returns the other arguments, of which
 * there may be up to `max`, or NULL after a message. */
GStrv ps_convert_call_parse (PsConvertCall *call, char **args, const char *synopsis,
                             const char *summary, PsRecipeOptionUse use, const GOptionEntry *more,
                             int max);
/* Checks that there is a source, and the output's name; FALSE after a message. */
gboolean ps_convert_call_check (const PsConvertCall *call, PsAssetType type, GStrv sources);
/* Converts `sources`. NULL after a message. */
PsAsset *ps_convert_call_run (const PsConvertCall *call, PsAssetType type, GStrv sources);
/* Writes the output, and a line with `description` and its size. */
PsExit ps_convert_call_write (const PsConvertCall *call, const PsAsset *asset,
                              const char *description);
void ps_convert_call_clear (PsConvertCall *call);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PsConvertCall, ps_convert_call_clear)
