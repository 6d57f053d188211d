/* The runtime's size on an ATmega328P, for each example. Fails if the largest misses a target. */
#include "compile.h"

#include <stdlib.h>
#include <string.h>

#define AVR_GCC "avr-gcc -mmcu=atmega328p -std=c99 -Os"
#define SKIPPED 77

/* Everything in the file, linked with the library routines that it calls, and without its data. */
static int
code_size (const char *folder, const char *name, gboolean install)
{
  g_autofree char *upper = g_ascii_strup (name, -1);
  g_autofree char *size =
      shell (folder,
             AVR_GCC " -%c%s_NO_INSTALL -c %s.c && " AVR_GCC " -nostartfiles %s.o -o linked && "
                     "avr-size -A %s.o linked | awk '/^.progmem/ { data = $2 } /^.text/ { all = $2 "
                     "} END { print all - data }'",
             install ? 'U' : 'D', upper, name, name, name);

  return (int) strtol (size, NULL, 10);
}

static int
object_size (const char *folder, const char *name)
{
  g_autofree char *size =
      shell (folder,
             "echo '%s_t lcd;' | " AVR_GCC " -fno-common -include %s.h -x c -c - -o lcd.o && "
             "avr-size -A lcd.o %s.o | awk '/^.(data|bss|rodata)/ { n += $2 } END { print n }'",
             name, name, name);

  return (int) strtol (size, NULL, 10);
}

int
main (void)
{
  g_autofree char *compiler = g_find_program_in_path ("avr-gcc");
  g_autofree char *simulator = g_find_program_in_path ("simavr");
  gboolean met = TRUE;

  if (compiler == NULL || simulator == NULL)
    return SKIPPED;
  for (const char *const *example = bench_examples; *example != NULL; example++)
    {
      g_autoptr (PsProject) project = bench_example (*example);
      g_autofree char *folder = export_example (*example, *example);
      int code = code_size (folder, project->name, FALSE),
          ram = object_size (folder, project->name);
      g_autofree char *output = NULL;

      g_print ("%s: %d bytes of code (%d with the install routine), %d of RAM\n", *example, code,
               code_size (folder, project->name, TRUE), ram);
      if (strcmp (*example, "thermostat") != 0)
        continue;
      met = code < 3072 && ram < 128;
      output = shell (folder, AVR_GCC " -I. \"$TESTS\"/thermostat-run.c thermostat.c -o run.elf && "
                                      "simavr -m atmega328p -f 16000000 run.elf 2>&1 | grep -o "
                                      "'s[0-9A-F][0-9A-F]' | tail -n 1");
      g_print (
          "  the largest; a run under simavr, its own calls included, takes %ld bytes of stack\n",
          strtol (output + 1, NULL, 16));
    }
  return !met;
}
