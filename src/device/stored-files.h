/* The files on a display. Classic firmware can only upload, delete and wipe. */
#pragma once

#include "device-link.h"
#include "reply.h"

typedef struct
{
  GArray *entries; /* PsListedFile, in order of type, then ID. */
  gsize free_size;
} PsDirectory;

PsDirectory *ps_link_list (PsLink *link, GError **error);
/* NULL if there is no such file. */
const PsListedFile *ps_directory_find (const PsDirectory *directory, PsFileType type, guint id);
void ps_directory_free (PsDirectory *directory);

/* Whether the firmware has this type and ID. */
gboolean ps_file_check_id (const PsTarget *target, PsFileType type, guint id, GError **error);
/* The same, and whether the file's size is possible. */
gboolean ps_file_check (const PsTarget *target, const PsFile *file, GError **error);
/* Uploads by XModem or by echo, and reads the file back where the firmware can. */
gboolean ps_link_put (PsLink *link, const PsFile *file, GError **error);
/* A missing file is PS_ERROR_NOT_FOUND, here and in the next two. */
GBytes *ps_link_get (PsLink *link, PsFileType type, guint id, GError **error);
gboolean ps_link_delete (PsLink *link, PsFileType type, guint id, GError **error);
/* Never replaces a file. */
gboolean ps_link_move (PsLink *link, PsFileType type, guint id, PsFileType new_type, guint new_id,
                       GError **error);
/* Erases all files, and on older firmware the settings too. */
gboolean ps_link_wipe (PsLink *link, GError **error);

/* Downloads every file. ps_link_deploy () puts them back. */
PsFileSet *ps_link_back_up (PsLink *link, GError **error);
/* The whole filesystem, as the display stores it. */
GBytes *ps_link_get_image (PsLink *link, GError **error);
gboolean ps_link_put_image (PsLink *link, GBytes *image, GError **error);
/* Reads a .bin image, or the filesystem of an .ebin without its settings. */
GBytes *ps_filesystem_image_read (const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsDirectory, ps_directory_free)
