/* Listing, reading, moving and deleting files. */
#include "emulator-state.h"

#include "reader.h"

/* The manuals give no page size for the large filesystem; only page 0 has a meaning. */
#define MODERN_PAGE_SIZE 256

static PsFileType
type_of (const PsEmulator *self, gint64 code)
{
  PsFileType type = PS_FILE_FONT;

  ps_file_type_from_wire (self->target, (guint) code, &type);
  return type;
}

/* The file that the first two arguments name; warns if there is none. */
static GBytes *
find_file (PsEmulator *self, const PsCall *call)
{
  PsFileType type = (PsFileType) call->args[0];
  GBytes *data = NULL;

  if (ps_file_type_from_wire (self->target, (guint) call->args[0], &type))
    data = ps_file_set_lookup (self->files, type, (guint) call->args[1]);
  if (data == NULL)
    ps_emu_warn (self, _ ("There is no %s %u"), ps_file_type_name (type), (guint) call->args[1]);
  return data;
}

static void
wipe (PsEmulator *self, const PsCall *call)
{
  guint16 serial_number = self->saved.settings.serial_number;

  ps_emu_replace_files (self, ps_file_set_new ());
  if (!self->traits->wipe_takes_settings)
    return;
  ps_emu_factory_memory (self, &self->saved);
  self->saved.settings.serial_number = serial_number;
}

static void
delete_file (PsEmulator *self, const PsCall *call)
{
  if (find_file (self, call) != NULL)
    ps_emu_store_file (self, type_of (self, call->args[0]), (guint) call->args[1], NULL);
}

static void
move_file (PsEmulator *self, const PsCall *call)
{
  GBytes *data = find_file (self, call);
  guint id = (guint) call->args[3];
  PsFileType type = (PsFileType) call->args[2];

  if (data == NULL)
    return;
  if (!ps_file_type_from_wire (self->target, (guint) call->args[2], &type))
    ps_emu_warn (self, _ ("Firmware %s cannot store %s %u"),
                 ps_firmware_name (self->target->firmware), ps_file_type_name (type), id);
  else if (ps_file_set_lookup (self->files, type, id) != NULL)
    ps_emu_warn (self, _ ("The file is not moved, because %s %u exists"), ps_file_type_name (type),
                 id);
  else
    {
      ps_emu_store_file (self, type, id, data);
      ps_emu_store_file (self, type_of (self, call->args[0]), (guint) call->args[1], NULL);
    }
}

static void
get_free_space (PsEmulator *self, const PsCall *call)
{
  gsize used = ps_file_set_stored_size (self->files, self->target);

  ps_emu_send_number (self, (guint32) (self->target->memory_size - used), 4);
}

static void
list_legacy (const PsEmulator *self, GByteArray *out)
{
  ps_append_le (out, self->target->max_files, 1);
  for (guint slot = 0; slot < self->target->max_files; slot++)
    {
      const PsFile *file;

      if (slot >= ps_file_set_count (self->files))
        {
          ps_append_le (out, 0, 4);
          continue;
        }
      file = ps_file_set_get (self->files, slot);
      ps_append_le (out, 1, 1);
      ps_append_le (out, file->type << 7 | file->id, 1);
      ps_append_le (out, (guint32) g_bytes_get_size (file->data), 2);
    }
}

static void
list_modern (const PsEmulator *self, GByteArray *out)
{
  guint32 page = 1;

  ps_append_le (out, ps_file_set_count (self->files), 2);
  for (guint i = 0; i < ps_file_set_count (self->files); i++)
    {
      const PsFile *file = ps_file_set_get (self->files, i);
      guint32 size = (guint32) g_bytes_get_size (file->data);

      ps_append_le (out, page, 2);
      ps_append_le (out, file->type << 12 | file->id, 2);
      ps_append_le (out, size, 4);
      page += size / MODERN_PAGE_SIZE + 1;
    }
}

static void
get_directory (PsEmulator *self, const PsCall *call)
{
  g_autoptr (GByteArray) out = g_byte_array_new ();

  if (self->target->generation == PS_GENERATION_LEGACY)
    list_legacy (self, out);
  else
    list_modern (self, out);
  ps_emu_send (self, out->data, out->len);
}

static void
send_sized (PsEmulator *self, GBytes *data)
{
  gsize size = 0;
  const guint8 *bytes = data != NULL ? g_bytes_get_data (data, &size) : NULL;

  ps_emu_send_number (self, (guint32) size, 4);
  ps_emu_send (self, bytes, size);
}

static void
download_file (PsEmulator *self, const PsCall *call)
{
  send_sized (self, find_file (self, call));
}

static void
download_filesystem (PsEmulator *self, const PsCall *call)
{
  g_autoptr (GBytes) image = ps_emu_save_image (self);

  send_sized (self, image);
}

const Handler ps_emu_file_handlers[] = {
  { PS_CMD_WIPE, wipe, .lock = PS_LOCK_FILES },
  { PS_CMD_DELETE_FILE, delete_file, .lock = PS_LOCK_FILES },
  { PS_CMD_MOVE_FILE, move_file, .lock = PS_LOCK_FILES },
  { PS_CMD_GET_FREE_SPACE, get_free_space },
  { PS_CMD_GET_DIRECTORY, get_directory },
  { PS_CMD_DOWNLOAD_FILE, download_file },
  { PS_CMD_DOWNLOAD_FILESYSTEM, download_filesystem },
  { PS_N_COMMANDS },
};
