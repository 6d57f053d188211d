/* A link's life, its operations, and what it knows of the display's state. */
#include "link-private.h"

#include <string.h>

/* Deadlines allow for this where the real rate is not known. */
#define SLOWEST_STANDARD_BAUD 9600
#define EVENT_GAP_MS 100
#define FACTORY_REPORTING ((PsReporting){ .keys = TRUE, .touch_mode = 1, .region_events = 0x0f })

PsLink *
ps_link_new (PsTransport *transport)
{
  PsLink *link = g_new0 (PsLink, 1);

  link->transport = transport;
  link->input = g_byte_array_new ();
  link->strays = g_byte_array_new ();
  link->line_baud = SLOWEST_STANDARD_BAUD;
  link->reporting = FACTORY_REPORTING;
  return link;
}

void
ps_link_free (PsLink *link)
{
  if (link == NULL)
    return;
  ps_link_stop_trace (link, NULL);
  ps_link_clear_work (link);
  ps_transport_free (link->transport);
  ps_input_decoder_free (link->decoder);
  g_clear_pointer (&link->frame, ps_image_free);
  g_clear_object (&link->cancellable);
  g_byte_array_unref (link->input);
  g_byte_array_unref (link->strays);
  g_free (link);
}

void
ps_link_set_listener (PsLink *link, const PsLinkListener *listener)
{
  link->listener = *listener;
}

void
ps_link_set_cancellable (PsLink *link, GCancellable *cancellable)
{
  g_set_object (&link->cancellable, cancellable);
}

gboolean
ps_link_start_trace (PsLink *link, const char *path, GError **error)
{
  ps_link_stop_trace (link, NULL);
  link->trace = ps_trace_open (path, link->transport->name, ps_link_now_us (link), error);
  return link->trace != NULL;
}

gboolean
ps_link_stop_trace (PsLink *link, GError **error)
{
  return ps_trace_close (g_steal_pointer (&link->trace), error);
}

const PsIdentity *
ps_link_get_identity (const PsLink *link)
{
  return &link->identity;
}

const PsTarget *
ps_link_get_target (const PsLink *link)
{
  return link->identity.target;
}

PsTransport *
ps_link_get_transport (const PsLink *link)
{
  return link->transport;
}

PsInputDecoder *
ps_link_get_input_decoder (PsLink *link)
{
  return link->decoder;
}

char *
ps_target_describe (const PsTarget *target)
{
  if (target->generation == PS_GENERATION_CLASSIC)
    return g_strdup_printf (_ ("%s, classic firmware"), target->model->name);
  return g_strdup_printf (_ ("%s, firmware %s"), target->model->name,
                          ps_firmware_name (target->firmware));
}

void
ps_link_begin (PsLink *link)
{
  if (link->depth++ == 0)
    link->lost = FALSE;
}

static gboolean
restore_baud (PsLink *link, GError **error)
{
  guint baud = link->slow_baud;

  link->slow_baud = 0;
  ps_link_set_step (link, _ ("Going back to %u baud"), baud);
  if (link->lost ? ps_fail_silent (error) : ps_link_change_baud (link, baud, error))
    return TRUE;
  g_prefix_error (error, _ ("The display may still be at %u baud instead of %u: "), PS_FAST_BAUD,
                  baud);
  return FALSE;
}

static gboolean
restore_reporting (PsLink *link, GError **error)
{
  /* A display that is busy finds the commands in its buffer later. */
  gboolean wait = !link->lost && link->busy_until_us <= ps_link_now_us (link);

  if (wait && !ps_link_recover (link, NULL))
    wait = FALSE;
  return ps_link_unmute (link, error)
         && (wait ? ps_link_sync (link, error) : ps_link_flush (link, error));
}

