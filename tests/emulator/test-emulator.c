/* Every command on every display, and random streams. */
#include "rig.h"

#include "reply.h"

static const char *const models[] = { "GLK24064-25",    "GLT240128",       "GLK19264A-7T-1U",
                                      "GLK19264-7T-1U", "GOK12832A-25-SM", "GLK12232-25" };

static gint64
random_argument (GRand *random, const PsParam *param)
{
  gint32 small = g_rand_int_range (random, 0, 4);
  guint n_choices = 0;

  while (param->only_choices && param->choices[n_choices].name != NULL)
    n_choices++;
  if (n_choices > 0)
    return param->choices[g_rand_int_range (random, 0, (gint32) n_choices)].value;
  /* Small numbers make commands meet each other's files and IDs. */
  if (g_rand_boolean (random) || param->derived)
    return MIN (MAX (param->min, 0) + small, param->max);
  return g_rand_int_range (random, (gint32) param->min, (gint32) MIN (param->max, 70000) + 1);
}

/* A valid call, which borrows static data. */
static PsCall
random_call (GRand *random, const PsTarget *target, const PsCommand *command)
{
  static const guint8 data[256 * 256 / 8] = "hij";
  PsCall call = { command, .data = data };

  for (guint i = 0; command->params[i].name != NULL; i++)
    if (ps_param_size (&command->params[i]) > 0)
      call.args[i] = random_argument (random, &command->params[i]);
    else
      call.data_size =
          command->params[i].type == PS_PARAM_STRING ? 3 : ps_call_data_size (&call, target);
  g_assert_true (ps_call_check (&call, target, NULL));
  return call;
}

static void
forget_output (Rig *rig)
{
  g_bytes_unref (rig_take_reply (rig));
  g_string_truncate (rig->warnings, 0);
  g_string_truncate (rig->split_warnings, 0);
}

static void
run_row (GRand *random, const PsTarget *target, const PsCommand *command)
{
  g_autoptr (Rig) rig = rig_new (target->model->name, ps_firmware_name (target->firmware));
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  g_autoptr (GBytes) reply = NULL;
  PsCall call = random_call (random, target, command), decoded;
  gsize size, used;
  const guint8 *data;

  ps_call_encode (&call, bytes);
  g_assert_cmpint (ps_decode (target, bytes->data, bytes->len, &decoded, &used), ==,
                   PS_DECODED_COMMAND);
  g_assert_true (decoded.command == command && used == bytes->len);
  g_assert_cmpmem (decoded.args, sizeof decoded.args, call.args, sizeof call.args);

  rig_feed (rig, bytes->data, bytes->len);
  reply = rig_take_reply (rig);
  data = g_bytes_get_data (reply, &size);
  if (command->transfer != PS_TRANSFER_NONE)
    g_assert_cmpuint (size, >, 0);
  else
    g_assert_cmpuint (size, ==, ps_reply_size (&call, target, data, size));
  forget_output (rig);
}

static void
test_every_row (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GHashTable) rows = g_hash_table_new (NULL, NULL);
  guint count;

  for (gsize i = 0; i < G_N_ELEMENTS (models); i++)
    {
      const PsModel *model = ps_model_find (models[i], NULL);
      g_autoptr (GByteArray) versions = ps_model_list_firmware (model);

      for (guint version = 0; version < versions->len; version++)
        for (PsCommandId id = 0; id < PS_N_COMMANDS; id++)
          {
            const PsTarget *target = ps_target_get (model, versions->data[version]);

            if (!ps_target_has (target, id))
              continue;
            run_row (random, target, ps_command_get (target, id));
            g_hash_table_add (rows, (gpointer) ps_command_get (target, id));
          }
    }
  ps_commands (&count);
  g_assert_cmpuint (g_hash_table_size (rows), ==, count);
}

