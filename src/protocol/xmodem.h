/* XMODEM-CRC blocks, for both ends of a transfer. */
#pragma once

#include <glib.h>

#define PS_XMODEM_SOH 0x01
#define PS_XMODEM_EOT 0x04
#define PS_XMODEM_ACK 0x06
#define PS_XMODEM_NAK 0x15
#define PS_XMODEM_CAN 0x18
#define PS_XMODEM_START 'C'

#define PS_XMODEM_DATA_OFFSET 3
#define PS_XMODEM_DATA_SIZE 128
#define PS_XMODEM_BLOCK_SIZE 133

guint16 ps_xmodem_crc (const guint8 *data, gsize size);
/* Makes block `index` of a file, counted from 0. It is numbered from 1, and padded with 0xFF. */
void ps_xmodem_make_block (GBytes *file, gsize index, guint8 block[PS_XMODEM_BLOCK_SIZE]);
/* The block's number, or -1 if its header or its CRC is wrong. */
int ps_xmodem_check_block (const guint8 block[PS_XMODEM_BLOCK_SIZE]);
