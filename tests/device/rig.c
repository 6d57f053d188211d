#include "rig.h"

#include <string.h>

typedef struct
{
  PsTransport parent;
  Rig *rig;
} Tap;

static gssize
fail_unplugged (GError **error)
{
  ps_fail (error, PS_ERROR_PORT, "Unplugged");
  return -1;
}

static gssize
tap_read (PsTransport *transport, guint8 *buffer, gsize size, gint64 timeout_us, GError **error)
{
  Rig *rig = ((Tap *) transport)->rig;
  gssize count = (gssize) MIN (size, rig->injected->len);

  if (rig->unplugged)
    return fail_unplugged (error);
  if (count > 0)
    {
      memcpy (buffer, rig->injected->data, (gsize) count);
      g_byte_array_remove_range (rig->injected, 0, (guint) count);
      return count;
    }
  count = rig->inner->ops->read (rig->inner, buffer, size, timeout_us, error);
  return rig->on_read != NULL ? (gssize) rig->on_read (rig, buffer, (gsize) count) : count;
}

static gssize
tap_write (PsTransport *transport, const guint8 *bytes, gsize size, gint64 timeout_us,
           GError **error)
{
  Rig *rig = ((Tap *) transport)->rig;
  g_autofree guint8 *copy = g_memdup2 (bytes, size);

  if (rig->unplugged)
    return fail_unplugged (error);
  g_byte_array_append (rig->sent, bytes, (guint) size);
  if (rig->cancel_at > 0 && rig->sent->len >= rig->cancel_at)
    g_cancellable_cancel (rig->cancellable);
  if (rig->on_write == NULL || rig->on_write (rig, copy, size))
    rig->inner->ops->write (rig->inner, copy, size, timeout_us, error);
  return (gssize) size;
}

static void
tap_close (PsTransport *transport)
{
}

static gboolean
tap_set_baud (PsTransport *transport, guint baud, GError **error)
{
  PsTransport *inner = ((Tap *) transport)->rig->inner;

  /* Like an adapter that has only the usual rates. */
  if (baud == 50000)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, "The port cannot run at 50000 baud");
  return inner->ops->set_baud (inner, baud, error);
}

static gboolean
tap_set_hardware_flow (PsTransport *transport, gboolean on, GError **error)
{
  return TRUE;
}

static gsize
tap_count_unsent (PsTransport *transport)
{
  return ps_emulator_get_line_backlog (((Tap *) transport)->rig->emulator);
}

static gint64
tap_now_us (PsTransport *transport)
{
  return ps_transport_now_us (((Tap *) transport)->rig->inner);
}

static void
on_progress (const PsProgress *progress, gpointer user_data)
{
  Rig *rig = user_data;

  rig->longest_wait_s = MAX (rig->longest_wait_s, progress->waited_s);
  if (progress->fraction >= 0)
    rig->fraction = progress->fraction;
}

static void
on_note (const char *message, gpointer rig)
{
  g_string_append_printf (((Rig *) rig)->notes, "%s\n", message);
}

void
rig_reopen (Rig *rig)
{
  static const PsTransportOps ops = {
    tap_read,         tap_write, tap_close, tap_set_baud, tap_set_hardware_flow,
    tap_count_unsent, tap_now_us
  };
  Tap *tap = g_new (Tap, 1);

  *tap = (Tap){ { &ops, g_strdup ("rig"), rig->inner->latency_us }, rig };
  ps_link_free (rig->link);
  rig->link = ps_link_new (&tap->parent);
  rig->unplugged = FALSE;
  rig->cancel_at = 0;
  g_cancellable_reset (rig->cancellable);
  ps_link_set_cancellable (rig->link, rig->cancellable);
  ps_link_set_listener (rig->link, &(PsLinkListener){ on_progress, on_note, rig });
}

Rig *
rig_new_unconnected (const char *model, const char *firmware)
{
  Rig *rig = g_new0 (Rig, 1);

  rig->emulator = ps_emulator_new (test_target (model, firmware));
  ps_emulator_set_timing (rig->emulator, &PS_TIMING_TYPICAL);
  rig->inner = ps_transport_new_virtual (rig->emulator);
  rig->cancellable = g_cancellable_new ();
  rig->sent = g_byte_array_new ();
  rig->injected = g_byte_array_new ();
  rig->notes = g_string_new (NULL);
  rig_reopen (rig);
  return rig;
}

void
rig_connect (Rig *rig)
{
  g_autoptr (GError) error = NULL;

  ps_link_connect (rig->link, &(PsConnectOptions){ 0 }, &error);
  g_assert_no_error (error);
  g_byte_array_set_size (rig->sent, 0);
}

