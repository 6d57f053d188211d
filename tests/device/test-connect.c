/* Detection, and changes of the baud rate. */
#include "device-tests.h"
#include "rig.h"

static void
test_every_model (void)
{
  guint count;
  const PsModel *models = ps_models (&count);

  for (const PsModel *model = models; model < models + count; model++)
    {
      g_autoptr (GByteArray) versions = ps_model_list_firmware (model);

      for (guint i = 0; i < versions->len; i++)
        {
          g_autoptr (Rig) rig = rig_new (model->name, ps_firmware_name (versions->data[i]));
          const PsTarget *target = ps_link_get_target (rig->link);

          g_assert_cmpstr (target->model->family, ==, model->family);
          g_assert_cmpuint (target->firmware, ==, versions->data[i]);
          g_assert_cmpuint (ps_link_get_identity (rig->link)->baud, ==, 19200);
        }
    }
}

static void
test_finds_rate (void)
{
  static const guint rates[] = { 9600, 14400, 28800, 38400, 57600, 76800, 115200 };

  for (gsize i = 0; i < G_N_ELEMENTS (rates); i++)
    {
      g_autoptr (Rig) rig = rig_new_unconnected ("GLT24064", "8.5");

      ps_emulator_set_baud (rig->emulator, rates[i]);
      rig_connect (rig);
      g_assert_cmpuint (ps_link_get_identity (rig->link)->baud, ==, rates[i]);
      g_assert_cmpfloat (rig_now_s (rig), <, 3);
    }
}

static gboolean
echo_back (Rig *rig, guint8 *bytes, gsize size)
{
  g_byte_array_append (rig->injected, bytes, (guint) size);
  return FALSE;
}

/* A byte for each question, and now and then a display's type code. */
static gboolean
answer_noise (Rig *rig, guint8 *bytes, gsize size)
{
  for (gsize i = 0; i < size / 2; i++)
    rig_inject (rig,
                (const char *[]){ "69", "85", "15", "00" }[g_rand_int_range (rig->data, 0, 4)]);
  return FALSE;
}

static gsize
chatter (Rig *rig, guint8 *bytes, gsize size)
{
  for (gsize i = 0; i < 20; i++)
    bytes[i] = (guint8) "$GPGGA,123519,4807\r\n"[i];
  /* About a sentence every 10 ms. */
  rig->inner->ops->read (rig->inner, bytes + 20, 1, 10000, NULL);
  return 20;
}

static void
test_no_phantoms (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < 12; i++)
    {
      g_autoptr (Rig) rig = rig_new_unconnected ("GLT24064", NULL);
      g_autoptr (GError) error = NULL;
      PsConnectOptions options = { .model = i >= 6 ? ps_model_find ("GLK24064-25", NULL) : NULL,
                                   .firmware = i >= 9 ? PS_FIRMWARE_CLASSIC : 0 };

      rig_add_fault (rig, PS_FAULT_DEAD, 0, 0);
      rig->data = rand;
      rig->on_write = i % 3 == 0 ? echo_back : i % 3 == 1 ? answer_noise : NULL;
      rig->on_read = i % 3 == 2 ? chatter : NULL;
      g_assert_false (ps_link_connect (rig->link, &options, &error));
      g_assert_error (error, PS_ERROR, PS_ERROR_PROTOCOL);
    }
}

