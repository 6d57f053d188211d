/* Exports projects and runs compilers on them. */
#pragma once

#include "bench.h"

#define STRICT "-Wall -Wextra -pedantic -Werror -Wshadow"

/* Exports into a scratch folder of this name, and returns the folder's path. */
char *export_to (const PsBuild *build, const char *format, const char *folder);
/* The same for an example, as C. */
char *export_example (const char *name, const char *folder);
/* Runs a shell command in a folder, where $TESTS and $DOCS lead to the sources. It must succeed.
 * Returns all that it printed. */
char *shell (const char *folder, const char *format, ...) G_GNUC_PRINTF (2, 3);
#define SHELL(...) g_free (shell (__VA_ARGS__))

void add_compiler_tests (void);
void add_library_tests (void);
void add_program_tests (void);
