/* Plans, deploys, and a thousand deploys with random faults. */
#include "device-tests.h"
#include "rig.h"

#define RANDOM_DEPLOYS 1000

static PsFileSet *
make_files (void)
{
  PsFileSet *files = ps_file_set_new ();

  test_add_noise_file (files, PS_FILE_FONT, 10, 900, 1);
  test_add_noise_file (files, PS_FILE_BITMAP, 10, 500, 2);
  test_add_noise_file (files, PS_FILE_BITMAP, 11, 300, 3);
  test_add_noise_file (files, PS_FILE_BITMAP, 12, 200, 4);
  return files;
}

static gboolean
holds_all (Rig *rig, const PsFileSet *files)
{
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);

      if (!rig_holds (rig, file->type, file->id, file->data))
        return FALSE;
    }
  return TRUE;
}

static void
test_only_differences (gconstpointer firmware)
{
  static const PsPlanState states[] = { PS_PLAN_SAME, PS_PLAN_DIFFERENT, PS_PLAN_DIFFERENT,
                                        PS_PLAN_MISSING };
  g_autoptr (Rig) rig = rig_new ("GLT24064", firmware);
  g_autoptr (PsFileSet) files = make_files ();
  g_autoptr (GBytes) other = test_noise (500, 9);
  const PsEmulatorCounters *counters = ps_emulator_get_counters (rig->emulator);
  g_autoptr (PsPlan) plan = NULL;
  g_autoptr (PsPlan) again = NULL;
  g_autoptr (PsDirectory) directory = NULL;
  guint64 serial;
  double start_s;

  rig_store (rig, PS_FILE_FONT, 10, ps_file_set_get (files, 0)->data);
  for (guint id = 9; id <= 11; id++)
    rig_store (rig, PS_FILE_BITMAP, id, other);
  serial = counters->files_serial;
  plan = ps_link_plan (rig->link, files, PS_DEPLOY_DEFAULT, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (states); i++)
    g_assert_cmpint (g_array_index (plan->items, PsPlanItem, i).state, ==, states[i]);
  g_assert_cmpuint (plan->upload_size, ==, 1000);
  g_assert_cmpuint (counters->files_serial, ==, serial);

  start_s = rig_now_s (rig);
  g_assert_true (ps_link_deploy (rig->link, files, PS_DEPLOY_DEFAULT, NULL, NULL));
  /* Comparing 1400 bytes takes 0.73 s of it. */
  g_assert_cmpfloat_with_epsilon (rig_now_s (rig) - start_s - 0.73,
                                  ps_plan_estimate_s (plan, 19200), 0.5);
  g_assert_true (holds_all (rig, files));
  g_assert_true (rig_holds (rig, PS_FILE_BITMAP, 9, other));
  directory = ps_link_list (rig->link, NULL);
  g_assert_cmpint (directory->free_size, ==, plan->free_after);

  serial = counters->files_serial;
  g_assert_true (ps_link_deploy (rig->link, files, PS_DEPLOY_DEFAULT, &again, NULL));
  g_assert_cmpuint (again->uploads, ==, 0);
  g_assert_cmpuint (counters->files_serial, ==, serial);
}

static void
test_fit (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT240128", "5.9");
  g_autoptr (PsFileSet) files = ps_file_set_new ();
  g_autoptr (PsFileSet) many = ps_file_set_new ();
  g_autoptr (GBytes) large = test_noise (14000, 1);
  g_autoptr (GError) no_room = NULL;
  g_autoptr (GError) no_slot = NULL;

  rig_store (rig, PS_FILE_BITMAP, 20, large);
  test_add_noise_file (files, PS_FILE_FONT, 10, 100, 2);
  test_add_noise_file (files, PS_FILE_FONT, 11, 2000, 3);
  g_assert_false (ps_link_deploy (rig->link, files, PS_DEPLOY_FAST, NULL, &no_room));
  g_assert_error (no_room, PS_ERROR, PS_ERROR_LIMIT);
  g_assert_false (rig_has_sent (rig, "FE 24") || rig_has_sent (rig, "FE 39"));

  /* They fit once the last file has shrunk. */
  test_add_noise_file (files, PS_FILE_BITMAP, 20, 1000, 4);
  g_assert_true (ps_link_deploy (rig->link, files, PS_DEPLOY_DEFAULT, NULL, NULL));
  g_assert_true (holds_all (rig, files));

  for (guint id = 30; id < 91; id++)
    test_add_noise_file (many, PS_FILE_BITMAP, id, 3, id);
  g_assert_false (ps_link_deploy (rig->link, many, PS_DEPLOY_DEFAULT, NULL, &no_slot));
  assert_contains (no_slot->message, "65 files");
}

