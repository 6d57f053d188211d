/* The 1-Wire bus: devices that have an address and answer with fixed data. */
#include "emulator-state.h"

#include <string.h>

#define FLAG_CHECK_CRC 0x02
#define ROM_READ 0x33
#define ROM_MATCH 0x55
#define MAX_PAYLOAD 33

void
ps_emulator_add_one_wire (PsEmulator *emulator, const guint8 address[PS_ONE_WIRE_ADDRESS_SIZE],
                          GBytes *data)
{
  OneWireDevice *device;

  g_return_if_fail (emulator->n_one_wire < PS_MAX_ONE_WIRE_DEVICES);

  device = &emulator->one_wire[emulator->n_one_wire++];
  memcpy (device->address, address, PS_ONE_WIRE_ADDRESS_SIZE);
  device->data = data != NULL ? g_bytes_ref (data) : g_bytes_new (NULL, 0);
}

/* The bus's CRC8, which is 0 for data that ends with its own. */
static guint8
crc8 (const guint8 *data, gsize size)
{
  guint8 crc = 0;

  for (gsize i = 0; i < size; i++)
    {
      crc ^= data[i];
      for (int bit = 0; bit < 8; bit++)
        crc = (crc & 1) != 0 ? crc >> 1 ^ 0x8c : crc >> 1;
    }
  return crc;
}

static void
send_packet (PsEmulator *self, gboolean more, guint8 status, const guint8 *payload, gsize size)
{
  const guint8 header[] = { PS_ONE_WIRE_PREAMBLE >> 8, PS_ONE_WIRE_PREAMBLE & 0xff,
                            (guint8) ((size + 1) | (more ? PS_ONE_WIRE_MORE : 0)), PS_ONE_WIRE_TYPE,
                            status };

  ps_emu_send (self, header, sizeof header);
  ps_emu_send (self, payload, size);
}

static void
search (PsEmulator *self, const PsCall *call)
{
  guint8 payload[PS_ONE_WIRE_ADDRESS_SIZE + 1] = { 0 };

  if (self->n_one_wire == 0)
    send_packet (self, FALSE, PS_ONE_WIRE_NO_DEVICES, payload, sizeof payload);
  for (guint i = 0; i < self->n_one_wire; i++)
    {
      memcpy (payload, self->one_wire[i].address, PS_ONE_WIRE_ADDRESS_SIZE);
      payload[PS_ONE_WIRE_ADDRESS_SIZE] = crc8 (payload, PS_ONE_WIRE_ADDRESS_SIZE);
      send_packet (self, i + 1 < self->n_one_wire, 0, payload, sizeof payload);
    }
}

/* The device that a Match ROM names, or else the first. */
static const OneWireDevice *
select_device (const PsEmulator *self, const PsCall *call)
{
  gboolean named = call->data_size > PS_ONE_WIRE_ADDRESS_SIZE && call->data[0] == ROM_MATCH;

  for (guint i = 0; i < self->n_one_wire; i++)
    if (!named || memcmp (call->data + 1, self->one_wire[i].address, PS_ONE_WIRE_ADDRESS_SIZE) == 0)
      return &self->one_wire[i];
  return NULL;
}

static void
transact (PsEmulator *self, const PsCall *call)
{
  const OneWireDevice *device = select_device (self, call);
  gsize wanted = (gsize) (call->args[2] + 7) / 8, size = PS_ONE_WIRE_ADDRESS_SIZE;
  guint8 payload[MAX_PAYLOAD];
  const guint8 *data;

  if (device == NULL)
    {
      send_packet (self, FALSE, PS_ONE_WIRE_NO_DEVICES, NULL, 0);
      return;
    }
  if (call->data_size > 0 && call->data[0] == ROM_READ)
    data = device->address;
  else
    data = g_bytes_get_data (device->data, &size);
  /* An idle bus reads as ones. */
  for (gsize i = 0; i < wanted; i++)
    payload[i] = i < size ? data[i] : 0xff;
  payload[wanted] = crc8 (payload, wanted);
  send_packet (self, FALSE, 0, payload, wanted + ((call->args[0] & FLAG_CHECK_CRC) != 0));
}

const Handler ps_emu_one_wire_handlers[] = {
  { PS_CMD_ONE_WIRE_SEARCH, search },
  { PS_CMD_ONE_WIRE_TRANSACTION, transact },
  { PS_N_COMMANDS },
};
