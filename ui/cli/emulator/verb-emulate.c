/* emulate: serves a virtual display until it is told to stop. */
#include "cli.h"
#include "emulate.h"
#include "file-io.h"
#include "picture.h"
#include "script.h"

#include <errno.h>
#include <glib/gstdio.h>

#define NO_PORT G_MININT

typedef struct
{
  char *model, *firmware, *pty, *files, *screenshot;
  char **faults;
  int port, baud, scale;
  gboolean timing, trace;
} Options;

/* Keeps a folder in step with the display's files. */
typedef struct
{
  const char *folder;
  PsFileSet *saved;
  guint64 serial;
  gboolean failed;
} Mirror;

static void
clear_options (Options *options)
{
  g_free (options->model);
  g_free (options->firmware);
  g_free (options->pty);
  g_free (options->files);
  g_free (options->screenshot);
  g_strfreev (options->faults);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, clear_options)

static void
print_warning (guint64 offset, const char *message, gpointer user_data)
{
  ps_cli_warn (_ ("At byte %.0f: %s"), (double) offset, message);
}

static void
print_call (guint64 offset, const PsCall *call, gpointer target)
{
  g_autoptr (GString) line = g_string_new (NULL);

  ps_call_describe (call, target, line);
  g_print ("%s\n", line->str);
}

/* Writes the file, or deletes it if `data` is NULL. */
static void
mirror_file (Mirror *mirror, const PsFile *file, GBytes *data)
{
  g_autofree char *name = ps_file_name (file->type, file->id);
  g_autofree char *path = g_build_filename (mirror->folder, name, NULL);
  g_autoptr (GError) error = NULL;

  if (data != NULL)
    ps_file_write_bytes (path, data, &error);
  else if (g_remove (path) != 0 && errno != ENOENT)
    ps_fail (&error, PS_ERROR_INVALID, _ ("Cannot delete %s: %s"), name, g_strerror (errno));
  if (error != NULL)
    mirror->failed = ps_cli_fail (error) != PS_EXIT_DONE;
}

static void
update_mirror (PsServer *server, gpointer user_data)
{
  Mirror *mirror = user_data;
  const PsEmulator *emulator = ps_server_get_emulator (server);
  const PsFileSet *files = ps_emulator_get_files (emulator);

  if (mirror->serial == ps_emulator_get_counters (emulator)->files_serial)
    return;
  mirror->serial = ps_emulator_get_counters (emulator)->files_serial;
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);

      if (ps_file_set_lookup (mirror->saved, file->type, file->id) != file->data)
        mirror_file (mirror, file, file->data);
    }
  for (guint i = 0; i < ps_file_set_count (mirror->saved); i++)
    {
      const PsFile *file = ps_file_set_get (mirror->saved, i);

      if (ps_file_set_lookup (files, file->type, file->id) == NULL)
        mirror_file (mirror, file, NULL);
    }
  ps_file_set_free (mirror->saved);
  mirror->saved = ps_file_set_copy (files);
}

static gboolean
load_files (PsEmulator *emulator, const char *folder, GError **error)
{
  g_autoptr (PsFileSet) files =
      ps_folder_make (folder, error) ? ps_file_set_load (folder, error) : NULL;
  g_autofree char *name = g_filename_display_name (folder);

  if (files == NULL)
    return FALSE;
  if (ps_emulator_put_files (emulator, files, error))
    return TRUE;
  g_prefix_error (error, "%s: ", name);
  return FALSE;
}

static PsExit
serve (PsEmulation *emulation, const Options *options)
{
  PsEmulator *emulator = emulation->emulator;
  const PsTarget *target = ps_emulator_get_target (emulator);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsServer) server = NULL;
  g_autofree char *address = NULL;
  Mirror mirror = { options->files };

  if (options->files != NULL && !load_files (emulator, options->files, &error))
    return ps_cli_fail (error);
  ps_emulation_catch_signals (emulation->loop);
  server = options->pty != NULL
               ? ps_server_new_pty (emulator, options->pty, NULL, &error)
               : ps_server_new_tcp (emulator, (guint16) options->port, NULL, &error);
  if (server == NULL)
    return ps_cli_fail (error);
  emulation->server = server;
  mirror.saved = ps_file_set_copy (ps_emulator_get_files (emulator));
  ps_server_set_check_baud (server, options->baud > 0);
  ps_server_set_func (server, options->files != NULL ? update_mirror : NULL, &mirror);
  ps_emulator_power_cycle (emulator);

  address = g_filename_display_name (ps_server_get_address (server));
  g_print (_ ("A virtual %s with firmware %s is ready on %s\n"), target->model->name,
           ps_firmware_name (target->firmware), address);
  g_main_loop_run (emulation->loop);

  ps_server_sync (server);
  ps_emulator_finish (emulator);
  if (options->files != NULL)
    update_mirror (server, &mirror);
  ps_file_set_free (mirror.saved);
  if (options->screenshot != NULL
      && !ps_emulation_save_screen (emulation, options->screenshot, &error))
    return ps_cli_fail (error);
  return mirror.failed ? PS_EXIT_FAILED : PS_EXIT_DONE;
}

