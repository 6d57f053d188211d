/* Whole screens: what they cost, and that nothing else has a say in their picture. */
#include "bench.h"

#include "paint.h"
#include "scene.h"

#include <string.h>

static void
assert_independent (PsProject *project)
{
  g_autoptr (Bench) bench = bench_new (project);
  const GPtrArray *screens = bench->build->screens;

  for (guint i = 0; i < screens->len * screens->len; i++)
    {
      const PsBuiltScreen *first = screens->pdata[i / screens->len];
      const PsBuiltScreen *second = screens->pdata[i % screens->len];
      g_autoptr (PsEmulator) fresh = ps_emulator_new (bench->build->target);

      bench_show (bench, first->name);
      bench_tick (bench, 450);
      bench_show (bench, second->name);
      assert_same_image (bench_frame (bench), second->frame);
      /* Nothing that the first screen started is still going. */
      ps_emulator_put_files (fresh, bench->build->files, NULL);
      ps_emulator_feed (fresh, g_bytes_get_data (second->stream, NULL),
                        g_bytes_get_size (second->stream));
      ps_emulator_advance (fresh, 750000);
      ps_emulator_advance (bench->emulator, 750000);
      assert_same_image (bench_frame (bench), ps_emulator_get_frame (fresh));
    }
  g_assert_cmpuint (ps_emulator_get_counters (bench->emulator)->resets, ==, 0);
}

static void
test_independent (void)
{
  for (const char *const *firmware = bench_firmwares; *firmware != NULL; firmware++)
    for (int variant = 0; variant < (firmware >= bench_firmwares + 3 ? 4 : 2); variant++)
      {
        assert_independent (bench_everything ("GLK24064-25", *firmware, variant % 2, variant / 2));
        if (firmware > bench_firmwares)
          assert_independent (bench_everything ("GLT24064", *firmware, variant % 2, variant / 2));
      }
}

/* Another program has left the display with every setting that could bend text or drawing. */
static void
test_foreign_state (void)
{
  for (const char *const *firmware = bench_firmwares; *firmware != NULL; firmware++)
    for (int native = 0; native < 2; native++)
      {
        g_autoptr (Bench) bench =
            bench_new (bench_everything ("GLK24064-25", *firmware, native, FALSE));
        const PsTarget *target = bench->build->target;
        g_autoptr (GByteArray) mess = g_byte_array_new ();

        PS_ENCODE (mess, target, PS_CMD_FILL_RECTANGLE, TRUE, 0, 0, 239, 63);
        PS_ENCODE (mess, target, PS_CMD_SET_COLOUR, FALSE);
        PS_ENCODE (mess, target, PS_CMD_SET_FONT_METRICS, 9, 9, 3, 5, 12);
        PS_ENCODE (mess, target, PS_CMD_AUTO_SCROLL_ON);
        if (ps_target_has (target, PS_CMD_SET_BOX_SPACE))
          PS_ENCODE (mess, target, PS_CMD_SET_BOX_SPACE, FALSE);
        if (ps_target_has (target, PS_CMD_SET_WINDOW))
          {
            PS_ENCODE (mess, target, PS_CMD_INIT_WINDOW, 9, 50, 20, 90, 40, 1, 2, 2, 10);
            PS_ENCODE (mess, target, PS_CMD_SET_WINDOW, 9);
          }
        ps_emulator_feed (bench->emulator, mess->data, mess->len);
        bench_show (bench, "home");
        assert_same_image (bench_frame (bench),
                           ps_build_find_screen (bench->build, "home", NULL)->frame);
      }
}

static void
test_examples (void)
{
  for (const char *const *name = bench_examples; *name != NULL; name++)
    {
      g_autoptr (Bench) bench = bench_new (bench_example (*name));

      for (guint i = 0; i < bench->build->problems->len; i++)
        g_assert_cmpint (((PsProblem *) bench->build->problems->pdata[i])->severity, ==,
                         PS_SEVERITY_NOTE);
      for (guint i = 0; i < bench->build->screens->len; i++)
        bench_show (bench, ((PsBuiltScreen *) bench->build->screens->pdata[i])->name);
      /* Changing screens does not wear the EEPROM. */
      g_assert_cmpuint (ps_emulator_get_counters (bench->emulator)->settings_saved, ==, 0);
      assert_independent (bench_example (*name));
    }
}

static PsWidget *
random_widget (const PsProject *project, const PsKind *kind, int reach)
{
  PsWidget *widget = ps_catalog_create (kind, project, "w");

  for (const PsProperty *p = kind->properties; p->name != NULL; p++)
    if (p->type == PS_PROPERTY_BOOL || (p->type == PS_PROPERTY_INT && g_test_rand_bit ()))
      ps_widget_set_int (widget, p->name,
                         p->type == PS_PROPERTY_BOOL ? g_test_rand_bit ()
                                                     : g_test_rand_int_range (-reach / 8, reach));
    else if (p->type == PS_PROPERTY_CHOICE)
      {
        int count = 0;

        while (p->options[count].name != NULL)
          count++;
        ps_widget_set_int (widget, p->name, g_test_rand_int_range (0, count));
      }
  ps_widget_move (widget, g_test_rand_int_range (-10, 240), g_test_rand_int_range (-10, 64));
  return widget;
}

