/* What the designer remembers between runs, in a key file in the user's configuration folder. Each
 * call reads the file, so several windows can share it; what cannot be read has its default. */
#pragma once

#include <glib.h>

int ps_preferences_get_int (const char *key, int initial);
void ps_preferences_set_int (const char *key, int value);
char *ps_preferences_get_string (const char *key, const char *initial);
void ps_preferences_set_string (const char *key, const char *value);

/* The projects that still exist, the latest first. */
GStrv ps_recent_list (void);
void ps_recent_add (const char *path);

/* How a project was last exported. FALSE if it never was. */
gboolean ps_last_export_get (const char *project_path, char **format, char **folder);
void ps_last_export_set (const char *project_path, const char *format, const char *folder);
