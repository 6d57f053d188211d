/* panelsmith-cli: finds the verb and runs it. */
#include "cli.h"
#include "platform.h"
#include "words.h"

#include <stdio.h>
#include <string.h>

static const struct
{
  const char *name;
  PsVerbFunc run;
  const char *summary;
} verbs[] = {
  { "models", ps_verb_models, N_ ("List the supported displays") },
  { "new", ps_verb_new, N_ ("Start a project") },
  { "check", ps_verb_check, N_ ("Find a project's problems, and count its bytes") },
  { "render", ps_verb_render, N_ ("Draw a project's screen or a command stream as a picture") },
  { "export", ps_verb_export, N_ ("Write a project as C, scripts or raw files") },
  { "font", ps_verb_font, N_ ("Convert a font") },
  { "image", ps_verb_image, N_ ("Convert an image") },
  { "script", ps_verb_script, N_ ("Convert a script") },
  { "unpack", ps_verb_unpack, N_ ("Extract the files of a filesystem image") },
  { "emulate", ps_verb_emulate, N_ ("Serve a virtual display") },
  { "detect", ps_verb_detect, N_ ("Find displays") },
  { "device", ps_verb_device, N_ ("Talk to a display") },
};

static void
print_help (void (*print) (const char *format, ...))
{
  print (_ ("Usage: %s VERB [OPTION…]\n\n"), g_get_prgname ());
  for (gsize i = 0; i < G_N_ELEMENTS (verbs); i++)
    print ("  %-9s %s\n", verbs[i].name, _ (verbs[i].summary));
  print (_ ("\n“%s VERB --help” explains a verb.\n"), g_get_prgname ());
}

static PsExit
run (char **args)
{
  const char *names[G_N_ELEMENTS (verbs) + 1] = { NULL };
  const char *nearest;

  if (args[0] == NULL)
    {
      print_help (g_printerr);
      return PS_EXIT_USAGE;
    }
  if (g_strv_contains ((const char *[]){ "--help", "-h", "help", NULL }, args[0]))
    {
      print_help (g_print);
      return PS_EXIT_DONE;
    }
  if (strcmp (args[0], "--version") == 0)
    {
      g_print ("%s %s\n", g_get_prgname (), PS_VERSION);
      return PS_EXIT_DONE;
    }
  for (gsize i = 0; i < G_N_ELEMENTS (verbs); i++)
    {
      if (strcmp (args[0], verbs[i].name) == 0)
        return verbs[i].run (args);
      names[i] = verbs[i].name;
    }
  nearest = ps_word_nearest (args[0], names);
  if (nearest != NULL)
    return ps_cli_usage (_ ("Unknown verb “%s”; did you mean “%s”?"), args[0], nearest);
  return ps_cli_usage (_ ("Unknown verb “%s”"), args[0]);
}

int
main (int argc, char **argv)
{
  g_auto (GStrv) args = ps_platform_init (argv);
  PsExit status;

  g_set_prgname ("panelsmith-cli");
  status = run (args + 1);
  if ((fflush (stdout) != 0 || ferror (stdout)) && status == PS_EXIT_DONE)
    {
      g_printerr ("%s: %s\n", g_get_prgname (), _ ("Cannot write to standard output"));
      return PS_EXIT_FAILED;
    }
  return (int) status;
}
