#include "reply.h"

#include "reader.h"
#include "script.h"
#include "wire.h"

#define MAX_BYTES_SHOWN 32
#define MAX_FILES_SHOWN 16
#define ONE_WIRE_HEADER_SIZE 4
#define MORE_KEYS 0x80

static gboolean
is_legacy (const PsTarget *target)
{
  return target->generation == PS_GENERATION_LEGACY;
}

static gsize
screen_size (const PsModel *model, const guint8 *bytes, gsize size)
{
  gboolean has_header = size >= 2 && bytes[0] == model->width && bytes[1] == model->height;

  return ((gsize) model->width * (gsize) model->height + 7) / 8 + (has_header ? 2 : 0);
}

static gsize
one_wire_size (const guint8 *bytes, gsize size)
{
  gsize end = 0;

  while (end + ONE_WIRE_HEADER_SIZE <= size)
    {
      guint8 length = bytes[end + 2];

      end += ONE_WIRE_HEADER_SIZE + (length & (PS_ONE_WIRE_MORE - 1U));
      if ((length & PS_ONE_WIRE_MORE) == 0)
        return end;
    }
  return end + ONE_WIRE_HEADER_SIZE;
}

gsize
ps_reply_size (const PsCall *call, const PsTarget *target, const guint8 *bytes, gsize size)
{
  PsReader reader = { bytes, size };

  switch (call->command != NULL ? call->command->reply : PS_REPLY_NONE)
    {
    case PS_REPLY_FIXED:
      return call->command->reply_size;
    case PS_REPLY_COUNTED:
      return (gsize) call->args[ps_command_find_param (call->command, "length")];
    case PS_REPLY_SIZED:
      return 4 + (gsize) ps_reader_le (&reader, 4);
    case PS_REPLY_DIRECTORY:
      if (is_legacy (target))
        return 1 + 4 * (gsize) ps_reader_le (&reader, 1);
      return 2 + 8 * (gsize) ps_reader_le (&reader, 2);
    case PS_REPLY_SCREEN:
      return screen_size (target->model, bytes, size);
    case PS_REPLY_ONE_WIRE:
      return one_wire_size (bytes, size);
    case PS_REPLY_NONE:
    default:
      return 0;
    }
}

GArray *
ps_reply_read_directory (const PsTarget *target, const guint8 *bytes, gsize size)
{
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (PsListedFile));
  PsReader reader = { bytes, size };
  guint width = is_legacy (target) ? 1 : 2, id_bits = is_legacy (target) ? 7 : 12;

  for (guint left = ps_reader_le (&reader, width); left > 0; left--)
    {
      guint32 used = ps_reader_le (&reader, width), name = ps_reader_le (&reader, width);
      PsListedFile entry = { .id = name & ((1U << id_bits) - 1),
                             .size = ps_reader_le (&reader, 2 * width) };

      if (reader.overrun)
        break;
      if (used != 0 && ps_file_type_from_wire (target, name >> id_bits, &entry.type))
        g_array_append_val (entries, entry);
    }
  return entries;
}

static void
append_size (GString *out, guint size)
{
  g_string_append_printf (out, g_dngettext (GETTEXT_PACKAGE, "%u byte", "%u bytes", size), size);
}

static void
describe_directory (const PsTarget *target, const guint8 *bytes, gsize size, GString *out)
{
  g_autoptr (GArray) entries = ps_reply_read_directory (target, bytes, size);

  g_string_append_printf (out, g_dngettext (GETTEXT_PACKAGE, "%u file", "%u files", entries->len),
                          entries->len);
  for (guint i = 0; i < MIN (entries->len, MAX_FILES_SHOWN); i++)
    {
      const PsListedFile *entry = &g_array_index (entries, PsListedFile, i);

      g_string_append_printf (out, "%s %s %u (", i == 0 ? ":" : ",",
                              ps_file_type_name (entry->type), entry->id);
      append_size (out, entry->size);
      g_string_append_c (out, ')');
    }
  if (entries->len > MAX_FILES_SHOWN)
    g_string_append (out, ", …");
}

static void
describe_key (const PsModel *model, guint8 byte, GString *out)
{
  guint code = byte & (MORE_KEYS - 1U);
  const char *name = NULL;

  for (guint i = 0; i < model->n_keys; i++)
    if (model->keys[i].code == code)
      name = model->keys[i].label != NULL ? _ (model->keys[i].label) : model->keys[i].name;
  if (byte == 0)
    g_string_append (out, _ ("no key"));
  else if (name != NULL)
    g_string_append_printf (out, _ ("key “%s”"), name);
  else
    g_string_append_printf (out, _ ("key code %u"), code);
  if ((byte & MORE_KEYS) != 0)
    g_string_append (out, _ (", and more are waiting"));
}

