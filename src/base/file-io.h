/* Reads and writes whole files. Every error names the file. */
#pragma once

#include "errors.h"

/* Refuses a file of more than `max_size` bytes without reading the rest of it. */
GBytes *ps_file_read (const char *path, gsize max_size, GError **error);
/* ps_file_read (), then ps_text_decode (). */
char *ps_file_read_text (const char *path, gsize max_size, GError **error);
/* Replaces the file atomically: after a failure the old one is whole. A symbolic link is
 * followed, and a device or a pipe is written to in place. */
gboolean ps_file_write (const char *path, gconstpointer data, gsize size, GError **error);
gboolean ps_file_write_bytes (const char *path, GBytes *bytes, GError **error);
/* Makes a folder and its parents, if they are missing. */
gboolean ps_folder_make (const char *path, GError **error);
/* `extension` includes the dot; letter case does not count. */
gboolean ps_path_has_extension (const char *path, const char *extension);

/* Turns text as people save it (UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else
 * Windows-1252; any line ends) into UTF-8 with LF line ends. Binary data is refused. */
char *ps_text_decode (GBytes *bytes, GError **error);