/* Whatever commands are chosen, the picture is that of the widgets painted back to front. */
static void
test_artwork_is_exact (void)
{
  for (int round = 0; round < 140; round++)
    {
      const char *firmware = bench_firmwares[round % 7];
      g_autoptr (PsProject) project = bench_screen (firmware, "");
      PsScreen *screen = ps_project_get_start_screen (project);
      g_autoptr (PsImage) expected = ps_image_new (240, 64);
      g_autoptr (GPtrArray) drawings = NULL;
      g_autoptr (Bench) bench = NULL;

      project->stored_screens = round % 7 >= 3 && g_test_rand_bit ();
      for (int count = round % 10 == 0 ? 400 : g_test_rand_int_range (1, 30); count > 0; count--)
        {
          PsWidget *widget =
              random_widget (project, ps_catalog ()[g_test_rand_int_range (0, 9)], 24);

          if (ps_kind_find_property (widget->kind, "native") != NULL)
            ps_widget_set_int (widget, "native", FALSE);
          g_ptr_array_add (screen->widgets, widget);
        }
      drawings = ps_scene_draw (project, screen, NULL);
      for (guint i = 0; i < drawings->len; i++)
        ps_drawing_paint (drawings->pdata[i], PS_NO_LOOK, expected);
      bench = bench_new (ps_project_copy (project));
      assert_same_image (bench_frame (bench), expected);
      g_assert_cmpuint (bench->sent->len, <=,
                        project->stored_screens ? 4 : ps_paint_frame_cost (project->target));
    }
}

/* The designer builds whatever is on the canvas, however wrong, and may play it. */
static void
test_anything_builds (void)
{
  for (int round = 0; round < 210; round++)
    {
      g_autoptr (PsProject) project = bench_screen (bench_firmwares[round % 7], "");
      PsScreen *screen = ps_project_get_start_screen (project);
      g_autoptr (PsBuild) build = NULL;
      g_autoptr (PsBuild) preview = NULL;

      project->stored_screens = g_test_rand_bit ();
      for (int count = g_test_rand_int_range (1, 25); count > 0; count--)
        g_ptr_array_add (count % 5 == 0 ? project->background->widgets : screen->widgets,
                         random_widget (project, ps_catalog ()[g_test_rand_int_range (0, 21)],
                                        round % 3 == 0 ? 400 : 8));
      build = ps_build_new (project);
      preview = ps_build_new_for_screen (project, screen);
      assert_same_image (ps_build_find_screen (preview, NULL, NULL)->frame,
                         ps_build_find_screen (build, NULL, NULL)->frame);
    }
}

static void
test_sparse_screen (void)
{
  for (const char *const *firmware = bench_firmwares; *firmware != NULL; firmware++)
    {
      g_autoptr (Bench) bench = bench_new (bench_screen (*firmware, bench_sparse_widgets));

      g_assert_cmpuint (bench->sent->len * 10, <, ps_paint_frame_cost (bench->build->target));
    }
}

static void
test_start_up (void)
{
  g_autoptr (Bench) bench = bench_new (bench_project (
      "GLT24064", "8.5",
      "'stored_screens': true, 'start_screen': 'b',"
      "'settings': { 'contrast': 140, 'brightness': 200, 'backlight': 5 },"
      "'screens': [ { 'name': 'a', 'widgets': [] }, { 'name': 'b', 'id': 7, 'widgets': [] } ]"));
  GBytes *power_up = ps_file_set_lookup (bench->build->files, PS_FILE_SCRIPT, 0);

  assert_hex (bench->sent->data, bench->sent->len, "FE 50 8C FE 99 C8 FE 42 05 FE 5D 07 00");
  g_assert_cmpmem (g_bytes_get_data (power_up, NULL), g_bytes_get_size (power_up),
                   bench->sent->data, bench->sent->len);
}

/* Fonts 1 and 2, bitmap 1 and script 0 are the display's own. */
static void
test_factory_files_stay (void)
{
  g_autoptr (Bench) bench = bench_new (bench_everything ("GLK24064-25", "classic", TRUE, FALSE));

  for (guint i = 0; i < ps_file_set_count (bench->build->files); i++)
    g_assert_cmpuint (ps_file_set_get (bench->build->files, i)->id, >, 2);
}

void
add_screen_tests (void)
{
  g_test_add_func ("/screens/independent", test_independent);
  g_test_add_func ("/screens/foreign-state", test_foreign_state);
  g_test_add_func ("/screens/examples", test_examples);
  g_test_add_func ("/screens/artwork-is-exact", test_artwork_is_exact);
  g_test_add_func ("/screens/anything-builds", test_anything_builds);
  g_test_add_func ("/screens/sparse", test_sparse_screen);
  g_test_add_func ("/screens/start-up", test_start_up);
  g_test_add_func ("/screens/factory-files-stay", test_factory_files_stay);
}
