/* What the device file formats share. */
#pragma once

#include "bitmap-file.h"
#include "reader.h"

#define PS_MAX_DEVICE_FILE_SIZE ((gsize) 512 * 1024)

/* Puts the file's name before a message that does not have it yet. */
void ps_prefix_path (GError **error, const char *path);

/* Classic or modern, by the first bytes: legacy fonts and bitmaps are the same as modern ones. */
PsGeneration ps_guess_generation (GBytes *file);
PsPacking ps_generation_packing (PsGeneration generation);
/* The two bytes with which a classic file starts. Other generations have none. */
void ps_append_file_start (GByteArray *out, PsGeneration generation);
gboolean ps_read_file_start (PsReader *reader, PsGeneration generation, GError **error);

/* Fails if the reader holds fewer than `count` more bytes. */
gboolean ps_reader_need (const PsReader *reader, gsize count, GError **error);
/* Fails if the reader holds any more bytes. */
gboolean ps_reader_need_end (const PsReader *reader, GError **error);
PsImage *ps_read_pixels (PsReader *reader, int width, int height, PsPacking packing,
                         GError **error);
/* A width, a height and pixels. */
PsImage *ps_read_bitmap (PsReader *reader, PsPacking packing, GError **error);
/* Appends the width and the height, if they are from 1 to PS_MAX_BITMAP_SIZE. */
gboolean ps_append_size (GByteArray *out, const PsImage *image, GError **error);
