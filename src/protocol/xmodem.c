#include "xmodem.h"

#include <string.h>

#define CRC_OFFSET (PS_XMODEM_DATA_OFFSET + PS_XMODEM_DATA_SIZE)

guint16
ps_xmodem_crc (const guint8 *data, gsize size)
{
  guint16 crc = 0;

  for (gsize i = 0; i < size; i++)
    {
      crc ^= (guint16) (data[i] << 8);
      for (int bit = 0; bit < 8; bit++)
        crc = (guint16) (crc << 1 ^ ((crc & 0x8000) != 0 ? 0x1021 : 0));
    }
  return crc;
}

void
ps_xmodem_make_block (GBytes *file, gsize index, guint8 block[PS_XMODEM_BLOCK_SIZE])
{
  gsize size, start = index * PS_XMODEM_DATA_SIZE;
  const guint8 *data = g_bytes_get_data (file, &size);
  guint8 *payload = memset (block + PS_XMODEM_DATA_OFFSET, 0xff, PS_XMODEM_DATA_SIZE);
  guint16 crc;

  if (start < size)
    memcpy (payload, data + start, MIN (size - start, PS_XMODEM_DATA_SIZE));
  crc = ps_xmodem_crc (payload, PS_XMODEM_DATA_SIZE);
  block[0] = PS_XMODEM_SOH;
  block[1] = (guint8) (index + 1);
  block[2] = (guint8) ~block[1];
  block[CRC_OFFSET] = (guint8) (crc >> 8);
  block[CRC_OFFSET + 1] = (guint8) crc;
}

int
ps_xmodem_check_block (const guint8 block[PS_XMODEM_BLOCK_SIZE])
{
  /* Data followed by its own CRC has a CRC of 0. */
  if (block[0] != PS_XMODEM_SOH || (block[1] ^ block[2]) != 0xff
      || ps_xmodem_crc (block + PS_XMODEM_DATA_OFFSET, PS_XMODEM_DATA_SIZE + 2) != 0)
    return -1;
  return block[1];
}