gboolean
ps_link_end (PsLink *link, gboolean ok, GError **error)
{
  g_autoptr (GError) baud_error = NULL;

  if (--link->depth > 0)
    return ok;
  link->depth++;
  link->shielded = TRUE;
  if (link->slow_baud != 0 && !restore_baud (link, &baud_error))
    {
      if (ok)
        g_propagate_error (error, g_steal_pointer (&baud_error));
      else
        ps_link_note (link, "%s", baud_error->message);
      ok = FALSE;
    }
  if (link->muted && !restore_reporting (link, ok ? error : NULL))
    ok = FALSE;
  link->shielded = FALSE;
  link->depth--;
  ps_link_clear_work (link);
  return ok;
}

static gboolean
leaves_picture (const PsCall *call)
{
  PsCommandGroup group;

  if (call->command == NULL)
    return FALSE;
  group = ps_command_info[call->command->id].group;
  return group == PS_GROUP_DISPLAY || group == PS_GROUP_OUTPUTS || group == PS_GROUP_KEYPAD
         || group == PS_GROUP_INFORMATION;
}

void
ps_link_observe (PsLink *link, const PsCall *call)
{
  if (!leaves_picture (call))
    g_clear_pointer (&link->frame, ps_image_free);
  if (call->command == NULL)
    return;
  ps_input_decoder_observe (link->decoder, call);
  switch (call->command->id)
    {
    case PS_CMD_AUTO_TRANSMIT_ON:
    case PS_CMD_AUTO_TRANSMIT_OFF:
      link->reporting.keys = call->command->id == PS_CMD_AUTO_TRANSMIT_ON;
      break;
    case PS_CMD_SET_TOUCH_MODE:
      link->reporting.touch_mode = call->args[0] != 0;
      break;
    case PS_CMD_SET_REGION_REPORTING:
      link->reporting.region_events = call->args[0] & FACTORY_REPORTING.region_events;
      break;
    case PS_CMD_LOCK:
    case PS_CMD_SAVE_LOCK:
      link->deaf = (call->args[0] & PS_LOCK_COMMANDS) != 0;
      break;
    case PS_CMD_SET_REPLY_PROTOCOL:
      link->deaf = call->args[0] == 0;
      break;
    default:
      break;
    }
}

void
ps_link_observe_reset (PsLink *link)
{
  g_clear_pointer (&link->frame, ps_image_free);
  link->reporting = FACTORY_REPORTING;
}

static gboolean
take_event (PsLink *link, gboolean final, PsInputEvent *event)
{
  if (link->strays->len == 0
      || !ps_input_decode (link->decoder, link->strays->data, link->strays->len, final, event))
    return FALSE;
  g_byte_array_remove_range (link->strays, 0, event->size);
  if (event->kind == PS_INPUT_RESET)
    ps_link_observe_reset (link);
  if (link->trace != NULL)
    {
      g_autofree char *meaning = ps_input_event_describe (event);

      ps_link_explain (link, meaning);
    }
  return TRUE;
}

static gboolean
listen_for (PsLink *link, guint timeout_ms, GError **error)
{
  gint64 start_us = ps_link_now_us (link);

  if (!ps_link_check (link, error)
      || !ps_link_fill (link, 1, start_us + (gint64) timeout_ms * 1000, error))
    return FALSE;
  if (link->transport->emulator != NULL)
    g_usleep ((gulong) (ps_link_now_us (link) - start_us));
  return TRUE;
}

gboolean
ps_link_next_event (PsLink *link, guint timeout_ms, PsInputEvent *event, GError **error)
{
  if (!ps_link_recover (link, error))
    return FALSE;
  ps_link_keep_strays (link, link->input->len);
  while (!take_event (link, FALSE, event))
    {
      if (!listen_for (link, link->strays->len > 0 ? EVENT_GAP_MS : timeout_ms, error))
        return FALSE;
      if (link->input->len == 0)
        {
          if (!take_event (link, TRUE, event))
            event->size = 0;
          break;
        }
      ps_link_keep_strays (link, link->input->len);
    }
  return TRUE;
}
