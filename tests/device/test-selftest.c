/* The self-test finds a difference, covers what is assumed, and leaves no trace. */
#include "device-tests.h"
#include "playback.h"
#include "rig.h"
#include "selftest-trials.h"

#include <string.h>

static const PsFinding *
find (const GPtrArray *findings, const char *name)
{
  for (guint i = 0; i < findings->len; i++)
    if (strcmp (((PsFinding *) findings->pdata[i])->name, name) == 0)
      return findings->pdata[i];
  g_assert_not_reached ();
}

static void
test_harmless (void)
{
  static const char *const targets[][2] = { { "GLK24064-25", "classic" }, { "GLK12232-25", "5.9" },
                                            { "GLT24064", "8.1" },        { "GLT24064", "8.3" },
                                            { "GLK24064-25", "8.4" },     { "GLT24064", "8.6" },
                                            { "GOK12832A-25-SM", "8.6" } };

  for (gsize i = 0; i < G_N_ELEMENTS (targets); i++)
    {
      g_autoptr (Rig) rig = rig_new (targets[i][0], targets[i][1]);
      const PsTarget *target = ps_link_get_target (rig->link);
      g_autoptr (GBytes) data = test_noise (40, 1);
      g_autoptr (GPtrArray) findings = NULL;
      g_autoptr (PsImage) picture = NULL;
      guint untried = 0;

      rig_store (rig, PS_FILE_FONT, 127, data);
      g_assert_true (ps_link_send (rig->link, (const guint8 *) "Hello", 5, NULL));
      picture = ps_image_copy (ps_emulator_get_frame (rig->emulator));
      ps_emulator_set_timing (rig->emulator, NULL);
      findings = ps_link_selftest (rig->link, 0, NULL);
      for (guint j = 0; j < findings->len; j++)
        {
          const PsFinding *finding = findings->pdata[j];

          if (finding->outcome != PS_FINDING_AGREES)
            g_test_message ("%s: %.200s", finding->name, finding->detail->str);
          g_assert_cmpint (finding->outcome, !=, PS_FINDING_DIFFERS);
          untried += finding->outcome == PS_FINDING_NOT_TRIED;
        }
      /* Two that could do harm, one that needs a finger, and on 8.4 the animation. */
      g_assert_cmpuint (untried, <=,
                        target->firmware == 0x84   ? 4
                        : target->firmware >= 0x81 ? 3
                                                   : 4);
      ps_emulator_advance (rig->emulator, 100 * G_USEC_PER_SEC);
      assert_same_image (ps_emulator_get_frame (rig->emulator), picture);
      g_assert_cmpuint (ps_file_set_count (ps_emulator_get_files (rig->emulator)), ==, 2);
      g_assert_true (rig_holds (rig, PS_FILE_FONT, 127, data));
      g_assert_cmpuint (ps_emulator_get_counters (rig->emulator)->settings_saved, ==, 0);
      assert_reporting (rig);
    }
}

/* A display with smaller circles, and somebody who taps the slider. */
static gboolean
behave_otherwise (Rig *rig, guint8 *bytes, gsize size)
{
  if (size == 5 && bytes[1] == 0x7b)
    bytes[4]--;
  return TRUE;
}

static gsize
tap_when_asked (Rig *rig, guint8 *bytes, gsize size)
{
  if (strstr (rig->notes->str, "Tap the slider") != NULL)
    {
      g_string_truncate (rig->notes, 0);
      ps_emulator_touch (rig->emulator, PS_TOUCH_PRESS, 30, 12);
      ps_emulator_touch (rig->emulator, PS_TOUCH_RELEASE, 30, 12);
    }
  return size;
}

static void
test_finds_differences (void)
{
  g_autoptr (Rig) rig = rig_new ("GLT24064", "8.5");
  g_autoptr (GPtrArray) findings = NULL;
  g_autofree char *report = NULL;

  rig->on_write = behave_otherwise;
  rig->on_read = tap_when_asked;
  rig_add_fault (rig, PS_FAULT_NO_XMODEM, 0, 0);
  findings = ps_link_selftest (rig->link, 5, NULL);
  report = ps_selftest_write_report (ps_link_get_identity (rig->link), findings);
  assert_contains (report, "circle: differs");
  assert_contains (report, "xmodem: differs");
  assert_contains (report, "ellipse: agrees");
  assert_contains (report, "slider-event: agrees");
  assert_contains (find (findings, "circle")->detail->str, "..#####");
  assert_reporting (rig);
}

static void
test_covers_table (void)
{
  /* These are drawn within another command's trial, or concern no command that Panelsmith sends. */
  static const PsCommandId elsewhere[] = {
    PS_CMD_LINE_TO,         PS_CMD_FILL_ROUNDED_RECTANGLE,
    PS_CMD_FILL_CIRCLE,     PS_CMD_FILL_ELLIPSE,
    PS_CMD_UPDATE_CHART,    PS_CMD_UPLOAD_ANIMATION,
    PS_CMD_XMODEM_DOWNLOAD, PS_CMD_XMODEM_DOWNLOAD_FILESYSTEM
  };
  guint n_commands, n_trials;
  const PsCommand *commands = ps_commands (&n_commands);
  const PsTrial *trials = ps_trials (&n_trials);

  for (const PsCommand *row = commands; row < commands + n_commands; row++)
    {
      gboolean assumed = row->grade == PS_GRADE_ASSUMED
                         || (row->note != NULL && strstr (row->note, "ssumed") != NULL);
      /* Classic firmware cannot show what it has drawn. */
      gboolean covered = row->until < PS_FIRMWARE_LEGACY;

      for (guint i = 0; i < n_trials; i++)
        covered = covered || trials[i].command == row->id;
      for (gsize i = 0; i < G_N_ELEMENTS (elsewhere); i++)
        covered = covered || elsewhere[i] == row->id;
      if (assumed && !covered)
        g_test_fail_printf ("No trial for %s", ps_command_info[row->id].name);
    }
}

void
add_selftest_tests (void)
{
  g_test_add_func ("/selftest/harmless", test_harmless);
  g_test_add_func ("/selftest/finds-differences", test_finds_differences);
  g_test_add_func ("/selftest/covers-table", test_covers_table);
}
