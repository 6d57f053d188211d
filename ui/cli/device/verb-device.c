/* panelsmith-cli device: the table of its verbs, and their options. */
#include "device-verbs.h"

#include "words.h"

#include <string.h>

#define COMMON_OPTIONS " port baud model firmware trace "
#define MANY PS_VERB_MANY_PORTS

/* clang-format off */
static const PsDeviceVerb verbs[] = {
  { "info", "", N_ ("Show the model, firmware, speed and free space"), 0, 0, " json ", MANY, NULL, ps_run_info },
  { "ls", "", N_ ("List the files and the free space"), 0, 0, " json ", MANY, NULL, ps_run_ls },
  { "put", "TYPE ID FILE", N_ ("Upload a file; fonts, images and scripts are converted"), 3, 3, " fast ", MANY, ps_prepare_file, ps_run_put },
  { "get", "TYPE ID -o FILE", N_ ("Download a file"), 2, 2, " output ", 0, ps_prepare_get, ps_run_get },
  { "rm", "TYPE ID", N_ ("Delete a file"), 2, 2, "", MANY, ps_prepare_file, ps_run_rm },
  { "mv", "TYPE ID [NEW-TYPE] NEW-ID", N_ ("Give a file another ID or type"), 3, 4, "", MANY, ps_prepare_mv, ps_run_mv },
  { "deploy", "PROJECT", N_ ("Upload the files of a project that differ"), 1, 1, " fast dry-run json ", MANY, ps_prepare_project, ps_run_deploy },
  { "show", "PROJECT|IMAGE", N_ ("Show a project's screen or a picture"), 1, 1, " screen fast no-upload dither threshold invert ", MANY, ps_prepare_show, ps_run_show },
  { "run", "SCRIPT", N_ ("Play a .lcd, .mts or .bin script"), 1, 1, " flow ", PS_VERB_STREAMS, ps_prepare_run, ps_run_run },
  { "set", "KEY=VALUE…", N_ ("Change settings"), 1, -1, " save ", MANY, ps_prepare_set, ps_run_set },
  { "watch", "", N_ ("Print keys and touches as they come"), 0, 0, " count timeout project screen json ", PS_VERB_STREAMS, ps_prepare_watch, ps_run_watch },
  { "screenshot", "-o OUT.png|OUT.pbm", N_ ("Read the screen"), 0, 0, " output ", 0, ps_prepare_screenshot, ps_run_screenshot },
  { "verify", "PROJECT [-o DIR]", N_ ("Show each screen, read it back and compare it with the preview"), 1, 1, " output screen fast no-upload json ", 0, ps_prepare_project, ps_run_verify },
  { "backup", "DIR|IMAGE.bin", N_ ("Download all files, or the filesystem as one image"), 1, 1, " fast ", 0, ps_prepare_backup, ps_run_backup },
  { "restore", "DIR|IMAGE.bin|IMAGE.ebin", N_ ("Upload a folder's files, or replace the filesystem with an image"), 1, 1, " fast dry-run json ", MANY, ps_prepare_restore, ps_run_restore },
  { "wipe", "--yes", N_ ("Erase all files"), 0, 0, " yes ", MANY, ps_prepare_wipe, ps_run_wipe },
  { "calibrate", "", N_ ("Calibrate the touch screen"), 0, 0, "", 0, NULL, ps_run_calibrate },
  { "reset", "", N_ ("Restart the display"), 0, 0, "", MANY, NULL, ps_run_reset },
  { "one-wire", "", N_ ("List the devices on the 1-Wire bus"), 0, 0, " json ", MANY, NULL, ps_run_one_wire },
  { "selftest", "[-o REPORT]", N_ ("Try what Panelsmith only assumes, and write a report"), 0, 0, " output json ", 0, NULL, ps_run_selftest },
};
/* clang-format on */

