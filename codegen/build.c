#include "compiler.h"

#include <string.h>

#define BITS_A_BYTE 10

static void
built_screen_free (gpointer data)
{
  PsBuiltScreen *screen = data;

  g_free (screen->name);
  g_bytes_unref (screen->stream);
  g_clear_pointer (&screen->script, g_bytes_unref);
  ps_image_free (screen->frame);
  g_free (screen);
}

static void
build_clear (gpointer data)
{
  PsBuild *build = data;

  g_free (build->name);
  ps_file_set_free (build->files);
  g_ptr_array_unref (build->screens);
  g_bytes_unref (build->startup);
  g_ptr_array_unref (build->problems);
  ps_program_free (build->program);
}

PsBuild *
ps_build_ref (PsBuild *build)
{
  return g_atomic_rc_box_acquire (build);
}

void
ps_build_unref (PsBuild *build)
{
  g_atomic_rc_box_release_full (build, build_clear);
}

static void
add_fixed_streams (PsCompiler *compiler)
{
  const PsProject *project = compiler->project;
  const PsTarget *target = compiler->target;
  GByteArray *startup = g_byte_array_new (), *quiet = g_byte_array_new ();
  GByteArray *loud = g_byte_array_new ();
  const struct
  {
    PsCommandId command;
    int value;
  } settings[] = {
    { PS_CMD_SET_CONTRAST, project->contrast },
    { PS_CMD_SET_BRIGHTNESS, project->brightness },
    { PS_CMD_BACKLIGHT_ON, project->backlight_minutes },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (settings); i++)
    if (settings[i].value != PS_SETTING_UNSET && ps_target_has (target, settings[i].command))
      PS_ENCODE (startup, target, settings[i].command, settings[i].value);
  if (ps_target_has (target, PS_CMD_AUTO_TRANSMIT_OFF))
    {
      PS_ENCODE (quiet, target, PS_CMD_AUTO_TRANSMIT_OFF);
      PS_ENCODE (loud, target, PS_CMD_CLEAR_KEYS);
      PS_ENCODE (loud, target, PS_CMD_AUTO_TRANSMIT_ON);
    }
  if (ps_target_has (target, PS_CMD_SET_TOUCH_MODE))
    {
      PS_ENCODE (quiet, target, PS_CMD_SET_TOUCH_MODE, 0);
      PS_ENCODE (quiet, target, PS_CMD_SET_REGION_REPORTING, 0);
      PS_ENCODE (loud, target, PS_CMD_SET_REGION_REPORTING,
                 PS_TOUCH_PRESS | PS_TOUCH_RELEASE | PS_TOUCH_DRAG | PS_REPORT_OUTSIDE);
      PS_ENCODE (loud, target, PS_CMD_SET_TOUCH_MODE, 1);
    }
  ps_program_add_stream (compiler->program, startup, "the start-up settings");
  ps_program_add_stream (compiler->program, quiet, "stops reporting input");
  ps_program_add_stream (compiler->program, loud, "reports input again");
  compiler->build->startup = g_bytes_ref (compiler->program->blobs->pdata[PS_STREAM_STARTUP]);
}

static void
font_key_clear (gpointer data)
{
  g_clear_pointer (&((PsFontKey *) data)->file, g_bytes_unref);
}

static void
compiler_init (PsCompiler *compiler, const PsProject *project, gboolean preview)
{
  const PsTarget *target = project->target;
  PsBuild *build = g_atomic_rc_box_new0 (PsBuild);

  build->name = g_strdup (project->name);
  build->target = target;
  build->files = ps_file_set_new ();
  build->screens = g_ptr_array_new_with_free_func (built_screen_free);
  build->problems = ps_problems_new ();
  build->program = ps_program_new (target);
  build->program->stored = project->stored_screens && ps_target_has (target, PS_CMD_RUN_SCRIPT);

  *compiler = (PsCompiler){ project,
                            target,
                            build,
                            build->program,
                            ps_scene_survey (project),
                            build->program->stored,
                            preview,
                            g_new (PsRuntime, 1) };
  compiler->runtime->program = build->program;
  compiler->runtime->direct_bitmaps = !compiler->stored && ps_target_has_direct_bitmaps (target);
  compiler->asset_files =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) ps_file_set_free);
  for (int type = 0; type < PS_N_FILE_TYPES; type++)
    compiler->generated[type] =
        g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  compiler->font_keys = g_array_new (FALSE, FALSE, sizeof (PsFontKey));
  g_array_set_clear_func (compiler->font_keys, font_key_clear);
  compiler->background_parts = g_hash_table_new (NULL, NULL);
  ps_compiler_forget_needs (compiler);
  add_fixed_streams (compiler);
}

