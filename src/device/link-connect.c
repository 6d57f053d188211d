/* Finds a display's baud rate and identity. */
#include "link-private.h"

#include <string.h>

#define FIRST_TIMEOUT_MS 600
#define OTHER_TIMEOUT_MS 120
#define QUIET_MS 10
#define QUIET_LIMIT_MS 150
#define ATTEMPTS 3
/* Keys and touches may surround an answer, but noise is not searched for one. */
#define MAX_EXTRA_BYTES 12

typedef enum
{
  HEARD_NOTHING,
  HEARD_NOISE,
  HEARD_DISPLAY,
} Heard;

typedef struct
{
  PsLink *link;
  const PsConnectOptions *options;
  guint timeout_ms;
  Heard heard; /* The most that any rate gave. */
} Search;

/* The order of the questions, which neither an echo nor a steady byte can imitate. */
static const PsCommandId questions[] = { PS_CMD_GET_TYPE, PS_CMD_GET_VERSION, PS_CMD_GET_VERSION,
                                         PS_CMD_GET_TYPE, PS_CMD_GET_TYPE,    PS_CMD_GET_VERSION };

/* Leaves in the link's input what came back. */
static gboolean
exchange (Search *search, const GByteArray *request, gsize reply_size, GError **error)
{
  PsLink *link = search->link;

  if (!ps_link_await_quiet (link, 0, ps_link_deadline_us (link, QUIET_LIMIT_MS), error))
    return FALSE;
  ps_link_discard_input (link);
  if (!ps_link_write (link, request->data, request->len, NULL, error)
      || !ps_link_fill (link, reply_size,
                        ps_link_deadline_us (link, search->timeout_ms)
                            + ps_link_line_time_us (link, reply_size),
                        error))
    return FALSE;
  if (link->input->len == 0)
    return TRUE;
  link->line_free_us = 0;
  search->heard = MAX (search->heard, HEARD_NOISE);
  return ps_link_await_quiet (link, QUIET_MS, ps_link_deadline_us (link, QUIET_LIMIT_MS), error);
}

static gboolean
find_answers (const GByteArray *input, guint8 identity[2])
{
  const gsize count = G_N_ELEMENTS (questions);

  for (gsize start = 0; start + count <= input->len && input->len <= count + MAX_EXTRA_BYTES;
       start++)
    {
      const guint8 *answers = input->data + start;
      gboolean match = answers[0] != answers[1] || input->len == count;

      for (gsize i = 0; i < count; i++)
        match = match && answers[i] == answers[questions[i] == PS_CMD_GET_TYPE ? 0 : 1];
      if (match)
        {
          memcpy (identity, answers, 2);
          return TRUE;
        }
    }
  return FALSE;
}

static void
set_fence (PsLink *link, const guint8 *request, gsize request_size, gsize reply_size)
{
  link->fence = (PsFence){ .request_size = request_size,
                           .reply = { link->identity.type_code, link->identity.version },
                           .reply_size = reply_size };
  memcpy (link->fence.request, request, request_size);
}

/* Believes an identity that comes in two exchanges. */
static gboolean
ask_identity (Search *search, GError **error)
{
  PsLink *link = search->link;
  g_autoptr (GByteArray) request = g_byte_array_new ();
  guint8 identity[2], previous[2];
  gboolean have_previous = FALSE;

  for (gsize i = 0; i < G_N_ELEMENTS (questions); i++)
    PS_ENCODE (request, link->identity.target, questions[i]);
  for (int attempt = 0; attempt < ATTEMPTS + have_previous; attempt++)
    {
      if (!exchange (search, request, G_N_ELEMENTS (questions), error))
        return FALSE;
      if (link->input->len == 0)
        break;
      if (!find_answers (link->input, identity))
        continue;
      ps_link_explain (link, "type and version");
      g_byte_array_set_size (link->input, 0);
      if (have_previous && memcmp (identity, previous, sizeof identity) == 0)
        {
          link->identity.identified = TRUE;
          link->identity.type_code = identity[0];
          link->identity.version = identity[1];
          set_fence (link, request->data, sizeof link->fence.request, sizeof identity);
          search->heard = HEARD_DISPLAY;
          break;
        }
      memcpy (previous, identity, sizeof identity);
      have_previous = TRUE;
    }
  return TRUE;
}

/* For a display that the user has named, and that answers neither of the usual questions. */
static gboolean
ask_anything (Search *search, GError **error)
{
  PsLink *link = search->link;
  const PsTarget *target = link->identity.target;
  PsCommandId id = ps_target_has (target, PS_CMD_GET_CUSTOMER_DATA) ? PS_CMD_GET_CUSTOMER_DATA
                                                                    : PS_CMD_GET_SERIAL_NUMBER;
  gsize size = ps_command_get (target, id)->reply_size;
  g_autoptr (GByteArray) request = g_byte_array_new ();
  const guint8 *reply;

  PS_ENCODE (request, target, id);
  PS_ENCODE (request, target, id);
  if (!exchange (search, request, 2 * size, error))
    return FALSE;
  reply = link->input->data;
  if (link->input->len == 2 * size && memcmp (reply, reply + size, size) == 0
      && memcmp (reply, request->data, request->len) != 0)
    {
      set_fence (link, request->data, request->len / 2, size);
      search->heard = HEARD_DISPLAY;
    }
  ps_link_discard_input (link);
  return TRUE;
}