static void
test_silence (void)
{
  g_autoptr (Rig) rig = rig_new_unconnected ("GLT24064", NULL);
  g_autoptr (GError) error = NULL;

  rig_add_fault (rig, PS_FAULT_DEAD, 0, 0);
  g_assert_false (ps_link_connect (rig->link, &(PsConnectOptions){ 0 }, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_TIMEOUT);
  g_assert_cmpfloat (rig_now_s (rig), <, 6);
}

static void
test_unknown_type (void)
{
  g_autoptr (Rig) rig = rig_new_unconnected ("GLT24064", NULL);
  g_autoptr (GError) error = NULL;

  /* A character display. */
  rig_answer (rig, "FE37 FE36 FE36 FE37 FE37 FE36", "09 52 52 09 09 52");
  g_assert_false (ps_link_connect (rig->link, &(PsConnectOptions){ 0 }, &error));
  assert_contains (error->message, "0x09");
}

static gboolean
press_always (Rig *rig, guint8 *bytes, gsize size)
{
  rig_press (rig);
  return TRUE;
}

static void
test_touched_while_detecting (void)
{
  g_autoptr (Rig) rig = rig_new_unconnected ("GLT24064", "8.5");

  rig->on_write = press_always;
  rig_connect (rig);
  g_assert_true (ps_link_get_target (rig->link) == test_target ("GLT24064", "8.5"));
}

static void
test_no_identity (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new_unconnected ("GLK24064-25", firmware);
  const PsTarget *target = ps_emulator_get_target (rig->emulator);
  g_autoptr (GBytes) data = test_noise (50, 1);
  g_autoptr (GError) error = NULL;

  rig_add_fault (rig, PS_FAULT_NO_IDENTITY, 0, 0);
  ps_emulator_set_baud (rig->emulator, 57600);
  g_assert_false (ps_link_connect (rig->link, &(PsConnectOptions){ 0 }, &error));
  assert_contains (error->message, "name the model");
  g_assert_true (
      ps_link_connect (rig->link, &(PsConnectOptions){ 0, target->model, target->firmware }, NULL));
  g_assert_cmpuint (ps_link_get_identity (rig->link)->baud, ==, 57600);
  g_assert_true (ps_link_put (rig->link, &(PsFile){ PS_FILE_BITMAP, 7, data }, NULL));
  g_assert_true (rig_holds (rig, PS_FILE_BITMAP, 7, data));
}

static void
test_change_baud (void)
{
  static const struct
  {
    const char *model, *firmware;
    guint baud;
    const char *command; /* From the manuals' tables and formulas. */
  } cases[] = {
    { "GLT24064", "8.5", 115200, "FE 39 10" },
    { "GLT24064", "8.5", 9600, "FE 39 CF" },
    { "GLK24064-25", "classic", 115200, "FE 39 8A" },
    { "GLT240128", "5.9", 13500, "FE A4 93 00" },
    { "GLK19264A-7T-1U", "8.6", 12345, "FE A4 A1 00" },
    { "GOK12832A-25-SM", "8.6", 250000, "FE A4 90 D0 03 00" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new (cases[i].model, cases[i].firmware);
      g_autoptr (GError) error = NULL;

      ps_link_change_baud (rig->link, cases[i].baud, &error);
      g_assert_no_error (error);
      g_assert_true (rig_has_sent (rig, cases[i].command));
      g_assert_cmpuint (ps_link_get_identity (rig->link)->baud, ==, cases[i].baud);
      g_assert_true (ps_link_sync (rig->link, NULL));
      g_assert_cmpuint (ps_emulator_get_counters (rig->emulator)->bytes_lost, ==, 0);
    }
}

static void
test_refuse_baud (void)
{
  static const struct
  {
    const char *model, *firmware;
    guint baud;
  } cases[] = { { "GLT24064", "8.5", 12345 },
                { "GLK24064-25", "classic", 38400 },
                { "GLT240128", "5.9", 230400 },
                { "GLT240128", "5.9", 600 },
                /* Between the divisors' 153846 and 142857. */
                { "GLT240128", "5.9", 148300 } };
  g_autoptr (Rig) able = rig_new ("GLT240128", "5.9");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new (cases[i].model, cases[i].firmware);
      g_autoptr (GError) error = NULL;

      g_assert_false (ps_link_change_baud (rig->link, cases[i].baud, &error));
      g_assert_error (error, PS_ERROR, PS_ERROR_UNSUPPORTED);
      g_assert_cmpuint (rig->sent->len, ==, 0);
    }
  /* The display could, but the port cannot. */
  g_assert_false (ps_link_change_baud (able->link, 50000, NULL));
  g_assert_false (rig_has_sent (able, "FE A4"));
  g_assert_true (ps_link_sync (able->link, NULL));
}

static void
test_baud_ignored (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GError) error = NULL;

  rig_answer (rig, "FE 39 10", "");
  g_assert_false (ps_link_change_baud (rig->link, 115200, &error));
  assert_contains (error->message, "stays at 19200");
  g_assert_cmpuint (ps_link_get_identity (rig->link)->baud, ==, 19200);
  g_assert_true (ps_link_sync (rig->link, NULL));
}

void
add_connect_tests (void)
{
  g_test_add_func ("/connect/every-model", test_every_model);
  g_test_add_func ("/connect/finds-rate", test_finds_rate);
  g_test_add_func ("/connect/no-phantoms", test_no_phantoms);
  g_test_add_func ("/connect/silence", test_silence);
  g_test_add_func ("/connect/unknown-type", test_unknown_type);
  g_test_add_func ("/connect/touched", test_touched_while_detecting);
  g_test_add_data_func ("/connect/no-identity/classic", "classic", test_no_identity);
  g_test_add_data_func ("/connect/no-identity/modern", "8.5", test_no_identity);
  g_test_add_func ("/baud/change", test_change_baud);
  g_test_add_func ("/baud/refuse", test_refuse_baud);
  g_test_add_func ("/baud/ignored", test_baud_ignored);
}
