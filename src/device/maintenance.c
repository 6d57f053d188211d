#include "maintenance.h"

#include "link-private.h"
#include "reader.h"

#define CALIBRATION_TIMEOUT_MS 120000
#define RESTART_TIMEOUT_MS 10000

/* Sends a command and returns which of two notices answers it, or -1. */
static int
await_notice (PsLink *link, PsCommandId id, int first, int second, guint timeout_ms, GError **error)
{
  gint64 deadline_us;
  int previous = -1, byte;

  if (!ps_target_require (link->identity.target, id, error) || !ps_link_sync (link, error)
      || !PS_LINK_COMMAND (link, error, id))
    return -1;
  link->confused = TRUE;
  deadline_us = ps_link_deadline_us (link, timeout_ms);
  while ((byte = ps_link_read_byte (link, deadline_us, error)) >= 0)
    {
      if (previous == PS_COMMAND_PREFIX && (byte == first || byte == second))
        break;
      if (ps_link_now_us (link) > deadline_us)
        {
          ps_fail_silent (error);
          return -1;
        }
      previous = byte;
    }
  return byte;
}

gboolean
ps_link_calibrate (PsLink *link, GError **error)
{
  int notice;

  ps_link_begin (link);
  ps_link_set_step (link, "%s", _ ("Touch the points that the display shows"));
  notice = await_notice (link, PS_CMD_CALIBRATE, PS_NOTICE_CALIBRATED, PS_NOTICE_NOT_CALIBRATED,
                         CALIBRATION_TIMEOUT_MS, error);
  if (notice == PS_NOTICE_NOT_CALIBRATED)
    ps_fail (error, PS_ERROR_DECLINED, _ ("The display did not accept the touches. Try again."));
  return ps_link_end (link, notice == PS_NOTICE_CALIBRATED, error)
         || ps_fail_while (error, "%s", _ ("Cannot calibrate"));
}

gboolean
ps_link_reset (PsLink *link, GError **error)
{
  gboolean ok;

  ps_link_begin (link);
  ps_link_set_step (link, "%s", _ ("Restarting the display"));
  ok = await_notice (link, PS_CMD_RESET, PS_NOTICE_RESET, PS_NOTICE_RESET_OLED, RESTART_TIMEOUT_MS,
                     error)
       >= 0;
  if (ok)
    ps_link_observe_reset (link);
  return ps_link_end (link, ok && ps_link_sync (link, error), error)
         || ps_fail_while (error, "%s", _ ("Cannot reset the display"));
}

static GBytes *
ask (PsLink *link, PsCommandId id, GError **error)
{
  g_autoptr (GBytes) reply = NULL;

  ps_link_begin (link);
  reply = PS_LINK_QUERY (link, error, id);
  return ps_link_end (link, reply != NULL, error) ? g_steal_pointer (&reply) : NULL;
}

/* Adds the address in the next packet, if there is one. */
static gboolean
read_packet (PsReader *reader, GStrvBuilder *addresses, GError **error)
{
  guint preamble = ps_reader_be (reader, 2);
  gsize size = ps_reader_le (reader, 1) & (PS_ONE_WIRE_MORE - 1U);
  guint type = ps_reader_le (reader, 1);
  /* A status, the address, and the outcome of the display's check of its CRC. */
  const guint8 *body = ps_reader_take (reader, size);
  g_autoptr (GString) address = g_string_new (NULL);

  if (body == NULL || size == 0 || preamble != PS_ONE_WIRE_PREAMBLE || type != PS_ONE_WIRE_TYPE)
    return ps_fail (error, PS_ERROR_PROTOCOL, _ ("The display's answer is garbled"));
  if (body[0] == PS_ONE_WIRE_NO_DEVICES)
    return TRUE;
  if (body[0] != 0 || size != PS_ONE_WIRE_ADDRESS_SIZE + 2 || body[size - 1] != 0)
    return ps_fail (error, PS_ERROR_PROTOCOL, _ ("The 1-Wire search failed. Check the wiring."));
  for (int i = 1; i <= PS_ONE_WIRE_ADDRESS_SIZE; i++)
    g_string_append_printf (address, "%02X", body[i]);
  g_strv_builder_add (addresses, address->str);
  return TRUE;
}

GStrv
ps_link_search_one_wire (PsLink *link, GError **error)
{
  g_autoptr (GBytes) reply = ask (link, PS_CMD_ONE_WIRE_SEARCH, error);
  g_autoptr (GStrvBuilder) addresses = g_strv_builder_new ();
  PsReader reader;

  if (reply == NULL)
    return NULL;
  for (reader = ps_reader_from_bytes (reply); reader.offset < reader.size;)
    if (!read_packet (&reader, addresses, error))
      return NULL;
  return g_strv_builder_end (addresses);
}

GBytes *
ps_link_get_customer_data (PsLink *link, GError **error)
{
  return ask (link, PS_CMD_GET_CUSTOMER_DATA, error);
}