static void
describe_type (const PsTarget *target, guint8 code, GString *out)
{
  const PsModel *model = target->model;

  if (code != model->type_code)
    model = ps_model_identify (code, target->firmware);
  if (model != NULL)
    g_string_append (out, model->name);
  else
    g_string_append_printf (out, _ ("unknown type %02X"), code);
}

static void
describe_one_wire (const guint8 *bytes, gsize size, GString *out)
{
  for (gsize at = 0; at + ONE_WIRE_HEADER_SIZE < size;)
    {
      const guint8 *body = bytes + at + ONE_WIRE_HEADER_SIZE;
      gsize length = MIN (bytes[at + 2] & (PS_ONE_WIRE_MORE - 1U), (gsize) (bytes + size - body));

      g_string_append (out, at > 0 ? "; " : "");
      if (body[0] == PS_ONE_WIRE_NO_DEVICES)
        g_string_append (out, _ ("no 1-Wire device"));
      else if (body[0] != 0)
        g_string_append_printf (out, _ ("1-Wire error %u"), body[0]);
      else if (length > 1)
        ps_append_hex (out, body + 1, length - 1, MAX_BYTES_SHOWN);
      else
        g_string_append (out, _ ("done"));
      at += ONE_WIRE_HEADER_SIZE + length;
    }
}

static void
describe_data (const guint8 *bytes, gsize size, GString *out)
{
  gboolean printable = size <= MAX_BYTES_SHOWN;

  for (gsize i = 0; printable && i < size; i++)
    printable = g_ascii_isprint (bytes[i]);
  if (printable)
    ps_append_quoted (out, bytes, size);
  else
    ps_append_hex (out, bytes, size, MAX_BYTES_SHOWN);
}

void
ps_reply_describe (const PsCall *call, const PsTarget *target, const guint8 *bytes, gsize size,
                   GString *out)
{
  gsize whole = ps_reply_size (call, target, bytes, size);
  PsReader reader = { bytes, size };

  if (size < whole)
    {
      g_string_append (out, size == 0 ? _ ("no reply") : _ ("incomplete reply"));
      return;
    }
  switch (call->command != NULL ? call->command->id : PS_N_COMMANDS)
    {
    case PS_CMD_GET_VERSION:
      g_string_append_printf (out, _ ("firmware %s"), ps_firmware_name (bytes[0]));
      break;
    case PS_CMD_GET_TYPE:
      describe_type (target, bytes[0], out);
      break;
    case PS_CMD_GET_TEXT_SIZE:
      g_string_append_printf (out, _ ("%u × %u pixels"), bytes[0], bytes[1]);
      break;
    case PS_CMD_READ_SCREEN:
      g_string_append_printf (out, _ ("%u × %u pixels"), (guint) target->model->width,
                              (guint) target->model->height);
      break;
    case PS_CMD_GET_ANIMATION_FRAME:
      g_string_append_printf (out, _ ("frame %u"), bytes[0]);
      break;
    case PS_CMD_POLL_KEY:
      describe_key (target->model, bytes[0], out);
      break;
    case PS_CMD_RESET:
      g_string_append (out, _ ("restarted"));
      break;
    case PS_CMD_CALIBRATE:
      g_string_append (out,
                       bytes[1] == PS_NOTICE_CALIBRATED ? _ ("calibrated") : _ ("not calibrated"));
      break;
    case PS_CMD_SET_SERIAL_NUMBER:
    case PS_CMD_GET_SERIAL_NUMBER:
      g_string_append_printf (out, _ ("serial number %u"), ps_reader_le (&reader, 2));
      break;
    case PS_CMD_DOWNLOAD_FILE:
    case PS_CMD_DOWNLOAD_FILESYSTEM:
    case PS_CMD_GET_FREE_SPACE:
      if (whole == 4 && call->command->reply == PS_REPLY_SIZED)
        g_string_append (out, _ ("no such file"));
      else
        append_size (out, ps_reader_le (&reader, 4));
      break;
    case PS_CMD_GET_DIRECTORY:
      describe_directory (target, bytes, size, out);
      break;
    case PS_CMD_ONE_WIRE_SEARCH:
    case PS_CMD_ONE_WIRE_TRANSACTION:
      describe_one_wire (bytes, whole, out);
      break;
    default:
      describe_data (bytes, size, out);
      break;
    }
}
