/* What differs between Linux, macOS and Windows when a program starts.
 *
 * Data is found from where the program is, so no prefix is compiled in and an installed tree can
 * be moved. The first of these that holds the data is used:
 *
 *   the build folder, and the sources that it names
 *   share                beside the program, as in the Windows bundle
 *   ../Resources/share   in a macOS application
 *   ../share             installed under any prefix (the way from bindir to datadir)
 */
#pragma once

#include <glib.h>

/* Call it first in main (). Sets up the locale and the translations; in the "C" locale, arguments
 * and output are UTF-8. Returns the arguments, in GLib's file name encoding (UTF-8 on Windows). */
GStrv ps_platform_init (char **argv);
/* The folder with the example projects; NULL if there is none. $PANELSMITH_EXAMPLES overrides it.
 * It may be read-only. */
char *ps_platform_find_examples (void);
/* A GTK accelerator's modifier for commands: "<Meta>" (Cmd) on macOS, else "<Control>". */
const char *ps_platform_command_modifier (void);
