#include "cli.h"

PsExit
ps_verb_models (char **args)
{
  return ps_cli_usage (_ ("Unknown verb “%s”"), args[0]);
}
