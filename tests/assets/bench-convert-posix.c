/* Times whole runs of `font` beside otf2bdf, or of `image` beside ImageMagick, turn and turn
 * about, so that both meet the same load. */
#include "font-family.h"
#include "support.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>

#define MAX_RUNS 101
#define EXIT_SKIPPED 77
#define ARGV(...) ((const char *const[]){ __VA_ARGS__, NULL })

typedef struct
{
  const char *const *argv;
  double wall_ms[MAX_RUNS], cpu_ms[MAX_RUNS];
  long peak_kb;
} Program;

static double
to_ms (struct timeval time)
{
  return (double) time.tv_sec * 1e3 + (double) time.tv_usec / 1e3;
}

static void
run (Program *program, int index)
{
  gint64 start = g_get_monotonic_time ();
  struct rusage usage;
  int status;
  GPid child;

  g_assert_true (g_spawn_async (NULL, (char **) program->argv, NULL,
                                G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD
                                    | G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_LEAVE_DESCRIPTORS_OPEN,
                                NULL, NULL, &child, NULL));
  g_assert_cmpint (wait4 (child, &status, 0, &usage), ==, child);
  /* otf2bdf ends with another status than 0 when it succeeds. */
  g_assert_true (status == 0 || g_str_equal (program->argv[0], "otf2bdf"));
  program->wall_ms[index] = (double) (g_get_monotonic_time () - start) / 1e3;
  program->cpu_ms[index] = to_ms (usage.ru_utime) + to_ms (usage.ru_stime);
  program->peak_kb = MAX (program->peak_kb, usage.ru_maxrss);
}

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static int
race (const char *const *ours, const char *const *peer, int runs)
{
  g_autofree char *peer_path = g_find_program_in_path (peer[0]);
  Program programs[] = { { ours }, { peer } };
  int middle = runs / 2;

  if (peer_path == NULL)
    return EXIT_SKIPPED;
  for (int i = 0; i < 2 * runs; i++)
    run (&programs[i % 2], i / 2);
  for (int i = 0; i < 2; i++)
    {
      qsort (programs[i].wall_ms, runs, sizeof (double), compare_doubles);
      qsort (programs[i].cpu_ms, runs, sizeof (double), compare_doubles);
      g_print ("%s: %.1f ms, %.1f ms of CPU, %.1f MB (median of %d runs)\n",
               i == 0 ? "panelsmith-cli" : peer[0], programs[i].wall_ms[middle],
               programs[i].cpu_ms[middle], (double) programs[i].peak_kb / 1024, runs);
    }
  g_print ("Ratio: %.3f in time, %.3f in CPU time\n",
           programs[0].wall_ms[middle] / programs[1].wall_ms[middle],
           programs[0].cpu_ms[middle] / programs[1].cpu_ms[middle]);
  return EXIT_SUCCESS;
}

/* Waves and noise, so that the file is as large as a camera's. */
static int
write_photo (const char *path)
{
  g_autoptr (GdkPixbuf) photo = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, 4000, 3000);
  g_autoptr (GRand) noise = g_rand_new_with_seed (1);
  guint8 *pixel = gdk_pixbuf_get_pixels (photo);

  for (int y = 0; y < 3000; y++)
    for (int x = 0; x < 4000; x++)
      {
        double wave = sin (x / 300.0) * cos (y / 200.0);
        int grain = g_rand_int_range (noise, 0, 24);

        for (int channel = 0; channel < 3; channel++)
          *pixel++ = (guint8) (115 + grain + wave * (110 - 30 * channel));
      }
  return gdk_pixbuf_save (photo, path, "jpeg", NULL, "quality", "90", NULL) ? 0 : 1;
}

static int
bench_image (const char *self, const char *cli)
{
  g_autofree char *photo = test_scratch_path ("photo.jpg");
  g_autofree char *ours = test_scratch_path ("ours.bin");
  g_autofree char *theirs = test_scratch_path ("theirs.pbm");
  /* In another process, as a child's peak memory starts from its parent's. */
  g_autoptr (TestRun) made = TEST_RUN (self, "photo", photo);

  assert_status (made, 0);
  return race (
      ARGV (cli, "image", photo, "--fit", "240x128", "--dither", "floyd-steinberg", "-o", ours),
      ARGV ("convert", photo, "-resize", "240x128", "-dither", "FloydSteinberg", "-monochrome",
            theirs),
      7);
}

static int
bench_font (const char *cli)
{
  int face;
  g_autofree char *font = ps_font_family_find ("DejaVu Sans", 0, FALSE, &face, NULL);
  g_autofree char *ours = test_scratch_path ("ours.bin");
  g_autofree char *theirs = test_scratch_path ("theirs.bdf");

  if (font == NULL)
    return EXIT_SKIPPED;
  return race (ARGV (cli, "font", font, "--size", "16", "--range", "32-126,160-253", "-o", ours),
               ARGV ("otf2bdf", "-p", "16", "-r", "72", "-l", "32_126 160_253", "-o", theirs, font),
               MAX_RUNS);
}

int
main (int argc, char **argv)
{
  const char *cli = g_getenv ("PANELSMITH_CLI");

  if (argc == 3)
    return write_photo (argv[2]);
  g_assert_cmpint (argc, ==, 2);
  return g_str_equal (argv[1], "font") ? bench_font (cli) : bench_image (argv[0], cli);
}