static PsExit
emulate (const PsTarget *target, const Options *options)
{
  /* The signal handlers keep it to the end. */
  static GMainLoop *loop;
  g_autoptr (PsEmulator) emulator = ps_emulator_new (target);
  g_autoptr (GString) line = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GSource) input = NULL;
  PsEmulation emulation = { emulator, .scale = options->scale, .line = line };
  PsExit status;

  for (char **fault = options->faults; fault != NULL && *fault != NULL; fault++)
    if (!ps_emulation_add_fault (&emulation, *fault, &error))
      return ps_cli_usage ("%s", error->message);
  ps_emulator_set_warning_func (emulator, print_warning, NULL);
  ps_emulator_set_trace_func (emulator, options->trace ? print_call : NULL, (gpointer) target);
  if (options->baud > 0)
    ps_emulator_set_baud (emulator, (guint) options->baud);
  if (options->timing)
    ps_emulator_set_timing (emulator, &PS_TIMING_TYPICAL);

  input = ps_emulation_watch_input (&emulation);
  emulation.loop = loop = g_main_loop_new (NULL, FALSE);
  status = serve (&emulation, options);
  if (input != NULL)
    g_source_destroy (input);
  return status;
}

/* A screenshot that cannot be written should be found out now, not after a day's work. */
static PsExit
check_options (const Options *options)
{
  const char *picture = options->screenshot;
  g_autofree char *folder = picture != NULL ? g_path_get_dirname (picture) : NULL;

  if ((options->pty != NULL) == (options->port != NO_PORT))
    return ps_cli_usage (_ ("Give either --pty LINK or --listen PORT"));
  if (options->pty == NULL && (options->port < 0 || options->port > G_MAXUINT16))
    return ps_cli_usage (_ ("%s takes a number from %d to %d"), "--listen", 0, G_MAXUINT16);
  if (options->scale < 1 || options->scale > PS_MAX_PICTURE_SCALE)
    return ps_cli_usage (_ ("%s takes a number from %d to %d"), "--scale", 1, PS_MAX_PICTURE_SCALE);
  if (options->baud < 0 || options->baud > G_USEC_PER_SEC)
    return ps_cli_usage (_ ("%s takes a number from %d to %d"), "--baud", 1, G_USEC_PER_SEC);
  if (picture != NULL
      && (!g_file_test (folder, G_FILE_TEST_IS_DIR)
          || (!ps_path_has_extension (picture, ".png")
              && !ps_path_has_extension (picture, ".pbm"))))
    return ps_cli_usage (_ ("--screenshot takes a .png or .pbm file in a folder that exists"));
  return PS_EXIT_DONE;
}

PsExit
ps_verb_emulate (char **args)
{
  g_auto (Options) options = { .port = NO_PORT, .scale = 1 };
  const GOptionEntry entries[] = {
    { "model", 0, 0, G_OPTION_ARG_STRING, &options.model, N_ ("The display’s model"),
      N_ ("MODEL") },
    { "firmware", 0, 0, G_OPTION_ARG_STRING, &options.firmware,
      N_ ("Its firmware; the default is the newest"), N_ ("VERSION") },
    { "pty", 0, 0, G_OPTION_ARG_FILENAME, &options.pty,
      N_ ("Serve on a pty, and make this link to it"), N_ ("LINK") },
    { "listen", 0, 0, G_OPTION_ARG_INT, &options.port,
      N_ ("Serve on this loopback TCP port; 0 takes a free one"), N_ ("PORT") },
    { "files", 0, 0, G_OPTION_ARG_FILENAME, &options.files,
      N_ ("Keep the display’s files in this folder"), N_ ("DIR") },
    { "screenshot", 0, 0, G_OPTION_ARG_FILENAME, &options.screenshot,
      N_ ("Write the screen to this .png or .pbm file at the end"), N_ ("FILE") },
    { "scale", 0, 0, G_OPTION_ARG_INT, &options.scale, N_ ("Enlarge screenshots"), "N" },
    { "trace", 0, 0, G_OPTION_ARG_NONE, &options.trace, N_ ("Print what arrives, as a script") },
    { "timing", 0, 0, G_OPTION_ARG_NONE, &options.timing,
      N_ ("Be as slow as a real line and display, with an input buffer that overflows") },
    { "baud", 0, 0, G_OPTION_ARG_INT, &options.baud,
      N_ ("Start at this baud rate, and understand a pty only at the display’s rate"), "N" },
    { "fault", 0, 0, G_OPTION_ARG_STRING_ARRAY, &options.faults,
      N_ ("Misbehave, as in silence=10 or slow-accept=5000,times=1"), N_ ("FAULT") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) rest = ps_cli_parse (
      args, "",
      _ ("Serve a virtual display until it is interrupted. Lines on standard input act on it:\n"
         "  key NAME [down|up], touch X Y, press X Y, drag X Y, release, power-cycle,\n"
         "  one-wire ADDRESS [DATA], fault FAULT, screenshot FILE, show, status, quit"),
      entries, 0, 0);
  const PsTarget *target = rest != NULL ? ps_cli_target (options.model, options.firmware) : NULL;

  if (target == NULL || check_options (&options) != PS_EXIT_DONE)
    return PS_EXIT_USAGE;
  return emulate (target, &options);
}
