/* What the verbs of panelsmith-cli share: options, messages, exit statuses and JSON. */
#pragma once

#include "build.h"

#include <json-glib/json-glib.h>

typedef enum
{
  PS_EXIT_DONE,
  PS_EXIT_FAILED,
  PS_EXIT_USAGE,
} PsExit;

/* `args` starts with the verb's name. All arguments are UTF-8 on Windows, and as given elsewhere,
 * so options that name files are G_OPTION_ARG_FILENAME. */
typedef PsExit (*PsVerbFunc) (char **args);

PsExit ps_verb_check (char **args);
PsExit ps_verb_detect (char **args);
PsExit ps_verb_device (char **args);
PsExit ps_verb_emulate (char **args);
PsExit ps_verb_export (char **args);
PsExit ps_verb_font (char **args);
PsExit ps_verb_image (char **args);
PsExit ps_verb_models (char **args);
PsExit ps_verb_new (char **args);
PsExit ps_verb_render (char **args);
PsExit ps_verb_script (char **args);
PsExit ps_verb_unpack (char **args);

/* Parses the options, whose descriptions are untranslated, and handles --help. Returns the other
 * arguments, from `min` to `max` (-1 for any number) of them, or NULL after a message. `synopsis`
 * and `summary` are translated. */
GStrv ps_cli_parse (char **args, const char *synopsis, const char *summary,
                    const GOptionEntry *options, int min, int max);

/* These write a line to standard error. */
PsExit ps_cli_fail (const GError *error);
PsExit ps_cli_usage (const char *format, ...) G_GNUC_PRINTF (1, 2);
void ps_cli_warn (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* From --model and --firmware, either of which may be NULL. Returns NULL after a message; the
 * status is then PS_EXIT_USAGE. */
const PsTarget *ps_cli_target (const char *model, const char *firmware);
/* Loads a project, and prints what is odd about its file. */
PsProject *ps_cli_load (const char *path, GError **error);
/* Loads and compiles a project, and prints its warnings. Fails if it has an error. */
PsBuild *ps_cli_build (const char *path, GError **error);
/* Prints the builder's value, indented or on one line, as UTF-8 whatever the locale. */
void ps_cli_print_json (JsonBuilder *builder, gboolean pretty);
/* Add a member to the object that is being built; a NULL string is null. */
void ps_json_add_string (JsonBuilder *builder, const char *key, const char *value);
void ps_json_add_int (JsonBuilder *builder, const char *key, gint64 value);
void ps_json_add_bool (JsonBuilder *builder, const char *key, gboolean value);
