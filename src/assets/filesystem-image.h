/* The legacy firmware's filesystem as one image, and MOGD#'s .ebin file around it. */
#pragma once

#include "files.h"

#define PS_FILESYSTEM_IMAGE_SIZE 16384

PsFileSet *ps_filesystem_image_decode (GBytes *image, GError **error);
/* Fails unless the files are fonts and bitmaps with IDs up to 127, and fit. */
GBytes *ps_filesystem_image_encode (const PsFileSet *files, GError **error);

/* The image in an .ebin file, or `file` itself if it is a bare image. `settings`, which may be
 * NULL, gets the block before the image, or NULL if there is none. */
GBytes *ps_ebin_split (GBytes *file, GBytes **settings, GError **error);
/* `settings` holds at most 65,535 bytes. */
GBytes *ps_ebin_join (GBytes *settings, GBytes *image);
