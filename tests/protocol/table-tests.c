/* The command table against the manuals, and against itself. */
#include "protocol-tests.h"

#include <string.h>

/* Returns the row that the line used. */
static const PsCommand *
check_example (const PsTarget *target, const char *line, const char *decimal)
{
  g_autofree char *mts = g_strconcat ("SendNumeric 254 ", decimal, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsScript) ours = ps_script_parse (line, PS_SCRIPT_LCD, target, NULL, &error);
  g_autoptr (PsScript) manual = ps_script_parse (mts, PS_SCRIPT_MTS, target, NULL, NULL);
  gsize size, used;
  const guint8 *bytes = g_bytes_get_data (ps_script_get (manual, 0)->bytes, &size);
  PsCall call;

  g_assert_no_error (error);
  if (!g_bytes_equal (ps_script_get (ours, 0)->bytes, ps_script_get (manual, 0)->bytes))
    g_error ("“%s” does not give %s", line, decimal);
  for (gsize cut = 1; cut < size; cut++)
    g_assert_cmpint (ps_decode (target, bytes, cut, &call, &used), ==, PS_DECODED_INCOMPLETE);
  g_assert_cmpint (ps_decode (target, bytes, size, &call, &used), ==, PS_DECODED_COMMAND);
  g_assert_cmpuint (used, ==, size);
  g_assert_true (g_str_has_prefix (line, ps_command_info[call.command->id].name));
  return call.command;
}

static void
test_manual_bytes (void)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "protocol", "manual-bytes.txt", NULL);
  g_autoptr (GHashTable) covered = g_hash_table_new (NULL, NULL);
  g_autofree char *text = NULL;
  g_auto (GStrv) lines = NULL;
  const PsTarget *target = NULL;
  guint count;
  const PsCommand *table = ps_commands (&count);

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  lines = g_strsplit (text, "\n", -1);
  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) parts = g_strsplit (*line, **line == '@' ? " " : " : ", -1);

      if (**line == '@')
        target = test_target (parts[1], parts[2]);
      else if (**line != '#' && **line != '\0')
        g_hash_table_add (covered, (gpointer) check_example (target, parts[0], parts[1]));
    }
  for (const PsCommand *row = table; row < table + count; row++)
    if (!g_hash_table_contains (covered, row))
      g_test_fail_printf ("No example of %s from %02X", ps_command_info[row->id].name, row->since);
}

static gboolean
applies (const PsCommand *row, const PsModel *model, guint firmware)
{
  return (model->features & row->needs) == row->needs && (model->features & row->lacks) == 0
         && firmware >= row->since && firmware <= row->until;
}

/* No target has two forms of a command, or an opcode that starts another. */
static void
test_unambiguous (void)
{
  guint n_models, count;
  const PsModel *models = ps_models (&n_models);
  const PsCommand *table = ps_commands (&count), *end = table + count;

  for (const PsCommand *a = table; a < end; a++)
    for (const PsCommand *b = a + 1; b < end; b++)
      {
        guint firmware = MAX (a->since, b->since);

        if (a->id == b->id
            || memcmp (a->opcode, b->opcode, MIN (a->opcode_size, b->opcode_size)) == 0)
          for (guint i = 0; i < n_models; i++)
            g_assert_false (applies (a, &models[i], firmware) && applies (b, &models[i], firmware));
      }
}

static void
test_names (void)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  g_hash_table_add (names, (gpointer) PS_LCD_TEXT);
  g_hash_table_add (names, (gpointer) PS_LCD_BYTES);
  g_hash_table_add (names, (gpointer) PS_LCD_WAIT);
  g_hash_table_add (names, (gpointer) PS_LCD_EXPECT);
  for (PsCommandId id = 0; id < PS_N_COMMANDS; id++)
    {
      g_assert_nonnull (ps_command_info[id].summary);
      g_assert_true (g_hash_table_add (names, (gpointer) ps_command_info[id].name));
    }
}

void
add_table_tests (void)
{
  g_test_add_func ("/table/manual-bytes", test_manual_bytes);
  g_test_add_func ("/table/unambiguous", test_unambiguous);
  g_test_add_func ("/table/names", test_names);
}
