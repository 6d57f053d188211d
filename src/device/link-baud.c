/* Changes the baud rate without losing contact. */
#include "link-private.h"

#include "words.h"

#include <stdlib.h>

/* An eighth of the 16 MHz crystal: the rate for a divisor of 0. */
#define BAUD_CLOCK 2000000
#define TOLERANCE_PERCENT 3
#define MIN_BAUD 300
#define MAX_BAUD 1000000
#define CONFIRM_TIMEOUT_MS 400
/* For the command to leave the adapter, and for the display to save the rate. */
#define SHORT_SETTLE_MS 40
#define LONG_SETTLE_MS 500

const guint ps_standard_rates[] = { 19200, 115200, 9600, 57600, 38400, 76800, 28800, 14400, 0 };

gboolean
ps_baud_parse (const char *text, guint *baud, GError **error)
{
  gint64 value;

  if (!ps_word_to_int (text, &value) || value < MIN_BAUD || value > MAX_BAUD)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("“%s” is not a baud rate: give a number from %d to %d, such as 19200"), text,
                    MIN_BAUD, MAX_BAUD);
  *baud = (guint) value;
  return TRUE;
}

guint
ps_call_get_baud (const PsCall *call)
{
  const PsChoice *choice;

  switch (call->command->id)
    {
    case PS_CMD_SET_BAUD:
      choice = ps_param_choice_by_value (&call->command->params[0], call->args[0]);
      return choice != NULL ? (guint) strtoul (choice->name, NULL, 10) : 0;
    case PS_CMD_SET_BAUD_DIVISOR:
      return (guint) (BAUD_CLOCK / (call->args[0] + 1));
    case PS_CMD_SET_BAUD_RATE:
      return (guint) call->args[0];
    default:
      return 0;
    }
}

static gboolean
fail_not_standard (const PsTarget *target, guint baud, GError **error)
{
  const PsChoice *choice = ps_command_get (target, PS_CMD_SET_BAUD)->params[0].choices;
  g_autoptr (GString) rates = g_string_new (choice->name);

  while ((++choice)->name != NULL)
    g_string_append_printf (rates, ", %s", choice->name);
  return ps_fail (error, PS_ERROR_UNSUPPORTED,
                  _ ("The display cannot run at %u baud; its rates are %s"), baud, rates->str);
}

static gboolean
encode_baud (const PsTarget *target, guint baud, GByteArray *out, GError **error)
{
  const PsCommand *standard = ps_command_get (target, PS_CMD_SET_BAUD);
  const PsCommand *divided = ps_command_get (target, PS_CMD_SET_BAUD_DIVISOR);
  g_autofree char *name = g_strdup_printf ("%u", baud);
  const PsChoice *choice = ps_param_choice_by_name (&standard->params[0], name);
  gint64 divisor = (BAUD_CLOCK + baud / 2) / MAX (baud, 1) - 1;

  if (choice != NULL)
    PS_ENCODE (out, target, PS_CMD_SET_BAUD, choice->value);
  else if (ps_target_has (target, PS_CMD_SET_BAUD_RATE) && baud >= MIN_BAUD && baud <= MAX_BAUD)
    PS_ENCODE (out, target, PS_CMD_SET_BAUD_RATE, baud);
  /* A wrong guess at this command's form would be saved, and cut the user off. */
  else if (divided == NULL || divided->grade == PS_GRADE_ASSUMED)
    return fail_not_standard (target, baud, error);
  else if (divisor < divided->params[0].min || divisor > divided->params[0].max
           || ABS (BAUD_CLOCK / (divisor + 1) - baud) * 100 >= (gint64) baud * TOLERANCE_PERCENT)
    return ps_fail (
        error, PS_ERROR_UNSUPPORTED,
        _ ("The display cannot run at %u baud; the nearest rate is %u"), baud,
        (guint) (BAUD_CLOCK
                 / (CLAMP (divisor, divided->params[0].min, divided->params[0].max) + 1)));
  else
    PS_ENCODE (out, target, PS_CMD_SET_BAUD_DIVISOR, divisor);
  return TRUE;
}

gboolean
ps_baud_check (const PsTarget *target, guint baud, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();

  return encode_baud (target, baud, bytes, error);
}