static void
test_fast_goes_back (gconstpointer firmware)
{
  g_autoptr (PsFileSet) files = make_files ();

  for (int ending = 0; ending < 4; ending++)
    {
      g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);

      rig->cancel_at = ending == 1 ? 700 : 0;
      if (ending >= 2)
        rig_add_fault (rig, ending == 2 ? PS_FAULT_SILENCE : PS_FAULT_RESET, 400, 0);
      g_assert_cmpint (ps_link_deploy (rig->link, files, PS_DEPLOY_FAST, NULL, NULL), ==,
                       ending == 0);
      g_assert_true (rig_has_sent (rig, "FE 39 10") || rig_has_sent (rig, "FE 39 8A"));
      g_assert_cmpuint (ps_emulator_get_saved_settings (rig->emulator)->baud, ==, 19200);
      g_assert_cmpuint (ps_link_get_identity (rig->link)->baud, ==, 19200);
      assert_reporting (rig);
    }
}

static gboolean
unplug_midway (Rig *rig, guint8 *bytes, gsize size)
{
  rig->unplugged = rig->sent->len > 1500;
  /* Half of a block gets through. */
  if (rig->unplugged)
    ps_emulator_feed (rig->emulator, bytes, size / 2);
  return !rig->unplugged;
}

static void
test_resumes (gconstpointer firmware)
{
  g_autoptr (Rig) rig = rig_new ("GLK24064-25", firmware);
  g_autoptr (PsFileSet) files = make_files ();
  g_autoptr (GError) error = NULL;

  rig->on_write = unplug_midway;
  g_assert_false (ps_link_deploy (rig->link, files, PS_DEPLOY_FAST, NULL, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_PORT);
  assert_contains (rig->notes->str, "may still be at 115200");
  rig->on_write = NULL;
  rig_reopen (rig);
  rig_connect (rig);
  g_assert_true (ps_link_deploy (rig->link, files, PS_DEPLOY_DEFAULT, NULL, NULL));
  g_assert_true (holds_all (rig, files));
  assert_reporting (rig);
}

static gboolean
damage_id_once (Rig *rig, guint8 *bytes, gsize size)
{
  if (size == 12 && bytes[1] == 0xdc && bytes[5] == 11)
    {
      bytes[5] = 10;
      rig->on_write = NULL;
    }
  return TRUE;
}

static void
test_hits_other_file (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (PsFileSet) files = ps_file_set_new ();

  test_add_noise_file (files, PS_FILE_BITMAP, 10, 100, 1);
  test_add_noise_file (files, PS_FILE_BITMAP, 11, 100, 2);
  rig->on_write = damage_id_once;
  g_assert_false (ps_link_deploy (rig->link, files, PS_DEPLOY_DEFAULT, NULL, NULL));
  g_assert_true (ps_link_deploy (rig->link, files, PS_DEPLOY_DEFAULT, NULL, NULL));
  g_assert_true (holds_all (rig, files));
}

static void
test_stray_mask (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (PsFileSet) files = make_files ();
  g_autoptr (GBytes) mask = test_hex ("08 01 80");

  rig_store (rig, PS_FILE_MASK, 11, mask);
  g_assert_true (ps_link_deploy (rig->link, files, PS_DEPLOY_DEFAULT, NULL, NULL));
  assert_contains (rig->notes->str, "old mask 11");
  g_assert_true (rig_holds (rig, PS_FILE_MASK, 11, mask));
}

static gboolean
is_compatible (const char *made_for, const char *model, const char *firmware, const char *hex)
{
  g_autoptr (PsFileSet) files = ps_file_set_new ();
  g_autoptr (GBytes) stream = test_hex (hex);
  g_autoptr (GPtrArray) streams = g_ptr_array_new ();

  g_ptr_array_add (streams, stream);
  return ps_check_compatible (test_target ("GLT24064", made_for), test_target (model, firmware),
                              files, streams, NULL);
}

static void
test_compatible (void)
{
  g_assert_true (is_compatible ("8.5", "GLT24064-USB", "8.6", "FE 31 0A 00 FE 86"));
  g_assert_true (is_compatible ("8.5", "GLK24064-25", "8.4", "FE 58"));
  g_assert_false (is_compatible ("8.5", "GLT24064", "8.4", "FE 31 0A 00"));
  g_assert_false (is_compatible ("8.5", "GLK24064-25", "8.5", "FE 86"));
  g_assert_false (is_compatible ("8.3", "GLT24064", "8.2", "FE 67 20 00 00 00 09 09"));
  g_assert_false (is_compatible ("8.5", "GLT240128", "8.5", "FE 58"));
  g_assert_false (is_compatible ("8.5", "GLT24064", "5.9", "FE 58"));
}

static gboolean
one_in (Rig *rig, int odds)
{
  return g_rand_int_range (rig->data, 0, odds) == 0;
}

static void
flip_bit (Rig *rig, guint8 *bytes, gsize size)
{
  bytes[g_rand_int_range (rig->data, 0, (gint32) size)] ^=
      (guint8) (1 << g_rand_int_range (rig->data, 0, 8));
}

static gboolean
disturb_write (Rig *rig, guint8 *bytes, gsize size)
{
  /* Classic firmware cannot be asked what it holds, so there only what is echoed can be checked. */
  gboolean checkable = ps_link_get_target (rig->link)->generation != PS_GENERATION_CLASSIC;

  if (one_in (rig, 40))
    rig_press (rig);
  if (size < 2 || (!checkable && bytes[0] != PS_ECHO_CONFIRM))
    return TRUE;
  if (one_in (rig, size > 100 ? 12 : 500))
    flip_bit (rig, bytes, size);
  return !one_in (rig, 1500);
}

static gsize
disturb_read (Rig *rig, guint8 *bytes, gsize size)
{
  if (size > 0 && one_in (rig, 1200))
    flip_bit (rig, bytes, size);
  if (one_in (rig, 4000))
    rig_inject (rig, (const char *[]){ "01", "06", "08", "43", "FE" }[size % 5]);
  return size > 0 && one_in (rig, 3000) ? size - 1 : size;
}

static void
add_random_files (Rig *rig, PsFileSet *files)
{
  for (int id = g_rand_int_range (rig->data, 3, 6); id >= 3; id--)
    {
      gsize size = (gsize) g_rand_int_range (rig->data, 1, id == 3 ? 280 : 40);
      g_autoptr (GBytes) old = test_noise (size + one_in (rig, 2), g_rand_int (rig->data));

      test_add_noise_file (files, PS_FILE_BITMAP, (guint) id, size, g_rand_int (rig->data));
      if (one_in (rig, 2))
        rig_store (rig, PS_FILE_BITMAP, (guint) id, old);
    }
}

static void
test_random_faults (void)
{
  static const char *const targets[][2] = {
    { "GLK24064-25", "classic" }, { "GLT240128", "5.9" },       { "GLK24064-25", "8.1" },
    { "GLT24064", "8.5" },        { "GOK12832A-25-SM", "8.6" }, { "GLK19264A-7T-1U", "8.4" }
  };
  guint successes = 0, troubled = 0;

  for (guint32 seed = 0; seed < RANDOM_DEPLOYS; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (Rig) rig = rig_new (targets[seed % G_N_ELEMENTS (targets)][0],
                                     targets[seed % G_N_ELEMENTS (targets)][1]);
      g_autoptr (PsFileSet) files = ps_file_set_new ();
      g_autoptr (GError) error = NULL;

      rig->data = rand;
      rig->on_write = disturb_write;
      rig->on_read = disturb_read;
      add_random_files (rig, files);
      for (PsFaultKind kind = 0; kind <= PS_FAULT_NO_XMODEM; kind++)
        if (one_in (rig, 6))
          ps_emulator_add_fault (rig->emulator,
                                 &(PsFault){ kind, (guint) g_rand_int_range (rand, 0, 60),
                                             (guint) g_rand_int_range (rand, 0, 15000),
                                             (guint) g_rand_int_range (rand, 0, 4) });
      if (ps_link_deploy (rig->link, files, one_in (rig, 2) ? PS_DEPLOY_FAST : 0, NULL, &error))
        {
          if (!holds_all (rig, files))
            g_error ("Seed %u: success with a wrong file", seed);
          successes++;
          troubled += rig->notes->len > 0;
        }
      else
        g_assert_cmpuint (error->domain, ==, PS_ERROR);
      g_assert_cmpfloat (rig_now_s (rig), <, 400);
    }
  g_test_message ("%u succeeded, %u of them after trouble", successes, troubled);
  g_assert_cmpuint (troubled, >, RANDOM_DEPLOYS / 10);
  g_assert_cmpuint (successes, >, RANDOM_DEPLOYS / 3);
  g_assert_cmpuint (successes, <, RANDOM_DEPLOYS);
}

void
add_deploy_tests (void)
{
  g_test_add_data_func ("/deploy/differences/legacy", "5.9", test_only_differences);
  g_test_add_data_func ("/deploy/differences/modern", "8.5", test_only_differences);
  g_test_add_func ("/deploy/fit", test_fit);
  g_test_add_data_func ("/deploy/fast/classic", "classic", test_fast_goes_back);
  g_test_add_data_func ("/deploy/fast/legacy", "5.9", test_fast_goes_back);
  g_test_add_data_func ("/deploy/fast/modern", "8.5", test_fast_goes_back);
  g_test_add_data_func ("/deploy/resumes/classic", "classic", test_resumes);
  g_test_add_data_func ("/deploy/resumes/legacy", "5.9", test_resumes);
  g_test_add_data_func ("/deploy/resumes/modern", "8.5", test_resumes);
  g_test_add_func ("/deploy/hits-other-file", test_hits_other_file);
  g_test_add_func ("/deploy/stray-mask", test_stray_mask);
  g_test_add_func ("/deploy/compatible", test_compatible);
  g_test_add_func ("/deploy/random-faults", test_random_faults);
}