static void
clear_request (PsRequest *request)
{
  PsDeviceOptions *options = &request->options;
  char *strings[] = { options->baud,   options->model,    options->firmware, options->trace,
                      options->output, options->screen,   options->project,  options->flow,
                      options->dither, options->threshold };

  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (strings[i]);
  g_strfreev (options->ports);
  g_strfreev (request->args);
  g_clear_pointer (&request->build, ps_build_unref);
  g_clear_pointer (&request->files, ps_file_set_free);
  g_clear_pointer (&request->image, g_bytes_unref);
  g_clear_pointer (&request->values, g_array_unref);
  g_clear_pointer (&request->recipe, ps_recipe_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PsRequest, clear_request)

static gboolean
lists (const char *list, const char *name)
{
  g_autofree char *word = g_strconcat (" ", name, " ", NULL);

  return strstr (list, word) != NULL;
}

/* The entries of the common options and of those in `own`, or of all for NULL. */
static GArray *
list_options (PsDeviceOptions *o, const char *own)
{
  /* clang-format off */
  const GOptionEntry all[] = {
    { "port", 'p', 0, G_OPTION_ARG_FILENAME_ARRAY, &o->ports, N_ ("A serial port, a pty, tcp://HOST:PORT or virtual:MODEL"), "PORT" },
    { "baud", 'b', 0, G_OPTION_ARG_STRING, &o->baud, N_ ("The display's present speed; by default it is detected"), "N" },
    { "model", 0, 0, G_OPTION_ARG_STRING, &o->model, N_ ("The model, whatever the display says"), "M" },
    { "firmware", 0, 0, G_OPTION_ARG_STRING, &o->firmware, N_ ("The firmware, whatever the display says"), "F" },
    { "trace", 0, 0, G_OPTION_ARG_FILENAME, &o->trace, N_ ("Record both directions in a file, for a bug report"), "FILE" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &o->output, N_ ("Where to write"), "PATH" },
    { "fast", 0, 0, G_OPTION_ARG_NONE, &o->fast, N_ ("Transfer at 115200 baud, then go back") },
    { "dry-run", 'n', 0, G_OPTION_ARG_NONE, &o->dry_run, N_ ("Show the plan, and change nothing") },
    { "project", 0, 0, G_OPTION_ARG_FILENAME, &o->project, N_ ("Name events after this project's widgets"), "PROJECT" },
    { "screen", 0, 0, G_OPTION_ARG_STRING, &o->screen, N_ ("Use this screen of the project"), "NAME" },
    { "no-upload", 0, 0, G_OPTION_ARG_NONE, &o->no_upload, N_ ("Do not upload the files that the display lacks") },
    { "dither", 0, 0, G_OPTION_ARG_STRING, &o->dither, N_ ("For a picture: none, floyd-steinberg, atkinson or bayer"), "METHOD" },
    { "threshold", 0, 0, G_OPTION_ARG_STRING, &o->threshold, N_ ("For a picture: ink is what is darker than this (128)"), "N" },
    { "invert", 0, 0, G_OPTION_ARG_NONE, &o->invert, N_ ("For a picture: swap ink and paper") },
    { "flow", 0, 0, G_OPTION_ARG_STRING, &o->flow, N_ ("Against overruns: pace (the default), hardware or none"), "METHOD" },
    { "save", 0, 0, G_OPTION_ARG_NONE, &o->save, N_ ("Keep the settings through a power cycle") },
    { "count", 0, 0, G_OPTION_ARG_INT, &o->count, N_ ("Stop after this many events"), "N" },
    { "timeout", 0, 0, G_OPTION_ARG_INT, &o->timeout_s, N_ ("Stop after this many seconds"), "S" },
    { "yes", 0, 0, G_OPTION_ARG_NONE, &o->yes, N_ ("Yes, erase them") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &o->json, N_ ("Print JSON") },
  };
  /* clang-format on */
  GArray *entries = g_array_new (TRUE, TRUE, sizeof (GOptionEntry));

  for (gsize i = 0; i < G_N_ELEMENTS (all); i++)
    if (own == NULL || lists (COMMON_OPTIONS, all[i].long_name) || lists (own, all[i].long_name))
      g_array_append_val (entries, all[i]);
  return entries;
}

static gboolean
takes_value (const char *arg, const GArray *entries)
{
  for (const GOptionEntry *entry = (GOptionEntry *) entries->data; entry->long_name != NULL;
       entry++)
    if (arg[1] == '-' ? strcmp (arg + 2, entry->long_name) == 0
                      : arg[1] != '\0' && arg[1] == entry->short_name && arg[2] == '\0')
      return entry->arg != G_OPTION_ARG_NONE;
  return FALSE;
}

/* The index of the first argument that is no option and no option's value, or 0. */
static guint
locate_verb (char **args, PsDeviceOptions *options)
{
  g_autoptr (GArray) entries = list_options (options, NULL);

  for (guint i = 1; args[i] != NULL; i++)
    if (args[i][0] != '-')
      return i;
    else if (args[i + 1] != NULL && takes_value (args[i], entries))
      i++;
  return 0;
}

static const PsDeviceVerb *
find_verb (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (verbs); i++)
    if (strcmp (name, verbs[i].name) == 0)
      return &verbs[i];
  return NULL;
}