static PsBuild *
compiler_finish (PsCompiler *compiler)
{
  g_free (compiler->runtime);
  ps_file_set_free (compiler->fresh_files);
  ps_file_set_free (compiler->screen_files);
  g_hash_table_unref (compiler->asset_files);
  for (int type = 0; type < PS_N_FILE_TYPES; type++)
    g_hash_table_unref (compiler->generated[type]);
  g_array_unref (compiler->font_keys);
  g_hash_table_unref (compiler->background_parts);
  compiler->program->start_screen = compiler->build->start_screen + 1;
  return compiler->build;
}

static void
check_background (const PsProject *project, GPtrArray *problems)
{
  g_autoptr (GPtrArray) drawings = ps_scene_draw (project, project->background, problems);

  ps_check_drawings (project, project->background, drawings, problems);
}

static void
add_power_up_script (PsCompiler *compiler, const PsScreen *start)
{
  GByteArray *script = g_bytes_unref_to_array (g_bytes_ref (compiler->build->startup));
  g_autoptr (GBytes) file = NULL;

  PS_ENCODE (script, compiler->target, PS_CMD_RUN_SCRIPT, start->id);
  file = g_byte_array_free_to_bytes (script);
  ps_file_set_put (compiler->build->files, PS_FILE_SCRIPT, 0, file);
}

PsBuild *
ps_build_new (const PsProject *project)
{
  const PsScreen *start = ps_project_get_start_screen (project);
  PsCompiler compiler;
  PsBuild *build;

  compiler_init (&compiler, project, FALSE);
  build = compiler.build;
  ps_check_project (project, build->problems);
  ps_compiler_add_assets (&compiler);
  check_background (project, build->problems);
  for (guint i = 0; i < project->screens->len; i++)
    g_ptr_array_add (build->screens,
                     ps_compiler_add_screen (&compiler, project->screens->pdata[i], i + 1));
  if (g_ptr_array_find (project->screens, start, &build->start_screen) && compiler.stored)
    add_power_up_script (&compiler, start);
  ps_compiler_check_memory (&compiler);
  if (!ps_program_fits (build->program))
    ps_problems_add (build->problems, PS_SEVERITY_ERROR, "too-large", NULL, NULL,
                     _ ("The project is too large for the generated code. Spread its widgets over "
                        "more screens, or its screens over more projects."));
  return compiler_finish (&compiler);
}

PsBuild *
ps_build_new_for_screen (const PsProject *project, const PsScreen *screen)
{
  PsCompiler compiler;

  compiler_init (&compiler, project, TRUE);
  if (screen == project->background)
    compiler.stored = FALSE;
  else if (screen->use_background)
    check_background (project, compiler.build->problems);
  g_ptr_array_add (compiler.build->screens, ps_compiler_add_screen (&compiler, screen, 1));
  return compiler_finish (&compiler);
}

gboolean
ps_build_check (const PsBuild *build, GError **error)
{
  g_autoptr (GString) lines = g_string_new (NULL);

  for (guint i = 0; i < build->problems->len; i++)
    {
      const PsProblem *problem = build->problems->pdata[i];
      g_autofree char *line = NULL;

      if (problem->severity != PS_SEVERITY_ERROR)
        continue;
      line = ps_problem_describe (problem);
      g_string_append_printf (lines, lines->len > 0 ? "\n%s" : "%s", line);
    }
  return lines->len == 0 || ps_fail (error, PS_ERROR_INVALID, "%s", lines->str);
}

const PsBuiltScreen *
ps_build_find_screen (const PsBuild *build, const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < build->screens->len; i++)
    {
      const PsBuiltScreen *screen = build->screens->pdata[i];

      if (name != NULL ? strcmp (screen->name, name) == 0 : i == build->start_screen)
        return screen;
      g_string_append_printf (names, i > 0 ? ", %s" : "%s", screen->name);
    }
  ps_fail (error, PS_ERROR_NOT_FOUND, _ ("There is no screen “%s”. The screens are: %s"),
           name != NULL ? name : "", names->str);
  return NULL;
}

double
ps_line_time_ms (gsize bytes, guint baud)
{
  return 1000.0 * BITS_A_BYTE * (double) bytes / baud;
}
