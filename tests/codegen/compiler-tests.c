/* It compiles without a warning, whatever the project holds and whatever things are called. */
#include "compile.h"

#include "export.h"

#include <string.h>

/* Takes the project. */
static void
export_as (PsProject *project, const char *name, const char *format, const char *folder)
{
  g_autoptr (PsBuild) build = NULL;

  g_free (project->name);
  project->name = g_strdup (name);
  build = ps_build_new (project);
  g_free (export_to (build, format, folder));
  ps_project_free (project);
}

static void
test_compiler (gconstpointer command)
{
  g_auto (GStrv) words = g_strsplit (command, " ", 2);
  g_autofree char *folder = test_scratch_path (words[0]);

  if (!test_need_program (words[0]))
    return;
  g_free (export_example ("thermostat", words[0]));
  export_as (bench_everything ("GLK24064-25", "classic", TRUE, FALSE), "classic", "c", words[0]);
  export_as (bench_everything ("GLT24064", "5.9", TRUE, FALSE), "legacy", "c", words[0]);
  export_as (bench_everything ("GLT24064", "8.6", TRUE, TRUE), "modern", "c", words[0]);
  export_as (bench_screen ("8.6", ""), "empty", "c", words[0]);
  SHELL (folder, "%s " STRICT " -c *.c", (const char *) command);
}

/* Each kind alone shows that just the code it needs comes with it: an unused function is an error.
 */
static void
test_each_kind (void)
{
  g_autofree char *folder = test_scratch_path ("kinds");
  g_autofree char *labels = NULL;

  for (int variant = 0; variant < 3; variant++)
    {
      g_autoptr (PsProject) all =
          bench_everything (variant == 0 ? "GLK24064-25" : "GLT24064",
                            variant == 0 ? "classic" : "8.6", variant == 2, FALSE);
      const GPtrArray *widgets = ps_project_get_start_screen (all)->widgets;

      for (guint i = 0; i < widgets->len; i++)
        {
          const PsWidget *widget = widgets->pdata[i];
          g_autofree char *name = g_strdup_printf ("%s%d", widget->name, variant);
          PsProject *project;

          /* The live widgets of the second variant are drawn like those of the first. */
          if (widget->kind->category == PS_CATEGORY_STATIC
              || (variant == 1 && widget->kind->category == PS_CATEGORY_LIVE))
            continue;
          project = ps_project_copy (all);
          g_ptr_array_set_size (project->background->widgets, 0);
          for (guint screen = 0; screen < project->screens->len; screen++)
            g_ptr_array_set_size (((PsScreen *) project->screens->pdata[screen])->widgets, 0);
          g_ptr_array_add (ps_project_get_start_screen (project)->widgets, ps_widget_copy (widget));
          export_as (project, name, "c", "kinds");
        }
    }
  SHELL (folder, "cc -std=c99 " STRICT " -DBAR0_NO_INSTALL -c *.c");
  labels = shell (folder, "grep -l _write_label *.c");
  g_assert_cmpstr (labels, ==, "number0.c\nnumber2.c\ntext0.c\ntext2.c\n");
}

#define LABEL(name, y)                                                                             \
  "{ 'kind': 'label', 'name': '" name "', 'x': 0, 'y': " #y ", 'width': 9, 'height': 7 }"

static PsProject *
awkward_project (void)
{
  return bench_project (
      "GLT24064", "8.5",
      "'screens': [ { 'name': '1st', 'widgets': [" LABEL ("int", 0) "," LABEL (
          "größe",
          8) "," LABEL ("a-b",
                        16) "," LABEL ("a_b",
                                       24) "," LABEL ("*/ ?\?/\\n",
                                                      32) "," LABEL ("Ж",
                                                                     40) "] },"
                                                                         "{ 'name': 'count', "
                                                                         "'widgets': [] }, { "
                                                                         "'name': 'event', "
                                                                         "'widgets': [" LABEL (
                                                                             "key",
                                                                             0) "] },"
                                                                                "{ 'name': "
                                                                                "'../Event', "
                                                                                "'widgets': [] }, "
                                                                                "{ 'name': "
                                                                                "'.._event', "
                                                                                "'widgets': [] } "
                                                                                "]");
}

