/* A lock on a file that the system lets go of when the program ends, however it ends. */
#pragma once

#include <glib.h>

/* Makes the file if need be. Returns a descriptor to g_close (), or -1 if the lock is held. */
int ps_file_lock (const char *path);
