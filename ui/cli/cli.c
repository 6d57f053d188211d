#include "cli.h"

#include "project-file.h"

#include <stdio.h>

static const char *current_verb;

GStrv
ps_cli_parse (char **args, const char *synopsis, const char *summary, const GOptionEntry *options,
              int min, int max)
{
  g_autoptr (GOptionContext) context = g_option_context_new (synopsis);
  g_auto (GStrv) copy = g_strdupv (args);
  g_auto (GStrv) rest = NULL;
  g_autoptr (GError) error = NULL;
  const GOptionEntry remaining[] = {
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &rest, NULL, NULL }, { NULL }
  };
  const char *program = g_intern_string (g_get_prgname ());
  g_autofree char *with_verb = g_strconcat (program, " ", args[0], NULL);
  gboolean parsed;
  int count;

  current_verb = g_intern_string (args[0]);
  g_option_context_set_summary (context, summary);
  g_option_context_add_main_entries (context, options, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, remaining, NULL);
  /* The usage line of --help starts with this, and options come after the verb. */
  g_set_prgname (with_verb);
  parsed = g_option_context_parse_strv (context, &copy, &error);
  g_set_prgname (program);
  if (!parsed)
    {
      ps_cli_usage ("%s", error->message);
      return NULL;
    }
  if (rest == NULL)
    rest = g_new0 (char *, 1);
  count = (int) g_strv_length (rest);
  if (count < min)
    ps_cli_usage (_ ("An argument is missing. Usage: %s %s"), with_verb, synopsis);
  else if (max >= 0 && count > max)
    ps_cli_usage (_ ("Unexpected argument “%s”"), rest[max]);
  else
    return g_steal_pointer (&rest);
  return NULL;
}

PsExit
ps_cli_fail (const GError *error)
{
  g_printerr ("%s: %s\n", g_get_prgname (), error->message);
  return PS_EXIT_FAILED;
}

PsExit
ps_cli_usage (const char *format, ...)
{
  g_autofree char *message = NULL;
  g_autofree char *help = g_strjoin (" ", g_get_prgname (), current_verb, NULL);
  va_list args;

  va_start (args, format);
  message = g_strdup_vprintf (format, args);
  va_end (args);
  g_printerr ("%s: %s\n", g_get_prgname (), message);
  g_printerr (_ ("Try “%s --help”.\n"), help);
  return PS_EXIT_USAGE;
}

void
ps_cli_warn (const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list args;

  va_start (args, format);
  message = g_strdup_vprintf (format, args);
  va_end (args);
  g_printerr (_ ("%s: warning: %s\n"), g_get_prgname (), message);
}

const PsTarget *
ps_cli_target (const char *model, const char *firmware)
{
  g_autoptr (GError) error = NULL;
  const PsTarget *target = model != NULL ? ps_target_parse (model, firmware, &error) : NULL;

  if (model == NULL)
    ps_cli_usage (_ ("Name the display with --model; “panelsmith-cli models” lists them"));
  else if (target == NULL)
    ps_cli_usage ("%s", error->message);
  return target;
}

PsProject *
ps_cli_load (const char *path, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  PsProject *project = ps_project_load (path, ps_catalog (), warnings, error);

  for (guint i = 0; i < warnings->len; i++)
    ps_cli_warn ("%s", (char *) warnings->pdata[i]);
  return project;
}

PsBuild *
ps_cli_build (const char *path, GError **error)
{
  g_autoptr (PsProject) project = ps_cli_load (path, error);
  g_autoptr (PsBuild) build = project != NULL ? ps_build_new (project) : NULL;
  g_autofree char *name = g_filename_display_name (path);

  if (build == NULL)
    return NULL;
  for (guint i = 0; i < build->problems->len; i++)
    {
      const PsProblem *problem = build->problems->pdata[i];
      g_autofree char *text = ps_problem_describe (problem);

      if (problem->severity == PS_SEVERITY_WARNING)
        ps_cli_warn ("%s: %s", name, text);
    }
  if (ps_build_check (build, error))
    return g_steal_pointer (&build);
  g_prefix_error (error, "%s: ", name);
  return NULL;
}

void
ps_cli_print_json (JsonBuilder *builder, gboolean pretty)
{
  g_autoptr (JsonNode) root = json_builder_get_root (builder);
  g_autofree char *text = json_to_string (root, pretty);

  puts (text);
  fflush (stdout);
}

void
ps_json_add_string (JsonBuilder *builder, const char *key, const char *value)
{
  json_builder_set_member_name (builder, key);
  if (value != NULL)
    json_builder_add_string_value (builder, value);
  else
    json_builder_add_null_value (builder);
}

void
ps_json_add_int (JsonBuilder *builder, const char *key, gint64 value)
{
  json_builder_set_member_name (builder, key);
  json_builder_add_int_value (builder, value);
}

void
ps_json_add_bool (JsonBuilder *builder, const char *key, gboolean value)
{
  json_builder_set_member_name (builder, key);
  json_builder_add_boolean_value (builder, value);
}
