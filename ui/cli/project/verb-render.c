/* panelsmith-cli render: draws a project's screen, or any command stream, with the emulator. */
#include "cli.h"

#include "emulator.h"
#include "file-io.h"
#include "picture.h"
#include "script.h"

typedef struct
{
  char *screen, *model, *firmware, *files, *output, *colour;
  int scale;
} Options;

static void
options_clear (Options *options)
{
  g_free (options->screen);
  g_free (options->model);
  g_free (options->firmware);
  g_free (options->files);
  g_free (options->output);
  g_free (options->colour);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static PsExit
save (const PsImage *frame, const PsModel *model, const Options *options)
{
  const PsPanelColour *colour = NULL;
  g_autoptr (GString) names = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  if (options->colour != NULL && (colour = ps_model_find_colour (model, options->colour)) == NULL)
    {
      for (const PsPanelColour *const *known = model->colours; *known != NULL; known++)
        g_string_append_printf (names, names->len > 0 ? ", %s" : "%s", (*known)->name);
      return ps_cli_usage (_ ("The %s comes in these colours: %s"), model->name, names->str);
    }
  if (!ps_picture_save (frame, options->output, options->scale, colour, &error))
    return ps_cli_fail (error);
  return PS_EXIT_DONE;
}

static PsExit
render_project (const char *path, const Options *options)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PsBuild) build = NULL;
  const PsBuiltScreen *screen = NULL;

  if (options->model != NULL || options->firmware != NULL || options->files != NULL)
    return ps_cli_usage (_ ("--model, --firmware and --files are for a .bin, .lcd or .mts stream; "
                            "a project has its own"));
  build = ps_cli_build (path, &error);
  if (build != NULL)
    screen = ps_build_find_screen (build, options->screen, &error);
  if (screen == NULL)
    return ps_cli_fail (error);
  return save (screen->frame, build->target->model, options);
}

static void
on_warning (guint64 offset, const char *message, gpointer name)
{
  g_autofree char *place = g_strdup_printf ("%" G_GUINT64_FORMAT, offset);

  ps_cli_warn (_ ("%s: byte %s: %s"), (const char *) name, place, message);
}

static void
play (PsEmulator *emulator, const PsScript *script)
{
  guint8 replies[256];

  for (guint i = 0; i < ps_script_count (script); i++)
    {
      const PsStep *step = ps_script_get (script, i);

      if (step->kind == PS_STEP_SEND)
        ps_emulator_feed (emulator, g_bytes_get_data (step->bytes, NULL),
                          g_bytes_get_size (step->bytes));
      else if (step->kind == PS_STEP_WAIT)
        ps_emulator_advance (emulator, (gint64) step->wait_ms * 1000);
      while (ps_emulator_read (emulator, replies, sizeof replies) > 0)
        continue;
    }
  ps_emulator_finish (emulator);
}

static PsExit
render_stream (const char *path, const Options *options)
{
  const PsTarget *target = ps_cli_target (options->model, options->firmware);
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (PsEmulator) emulator = NULL;
  g_autoptr (PsFileSet) files = NULL;
  g_autoptr (PsScript) script = NULL;
  g_autoptr (GError) error = NULL;

  if (target == NULL)
    return PS_EXIT_USAGE;
  if (options->screen != NULL)
    return ps_cli_usage (_ ("--screen is for a project"));
  emulator = ps_emulator_new (target);
  if (options->files != NULL)
    {
      files = ps_file_set_load (options->files, &error);
      if (files == NULL || !ps_emulator_put_files (emulator, files, &error))
        return ps_cli_fail (error);
    }
  script = ps_script_load (path, target, &error);
  if (script == NULL)
    return ps_cli_fail (error);
  ps_emulator_set_warning_func (emulator, on_warning, name);
  play (emulator, script);
  return save (ps_emulator_get_frame (emulator), target->model, options);
}

PsExit
ps_verb_render (char **args)
{
  g_auto (Options) options = { .scale = 1 };
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output,
      N_ ("The .png or .pbm file to write"), N_ ("FILE") },
    { "screen", 's', 0, G_OPTION_ARG_FILENAME, &options.screen,
      N_ ("The project’s screen; its start screen by default"), N_ ("NAME") },
    { "scale", 0, 0, G_OPTION_ARG_INT, &options.scale, N_ ("Enlarge each pixel this many times"),
      "N" },
    { "colour", 0, 0, G_OPTION_ARG_STRING, &options.colour,
      N_ ("Draw a PNG in one of the model’s panel colours"), N_ ("NAME") },
    { "model", 'm', 0, G_OPTION_ARG_STRING, &options.model, N_ ("The display’s model"),
      N_ ("MODEL") },
    { "firmware", 'f', 0, G_OPTION_ARG_STRING, &options.firmware,
      N_ ("Its firmware: “classic” or a version; the newest by default"), N_ ("VERSION") },
    { "files", 0, 0, G_OPTION_ARG_FILENAME, &options.files,
      N_ ("A folder of files that the display holds"), N_ ("DIR") },
    { NULL },
  };
  g_auto (GStrv) rest = ps_cli_parse (
      args, _ ("PROJECT|STREAM -o FILE"),
      _ ("Draws a project’s screen, or a .bin, .lcd or .mts stream, as the display would."),
      entries, 1, 1);
  PsScriptFormat format;

  if (rest == NULL)
    return PS_EXIT_USAGE;
  if (options.output == NULL
      || !(ps_path_has_extension (options.output, ".png")
           || ps_path_has_extension (options.output, ".pbm")))
    return ps_cli_usage (_ ("Name a .png or .pbm file to write with -o"));
  if (options.scale < 1 || options.scale > PS_MAX_PICTURE_SCALE)
    return ps_cli_usage (_ ("--scale must be from 1 to %d"), PS_MAX_PICTURE_SCALE);
  if (ps_script_format_for_path (rest[0], &format, NULL))
    return render_stream (rest[0], &options);
  return render_project (rest[0], &options);
}
