/* script: converts among .lcd, .mts and .bin. */
#include "cli.h"
#include "script.h"

static void
warn_about_losses (const PsScript *script, PsScriptFormat format)
{
  gboolean waits = FALSE, expects = FALSE;

  for (guint i = 0; i < ps_script_count (script); i++)
    {
      waits |= ps_script_get (script, i)->kind == PS_STEP_WAIT;
      expects |= ps_script_get (script, i)->kind == PS_STEP_EXPECT;
    }
  if (waits && format != PS_SCRIPT_LCD)
    ps_cli_warn (_ ("The waits are left out, as only .lcd has them"));
  if (expects && format == PS_SCRIPT_BIN)
    ps_cli_warn (_ ("The expected replies are left out, as .bin has none"));
}

PsExit
ps_verb_script (char **args)
{
  g_autofree char *model = NULL;
  g_autofree char *firmware = NULL;
  g_autofree char *output = NULL;
  const GOptionEntry options[] = {
    { "model", 0, 0, G_OPTION_ARG_STRING, &model, N_ ("The display’s model"), N_ ("MODEL") },
    { "firmware", 0, 0, G_OPTION_ARG_STRING, &firmware,
      N_ ("Its firmware; the default is the newest"), N_ ("VERSION") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_ ("The .lcd, .mts or .bin file to write; without it, .lcd text is printed"), N_ ("FILE") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) rest = ps_cli_parse (
      args, _ ("SCRIPT"), _ ("Convert a script among .lcd, .mts and .bin"), options, 1, 1);
  const PsTarget *target = rest != NULL ? ps_cli_target (model, firmware) : NULL;
  g_autoptr (PsScript) script = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) text = NULL;
  PsScriptFormat format = PS_SCRIPT_LCD;

  if (target == NULL)
    return PS_EXIT_USAGE;
  if (output != NULL && !ps_script_format_for_path (output, &format, &error))
    return ps_cli_usage ("%s", error->message);
  script = ps_script_load (rest[0], target, &error);
  if (script == NULL || (output != NULL && !ps_script_save (script, output, target, &error)))
    return ps_cli_fail (error);
  warn_about_losses (script, format);
  if (output == NULL && g_bytes_get_size (text = ps_script_write (script, format, target)) > 0)
    g_print ("%.*s", (int) g_bytes_get_size (text), (const char *) g_bytes_get_data (text, NULL));
  return PS_EXIT_DONE;
}