/* Mostly valid commands, some of them damaged, between text and noise. */
static GByteArray *
random_stream (GRand *random, const PsTarget *target, guint count)
{
  GByteArray *out = g_byte_array_new ();

  while (count-- > 0)
    {
      const PsCommand *command =
          ps_command_get (target, g_rand_int_range (random, 0, PS_N_COMMANDS));
      guint8 noise = (guint8) g_rand_int (random);
      PsCall call;

      if (command == NULL || command->id == PS_CMD_LOCK || command->id == PS_CMD_SAVE_LOCK
          || command->id == PS_CMD_DIRECT_BITMAP || command->id == PS_CMD_DOWNLOAD_FILESYSTEM)
        {
          g_byte_array_append (out, noise < 32 ? (const guint8[]){ PS_COMMAND_PREFIX } : &noise, 1);
          continue;
        }
      call = random_call (random, target, command);
      ps_call_encode (&call, out);
      if (noise < 12)
        out->data[g_rand_int_range (random, 0, (gint32) out->len)] = (guint8) g_rand_int (random);
    }
  return out;
}

static Rig *
random_rig (GRand *random)
{
  const PsModel *model = ps_model_find (models[g_rand_int (random) % G_N_ELEMENTS (models)], NULL);
  g_autoptr (GByteArray) versions = ps_model_list_firmware (model);
  Rig *rig =
      rig_new (model->name, ps_firmware_name (versions->data[g_rand_int (random) % versions->len]));
  g_autoptr (PsFileSet) files = ps_file_set_new ();

  for (guint id = 0; id < 4 && ps_target_has (rig->target, PS_CMD_RUN_SCRIPT); id++)
    {
      g_autoptr (GBytes) script =
          g_byte_array_free_to_bytes (random_stream (random, rig->target, 20));

      ps_file_set_put (files, PS_FILE_SCRIPT, id, script);
      rig_put (rig, PS_FILE_NINE_SLICE, id, "03 03 01 01 01 01 F7 80");
      rig_put (rig, PS_FILE_ANIMATION, id, "01 07 00 00 00 01 00 02 01 80");
    }
  g_assert_true (ps_emulator_put_files (rig->whole, files, NULL));
  g_assert_true (ps_emulator_put_files (rig->split, files, NULL));
  rig_put (rig, PS_FILE_BITMAP, 2, MANUAL_BITMAP);
  rig_put (rig, PS_FILE_FONT, 2, MANUAL_FONT);
  return rig;
}

/* Nothing crashes or hangs, and it does not matter how a stream is split. */
static void
test_random_streams (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (guint round = 0; round < (g_test_thorough () ? 20000 : 150); round++)
    {
      g_autoptr (Rig) rig = random_rig (random);
      const PsModel *model = rig->target->model;

      ps_emulator_set_timing (rig->whole, round % 4 == 0 ? &PS_TIMING_TYPICAL : NULL);
      ps_emulator_set_timing (rig->split, round % 4 == 0 ? &PS_TIMING_TYPICAL : NULL);
      for (guint burst = 0; burst < 10; burst++)
        {
          g_autoptr (GByteArray) stream = random_stream (random, rig->target, 60);

          rig_feed (rig, stream->data, stream->len);
          rig_touch (rig, 1U << (burst % 3), g_rand_int_range (random, 0, 50), 2);
          if (model->n_keys > 0)
            rig_key (rig, model->keys[burst / 2].name, burst % 2 == 0);
          rig_run (rig, "wait 200");
          if (burst % 3 == 2)
            rig_finish (rig);
          if (burst == 5)
            rig_power_cycle (rig);
          forget_output (rig);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_text_tests ();
  add_drawing_tests ();
  add_file_tests ();
  add_input_tests ();
  add_system_tests ();
  add_line_tests ();
  g_test_add_func ("/emulator/every-row", test_every_row);
  g_test_add_func ("/emulator/random-streams", test_random_streams);
  return g_test_run ();
}
