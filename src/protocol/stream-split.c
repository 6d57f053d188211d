#include "stream-split.h"

#include "wire.h"
#include "xmodem.h"

#include <string.h>

#define MAX_TEXT_PIECE 80
#define MAX_RAW_PIECE 24

/* Each byte of the file is followed by the host's confirmation. */
static gsize
echo_size (const guint8 *bytes, gsize left, gsize file_size)
{
  gsize size = 0;

  while (size / 2 < file_size && size + 2 <= left && bytes[size + 1] == PS_ECHO_CONFIRM)
    size += 2;
  return size;
}

static gsize
xmodem_size (const guint8 *bytes, gsize left)
{
  gsize size = 0;

  while (size + PS_XMODEM_BLOCK_SIZE <= left && ps_xmodem_check_block (bytes + size) >= 0)
    size += PS_XMODEM_BLOCK_SIZE;
  return size + (size < left && bytes[size] == PS_XMODEM_EOT);
}

/* How much of what follows a call is its upload, where a prefix starts no command. */
static gsize
exchange_size (const PsCall *call, const guint8 *bytes, gsize left)
{
  switch (call->command->transfer)
    {
    case PS_TRANSFER_ECHO:
      return echo_size (bytes, left,
                        (gsize) call->args[ps_command_find_param (call->command, "size")]);
    case PS_TRANSFER_CLASSIC_ECHO:
      if (left < 4 || bytes[0] != PS_ECHO_CONFIRM || bytes[2] != PS_ECHO_CONFIRM)
        return 0;
      return 4 + echo_size (bytes + 4, left - 4, bytes[1] | (gsize) bytes[3] << 8);
    case PS_TRANSFER_XMODEM_UPLOAD:
      return xmodem_size (bytes, left);
    default:
      return 0;
    }
}

static void
decode_piece (PsSplitter *splitter, PsPiece *piece)
{
  const guint8 *bytes = splitter->bytes + splitter->offset, *newline;
  gsize left = splitter->size - splitter->offset;
  gsize window = bytes[0] == PS_COMMAND_PREFIX ? left : MIN (left, MAX_TEXT_PIECE);

  switch (ps_decode (splitter->target, bytes, window, &piece->call, &piece->size))
    {
    case PS_DECODED_TEXT:
      newline = memchr (bytes, PS_CHAR_NEWLINE, piece->size);
      if (newline != NULL)
        piece->call.data_size = piece->size = (gsize) (newline - bytes) + 1;
      break;
    case PS_DECODED_COMMAND:
      splitter->exchange_end =
          piece->offset + piece->size
          + exchange_size (&piece->call, bytes + piece->size, left - piece->size);
      break;
    case PS_DECODED_INCOMPLETE:
      splitter->exchange_end = splitter->size;
      piece->size = MIN (left, MAX_RAW_PIECE);
      piece->raw = TRUE;
      break;
    default:
      piece->raw = TRUE;
      break;
    }
}

gboolean
ps_splitter_next (PsSplitter *splitter, PsPiece *piece)
{
  if (splitter->offset >= splitter->size)
    return FALSE;
  *piece = (PsPiece){ splitter->offset, .raw = splitter->offset < splitter->exchange_end };
  if (piece->raw)
    piece->size = MIN (splitter->exchange_end - splitter->offset, MAX_RAW_PIECE);
  else
    decode_piece (splitter, piece);
  splitter->offset += piece->size;
  return TRUE;
}
