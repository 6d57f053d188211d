/* What screens cost on the line, and how long they take to compile. Fails if a target is missed. */
#include "bench.h"

#include "paint.h"

#include <time.h>

#define WIDGETS 200

static gboolean missed;

static void
verdict (gboolean met, const char *target)
{
  g_print ("  %s: %s\n", target, met ? "met" : "MISSED");
  missed |= !met;
}

/* The screen without its live widgets and inputs. */
static gsize
artwork_size (const PsProject *original, guint index)
{
  g_autoptr (PsProject) project = ps_project_copy (original);
  PsScreen *layers[] = { project->background, project->screens->pdata[index] };
  g_autoptr (PsBuild) build = NULL;

  project->stored_screens = FALSE;
  for (gsize layer = 0; layer < G_N_ELEMENTS (layers); layer++)
    for (guint i = 0; i < layers[layer]->widgets->len; i++)
      {
        PsWidget *widget = layers[layer]->widgets->pdata[i];

        widget->hidden = widget->kind->category != PS_CATEGORY_STATIC;
      }
  build = ps_build_new_for_screen (project, layers[1]);
  return g_bytes_get_size (ps_build_find_screen (build, NULL, NULL)->stream);
}

static void
measure_bytes (void)
{
  g_autoptr (Bench) sparse = bench_new (bench_screen ("8.6", bench_sparse_widgets));
  gboolean within_frame = TRUE, four = TRUE;

  g_print ("Bytes: screen (its artwork alone), beside a full frame\n");
  for (const char *const *name = bench_examples; *name != NULL; name++)
    {
      g_autoptr (PsProject) project = bench_example (*name);
      g_autoptr (PsBuild) build = ps_build_new (project);
      gsize frame = ps_paint_frame_cost (build->target);

      g_print ("  %s, frame %zu:", *name, frame);
      for (guint i = 0; i < build->screens->len; i++)
        {
          const PsBuiltScreen *screen = build->screens->pdata[i];
          gsize size = g_bytes_get_size (screen->stream), artwork = artwork_size (project, i);

          g_print (" %s %zu (%zu)", screen->name, size, artwork);
          within_frame &= artwork <= frame;
          four &= screen->script == NULL || size == 4;
        }
      g_print ("\n");
    }
  g_print ("  sparse screen, frame %zu: %u\n", ps_paint_frame_cost (sparse->build->target),
           sparse->sent->len);
  verdict (within_frame, "artwork within a frame");
  verdict (four, "a stored screen in 4 bytes");
  verdict (sparse->sent->len * 10 < ps_paint_frame_cost (sparse->build->target),
           "sparse under a tenth");
}

/* A grid of 20 by 10 on a 240x128 display, with nearly as many labels and buttons as it holds. */
static PsProject *
crowded_project (int n_screens)
{
  static const char *const kinds[] = { "text",     "rectangle", "line",    "circle",
                                       "text",     "bar",       "image",   "rounded-rectangle",
                                       "label",    "text",      "ellipse", "button",
                                       "rectangle" };
  PsProject *project =
      bench_project ("GLT240128", "8.6", "'screens': [ { 'name': 'home', 'widgets': [] } ]");

  for (int number = 0; number < n_screens; number++)
    {
      g_autofree char *screen_name = g_strdup_printf ("screen%d", number);

      if (number > 0)
        ps_project_insert_screen (project, ps_screen_new (screen_name), -1);
      for (int i = 0; i < WIDGETS; i++)
        {
          g_autofree char *name = g_strdup_printf ("w%d", i);
          const PsKind *kind = ps_catalog_find (kinds[(i + number) % G_N_ELEMENTS (kinds)]);
          PsWidget *widget = ps_catalog_create (kind, project, name);

          if (ps_kind_find_property (kind, "text") != NULL)
            ps_widget_set_string (widget, "text", (char[]){ (char) ('A' + i % 26), '\0' });
          ps_widget_set_bounds (widget, project, (PsRect){ i % 20 * 12, i / 20 * 12, 11, 11 });
          g_ptr_array_add (((PsScreen *) project->screens->pdata[number])->widgets, widget);
        }
    }
  return project;
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* The median, in milliseconds of processor time. */
static double
time_build (int n_screens, gboolean preview, int rounds)
{
  g_autoptr (PsProject) project = crowded_project (n_screens);
  g_autoptr (GArray) times = g_array_new (FALSE, FALSE, sizeof (double));

  for (int round = 0; round < rounds; round++)
    {
      clock_t start = clock ();
      g_autoptr (PsBuild) build =
          preview ? ps_build_new_for_screen (project, project->screens->pdata[0])
                  : ps_build_new (project);
      double ms = 1000.0 * (double) (clock () - start) / CLOCKS_PER_SEC;

      g_assert_true (ps_build_check (build, NULL));
      g_array_append_val (times, ms);
    }
  g_array_sort (times, compare_times);
  return g_array_index (times, double, rounds / 2);
}

int
main (void)
{
  double preview = time_build (1, TRUE, 301), one = time_build (1, FALSE, 301);
  double ten = time_build (10, FALSE, 41), hundred = time_build (100, FALSE, 11);

  measure_bytes ();
  g_print ("Compiling and rendering screens of %d widgets\n"
           "  preview %.2f ms; with the runtime's tables %.2f ms; 10 screens %.1f ms; 100 screens "
           "%.1f ms\n",
           WIDGETS, preview, one, ten, hundred);
  verdict (one < 2, "one screen under 2 ms");
  verdict (ten <= 12 * one && hundred <= 12 * ten, "10 times the screens within 12 times as long");
  return missed;
}
