/* One attempt at an upload, by either protocol, and the rules for trying again. */
#pragma once

#include "link-private.h"

typedef struct
{
  char *name; /* For messages: "font 10". */
  GBytes *data;
  GByteArray *echo_header;
  GByteArray *xmodem_header; /* Empty if there is no such command. */
  gint64 download[3];        /* The command that reads it back, then its arguments; */
  gsize download_count;      /* 0 if there is none. */
  gboolean may_be_unlisted;  /* It is not known whether the display can send it back. */
  gboolean replaces;         /* Which makes the display slow to start. */
  guint weight;              /* The work that a byte counts for. */
} PsUpload;

/* After a failure the link is confused, unless the display has declined. */
gboolean ps_upload_by_echo (PsLink *link, const PsUpload *upload, GError **error);
/* A display that ignores the command is PS_ERROR_UNSUPPORTED. Unless `patient`, that is found out
 * early, at the price of spoiling this attempt for one that is only slow. */
gboolean ps_upload_by_xmodem (PsLink *link, const PsUpload *upload, gboolean patient,
                              GError **error);

/* These two read back, and try again within bounds. A refusal is PS_ERROR_DECLINED. */
gboolean ps_upload_file (PsLink *link, const PsFile *file, gboolean replaces, GError **error);
gboolean ps_upload_image (PsLink *link, GBytes *image, GError **error);
/* Masks have no XModem upload, and no manual says that they are listed or can be downloaded. */
gboolean ps_file_is_mask (PsFileType type);
gboolean ps_upload_uses_xmodem (const PsTarget *target, PsFileType type);
/* The work of an upload and its check. */
guint64 ps_upload_count_work (const PsTarget *target, const PsFile *file);

/* The rest is in stored-files.c. */

/* Deletes without looking at the directory. */
gboolean ps_link_send_delete (PsLink *link, PsFileType type, guint id, GError **error);
/* ps_upload_file (), which makes room by deleting the file that it replaces if the display needs
 * that, and explains a refusal with the sizes. */
gboolean ps_link_store (PsLink *link, const PsFile *file, gboolean replaces, GError **error);