static gboolean
try_rate (Search *search, guint baud, guint timeout_ms, GError **error)
{
  PsLink *link = search->link;
  g_autoptr (GError) cause = NULL;

  if (link->transport->ops->set_baud == NULL)
    ps_link_set_step (link, "%s", _ ("Looking for a display"));
  else if (ps_link_set_port_baud (link, baud, &cause))
    ps_link_set_step (link, _ ("Looking for a display at %u baud"), baud);
  else if (search->options->baud == 0 && g_error_matches (cause, PS_ERROR, PS_ERROR_UNSUPPORTED))
    return TRUE;
  else
    {
      g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }
  search->timeout_ms = timeout_ms;
  return ask_identity (search, error)
         && (search->heard == HEARD_DISPLAY || search->options->model == NULL
             || ask_anything (search, error));
}

static gboolean
try_rates (Search *search, GError **error)
{
  PsLink *link = search->link;
  guint given = search->options->baud;
  const guint one[] = { given != 0 ? given : PS_DEFAULT_BAUD, 0 };
  const guint *rates =
      given != 0 || link->transport->ops->set_baud == NULL ? one : ps_standard_rates;

  for (int i = 0; rates[i] != 0 && search->heard != HEARD_DISPLAY; i++)
    if (!try_rate (search, rates[i], i == 0 ? FIRST_TIMEOUT_MS : OTHER_TIMEOUT_MS, error))
      return FALSE;
  if (search->heard == HEARD_DISPLAY)
    return TRUE;

  /* A program that was killed leaves the display in a transfer, most likely at one of the first two
   * rates. Silence ends it. */
  if (!ps_link_pause (link, (gint64) PS_STALL_TIMEOUT_MS * 1000, error))
    return FALSE;
  for (int i = 0; i < 2 && rates[i] != 0 && search->heard != HEARD_DISPLAY; i++)
    if (!try_rate (search, rates[i], OTHER_TIMEOUT_MS, error))
      return FALSE;
  return TRUE;
}

static gboolean
fail_not_found (Search *search, GError **error)
{
  guint baud = search->options->baud;

  if (baud != 0 && search->link->transport->ops->set_baud != NULL)
    return ps_fail (error, PS_ERROR_TIMEOUT,
                    _ ("No display answers at %u baud. Check its power and cable, or let the rate "
                       "be detected."),
                    baud);
  if (search->heard == HEARD_NOISE)
    return ps_fail (error, PS_ERROR_PROTOCOL,
                    _ ("Something answers, but not as a display does. Check that this is the right "
                       "port, and name the rate if it is not a standard one."));
  if (search->options->model == NULL)
    return ps_fail (error, PS_ERROR_TIMEOUT,
                    _ ("No display answers. Check its power, cable and protocol jumpers. If it "
                       "does not tell its type, name the model and the firmware."));
  return ps_fail (error, PS_ERROR_TIMEOUT,
                  _ ("No display answers. Check its power, cable and protocol jumpers."));
}

static gboolean
choose_target (PsLink *link, const PsConnectOptions *options, GError **error)
{
  PsIdentity *identity = &link->identity;
  const PsModel *model = ps_model_identify (identity->type_code, identity->version);
  const PsTarget *told = model != NULL ? ps_target_get (model, identity->version) : NULL;

  if (model == NULL && options->model == NULL)
    return ps_fail (error, PS_ERROR_UNSUPPORTED,
                    _ ("The display has the unknown type code 0x%02X (version 0x%02X). If it is a "
                       "graphic display, name the model that it is most like."),
                    identity->type_code, identity->version);
  identity->target = ps_target_get (options->model != NULL ? options->model : model,
                                    options->firmware != 0 ? options->firmware : identity->version);
  if (told != NULL
      && (strcmp (model->family, identity->target->model->family) != 0
          || strcmp (ps_firmware_name (told->firmware),
                     ps_firmware_name (identity->target->firmware))
                 != 0))
    {
      g_autofree char *reported = ps_target_describe (told);
      g_autofree char *named = ps_target_describe (identity->target);

      ps_link_note (link, _ ("The display says that it is a %s; it is treated as a %s, as asked"),
                    reported, named);
    }
  return TRUE;
}

static gboolean
search_display (PsLink *link, const PsConnectOptions *options, GError **error)
{
  Search search = { link, options };

  if (!try_rates (&search, error))
    return FALSE;
  if (link->identity.identified)
    return choose_target (link, options, error);
  if (search.heard == HEARD_DISPLAY)
    return TRUE;
  if (!options->allow_silent || options->model == NULL)
    return fail_not_found (&search, error);
  link->deaf = TRUE;
  ps_link_note (link, "%s", _ ("No display answers; sending all the same"));
  return link->transport->ops->set_baud == NULL
         || ps_link_set_port_baud (link, options->baud != 0 ? options->baud : PS_DEFAULT_BAUD,
                                   error);
}

gboolean
ps_link_connect (PsLink *link, const PsConnectOptions *options, GError **error)
{
  guint count;
  /* Until the display is known: the questions are the same for all. */
  const PsModel *model = options->model != NULL ? options->model : ps_models (&count);
  gboolean ok;

  link->identity = (PsIdentity){ ps_target_get (model, options->firmware != 0 ? options->firmware
                                                                              : model->newest) };
  link->deaf = link->confused = FALSE;
  if (options->baud != 0)
    link->line_baud = options->baud;
  ok = search_display (link, options, error);
  ps_link_clear_work (link);
  ps_input_decoder_free (link->decoder);
  link->decoder = ps_input_decoder_new (link->identity.target);
  return ok;
}
