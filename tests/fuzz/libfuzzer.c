/* libFuzzer's entry point, for the target that $PANELSMITH_FUZZ_TARGET names. */
#include "fuzz-targets.h"

int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  g_autoptr (GBytes) input = g_bytes_new (data, size);
  const char *name = g_getenv ("PANELSMITH_FUZZ_TARGET");

  for (const FuzzTarget *target = fuzz_targets; target->name != NULL; target++)
    if (g_strcmp0 (target->name, name) == 0)
      {
        target->run (input);
        return 0;
      }
  g_error ("PANELSMITH_FUZZ_TARGET names no target");
}
