/* What a display answers to a call: how long it is, and what it means. */
#pragma once

#include "call.h"

typedef struct
{
  PsFileType type;
  guint id, size;
} PsListedFile;

/* The length of the whole reply, as far as its first `size` bytes tell: it is complete once the
 * result is no more than `size`. 0 for a command without a reply. */
gsize ps_reply_size (const PsCall *call, const PsTarget *target, const guint8 *bytes, gsize size);
/* Appends a translated phrase, such as "firmware 8.5" or "3 files: font 1 (904 bytes), ...". */
void ps_reply_describe (const PsCall *call, const PsTarget *target, const guint8 *bytes, gsize size,
                        GString *out);
/* The entries in use of a reply to get-directory, as an array of PsListedFile. */
GArray *ps_reply_read_directory (const PsTarget *target, const guint8 *bytes, gsize size);
