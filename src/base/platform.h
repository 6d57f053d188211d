/* What differs between Linux, macOS and Windows when a program starts. */
#pragma once

#include <glib.h>

/* Sets up the locale and the translations. Returns the arguments, in GLib's file name encoding. */
GStrv ps_platform_init (char **argv);
/* The folder with the example projects, found from where the program is; NULL if there is none. */
char *ps_platform_find_examples (void);