static void
test_awkward_names (void)
{
  static const char program[] =
      "#define FIRA_MONO_IMPLEMENTATION\n#define LCD_1ST_IMPLEMENTATION\n"
      "#include <stdlib.h>\n#include <time.h>\n"
      "#include \"fira_mono.h\"\n#include \"fira_mono.h\"\n#include \"lcd_1st.h\"\n"
      "#include \"lcd_time.h\"\n#include \"int.h\"\n"
      "static int last;\n"
      "static void send(void *u, const uint8_t *b, size_t n) { (void)u; last = b[n - 3]; }\n"
      "int main(void) {\n"
      "  fira_mono_t a; lcd_1st_t b; lcd_time_t c; int_t d;\n"
      "  lcd_1st_init(&b, send, NULL); lcd_time_init(&c, send, NULL); int_init(&d, send, NULL);\n"
      "  fira_mono_init(&a, send, NULL); fira_mono_show_1st(&a);\n"
      "  fira_mono_set_1st_int(&a, \"1\"); fira_mono_set_1st_grosse(&a, \"1\");\n"
      "  fira_mono_set_1st_u0416(&a, NULL);\n"
      "  fira_mono_set_1st_a_b(&a, \"1\"); if (last != 3) return 1;\n"
      "  fira_mono_set_1st_a_b_2(&a, \"1\"); return last != 2;\n"
      "}\n";
  g_autofree char *folder = test_scratch_path ("names");

  export_as (awkward_project (), "fira-mono", "header", "names");
  export_as (awkward_project (), "1st", "header", "names");
  export_as (awkward_project (), "time", "c", "names");
  export_as (awkward_project (), "int", "c", "names");
  g_free (test_scratch_file ("names/main.c", program, -1));
  SHELL (folder, "cc -std=gnu99 " STRICT " -I. *.c -o program && ./program");
}

static void
test_file_names (void)
{
  g_autoptr (PsProject) project = awkward_project ();
  g_autoptr (PsBuild) build = ps_build_new (project);
  g_autofree char *folder = export_to (build, "bin", "files/inner");
  g_autofree char *names = shell (folder, "cd .. && find . -name 'screen*' | LC_ALL=C sort");

  g_assert_cmpstr (names, ==,
                   "./inner/screen-.._Event.bin\n./inner/screen-.._event-2.bin\n"
                   "./inner/screen-1st.bin\n./inner/screen-count.bin\n./inner/screen-event.bin\n");
}

static void
test_sketches (void)
{
  g_autofree char *folder = export_example ("thermostat", "sketches");

  if (!test_need_program ("avr-g++"))
    return;
  g_free (export_example ("oled-meter", "sketches"));
  SHELL (folder, "avr-g++ -mmcu=atmega328p -Os -std=gnu++11 " STRICT " -I. -I\"$TESTS\" -include "
                 "Arduino.h -x c++ -c \"$DOCS\"/*.ino && test -f arduino.o -a -f i2c.o");
}

void
add_compiler_tests (void)
{
  g_test_add_data_func ("/generated/gcc", "gcc -std=c99 -O2 -Wconversion", test_compiler);
  g_test_add_data_func ("/generated/clang", "clang -std=c99", test_compiler);
  g_test_add_data_func ("/generated/g++", "g++ -x c++", test_compiler);
  g_test_add_data_func ("/generated/avr-gcc", "avr-gcc -std=c99 -mmcu=atmega328p -Os",
                        test_compiler);
  g_test_add_data_func ("/generated/avr-g++", "avr-g++ -x c++ -std=c++11 -mmcu=atmega328p",
                        test_compiler);
  g_test_add_data_func ("/generated/arm-gcc", "arm-none-eabi-gcc -std=c99 -mcpu=cortex-m0 -mthumb",
                        test_compiler);
  g_test_add_func ("/generated/each-kind", test_each_kind);
  g_test_add_func ("/generated/awkward-names", test_awkward_names);
  g_test_add_func ("/generated/file-names", test_file_names);
  g_test_add_func ("/generated/sketches", test_sketches);
}