/* Sets `answers` to whether the display is at this rate. */
static gboolean
listen_at (PsLink *link, guint baud, gboolean *answers, GError **error)
{
  *answers = FALSE;
  if (!ps_link_set_port_baud (link, baud, error))
    return FALSE;
  for (int attempt = 0; attempt < 2 && !*answers; attempt++)
    {
      g_autoptr (GError) cause = NULL;

      ps_link_discard_input (link);
      *answers = ps_link_fence (link, CONFIRM_TIMEOUT_MS, FALSE, &cause);
      if (g_error_matches (cause, PS_ERROR, PS_ERROR_PORT))
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return FALSE;
        }
      /* The first fence may yet be answered too. */
      if (*answers && attempt > 0)
        link->confused = TRUE;
    }
  return TRUE;
}

/* If the display has kept its rate, so does the port, and the error is PS_ERROR_DECLINED. */
static gboolean
follow (PsLink *link, guint baud, guint settle_ms, GError **error)
{
  guint old_baud = link->identity.baud;
  gboolean answers;

  if (!ps_link_flush (link, error) || !ps_link_pause (link, (gint64) settle_ms * 1000, error)
      || !listen_at (link, baud, &answers, error))
    return FALSE;
  if (answers)
    return TRUE;
  g_clear_pointer (&link->frame, ps_image_free);
  if (!listen_at (link, old_baud, &answers, error))
    return FALSE;
  if (answers)
    return ps_fail (error, PS_ERROR_DECLINED,
                    _ ("The display stays at %u baud. Its rate may be locked, or its override "
                       "jumper set."),
                    old_baud);
  link->lost = TRUE;
  return ps_fail (error, PS_ERROR_TIMEOUT,
                  _ ("The display answers neither at %u nor at %u baud. Detect it again; its "
                     "override jumper brings it back to 19200."),
                  baud, old_baud);
}

gboolean
ps_link_follow_baud (PsLink *link, guint baud, GError **error)
{
  gboolean shielded = link->shielded, ok;

  link->shielded = TRUE;
  ok = follow (link, baud, LONG_SETTLE_MS, error);
  link->shielded = shielded;
  return ok;
}

gboolean
ps_link_check_port_baud (PsLink *link, guint baud, GError **error)
{
  const PsTransportOps *ops = link->transport->ops;

  if (ops->set_baud == NULL)
    return ps_fail (error, PS_ERROR_UNSUPPORTED,
                    _ ("The speed of a network port is set on its server, so the display would be "
                       "out of reach at another rate"));
  /* Trying it must not garble bytes that are on their way. */
  return ps_link_sync (link, error) && ops->set_baud (link->transport, baud, error)
         && ops->set_baud (link->transport, link->identity.baud, error);
}

gboolean
ps_link_change_baud (PsLink *link, guint baud, GError **error)
{
  g_autoptr (GByteArray) command = g_byte_array_new ();
  g_autoptr (GError) cause = NULL;
  gboolean shielded = link->shielded, ok;

  if (!encode_baud (link->identity.target, baud, command, error) || !ps_link_check (link, error)
      || !ps_link_check_port_baud (link, baud, error))
    return FALSE;
  link->shielded = TRUE;
  ok = ps_link_write (link, command->data, command->len, NULL, &cause)
       && follow (link, baud, SHORT_SETTLE_MS, &cause);
  /* The port may have changed while the command was still in the adapter. */
  if (g_error_matches (cause, PS_ERROR, PS_ERROR_DECLINED))
    ok = ps_link_write (link, command->data, command->len, NULL, error)
         && follow (link, baud, LONG_SETTLE_MS, error);
  else if (!ok)
    g_propagate_error (error, g_steal_pointer (&cause));
  link->shielded = shielded;
  return ok;
}

gboolean
ps_link_speed_up (PsLink *link, GError **error)
{
  g_autoptr (GError) cause = NULL;
  guint baud = link->identity.baud;

  g_return_val_if_fail (link->depth > 0, FALSE);
  if (baud >= PS_FAST_BAUD)
    return TRUE;
  ps_link_set_step (link, _ ("Changing to %u baud"), PS_FAST_BAUD);
  /* There has to be a way back. */
  if ((baud == 0 || ps_baud_check (link->identity.target, baud, &cause))
      && ps_link_change_baud (link, PS_FAST_BAUD, &cause))
    link->slow_baud = baud;
  else if (g_error_matches (cause, PS_ERROR, PS_ERROR_UNSUPPORTED)
           || g_error_matches (cause, PS_ERROR, PS_ERROR_DECLINED))
    ps_link_note (link, _ ("Going on at the usual speed: %s"), cause->message);
  else
    {
      g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }
  return TRUE;
}
