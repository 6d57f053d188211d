/* panelsmith-cli new: writes a project with one empty screen. */
#include "cli.h"

#include "project-file.h"

#include <string.h>

PsExit
ps_verb_new (char **args)
{
  g_autofree char *model = NULL;
  g_autofree char *firmware = NULL;
  const GOptionEntry options[] = {
    { "model", 'm', 0, G_OPTION_ARG_STRING, &model, N_ ("The display’s model"), N_ ("MODEL") },
    { "firmware", 'f', 0, G_OPTION_ARG_STRING, &firmware,
      N_ ("Its firmware: “classic” or a version; the newest by default"), N_ ("VERSION") },
    { NULL },
  };
  g_auto (GStrv) rest = ps_cli_parse (args, _ ("PROJECT --model MODEL"),
                                      _ ("Writes a project with one empty screen."), options, 1, 1);
  const PsTarget *target = rest != NULL ? ps_cli_target (model, firmware) : NULL;
  g_autoptr (PsProject) project = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *name = NULL;
  char *dot;

  if (target == NULL)
    return PS_EXIT_USAGE;
  name = g_filename_display_basename (rest[0]);
  if (g_file_test (rest[0], G_FILE_TEST_EXISTS))
    {
      ps_fail (&error, PS_ERROR_INVALID, _ ("%s already exists. Choose another name."), name);
      return ps_cli_fail (error);
    }
  dot = strrchr (name, '.');
  if (dot != NULL && dot > name)
    *dot = '\0';
  project = ps_project_new (name, target);
  return ps_project_save (project, rest[0], &error) ? PS_EXIT_DONE : ps_cli_fail (error);
}