/* Answers --help, or says that the verb is missing or wrong. */
static PsExit
explain_verbs (char **args, const char *wrong, PsDeviceOptions *options)
{
  g_autoptr (GString) summary = g_string_new (_ ("Talks to a display. The verbs:\n"));
  g_autoptr (GArray) entries = list_options (options, wrong != NULL ? NULL : "");
  const char *names[G_N_ELEMENTS (verbs) + 1] = { NULL };
  g_auto (GStrv) rest = NULL;
  const char *nearest;

  for (gsize i = 0; i < G_N_ELEMENTS (verbs); i++)
    {
      names[i] = verbs[i].name;
      g_string_append_printf (summary, "\n  %-11s %s", verbs[i].name, _ (verbs[i].summary));
    }
  g_string_append_printf (summary, _ ("\n\n“%s device VERB --help” explains a verb."),
                          g_get_prgname ());
  rest = ps_cli_parse (args, "--port PORT VERB …", summary->str, (GOptionEntry *) entries->data, 1,
                       -1);
  if (rest == NULL)
    return PS_EXIT_USAGE;
  nearest = ps_word_nearest (rest[0], names);
  if (nearest != NULL)
    return ps_cli_usage (_ ("Unknown verb “%s”; did you mean “%s”?"), rest[0], nearest);
  return ps_cli_usage (_ ("Unknown verb “%s”"), rest[0]);
}

static gboolean
parse_arguments (char **args, guint position, const PsDeviceVerb *verb, PsRequest *request)
{
  g_autoptr (GArray) entries = list_options (&request->options, verb->options);
  g_autofree char *name = g_strconcat (args[0], " ", verb->name, NULL);
  g_autofree char *synopsis = g_strconcat ("--port PORT ", verb->synopsis, NULL);
  g_autofree char *more = verb->run == ps_run_set ? ps_describe_settings () : NULL;
  g_autofree char *summary = g_strconcat (_ (verb->summary), more, NULL);
  g_autoptr (GPtrArray) others = g_ptr_array_new_null_terminated (0, NULL, TRUE);

  g_ptr_array_add (others, name);
  for (guint i = 1; args[i] != NULL; i++)
    if (i != position)
      g_ptr_array_add (others, args[i]);
  request->args = ps_cli_parse ((char **) others->pdata, synopsis, summary,
                                (GOptionEntry *) entries->data, verb->min, verb->max);
  return request->args != NULL;
}

static PsExit
check_connection (const PsDeviceVerb *verb, PsRequest *request)
{
  const PsDeviceOptions *options = &request->options;
  PsConnectOptions *connect = &request->connect;
  g_autoptr (GError) error = NULL;

  if (options->ports == NULL)
    return ps_cli_usage (
        _ ("Name the display's port with --port; “panelsmith-cli detect” finds it"));
  if (options->ports[1] != NULL && (verb->flags & PS_VERB_MANY_PORTS) == 0)
    return ps_cli_usage (_ ("“%s” takes only one --port"), verb->name);
  if (options->baud != NULL)
    ps_baud_parse (options->baud, &connect->baud, &error);
  if (error == NULL && options->model != NULL)
    connect->model = ps_model_find (options->model, &error);
  if (error == NULL && options->firmware != NULL)
    ps_firmware_parse (options->firmware, &connect->firmware, &error);
  for (char **port = options->ports; error == NULL && *port != NULL; port++)
    if (g_str_has_prefix (*port, PS_VIRTUAL_PREFIX))
      {
        /* The virtual display is made to order. */
        if (options->firmware != NULL && strchr (*port + strlen (PS_VIRTUAL_PREFIX), ':') == NULL)
          {
            g_autofree char *plain = *port;

            *port = g_strconcat (plain, ":", options->firmware, NULL);
          }
        ps_virtual_port_parse (*port, &error);
      }
  return error != NULL ? ps_cli_usage ("%s", error->message) : PS_EXIT_DONE;
}

PsExit
ps_verb_device (char **args)
{
  g_auto (PsRequest) request = { .options = { .count = G_MAXINT, .timeout_s = G_MAXINT } };
  guint position = locate_verb (args, &request.options);
  const PsDeviceVerb *verb = position > 0 ? find_verb (args[position]) : NULL;
  PsExit status;

  if (verb == NULL)
    return explain_verbs (args, position > 0 ? args[position] : NULL, &request.options);
  if (!parse_arguments (args, position, verb, &request))
    return PS_EXIT_USAGE;
  status = check_connection (verb, &request);
  if (status == PS_EXIT_DONE && verb->prepare != NULL)
    status = verb->prepare (&request);
  return status == PS_EXIT_DONE ? ps_errands_run (verb, &request) : status;
}
