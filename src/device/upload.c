/* XModem first where there is one, then echo; each attempt is read back. */
#include "upload.h"

#include <string.h>

#define XMODEM_ATTEMPTS 2
#define ECHO_ATTEMPTS 3
/* Byte, echo, confirmation and the turn of the line. */
#define ECHO_WEIGHT 4
#define SIZE_FIELD 4

static void
clear_upload (PsUpload *upload)
{
  g_free (upload->name);
  g_byte_array_unref (upload->echo_header);
  g_byte_array_unref (upload->xmodem_header);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PsUpload, clear_upload)

gboolean
ps_file_is_mask (PsFileType type)
{
  return type == PS_FILE_MASK || type == PS_FILE_NINE_SLICE_MASK;
}

gboolean
ps_upload_uses_xmodem (const PsTarget *target, PsFileType type)
{
  return ps_target_has (target, PS_CMD_XMODEM_UPLOAD) && !ps_file_is_mask (type);
}

guint64
ps_upload_count_work (const PsTarget *target, const PsFile *file)
{
  guint weight = ps_upload_uses_xmodem (target, file->type) ? 1 : ECHO_WEIGHT;

  return (guint64) g_bytes_get_size (file->data)
         * (weight + (ps_target_has (target, PS_CMD_DOWNLOAD_FILE) ? 1 : 0));
}

static gboolean
read_back (PsLink *link, const PsUpload *upload, GError **error)
{
  g_autoptr (GBytes) reply = NULL;
  gsize size, reply_size;
  const guint8 *data = g_bytes_get_data (upload->data, &size), *stored;

  if (upload->download_count == 0)
    return TRUE;
  ps_link_set_step (link, _ ("Checking %s"), upload->name);
  reply = ps_link_query (link, upload->download, upload->download_count, error);
  if (reply == NULL)
    return FALSE;
  stored = g_bytes_get_data (reply, &reply_size);
  if (reply_size == SIZE_FIELD && upload->may_be_unlisted)
    ps_link_note (link, _ ("The display does not send %s back; only its echo was checked"),
                  upload->name);
  else if (reply_size != SIZE_FIELD + size || memcmp (stored + SIZE_FIELD, data, size) != 0)
    return ps_fail (error, PS_ERROR_PROTOCOL,
                    _ ("It reads back differently. The display's files may be locked, or its "
                       "memory worn."));
  return TRUE;
}

static gboolean
prepare (PsLink *link, const PsUpload *upload, guint64 work_done, GError **error)
{
  link->work.done = work_done;
  link->upload_attempts++;
  ps_link_set_step (link, _ ("Uploading %s"), upload->name);
  return ps_link_check (link, error) && ps_link_mute (link, error);
}

/* Nobody has seen XModem work on a display, so whatever the display does wrong, echo is next. */
static gboolean
try_xmodem (PsLink *link, const PsUpload *upload, guint64 work_done, gboolean *stored,
            GError **error)
{
  g_autoptr (GError) cause = NULL;

  for (int attempt = 0; attempt < XMODEM_ATTEMPTS; attempt++)
    {
      g_clear_error (&cause);
      if (!prepare (link, upload, work_done, error))
        return FALSE;
      *stored = ps_upload_by_xmodem (link, upload, attempt > 0, &cause)
                && read_back (link, upload, &cause);
      /* A refusal may be for lack of room, which the echo upload will tell. */
      if (*stored || g_error_matches (cause, PS_ERROR, PS_ERROR_DECLINED))
        return TRUE;
      if (cause->domain != PS_ERROR || cause->code == PS_ERROR_PORT)
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return FALSE;
        }
      if (cause->code != PS_ERROR_PROTOCOL)
        break;
    }
  link->xmodem_failed = TRUE;
  ps_link_note (link, _ ("Changing from XModem to the slower echo upload for %s: %s"), upload->name,
                cause->message);
  return TRUE;
}

static gboolean
run_attempts (PsLink *link, const PsUpload *upload, GError **error)
{
  guint64 work_done = link->work.done;
  gboolean stored = FALSE;

  if (upload->xmodem_header->len > 0 && !link->xmodem_failed
      && !try_xmodem (link, upload, work_done, &stored, error))
    return FALSE;
  for (int attempt = 1; !stored; attempt++)
    {
      g_autoptr (GError) cause = NULL;

      if (!prepare (link, upload, work_done, error))
        return FALSE;
      stored = ps_upload_by_echo (link, upload, &cause) && read_back (link, upload, &cause);
      if (stored)
        break;
      if (attempt == ECHO_ATTEMPTS || !g_error_matches (cause, PS_ERROR, PS_ERROR_PROTOCOL))
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return FALSE;
        }
      ps_link_note (link, _ ("Trying %s again: %s"), upload->name, cause->message);
    }
  return TRUE;
}

gboolean
ps_upload_file (PsLink *link, const PsFile *file, gboolean replaces, GError **error)
{
  const PsTarget *target = link->identity.target;
  int type = ps_file_type_to_wire (target, file->type);
  gint64 size = (gint64) g_bytes_get_size (file->data);
  gboolean xmodem = ps_upload_uses_xmodem (target, file->type);
  g_auto (PsUpload) upload = {
    .name = g_strdup_printf ("%s %u", ps_file_type_name (file->type), file->id),
    .data = file->data,
    .echo_header = g_byte_array_new (),
    .xmodem_header = g_byte_array_new (),
    .download = { PS_CMD_DOWNLOAD_FILE, type, file->id },
    .download_count = ps_target_has (target, PS_CMD_DOWNLOAD_FILE) ? 3 : 0,
    .may_be_unlisted = ps_file_is_mask (file->type),
    .replaces = replaces,
    .weight = xmodem ? 1 : ECHO_WEIGHT,
  };

  if (target->generation == PS_GENERATION_CLASSIC)
    PS_ENCODE (upload.echo_header, target, ps_command_for_upload (file->type), file->id);
  else
    PS_ENCODE (upload.echo_header, target, ps_command_for_upload (file->type), file->id, size);
  if (xmodem)
    PS_ENCODE (upload.xmodem_header, target, PS_CMD_XMODEM_UPLOAD, file->id, type, size);
  return run_attempts (link, &upload, error);
}

gboolean
ps_upload_image (PsLink *link, GBytes *image, GError **error)
{
  const PsTarget *target = link->identity.target;
  gint64 size = (gint64) g_bytes_get_size (image);
  g_auto (PsUpload) upload = {
    .name = g_strdup (_ ("the filesystem")),
    .data = image,
    .echo_header = g_byte_array_new (),
    .xmodem_header = g_byte_array_new (),
    .download = { PS_CMD_DOWNLOAD_FILESYSTEM },
    .download_count = 1,
    .replaces = TRUE,
    .weight = 1,
  };

  PS_ENCODE (upload.echo_header, target, PS_CMD_UPLOAD_FILESYSTEM, size);
  if (ps_target_has (target, PS_CMD_XMODEM_UPLOAD_FILESYSTEM))
    PS_ENCODE (upload.xmodem_header, target, PS_CMD_XMODEM_UPLOAD_FILESYSTEM, size);
  ps_link_plan_work (link, 2 * (guint64) size);
  return run_attempts (link, &upload, error);
}
