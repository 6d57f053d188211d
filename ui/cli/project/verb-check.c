/* panelsmith-cli check: a project's problems, the cost of its screens and the memory it takes. */
#include "cli.h"

#include "paint.h"

static const char *const severity_names[] = { N_ ("note"), N_ ("warning"), N_ ("error") };

static void
add_problems (JsonBuilder *builder, const PsBuild *build)
{
  json_builder_set_member_name (builder, "problems");
  json_builder_begin_array (builder);
  for (guint i = 0; i < build->problems->len; i++)
    {
      const PsProblem *problem = build->problems->pdata[i];

      json_builder_begin_object (builder);
      ps_json_add_string (builder, "severity", severity_names[problem->severity]);
      ps_json_add_string (builder, "code", problem->code);
      ps_json_add_string (builder, "screen", problem->screen);
      ps_json_add_string (builder, "widget", problem->widget);
      ps_json_add_string (builder, "message", problem->message);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
print_json (const PsBuild *build, guint baud)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  json_builder_begin_object (builder);
  ps_json_add_bool (builder, "ok", ps_build_check (build, NULL));
  ps_json_add_string (builder, "model", build->target->model->name);
  ps_json_add_string (builder, "firmware", ps_firmware_name (build->target->firmware));
  add_problems (builder, build);
  ps_json_add_int (builder, "baud", baud);
  ps_json_add_int (builder, "frame_bytes", (gint64) ps_paint_frame_cost (build->target));
  json_builder_set_member_name (builder, "screens");
  json_builder_begin_array (builder);
  for (guint i = 0; i < build->screens->len; i++)
    {
      const PsBuiltScreen *screen = build->screens->pdata[i];
      gsize size = g_bytes_get_size (screen->stream);

      json_builder_begin_object (builder);
      ps_json_add_string (builder, "name", screen->name);
      ps_json_add_int (builder, "bytes", (gint64) size);
      ps_json_add_int (builder, "time_ms", (gint64) (ps_line_time_ms (size, baud) + 0.5));
      ps_json_add_int (builder, "script_bytes",
                       screen->script != NULL ? (gint64) g_bytes_get_size (screen->script) : 0);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
  ps_json_add_int (builder, "files", ps_file_set_count (build->files));
  ps_json_add_int (builder, "memory_used",
                   (gint64) ps_file_set_stored_size (build->files, build->target));
  ps_json_add_int (builder, "memory_size", build->target->memory_size);
  json_builder_end_object (builder);
  ps_cli_print_json (builder, TRUE);
}

static void
print_text (const PsBuild *build, const char *path, guint baud)
{
  g_autofree char *name = g_filename_display_name (path);
  guint count = ps_file_set_count (build->files);

  for (guint i = 0; i < build->problems->len; i++)
    {
      const PsProblem *problem = build->problems->pdata[i];
      g_autofree char *text = ps_problem_describe (problem);

      g_print ("%s: %s: %s\n", name, _ (severity_names[problem->severity]), text);
    }
  for (guint i = 0; i < build->screens->len; i++)
    {
      const PsBuiltScreen *screen = build->screens->pdata[i];
      guint size = g_bytes_get_size (screen->stream);

      g_print (_ ("Screen “%s”: %u bytes, %.0f ms at %u baud\n"), screen->name, size,
               ps_line_time_ms (size, baud), baud);
    }
  g_print (g_dngettext (GETTEXT_PACKAGE, "Memory: %u of %u bytes, in %u file\n",
                        "Memory: %u of %u bytes, in %u files\n", count),
           (guint) ps_file_set_stored_size (build->files, build->target),
           build->target->memory_size, count);
}

static guint
count_from (const PsBuild *build, PsSeverity severity)
{
  guint count = 0;

  for (guint i = 0; i < build->problems->len; i++)
    count += ((PsProblem *) build->problems->pdata[i])->severity >= severity;
  return count;
}

PsExit
ps_verb_check (char **args)
{
  gboolean json = FALSE, strict = FALSE;
  int baud = PS_DEFAULT_BAUD;
  const GOptionEntry options[] = {
    { "baud", 'b', 0, G_OPTION_ARG_INT, &baud, N_ ("The speed to give times for; 19200 by default"),
      "N" },
    { "strict", 0, 0, G_OPTION_ARG_NONE, &strict, N_ ("Fail on warnings too"), NULL },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Write JSON"), NULL },
    { NULL },
  };
  g_auto (GStrv) rest = ps_cli_parse (
      args, _ ("PROJECT"),
      _ ("Lists a project’s problems, the bytes and time of each screen, and the memory used."),
      options, 1, 1);
  g_autoptr (PsProject) project = NULL;
  g_autoptr (PsBuild) build = NULL;
  g_autoptr (GError) error = NULL;
  guint failures;

  if (rest == NULL)
    return PS_EXIT_USAGE;
  if (baud <= 0)
    return ps_cli_usage (_ ("--baud must be above 0"));
  project = ps_cli_load (rest[0], &error);
  if (project == NULL)
    return ps_cli_fail (error);
  build = ps_build_new (project);
  if (json)
    print_json (build, baud);
  else
    print_text (build, rest[0], baud);
  failures = count_from (build, strict ? PS_SEVERITY_WARNING : PS_SEVERITY_ERROR);
  if (failures == 0)
    return PS_EXIT_DONE;
  /* Whoever reads only the messages still learns what is wrong. */
  if (ps_build_check (build, &error))
    ps_fail (&error, PS_ERROR_INVALID, _ ("There are warnings, and --strict was given"));
  return ps_cli_fail (error);
}