Rig *
rig_new (const char *model, const char *firmware)
{
  Rig *rig = rig_new_unconnected (model, firmware);

  rig_connect (rig);
  return rig;
}

void
rig_free (Rig *rig)
{
  ps_link_free (rig->link);
  ps_transport_free (rig->inner);
  ps_emulator_free (rig->emulator);
  g_object_unref (rig->cancellable);
  g_byte_array_unref (rig->sent);
  g_byte_array_unref (rig->injected);
  g_string_free (rig->notes, TRUE);
  g_free (rig);
}

double
rig_now_s (Rig *rig)
{
  return (double) ps_transport_now_us (rig->inner) / G_USEC_PER_SEC;
}

void
rig_add_fault (Rig *rig, PsFaultKind kind, guint at_byte, guint times)
{
  ps_emulator_add_fault (rig->emulator, &(PsFault){ kind, at_byte, .times = times });
}

void
rig_press (Rig *rig)
{
  const PsModel *model = ps_emulator_get_target (rig->emulator)->model;

  if (model->n_keys > 0)
    {
      ps_emulator_key (rig->emulator, &model->keys[1], TRUE);
      ps_emulator_key (rig->emulator, &model->keys[1], FALSE);
      return;
    }
  /* The coordinates look like an ACK and a refusal. */
  ps_emulator_touch (rig->emulator, PS_TOUCH_PRESS, 6, 8);
  ps_emulator_touch (rig->emulator, PS_TOUCH_RELEASE, 6, 8);
}

void
rig_store (Rig *rig, PsFileType type, guint id, GBytes *data)
{
  g_autoptr (PsFileSet) files = ps_file_set_new ();

  ps_file_set_put (files, type, id, data);
  g_assert_true (ps_emulator_put_files (rig->emulator, files, NULL));
}

void
rig_inject (Rig *rig, const char *hex)
{
  g_autoptr (GBytes) bytes = test_hex (hex);

  g_byte_array_append (rig->injected, g_bytes_get_data (bytes, NULL),
                       (guint) g_bytes_get_size (bytes));
}

static gboolean
answer (Rig *rig, guint8 *bytes, gsize size)
{
  const char *const *exchange = rig->data;
  g_autoptr (GBytes) request = test_hex (exchange[0]);
  g_autoptr (GBytes) written = g_bytes_new_static (bytes, size);

  if (!g_bytes_equal (request, written))
    return TRUE;
  rig_inject (rig, exchange[1]);
  return FALSE;
}

void
rig_answer (Rig *rig, const char *request_hex, const char *reply_hex)
{
  static const char *exchange[2];

  exchange[0] = request_hex;
  exchange[1] = reply_hex;
  rig->data = exchange;
  rig->on_write = answer;
}

gboolean
rig_has_sent (Rig *rig, const char *hex)
{
  g_autoptr (GBytes) bytes = test_hex (hex);
  gsize size = g_bytes_get_size (bytes);

  for (gsize i = 0; i + size <= rig->sent->len; i++)
    if (memcmp (rig->sent->data + i, g_bytes_get_data (bytes, NULL), size) == 0)
      return TRUE;
  return FALSE;
}

gboolean
rig_holds (Rig *rig, PsFileType type, guint id, GBytes *data)
{
  GBytes *stored = ps_file_set_lookup (ps_emulator_get_files (rig->emulator), type, id);

  return stored == NULL || data == NULL ? stored == data : g_bytes_equal (stored, data);
}

void
assert_reporting (Rig *rig)
{
  guint8 bytes[256];

  ps_emulator_advance (rig->emulator, G_USEC_PER_SEC);
  while (ps_emulator_read (rig->emulator, bytes, sizeof bytes) > 0)
    ;
  rig_press (rig);
  ps_emulator_advance (rig->emulator, G_USEC_PER_SEC);
  g_assert_cmpuint (ps_emulator_read (rig->emulator, bytes, sizeof bytes), >, 0);
}

GBytes *
test_noise (gsize size, guint32 seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  guint8 *data = g_malloc (size);

  for (gsize i = 0; i < size; i++)
    data[i] = (guint8) g_rand_int (rand);
  return g_bytes_new_take (data, size);
}

void
test_add_noise_file (PsFileSet *files, PsFileType type, guint id, gsize size, guint32 seed)
{
  g_autoptr (GBytes) data = test_noise (size, seed);

  ps_file_set_put (files, type, id, data);
}
